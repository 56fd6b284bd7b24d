"""One sheet of an xlsx workbook, read row by row."""

from __future__ import annotations

import datetime
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import chain, islice
from typing import Any, BinaryIO

import openpyxl

from geargate.common.wording import listing, quoted
from geargate.errors import InputError, Problem
from geargate.parsing.documents.numbers import UNCALCULATED, Exact
from geargate.parsing.documents.text import size_text
from geargate.parsing.tables.cells import (
    HEAD_ROWS,
    Recogniser,
    Row,
    hits,
    is_value,
    name_key,
    width_of,
)
from geargate.parsing.tables.settings import TableSettings

MAX_UNPACKED_BYTES = 512 * 2**20
MAX_PIECE_BYTES = 16 * 2**20
"""The most that is unpacked at once: a row, or a part such as the shared text."""
MAX_PACKING_RATIO = 100
MAX_SHEET_ROWS = 2**20
MAX_SHEET_CELLS = 20_000_000
"""With the empty ones before the last cell of each row."""

_NEVER_READ = ("xl/media/", "xl/embeddings/", "xl/pivotCache/", "xl/calcChain", "xl/externalLinks/")
_MOST_HEAD_CELLS = 500_000


class Sheet:
    """The sheet that the settings name, or the only one that holds a table."""

    separator = None

    def __init__(
        self, stream: BinaryIO, file: str, settings: TableSettings, recognise: Recogniser
    ) -> None:
        self.file = file
        self._stream = stream
        self._wanted = HEAD_ROWS + max(settings.header_row or 0, settings.data_row or 0)
        with self._reading():
            with zipfile.ZipFile(stream) as archive:
                self._check_sizes(archive)
                # Programs that write formulas without working them out set this, and save zeros.
                self._zeros_are_stale = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
            sheets = self._load(values=False).worksheets
        if not sheets:
            raise self._refusal("has no sheet of cells. Export the table again.")
        if settings.sheet is None:
            sheet = sheets[0] if len(sheets) == 1 else self._only_table(sheets, recognise)
        else:
            sheet = self._named(sheets, settings.sheet)
        self._rest = self._rows_of(sheet)
        self.head = self._head(self._rest, self._wanted)

    def rows(self, start: int) -> Iterator[Row]:
        """The rows that are not empty, from a row number on. They can be gone through once."""
        return (row for row in chain(self.head, self._rest) if row[0] >= start)

    def _refusal(self, message: str) -> InputError:
        return InputError(Problem("", message, self.file))

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # of styles and extensions, which do not matter
                yield
        except InputError:
            raise
        except Exception as error:  # openpyxl lets any error of a damaged part through
            raise self._refusal(
                f"is damaged, or is not an xlsx workbook ({quoted(error, 100)}). "
                "Save it again as xlsx or CSV."
            ) from None

    def _load(self, *, values: bool) -> Any:
        return openpyxl.load_workbook(
            self._stream, read_only=True, data_only=values, keep_links=False
        )

    @cached_property
    def _results(self) -> Any:
        return self._load(values=True)

    def _check_sizes(self, archive: zipfile.ZipFile) -> None:
        def over(limit: str) -> InputError:
            return self._refusal(f"unpacks to more than the limit of {limit}. Save it as CSV.")

        parts = archive.infolist()
        if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            raise over(size_text(MAX_UNPACKED_BYTES))
        for part in parts:
            if part.file_size > max(2**20, MAX_PACKING_RATIO * part.compress_size):
                raise over(f"{MAX_PACKING_RATIO} times its size")
            is_read = not part.filename.startswith(_NEVER_READ)
            if is_read and part.file_size > MAX_PIECE_BYTES and not _comes_in_rows(archive, part):
                raise over(f"{size_text(MAX_PIECE_BYTES)} for one row, its text or its styles")

    def _named(self, sheets: list[Any], wanted: str | int) -> Any:
        if isinstance(wanted, int) and wanted <= len(sheets):
            placed = sheets[wanted - 1]
            if any(sheet.title == str(wanted) and sheet is not placed for sheet in sheets):
                raise self._refusal(
                    f"has a sheet named {wanted}, and another in that place. "
                    "Set sheet to a name in quotes."
                )
            return placed
        for same in (str, name_key):
            found = [sheet for sheet in sheets if same(sheet.title) == same(str(wanted))]
            if len(found) == 1:
                return found[0]
        raise self._refusal(f"has no sheet {quoted(wanted)}. Set sheet to {_titles(sheets)}.")

    def _only_table(self, sheets: list[Any], recognise: Recogniser) -> Any:
        named, numeric = [], []
        for sheet in sheets:
            head = [cells for _, cells in self._head(self._rows_of(sheet), 100)]
            if any(hits(cells, None, recognise) > 1 for cells in head):
                named.append(sheet)
            if any(sum(map(is_value, cells)) > 1 for cells in head):
                numeric.append(sheet)
        tables = [sheet for sheet in named if sheet in numeric] or named or numeric or sheets
        if len(tables) > 1:
            raise self._refusal(
                f"has several sheets that may be meant. Set sheet to {_titles(tables)}."
            )
        return tables[0]

    @staticmethod
    def _head(rows: Iterator[Row], most: int) -> list[Row]:
        head, cells = [], 0
        for row in islice(rows, most):
            head.append(row)
            if (cells := cells + len(row[1])) > _MOST_HEAD_CELLS:
                break
        return head

    def _rows_of(self, sheet: Any) -> Iterator[Row]:
        rows = self._unguarded_rows(sheet)
        while True:
            with self._reading():
                batch = list(islice(rows, 100))
            if not batch:
                return
            yield from batch

    def _unguarded_rows(self, sheet: Any) -> Iterator[Row]:
        sheet.reset_dimensions()  # a wrong stated size would cut rows off
        results, count = None, 0
        for line, row in enumerate(sheet.iter_rows(), 1):
            if line > MAX_SHEET_ROWS:
                raise self._refusal(f"has more than the limit of {MAX_SHEET_ROWS:,} rows a sheet.")
            if (count := count + len(row)) > MAX_SHEET_CELLS:
                raise self._refusal(
                    f"has more than the limit of {MAX_SHEET_CELLS:,} cells a sheet. Save it as CSV."
                )
            # Only a second reader gives the formulas' results, and it cannot tell that one is lost.
            if results is None and any(cell.data_type == "f" for cell in row):
                twin = self._results[sheet.title]
                twin.reset_dimensions()
                results = twin.iter_rows(min_row=line)
            cells = [
                self._result(saved) if cell.data_type == "f" else _text(cell.value)
                for cell, saved in zip(row, next(results) if results else row, strict=True)
            ]
            if any(cells):
                yield line, cells[: width_of(cells)]

    def _result(self, cell: Any) -> str:
        lost = cell.value is None and cell.data_type != "str"
        stale = self._zeros_are_stale and cell.value == 0
        return UNCALCULATED if lost or stale else _text(cell.value)


def _comes_in_rows(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bool:
    if not part.filename.startswith("xl/worksheets/"):
        return False
    size = MAX_PIECE_BYTES // 2
    with archive.open(part) as stream:
        pieces = iter(lambda: stream.read(size), b"")
        return all(b"row>" in piece or len(piece) < size for piece in pieces)


def _titles(sheets: list[Any]) -> str:
    return listing((quoted(sheet.title) for sheet in sheets[:30]), "or")


def _text(value: Any) -> str:
    if type(value) in (int, float):
        return Exact(value)
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    return "" if value is None else str(value).strip()
