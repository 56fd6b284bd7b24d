"""Differentiating noisy, unevenly stamped positions neither invents nor hides a peak."""

import re

import numpy as np
import pytest

from geargate.files.robot.derivatives import Differentiator
from support.robots import joint, link, read_robot, urdf


def accelerating(time, start, end):
    """The position under an acceleration of 1 from `start` to `end`."""
    return (np.maximum(time - start, 0) ** 2 - np.maximum(time - end, 0) ** 2) / 2


def trapezoid(time):
    return 8 * (accelerating(time, 1, 1.25) - accelerating(time, 1.75, 2))


def minimum_jerk(time):
    u = np.clip(time - 1, 0, 1)
    return 1.5 * u**3 * (10 - 15 * u + 6 * u**2)


def hard_stop(time):
    """A gentle start, and a stop in 80 ms that is over twelve times as hard."""
    return 2 * accelerating(time, 1, 2) - 25 * accelerating(time, 2.5, 2.58)


MOTIONS = {  # with the top speed and the greatest acceleration
    "trapezoid": (trapezoid, 2, 8),
    "minimum jerk": (minimum_jerk, 1.5 * 15 / 8, 15 / 3**0.5),
    "hard stop": (hard_stop, 2, 25),
}

FLAWS = ["noise", "a 16-bit encoder", "stamps that jitter", "stamps at random", "a few late stamps"]


def logged(motion, rate, flaw, seed=0, seconds=4):
    random = np.random.default_rng(seed)
    even = np.arange(seconds * rate) / rate
    time = even + random.uniform(-0.3, 0.3, len(even)) / rate
    match flaw:
        case "noise":
            return time, motion(time) + random.normal(0, 1e-4, len(time))
        case "a 16-bit encoder":
            return time, np.round(motion(time) / (2 * np.pi / 2**16)) * (2 * np.pi / 2**16)
        case "stamps that jitter":
            return even + random.uniform(-1e-4, 1e-4, len(even)), motion(even)
        case "stamps at random":
            time = np.sort(random.uniform(0, seconds, len(even)))
            return time, motion(time) + random.normal(0, 1e-5, len(time))
        case "a few late stamps":
            return even + (random.random(len(even)) < 0.02) * 9e-4, motion(even)
    return time, motion(time)


@pytest.mark.parametrize("name", MOTIONS)
@pytest.mark.parametrize("rate", [125, 1000])
@pytest.mark.parametrize("flaw", FLAWS)
def test_the_peaks_are_those_of_the_true_motion(name, rate, flaw):
    motion, top_speed, peak = MOTIONS[name]
    for seed in range(5):
        time, position = logged(motion, rate, flaw, seed)
        speed, acceleration = Differentiator(time).derivatives(position, 2)
        assert 0.99 < np.abs(speed.values).max() / top_speed < 1.025
        assert 0.97 < np.abs(acceleration.values).max() / peak < 1.07
        assert np.abs(acceleration.values[time < 0.8]).max() < 0.1 * peak  # it is still at rest


def test_plain_differences_would_invent_a_peak():
    time, position = logged(trapezoid, 1000, "noise")
    assert np.abs(np.gradient(np.gradient(position, time), time)).max() > 20 * 8


def test_a_long_log_gives_noise_no_more_chances():
    time, position = logged(lambda time: np.sin(3 * time), 1000, "noise", seconds=200)
    _, acceleration = Differentiator(time).derivatives(position, 2)
    assert 0.99 < np.abs(acceleration.values).max() / 9 < 1.07


@pytest.mark.parametrize("samples", [3, 10])
def test_clean_positions_are_not_smoothed_so_a_brief_jolt_stays(samples):
    def jolted(time):
        return trapezoid(time) + 100 * accelerating(time, 1.5, 1.5 + samples / 1000)

    time, position = logged(jolted, 1000, "none")
    _, acceleration = Differentiator(time).derivatives(position, 2)
    assert acceleration.values.max() == pytest.approx(100, rel=5e-3)
    assert acceleration.values.min() == pytest.approx(-8, rel=1e-3)  # no overshoot
    assert acceleration.window_s == 0


def _held(time, position):
    return time, np.repeat(position[::2], 2)


def _coarse_clock(time, position):
    rows = np.arange(803, len(time))  # from part of the way through a tick, at full speed
    return rows // 5 / 100, trapezoid(rows / 500)


def _written_twice(time, position):
    return np.repeat(time, 2), np.repeat(position, 2)


@pytest.mark.parametrize("logger", [lambda *log: log, _held, _coarse_clock, _written_twice])
def test_the_torque_of_a_noisy_log_and_what_the_report_says(tmp_path, logger):
    pytest.importorskip("mujoco")
    time, position = logger(*logged(trapezoid, 500, "noise"))
    text = urdf(link("table", 10, inertia=(1, 1, 2)), joint("j", "base", "table"))
    (item,) = read_robot(tmp_path, text, {"j": position}, time=time)
    assert 0.97 < np.abs(item.design.duty_cycle.trace.torque_nm).max() / (2 * 8) < 1.07
    said = " ".join(item.design.assumptions)
    if logger is _coarse_clock:  # its positions are exact
        assert "No smoothing was needed" in said
    else:
        window = re.search(r"smooth the accelerations of 'j' over up to ([\d.]+) s", said)
        assert 0.01 < float(window[1]) < 0.25


@pytest.mark.parametrize("renewed_hz", [30, 400, 980])
def test_positions_that_are_renewed_less_often_than_they_are_logged(tmp_path, renewed_hz):
    pytest.importorskip("mujoco")
    motion, _, peak = MOTIONS["minimum jerk"]
    time, text = np.arange(3000) / 1000, urdf(link("arm", 1, "1 0 0"), joint("j", "base", "arm"))
    stale = motion(np.floor(time * renewed_hz + 0.37) / renewed_hz)
    (item,) = read_robot(tmp_path, text, {"j": stale}, time=time)
    assert abs(item.design.duty_cycle.trace.torque_nm).max() == pytest.approx(peak, rel=0.02)


@pytest.mark.parametrize("rate", [20, 100])
@pytest.mark.parametrize("ramp", [2, 3, 4], ids=lambda samples: f"{samples} samples")
def test_a_quick_ramp_is_not_taken_for_noise_and_a_quicker_is_refused(tmp_path, rate, ramp):
    pytest.importorskip("mujoco")
    rows, text = np.arange(80.0), urdf(link("arm", 1, "1 0 0"), joint("j", "base", "arm"))
    starts = {0: 1, 2: -1, 6: -1, 8: 1}  # out and back, counted in ramps
    position = sum(
        0.02 * sign * accelerating(rows - 20.3, at * ramp, (at + 1) * ramp)
        for at, sign in starts.items()
    )
    (item,) = read_robot(tmp_path, text, {"j": position}, time=rows / rate)
    if ramp == 2:
        assert "at a higher rate" in item.problems[0].message
    else:
        assert abs(item.design.duty_cycle.trace.torque_nm).max() == pytest.approx(0.02 * rate**2)
