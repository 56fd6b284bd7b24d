"""Finds the rows of a log that only repeat a position, because it had not been renewed yet.

A logger that is faster than the source of its positions writes each of them several times. Taken as
they are, such rows make a smooth move look like a series of stops and leaps.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from geargate.common.wording import number
from geargate.parsing.logs import Array

_FEWEST_UPDATES = 10
_LONGEST_INTERVAL_S = 0.11  # rows that are further apart may be the corners of a planned profile
_ALIKE = 0.7  # the share of the repeats that must be about equally long
_MANY = 0.2  # of the updates
_LEAP_STEPS = 2.5  # an encoder that is merely slow moves by fewer of its steps at a time


class Updates(NamedTuple):
    """The rows that tell where the axis was."""

    rows: NDArray[np.intp]
    time_s: Array
    """When each of those positions was measured, as far as the log shows."""
    note: str


def fresh_rows(time_s: Array, positions: Sequence[Array]) -> Updates | None:
    """The rows that are not stale; None for a log in which no row is.

    Args:
        time_s: Rising time stamps.
        positions: One or several joints' positions, which are renewed together.

    >>> time = np.arange(60) / 100
    >>> fresh_rows(time, [np.repeat(np.arange(12.0), 5)]).rows[:4].tolist()
    [5, 10, 15, 20]
    """
    changed = np.any([each[1:] != each[:-1] for each in positions], axis=0)
    if changed.all() or np.count_nonzero(changed) < _FEWEST_UPDATES:
        return None
    interval = float(np.median(np.diff(time_s)))
    if interval > _LONGEST_INTERVAL_S:
        return None
    firsts = np.flatnonzero(np.append(True, changed))
    lengths = np.diff(firsts, append=len(time_s))  # how many rows have each position
    usual = int(np.median(lengths))
    is_brief = lengths <= 2 * usual + 1  # a longer run of one position is a rest
    moves = [np.diff(each[firsts]) for each in positions]
    is_regular = _has_a_period(lengths, usual, moves)
    is_stale = is_brief & (lengths > 1)
    if not is_regular:
        is_stale &= _is_within_a_move(moves)
    if not is_stale.any():
        return None
    kept = ~np.repeat(is_stale, lengths)
    for before in range(1, usual if is_regular else 0):  # a rest ends one update before the change
        kept[firsts[1:][~is_brief[:-1]] - before] = False
    kept[firsts] = True
    kept[: lengths[0]] &= ~is_brief[0]  # the first position may be older than the log
    rows = np.flatnonzero(kept)
    note = (
        f"{len(time_s) - len(rows):,} rows only repeat the position before them while the axis "
        "moves, and were left out."
    )
    periods = np.diff(time_s[firsts[1:]])[is_brief[1:-1]]
    if not len(periods):
        return Updates(rows, time_s[rows], note)
    if is_regular:
        note += f" The position changes about every {number(periods.mean(), 3)} s."
    evened = _evened(time_s[rows], changed[rows[1:] - 1], float(periods.mean()), interval)
    roughness = [_roughness(time, positions, rows) for time in (time_s[rows], evened)]
    return Updates(rows, evened if roughness[1] < roughness[0] else time_s[rows], note)


def _leaps(moves: Array) -> NDArray[np.bool_]:
    """Which moves are too large for a single step of an encoder."""
    sizes = np.abs(moves)
    return np.asarray(sizes > _LEAP_STEPS * sizes[sizes > 0].min(initial=np.inf))


def _has_a_period(lengths: NDArray[np.intp], usual: int, moves: Sequence[Array]) -> bool:
    """Whether each position is held for about the same number of rows, which is more than one."""
    slack = max(usual / 4, 1)
    if usual == 1 or (abs(lengths - usual) <= slack).mean() < _ALIKE:
        return False
    if np.any([_leaps(each) for each in moves], axis=0).mean() > _MANY:
        return True
    # So may the steps of an encoder that turns slowly. Those come sooner when it speeds up, though,
    # and noise takes them back and forth.
    reversals = max(float((each[1:] * each[:-1] < 0).mean()) for each in moves)
    return bool(lengths[1:-1].min() >= usual - slack) and reversals < _MANY


def _is_within_a_move(moves: Sequence[Array]) -> NDArray[np.bool_]:
    """For each position, whether some joint goes on from it in the same direction, with a leap."""
    onward = [(each[:-1] * each[1:] > 0) & _leaps(each)[1:] for each in moves]
    return np.pad(np.any(onward, axis=0), 1)


def _evened(time: Array, moves: NDArray[np.bool_], period: float, interval: float) -> Array:
    """The times if the source has a steady period, and the logger saw each update a little late."""
    steps = np.diff(time)
    is_update = moves & (np.abs(steps - period) <= 1.01 * interval)
    # Each unbroken series of updates gets the straight line that fits its stamps best.
    series = np.cumsum(np.append(0, ~is_update))
    count = np.bincount(series)

    def mean(values: Array) -> Array:
        return np.asarray((np.bincount(series, values) / count)[series], np.float64)

    place = np.arange(len(time), dtype=np.float64)
    place -= mean(place)
    middle = mean(time)
    evened = middle + place * mean(place * (time - middle)) / np.maximum(mean(place**2), 0.25)
    evened = np.clip(evened, time - interval, time + interval)
    return evened if (np.diff(evened) > 0).all() else time


def _roughness(time: Array, positions: Sequence[Array], rows: NDArray[np.intp]) -> float:
    """How much the slopes jump about. Wrong time stamps add to it."""
    slopes = (np.diff(each[rows]) / np.diff(time) for each in positions)
    return sum(float(np.abs(np.diff(slope)).sum()) for slope in slopes)
