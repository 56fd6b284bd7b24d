"""Holds a log's speed against the slope of its position, which shows a wrong unit."""

from __future__ import annotations

import math

import numpy as np

from geargate.parsing.logs import Array
from geargate.parsing.units import UNITS, Unit, units_of_kind

_STRETCHES = 200
_TOLERANCE = 0.03
_SPEED_UNITS = [UNITS[name] for name in units_of_kind("speed")]


def slope_per_speed(time_s: Array, position: Array, speed: Array) -> float | None:
    """The position's slope over the speed, in the log's own numbers; None unless it is steady.

    >>> time = np.linspace(0, 3, 50)
    >>> round(slope_per_speed(time, np.sin(time), np.cos(time)), 2)
    1.0
    """
    with np.errstate(all="ignore"):
        moved, expected = np.diff(position), np.diff(time_s) * (speed[1:] + speed[:-1]) / 2
        kept = abs(moved) <= np.ptp(position) / 2  # not where the angle wraps
        starts = np.arange(0, len(moved), max(len(moved) // _STRETCHES, 1))
        moved, expected = (np.add.reduceat(each * kept, starts) for each in (moved, expected))
        moving = abs(expected) > 0.2 * abs(expected).max()
        ratios = moved[moving] / expected[moving]
        if len(ratios) < 2 or not (usual := float(np.median(ratios))):
            return None
        return abs(usual) if (abs(ratios / usual - 1) < 0.15).mean() >= 0.7 else None


def is_about(value: float, expected: float) -> bool:
    """Whether a measured factor is an expected one."""
    return math.isclose(value, expected, rel_tol=_TOLERANCE)


def possible_speed_units(ratio: float | None, position: Unit | None) -> list[Unit]:
    """The units that a speed can be in.

    Args:
        ratio: The slope of the position over the speed, if it is known.
        position: The position's unit, if it is known.

    >>> [unit.name for unit in possible_speed_units(1.0, None)]
    ['rad/s', 'deg/s', 'rev/s']
    >>> [unit.name for unit in possible_speed_units(6.0, UNITS["deg"])]
    ['r/min']
    """
    if ratio and position:
        rpm = ratio * position.factor * UNITS["deg/s"].factor
        return [unit for unit in _SPEED_UNITS if is_about(rpm, unit.factor)] or _SPEED_UNITS
    if ratio and is_about(ratio, 1):
        return [unit for unit in _SPEED_UNITS if unit.name.endswith("/s")]
    return _SPEED_UNITS
