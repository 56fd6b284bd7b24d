"""Read one file of an overlay: a text table, or every sheet of a workbook."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import filterfalse
from pathlib import Path

from geargate.catalog.names import word
from geargate.catalog.rows import COLUMNS, Row, read_rows
from geargate.common.wording import printable, quoted
from geargate.errors import InputError, Problem
from geargate.parsing.errors import DecimalMarkError, EmptyTableError, SettingError
from geargate.parsing.tables import TableSettings, load_table, read_records, sheet_names

SETTINGS_FILE = "tables.yaml"
_NOTES = re.compile(r"#.*|read ?me|notes?", re.IGNORECASE)
_SEPARATORS = ",;\t|"


def read_table(
    path: Path, settings: TableSettings, overlay: str, problems: list[Problem]
) -> list[Row]:
    """The rows of a file.

    Args:
        path: A text table or a workbook.
        settings: What the folder's settings file says of it.
        overlay: The name of the folder.
        problems: Where the faults of the file and its rows are added.
    """
    titles = sheet_names(path) if settings.sheet is None else []
    if len(titles) < 2:
        try:
            return _read(path, str(path), settings, overlay, problems)
        except InputError as error:
            problems += _problems_of(error, path, str(path))
            return []
    rows: list[Row] = []
    before = len(problems)
    for title in filterfalse(_NOTES.fullmatch, titles):
        file, sheet = f"{path}[{printable(title)}]", settings.model_copy(update={"sheet": title})
        try:
            rows += _read(path, file, sheet, overlay, problems)
        except EmptyTableError:
            continue
        except InputError as error:
            cure = "If the sheet holds no figures, start its name with #."
            problems += (
                each if each.line else replace(each, message=f"{each.message} {cure}")
                for each in _problems_of(error, path, file)
            )
    if not rows and len(problems) == before:
        problems.append(Problem("", "has no sheet with a table. Add one, or remove it.", str(path)))
    return rows


def _read(
    path: Path, file: str, settings: TableSettings, overlay: str, problems: list[Problem]
) -> list[Row]:
    """The rows of one table. Raises InputError if it cannot be read at all."""
    settings, headers = _find_headers(path, settings)
    table = read_records(path, COLUMNS, settings)
    if headers and headers[0] < table.header_line and settings.header_row is None:
        # What stands above the header is taken for a title, so it must not be another table.
        message = (
            f"looks like a header, and so does line {table.header_line}. Keep one table to a "
            "file or sheet, or set header_row."
        )
        raise SettingError(Problem("", message, file, headers[0]))
    if not table.rows:
        message = "has no rows below its header. Fill it in, or remove it."
        problems.append(Problem("", message, file, table.header_line))

    def number(cell: str) -> float:
        try:
            return table.number(cell)
        except DecimalMarkError as error:
            raise ValueError(f"{error} {_place_of_settings(path)}") from None

    return read_rows(
        table.header,
        table.rows,
        problems,
        file=file,
        header_line=table.header_line,
        overlay=overlay,
        number=number,
    )


def _problems_of(error: InputError, path: Path, file: str) -> list[Problem]:
    """An error's problems under the table's name. Where the cure is a setting, they say where."""
    place = f" {_place_of_settings(path)}" if isinstance(error, SettingError) else ""
    return [replace(each, file=file, message=each.message + place) for each in error.problems]


def _place_of_settings(path: Path) -> str:
    return f"Settings go under {quoted(path.name)} in a file {SETTINGS_FILE} beside it."


def _find_headers(path: Path, settings: TableSettings) -> tuple[TableSettings, list[int]]:
    """The settings with the separator, and the lines that hold several column names.

    Only the header can show the separator, because notes and lists contain commas and the like.
    """
    for separator in (settings.separator,) if settings.separator else _SEPARATORS:
        trial = settings.model_copy(update={"separator": separator})
        try:
            head = load_table(path, trial, _is_column).source.head
        except InputError:
            continue  # if the separator is not the cause, reading the table names it
        if headers := [line for line, cells in head if sum(map(_is_column, cells)) > 1]:
            return trial, headers
    return settings, []


def _is_column(cell: str) -> bool:
    return word(cell.lstrip("#")) in COLUMNS
