"""What a cell or a row looks like, before anyone knows what it is for."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence

from geargate.parsing.documents.numbers import is_number

Row = tuple[int, list[str]]
"""A line number from 1, and the trimmed cells."""
Recogniser = Callable[[str], bool]
"""Tells whether a cell is the name of a column that the reader expects."""

HEAD_ROWS = 1_000
"""How many rows are looked at to find a table's form."""

STAMP = re.compile(
    r"(\d{4}[-/]\d\d[-/]\d\d[T ])?(\d{1,6}):([0-5]\d):([0-5]\d(?:[.,]\d+)?)(Z|[-+][\d:]+)?"
)
_LOST = re.compile(r"(?i)[-+]?(nan|inf(inity)?)|n/?a|null|none|err(or)?|#n/?[av]|#[\w/]+[!?]|\?+")
_WORDY = re.compile(r"[^\W\d_eE]")


def name_key(name: str) -> str:
    """A name without its letter case, spaces and punctuation.

    >>> name_key(" Torque (Nm)"), name_key("torque_nm")
    ('torquenm', 'torquenm')
    """
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", name).casefold()) or name.strip()


def is_value(cell: str) -> bool:
    """Whether the cell is a number or a time of day."""
    return is_number(cell) or bool(STAMP.fullmatch(cell))


def is_lost(cell: str) -> bool:
    """Whether the cell is what a program writes in place of a value that it lacks."""
    return bool(_LOST.fullmatch(cell))


def is_remark(cells: Sequence[str]) -> bool:
    """Whether a row is a comment or an end mark, and cannot be data.

    >>> [is_remark(row) for row in (["# Run 2"], ["#1", "0.3", "400"], ["#N/A", "", ""], ["EOF"])]
    [True, False, False, True]
    """
    first = cells[0]
    if first == "EOF" or first.startswith("```"):
        return not any(cells[1:])
    if not first.startswith("#") or is_lost(first):
        return False
    if first == "#" and len(cells) > 1 and _WORDY.match(cells[1]):
        return not is_lost(cells[1]) and sum(map(is_value, cells)) < len(cells) - 2
    return not is_value(first.lstrip("# ")) and not any(map(is_value, cells[1:]))


def width_of(cells: Sequence[str]) -> int:
    """The number of cells, without the empty ones at the end."""
    width = len(cells)
    while width and not cells[width - 1]:
        width -= 1
    return width


def names_in(cells: Sequence[str], separator: str | None) -> list[str]:
    """A row read as a header: without a leading ``#``, and with units kept by their names.

    >>> names_in(["#", "time", "(s)", "torque", "[N", "m]"], " ")
    ['time (s)', 'torque [N m]']
    """
    if separator != " ":
        return [cells[0].lstrip("#% ") or cells[0], *cells[1:]]
    names: list[str] = []
    for cell in cells:
        last = names[-1] if names else ""
        unclosed = last.count("(") + last.count("[") > last.count(")") + last.count("]")
        if unclosed or (cell.startswith(("(", "[")) and last[:1] not in "(["):
            names[-1] += " " + cell
        elif name := cell.rstrip(",") if names else cell.lstrip("#%").rstrip(","):
            names.append(name)
    return names[0].split(",") if len(names) == 1 else names


def hits(cells: Sequence[str], separator: str | None, recognise: Recogniser) -> int:
    """How many expected names a row holds."""
    if not _WORDY.search("".join(cells)):
        return 0
    names = names_in(cells, separator)
    count = sum(recognise(name) for name in names if len(name) <= 200 and not name[:1].isdigit())
    # A row of data may hold such words too, as in "speed up, 400, 0.3, 7".
    return 0 if count and sum(map(is_value, names)) >= max(count, 2) else count
