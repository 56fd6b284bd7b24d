"""Tells the rows that other signals leave empty from the rows in which a sample was lost.

A log that merges several topics has a row for each message, with only that topic's cells filled.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from geargate.parsing.logs.log import Wanted
from geargate.parsing.tables.cells import HEAD_ROWS, Row, is_value


def _filled(head: Sequence[Row], index: int) -> list[bool]:
    return [index < len(cells) and cells[index] != "" for _, cells in head]


def _are_routine(gaps: Sequence[bool]) -> bool:
    """Whether gaps are so many, and so spread out, that they are no accident."""
    return 4 * sum(gaps) >= len(gaps) and sum(gap for gap, _ in groupby(gaps)) >= 3


def logged_apart(head: Sequence[Row], first: int, second: int) -> bool:
    """Whether two columns have their samples in different rows, and must be read one by one."""
    pairs = list(zip(_filled(head, first), _filled(head, second), strict=True))
    if (True, True) not in pairs:
        each_is_seen = (True, False) in pairs and (False, True) in pairs
        return each_is_seen or len(head) > HEAD_ROWS // 2
    return _are_routine([one != other for one, other in pairs if one or other])


class EmptyRows:
    """Judges the rows in which all the wanted values are empty, by the log's first rows."""

    def __init__(self, head: Sequence[Row], width: int, wanted: Wanted) -> None:
        ours = [c for _, c in head if any(any(c[i : i + 1]) for i in wanted.values)]
        gaps = [not any(any(c[i : i + 1]) for i in wanted.values) for _, c in head]
        self.are_routine = not ours or _are_routine(gaps)
        """Whether such rows are so usual that all of them are skipped."""
        ours = ours[:50]
        others = sorted(set(range(width)) - {*wanted.timing, *wanted.values})
        counts = {index: sum(any(cells[index : index + 1]) for cells in ours) for index in others}
        self.foreign = [index for index in others if 2 * counts[index] < len(ours)]
        """The columns that are mostly empty beside the wanted ones."""
        self.companions = [index for index in others if counts[index] == len(ours)]
        """The columns that are always filled beside the wanted ones."""

    def is_of_other_signals(self, cells: Sequence[str]) -> bool:
        """Whether a row without the wanted values is another signal's, and no lost sample."""
        return self.are_routine or (
            any(is_value(cells[index]) for index in self.foreign if index < len(cells))
            and not any(cells[index] for index in self.companions if index < len(cells))
        )
