"""Brings signals with different time stamps onto one clock, keeping every sample of each."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.common.wording import number
from geargate.parsing.logs import Array

_MOST_UNCOVERED = 0.05  # of the whole span
_GAP_INTERVALS = 100  # a gap is longer than this many usual intervals
_GAP_SHARE = 0.01  # and than this share of the span
_FEWEST_INTERVALS = 30  # fewer may be the corners of a planned profile
_STEADY = 0.1  # of its peak; a signal that varies by less may be at rest


class Series(NamedTuple):
    """Values at ``origin + time`` seconds."""

    origin: Fraction
    time: Array
    values: Array


def merge(signals: Mapping[str, Series], *, align_starts: bool) -> tuple[Array, dict[str, Array]]:
    """The common time stamps, and each signal at them. Raises ValueError with the cure.

    Each signal is interpolated at the others' stamps, and keeps its first or last value for the
    short while that the others may run longer.

    Args:
        signals: By the names that a message calls them. The first one's clock is kept.
        align_starts: Whether they began at the same moment, whatever their clocks say.
    """
    leader, lead = next(iter(signals.items()))
    times = {}
    for name, signal in signals.items():
        shift = lead.time[0] - signal.time[0] if align_starts else signal.origin - lead.origin
        time = signal.time + float(shift) if shift else signal.time
        same = time is lead.time or np.array_equal(time, lead.time)
        times[name] = lead.time if same else time
        if not same:
            _check_overlap({leader: lead.time, name: time}, aligned=align_starts)
    clocks = [lead.time, *(time for time in times.values() if time is not lead.time)]
    if len(clocks) == 1:
        return lead.time, {name: signal.values for name, signal in signals.items()}
    for name in signals:
        _check_dropouts(name, times, signals)
    stamps = np.unique(np.concatenate(clocks))
    # A repeated stamp is a step, and keeps a place for each of its values.
    counts = np.max([_count(time, stamps) for time in clocks], axis=0)
    if (total := int(counts.sum())) > MAX_TRACE_SAMPLES:
        raise ValueError(
            f"the signals have {total:,} time stamps together, over the limit of "
            f"{MAX_TRACE_SAMPLES:,} samples. Cut them to one cycle of the motion."
        )
    time = np.repeat(stamps, counts)
    return time, {name: _at(time, times[name], signal.values) for name, signal in signals.items()}


def _check_overlap(pair: dict[str, Array], *, aligned: bool) -> None:
    (one, first), (other, second) = pair.items()
    start, end = min(first[0], second[0]), max(first[-1], second[-1])
    shared = min(first[-1], second[-1]) - max(first[0], second[0])
    step = max(_usual_step(time) for time in (first, second))
    allowed = max(_MOST_UNCOVERED * (end - start), min(2 * step, (end - start) / 4))
    if end - start - shared > allowed:
        spans = [
            f"{number(time[0] - start)} to {number(time[-1] - start)} s" for time in (first, second)
        ]
        cure = "" if aligned else ". Only if both began at the same moment, set align_starts"
        raise ValueError(
            f"the {one} is logged from {spans[0]}, but the {other} from {spans[1]}. "
            f"Check the units of time, and cut the logs to the same span{cure}."
        )


def _check_dropouts(name: str, times: Mapping[str, Array], signals: Mapping[str, Series]) -> None:
    """The other signals' stamps would hide a gap in this one from the rule on gaps."""
    time = times[name]
    steps = np.diff(time)
    if np.count_nonzero(steps) < _FEWEST_INTERVALS:
        return
    usual = float(np.quantile(steps[steps > 0], 0.9, method="lower"))
    least = max(_GAP_INTERVALS * usual, _GAP_SHARE * (time[-1] - time[0]))
    for at in np.flatnonzero(steps > least):
        for other, signal in signals.items():
            within = signal.values[(times[other] > time[at]) & (times[other] < time[at + 1])]
            if not len(within):
                continue
            activity = np.abs(within).max() if other == "speed" else np.ptp(within)
            if activity > _STEADY * np.abs(signal.values).max():
                start, end = (number(each - time[0]) for each in time[at : at + 2])
                raise ValueError(
                    f"the {name} has no samples from {start} to {end} s, while the {other} "
                    "shows that the axis is working. A peak may be lost there. "
                    "Record it again, or cut that part out."
                )


def _usual_step(time: Array) -> float:
    steps = np.diff(time)
    return float(np.median(steps[steps > 0])) if steps.any() else 0.0


def _count(time: Array, stamps: Array) -> np.typing.NDArray[np.intp]:
    return np.searchsorted(time, stamps, "right") - np.searchsorted(time, stamps, "left")


def _at(wanted: Array, time: Array, values: Array) -> Array:
    result: Array = np.interp(wanted, time, values)  # at a repeated stamp, its last value
    turn = np.arange(len(time)) - np.searchsorted(time, time, "left")
    result[np.searchsorted(wanted, time, "left") + turn] = values
    return result
