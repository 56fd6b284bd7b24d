"""Integrals and turning points of a smooth curve, from nine samples in each short panel of it.

The samples lie at the Gauss–Lobatto points, which include the panel's ends and its middle. They
integrate a polynomial of degree 15 exactly, and the polynomial through them shows where the curve
turns between them.
"""

from __future__ import annotations

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

_DEGREE = 8
_STEPS = 48  # a panel is searched for turning points in this many steps
_FLAT = 1e-10  # a slope below this share of the curve's value is rounding noise

_last = legendre.Legendre.basis(_DEGREE)
_points = np.concatenate(([-1.0], np.sort(_last.deriv().roots().real), [1.0]))
_points = (_points - _points[::-1]) / 2  # exactly symmetric, so that the middle is 0

POINTS: NDArray[np.float64] = (_points + 1) / 2
"""Where a panel is sampled, from 0 to 1."""
WEIGHTS: NDArray[np.float64] = 1 / (_DEGREE * (_DEGREE + 1) * _last(_points) ** 2)
"""The share of the panel that each sample stands for."""

# Samples times this matrix are the slopes at each step.
_SLOPES = legendre.legval(
    np.linspace(-1, 1, _STEPS + 1),
    legendre.legder(np.linalg.inv(legendre.legvander(_points, _DEGREE))),
)


def turning_points(samples: NDArray[np.float64]) -> tuple[NDArray[np.intp], NDArray[np.float64]]:
    """Find the maxima and minima within panels.

    Args:
        samples: One row for each panel, with the curve's values at `POINTS`.

    Returns:
        For each turning point, its row and its place in that panel, from 0 to 1.

    >>> rows, places = turning_points(np.array([POINTS, (POINTS - 0.3) ** 2]))
    >>> rows.tolist(), places.round(9).tolist()
    ([1], [0.3])
    """
    slopes = samples.dot(_SLOPES).ravel()
    rising = slopes > 0
    changes = rising[1:] != rising[:-1]
    changes[_STEPS :: _STEPS + 1] = False  # from the end of one panel to the start of the next
    (at,) = changes.nonzero()
    rows, steps = np.divmod(at, _STEPS + 1)
    before = slopes[at]
    fall = before - slopes[at + 1]
    real = np.abs(fall) > _FLAT * np.abs(samples[:, 0][rows])
    return rows[real], ((steps + before / fall) / _STEPS)[real]
