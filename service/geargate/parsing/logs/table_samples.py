"""Reads columns of samples from a table into arrays.

Each block of rows is first offered to a quick reader. Whatever that cannot take, or takes with any
doubt, is read again row by row: that way alone decides what is refused, and knows the line.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.common.wording import quoted
from geargate.parsing.documents.numbers import is_percentage
from geargate.parsing.logs.empty_rows import EmptyRows
from geargate.parsing.logs.joint_rows import JointPicker
from geargate.parsing.logs.log import Array, Log, Samples, Wanted, too_many_samples
from geargate.parsing.logs.sample_count import has_too_many_samples
from geargate.parsing.logs.table_blocks import table_blocks
from geargate.parsing.tables.cells import Row, is_lost, is_remark, is_value
from geargate.parsing.tables.delimited import Progress
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.row_validation import RowShape
from geargate.parsing.tables.source import Table
from geargate.parsing.tables.timestamps import Clock


class SampleReader:
    """Reads the wanted columns of one table, once."""

    def __init__(self, log: Log, table: Table, layout: TableLayout, wanted: Wanted) -> None:
        self._log, self._table, self._layout, self._wanted = log, table, layout, wanted
        self._shape = RowShape(table, layout)
        self._indices = [*wanted.timing, *wanted.values]
        self._joints = JointPicker(log, wanted.joint) if wanted.joint else None
        self._last_time, self._skipped = -math.inf, 0
        self._ended: Row | None = None
        """The first row without any sample, which only more such rows may follow."""
        stamp = "" if wanted.time is None else log.first_cell(wanted.time)
        self._clock = Clock(stamp, table.numbers, split=wanted.nanoseconds is not None)
        self._in_percent = {i for i in wanted.percent if is_percentage(log.first_cell(i))}
        self._learn(layout.rows[:100])

    def read(self, progress: Progress | None) -> Samples:
        """Read the table to its end. Raises InputError."""
        parts, count = [], 0
        for part in self._parts(progress):
            parts.append(part)
            if (count := count + len(part[0])) > MAX_TRACE_SAMPLES:
                raise too_many_samples(self._table.file)
        if self._joints:
            self._joints.finish(count)
        arrays = [np.concatenate(column) for column in zip(*parts, strict=True)]
        # Adding zero turns -0 into 0, so that a digest does not depend on how a block was read.
        arrays = [np.add(array, 0.0, out=array) for array in arrays]
        time = None if self._wanted.time is None else arrays.pop(0)
        return Samples(self._clock.origin, time, arrays, self._skipped)

    def _parts(self, progress: Progress | None) -> Iterator[list[Array]]:
        time, counted = self._wanted.time, False
        blocks = table_blocks(
            self._table,
            self._layout,
            self._indices,
            whole=time if self._clock.whole else None,
            text=[time] if time is not None and self._clock.written_out else [],
            joints=self._joints.filter if self._joints else None,
            progress=progress,
        )
        for block in blocks:
            quick = None if self._ended or self._in_percent else self._at_once(block.columns())
            if quick is None and not counted:  # row by row, the limit would be long in coming
                if has_too_many_samples(self._table, self._layout, self._wanted):
                    raise too_many_samples(self._table.file)
                counted = True
            yield quick or self._row_by_row(list(block.rows()))

    def _learn(self, rows: Iterable[Row]) -> None:
        self._table.numbers.learn(
            cells[index].removesuffix("%").strip() if index in self._in_percent else cells[index]
            for _, cells in rows
            for index in self._indices
            if index < len(cells)
        )

    def _at_once(self, columns: list[NDArray[Any]] | None) -> list[Array] | None:
        if columns is None:
            return None
        if self._clock.written_out and columns[0].size:
            if (seconds := self._clock.all_at_once(columns[0].tolist())) is None:
                return None
            columns[0] = seconds
        elif self._clock.origin:
            if columns[0].size and columns[0].min() < 0:
                return None
            columns[0] = columns[0] - self._clock.origin
        if self._wanted.nanoseconds is not None:
            columns[:2] = [columns[0] + columns[1] / 1e9]
        columns = [np.ascontiguousarray(column, np.float64) for column in columns]
        if not all(np.isfinite(column).all() for column in columns):
            return None
        if self._wanted.time is not None and (time := columns[0]).size:
            if time[0] < self._last_time or (time[1:] < time[:-1]).any():
                return None
            self._last_time = float(time[-1])
        return columns

    def _row_by_row(self, rows: list[Row]) -> list[Array]:
        self._learn(rows)
        samples = []
        for row in rows:
            try:
                if cells := self._wanted_cells(row):
                    samples.append(self._sample(row, cells))
            except ValueError as error:
                raise self._table.refusal(row[0], str(error)) from None
        numbers = self._table.numbers
        if numbers.trust_point and not numbers.mark:
            every = (cell for _, row in rows for cell in row)
            numbers.mark = "." if any("." in cell and is_value(cell) for cell in every) else None
        width = len(self._indices) - (self._wanted.nanoseconds is not None)
        return list(np.array(samples, np.float64).reshape(-1, width).T)

    def _wanted_cells(self, row: Row) -> list[str] | None:
        """None for a row that rightly has no sample. Raises ValueError with the cure."""
        line, written = row
        if is_remark(written):
            return None
        cells = self._joints.arranged(written) if self._joints else written
        if cells is None:
            return None
        taken = [cells[index] if index < len(cells) else "" for index in self._indices]
        if self._is_after_the_end(cells, taken):
            self._ended = self._ended or row
            return None
        if self._ended:
            message = "has no sample, but samples follow it. Complete or remove the row."
            raise self._table.refusal(self._ended[0], message)
        self._shape.check(line, cells)
        if self._joints:
            name = "".join(cells[self._joints.filter.column :][:1])
            return taken if self._joints.filter.keeps(name, line) else None
        empty = bool(self._wanted.values) and not any(taken[len(self._wanted.timing) :])
        if empty and self._empty_rows.is_of_other_signals(cells):
            self._skipped += 1
            return None
        return taken

    @cached_property
    def _empty_rows(self) -> EmptyRows:
        return EmptyRows(self._log.head, self._layout.width, self._wanted)

    def _sample(self, row: Row, cells: list[str]) -> list[float]:
        sample = []
        for index, cell in zip(self._indices, cells, strict=True):
            try:
                sample.append(self._number(index, cell))
            except ValueError as error:
                title = self._log.columns.title(index)
                raise ValueError(f"in {title}, {error}{self._layout.hint(row)}") from None
        if self._wanted.nanoseconds is not None:
            sample[:2] = [sample[0] + sample[1] / 1e9]
        if self._wanted.time is not None:
            if sample[0] < self._last_time:
                raise ValueError(
                    f"time runs backwards, to {quoted(cells[0])}. "
                    "Sort the rows, or split the log where its clock restarts."
                )
            self._last_time = sample[0]
        return sample

    def _number(self, index: int, cell: str) -> float:
        if cell and is_percentage(cell) != (index in self._in_percent):
            raise ValueError(
                "a cell that is shown as a percentage may be stored as a hundredth of what it "
                "shows. Format the whole column alike, and read percentages with the unit %."
            )
        if index in self._in_percent:
            return self._table.numbers.percent(cell)
        return (self._clock if index == self._wanted.time else self._table.numbers)(cell)

    def _is_after_the_end(self, cells: list[str], taken: list[str]) -> bool:
        """Whether a row is a closing note, or holds only channels that run on for longer."""
        if all(taken) and len(taken) > 1:
            return False
        filled = [cell for cell in cells if cell]
        note = len(filled) == 1 and filled[0][0].isalpha() and not is_lost(filled[0])
        return (note and self._shape.width > 1) or (self._layout.ragged and not any(taken))
