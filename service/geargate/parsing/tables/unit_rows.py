"""A row of a table's head that holds the units of its columns."""

from __future__ import annotations

import re

from geargate.parsing.tables.cells import Row, is_lost, is_remark, is_value, names_in, width_of
from geargate.parsing.tables.headings import column_units

LIKE_A_NUMBER = re.compile(r"[-+−]?[.,]?\d(?!/)")  # but not 1/min
_UNIT_LABEL = re.compile(
    r"(?i)[#%\s\[(]*(units?|einheit(en)?|unités?|単位|單位|单位)\b[\])]?[\s:=]*"
)


def is_labelled(cells: list[str]) -> bool:
    """Whether a row says that it holds the units, and holds several."""
    several = sum(map(bool, cells)) > 2 or (len(cells) == 2 and not _UNIT_LABEL.fullmatch(cells[0]))
    return bool(_UNIT_LABEL.match(cells[0])) and several and not any(map(is_value, cells))


def units_in(cells: list[str], separator: str | None, width: int) -> list[str]:
    """A row of units without its label, which may stand in, before or in place of the first."""
    cells = names_in(cells, separator)
    if not cells or not (label := _UNIT_LABEL.match(cells[0])):
        return cells
    first = cells[0][label.end() :]
    return cells[1:] if not first and width_of(cells) > width else [first, *cells[1:]]


def are_units(cells: list[str]) -> bool:
    """Whether a row holds units, and nothing like a number."""
    if any(is_value(cell) or is_lost(cell) or LIKE_A_NUMBER.match(cell) for cell in cells):
        return False
    if set(cells) <= {"-", "[-]", "(-)", ""}:
        return True
    return is_labelled(cells) or any(column_units(cell.lstrip("# ")) for cell in cells if cell)


def rows_of_units(below: list[Row]) -> int:
    """How many rows under the header are remarks, ruled lines or the one row of units."""
    seen = False
    for place, (_, cells) in enumerate(below):
        ruled = all(len(cell) > 3 and not cell.strip("-=:") for cell in cells if cell)
        if not seen and are_units(cells):
            seen = True
        elif not (ruled or is_remark(cells)):
            return place
    return len(below)
