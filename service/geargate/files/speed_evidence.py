"""Compares a log's speed with the slope of its position, which shows a wrong unit."""

from __future__ import annotations

import math
from contextlib import suppress
from statistics import median

import numpy as np

from geargate.common.wording import listing, number
from geargate.errors import InputError, Problem
from geargate.files.log_plan import LogPlan
from geargate.files.log_units import Reading
from geargate.parsing.logs import Array
from geargate.parsing.units import UNITS, Unit, units_of_kind

_STRETCHES = 200
_TOLERANCE = 0.03
_WORTH_A_REMARK = 1.2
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
        if len(ratios) < 2 or not (usual := median(ratios.tolist())):
            return None
        return float(abs(usual)) if (abs(ratios / usual - 1) < 0.15).mean() >= 0.7 else None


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


def position_unit(plan: LogPlan) -> Unit | None:
    """The header's unit for the column of positions that stands beside the speed."""
    with suppress(ValueError):
        if plan.position is not None:
            return plan.log.columns.unit(plan.position, "angle", None, scaled=False)
    return None


def check_speed(plan: LogPlan, time: Array, position: Array, speed: Array) -> str:
    """Raise InputError where the position shows that the speed or the time is misread.

    Returns a sentence for the notes, with a leading space, if the position merely moves faster.
    """
    columns, reading, angle = plan.log.columns, plan.readings["speed"], position_unit(plan)
    if plan.position is None or plan.request.signals["speed"].scale is not None:
        return ""
    where, other = (
        f"{columns.title(reading.column)} of {columns.file}",
        columns.title(plan.position),
    )
    if not speed.any() and np.ptp(position) * (angle.factor if angle else 1) > 1:
        message = f"{where} is zero throughout, but {other} moves. Name the position in its place."
        raise InputError(Problem("speed", message))
    if (ratio := slope_per_speed(time, position, speed)) is None:
        return ""
    possible = possible_speed_units(ratio, angle)
    # A position on the other side of a gear can match another unit by chance, so a header's word
    # is doubted only where the speed is the very slope.
    doubted = is_about(ratio, 1) or not columns.has_unit_of(reading.column, "speed")
    if reading.unit not in possible and doubted:
        choices = listing((unit.name for unit in possible), "or")
        message = (
            f"{where} cannot be in {reading.unit.name}: by the slope of {other} it is in "
            f"{choices}. Correct the unit of the speed, or that of the time."
        )
        raise InputError(Problem("speed", message))
    excess = ratio * angle.factor * UNITS["deg/s"].factor / reading.factor if angle else 1
    clock = plan.clocks["speed"]
    stated = isinstance(clock, Reading) and columns.has_unit_of(clock.column, "time")
    if not stated and any(is_about(excess, 1e3**power) for power in (-3, -2, -1, 1, 2, 3)):
        message = (
            f"by these times, the slope of {other} is {number(excess, 2)} times the speed in "
            f"{where}. Correct the unit of the time."
        )
        raise InputError(Problem("time", message))
    remark = f" The slope of {other} is {number(excess, 3)} times this speed, which may be too low."
    return remark if excess > _WORTH_A_REMARK else ""
