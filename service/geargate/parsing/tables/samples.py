"""Reads columns of samples into arrays.

Each block of text is first offered to NumPy's reader. Whatever that cannot take, or takes with any
doubt, is read again row by row: that way alone decides what is refused, and knows the line.
"""

from __future__ import annotations

import io
import math
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.common.wording import quoted
from geargate.parsing.tables.blocks import BlockParser
from geargate.parsing.tables.cells import Row, is_lost, is_remark, is_value
from geargate.parsing.tables.columns import Columns
from geargate.parsing.tables.delimited import DelimitedText
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.joints import JointFilter
from geargate.parsing.tables.row_validation import RowShape
from geargate.parsing.tables.source import Table
from geargate.parsing.tables.timestamps import Clock

Array = NDArray[np.float64]

_SHEET_ROWS = 500  # at a time


class Wanted(NamedTuple):
    """The columns to read, counted from 0."""

    time: int | None
    nanoseconds: int | None
    """A second column that belongs to the time, as in ROS's sec and nanosec."""
    values: list[int]
    joints: JointFilter | None


class SampleReader:
    """Reads the wanted columns of one table."""

    def __init__(self, table: Table, layout: TableLayout, columns: Columns, wanted: Wanted) -> None:
        self._table, self._layout, self._columns, self._wanted = table, layout, columns, wanted
        self._shape = RowShape(table, layout)
        timing = [index for index in (wanted.time, wanted.nanoseconds) if index is not None]
        self._indices = timing + wanted.values
        self._last_time = -math.inf
        self._ended: Row | None = None
        """The first row without any sample, which only more such rows may follow."""
        first = layout.rows[0][1]
        stamp = first[timing[0]] if timing and timing[0] < len(first) else ""
        self.clock = Clock(stamp, table.numbers, split=len(timing) == 2)
        self._learn(layout.rows[:100])
        usual = (cells for _, cells in layout.rows[:50] if len(cells) == self._shape.length)
        self._regular = not self.clock.written_out and not self._shape.fault(next(usual))

    def read(self, progress: Callable[[int, int], None] | None) -> list[Array]:
        """The times since the clock's origin, if they are wanted, and each column of values."""
        stream = self._table.stream
        position, size = stream.tell(), stream.seek(0, io.SEEK_END)
        stream.seek(position)
        parts, count, done = [], 0, 0
        for part in self._parts():
            parts.append(part)
            count += len(part[0])
            if count > MAX_TRACE_SAMPLES:
                raise self._table.refusal(
                    0,
                    f"has more than the limit of {MAX_TRACE_SAMPLES:,} samples. "
                    "Cut it to one cycle of the motion.",
                )
            if progress and done < (position := stream.tell()) < size:
                progress(done := position, size)
        if self._wanted.joints and (damaged := self._wanted.joints.damaged()):
            raise self._table.refusal(*damaged)
        if progress and done:
            progress(size, size)
        arrays = [np.concatenate(column) for column in zip(*parts, strict=True)]
        # Adding zero turns -0 into 0, so that a digest does not depend on how a block was read.
        return [np.add(array, 0.0, out=array) for array in arrays]

    def _parts(self) -> Iterator[list[Array]]:
        source, start = self._table.source, self._layout.rows[0][0]
        if isinstance(source, DelimitedText):
            whole = self._wanted.time if self.clock.whole else None
            parser = BlockParser(
                source.separator, self._table.numbers, self._shape, self._indices, whole
            )
            for line, text in source.blocks(start):
                quick = self._at_once(text, parser)
                yield quick or self._row_by_row(list(source.rows_in(line, text)))
        else:
            rows = source.rows(start)
            while batch := list(islice(rows, _SHEET_ROWS)):
                yield self._row_by_row(batch)

    def _learn(self, rows: Iterable[Row]) -> None:
        self._table.numbers.learn(
            cells[index] for _, cells in rows for index in self._indices if index < len(cells)
        )

    def _at_once(self, text: str, parser: BlockParser) -> list[Array] | None:
        if not self._regular or self._ended:
            return None
        columns = parser.columns(text, self._wanted.joints)
        if columns is None:
            return None
        if self._wanted.time is not None and self.clock.origin:
            if columns[0].size and columns[0].min() < 0:
                return None
            columns[0] = columns[0] - self.clock.origin
        if self._wanted.nanoseconds is not None:
            columns[:2] = [columns[0] + columns[1] / 1e9]
        columns = [np.ascontiguousarray(column, np.float64) for column in columns]
        if not all(np.isfinite(column).all() for column in columns):
            return None
        if self._wanted.time is not None and (time := columns[0]).size:
            if time[0] < self._last_time or (time[1:] < time[:-1]).any():
                return None
            self._last_time = float(time[-1])
        if self._table.numbers.trust_point and "." in text:
            self._table.numbers.mark = self._table.numbers.mark or "."
        return columns

    def _row_by_row(self, rows: list[Row]) -> list[Array]:
        self._learn(rows)
        samples = [sample for row in rows if (sample := self._sample(row))]
        numbers = self._table.numbers
        if numbers.trust_point and not numbers.mark:
            cells = (cell for _, row in rows for cell in row)
            numbers.mark = "." if any("." in cell and is_value(cell) for cell in cells) else None
        width = len(self._indices) - (self._wanted.nanoseconds is not None)
        return list(np.array(samples, np.float64).reshape(-1, width).T)

    def _sample(self, row: Row) -> list[float] | None:
        line, cells = row
        if is_remark(cells):
            return None
        taken = [cells[index] if index < len(cells) else "" for index in self._indices]
        if self._is_after_the_end(cells, taken):
            self._ended = self._ended or row
            return None
        if self._ended:
            message = "has no sample, but samples follow it. Complete or remove the row."
            raise self._table.refusal(self._ended[0], message)
        self._shape.check(line, cells)
        if joints := self._wanted.joints:
            name = cells[joints.column] if joints.column < len(cells) else ""
            try:
                if not joints.keeps(name, line):
                    return None
            except ValueError as error:
                raise self._table.refusal(line, str(error)) from None
        sample = []
        for index, cell in zip(self._indices, taken, strict=True):
            try:
                sample.append(
                    (self.clock if index == self._wanted.time else self._table.numbers)(cell)
                )
            except ValueError as error:
                message = f"in {self._columns.title(index)}, {error}"
                raise self._table.refusal(line, message + self._layout.hint(row)) from None
        if self._wanted.nanoseconds is not None:
            sample[:2] = [sample[0] + sample[1] / 1e9]
        if self._wanted.time is not None:
            if sample[0] < self._last_time:
                raise self._table.refusal(
                    line,
                    f"time runs backwards, to {quoted(taken[0])}. "
                    "Sort the rows, or split the log where its clock restarts.",
                )
            self._last_time = sample[0]
        return sample

    def _is_after_the_end(self, cells: list[str], taken: list[str]) -> bool:
        """Whether a row is a closing note, or holds only channels that run on for longer."""
        if all(taken) and len(taken) > 1:
            return False
        filled = [cell for cell in cells if cell]
        note = len(filled) == 1 and filled[0][0].isalpha() and not is_lost(filled[0])
        return (note and self._shape.width > 1) or (self._layout.ragged and not any(taken))
