"""Brings two logs with different time stamps onto one clock, keeping every sample of both."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.common.wording import number
from geargate.parsing.tables.samples import Array

_MOST_UNCOVERED = 0.05  # of the whole span


class Series(NamedTuple):
    """Values at ``origin + time`` seconds."""

    origin: Fraction
    time: Array
    values: Array


def merge(torque: Series, speed: Series, *, align_starts: bool) -> tuple[Array, Array, Array]:
    """Time, torque and speed. Raises ValueError with the cure.

    Each log is interpolated at the other's stamps, and keeps its first or last value for the short
    while that the other may run longer.
    """
    if torque.time is speed.time:
        return torque.time, torque.values, speed.values
    shift = torque.time[0] - speed.time[0] if align_starts else float(speed.origin - torque.origin)
    first, second = torque.time, speed.time + shift
    if np.array_equal(first, second):
        return first, torque.values, speed.values
    _check_overlap(first, second, aligned=align_starts)
    stamps = np.union1d(first, second)
    # A repeated stamp is a step, and keeps a place for each of its values.
    counts = np.maximum(_count(first, stamps), _count(second, stamps))
    if (total := int(counts.sum())) > MAX_TRACE_SAMPLES:
        raise ValueError(
            f"the two logs have {total:,} time stamps together, over the limit of "
            f"{MAX_TRACE_SAMPLES:,} samples. Cut them to one cycle of the motion."
        )
    time = np.repeat(stamps, counts)
    return time, _at(time, first, torque.values), _at(time, second, speed.values)


def _check_overlap(first: Array, second: Array, *, aligned: bool) -> None:
    start, end = min(first[0], second[0]), max(first[-1], second[-1])
    shared = min(first[-1], second[-1]) - max(first[0], second[0])
    step = max(float(np.median(np.diff(time))) for time in (first, second))
    allowed = max(_MOST_UNCOVERED * (end - start), min(2 * step, (end - start) / 4))
    if end - start - shared > allowed:
        spans = [
            f"{number(time[0] - start)} to {number(time[-1] - start)} s" for time in (first, second)
        ]
        cure = "" if aligned else ", or set align_starts: true if both began at the same moment"
        raise ValueError(
            f"the torque is logged from {spans[0]}, but the speed from {spans[1]}. "
            f"Check the units of time, and cut the logs to the same span{cure}."
        )


def _count(time: Array, stamps: Array) -> np.typing.NDArray[np.intp]:
    return np.searchsorted(time, stamps, "right") - np.searchsorted(time, stamps, "left")


def _at(wanted: Array, time: Array, values: Array) -> Array:
    result: Array = np.interp(wanted, time, values)  # at a repeated stamp, its last value
    turn = np.arange(len(time)) - np.searchsorted(time, time, "left")
    result[np.searchsorted(wanted, time, "left") + turn] = values
    return result
