"""Reads a block of delimited text at once, or declines. It never refuses anything itself."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geargate.parsing.documents.numbers import NumberReader
from geargate.parsing.tables.decimals import read_decimals
from geargate.parsing.tables.joints import JointFilter
from geargate.parsing.tables.row_validation import RowShape


@dataclass(frozen=True, slots=True)
class BlockParser:
    """For the blocks of one table."""

    separator: str
    numbers: NumberReader
    shape: RowShape
    wanted: list[int]
    whole: int | None
    """A column that is read as 64-bit integers."""
    text: frozenset[int] = frozenset()
    """The wanted columns that are left as text."""

    def columns(self, text: str, joints: JointFilter | None) -> list[NDArray[Any]] | None:
        """The wanted columns of the wanted rows; None if anything is out of the ordinary."""
        length = self.shape.length
        mark = self.numbers.mark or ("." if self.numbers.trust_point else "")
        if text.isspace() or self.separator in (mark, "!") or max(self.wanted) >= length:
            return None
        if not joints and not self.text and length <= self.shape.width:
            quick = read_decimals(text, self.separator, mark, length, self.wanted, self.whole)
            if quick:
                return quick
        types = ["f8" if index in self.wanted else "U1" for index in range(length)]
        for index in self.text:
            types[index] = "O"
        if self.whole is not None:
            types[self.whole] = "i8"
        if joints:
            if not joints.seen or joints.column >= length:
                return None
            types[joints.column] = f"U{max(map(len, joints.seen)) + 2}"
        rows = self._rows(_pointed(text, mark), types)
        if rows is not None and joints:
            rows = _of_joint(rows, joints, mark)
        return None if rows is None else [rows[f"f{index}"] for index in self.wanted]

    def _rows(self, text: str, types: list[str]) -> NDArray[Any] | None:
        """Every column has a field, so that a row of another length fails."""
        lines = text.split("\n")
        try:
            rows = np.loadtxt(
                lines,
                dtype=[(f"f{index}", kind) for index, kind in enumerate(types)],
                delimiter=None if self.separator == " " else self.separator,
                comments=None,
                quotechar='"',
                ndmin=1,
            )
        except ValueError:
            return None
        swallowed = '"' in text and len(rows) != len(lines) - lines.count("")
        beyond = (rows[f"f{index}"] != "" for index in range(self.shape.width, len(types)))
        return None if swallowed or any(filled.any() for filled in beyond) else rows


def _pointed(text: str, mark: str) -> str:
    """The table's decimal mark becomes a point, and any other point unreadable."""
    if mark == ".":
        return text
    text = text.replace(".", "!")
    return text.replace(",", ".") if mark else text


def _of_joint(rows: NDArray[Any], joints: JointFilter, mark: str) -> NDArray[Any] | None:
    names = rows[f"f{joints.column}"]
    known, kept = np.zeros((2, len(rows)), bool)
    counts = {}
    for name, keep in joints.seen.items():
        same = (names == _pointed(name, mark)) | (names == " " + _pointed(name, mark))
        known |= same
        kept |= same & keep
        counts[name] = int(same.sum())
    if not known.all():
        return None
    joints.rows.update(counts)
    return rows[kept]
