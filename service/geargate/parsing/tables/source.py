"""Opens a table of either kind, told by its content and not by its name."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, Protocol

from geargate.errors import InputError, Problem
from geargate.parsing.documents.numbers import NumberReader
from geargate.parsing.documents.text import opened
from geargate.parsing.errors import EmptyTableError, SettingError
from geargate.parsing.tables.cells import Recogniser, Row
from geargate.parsing.tables.delimited import DelimitedText
from geargate.parsing.tables.settings import TableSettings

MAX_TABLE_BYTES = 16 * 2**20
"""For a table that is not a trace."""


class Source(Protocol):
    """Where the rows come from."""

    head: list[Row]

    @property
    def separator(self) -> str | None:
        """None for a workbook."""

    def rows(self, start: int) -> Iterator[Row]:
        """The rows that are not empty, from a line on."""


@dataclass(frozen=True, slots=True)
class Table:
    """An open table."""

    file: str
    source: Source
    settings: TableSettings
    numbers: NumberReader
    recognise: Recogniser
    stream: BinaryIO

    def refusal(self, line: int, message: str, field: str = "") -> InputError:
        """The error for something on one line."""
        return InputError(Problem(field, message, self.file, line))

    def needs_setting(self, line: int, message: str) -> SettingError:
        """The error for something on one line that a table setting would cure."""
        return SettingError(Problem("", message, self.file, line))


@contextmanager
def open_table(
    path: Path, settings: TableSettings, recognise: Recogniser, most_bytes: int = MAX_TABLE_BYTES
) -> Iterator[Table]:
    """Open a table and find its encoding, separator or sheet. Raises InputError."""
    file = path.as_posix()
    with opened(path, most_bytes) as stream:
        magic = stream.read(4)
        stream.seek(0)
        source: Source
        if magic == b"\xd0\xcf\x11\xe0":
            message = "is an old or password-protected workbook. Save it as plain xlsx or as CSV."
            raise InputError(Problem("", message, file))
        if magic == b"PK\x03\x04":
            from geargate.parsing.tables.workbook import Sheet

            source = Sheet(stream, file, settings, recognise)
        else:
            source = DelimitedText(stream, file, settings, recognise)
        if not source.head:
            raise EmptyTableError(Problem("", "is empty. Export the table again.", file))
        # Where commas separate the cells, a point does not group thousands.
        numbers = NumberReader(settings.decimal, trust_point=source.separator == ",")
        yield Table(file, source, settings, numbers, recognise, stream)
