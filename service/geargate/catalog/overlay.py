"""Read a user's folder of catalog tables.

A figure that is passed over leaves a built-in one in force, so whatever may hold figures is either
read or refused.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from pydantic import ValidationError

from geargate.catalog.rows import Row
from geargate.catalog.sheets import SETTINGS_FILE, read_table
from geargate.common.schema import problems_of
from geargate.common.wording import did_you_mean, listing, printable, quoted
from geargate.errors import InputError, Problem
from geargate.parsing.documents import read_documents
from geargate.parsing.tables import TableSettings

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_NO_DATA = re.compile(
    r"(\.|~\$|__).*|thumbs\.db|desktop\.ini|lost\+found|(readme|licen[cs]e)(\.txt)?"
    r"|.*\.(md|rst|pdf|docx?|png|jpe?g|svg)",
    re.IGNORECASE,
)
"""Hidden files, those that programs leave behind, and documents."""


def overlay_name(folder: Path) -> str:
    """The name by which reports know a folder; never empty."""
    return printable(folder.name if folder.name not in ("", "..") else folder.resolve().name) or "/"


def read_overlay(folder: Path, name: str, problems: list[Problem]) -> list[Row]:
    """The rows of every table in the folder, adding to ``problems`` what is wrong with them."""
    try:
        tables = _tables_in(folder, problems)
        settings = _settings(folder / SETTINGS_FILE, [table.name for table in tables])
    except InputError as error:
        problems += error.problems
        return []
    rows: list[Row] = []
    for table in tables:
        rows += read_table(table, settings.get(table.name, TableSettings()), name, problems)
    return rows


def _tables_in(folder: Path, problems: list[Problem]) -> list[Path]:
    def refusal(message: str) -> InputError:
        return InputError(Problem("", message, str(folder)))

    try:
        entries = sorted(folder.iterdir())
    except (FileNotFoundError, ValueError):
        raise refusal("there is no such folder. Check the path.") from None
    except NotADirectoryError:
        raise refusal("is a file. Give the folder that holds your tables.") from None
    except OSError as error:
        raise refusal(f"cannot be read: {error.strerror or error}.") from None
    kinds = listing(_TABLES, "or")
    tables = []
    for entry in entries:
        if entry.name == SETTINGS_FILE or _NO_DATA.fullmatch(entry.name):
            continue
        if entry.suffix.lower() in _TABLES:
            tables.append(entry)
        else:
            message = (
                f"would not be read. Tables end in {kinds} and lie in the folder itself, beside "
                f"any {SETTINGS_FILE}. Save it so, or move it away."
            )
            problems.append(Problem("", message, str(entry)))
    if not tables:
        raise refusal(f"holds no table. Put {kinds} files in it.")
    return tables


def _settings(path: Path, tables: Sequence[str]) -> Mapping[str, TableSettings]:
    """What the folder's settings file, if there is one, says of each table."""
    documents = read_documents(path) if path.is_symlink() or path.exists() else []
    shape = "write a table's name and its settings, such as models.csv: {encoding: cp1252}"
    settings: dict[str, TableSettings] = {}
    problems: list[Problem] = []
    for document in documents:
        if document is not documents[0] or not isinstance(document.data, dict):
            problems.append(Problem("", f"in one document, {shape}", str(path), document.line))
            continue
        problems += document.problems
        for table, given in document.data.items():
            found: list[Problem] = []
            if table not in tables:
                hint = did_you_mean(str(table), tables) or f" It has {listing(tables)}."
                found = [Problem("", f"the folder has no table {quoted(table)}.{hint}")]
            elif not isinstance(given, dict):
                found = [Problem("", shape)]
            else:
                try:
                    settings[table] = TableSettings.model_validate(given)
                except ValidationError as error:
                    found = problems_of(error, TableSettings)
            problems += (
                replace(each, file=str(path), line=document.line_of(f"{table}.{each.field}"))
                for each in found
            )
    if problems:
        raise InputError(problems)
    return settings
