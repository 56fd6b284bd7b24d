"""Reads a block that holds nothing but short decimals, several times as fast as a float parser.

Without its mark, 12.75 is the whole number 1275, which NumPy reads quickly. Where that number and
the power of ten are both exact as doubles, their quotient is the very double that ``float`` gives.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

_POWERS = np.array([float(10**exponent) for exponent in range(20)])
_LONGEST = 19  # characters
_EXACT = 2**53
_OVERFLOW = 2**63 - 1  # NumPy gives this for any number that is greater
_LINE_END = ord("\n")
_OTHER = b"?"


def read_decimals(
    text: str, separator: str, mark: str, length: int, wanted: Sequence[int], whole: int | None
) -> list[NDArray[Any]] | None:
    """The wanted columns of rows of ``length`` cells; None for a block with anything else in it.

    The column ``whole`` stays in 64-bit integers.

    >>> [c.tolist() for c in read_decimals("1;-2,75\\n3;0,1\\n", ";", ",", 2, [1, 0], None)]
    [[-2.75, 0.1], [1.0, 3.0]]
    """
    raw = (text if text.endswith("\n") else text + "\n").encode()
    if not (separator + mark).isascii():
        return None
    line = raw.translate(_to_whole_numbers(separator), mark.encode())
    if _OTHER in line:
        return None
    chars = np.frombuffer(raw, np.uint8)
    line_ends = chars == _LINE_END
    ends = np.flatnonzero(line_ends | (chars == ord(separator)))
    rows = np.count_nonzero(line_ends)
    if len(ends) != length * rows or not line_ends[ends[length - 1 :: length]].all():
        return None
    places = _places(chars, ends, mark)
    if places is None or not _are_numbers(chars, ends):
        return None
    digits = np.fromstring(line[:-1], np.int64, sep=",")
    columns: list[NDArray[Any]] = []
    for index in wanted:
        numbers, decimals = digits[index::length], places[index::length]
        size = max(int(numbers.max()), -int(numbers.min()))
        if index == whole and size < _OVERFLOW and not decimals.any():
            columns.append(numbers)
        elif index != whole and size <= _EXACT:
            columns.append(numbers / _POWERS[decimals])
        else:
            return None
    return columns


@cache
def _to_whole_numbers(separator: str) -> bytes:
    """A table that keeps digits and signs, ends each cell with a comma, and marks all else."""
    table = bytearray(_OTHER * 256)
    for char in b"0123456789-":
        table[char] = char
    table[_LINE_END] = table[ord(separator)] = ord(",")
    return bytes(table)


def _are_numbers(chars: NDArray[np.uint8], ends: NDArray[np.intp]) -> bool:
    """Whether no cell is empty, too long or a mere sign, and each sign is at its cell's start."""
    starts = np.append(0, ends[:-1] + 1)
    sizes, is_minus = ends - starts, chars == ord("-")
    signed = is_minus[starts]
    return bool(
        sizes.max() <= _LONGEST
        and (sizes > signed).all()
        and np.count_nonzero(signed) == np.count_nonzero(is_minus)
    )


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
