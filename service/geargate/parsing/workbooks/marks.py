"""The cells of a sheet whose stored value is not what the user sees, and the limits on a sheet."""

from __future__ import annotations

import re
import zipfile
from enum import Enum, auto
from typing import NamedTuple

from geargate.parsing.documents.text import size_text

MAX_UNPACKED_BYTES = 512 * 2**20
MAX_PIECE_BYTES = 16 * 2**20
"""The most that is unpacked at once: a row, or a part such as the shared text."""
MAX_PACKING_RATIO = 100
MAX_SHEET_ROWS = 2**20
MAX_SHEET_CELLS = 20_000_000
"""In the rectangle from A1 that holds every filled cell."""

_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


class Mark(Enum):
    """What is special about a cell."""

    PERCENTAGE = auto()
    UNCALCULATED = auto()
    ERROR = auto()


Marks = dict[int, dict[int, Mark]]
"""By row and then by column, each counted from 0."""


Labels = dict[tuple[int, str], int]
"""By a column and the text that a format shows beside its numbers, the last row that shows it."""


class Findings(NamedTuple):
    """What a sheet shows that its stored values do not. Rows and columns are counted from 0."""

    marks: Marks
    labels: Labels


class SheetFaultError(Exception):
    """Why a workbook is refused, and the row if there is one."""

    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


class Extent(NamedTuple):
    """How many rows and columns a sheet has."""

    rows: int = 0
    columns: int = 0

    def including(self, rows: int, columns: int) -> Extent:
        """The extent that also holds a cell. Raises SheetFaultError past the limits."""
        rows, columns = max(rows, self.rows), max(columns, self.columns)
        check_counts(rows, rows * columns)
        return Extent(rows, columns)


def check_counts(rows: int, cells: int) -> None:
    """Raise SheetFaultError for a sheet with too many rows or cells."""
    if rows > MAX_SHEET_ROWS:
        raise SheetFaultError(f"has more than the limit of {MAX_SHEET_ROWS:,} rows a sheet.")
    if cells > MAX_SHEET_CELLS:
        raise SheetFaultError(
            f"has more than the limit of {MAX_SHEET_CELLS:,} cells a sheet, counted from A1 to "
            "the last filled row and column. Clear any stray cell, or save it as CSV."
        )


def too_large(limit: str) -> SheetFaultError:
    """The error for an archive that unpacks to too much."""
    return SheetFaultError(f"unpacks to more than the limit of {limit}. Save it as CSV.")


def check_archive(archive: zipfile.ZipFile) -> None:
    """Raise SheetFaultError for an archive that would unpack to too much."""
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        raise too_large(size_text(MAX_UNPACKED_BYTES))
    if any(part.file_size > max(2**20, MAX_PACKING_RATIO * part.compress_size) for part in parts):
        raise too_large(f"{MAX_PACKING_RATIO} times its size")


def shows_percentage(number_format: str) -> bool:
    r"""Whether a number format multiplies by 100. A % in quotes is only a label.

    >>> [shows_percentage(code) for code in ("0.0%", '0.0" %"', r"0\%", "0.00")]
    [True, False, False, False]
    """
    return "%" in _LITERAL.sub("", number_format)


def label_of(number_format: str) -> str:
    r"""The text that a number format shows beside a number, which may be its unit.

    A comma after the digits shows thousands, so the text beside those is not the stored unit.

    >>> [label_of(code) for code in ('0.0" kNm"', r"0\ \N\m;-0", '0.0," kNm"', "[Red]0.00")]
    ['kNm', 'Nm', '', '']
    """
    texts = []

    def set_aside(literal: re.Match[str]) -> str:
        text = literal[0]
        shown = text.strip('"') if text[0] == '"' else text[1:] if text[0] == "\\" else ""
        texts.append(text[2:-1].partition("-")[0] if text.startswith("[$") else shown)
        return "\0"

    first = _LITERAL.sub(set_aside, number_format.replace("\0", "")).partition(";")[0]
    if not re.search("[0#?]|General", first) or re.search("[0#?],+(?![0#?,])", first):
        return ""
    shown = iter(texts)
    # A spreadsheet leaves signs such as / and ° without quotes.
    return re.sub("\0", lambda _: next(shown), re.sub(r"General|E[-+]|[0#?.,%]", "", first)).strip()
