"""Reads a block that holds nothing but short decimals, several times as fast as a float parser.

Without its mark, 12.75 is the whole number 1275, which NumPy reads quickly. Where that number and
the power of ten are both exact as doubles, their quotient is the very double that ``float`` gives.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

_POWERS = np.array([float(10**exponent) for exponent in range(20)])
_LONGEST = 19  # characters
_EXACT = 2**53
_LINE_END = ord("\n")


def read_decimals(
    text: str, separator: str, mark: str, length: int, wanted: Sequence[int], whole: int | None
) -> list[NDArray[Any]] | None:
    """The wanted columns of rows of ``length`` cells; None for a block with anything else in it.

    The column ``whole`` stays in 64-bit integers.

    >>> [c.tolist() for c in read_decimals("1;-2,75\\n3;0,1\\n", ";", ",", 2, [1, 0], None)]
    [[-2.75, 0.1], [1.0, 3.0]]
    """
    raw = (text if text.endswith("\n") else text + "\n").encode()
    signs = (separator + mark).encode()
    if not signs.isascii() or raw.translate(None, b"0123456789-\n" + signs):
        return None
    chars = np.frombuffer(raw, np.uint8)
    ends = np.flatnonzero((chars == ord(separator)) | (chars == _LINE_END))
    if (
        len(ends) != length * raw.count(b"\n")
        or (chars[ends[length - 1 :: length]] != _LINE_END).any()
    ):
        return None
    places = _places(chars, ends, mark)
    if places is None or np.diff(ends, prepend=-1).max() > _LONGEST + 1:
        return None
    line = raw.translate(bytes.maketrans(b"\n" + separator.encode(), b",,"), mark.encode())
    if b",," in line or line.startswith(b","):
        return None
    try:
        digits = np.loadtxt([line[:-1].decode()], np.int64, delimiter=",", comments=None, ndmin=1)
    except ValueError:
        return None
    columns: list[NDArray[Any]] = []
    for index in wanted:
        numbers, decimals = digits[index::length], places[index::length]
        if index == whole and not decimals.any():
            columns.append(numbers)
        elif index != whole and numbers.min() >= -_EXACT and numbers.max() <= _EXACT:
            columns.append(numbers / _POWERS[decimals])
        else:
            return None
    return columns


def _places(chars: NDArray[np.uint8], ends: NDArray[np.intp], mark: str) -> NDArray[np.intp] | None:
    """How many decimals each cell has; None if a mark is repeated or has no digit after it."""
    places = np.zeros(len(ends), np.intp)
    if not mark:
        return places
    marks = np.flatnonzero(chars == ord(mark))
    if (chars[marks + 1] - np.uint8(ord("0")) > 9).any():
        return None
    if len(marks) == len(ends) and (marks < ends).all() and (marks[1:] > ends[:-1]).all():
        return ends - marks - 1
    cells = np.searchsorted(ends, marks)
    if (cells[1:] == cells[:-1]).any():
        return None
    places[cells] = ends[cells] - marks - 1
    return places
