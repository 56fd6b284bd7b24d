"""Finds the filled cells in a piece of a sheet's XML without parsing it, or declines.

It takes only cells that are written as spreadsheets write them: ``<c r="B12" ...>...</c>``.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.int64]

_OPENING = b'<c r="'
_LONGEST_REFERENCE = 10  # as in XFD1048576
_MARGIN = b" " * 32  # so that looking a few bytes before or after any place stays within the array


def filled_cells(piece: bytes) -> tuple[Numbers, Numbers] | None:
    """The rows and the columns of the filled cells, from 1; None if any is written another way.

    >>> cells = filled_cells(b'<c r="A1" s="1"/><c r="AB12"><v>5</v></c>')
    >>> [each.tolist() for each in cells]
    [[12], [28]]
    """
    chars = np.frombuffer(b"".join((_MARGIN, piece, _MARGIN)), np.uint8)
    places = np.flatnonzero(chars == ord("c"))
    places = places[chars[places + 1] <= ord(">")]  # the name ends here, unlike that of <col>
    before = chars[places - 1]
    if (before == ord(":")).any():
        return None
    tags = places[(before == ord("<")) | (before == ord("/"))] - 1
    # A filled cell is one whose tag is followed by a closing tag.
    closing = np.flatnonzero(chars[tags] == ord("/"))
    if len(closing) and closing[0] == 0:
        return None
    starts = tags[closing - 1]
    if any((chars[starts + at] != char).any() for at, char in enumerate(_OPENING)):
        return None
    return _references(chars, starts + len(_OPENING))


def _references(chars: NDArray[np.uint8], starts: Numbers) -> tuple[Numbers, Numbers] | None:
    """Read references such as ``B12``, each of which must end in a quote."""
    columns, digits = _number(chars, starts, first="A", base=26, least=1)
    rows, ends = _number(chars, digits, first="0", base=10, least=0)
    is_sound = (chars[ends] == ord('"')) & (columns > 0) & (rows > 0)
    return (rows, columns) if (is_sound & (ends - starts <= _LONGEST_REFERENCE)).all() else None


def _number(
    chars: NDArray[np.uint8], starts: Numbers, *, first: str, base: int, least: int
) -> tuple[Numbers, Numbers]:
    """The number at each place, and where it ends. The character `first` is worth `least`."""
    values, ends = np.zeros(len(starts), np.int64), starts.copy()
    for _ in range(_LONGEST_REFERENCE):
        digits = chars[ends] - np.uint8(ord(first))
        if not (more := digits < base).any():
            break
        values = np.where(more, values * base + (digits + np.uint8(least)), values)
        ends += more
    return values, ends
