"""A trace is reduced in blocks and groups. That must agree with a plain working of the whole."""

from math import pi

import numpy as np
import pytest

from geargate.design import parse_design
from geargate.facts.cycle import reduce_cycle

RATE = 1000


def reduced(time, torque, speed):
    time, torque, speed = np.broadcast_arrays(time, torque, speed)
    trace = {"time_s": time, "torque_nm": torque, "speed_rpm": speed}
    return reduce_cycle(parse_design({"duty_cycle": {"trace": trace}}))


def clock(duration, rate=RATE):
    return np.arange(round(duration * rate) + 1) / rate


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("count", [2048, 2049, 8193, 20_001])
def test_a_long_trace_agrees_with_a_plain_working_and_never_understates_the_peak(count, way):
    time = np.arange(count) / RATE
    speed = way * 30 * np.maximum(np.sin(2.3 * time + 0.4), -0.5)
    torque = way * (12 + 20 * np.cos(2.3 * time + 1) + time + np.sin(90 * time))
    motion = reduced(time, torque, speed)

    weights = np.r_[0.5, np.ones(count - 2), 0.5]
    turning = np.abs(speed) > 0.005 * np.abs(speed).max()
    before, after = (np.clip(np.arange(count) + reach, 0, count - 1) for reach in (-20, 20))
    acceleration = (speed[after] - speed[before]) / (time[after] - time[before]) * pi / 30
    drives = turning & (torque * speed > 0)
    lossless = np.where(drives, torque / 0.7, torque) / 50 + 1e-3 * 50 * acceleration
    motor = lossless + 0.1 * np.sign(torque) * turning

    demand, peak = motion.motor_demand(0.7), np.abs(lossless).max() + 0.1
    slack = 1e-9 if count <= 2048 else 0.01
    assert peak * (1 - 1e-9) <= demand.peak(50, 0.1, 1e-3) <= peak * (1 + slack)
    rms = np.average(motor**2, weights=weights) ** 0.5
    assert demand.rms(50, 0.1, 1e-3) == pytest.approx(rms)
    cubes = np.average(np.abs(torque) ** 3, weights=weights * np.abs(speed))
    assert motion.average_torque(3) == pytest.approx(cubes ** (1 / 3))
    assert motion.net_speed == pytest.approx(np.average(speed, weights=weights))
    assert motion.least_torque == np.abs(torque).min()
    index = (np.abs(torque) * drives).argmax()
    assert motion.driving_torque == abs(torque[index])
    assert motion.driving_torque_place.field == f"duty_cycle.trace.torque_nm[{index}]"
    spread = torque[turning].mean(), torque[turning].std()
    assert motion.torque_spread == pytest.approx(spread, rel=5e-3)  # a half sample at each stop


@pytest.mark.parametrize("torque", [80, -80])
@pytest.mark.parametrize("index", [0, 8191, 8192, 16_383, 16_384])
def test_one_samples_torque_reaches_the_motor_wherever_it_falls(index, torque):
    torques = np.where(np.arange(16_385) == index, torque, 1.0)
    demand = reduced(np.arange(16_385) / RATE, torques, 10).motor_demand(0.5)
    assert demand.peak(40, 0, 1e-3) == pytest.approx(4 if torque > 0 else 2)


def test_bunched_time_stamps_do_not_turn_noise_into_acceleration():
    motion = reduced([0, 1e-9, 2e-9, 1, 2], 0, [30, 30.03, 30.06, 30.06, 30.06])
    assert motion.motor_demand(1).peak(1, 0, 1) <= 0.06 * pi / 30 / 0.02 * (1 + 1e-6)


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(("creep", "rest", "reverses"), [(0.499, 2, False), (0.501, 0, True)])
def test_half_a_per_cent_of_the_top_speed_parts_rest_from_motion(way, creep, rest, reverses):
    motion = reduced([5, 6, 7, 9], 1, way * np.array([100, 100, -creep, -creep]))
    assert (motion.rest_time, motion.reverses) == (rest, reverses)
    assert motion.top_speed_place.elapsed_s == 0


@pytest.mark.parametrize(("at", "held"), [(1.1, 2), (1.15, 9), (1.5, 9), (2.85, 9), (2.9, 2)])
def test_a_torque_at_rest_must_be_held_unless_it_borders_on_a_ramp(at, held):
    time = clock(4, 100)
    torque = np.where(np.isclose(time, at), -9, -2)
    assert reduced(time, torque, 10.0 * ((time < 1) | (time > 3))).holding_torque == held


def test_a_rest_that_is_given_by_its_corners_is_read_at_its_middle():
    time, speed = [0, 1, 3, 4, 5, 7, 8], [9, 0, 0, 9, 0, 0, 9]
    assert reduced(time, [50, 0.1, 0.1, 50, -0.2, -0.6, 50], speed).holding_torque == (
        pytest.approx(0.4)
    )
    assert reduced([0, 5, 5.1, 9], [50, 3, 3, 50], [9, 0, 0, 9]).holding_torque == 3


@pytest.mark.parametrize("top", [40, -40, 0.5])
@pytest.mark.parametrize(("plateau", "is_held"), [(0.3, True), (0.2, False)])
def test_a_speed_is_held_if_it_lasts_a_quarter_of_a_second(top, plateau, is_held):
    corners = [0, 1, 1.02, 1.02 + plateau, 1.04 + plateau, 3], [0, 0, top, top, 0, 0]
    for time in (np.array(corners[0]), clock(3)):
        motion = reduced(time, 1, np.interp(time, *corners))
        assert set(motion.held_speeds) == ({abs(top)} if is_held else set())


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(("change", "is_held"), [(0.04, True), (0.06, False), (-0.06, False)])
def test_a_speed_is_held_if_it_stays_within_five_per_cent(way, change, is_held):
    # In an eighth of a second to either side, and between the corners of a plateau.
    time = clock(1)
    speeds = np.array(reduced(time, 1, way * 20 * np.exp(8 * change * time)).held_speeds)
    middle = 20 * np.exp(4 * change)
    assert (np.abs(speeds / middle - 1) < 0.02).any() == is_held
    speed = way * np.array([0, 20, 20 * (1 + change), 0])
    assert bool(len(reduced([0, 0.01, 1, 1.01], 1, speed).held_speeds)) == is_held


def test_a_held_speed_points_to_where_it_is_first_held():
    motion = reduced([0, 1, 1.1, 2, 2.1, 3], 1, [5, 5, -9, -9, 7, 7])
    assert motion.place_of_speed(9).time_s == 1.1


@pytest.mark.parametrize("count", [20, 9000])
def test_noise_is_no_variation_of_the_load(count):
    motion = reduced(np.arange(count), 10 + 3 * (-1) ** np.arange(count), 5)
    assert motion.torque_spread == pytest.approx((10, 0))


def test_a_load_that_opposes_the_acceleration_is_not_grouped_in_a_short_trace():
    time = clock(2)
    motion = reduced(time, np.where(np.arange(len(time)) % 2, -3, -5), 30 / pi * (1 + 10 * time))
    assert motion.motor_demand(1).peak(1, 0, 1) == pytest.approx(7)


def test_a_coarse_logs_acceleration_is_that_of_its_neighbouring_samples():
    motion = reduced(clock(0.6, 10), 0, 30 / pi * np.array([0, 0, 0, 1, 2, 2, 2]))
    assert motion.motor_demand(1).peak(1, 0, 1) == pytest.approx(10)


def test_the_least_torques_do_not_vanish_from_the_average():
    assert reduced([0, 1], 1e-200, 5).average_torque(3) == pytest.approx(1e-200, abs=0)


def test_a_slow_ramp_holds_its_speeds_however_far_apart_its_samples_are():
    assert list(reduced([0, 10, 20], 1, [20, 25, 30]).held_speeds) == [20, 25, 30]


def test_a_log_that_never_turns_for_two_samples_in_a_row_has_no_spread():
    assert reduced(np.arange(30), 4, np.arange(30) % 2).torque_spread == (4, 0)


@pytest.mark.parametrize("changed", ["torque_nm", "speed_rpm", "time_s"])
def test_a_changed_trace_is_reduced_alike_with_and_without_the_one_before(changed):
    time = clock(3)
    trace = {"time_s": time, "torque_nm": 20 * np.cos(5 * time), "speed_rpm": np.sin(4 * time)}
    earlier = reduce_cycle(parse_design({"duty_cycle": {"trace": trace}}))
    design = parse_design({"duty_cycle": {"trace": trace | {changed: 2 * trace[changed]}}})

    def results(motion):
        demand = motion.motor_demand(0.7)
        motor = demand.peak(50, 0.1, 1e-3), demand.rms(50, 0.1, 1e-3)
        return motor, motion.average_speed, motion.average_torque(3), motion.swept_angle()

    assert results(earlier) != results(reduce_cycle(design, earlier))
    assert results(reduce_cycle(design, earlier)) == results(reduce_cycle(design))
