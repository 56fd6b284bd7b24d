"""What a gear and its load mean for the motor."""

from __future__ import annotations


def inertia_ratio(load: float, ratio: float, gear: float, rotor: float) -> float:
    """(J_load/R² + J_gear) / J_motor: the inertia that the motor drives, against its own.

    Args:
        load: The load's inertia about the output axis, in kg·m².
        ratio: The gear's ratio R.
        gear: The gear's inertia at its input, in kg·m².
        rotor: The rotor's inertia, in kg·m².

    >>> round(inertia_ratio(5, 100, 1e-4, 2e-4), 9)
    3.0
    """
    return (load / ratio**2 + gear) / rotor
