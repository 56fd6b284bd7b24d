"""Impossible mechanisms and moves are refused, with the field to correct."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geargate.design import parse_design
from geargate.design.mechanism_problems import mechanism_problems
from support.designs import design, refusal
from support.mechanisms import body, machine

ARM = [body(4, 0.2, name="arm")]
MOVE = {"to_deg": 90, "duration_s": 1}


@pytest.mark.parametrize(
    ("move", "key", "words"),
    [
        (MOVE | {"ramp_s": 0.5001}, ".ramp_s", "1.0002 s in all, but the move takes only 1 s"),
        (MOVE | {"ramp_s": 0.1, "profile": "cycloidal"}, ".ramp_s", "belongs to a trapezoid"),
        (MOVE | {"by_deg": 90}, "", "both to_deg and by_deg"),
        ({"duration_s": 1}, "", "has no angle"),
        ({}, "", "has no angle"),
        ({"to_deg": 90}, ".duration_s", "is missing"),
        ({"dwell_s": 1, "to_deg": 0}, ".to_deg", "does not belong in a dwell"),
        ({"dwell_s": 1, "duration_s": 1}, ".duration_s", "does not belong in a dwell"),
        (MOVE | {"without": ["Arm"]}, ".without[0]", "no body has that name"),
        (MOVE | {"to_deg": 0}, ".to_deg", "start_deg"),
        ({"by_deg": 0, "duration_s": 1}, ".by_deg", "leaves the output where it is"),
        ({"by_deg": 1e9, "duration_s": 1e-9}, "", "needs a speed above"),
        (MOVE | {"duration_s": 0}, ".duration_s", "more than zero"),
    ],
)
def test_an_impossible_move(move, key, words):
    problems = refusal(parse_design, machine(ARM, [move], "output_up"))
    assert list(problems) == [f"duty_cycle.moves[0]{key}"]
    assert words in problems[f"duty_cycle.moves[0]{key}"]


def test_ramps_may_fill_the_move():
    assert parse_design(machine(ARM, [MOVE | {"ramp_s": 0.5}]))


@pytest.mark.parametrize("key", ["mechanism", "orientation"])
def test_what_moves_need(key):
    given = machine(ARM, [MOVE])
    del given[key]
    assert list(refusal(parse_design, given)) == [key]


def test_what_only_goes_with_moves():
    given = design(mechanism={"bodies": ARM})
    given["duty_cycle"]["start_deg"] = 5
    assert set(refusal(parse_design, given)) == {"mechanism", "duty_cycle.start_deg"}


def test_a_missing_distance_is_not_zero_and_every_problem_is_told_at_once():
    bodies = [{"name": "a", "mass_kg": 1}, body(1, 0, name="a")]
    assert set(refusal(parse_design, machine(bodies, [MOVE | {"ramp_s": 2}]))) == {
        "mechanism.bodies[0].radius_m",
        "mechanism.bodies[0].offset_m",
        "mechanism.bodies[1].name",
        "duty_cycle.moves[0].ramp_s",
    }


@pytest.mark.parametrize(
    ("profile", "top"),
    [("trapezoid", 22.5), ("minimum_jerk", 28.125), ("cycloidal", 30), ("modified_sine", 26.395)],
)
def test_a_stated_top_speed_must_cover_the_moves(profile, top):
    given = machine(ARM, [MOVE | {"profile": profile}])
    given["duty_cycle"]["max_speed_rpm"] = top
    assert parse_design(given)
    given["duty_cycle"]["max_speed_rpm"] = top - 0.002
    assert list(refusal(parse_design, given)) == ["duty_cycle.max_speed_rpm"]


def test_the_limits():
    def turning(turns, orientation="horizontal"):
        return machine(ARM, [{"by_deg": 360 * turns, "duration_s": 1e4}], orientation)

    assert parse_design(turning(5_000))
    assert parse_design(turning(1e6, "output_up"))
    assert "5,000" in refusal(parse_design, turning(5_001))["duty_cycle.moves"]
    many = machine([body(1, 1)] * 1_001, [{"dwell_s": 1}] * 1_001)
    assert set(refusal(parse_design, many)) == {"mechanism.bodies", "duty_cycle.moves"}


_anything = st.sampled_from(
    [None, True, 0, -1, 1, 2.5, 10**400, float("nan"), "cycloidal", [], ["a", 1, []], {"a": 1}]
)
_keys = ["to_deg", "by_deg", "duration_s", "profile", "ramp_s", "dwell_s", "without"]


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.lists(st.dictionaries(st.sampled_from(_keys), _anything).map(MOVE.__or__), max_size=2)
    | _anything,
    st.lists(st.fixed_dictionaries({"name": _anything, "radius_m": _anything}), max_size=2)
    | _anything,
    _anything,
)
def test_raw_data_of_any_shape_gives_only_problems(moves, bodies, start):
    problems = mechanism_problems(machine(bodies, moves, start=start))
    assert all(problem.field and problem.message.endswith(".") for problem in problems)
