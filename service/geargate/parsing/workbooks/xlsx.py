"""Looks through an xlsx sheet's XML for formulas without results, percentages and repeated cells.

Most logs have none of these. Searching the bytes shows that quickly, and only other sheets are
parsed cell by cell.
"""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.parsers import expat

import numpy as np

from geargate.parsing.documents.text import size_text
from geargate.parsing.workbooks.marks import (
    MAX_PIECE_BYTES,
    Extent,
    Mark,
    Marks,
    SheetFaultError,
    check_archive,
    check_counts,
    shows_percentage,
    too_large,
)

_NEVER_READ = ("xl/media/", "xl/embeddings/", "xl/pivotCache/", "xl/calcChain", "xl/externalLinks/")
_ONE_PIECE = f"{size_text(MAX_PIECE_BYTES)} for one row, its text or its styles"
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_CHUNK = 2**20
_FILLED_CELL = re.compile(rb'<c r="([A-Z]{1,3}[0-9]{1,7})"[^>]*+(?<!/)>')
_FORMULA = re.compile(rb"<f[ />]")
_STYLE = re.compile(rb's\s*=\s*"([0-9]+)"')
_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,9})")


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
            self._percentages = _percentage_styles(archive)
        # Programs that write formulas without working them out set this, and save zeros.
        flags = {each.get("fullCalcOnLoad", "").strip() for each in book.iterfind("{*}calcPr")}
        self._zeros_are_stale = bool(flags & {"1", "true"})

    def of_sheet(self, name: str) -> Marks:
        """The marks of one sheet."""
        rows = cells = 0
        with zipfile.ZipFile(self._path) as archive:
            large = archive.getinfo(self._parts[name]).file_size > MAX_PIECE_BYTES
        for piece in self._pieces(name) if large else ():  # counting is the quickest way to refuse
            rows, cells = rows + piece.count(b"row>"), cells + piece.count(b"c>")
            check_counts(rows, cells)
        if self._is_plain(name):
            return {}
        walk = _CellWalk(self._percentages, zeros_are_stale=self._zeros_are_stale)
        for piece in self._pieces(name):
            walk.parser.Parse(piece)
        return walk.marks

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

    def _is_plain(self, name: str) -> bool:
        """Whether the sheet is written as Excel writes it, with nothing but plain values."""
        extent, last, plain = Extent(), -1, True
        for piece in self._pieces(name):
            references = _FILLED_CELL.findall(piece)
            if len(references) != piece.count(b"c>"):  # some filled cell is written another way
                return False
            if references:
                rows, columns = _places(references)
                extent = extent.including(int(rows.max()), int(columns.max()))
                order = rows * 2**15 + columns
                plain &= bool((np.diff(order, prepend=last) > 0).all())
                last = int(order[-1])
            styles = (
                {style.decode() for style in _STYLE.findall(piece)} if self._percentages else ()
            )
            plain &= self._percentages.isdisjoint(styles) and "0" not in self._percentages
            plain &= not (b'"e"' in piece or b"'" in piece or _FORMULA.search(piece))
        return plain and last >= 0


def _places(references: list[bytes]) -> tuple[np.ndarray, np.ndarray]:
    """The rows and the columns, from 1, of references such as B12."""
    rows, columns = np.zeros((2, len(references)), np.int64)
    for chars in np.array(references).view(np.uint8).reshape(len(references), -1).T:
        letter = chars >= ord("A")
        columns = np.where(letter, columns * 26 + chars - (ord("A") - 1), columns)
        rows = np.where(~letter & (chars > 0), rows * 10 + chars - ord("0"), rows)
    return rows, columns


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


def _percentage_styles(archive: zipfile.ZipFile) -> frozenset[str]:
    if "xl/styles.xml" not in archive.namelist():
        return frozenset()
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = styles.iterfind("{*}numFmts/{*}numFmt")
    codes = _BUILT_IN_FORMATS | {f.get("numFmtId", ""): f.get("formatCode", "") for f in own}
    return frozenset(
        str(number)
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if shows_percentage(codes.get(style.get("numFmtId", ""), ""))
    )


class _CellWalk:
    """Follows the XML parser through a sheet."""

    def __init__(self, percentages: frozenset[str], *, zeros_are_stale: bool) -> None:
        self._percentages, self._zeros_are_stale = percentages, zeros_are_stale
        self.marks: Marks = {}
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self._extent, self._row, self._column = Extent(), 0, 0
        self._filled_row, self._filled = 0, set[int]()
        self._cell: dict[str, str] = {}
        self._inside: set[str] = set()
        self._value: list[str] = []

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif name == "c":
            self._cell, self._inside, self._value = attributes, set(), []
            self._column += 1
            if reference := _REFERENCE.fullmatch(attributes.get("r", "")):
                self._row, self._column = int(reference[2]), 0
                for letter in reference[1].upper():
                    self._column = self._column * 26 + ord(letter) - ord("A") + 1
        elif name in ("f", "v", "is"):
            self._inside.add(name)
            if name == "v":
                self.parser.CharacterDataHandler = self._value.append

    def _end(self, name: str) -> None:
        self.parser.CharacterDataHandler = None
        if name.rpartition(":")[2] != "c" or not self._inside:
            return
        if self._row > self._filled_row:
            self._filled_row, self._filled = self._row, set()
        if self._row < self._filled_row or self._column in self._filled:
            message = "is stored twice or out of order, so a row would be lost. Export it again."
            raise SheetFaultError(message, self._row)
        self._filled.add(self._column)
        if self._row > self._extent.rows or self._column > self._extent.columns:
            self._extent = self._extent.including(self._row, self._column)
        if mark := self._mark("".join(self._value).strip(), self._cell.get("t", "n")):
            self.marks.setdefault(self._row - 1, {})[self._column - 1] = mark

    def _mark(self, value: str, kind: str) -> Mark | None:
        if "f" in self._inside:
            lost = not value and kind not in ("str", "inlineStr")
            if lost or (self._zeros_are_stale and kind == "n" and float(value) == 0):
                return Mark.UNCALCULATED
        if kind == "e":
            return Mark.ERROR
        is_percentage = kind == "n" and value and self._cell.get("s", "0") in self._percentages
        return Mark.PERCENTAGE if is_percentage else None
