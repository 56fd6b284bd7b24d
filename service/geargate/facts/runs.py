"""How long a repeating cycle runs without a rest, and how long it turns at a very low speed."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from math import inf
from typing import NamedTuple

from geargate.facts.method_files import THRESHOLDS

_ROUNDING = 1 - 1e-9


def _is_enough(rest: float, running: float) -> bool:
    return 100 * rest >= THRESHOLDS.least_rest_pct * (running + rest) * _ROUNDING


def longest_run(parts: Sequence[tuple[float, float]]) -> float:
    """The longest time of running between rests, in s.

    A run ends only once its rests add up to the least share of its time, so a brief stop does not
    end a long one. A cycle that rests for less than that share runs for ever.

    Args:
        parts: The cycle in order, as pairs of a time of running and the rest that follows it.

    >>> longest_run([(400, 1), (300, 100)]), longest_run([(400, 50), (300, 100)])
    (700.0, 400.0)
    >>> longest_run([(86_400, 0.1)])
    inf
    """
    runs, rests = zip(*parts, strict=True)
    if not _is_enough(sum(rests), sum(runs)):
        return inf
    longest = running = resting = 0.0
    for run, rest in chain(parts, parts):  # twice, as a run may go on into the next cycle
        running, resting = running + run, resting + rest
        longest = max(longest, running)
        if rest and _is_enough(resting, running):
            running = resting = 0.0
    return longest


class SlowStretch(NamedTuple):
    """A time at a very low speed, with no faster movement to spread the bearing's grease."""

    time_s: float
    speed_rpm: float
    """The average speed while it moves."""


def slowest_stretch(
    parts: Sequence[tuple[float, float]], *, ever_faster: bool
) -> SlowStretch | None:
    """The longest stretch at a very low speed, or None if there is none.

    Args:
        parts: For each stretch between faster movements, in order: its time in motion, and the sum
            of speed times time. The last one goes on into the first, in the next cycle.
        ever_faster: False if the cycle has no faster movement, so that its stretch never ends.

    >>> slowest_stretch([(100, 1), (150, 1), (100, 1)], ever_faster=True)
    SlowStretch(time_s=200, speed_rpm=0.01)
    """
    if len(parts) > 1:
        (first_time, first_travel), *middle, (last_time, last_travel) = parts
        parts = [(first_time + last_time, first_travel + last_travel), *middle]
    time, travel = max(parts, default=(0, 0))
    return SlowStretch(time if ever_faster else inf, travel / time) if time else None
