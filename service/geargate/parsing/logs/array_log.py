"""A binary log, whose columns a library has loaded into memory."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from geargate.errors import InputError, Problem
from geargate.parsing.file_formats import Format
from geargate.parsing.logs.array_samples import array_samples, label_text
from geargate.parsing.logs.log import Contents, Log, Part, Samples, Timing, Wanted
from geargate.parsing.tables.cells import HEAD_ROWS, Row
from geargate.parsing.tables.columns import Columns
from geargate.parsing.tables.delimited import MAX_COLUMNS, Progress

_MOST_HEAD_CELLS = 50_000
_MOST_LABELS = 1_000


class LoadedColumn(NamedTuple):
    """One column of a binary log."""

    name: str
    values: NDArray[Any]
    """Numbers, with NaN for a missing one; or objects, for text."""
    unit: str = ""
    interval_s: float | None = None
    start_s: float = 0.0
    clock: str = ""
    """The name of the column that holds its time stamps, if the format says."""


def signals_in(name: str, array: NDArray[Any], unit: str = "") -> Iterator[LoadedColumn]:
    """The columns of an array: itself, each of its fields, or each column of a matrix.

    The samples run along a matrix's longer side, and its columns are named as in ``tau[0]``.
    Single values, and arrays that hold neither real numbers, times nor text, give none.
    """
    array = np.squeeze(array)
    if array.dtype.names:
        for field in array.dtype.names:
            yield from signals_in(f"{name}.{field}" if name else field, array[field])
    elif array.ndim == 2:
        columns = array.T if array.shape[0] >= array.shape[1] else array
        for number, column in enumerate(columns[: MAX_COLUMNS + 1]):
            yield from signals_in(f"{name}[{number}]", column, unit)
    elif array.ndim != 1 or not len(array):
        return
    elif array.dtype.kind in "Mm":
        counted = array.astype(f"{array.dtype.kind}8[ns]").view(np.int64)
        lost = np.isnat(array)
        yield LoadedColumn(name, np.where(lost, np.nan, counted) if lost.any() else counted, "ns")
    elif array.dtype.kind in "fiub":
        yield LoadedColumn(name, array.astype(np.uint8) if array.dtype == bool else array, unit)
    elif array.dtype.kind in "USO":
        cells = (c.decode(errors="replace") if isinstance(c, bytes) else c for c in array.tolist())
        yield LoadedColumn(name, np.array([c if isinstance(c, str) else "" for c in cells], object))


class ArrayLog(Log):
    """Signals that may differ in length. Raises InputError if there is none."""

    is_in_memory = True

    def __init__(
        self, file: str, kind: Format, signals: Iterable[LoadedColumn], part: Part
    ) -> None:
        self.file, self.format, self.part, self._signals = file, kind, part, list(signals)
        if not self._signals:
            raise InputError(Problem("", "holds no samples. Save the log again.", file))
        if len(self._signals) > MAX_COLUMNS:
            message = f"has more than the limit of {MAX_COLUMNS:,} columns. Save fewer signals."
            raise InputError(Problem("", message, file))
        names, units = [s.name for s in self._signals], [s.unit for s in self._signals]
        self.columns = Columns(names, units, len(names), file)

    @cached_property
    def head(self) -> list[Row]:  # type: ignore[override]
        """The first rows of samples, as text."""
        most = max(min(HEAD_ROWS, _MOST_HEAD_CELLS // len(self._signals)), 20)
        columns = [
            ["" if cell == "nan" else cell for cell in map(label_text, s.values[:most].tolist())]
            for s in self._signals
        ]
        length = max(map(len, columns))
        rows = zip(*(cells + [""] * (length - len(cells)) for cells in columns), strict=True)
        return list(enumerate(map(list, rows), 1))

    def read(self, wanted: Wanted, progress: Progress | None = None) -> Samples:
        """Take some columns."""
        return array_samples(self, self.contents(), wanted)

    def contents(self) -> Contents:
        """All the columns."""
        return Contents([signal.values for signal in self._signals], {})

    def timing(self, index: int) -> Timing:
        """The signal's own clock or interval, and its length."""
        signal = self._signals[index]
        clock = self.columns.names.index(signal.clock) if signal.clock else None
        return Timing(clock, signal.interval_s, signal.start_s, len(signal.values))

    def labels(self, index: int) -> list[str]:
        """The different names in a whole column."""
        found = list(dict.fromkeys(self._signals[index].values.tolist()))[:_MOST_LABELS]
        return [name for name in map(label_text, found) if name not in ("", "nan")]
