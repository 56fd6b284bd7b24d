"""Finds a table's header, its units and its first row of data.

A row below the header is data unless it is plainly something else, so that a damaged row is
refused and never skipped.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from geargate.parsing.tables.cells import (
    Row,
    hits,
    is_lost,
    is_remark,
    is_value,
    names_in,
    width_of,
)
from geargate.parsing.tables.preambles import Preamble, marked_header, read_preamble
from geargate.parsing.tables.source import Table
from geargate.parsing.tables.unit_rows import (
    LIKE_A_NUMBER,
    are_units,
    is_labelled,
    rows_of_units,
    units_in,
)


@dataclass(frozen=True, slots=True)
class TableLayout:
    """The parts of a table's head."""

    names: list[str]
    """Empty where there is no header."""
    header_line: int
    units: list[str]
    """The row of units, if there is one."""
    rows: list[Row]
    """The first rows of data; at least one."""
    ragged: bool = False
    """Whether the columns are channels of a scope, of which some may end before the others."""
    preamble: Preamble = field(default_factory=Preamble)

    def hint(self, row: Row) -> str:
        """A further cure, with a leading space, for a first row that may be no data at all."""
        if row[0] == self.rows[0][0] and not any(map(LIKE_A_NUMBER.match, row[1])):
            return " If the data start further down, set data_row."
        return ""

    @property
    def width(self) -> int:
        """How many columns there are."""
        widths = (width_of(cells) for _, cells in self.rows[:50])
        return width_of(self.names) or Counter(widths).most_common(1)[0][0]


def named_header(table: Table, least_hits: int) -> int | None:
    """The place in the head of the row that the settings name, or that has most expected names."""
    head, wanted = table.source.head, table.settings.header_row
    if wanted is not None:
        places = [place for place, (line, _) in enumerate(head) if line == wanted]
        if wanted and not places:
            message = "is empty or missing, but header_row names it. Correct it."
            raise table.needs_setting(wanted, message)
        return places[0] if places else None
    scores = [hits(cells, table.source.separator, table.recognise) for _, cells in head]
    best = max(scores)
    if best < least_hits:
        return None
    header = scores.index(best)
    for place in range(header + 1, len(head)):  # a preamble may list the same names
        if scores[place] == best:
            header = place
        elif not is_remark(head[place][1]) and any(map(is_value, head[place][1])):
            break
    return header


def find_layout(table: Table, *, properties: bool = False) -> TableLayout:
    """Lay out a table of numbers. With ``properties``, the header may head a block of them."""
    head, settings, separator = table.source.head, table.settings, table.source.separator
    marked = marked_header(head) if properties and settings.header_row is None else None
    header = named_header(table, 2) if marked is None else marked
    if settings.header_row is None and marked is None:
        if header is None:
            header = _header_by_shape(table)
        else:
            _refuse_data_above(table, header)
    below = head if header is None else head[header + 1 :]
    described = _property_rows(below) if properties and header is not None else 0
    if settings.data_row:
        start = sum(line < settings.data_row for line, _ in below)
    elif header is None:
        start = _start_without_header(head)
    else:
        start = described or rows_of_units(below)
    rows = [row for row in below[start:] if not is_remark(row[1])]
    if not rows:
        raise table.refusal(0, "has no rows of data.")
    line, names = (
        (0, []) if header is None else (head[header][0], names_in(head[header][1], separator))
    )
    above, width = head[: start if header is None else header], width_of(names or rows[0][1])
    candidates = [cells for _, cells in below[:start] if are_units(cells)]
    if header is not None:
        candidates = [
            cells for _, cells in below[:start] + above if is_labelled(cells)
        ] + candidates
    units = [units_in(cells, separator, width) for cells in candidates]
    preamble = read_preamble(above, names, rows[0][1]) if properties else Preamble()
    if header is None:
        nearest = units[-1] if units and len(units[-1]) == len(rows[0][1]) else []
        return TableLayout([], 0, nearest, rows, preamble=preamble)
    # Spaces cannot show which name a unit belongs to, unless every name has one.
    units = [row for row in units if separator != " " or len(row) == len(names)]
    ragged = bool(described) or len(preamble.clocks) > 1
    return TableLayout(names, line, units[0] if units else [], rows, ragged, preamble)


def _value_columns(cells: list[str]) -> frozenset[int]:
    return frozenset(index for index, cell in enumerate(cells) if is_value(cell))


def _first_sound_row(head: list[Row]) -> int | None:
    """The place of the first row that has numbers wherever the last rows have them."""
    shapes = Counter(shape for _, cells in head[-20:] if len(shape := _value_columns(cells)) > 1)
    if not shapes:
        return None
    usual = max(shapes, key=lambda shape: (shapes[shape], len(shape)))
    return next(place for place, (_, cells) in enumerate(head) if usual <= _value_columns(cells))


def _header_by_shape(table: Table) -> int | None:
    head, separator = table.source.head, table.source.separator
    sound = _first_sound_row(head)
    if sound is None:
        return named_header(table, 1)
    width = width_of(head[sound][1])
    merits = {}
    for place, (_, cells) in enumerate(head[:sound]):
        names = names_in(cells, separator)
        filled = sum(map(bool, names))
        fits = len(names) == width if separator == " " else width_of(names) >= width
        if fits and filled > 1 and not any(is_lost(name) or name[:1].isdigit() for name in names):
            named = hits(cells, separator, table.recognise)
            if not any(map(is_value, names)):
                merits[place] = not are_units(cells), named, not is_remark(cells), filled
    return max(merits, key=merits.__getitem__, default=None)


def _refuse_data_above(table: Table, header: int) -> None:
    width, headed = width_of(table.source.head[header][1]), False
    for line, cells in table.source.head[:header]:
        values = sum(map(is_value, cells))
        labelled = not is_value(cells[0]) and table.recognise(table.source.head[header][1][0])
        like_data = width_of(cells) == width and values >= max(width - 1, 2) and not labelled
        if (like_data or (headed and values > 2)) and not is_remark(cells):
            raise table.needs_setting(
                line,
                f"looks like data, but stands above the header on line "
                f"{table.source.head[header][0]}. Move it, or set header_row to skip it.",
            )
        headed = headed or hits(cells, table.source.separator, table.recognise) > 2


def _start_without_header(head: list[Row]) -> int:
    sound = _first_sound_row(head) or 0
    size = len(head[sound][1])
    for place, (line, cells) in enumerate(head[:sound]):
        if is_remark(cells):
            continue
        values = sum(is_value(cell) or is_lost(cell) for cell in cells)
        joined = head[sound][0] - line == sound - place
        like_data = len(cells) == size and values >= (1 if joined else 2)
        if like_data or is_lost(cells[0]) or is_value(cells[0]):
            return place
    return sound


def _property_rows(below: list[Row]) -> int:
    """How many rows describe the channels: each under its own label, and then an empty line."""
    labels = set()
    for place, (line, cells) in enumerate(below):
        if is_value(cells[0]):
            return place if place > 2 and line > below[place - 1][0] + 1 else 0
        if not cells[0][:1].isalpha() or is_lost(cells[0]) or cells[0] in labels:
            break
        labels.add(cells[0])
    return 0
