"""One motion gives the same facts as segments, as a trace and as moves."""

from math import inf, pi

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geargate.design import parse_design
from geargate.facts.cycle import reduce_cycle
from geargate.facts.runs import longest_run
from support.designs import segment
from support.mechanisms import G, body, machine


def as_segments(rows):
    """Each row is a torque, a speed and a duration."""
    return reduce_cycle(parse_design({"duty_cycle": {"segments": [segment(*row) for row in rows]}}))


def as_trace(rows, samples=40):
    """The same, with a repeated time stamp at each step, and a clock that starts at 100 s."""
    torque, speed, duration = np.array(rows, float).T
    edges = 100 + np.append(0, np.cumsum(duration))
    trace = {
        "time_s": np.linspace(edges[:-1], edges[1:], samples).T.ravel(),
        "torque_nm": np.repeat(torque, samples),
        "speed_rpm": np.repeat(speed, samples),
    }
    return reduce_cycle(parse_design({"duty_cycle": {"trace": trace}}))


def as_moves(*arguments, **more):
    return reduce_cycle(parse_design(machine(*arguments, **more)))


both_kinds = pytest.mark.parametrize("reduced", [as_segments, as_trace])
ROW = st.tuples(
    st.sampled_from([-70, -9, -0.5, 0, 0.25, 8, 60]),
    st.sampled_from([-30, -0.5, 0, 0, 0.75, 20]),
    st.sampled_from([0.5, 2, 3, 7]),
)


def by_definition(rows):
    torque, speed, time = np.array(rows, float).T
    drives, turns, load = torque * speed > 0, np.abs(speed) * time, np.abs(torque)
    motor = np.where(drives, load / 0.8, load) / 50 + 0.3 * (speed != 0)
    ways = [np.average(torque[w], weights=time[w]) for w in (speed > 0, speed < 0) if w.any()]
    weight = abs(np.mean(ways)) if len(ways) == 2 and ways[0] * ways[1] > 0 else 0
    return {
        "duration": time.sum(),
        "peak_torque": load.max(),
        "least_torque": load.min(),
        "driving_torque": (load * drives).max(),
        "holding_torque": max(*load[speed == 0], weight) if 0 in speed else load.max(),
        "top_speed": np.abs(speed).max(),
        "average_speed": turns.sum() / time.sum(),
        "net_speed": speed @ time / time.sum(),
        "rest_time": time[speed == 0].sum(),
        "reverses": bool((speed < 0).any() and (speed > 0).any()),
        "average_torque": (turns @ load**3 / turns.sum()) ** (1 / 3) if turns.any() else None,
        "peak": np.where(drives, load / 0.8, load).max() / 50 + 0.3,
        "rms": np.average(motor**2, weights=time) ** 0.5,
        "braked_rms": np.average(motor**2 * (speed != 0), weights=time) ** 0.5,
    }


def agrees_with_the_definitions(motion, rows):
    demand, expected = motion.motor_demand(0.8), by_definition(rows)
    found = {name: getattr(motion, name, None) for name in expected} | {
        "average_torque": motion.average_torque(3) if motion.top_speed else None,
        "peak": demand.peak(50, 0.3, 0),
        "rms": demand.rms(50, 0.3, 0),
        "braked_rms": demand.rms(50, 0.3, 0, braked=True),
    }
    assert found == pytest.approx(expected, abs=1e-7)
    assert set(motion.held_speeds) == {abs(speed) for _, speed, _ in rows} - {0}


@settings(max_examples=40)
@given(st.lists(ROW, min_size=1, max_size=6))
def test_any_cycle_has_the_same_facts_as_segments_and_as_a_trace(rows):
    segments, trace = as_segments(rows), as_trace(rows)
    agrees_with_the_definitions(segments, rows)
    agrees_with_the_definitions(trace, rows)
    assert trace.longest_run == pytest.approx(segments.longest_run)


@both_kinds
@pytest.mark.parametrize(
    "rows",
    [
        [(0.5, 0.75, 2), (-0.75, 0, 3), (0.25, 0, 7)],
        [(-0.5, -0.75, 2), (0.75, -0.5, 2), (-9, 0, 3)],
        [(8, 20, 2), (-9, -0.5, 3), (60, -30, 7)],
        [(0, 0.75, 2), (0, -0.5, 3)],
    ],
)
def test_small_and_negative_values_count_as_any_others(reduced, rows):
    agrees_with_the_definitions(reduced(rows), rows)


@both_kinds
@pytest.mark.parametrize(
    ("times", "expected"),
    [
        ([400, 1, 300, 100], 700),
        ([400, 50, 300, 100], 400),
        ([300, 100, 200, 50, 150], 450),  # the last run goes on into the first
        ([380, 20, 300, 100], 380),
        ([380, 19, 300, 100], 680),
        ([95, 5], 95),
        ([96, 5], inf),
    ],
)
def test_a_run_ends_once_its_rests_are_a_twentieth_of_it(reduced, times, expected):
    rows = [(5, 0 if index % 2 else 10, time) for index, time in enumerate(times)]
    assert reduced(rows).longest_run == pytest.approx(expected)


def test_brief_rests_add_up_to_end_a_run():
    assert longest_run([(0.19, 0.001), (0.19, 0.019), (0.3, 5)]) == pytest.approx(0.38)


FAST, SLOW, REST = (5, 3, 10), (5, 0.02, 800), (5, 0, 50)


@both_kinds
@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([FAST, REST], None),
        ([FAST, (5, 0.021, 800)], None),
        ([FAST, (5, -0.02, 800), FAST], (800, 0.02)),
        ([FAST, SLOW, REST, (5, 0.01, 200), FAST, SLOW, FAST], (1000, 0.018)),
        ([SLOW, FAST, (5, 0.01, 200)], (1000, 0.018)),  # across the cycle's end
        ([SLOW, FAST, (5, 0.01, 200), FAST], (800, 0.02)),
        ([FAST, SLOW, FAST, (5, 0.01, 200)], (800, 0.02)),
        ([(5, 0, 1), FAST, SLOW, FAST, (5, 0.01, 200)], (800, 0.02)),
        ([SLOW, FAST, (5, 0.01, 200), FAST, (5, 0, 1)], (800, 0.02)),
        ([SLOW, FAST, REST], (800, 0.02)),
        ([SLOW, REST], (inf, 0.02)),
    ],
)
def test_a_slow_stretch_lasts_from_one_faster_movement_to_the_next(reduced, rows, expected):
    assert reduced(rows).slow_stretch == pytest.approx(expected)


@both_kinds
def test_the_torques_spread_leaves_out_the_rests(reduced):
    rows = [(90, 0, 5), (10, 5, 3), (14, -5, 1)]
    assert reduced(rows).torque_spread == pytest.approx((11, 3**0.5), rel=0.01)
    assert reduced([(90, 0, 5), (10, 5, 3)]).torque_spread == pytest.approx((10, 0), abs=1e-5)


@pytest.mark.parametrize(
    ("names", "is_ramp", "held"),
    [
        (("accelerate", "slow down"), True, [0.25]),
        (("start", "stop"), True, [0.25, 0.5, 0.5]),
        (("accelerate", "run"), False, [0.25, 0.5]),
    ],
)
def test_the_top_speed_is_a_ramps_only_if_every_fastest_segment_is_one(names, is_ramp, held):
    segments = [segment(1, 0.5, name=names[0]), segment(1, -0.5, name=names[1]), segment(1, 0.25)]
    motion = reduce_cycle(parse_design({"duty_cycle": {"segments": segments}}))
    assert (motion.own_facts["fastest_segment_is_a_ramp"], motion.held_speeds) == (is_ramp, held)


def turn(angle, duration=3, **more):
    return {"by_deg": angle, "duration_s": duration, **more}


@pytest.mark.parametrize(
    ("moves", "rest", "run", "reverses"),
    [
        ([turn(90), turn(-90, 5), {"dwell_s": 2}, turn(360), {"dwell_s": 4}], 6, 8, True),
        ([turn(360), {"dwell_s": 2}], 2, 3, False),
        ([turn(-360), {"dwell_s": 2}], 2, 3, False),
        ([turn(360)], 0, inf, False),
    ],
)
def test_moves_rest_only_in_their_dwells(moves, rest, run, reverses):
    motion = as_moves([body(2, 0.5)], moves)
    assert (motion.rest_time, motion.longest_run, motion.reverses) == (rest, run, reverses)


@pytest.mark.parametrize("way", [1, -1])
def test_a_move_has_the_facts_of_its_three_phases(way):
    # Half a turn in 3 s, with ramps of 1 s: π/2 rad/s² on 2 kg·m², against 0.5 N·m of friction.
    moves = [turn(180 * way), {"dwell_s": 1, "torque_nm": -0.25}]
    motion = as_moves([body(8, 0.5)], moves, "output_up", friction=0.5)
    torques = np.array([pi + 0.5, 0.5, 0.5 - pi])
    assert motion.torque_spread == pytest.approx((0.5 * way, torques.std()))
    assert (motion.driving_torque, motion.holding_torque) == pytest.approx((pi + 0.5, 0.25))
    assert motion.own_facts["end_gap_deg"] == pytest.approx(180)
    spin = 2e-3 * 50 * pi / 2
    motor = np.array([(pi + 0.5) / 40 + 0.1 + spin, 0.5 / 40 + 0.1, (pi - 0.5) / 50 + 0.1 + spin])
    demand = motion.motor_demand(0.8)
    assert demand.peak(50, 0.1, 2e-3) == pytest.approx(motor[0])
    assert demand.rms(50, 0.1, 2e-3) == pytest.approx(((motor @ motor + 0.005**2) / 4) ** 0.5)


@pytest.mark.parametrize("start", [-45, 135])
def test_a_brake_must_hold_the_weight_anywhere_on_the_path_but_no_torque_of_a_move(start):
    motion = as_moves([body(0.1, 0.5)], [turn(90, torque_nm=50), turn(-90)], start=start)
    assert motion.holding_torque == pytest.approx(0.05 * G)


def test_a_mechanism_gives_its_greatest_and_least_inertia_and_says_what_it_assumes():
    bodies = [body(8, 0.5), body(4, 0.5, name="part")]
    moves = [turn(90), turn(-90, without=["part"])]
    motion = as_moves(bodies, moves)
    facts = motion.own_facts
    assert (facts["load_inertia_kgm2"], facts["least_load_inertia_kgm2"]) == (3, 2)
    assert "rigid" in motion.assumptions[0]
    assert "friction" in motion.assumptions[-1]
    assert "friction" not in as_moves(bodies, moves, friction=1).assumptions[-1]
    assert "others" not in motion.assumptions[1]
    assert "load_inertia_kgm2" not in as_moves([body(8, 0)], [turn(90)]).own_facts


def test_a_steady_load_on_a_mechanism_has_no_spread():
    motion = as_moves([body(8, 0)], [turn(360)], friction=0.5)
    assert motion.torque_spread == pytest.approx((0.5, 0))
