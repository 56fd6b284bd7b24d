"""Looks through an xlsx sheet for formulas without results, repeated cells and number formats.

Most logs have nothing but plain values. Searching the bytes shows that quickly, and only other
sheets are parsed cell by cell.
"""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from geargate.parsing.documents.text import size_text
from geargate.parsing.workbooks.marks import (
    MAX_PIECE_BYTES,
    Extent,
    Findings,
    Labels,
    check_archive,
    check_counts,
    label_of,
    shows_percentage,
    too_large,
)
from geargate.parsing.workbooks.xlsx_cells import CellWalk, Styles, column_number
from geargate.parsing.workbooks.xlsx_references import filled_cells

_NEVER_READ = ("xl/media/", "xl/embeddings/", "xl/pivotCache/", "xl/calcChain", "xl/externalLinks/")
_ONE_PIECE = f"{size_text(MAX_PIECE_BYTES)} for one row, its text or its styles"
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_CHUNK = 2**18  # small enough that the arrays made from a piece stay in the processor's cache
_FORMULA = re.compile(rb"<f[ />]")
_STYLE = re.compile(rb's\s*=\s*"([0-9]+)"')
_STYLED_CELL = re.compile(rb'<c r="([A-Z]+)([0-9]+)"[^>]*?\ss\s*=\s*"([0-9]+)"[^>]*+(?<!/)>')


class XlsxMarks:
    """Finds the marks of each sheet of one workbook. Raises SheetFaultError."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with zipfile.ZipFile(path) as archive:
            check_archive(archive)
            for part in archive.infolist():
                in_pieces = part.filename.startswith((*_NEVER_READ, "xl/worksheets/"))
                if part.file_size > MAX_PIECE_BYTES and not in_pieces:
                    raise too_large(_ONE_PIECE)
            book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
            self._parts = _sheet_parts(archive, book)
            self._styles = _styles(archive)
        # Programs that write formulas without working them out set this, and save zeros.
        flags = {each.get("fullCalcOnLoad", "").strip() for each in book.iterfind("{*}calcPr")}
        self._zeros_are_stale = bool(flags & {"1", "true"})

    def of_sheet(self, name: str) -> Findings:
        """What one sheet shows."""
        rows = cells = 0
        with zipfile.ZipFile(self._path) as archive:
            large = archive.getinfo(self._parts[name]).file_size > MAX_PIECE_BYTES
        for piece in self._pieces(name) if large else ():  # counting is the quickest way to refuse
            rows, cells = rows + piece.count(b"row>"), cells + piece.count(b"c>")
            check_counts(rows, cells)
        if (labels := self._labels_if_plain(name)) is not None:
            return Findings({}, labels)
        walk = CellWalk(self._styles, zeros_are_stale=self._zeros_are_stale)
        for piece in self._pieces(name):
            walk.parser.Parse(piece)
        return walk.found

    def _pieces(self, name: str) -> Iterator[bytes]:
        """The sheet's XML, cut only at the end of a row."""
        with zipfile.ZipFile(self._path) as archive, archive.open(self._parts[name]) as stream:
            rest = b""
            while chunk := stream.read(_CHUNK):
                piece, end, rest = (rest + chunk).rpartition(b"row>")
                if len(rest) > MAX_PIECE_BYTES:
                    raise too_large(_ONE_PIECE)
                yield piece + end
            yield rest

    def _labels_if_plain(self, name: str) -> Labels | None:
        """None unless the sheet is written as Excel writes it, with nothing but plain values."""
        percentages, labels = self._styles
        extent, last, found = Extent(), -1, Labels()
        plain = "0" not in percentages and "0" not in labels  # a cell need not name this style
        for piece in self._pieces(name):  # to its end even if it is not plain, for the limits
            if (cells := filled_cells(piece)) is None:
                return None
            rows, columns = cells
            if len(rows):
                extent = extent.including(int(rows.max()), int(columns.max()))
                order = rows * 2**15 + columns
                plain &= bool(last < order[0] and (order[:-1] < order[1:]).all())
                last = int(order[-1])
            plain = plain and not (b'"e"' in piece or b"'" in piece or _FORMULA.search(piece))
            if plain and (percentages or labels):
                used = {style.decode() for style in set(_STYLE.findall(piece))}
                plain = percentages.isdisjoint(used)
                if not used.isdisjoint(labels):
                    found |= _labels_in(piece, labels)
        return found if plain and last >= 0 else None


def _labels_in(piece: bytes, labels: dict[str, str]) -> Labels:
    """Those of a plain piece of a sheet, from the labels of the styles."""
    last_rows = {(letters, style): row for letters, row, style in _STYLED_CELL.findall(piece)}
    return {
        (column_number(letters.decode()) - 1, labels[style.decode()]): int(row) - 1
        for (letters, style), row in sorted(last_rows.items(), key=lambda item: int(item[1]))
        if style.decode() in labels
    }


def _sheet_parts(archive: zipfile.ZipFile, book: ElementTree.Element) -> dict[str, str]:
    """Where each sheet is in the archive."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    stored = {name.lower(): name for name in archive.namelist()}
    parts = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        part = "xl/" + targets.get(link, "").removeprefix("/").removeprefix("xl/")
        parts[sheet.get("name", "")] = stored.get(part.lower(), part)
    return parts


def _styles(archive: zipfile.ZipFile) -> Styles:
    if "xl/styles.xml" not in archive.namelist():
        return Styles(frozenset(), {})
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = styles.iterfind("{*}numFmts/{*}numFmt")
    codes = _BUILT_IN_FORMATS | {f.get("numFmtId", ""): f.get("formatCode", "") for f in own}
    formats = {
        str(number): codes.get(style.get("numFmtId", ""), "")
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    }
    return Styles(
        frozenset(number for number, code in formats.items() if shows_percentage(code)),
        {number: label for number, code in formats.items() if (label := label_of(code))},
    )
