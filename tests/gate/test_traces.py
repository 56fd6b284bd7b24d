"""Sampled cycles."""

import numpy as np
import pytest

from support.designs import design, find, ids


def traced(time, torque, speed, model="CSF-45-120-GH", **more):
    trace = {"time_s": time, "torque_nm": torque, "speed_rpm": speed}
    return {"model": model, "duty_cycle": {"trace": trace}, **more}


@pytest.mark.parametrize("origin", [0, -50, 1.7e9])
def test_a_sample_lasts_half_of_each_interval_beside_it(gate, origin):
    time = [origin + t for t in (0, 1, 1, 4)]  # so the samples last 0.5, 0.5, 1.5 and 1.5 s
    found = gate.validate(traced(time, [100, -200, 300, 50], [2, -4, 6, 0])).quantities
    assert found["average_output_speed_rpm"] == pytest.approx((1 + 2 + 9) / 4)
    cubes = 1 * 100**3 + 2 * 200**3 + 9 * 300**3
    assert found["average_torque_nm"] == pytest.approx((cubes / 12) ** (1 / 3))
    assert (found["peak_torque_nm"], found["max_input_speed_rpm"]) == (300, 720)


@pytest.mark.parametrize("samples", [2**15 - 1, 2**15, 2**15 + 1, 100_000])
def test_a_long_trace_gives_the_plain_sums(gate, samples):
    chance = np.random.default_rng(samples)
    time = np.cumsum(chance.uniform(0, 1, samples))
    torque, speed = chance.normal(0, 9, samples), chance.normal(0, 9, samples)
    halves = np.diff(time) / 2
    weights = np.abs(speed) * (np.append(halves, 0) + np.append(0, halves))
    found = gate.validate(traced(time, torque, speed, "HPG-20A-33")).quantities
    mean = np.average(np.abs(torque) ** (10 / 3), weights=weights) ** 0.3
    assert found["average_torque_nm"] == pytest.approx(mean, rel=1e-12)
    assert found["average_output_speed_rpm"] == pytest.approx(weights.sum() / np.ptp(time))


def test_a_finding_points_to_its_time(gate):
    report = gate.validate(traced([10, 11, 12.5, 13], [1, 2, -900, 3], [1, 40, 1, 1]))
    peak, speed = (find(report, rule)[1] for rule in ("torque.peak", "speed.input_max"))
    assert (peak.field, peak.time_s) == ("duty_cycle.trace.torque_nm[2]", 12.5)
    assert "2.5 s into the trace" in peak.message
    assert (speed.field, speed.time_s) == ("duty_cycle.trace.speed_rpm[1]", 11)


def test_a_peak_of_no_duration_still_counts(gate):
    report = gate.validate(traced([0, 1, 1, 1, 2], [1, 2, 900, 2, 1], [1, 1, 1, 1, 1]))
    assert "torque.peak" in ids(report.violations)


@pytest.mark.parametrize(("amplitude", "clipped"), [(200, False), (260, True)])
def test_a_log_that_sits_flat_at_its_maximum_may_be_clipped(gate, amplitude, clipped):
    time = np.linspace(0, 10, 2001)
    report = gate.validate(traced(time, np.clip(amplitude * np.sin(time), -200, 200), np.cos(time)))
    assert ("duty.clipped" in ids(report.cautions)) == clipped


@pytest.mark.parametrize(("speeds", "rests"), [([26, 0, 26, 26], False), ([26, 0, 0, 26], True)])
def test_one_sample_at_zero_is_no_rest(gate, speeds, rests):
    report = gate.validate(traced([0, 1, 2, 3], [1, 2, 3, 4], speeds))
    assert ("speed.continuous" in ids(report.passed)) == rests


def test_a_trace_that_stands_still_has_its_peak_checked(gate):
    report = gate.validate(traced([0, 1], [800, 900], [0, 0], required_life_h=1))
    assert (ids(report.violations), ids(report.cautions)) == (["torque.peak"], ["duty.no_motion"])
    assert "a cycle that moves" in find(report, "life.gear")[1].message


@pytest.mark.parametrize(("count", "repeats"), [(8, 1), (6_000, 3), (10_000, 5), (70_000, 35)])
def test_an_unset_first_stamp_is_a_gap_however_the_stamps_repeat(gate, count, repeats):
    time = 1e5 + np.arange(count) // repeats * 0.01
    trace = {"time_s": time, "torque_nm": np.linspace(0, 9, count), "speed_rpm": np.ones(count)}
    assert "duty.gap" in ids(gate.validate(design(duty_cycle={"trace": trace})).passed)
    time[0] = 0
    assert "duty.gap" in ids(gate.validate(design(duty_cycle={"trace": trace})).cautions)


def test_stamps_in_bursts_are_no_gaps(gate):
    time = np.arange(8_000) // 16 * 0.016 + np.arange(8_000) % 16 * 2e-6
    trace = {"time_s": time, "torque_nm": time, "speed_rpm": time}
    assert "duty.gap" in ids(gate.validate(design(duty_cycle={"trace": trace})).passed)
