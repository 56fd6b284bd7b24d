"""One sheet of a workbook, as rows of text or as columns of numbers."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from itertools import islice
from operator import itemgetter
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from geargate.parsing.documents.numbers import UNCALCULATED, Exact, Percentage
from geargate.parsing.tables.cells import Row, width_of
from geargate.parsing.workbooks.marks import Findings, Mark

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

Block = list[list[Any]]
"""Rows of stored values, from the sheet's first filled column on."""

_BLOCK_CELLS = 2**14
_MOST_HEAD_CELLS = 500_000
_IN_PLACE_OF = {Mark.UNCALCULATED: UNCALCULATED, Mark.ERROR: "#ERROR!"}


class Sheet:
    """The cells of a sheet, which are held in memory."""

    separator = None

    def __init__(self, cells: CalamineSheet, findings: Findings, head_rows: int) -> None:
        self.name, self._cells = cells.name, cells
        self._marks, self._labels = findings
        self._first_column = cells.start[1] if cells.start else 0
        self.head: list[Row] = []
        count = 0
        for row in islice(self.rows(1), head_rows):
            self.head.append(row)
            if (count := count + len(row[1])) > _MOST_HEAD_CELLS:
                break

    def rows(self, start: int) -> Iterator[Row]:
        """The rows that are not empty, from a row number on."""
        for block in self.blocks(start):
            yield from self.rows_in(*block)

    def labels(self, start: int) -> dict[int, list[str]]:
        """By column, the texts that formats show beside the numbers from a row number on."""
        found: dict[int, list[str]] = {}
        for (column, label), last_row in self._labels.items():
            if last_row + 1 >= start:
                found.setdefault(column, []).append(label)
        return found

    def blocks(self, start: int) -> Iterator[tuple[int, Block]]:
        """The rows from a row number on, in blocks, each with the number of its first row."""
        rows = islice(self._cells.iter_rows() if self._cells.start else (), start - 1, None)
        while block := list(islice(rows, 1 + _BLOCK_CELLS // max(self._cells.width, 1))):
            yield start, block
            start += len(block)
        # To calamine, last rows with nothing but errors or unworked formulas are empty.
        for row in sorted(row for row in self._marks if row + 1 >= start):
            yield row + 1, [[""] * self._cells.width]

    def rows_in(self, first_line: int, block: Block) -> Iterator[Row]:
        """The rows of one block that are not empty."""
        for line, values in enumerate(block, first_line):
            cells = [""] * self._first_column + list(map(_text, values))
            for column, mark in self._marks.get(line - 1, {}).items():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = _IN_PLACE_OF.get(mark) or Percentage(cells[column])
            if any(cells):
                yield line, cells[: width_of(cells)]

    def numbers_in(
        self, first_line: int, block: Block, wanted: Sequence[int]
    ) -> list[NDArray[np.float64]] | None:
        """The wanted columns of one block; None unless they hold nothing but plain numbers."""
        marked = (self._marks.get(first_line - 1 + at, {}) for at in range(len(block)))
        if self._marks and any(marks.keys() & wanted for marks in marked):
            return None
        columns = []
        for index in wanted:
            if not 0 <= index - self._first_column < self._cells.width:
                return None
            values = list(map(itemgetter(index - self._first_column), block))
            if not set(map(type, values)) <= {float, int}:
                return None
            columns.append(np.array(values, np.float64))
        # A remark may have numbers beside it, and is no sample all the same.
        first = map(itemgetter(0), block) if self._first_column not in wanted else ()
        return None if any(str(value).startswith("#") for value in first) else columns


def _text(value: Any) -> str:
    if type(value) is float:
        return Exact(int(value) if value.is_integer() and abs(value) < 1e19 else value)
    if type(value) is int:
        return Exact(value)
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    if type(value) is datetime.date:  # as calamine gives a time stamp at midnight
        return f"{value} 00:00:00"
    return str(value).strip()
