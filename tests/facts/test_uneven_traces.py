"""A trace must not ask less of the motor, the brake or the bearing than its motion does."""

from math import pi

import numpy as np
import pytest

from geargate.design import parse_design
from geargate.facts.cycle import reduce_cycle

CORNERS = [0, 1, 1.1, 3, 3.1, 5], [0, 0, 30, 30, 0, 0]


def reduced(time, torque, speed):
    time, torque, speed = np.broadcast_arrays(time, torque, speed)
    trace = {"time_s": time, "torque_nm": torque, "speed_rpm": speed}
    return reduce_cycle(parse_design({"duty_cycle": {"trace": trace}}))


@pytest.mark.parametrize(
    "time",
    [
        np.linspace(0, 5, 5001),
        np.sort(np.r_[np.linspace(0, 5, 51), np.linspace(1, 1.1, 101), np.linspace(3, 3.1, 101)]),
        np.array(CORNERS[0]),
    ],
    ids=["even", "dense in the ramps", "corners"],
)
def test_the_acceleration_does_not_depend_on_the_spacing_of_the_samples(time):
    demand = reduced(time, 0, np.interp(time, *CORNERS)).motor_demand(1)
    assert demand.peak(1, 0, 1) == pytest.approx(10 * pi)  # π rad/s in 0.1 s


@pytest.mark.parametrize("step", [5e-324, 1e-300])
def test_a_trace_that_lasts_next_to_no_time_has_a_finite_demand(step):
    with np.errstate(over="raise", invalid="raise"):
        demand = reduced(step * np.arange(3), 1, [0, 5, -5]).motor_demand(1)
    assert np.isfinite([demand.peak(50, 0, 1), demand.rms(50, 0, 1)]).all()


def test_a_brief_rest_must_be_held_beside_a_long_one():
    time = np.linspace(0, 6, 601)
    brief = (time > 2) & (time < 2.2)
    assert (
        reduced(time, np.where(brief, 100, 1), 30.0 * (~brief & (time < 4))).holding_torque == 100
    )


def test_a_creep_to_and_fro_is_a_slow_stretch_but_noise_at_rest_is_not():
    time = np.arange(1411.0)
    creep = np.where(time < 710, 0.01, -0.01)
    noise = np.random.default_rng(1).normal(0, 0.002, len(time))
    stretch = reduced(time, 5, np.where(time < 10, 1, creep)).slow_stretch
    assert stretch == pytest.approx((1400, 0.01), rel=1e-3)
    assert reduced(time, 5, np.where(time < 10, 1, noise)).slow_stretch is None


def test_a_speed_that_rises_in_steps_accelerates_as_the_ramp_that_they_stand_for():
    """3 r/min more every 0.1 s is π rad/s², and not the far greater rate of one step."""
    time = np.repeat(np.arange(11) / 10, 2)[1:-1]
    demand = reduced(time, 0, np.repeat(3.0 * np.arange(10), 2)).motor_demand(1)
    assert demand.peak(1, 0, 1) == pytest.approx(np.pi)
