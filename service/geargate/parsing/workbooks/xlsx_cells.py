"""Parses an xlsx sheet cell by cell, which is slow but takes any form of its XML."""

from __future__ import annotations

import re
from typing import NamedTuple
from xml.parsers import expat

from geargate.parsing.workbooks.marks import Extent, Findings, Mark, SheetFaultError

_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,9})")


class Styles(NamedTuple):
    """The cell styles whose number formats matter, by their numbers as the XML has them."""

    percentages: frozenset[str]
    labels: dict[str, str]
    """The text that each shows beside a number."""


def column_number(letters: str) -> int:
    """A column's number, from 1.

    >>> column_number("AB")
    28
    """
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


class CellWalk:
    """Follows the XML parser through a sheet. Feeding the parser raises SheetFaultError.

    Args:
        styles: The workbook's styles.
        zeros_are_stale: Whether a formula's saved zero stands for a result that was not worked out.
    """

    def __init__(self, styles: Styles, *, zeros_are_stale: bool) -> None:
        self._styles, self._zeros_are_stale = styles, zeros_are_stale
        self.found = Findings({}, {})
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
                self._row, self._column = int(reference[2]), column_number(reference[1])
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
            self.found.marks.setdefault(self._row - 1, {})[self._column - 1] = mark
        elif label := self._styles.labels.get(self._cell.get("s", "0")):
            self.found.labels[self._column - 1, label] = self._row - 1

    def _mark(self, value: str, kind: str) -> Mark | None:
        if "f" in self._inside:
            lost = not value and kind not in ("str", "inlineStr")
            if lost or (self._zeros_are_stale and kind == "n" and float(value) == 0):
                return Mark.UNCALCULATED
        if kind == "e":
            return Mark.ERROR
        is_percentage = (
            kind == "n" and value and self._cell.get("s", "0") in self._styles.percentages
        )
        return Mark.PERCENTAGE if is_percentage else None
