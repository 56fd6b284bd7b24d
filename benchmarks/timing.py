"""Measuring things side by side."""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

T = TypeVar("T")


class Row(NamedTuple):
    """A line of the results."""

    what: str
    ours: str
    against: str
    result: str
    target: str
    met: bool | None


def medians(items: Sequence[T], *ways: Callable[[T], object], turn: int = 1) -> list[float]:
    """The median seconds of each way. They take turns of some items, so that drift hits all."""
    seconds: list[list[float]] = [[] for _ in ways]
    for at in range(0, len(items), turn):
        for way, taken in zip(ways, seconds, strict=True):
            for item in items[at : at + turn]:
                start = time.perf_counter()
                way(item)
                taken.append(time.perf_counter() - start)
    return list(map(statistics.median, seconds))


def duration(seconds: float) -> str:
    """Three digits, in the unit that suits."""
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{seconds * scale:.3g} {unit}"


def at_most(what: str, ours: float, baseline: str, theirs: float, target: float) -> Row:
    """We may take this many times as long as a baseline."""
    ratio = ours / theirs
    against = f"{baseline}: {duration(theirs)}"
    return Row(what, duration(ours), against, f"{ratio:.2f}×", f"≤ {target:g}×", ratio <= target)


def faster(what: str, ours: float, baseline: str, theirs: float, target: float | None) -> Row:
    """We must be this many times as fast as a baseline."""
    ratio, against = theirs / ours, f"{baseline}: {duration(theirs)}"
    goal, met = (f"≥ {target:g}×", ratio >= target) if target else ("none", None)
    return Row(what, duration(ours), against, f"{ratio:.2f}× as fast", goal, met)
