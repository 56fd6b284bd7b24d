"""Looks through an ods workbook for formulas without results, errors and percentages."""

from __future__ import annotations

import zipfile
from pathlib import Path
from xml.parsers import expat

from geargate.parsing.documents.text import size_text
from geargate.parsing.workbooks.marks import Extent, Mark, Marks, check_archive, too_large

MAX_CONTENT_BYTES = 128 * 2**20
"""An ods file keeps all its sheets in one part, which is read whole."""

_CELLS = ("table-cell", "covered-table-cell")


class OdsMarks:
    """Finds the marks of each sheet of one workbook. Raises SheetFaultError."""

    def __init__(self, path: Path) -> None:
        self._sheets: dict[str, Marks] = {}
        self._marks: Marks = {}
        self._extent = Extent()
        self._row = self._rows = self._column = 0
        self._percentages: set[str] = set()
        """The names of the number formats and cell styles that show a percentage."""
        self._column_styles: list[tuple[int, str]] = []
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        with zipfile.ZipFile(path) as archive:
            check_archive(archive)
            if archive.getinfo("content.xml").file_size > MAX_CONTENT_BYTES:
                raise too_large(f"{size_text(MAX_CONTENT_BYTES)} for an ods workbook")
            with archive.open("content.xml") as stream:
                parser.ParseFile(stream)

    def of_sheet(self, name: str) -> Marks:
        """The marks of one sheet."""
        return self._sheets.get(name, {})

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if name in _CELLS:
            self._cell(attributes)
        elif name == "table-row":
            self._row, self._column = self._row + self._rows, 0
            self._rows = int(attributes.get("table:number-rows-repeated", 1))
        elif name == "table":
            self._marks = self._sheets[attributes.get("table:name", "")] = {}
            self._extent, self._row, self._rows = Extent(), 0, 0
            self._column_styles = []
        elif name == "table-column":
            end = self._column_styles[-1][0] if self._column_styles else 0
            end += int(attributes.get("table:number-columns-repeated", 1))
            self._column_styles.append((end, attributes.get("table:default-cell-style-name", "")))
        elif name == "percentage-style" or (
            name == "style" and attributes.get("style:data-style-name") in self._percentages
        ):
            self._percentages.add(attributes.get("style:name", ""))

    def _cell(self, attributes: dict[str, str]) -> None:
        first = self._column
        self._column += int(attributes.get("table:number-columns-repeated", 1))
        kind = attributes.get("office:value-type")
        if not kind and "table:formula" not in attributes:
            return
        self._extent = self._extent.including(self._row + self._rows, self._column)
        if attributes.get("calcext:value-type") == "error":
            mark = Mark.ERROR
        elif not kind:
            mark = Mark.UNCALCULATED
        elif kind == "percentage" or (kind == "float" and self._is_percentage(attributes, first)):
            mark = Mark.PERCENTAGE
        else:
            return
        for row in range(self._row, self._row + self._rows):
            self._marks.setdefault(row, {}).update(dict.fromkeys(range(first, self._column), mark))

    def _is_percentage(self, attributes: dict[str, str], column: int) -> bool:
        if not self._percentages:
            return False
        default = next((style for end, style in self._column_styles if column < end), "")
        return attributes.get("table:style-name", default) in self._percentages
