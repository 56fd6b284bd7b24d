"""A small table with a header, as rows of text."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from geargate.common.wording import listing
from geargate.parsing.documents.numbers import RECALCULATE, UNCALCULATED, NumberReader
from geargate.parsing.tables.cells import is_remark, name_key, names_in, width_of
from geargate.parsing.tables.header_detection import named_header
from geargate.parsing.tables.settings import TableSettings
from geargate.parsing.tables.source import load_table

MAX_RECORD_CELLS = 2_000_000


@dataclass(frozen=True, eq=False, slots=True)
class Records:
    """The header and the rows below it, without empty rows and comments."""

    header: list[str]
    rows: list[tuple[int, list[str]]]
    """Each row's line and trimmed cells: as many as the header has, or more if more are filled."""
    header_line: int
    _numbers: NumberReader = field(repr=False)

    def number(self, cell: str) -> float:
        """Read a cell with the table's decimal mark. Raises ValueError with the cure."""
        return self._numbers(cell)


def read_records(
    path: Path, known: Collection[str], settings: TableSettings | None = None
) -> Records:
    """Read a table whose header holds some of the ``known`` names. Raises InputError."""
    keys = set(map(name_key, known))
    table = load_table(path, settings or TableSettings(), lambda name: name_key(name) in keys)
    place = named_header(table, 1)
    if place is None:
        some = listing(islice(sorted(known), 5), "or")
        raise table.refusal(0, f"has no header row. Add one, with column names such as {some}.")
    header_line, cells = table.source.head[place]
    header = names_in(cells, table.source.separator)
    header = header[: width_of(header)]
    rows, count = [], 0
    for line, cells in table.source.rows(max(table.settings.data_row or 0, header_line + 1)):
        if UNCALCULATED in cells:
            raise table.refusal(line, RECALCULATE)
        if is_remark(cells):
            continue
        if table.source.separator == " " and len(cells) != len(header):
            raise table.refusal(
                line,
                f"has {len(cells)} cells under {len(header)} names. "
                "Spaces cannot mark an empty cell, so save it as CSV.",
            )
        filled = cells[: width_of(cells)]
        rows.append((line, filled + [""] * (len(header) - len(filled))))
        if (count := count + len(rows[-1][1])) > MAX_RECORD_CELLS:
            raise table.refusal(line, f"has more than the limit of {MAX_RECORD_CELLS:,} cells.")
    table.numbers.learn(cell for _, cells in rows for cell in cells)
    return Records(header, rows, header_line, table.numbers)
