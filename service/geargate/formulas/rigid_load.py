"""The torque that turns a rigid load about a fixed axis, and what the load does to the bearing.

These are Newton's and Euler's laws. A vector across the axis is a complex number, in the frame that
turns with the output. A body of mass m then has its centre at p = radius·e^(i·angle), a distance z
beyond the flange's face. The load enters the formulas through five sums:

    mass            Σ m            kg
    inertia         Σ (I + m·|p|²) kg·m²
    unbalance       Σ m·p          kg·m
    overhang        Σ m·z          kg·m
    couple          Σ m·p·z        kg·m²

Each function takes numbers or NumPy arrays.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Values = NDArray[Any] | complex

GRAVITY = 9.80665
"""Standard gravity, in m/s²."""


def gravity_across(angle: NDArray[np.float64] | float) -> NDArray[np.complex128]:
    """g⊥ = −i·g·e^(−iθ), in m/s²: gravity as a load on a horizontal axis feels it.

    Args:
        angle: θ, the output's angle above level, in rad.

    >>> float(gravity_across(0.0).imag)
    -9.80665
    """
    return np.asarray(-1j * GRAVITY * np.exp(-1j * angle))


def gravity_torque(unbalance: Values, across: Values) -> NDArray[np.float64]:
    """T = Σ m·g·r·cos(θ + angle), in N·m: the torque that holds the load against gravity.

    Args:
        unbalance: Σ m·p, in kg·m.
        across: g⊥, the part of gravity that is across the axis, in m/s².

    2 kg at 0.5 m, 60° above level:

    >>> round(float(gravity_torque(2 * 0.5, gravity_across(np.pi / 3))), 4)
    4.9033
    """
    return np.asarray(np.imag(unbalance * np.conj(across)))


def whirl(speed: Values, acceleration: Values) -> NDArray[np.complex128]:
    """w = ω² − i·α, in 1/s². Times m·p it is a body's centrifugal and tangential force.

    Args:
        speed: ω, in rad/s.
        acceleration: α, in rad/s².

    >>> complex(whirl(2.0, 3.0))
    (4-3j)
    """
    return np.asarray(speed * speed - 1j * acceleration)


def radial_force(mass: Values, unbalance: Values, w: Values, across: Values) -> NDArray[np.float64]:
    """Fr = |w·Σ m·p + g⊥·Σ m|, in N.

    Args:
        mass: Σ m, in kg.
        unbalance: Σ m·p, in kg·m.
        w: The result of `whirl`, in 1/s².
        across: g⊥, the part of gravity that is across the axis, in m/s².

    2 kg at 0.5 m on a vertical axis, at 2 rad/s and 3 rad/s²:

    >>> float(radial_force(2, 2 * 0.5, whirl(2.0, 3.0), 0))
    5.0
    """
    return np.asarray(np.abs(unbalance * w + mass * across))


def tilting_moment(
    unbalance: Values, overhang: Values, couple: Values, w: Values, across: Values, along: float
) -> NDArray[np.float64]:
    """M0 = |w·Σ m·p·z + g⊥·Σ m·z − g∥·Σ m·p|, in N·m, about the centre of the flange's face.

    Args:
        unbalance: Σ m·p, in kg·m.
        overhang: Σ m·z, in kg·m.
        couple: Σ m·p·z, in kg·m².
        w: The result of `whirl`, in 1/s².
        across: g⊥, the part of gravity that is across the axis, in m/s².
        along: g∥, the part of gravity that points out of the flange's face, in m/s².

    2 kg at 0.5 m, 0.1 m above a table that turns at 2 rad/s. Weight and centrifugal force both
    tip it outwards:

    >>> round(float(tilting_moment(1.0, 0.2, 0.1, whirl(2.0, 0.0), 0, -GRAVITY)), 5)
    10.20665
    """
    return np.asarray(np.abs(couple * w + overhang * across - unbalance * along))
