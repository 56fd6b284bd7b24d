"""The motion profiles against their textbook equations, and the panels that sample them."""

import numpy as np
import pytest
from numpy import pi, sin

from geargate.formulas import panels, profiles


def trapezoid(r):
    def done(u):
        ramp = 2 * r * (1 - r)
        middle = (u - r / 2) / (1 - r)
        return np.select([u < r, u > 1 - r], [u**2 / ramp, 1 - (1 - u) ** 2 / ramp], middle)

    return done


def modified_sine(u):
    outer = pi * u - sin(4 * pi * u) / 4
    middle = 2 + pi * u - 9 / 4 * sin(4 * pi * u / 3 + pi / 3)
    return np.select([u < 1 / 8, u > 7 / 8], [outer, 4 + outer], middle) / (4 + pi)


LAWS = {
    "standstill": (profiles.standstill, (), np.zeros_like, [True]),
    "trapezoid": (profiles.trapezoid, (0.2,), trapezoid(0.2), [False, True, False]),
    "triangle": (profiles.trapezoid, (0.5,), trapezoid(0.5), [False, False]),
    "minimum_jerk": (profiles.minimum_jerk, (), lambda u: u**3 * (10 - 15 * u + 6 * u**2), [False]),
    "cycloidal": (profiles.cycloidal, (), lambda u: u - sin(2 * pi * u) / (2 * pi), [False]),
    "modified_sine": (profiles.modified_sine, (), modified_sine, [False] * 3),
}


@pytest.mark.parametrize(("profile", "arguments", "law", "steady"), LAWS.values(), ids=list(LAWS))
def test_a_profile_follows_its_law_with_both_derivatives(profile, arguments, law, steady):
    phases, start, x, step = profile(*arguments), 0.0, np.linspace(0.01, 0.99, 9), 1e-4
    assert [phase.steady for phase in phases] == steady
    for phase in phases:
        before, at, after = (law(start + phase.share * (x + dx)) for dx in (-step, 0, step))
        done, rate, change = profiles.progress(phase, x)
        assert done == pytest.approx(at, abs=1e-12)
        assert rate == pytest.approx((after - before) / (2 * step), abs=1e-6)
        assert change == pytest.approx((after - 2 * at + before) / step**2, abs=1e-5)
        ends = law(np.array([start, start + phase.share]))
        assert phase.travel == pytest.approx(ends[1] - ends[0], abs=1e-12)
        start += phase.share
    assert start == pytest.approx(1)


@pytest.mark.parametrize("term", ["c2", "c3", "c4", "c5", "amplitude"])
def test_any_curved_term_makes_a_phase_unsteady(term):
    assert not profiles.Phase(1, 1, **{term: 0.5}).steady


def test_a_panel_integrates_up_to_the_fifteenth_power_exactly():
    integrals = [panels.WEIGHTS @ panels.POINTS**power for power in range(16)]
    assert integrals == pytest.approx([1 / (power + 1) for power in range(16)], rel=1e-12)
    assert panels.POINTS[[0, 4, 8]].tolist() == [0, 0.5, 1]


@pytest.mark.parametrize("size", [1e-12, 1, -1e12])
def test_turning_points_are_found_at_any_scale_and_not_in_rounding_noise(size):
    x = panels.POINTS
    curves = [np.full(9, 0.7), 3 + x, 2 + (x - 0.995) ** 2, 5 + sin(2 * pi * x + 0.1 * pi)]
    rows, places = panels.turning_points(size * np.array(curves))
    assert rows.tolist() == [2, 3, 3]
    assert places == pytest.approx([0.995, 0.2, 0.7], abs=1e-3)


def test_a_peak_is_found_wherever_it_lies_in_its_panel():
    peaks = np.arange(1, 960) / 960
    rows, places = panels.turning_points(9 - (panels.POINTS - peaks[:, None]) ** 2)
    assert rows.tolist() == list(range(len(peaks)))
    assert places == pytest.approx(peaks)
