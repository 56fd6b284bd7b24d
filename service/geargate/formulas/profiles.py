"""Motion profiles: how a move that starts and ends at rest covers its angle.

A profile is a list of phases, and within a phase the motion is smooth. A phase gives the share s of
the move's angle that is done, as its own time x runs from 0 to 1:

    s(x) = c0 + c1·x + … + c5·x⁵ + amplitude·sin(frequency·x + shift)

Every phase of every profile has this form, so the phases of a whole cycle can be evaluated at once.
These are the standard laws of cam and servo design. In the docstrings, u is the share of the whole
move's time that has passed.
"""

from __future__ import annotations

from math import perm, pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

# This times c0 to c5 gives, for each power of x, its coefficient in s, in ds/dx and in d²s/dx².
_DERIVATIVES = np.array(
    [
        [perm(c, order) * (c == power + order) for c in range(6)]
        for power in range(6)
        for order in range(3)
    ],
    np.float64,
)


class Phase(NamedTuple):
    """A smooth part of a move. The module's docstring gives the equation."""

    share: float
    """The share of the move's time that this phase takes."""
    travel: float
    """The share of the move's angle that this phase covers."""
    c0: float = 0.0
    c1: float = 0.0
    c2: float = 0.0
    c3: float = 0.0
    c4: float = 0.0
    c5: float = 0.0
    amplitude: float = 0.0
    frequency: float = 0.0
    shift: float = 0.0

    @property
    def steady(self) -> bool:
        """Whether the speed is constant."""
        return not (self.c2 or self.c3 or self.c4 or self.c5 or self.amplitude)


def progress(phase: Phase | Array, x: Array) -> tuple[Array, Array, Array]:
    """The share s of the move that is done, with ds/dx and d²s/dx².

    Args:
        phase: One phase, or a table with a row for each field and a column for each value of `x`.
        x: The share of the phase's time that has passed, from 0 to 1.

    >>> [float(value) for value in progress(minimum_jerk()[0], np.array(0.5))]
    [0.5, 1.875, 0.0]
    """
    amplitude, frequency, shift = phase[8:]
    # Horner's rule, for the polynomial and its two derivatives at once.
    terms = _DERIVATIVES.dot(phase[2:8]).reshape(6, 3, -1)
    polynomials = terms[5] * x
    for term in terms[4:0:-1]:
        polynomials += term
        polynomials *= x
    polynomials += terms[0]
    done, rate, change = polynomials.reshape(3, *x.shape)
    turned = frequency * x + shift
    wave, slope = amplitude * np.sin(turned), amplitude * frequency * np.cos(turned)
    return done + wave, rate + slope, change - frequency**2 * wave


def standstill() -> tuple[Phase, ...]:
    """s = 0, for a dwell.

    >>> standstill()[0].steady
    True
    """
    return (Phase(1.0, 0.0),)


def trapezoid(ramp_share: float) -> tuple[Phase, ...]:
    """Constant acceleration, constant speed, then constant deceleration.

    The top speed is 1/(1 − r) times the average speed. With r = ½ there is no constant speed.

    Args:
        ramp_share: r, the share of the move's time that each ramp takes, above 0 and at most ½.

    >>> [round(phase.travel, 6) for phase in trapezoid(1 / 3)]
    [0.25, 0.5, 0.25]
    """
    ramp = ramp_share / (1 - ramp_share) / 2
    speed_up = Phase(ramp_share, ramp, c2=ramp)
    slow_down = Phase(ramp_share, ramp, 1 - ramp, 2 * ramp, -ramp)
    if ramp_share >= 0.5:
        return speed_up, slow_down
    between = 1 - 2 * ramp_share
    travel = between / (1 - ramp_share)
    return speed_up, Phase(between, travel, ramp, travel), slow_down


def minimum_jerk() -> tuple[Phase, ...]:
    """s = 10·u³ − 15·u⁴ + 6·u⁵. The greatest d²s/du² is 10/√3, at u = ½ − √3/6.

    >>> round(float(progress(minimum_jerk()[0], np.array(0.5 - 3**0.5 / 6))[2]), 4)
    5.7735
    """
    return (Phase(1.0, 1.0, c3=10.0, c4=-15.0, c5=6.0),)


def cycloidal() -> tuple[Phase, ...]:
    """s = u − sin(2π·u)/2π. The greatest ds/du is 2, and the greatest d²s/du² is 2π.

    >>> round(float(progress(cycloidal()[0], np.array(0.25))[2]), 4)
    6.2832
    """
    return (Phase(1.0, 1.0, c1=1.0, amplitude=-1 / (2 * pi), frequency=2 * pi),)


def modified_sine() -> tuple[Phase, ...]:
    """The modified sine of cam indexers, whose acceleration peaks at u = ⅛.

        (4 + π)·s = π·u − ¼·sin(4π·u)                   up to u = ⅛
        (4 + π)·s = 2 + π·u − (9/4)·sin(4π·u/3 + π/3)   up to u = ⅞
        (4 + π)·s = 4 + π·u − ¼·sin(4π·u)               after that

    The greatest ds/du is 1.760, and the greatest d²s/du² is 5.528:

    >>> middle = modified_sine()[1]
    >>> round(float(progress(middle, np.array(0.5))[1]) / middle.share, 3)
    1.76
    >>> round(float(progress(middle, np.array(0.0))[2]) / middle.share**2, 3)
    5.528
    """
    k = 1 / (4 + pi)
    end = k * (pi / 8 - 1 / 4)
    outer = Phase(1 / 8, end, c1=k * pi / 8, amplitude=-k / 4, frequency=pi / 2)
    middle = Phase(3 / 4, 1 - 2 * end, k * (2 + pi / 8), k * pi * 3 / 4)
    return (
        outer,
        middle._replace(amplitude=-k * 9 / 4, frequency=pi, shift=pi / 2),
        outer._replace(c0=k * (4 + pi * 7 / 8), shift=pi * 3 / 2),
    )
