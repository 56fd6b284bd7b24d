"""Looks through an ods workbook for formulas without results, errors, percentages and units."""

from __future__ import annotations

import zipfile
from bisect import bisect_right
from operator import itemgetter
from pathlib import Path
from xml.parsers import expat

from geargate.parsing.documents.text import size_text
from geargate.parsing.workbooks.marks import Extent, Findings, Mark, check_archive, too_large

MAX_CONTENT_BYTES = 128 * 2**20
"""An ods file keeps all its sheets in one part, which is read whole."""

_CELLS = ("table-cell", "covered-table-cell")


class OdsMarks:
    """Finds the marks of each sheet of one workbook. Raises SheetFaultError."""

    def __init__(self, path: Path) -> None:
        self._sheets: dict[str, Findings] = {}
        self._found = Findings({}, {})
        self._extent = Extent()
        self._row = self._rows = self._column = 0
        self._percentages: set[str] = set()
        """The names of the number formats and cell styles that show a percentage."""
        self._labels: dict[str, list[str]] = {}
        """By the name of a number format or a cell style, the texts that it shows."""
        self._texts: list[str] | None = None
        """Those of the number format that is being read."""
        self._column_styles: list[tuple[int, str]] = []
        with zipfile.ZipFile(path) as archive:
            check_archive(archive)
            parts = ["styles.xml"] * ("styles.xml" in archive.namelist()) + ["content.xml"]
            if sum(archive.getinfo(part).file_size for part in parts) > MAX_CONTENT_BYTES:
                raise too_large(f"{size_text(MAX_CONTENT_BYTES)} for an ods workbook")
            for part in parts:
                self._parser = expat.ParserCreate()
                self._parser.StartElementHandler = self._start
                with archive.open(part) as stream:
                    self._parser.ParseFile(stream)

    def of_sheet(self, name: str) -> Findings:
        """What one sheet shows."""
        return self._sheets.get(name, Findings({}, {}))

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if name in _CELLS:
            self._cell(attributes)
        elif name == "table-row":
            self._row, self._column = self._row + self._rows, 0
            self._rows = int(attributes.get("table:number-rows-repeated", 1))
        elif name == "table":
            self._found = self._sheets[attributes.get("table:name", "")] = Findings({}, {})
            self._extent, self._row, self._rows = Extent(), 0, 0
            self._column_styles = []
        elif name == "table-column":
            end = self._column_styles[-1][0] if self._column_styles else 0
            end += int(attributes.get("table:number-columns-repeated", 1))
            self._column_styles.append((end, attributes.get("table:default-cell-style-name", "")))
        elif name.endswith("style") or self._texts is not None:
            self._style(name, attributes)

    def _style(self, element: str, attributes: dict[str, str]) -> None:
        name = attributes.get("style:name", "")
        if element == "percentage-style":
            self._percentages.add(name)
        elif element == "style":
            parent = attributes.get("style:parent-style-name", "")
            source = attributes.get("style:data-style-name", parent)
            self._labels[name] = self._labels.get(source, [])
            if source in self._percentages:
                self._percentages.add(name)
        elif element == "number-style":
            self._texts = self._labels[name] = []
            self._parser.EndElementHandler = self._end_in_format
        elif element == "text" and self._texts is not None:
            self._parser.CharacterDataHandler = self._texts.append
        elif float(attributes.get("number:display-factor", 1)) != 1 and self._texts is not None:
            self._texts.clear()  # beside thousands, the text is not the unit of what is stored
            self._texts = None

    def _end_in_format(self, name: str) -> None:
        self._parser.CharacterDataHandler = None
        if name.endswith("number-style"):
            self._texts = self._parser.EndElementHandler = None

    def _cell(self, attributes: dict[str, str]) -> None:
        first = self._column
        self._column += int(attributes.get("table:number-columns-repeated", 1))
        kind = attributes.get("office:value-type")
        if not kind and "table:formula" not in attributes:
            return
        self._extent = self._extent.including(self._row + self._rows, self._column)
        style = self._style_of(attributes, first) if kind == "float" else ""
        if attributes.get("calcext:value-type") == "error":
            mark = Mark.ERROR
        elif not kind:
            mark = Mark.UNCALCULATED
        elif kind == "percentage" or style in self._percentages:
            mark = Mark.PERCENTAGE
        else:
            if label := "".join(self._labels.get(style, ())).strip(" -"):
                for column in range(first, self._column):
                    self._found.labels[column, label] = self._row + self._rows - 1
            return
        for row in range(self._row, self._row + self._rows):
            marks = self._found.marks.setdefault(row, {})
            marks.update(dict.fromkeys(range(first, self._column), mark))

    def _style_of(self, attributes: dict[str, str], column: int) -> str:
        if own := attributes.get("table:style-name"):
            return own
        place = bisect_right(self._column_styles, column, key=itemgetter(0))
        return self._column_styles[place][1] if place < len(self._column_styles) else ""
