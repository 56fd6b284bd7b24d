"""Segments from a table."""

from __future__ import annotations

from itertools import islice, pairwise
from pathlib import Path
from typing import Any, NamedTuple

from geargate.common.limits import MAX_SEGMENTS
from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.files.segment_columns import (
    DURATION,
    QUANTITIES,
    ROLES,
    Chosen,
    choose_columns,
    number_and_unit,
)
from geargate.files.sources import Column, SegmentFile, column_note, path_of
from geargate.parsing.documents.numbers import is_percentage
from geargate.parsing.tables.cells import Row, is_remark, name_key
from geargate.parsing.tables.columns import Columns
from geargate.parsing.tables.header_detection import TableLayout, find_layout
from geargate.parsing.tables.roles import recogniser
from geargate.parsing.tables.row_validation import RowShape
from geargate.parsing.tables.source import Table, load_table
from geargate.parsing.units import Unit, convert, find_unit

_SUMMARIES = frozenset(
    ["total", "totals", "sum", "summe", "gesamt", "average", "avg", "mean", "rms", "合計", "平均"]
)
_MOST_PROBLEMS = 100


class Segments(NamedTuple):
    """What a table held."""

    segments: list[dict[str, Any]]
    file: str
    lines: list[int]
    note: str
    """Which columns were read."""


def read_segments(source: SegmentFile, folder: Path) -> Segments:
    """Read a table. Raises InputError."""
    specs = {key: getattr(source, key) or Column() for key in QUANTITIES}
    given = [source.name, *(spec.column for spec in specs.values())]
    recognise = recogniser(ROLES, given)
    table = load_table(path_of(source.file, folder, "file"), source, recognise)
    layout = find_layout(table)
    labels = table.source.labels(layout.rows[0][0])
    columns = Columns(layout.names, layout.units, layout.width, table.file, labels)
    chosen, name = choose_columns(source, specs, columns, layout)
    data = (row for row in table.source.rows(layout.rows[0][0]) if not is_remark(row[1]))
    rows = list(islice(data, MAX_SEGMENTS + 1))
    if len(rows) > MAX_SEGMENTS:
        message = f"has more than the limit of {MAX_SEGMENTS:,} segments. Give it as a trace."
        raise table.refusal(rows[-1][0], message)
    segments = _segments(table, layout, columns, rows, chosen, name)
    durations = [segment["duration_s"] for segment in segments]
    place = chosen["duration"].place
    stamps = len(rows) > 2 and all(before < after for before, after in pairwise(durations))
    if stamps and specs["duration"].column is None and not DURATION.is_named(columns.names[place]):
        message = (
            f"{columns.title(place)} of {table.file} only rises, as time stamps do. Give a log as "
            "a trace. If these are durations, name the column under duration."
        )
        raise InputError(Problem("duration", message))
    read = (column_note(key, columns.title(c.place), c.unit, c.scale) for key, c in chosen.items())
    sheet = f", sheet {quoted(table.sheet)}" if table.sheet else ""
    note = f"{table.file}{sheet}: {'; '.join(read)}."
    return Segments(segments, table.file, [line for line, _ in rows], note)


def _segments(
    table: Table,
    layout: TableLayout,
    columns: Columns,
    rows: list[Row],
    chosen: dict[str, Chosen],
    name: int | None,
) -> list[dict[str, Any]]:
    shape = RowShape(table, layout)
    places = [column.place for column in chosen.values()]
    table.numbers.learn(
        number_and_unit(cells[p])[0] for _, cells in rows for p in places if p < len(cells)
    )
    segments: list[dict[str, Any]] = []
    problems: list[Problem] = []
    for line, short in rows:
        cells = short + [""] * (columns.width - len(short))
        here, segment = f"segments[{len(segments)}]", dict[str, Any]()
        segments.append(segment)
        if name is not None and cells[name]:
            segment["name"] = str(cells[name])
        labels = (cells[0], segment.get("name", ""))
        if summary := next((label for label in labels if name_key(label) in _SUMMARIES), ""):
            message = f"the row {quoted(summary)} seems to sum up others. Remove or rename it."
            problems.append(Problem(here, message, table.file, line))
        elif fault := shape.fault(short):
            problems.append(Problem(here, fault, table.file, line))
        else:
            for key, column in chosen.items():
                _, field, target = QUANTITIES[key]
                try:
                    if cells[column.place] or key in ("duration", "torque", "speed"):
                        segment[field] = _value(table, cells[column.place], column, target)
                except ValueError as error:
                    message = (
                        f"in {columns.title(column.place)}, {error}{layout.hint((line, short))}"
                    )
                    problems.append(Problem(f"{here}.{field}", message, table.file, line))
        if len(problems) >= _MOST_PROBLEMS:
            break
    if problems:
        raise InputError(problems)
    return segments


def _value(table: Table, cell: str, column: Chosen, target: Unit) -> float:
    if is_percentage(cell):
        raise ValueError(
            "a cell that is shown as a percentage may be stored as a hundredth of what it shows. "
            "Format the column as plain numbers."
        )
    written, spelling = number_and_unit(cell)
    value = table.numbers(written)
    unit = find_unit(spelling, target.kind) if spelling else column.unit
    if unit is None:
        raise ValueError(f"{quoted(cell)} has no unit. Give one in the cell or in the header.")
    if column.unit not in (None, unit):
        raise ValueError(f"{quoted(cell)} is not in the column's unit. Use one unit throughout.")
    if unit.kind == "time" and value * column.scale <= 0:
        raise ValueError(
            f"a duration must be more than zero, not {quoted(cell)}. Time stamps belong in a trace."
        )
    return convert(value * column.scale, unit, target)
