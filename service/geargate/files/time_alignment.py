"""Brings signals with different time stamps onto one clock, keeping every sample of each."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.common.wording import number
from geargate.files.dropouts import Sampled, check_dropouts
from geargate.parsing.logs import Array

_MOST_UNCOVERED = 0.05  # of the whole span


class Series(NamedTuple):
    """Values at ``origin + time`` seconds."""

    origin: Fraction
    time: Array
    values: Array

    @property
    def peak(self) -> float:
        """The greatest magnitude of the values."""
        return max(float(self.values.max()), -float(self.values.min()))


class Merged(NamedTuple):
    """Several signals at the same time stamps."""

    time: Array
    values: dict[str, Array]
    notes: list[str]
    """Where samples are missing."""


def merge(signals: Mapping[str, Series], *, align_starts: bool) -> Merged:
    """Bring signals onto one clock. Raises ValueError with the cure.

    Each signal is interpolated at the others' stamps, and keeps its first or last value for the
    short while that the others may run longer.

    Args:
        signals: By the names that a message calls them. The first one's clock is kept.
        align_starts: Whether they began at the same moment, whatever their clocks say.
    """
    leader, lead = next(iter(signals.items()))
    times, clocks = dict[str, Array](), [lead.time]
    for name, signal in signals.items():
        shift = lead.time[0] - signal.time[0] if align_starts else signal.origin - lead.origin
        time = signal.time + float(shift) if shift else signal.time
        same = [clock for clock in clocks if clock is time or np.array_equal(clock, time)]
        times[name] = same[0] if same else time
        if not same:
            _check_overlap({leader: lead.time, name: time}, aligned=align_starts)
            clocks.append(time)
    notes = check_dropouts({name: Sampled(times[name], signals[name].values) for name in signals})
    if len(clocks) == 1:
        return Merged(lead.time, {name: signal.values for name, signal in signals.items()}, notes)
    stamps = np.unique(np.concatenate(clocks))
    # A repeated stamp is a step, and keeps a place for each of its values.
    counts = np.max([_count(time, stamps) for time in clocks], axis=0)
    if (total := int(counts.sum())) > MAX_TRACE_SAMPLES:
        raise ValueError(
            f"the signals have {total:,} time stamps together, over the limit of "
            f"{MAX_TRACE_SAMPLES:,} samples. Cut them to one cycle of the motion."
        )
    time = np.repeat(stamps, counts)
    values = {name: _at(time, times[name], signal.values) for name, signal in signals.items()}
    return Merged(time, values, notes)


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
