"""Reads every column of a table without refusing anything, to describe it or to keep it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geargate.parsing.documents.numbers import is_percentage
from geargate.parsing.logs.log import MAX_LOG_VALUES, Contents, Log
from geargate.parsing.logs.table_blocks import table_blocks
from geargate.parsing.tables.cells import Row, is_lost, is_remark, is_value
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.row_validation import RowShape
from geargate.parsing.tables.source import Table
from geargate.parsing.tables.timestamps import Clock


def table_contents(log: Log, table: Table, layout: TableLayout) -> Contents:
    """All the columns. A column whose first cell is no number is taken for text."""
    reader, parts, count = _ColumnReader(log, table, layout), [], 0
    for part in reader.parts():
        if (count := count + sum(map(len, part))) > MAX_LOG_VALUES:
            break
        parts.append(part)
    arrays = [np.concatenate(column) for column in zip(*parts, strict=True)]
    origins = {index: clock.origin for index, clock in reader.clocks.items()}
    return Contents(arrays, origins, count <= MAX_LOG_VALUES, reader.regular)


class _ColumnReader:
    def __init__(self, log: Log, table: Table, layout: TableLayout) -> None:
        self._table, self._layout, self._shape = table, layout, RowShape(table, layout)
        firsts = [log.first_cell(index) for index in range(layout.width)]
        clocks = (Clock(first, table.numbers, split=False) for first in firsts)
        self.clocks = {i: c for i, c in enumerate(clocks) if c.written_out or c.whole}
        self._percent = {index for index, first in enumerate(firsts) if is_percentage(first)}
        self._labels = {
            index
            for index, first in enumerate(firsts)
            if first and not (is_value(first) or is_lost(first) or index in self._percent)
        }
        # A header may name more columns than the rows fill, as LabVIEW's Comment does.
        self._filled = [index for index, first in enumerate(firsts) if first]
        self.regular = True
        self._learn(layout.rows[:100])

    def parts(self) -> Iterator[list[NDArray[Any]]]:
        """Each block's columns."""
        text = [*self._labels, *self.clocks]
        for block in table_blocks(self._table, self._layout, self._filled, whole=None, text=text):
            gaps = len(self._filled) < min(self._shape.length, self._layout.width)
            spoilt = text and self._table.numbers.mark != "."  # the quick reader changes the marks
            quick = None if gaps or spoilt or self._percent else block.columns()
            yield self._from_columns(quick) if quick else self._from_rows(list(block.rows()))

    def _learn(self, rows: list[Row]) -> None:
        self._table.numbers.learn(cell for _, cells in rows for cell in cells[:200])
        if self._table.numbers.trust_point:
            self._table.numbers.mark = self._table.numbers.mark or "."

    def _from_columns(self, columns: list[NDArray[Any]]) -> list[NDArray[Any]]:
        part: list[NDArray[Any]] = [np.full(len(columns[0]), np.nan)] * self._layout.width
        for index, column in zip(self._filled, columns, strict=True):
            if column.dtype == object:
                part[index] = self._column(index, [cell.strip() for cell in column])
            else:
                part[index] = np.where(np.isnan(column), np.inf, column)
        return part

    def _from_rows(self, rows: list[Row]) -> list[NDArray[Any]]:
        self._learn(rows)
        width = self._layout.width
        data = [cells for _, cells in rows if not is_remark(cells)]
        table = [c + [""] * (width - len(c)) for c in data if not self._shape.fault(c)]
        self.regular &= len(table) == len(data)
        return [self._column(index, [cells[index] for cells in table]) for index in range(width)]

    def _column(self, index: int, cells: list[str]) -> NDArray[Any]:
        if index in self._labels:
            same: dict[str, str] = {}  # so that a name is held once, however many rows have it
            return np.array([same.setdefault(cell, cell) for cell in cells], object)
        clock = self.clocks.get(index)
        if clock and clock.written_out and (seconds := clock.all_at_once(cells)) is not None:
            return seconds
        percent = index in self._percent
        read = clock or (self._table.numbers.percent if percent else self._table.numbers)
        return np.array([_number(cell, read, percent=percent) for cell in cells], np.float64)


def _number(cell: str, read: Callable[[str], float], *, percent: bool) -> float:
    if not cell:
        return math.nan
    try:
        return read(cell) if is_percentage(cell) == percent else math.inf
    except ValueError:
        return math.inf
