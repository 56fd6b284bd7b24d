"""The samples of a mechanism's moves, against closed forms and against very small steps."""

import math

import numpy as np
import pytest

from geargate.design import parse_design
from geargate.design.move_samples import sample_moves
from support.mechanisms import G, body, by_small_steps, machine

PROFILES = {  # the top speed and the greatest acceleration of a move of 1 rad in 1 s
    "trapezoid": (1.5, 4.5),
    "minimum_jerk": (15 / 8, 10 / math.sqrt(3)),
    "cycloidal": (2, 2 * math.pi),
    "modified_sine": (4 * math.pi / (4 + math.pi), 4 * math.pi**2 / (4 + math.pi)),
}
ARM = [
    body(4, 0.2, 0.05, name="arm", inertia_kgm2=0.06),
    body(2, 0.45, -0.08, name="part", angle_deg=70),
]


def sampled(*arguments, **options):
    return sample_moves(parse_design(machine(*arguments, **options)))


def mean(values, weights, exponent):
    return (np.sum(weights * np.abs(values) ** exponent) / np.sum(weights)) ** (1 / exponent)


@pytest.mark.parametrize("profile", PROFILES)
def test_a_turntable_reaches_the_profiles_exact_peaks(profile):
    move = {"by_deg": -90, "duration_s": 0.5, "profile": profile}
    got = sampled([body(20, 0, 0.1, inertia_kgm2=3)], [move], "output_up", friction=2)
    speed, acceleration = PROFILES[profile]
    assert got.speed_rpm.min() == pytest.approx(-30 * speed, rel=1e-12)
    assert got.speed_rpm.max() == 0 == got.speed_rpm[0] == got.speed_rpm[-1]
    inertia_torque = 3 * acceleration * (math.pi / 2) / 0.25
    assert got.torque_nm.min() == pytest.approx(-inertia_torque - 2, rel=1e-8)
    assert got.torque_nm.max() == pytest.approx(inertia_torque - 2, rel=1e-8)
    assert got.angle_deg[[0, -1]] == pytest.approx([0, -90])
    assert got.axial_n == pytest.approx(20 * G)
    assert got.radial_n.max() == got.moment_nm.max() == 0


@pytest.mark.parametrize("start", [-31.7, -12.3456, -0.01, -89.99])
def test_a_peak_between_samples_is_found(start):
    """The pendulum passes level while it speeds up, where T = J·α + m·g·r."""
    move = {"by_deg": 180, "duration_s": 2, "ramp_s": 1}
    got = sampled([body(3, 0.5)], [move], start=start)
    assert got.torque_nm.max() == pytest.approx(3 * 0.25 * math.pi + 3 * G * 0.5, rel=1e-8)


@pytest.mark.parametrize("orientation", ["horizontal", "output_up", "output_down"])
@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize(("turn", "time"), [(100, 0.7), (290, 5), (9_000, 40)])
def test_peaks_and_means_agree_with_small_steps(orientation, profile, turn, time):
    moves = [
        {"by_deg": turn, "duration_s": time, "profile": profile, "torque_nm": 3},
        {"dwell_s": 0.5, "torque_nm": -2},
        {"to_deg": -30, "duration_s": time, "profile": profile, "without": ["part"]},
    ]
    given = machine(ARM, moves, orientation, start=-30, friction=1.5)
    got, (step, speed, *loads) = sample_moves(parse_design(given)), by_small_steps(given)
    turned = got.weight_s * np.abs(got.speed_rpm)
    assert got.weight_s.sum() == pytest.approx(2 * time + 0.5) == got.duration_s
    assert turned.sum() == pytest.approx(2 * turn / 6)
    ours = got.torque_nm, got.radial_n, got.axial_n, got.moment_nm
    for values, expected in zip(ours, loads, strict=True):
        assert np.abs(values).max() == pytest.approx(np.abs(expected).max(), rel=2e-4)
        assert np.abs(values).max() >= np.abs(expected).max() * (1 - 1e-6)
        assert mean(values, got.weight_s, 2) == pytest.approx(mean(expected, step, 2), rel=1e-4)
        for exponent in (3, 10 / 3):
            wanted = mean(expected, step * np.abs(speed), exponent)
            assert mean(values, turned, exponent) == pytest.approx(wanted, rel=1e-4)
    assert (np.diff(got.time_s) >= 0).all()
    parts = got.inertia_torque_nm + got.gravity_torque_nm + got.other_torque_nm
    assert got.torque_nm == pytest.approx(parts)


def test_friction_acts_from_end_to_end_of_a_move_and_not_in_a_dwell():
    moves = [
        {"to_deg": 10, "duration_s": 1, "profile": "cycloidal"},
        {"dwell_s": 1, "torque_nm": 7},
        {"to_deg": 0, "duration_s": 1, "torque_nm": 1},
    ]
    got = sampled(ARM, moves, friction=4)
    assert [set(got.other_torque_nm[got.move == index]) for index in range(3)] == [{4}, {7}, {-3}]


def test_what_is_known_of_the_whole_cycle():
    moves = [
        {"to_deg": 60, "duration_s": 1.2, "ramp_s": 0.3},
        {"dwell_s": 0.5},
        {"to_deg": -30, "duration_s": 1, "ramp_s": 0.5, "without": ["part"]},
    ]
    got = sampled([*ARM, body(1, 0)], moves, start=-30)
    assert got.greatest_inertia_kgm2 == pytest.approx(0.06 + 0.16 + 0.405)
    assert got.least_inertia_kgm2 == pytest.approx(0.22)
    assert got.point_masses == ("part", "bodies[2]")
    assert (got.swept_deg, got.end_gap_deg) == (90, 0)


@pytest.mark.parametrize(
    ("angles", "orientation", "bodies", "swings", "repeats"),
    [
        ([("to_deg", 90), ("to_deg", 0)], "horizontal", ARM, True, True),
        ([("by_deg", 0.1), ("by_deg", 0.2), ("by_deg", -0.3)], "horizontal", ARM, True, True),
        ([("to_deg", 90), ("to_deg", 1)], "output_up", ARM, True, False),
        ([("to_deg", 90)], "output_up", ARM, True, False),
        ([("by_deg", 90), ("by_deg", -80)], "output_up", ARM, True, False),
        ([("to_deg", 180), ("to_deg", 360)], "horizontal", ARM, False, True),
        ([("by_deg", 51.43)] * 7, "horizontal", ARM, False, True),
        ([("by_deg", 90)], "output_up", ARM, False, True),
        ([("by_deg", 90)], "horizontal", ARM, False, False),
        ([("by_deg", 90)], "horizontal", [body(1, 1), body(1, 1, angle_deg=180)], False, True),
    ],
)
def test_whether_a_cycle_swings_and_can_repeat(angles, orientation, bodies, swings, repeats):
    got = sampled(bodies, [{key: angle, "duration_s": 1} for key, angle in angles], orientation)
    assert (got.swings, got.repeats) == (swings, repeats)


def test_a_move_that_carries_nothing_has_only_friction():
    move = {"by_deg": 90, "duration_s": 1, "without": ["arm", "part"]}
    got = sampled(ARM, [move], friction=2)
    assert (set(got.torque_nm), got.greatest_inertia_kgm2, got.radial_n.max()) == ({2}, 0, 0)


@pytest.mark.parametrize(("size", "time"), [(1e12, 1), (1e-12, 1e12), (1e12, 1e12)])
def test_extreme_values_stay_finite(size, time):
    move = {"by_deg": 1e12, "duration_s": time, "ramp_s": 1e-12}
    got = sampled([body(size, size, size)], [move], "output_down")
    assert np.isfinite([got.torque_nm, got.radial_n, got.moment_nm, got.weight_s]).all()
