"""Which column of a table of segments is which."""

from __future__ import annotations

from typing import NamedTuple

from geargate.errors import InputError, Problem
from geargate.files.column_hints import (
    AXIAL,
    FORCE,
    MOMENT,
    RADIAL,
    is_not_measured,
    is_on_input,
    like_forces,
    measured_among,
    on_other_side,
    tilting_moments,
)
from geargate.files.sources import Column, SegmentFile
from geargate.parsing.documents.numbers import is_number
from geargate.parsing.tables.columns import Columns
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.headings import heading_of
from geargate.parsing.tables.roles import SPEED, TIME, TORQUE, Role, role
from geargate.parsing.units import UNITS, Unit, split_quantity, units_spelt

DURATION = role("duration", "time", "duration dt dauer durée 持続 持續 持续 지속")
_NAME = role("name", "", "name segment phase step label description 名称 名稱 区間 이름 구간")
# By its key in the design: each column's role, the segment's field and that field's unit.
QUANTITIES = {
    "duration": (DURATION, "duration_s", UNITS["s"]),
    "moment": (MOMENT, "moment_nm", UNITS["N·m"]),  # before the torque, which it could pass for
    "torque": (TORQUE, "torque_nm", UNITS["N·m"]),
    "speed": (SPEED, "speed_rpm", UNITS["r/min"]),
    "radial": (RADIAL, "radial_n", UNITS["N"]),
    "axial": (AXIAL, "axial_n", UNITS["N"]),
    "input_radial": (RADIAL._replace(label="input_radial"), "input_radial_n", UNITS["N"]),
    "input_axial": (AXIAL._replace(label="input_axial"), "input_axial_n", UNITS["N"]),
}
ROLES = (DURATION, TIME, TORQUE, SPEED, FORCE, _NAME)


class Chosen(NamedTuple):
    """A quantity's column, counted from 0."""

    place: int
    unit: Unit | None
    """None where each cell gives its own."""
    scale: float


def choose_columns(
    source: SegmentFile, specs: dict[str, Column], columns: Columns, layout: TableLayout
) -> tuple[dict[str, Chosen], int | None]:
    """The column of each quantity, and that of the names. Raises InputError."""
    problems: list[Problem] = []
    named: dict[str, int] = {}
    given = {"name": source.name} | {key: spec.column for key, spec in specs.items()}
    for key, column in (given | {f"ignore[{n}]": c for n, c in enumerate(source.ignore)}).items():
        try:
            if column is not None:
                if (index := columns.named(column)) in named.values():
                    raise ValueError(f"{columns.title(index)} is named twice. Name another.")
                named[key] = index
        except ValueError as error:
            problems.append(Problem(key, str(error)))
    free = [index for index in range(columns.width) if index not in named.values()]
    chosen = {}
    for key, (wanted, _, _) in QUANTITIES.items():
        spec = specs[key]
        try:
            place = named.get(key) if spec.column else _found(columns, wanted, free, source)
            if place is None:
                continue
            free = [index for index in free if index != place]
            unit = columns.unit(place, wanted.kind, spec.unit, scaled=spec.scale is not None)
            filled = [c[place] for _, c in layout.rows if place < len(c) and c[place]]
            if unit is None and filled and not any(number_and_unit(cell)[1] for cell in filled):
                raise columns.lacks_unit(place, wanted.kind)
            chosen[key] = Chosen(place, unit, spec.scale or 1.0)
        except ValueError as error:
            problems.append(Problem(key, str(error)))
    if problems := problems or _forces_left(columns, layout, free):
        raise InputError(problems)
    labels = [index for index in free if _NAME.is_named(columns.names[index])]
    labels.sort(key=lambda index: is_number("".join(layout.rows[0][1][index : index + 1])))
    return chosen, named.get("name", next(iter(labels), None))


def _found(columns: Columns, wanted: Role, free: list[int], source: SegmentFile) -> int | None:
    def words(index: int) -> frozenset[str]:
        return heading_of(columns.names[index]).words

    fitting = [index for index in columns.fitting(wanted) if index in free]
    named = [index for index in fitting if wanted.is_named(columns.names[index])]
    if wanted is MOMENT:
        named = tilting_moments(columns, free)
        return columns.only(wanted, named, free) if named or source.moment else None
    if wanted.kind == "force":
        on_input = wanted.label.startswith("input")
        named = [index for index in named if is_on_input(columns.names[index]) is on_input]
        named = [index for index in named if "arm" not in words(index)]
        return columns.only(wanted, named, free) if named or getattr(source, wanted.label) else None
    if wanted is DURATION:
        return columns.only(wanted, named or [i for i in columns.fitting(TIME) if i in free], free)
    place = columns.only(wanted, measured_among(columns, fitting), free)
    if on_other_side(columns.names[place], motor_side=False) or is_not_measured(
        columns.names[place]
    ):
        raise ValueError(
            f"{columns.title(place)} of {columns.file} may not be the {wanted.label} at the "
            f"output. If it is, name it under {wanted.label}. The motor's needs a scale as well."
        )
    return place


def _forces_left(columns: Columns, layout: TableLayout, free: list[int]) -> list[Problem]:
    """A column that looks like a force must not go unread because its name is misspelt."""
    return [
        Problem(
            "ignore",
            f"{columns.title(index)} of {columns.file} looks like a force, and would go unchecked. "
            "Name it under radial, axial, input_radial or input_axial, or list it here.",
        )
        for index in like_forces(columns, layout.rows)
        if index in free
    ]


def number_and_unit(cell: str) -> tuple[str, str]:
    """A cell's number, and the unit after it if it has one."""
    parts = None if is_number(cell) else split_quantity(cell)
    return parts if parts and units_spelt(parts[1]) else (cell, "")
