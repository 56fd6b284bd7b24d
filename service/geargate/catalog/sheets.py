"""Read one file of an overlay: a text table, or every sheet of a workbook."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from geargate.catalog.names import word
from geargate.catalog.rows import COLUMNS, Row, read_rows
from geargate.common.wording import printable
from geargate.errors import InputError, Problem
from geargate.parsing.tables import TableSettings, read_records
from geargate.parsing.tables.source import open_table

_NOTES = re.compile(r"#.*|read ?me|notes?", re.IGNORECASE)
_SEPARATORS = ",;\t|"
_MOST_INDEX_BYTES = 2**22


def read_table(
    path: Path, settings: TableSettings, overlay: str, problems: list[Problem]
) -> list[Row]:
    """The rows of a file, adding to ``problems`` what is wrong with them."""
    titles = _sheet_titles(path) if settings.sheet is None else []
    if len(titles) < 2:
        return _read(path, str(path), settings, overlay, problems)
    rows: list[Row] = []
    before = len(problems)
    for title in titles:
        if _NOTES.fullmatch(title):
            continue
        found: list[Problem] = []
        sheet = settings.model_copy(update={"sheet": title})
        rows += _read(path, f"{path}[{printable(title)}]", sheet, overlay, found)
        for problem in found:
            if problem.line:
                problems.append(problem)
            elif not problem.message.startswith("is empty"):
                cure = "If the sheet holds no figures, start its name with #."
                problems.append(replace(problem, message=f"{problem.message} {cure}"))
    if not rows and len(problems) == before:
        problems.append(Problem("", "has no sheet with a table. Add one, or remove it.", str(path)))
    return rows


def _read(
    path: Path, file: str, settings: TableSettings, overlay: str, problems: list[Problem]
) -> list[Row]:
    try:
        settings, headers = _survey(path, settings)
        table = read_records(path, COLUMNS, settings)
        if headers and headers[0] < table.header_line and settings.header_row is None:
            # What stands above the header is taken for a title, so it must not be another table.
            message = (
                f"looks like a header, and so does line {table.header_line}. Keep one table to a "
                "file or sheet, or set header_row."
            )
            raise InputError(Problem("", message, file, headers[0]))
    except InputError as error:
        problems += (replace(problem, file=file) for problem in error.problems)
        return []
    if not table.rows:
        message = "has no rows below its header. Fill it in, or remove it."
        problems.append(Problem("", message, file, table.header_line))
    return read_rows(
        table.header,
        table.rows,
        problems,
        file=file,
        header_line=table.header_line,
        overlay=overlay,
        number=table.number,
    )


def _survey(path: Path, settings: TableSettings) -> tuple[TableSettings, list[int]]:
    """The settings with the separator, and the lines that hold several column names.

    The header alone tells the separator: cells of prose and of lists hold every sign.
    """
    for separator in (settings.separator,) if settings.separator else _SEPARATORS:
        trial = settings.model_copy(update={"separator": separator})
        try:
            with open_table(path, trial, _is_column) as table:
                head = table.source.head
        except InputError:
            continue  # if the separator is not the cause, reading the table names it
        if headers := [line for line, cells in head if sum(map(_is_column, cells)) > 1]:
            return trial, headers
    return settings, []


def _is_column(cell: str) -> bool:
    return word(cell.lstrip("#")) in COLUMNS


def _sheet_titles(path: Path) -> list[str]:
    """The names of a workbook's sheets; none for any other file, or for a damaged one."""
    import zipfile
    import zlib
    from xml.etree import ElementTree

    try:
        if not path.is_file():
            return []
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as index:
            book = ElementTree.fromstring(index.read(_MOST_INDEX_BYTES))
    except (OSError, KeyError, RuntimeError, EOFError, zipfile.BadZipFile, zlib.error, SyntaxError):
        return []  # reading the table names the fault
    return [sheet.get("name", "") for sheet in book.iterfind("{*}sheets/{*}sheet")]
