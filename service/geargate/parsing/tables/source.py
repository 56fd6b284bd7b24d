"""Loads the head of a table, whether it is delimited text or a workbook's sheet."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from geargate.errors import InputError, Problem
from geargate.parsing.documents.numbers import NumberReader
from geargate.parsing.errors import EmptyTableError, SettingError
from geargate.parsing.file_formats import WORKBOOKS, Format, format_of
from geargate.parsing.tables.cells import Recogniser, Row
from geargate.parsing.tables.delimited import DelimitedText
from geargate.parsing.tables.settings import TableSettings

MAX_TABLE_BYTES = 16 * 2**20
"""For a table that is not a log."""


class Source(Protocol):
    """Where the rows come from."""

    head: list[Row]

    @property
    def separator(self) -> str | None:
        """None for a workbook."""

    def rows(self, start: int) -> Iterator[Row]:
        """The rows that are not empty, from a line on."""

    def labels(self, start: int) -> dict[int, list[str]]:
        """By column, the texts that formats show beside the numbers from a line on."""


@dataclass(frozen=True, slots=True)
class Table:
    """A table whose first rows have been read."""

    file: str
    source: Source
    settings: TableSettings
    numbers: NumberReader
    recognise: Recogniser
    sheet: str = ""
    """The name of a workbook's sheet."""
    sheets: tuple[str, ...] = ()

    def refusal(self, line: int, message: str, field: str = "") -> InputError:
        """The error for something on one line."""
        return InputError(Problem(field, message, self.file, line))

    def needs_setting(self, line: int, message: str) -> SettingError:
        """The error for something on one line that a table setting would cure."""
        return SettingError(Problem("", message, self.file, line))


def load_table(
    path: Path, settings: TableSettings, recognise: Recogniser, most_bytes: int = MAX_TABLE_BYTES
) -> Table:
    """Find a table's encoding and separator, or its sheet. Raises InputError.

    Args:
        path: The file.
        settings: What the user says of its form.
        recognise: Tells the names of the columns that are expected.
        most_bytes: The limit on the file's size.
    """
    file, kind = path.as_posix(), format_of(path, most_bytes)
    source: Source
    sheet, sheets = "", tuple[str, ...]()
    if kind in WORKBOOKS:
        from geargate.parsing.workbooks.book import Workbook

        book = Workbook(path, kind)
        source = chosen = book.sheet(settings, recognise)
        sheet, sheets = chosen.name, tuple(book.names)
    elif kind is Format.TEXT:
        source = DelimitedText(path, most_bytes, settings, recognise)
    else:
        message = f"is a binary log ({kind.value}), which is read only as a trace."
        raise InputError(Problem("", f"{message} A table is delimited text or a workbook.", file))
    if not source.head:
        raise EmptyTableError(Problem("", "is empty. Export the table again.", file))
    # Where commas separate the cells, a point does not group thousands.
    numbers = NumberReader(settings.decimal, trust_point=source.separator == ",")
    return Table(file, source, settings, numbers, recognise, sheet, sheets)


def sheet_names(path: Path) -> list[str]:
    """The names of a workbook's sheets, hidden ones too; none for any other or a damaged file."""
    try:
        if (kind := format_of(path, MAX_TABLE_BYTES)) not in WORKBOOKS:
            return []
        from geargate.parsing.workbooks.book import Workbook

        return Workbook(path, kind).names
    except InputError:
        return []  # reading the table names the fault
