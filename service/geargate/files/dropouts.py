"""Finds the stretches in which a log lacks the samples of a signal.

A dropout is refused where another signal shows that a peak may be lost in it. Any other is
mentioned in the notes.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from geargate.common.wording import listing, number
from geargate.parsing.logs import Array

_FEWEST_INTERVALS = 30  # fewer may be the corners of a planned profile
_DROPOUT_INTERVALS = 5  # a dropout is longer than this many usual intervals
_SHORT_INTERVALS = 10  # one that is longer than this is refused if the motion changes in it
_LONG_INTERVALS = 100  # and one that is longer than this, if the axis works at all
_LARGE_SHARE = 0.01  # of the log's span
_STEADY = 0.1  # of its peak; a signal that varies by less may be at rest
_CHANGE = 0.25  # of its peak; a signal that varies by more shows a change of the motion
_NOISE_STEPS = 6  # noise spans up to this many of a signal's usual steps
_AS_SHARP = 0.8  # a change that is this share of another is much like it
_MOST_EXAMINED = 20
_BLOCK = 2**15  # samples at a time, so that no array of the log's whole length is made


class Sampled(NamedTuple):
    """A signal on the clock that all the signals have in common."""

    time: Array
    values: Array


class _Dropout(NamedTuple):
    start: float
    end: float
    intervals: float
    """Its length in usual intervals."""
    is_large: bool
    """Whether it takes up more than `_LARGE_SHARE` of the log."""
    is_inside: bool
    """False where the signal starts late or ends early."""


def check_dropouts(signals: Mapping[str, Sampled]) -> list[str]:
    """Return a note on each clock that has dropouts. Raises ValueError with the cure.

    Args:
        signals: By the names that a message calls them. Those with the same stamps share one array.
    """
    first = min(float(signal.time[0]) for signal in signals.values())
    last = max(float(signal.time[-1]) for signal in signals.values())
    notes = []
    for time in {id(signal.time): signal.time for signal in signals.values()}.values():
        names = [name for name, signal in signals.items() if signal.time is time]
        others = {name: signal for name, signal in signals.items() if name not in names}
        if not (dropouts := _dropouts(time, first, last, only_if_even=not others)):
            continue
        for place, dropout in enumerate(dropouts):
            if dropout.is_large or place < _MOST_EXAMINED:
                _refuse_if_hiding(names, dropout, others, first)
        notes.append(_note(names if others else [], dropouts, first))
    return notes


def _dropouts(time: Array, first: float, last: float, *, only_if_even: bool) -> list[_Dropout]:
    """The dropouts of one clock in a log that runs from `first` to `last`, the longest first."""
    if (count := len(time) - 1) < _FEWEST_INTERVALS:
        return []
    in_blocks = (np.diff(time[at : at + _BLOCK + 1]).max() for at in range(0, count, _BLOCK))
    if max(*in_blocks, time[0] - first, last - time[-1]) <= 2 * (time[-1] - time[0]) / count:
        return []  # as for nearly every log, which is spared the sorting
    steps = np.diff(time)
    if len(timed := steps[steps > 0]) < _FEWEST_INTERVALS:
        return []
    middle, usual = np.quantile(timed, [0.5, 0.9], method="lower")
    if only_if_even and usual > 2 * middle:
        return []  # a solver with a variable step takes long ones on purpose
    edges = np.concatenate([[first], time, [last]])
    lengths = np.diff(edges)
    found = np.flatnonzero(lengths > _DROPOUT_INTERVALS * usual)
    return [
        _Dropout(
            edges[at],
            edges[at + 1],
            lengths[at] / usual,
            is_large=lengths[at] > _LARGE_SHARE * (last - first),
            is_inside=0 < at < len(time),
        )
        for at in found[np.argsort(-lengths[found], kind="stable")]
    ]


def _refuse_if_hiding(
    names: list[str], dropout: _Dropout, others: Mapping[str, Sampled], first: float
) -> None:
    for other, signal in others.items():
        within = signal.values[(signal.time > dropout.start) & (signal.time < dropout.end)]
        if not len(within) or dropout.intervals <= _SHORT_INTERVALS:
            continue
        is_long = dropout.is_inside and dropout.is_large and dropout.intervals > _LONG_INTERVALS
        activity = np.abs(within).max() if other == "speed" else np.ptp(within)
        if (
            (is_long and activity > _STEADY * np.abs(signal.values).max())
            or (other == "speed" and _hides_a_ramp(dropout, signal, within))
            or (other == "torque" and "speed" in names and _hides_a_move(dropout, signal, within))
        ):
            start, end = number(dropout.start - first), number(dropout.end - first)
            raise ValueError(
                f"the {names[0]} has no samples from {start} to {end} s, while the {other} "
                "shows that the axis is working. A peak may be lost there. "
                "Record it again, or cut that part out."
            )


def _least_change(signal: Sampled) -> float:
    """The least change of a signal that is neither small nor mere noise."""
    noise = _NOISE_STEPS * float(np.median(np.abs(np.diff(signal.values))))
    return _CHANGE * float(np.abs(signal.values).max()) + noise


def _hides_a_ramp(dropout: _Dropout, speed: Sampled, within: Array) -> bool:
    """Whether the speed changes much, which takes a torque that nothing else in the log shows."""
    if (change := float(np.ptp(within))) <= _least_change(speed):
        return False
    if dropout.is_inside and dropout.is_large:
        return True
    later = speed.time + (dropout.end - dropout.start)
    elsewhere = (later <= dropout.start) | (speed.time >= dropout.end)
    changes = (np.interp(later, *speed) - speed.values)[elsewhere]
    sign = 1 if within.argmax() > within.argmin() else -1
    return bool((sign * changes).max(initial=0) < _AS_SHARP * change)


def _hides_a_move(dropout: _Dropout, torque: Sampled, within: Array) -> bool:
    """Whether the torque both rises and falls, as when the axis speeds up and slows down again."""
    low, high = sorted((within[0], within[-1]))
    excursion = min(within.max() - high, low - within.min())
    return dropout.is_inside and bool(excursion > _least_change(torque))


def _note(names: list[str], dropouts: list[_Dropout], first: float) -> str:
    """`names` is empty where every signal drops out at once."""
    what = f"of the {listing(names)}" if 0 < len(names) < 4 else "of the log"
    start, end = number(dropouts[0].start - first), number(dropouts[0].end - first)
    more = f" That is the longest of {len(dropouts):,} dropouts." if len(dropouts) > 1 else ""
    return (
        f"Samples {what} are missing from {start} to {end} s, so a peak there would go "
        f"unseen.{more}"
    )
