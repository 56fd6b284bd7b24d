"""The built-in catalog's files: one folder for each maker and product line."""

from __future__ import annotations

import csv
import hashlib
import os
from collections.abc import Iterator
from importlib import resources

from geargate.catalog.rows import Row, read_rows
from geargate.errors import Problem

_SERIES = "series.csv"
_ASSEMBLY = "assembly-"
"""Files whose names start so hold notes for the fitter, and no figures for the rules."""


class BuiltInFiles:
    """The content of every file, read at once and parsed only when a folder is asked for.

    The file series.csv at the top names the folder of each product line. A folder such as
    harmonic-drive/cpu holds that line's tables, and the tables directly in harmonic-drive hold
    for several of that maker's lines.
    """

    def __init__(self) -> None:
        self._files: dict[str, dict[str, bytes]] = {}
        self.digest = hashlib.sha256()
        """The hash of the content. It is the same whichever line ends the files have."""
        self._read(str(resources.files("geargate_catalog")), "")
        self.lines: dict[str, list[tuple[int, list[str]]]] = {}
        """For each folder, the line number and the cells of its rows in series.csv."""
        (_, *self._series_header), *rows = self._cells("", _SERIES)
        for line, (folder, *cells) in enumerate(rows, 2):
            self.lines.setdefault(folder, []).append((line, cells))

    def series_rows(self, folder: str, problems: list[Problem]) -> list[Row]:
        """The rows of series.csv that declare a folder's product lines."""
        file = f"catalog/{_SERIES}"
        return read_rows(self._series_header, self.lines[folder], problems, file=file)

    def versions(self, folder: str) -> list[tuple[str, str]]:
        """The series and version of each of a folder's product lines."""
        series, version = map(self._series_header.index, ("series", "version"))
        return [(cells[series], cells[version]) for _, cells in self.lines[folder]]

    def rows(self, folder: str, problems: list[Problem]) -> list[Row]:
        """The rows of the tables of figures that lie directly in a folder; "" is the top one."""
        rows: list[Row] = []
        for name in self._files.get(folder, ()):
            if name != _SERIES and not name.startswith(_ASSEMBLY):
                header, *cells = self._cells(folder, name)
                file = "/".join(filter(None, ("catalog", folder, name)))
                rows += read_rows(header, enumerate(cells, 2), problems, file=file)
        return rows

    def assembly_rows(self, folder: str) -> Iterator[dict[str, str]]:
        """The rows of the assembly tables that lie directly in a folder."""
        for name in self._files.get(folder, ()):
            if name.startswith(_ASSEMBLY):
                header, *rows = self._cells(folder, name)
                yield from (dict(zip(header, cells, strict=True)) for cells in rows)

    def _cells(self, folder: str, name: str) -> Iterator[list[str]]:
        return csv.reader(self._files[folder][name].decode("utf-8-sig").splitlines())

    def _read(self, directory: str, folder: str) -> None:
        """Read the CSV files in and below a directory. pathlib would take twice as long."""
        for name, entry in sorted((entry.name, entry) for entry in os.scandir(directory)):
            if name.endswith(".csv"):
                with open(entry.path, "rb", buffering=0) as file:  # noqa: PTH123
                    content = self._files.setdefault(folder, {})[name] = file.read()
                self.digest.update(content.replace(b"\r\n", b"\n") + b"\0")
            elif not name.startswith(("_", ".")) and entry.is_dir():
                self._read(entry.path, f"{folder}/{name}".removeprefix("/"))


def maker_folder(folder: str) -> str:
    """The folder with the tables that a product line shares with the maker's other lines."""
    return folder.rpartition("/")[0]
