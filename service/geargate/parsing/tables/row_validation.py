"""Notices a row whose cells have slipped into the wrong columns."""

from __future__ import annotations

import re
from collections import Counter

from geargate.parsing.tables.cells import is_value, width_of
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.source import Table

_GROUPED = re.compile(r"(^|,)-?[1-9]\d{0,2},\d{3}(\.\d+)?,")


class RowShape:
    """What the rows of a table should look like, from its header and its first rows."""

    def __init__(self, table: Table, layout: TableLayout) -> None:
        self._table, self._separator = table, table.source.separator
        self.width = layout.width
        first = [cells for _, cells in layout.rows[:50]]
        self.length = Counter(map(len, first)).most_common(1)[0][0]
        """How many cells a row usually has, with any empty ones at its end."""
        ends = Counter(width_of(["x" * is_value(cell) for cell in cells]) for cells in first)
        self._numeric = ends.most_common(1)[0][0]
        self._ragged = layout.ragged
        self._named = len(layout.names) or self.length
        # Rows that all seem to end in a spare comma may instead all hold a number such as 1,400.
        self._cut = (
            self._separator == ","
            and not table.settings.separator
            and self.length > self._named
            and all(_GROUPED.search(",".join(row)) for row in first if len(row) == self.length)
        )

    def fault(self, cells: list[str]) -> str:
        """Why the cells cannot be trusted to be in their columns; empty if they can."""
        count = len(cells)
        if self._separator is None:
            return ""
        if self._separator == " " and count != self.width:
            return (
                f"has {count} cells where {self.width} are expected. Spaces cannot mark an empty "
                "cell or be part of one, so complete the row, or save the table as CSV."
            )
        beyond = min(self._numeric, self.width) if count > self.length else self.width
        if count > beyond and any(map(is_value, cells[beyond:])):
            cause = (
                "A comma in a number or a name" if self._separator == "," else "A stray separator"
            )
            return (
                f"has a number beyond the table's {beyond} columns. {cause} moves the cells along. "
                "Remove it, name every column in the header, or set separator."
            )
        spilt = any(cells[self.width :]) and not cells[self.width].startswith("#")
        if count > self._named and (spilt or self._cut):
            return (
                f"has {count} cells where {self._named} are expected. A separator in a number or "
                "a name moves the cells along. Remove it, name every column, or set separator."
            )
        if count < self._numeric and not self._ragged:
            return (
                f"has {count} cells where {self._numeric} are expected. Complete or remove the row."
            )
        return ""

    def check(self, line: int, cells: list[str]) -> None:
        """Raise InputError for a row that has a fault."""
        if fault := self.fault(cells):
            raise self._table.refusal(line, fault)
