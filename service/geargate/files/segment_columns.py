"""Which column of a table of segments is which."""

from __future__ import annotations

import re
from typing import NamedTuple

from geargate.errors import InputError, Problem
from geargate.files.column_hints import FORCE, is_not_measured, like_forces, on_other_side
from geargate.files.sources import Column, SegmentFile
from geargate.parsing.documents.numbers import is_number
from geargate.parsing.tables.columns import SPEED, TIME, TORQUE, Columns, Role, role
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.headings import heading_of
from geargate.parsing.units import UNITS, Unit, split_quantity, units_spelt

DURATION = role("duration", "time", "duration dt dauer durée 持続 持續")
_NAME = role("name", "", "name segment phase step label description 名称 名稱 区間")
_RADIAL = role("radial", "force", "radial fr ラジアル 徑向")
_AXIAL = role("axial", "force", "axial thrust fa アキシアル 軸向")
# By its key in the design: each column's role, the segment's field and that field's unit.
QUANTITIES = {
    "duration": (DURATION, "duration_s", UNITS["s"]),
    "torque": (TORQUE, "torque_nm", UNITS["N·m"]),
    "speed": (SPEED, "speed_rpm", UNITS["r/min"]),
    "radial": (_RADIAL, "radial_n", UNITS["N"]),
    "axial": (_AXIAL, "axial_n", UNITS["N"]),
    "input_radial": (_RADIAL._replace(label="input_radial"), "input_radial_n", UNITS["N"]),
    "input_axial": (_AXIAL._replace(label="input_axial"), "input_axial_n", UNITS["N"]),
}
_IN = re.compile(r"(?i:^|_)(?i:in)(?![a-z])|(?<=[a-z])In(?![a-z])")  # radial_in, but not Fr in N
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
    for key, (wanted, _, target) in QUANTITIES.items():
        spec = specs[key]
        try:
            place = named.get(key) if spec.column else _found(columns, wanted, free, source)
            if place is None:
                continue
            free = [index for index in free if index != place]
            unit = columns.unit(place, wanted.kind, spec.unit, scaled=spec.scale is not None)
            filled = [c[place] for _, c in layout.rows if place < len(c) and c[place]]
            if unit is None and filled and not any(number_and_unit(cell)[1] for cell in filled):
                raise ValueError(columns.lacks_unit(place, wanted, target))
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
    if wanted.kind == "force":
        on_input = wanted.label.startswith("input")
        named = [index for index in named if _is_on_input(columns.names[index]) is on_input]
        named = [index for index in named if "arm" not in words(index)]
        return columns.only(wanted, named) if named or getattr(source, wanted.label) else None
    if wanted is DURATION:
        return columns.only(wanted, named or [i for i in columns.fitting(TIME) if i in free])
    place = columns.only(wanted, fitting)
    if on_other_side(columns.names[place], motor_side=False) or is_not_measured(
        columns.names[place]
    ):
        raise ValueError(
            f"{columns.title(place)} of {columns.file} may not be the {wanted.label} at the "
            f"output. Name it, with a scale if it is the motor's: "
            f"{wanted.label}: {{column: {place + 1}}}."
        )
    return place


def _is_on_input(name: str) -> bool | None:
    """Whether a force is the input shaft's; None if its name only hints at that."""
    if "input" in heading_of(name).words:
        return True
    return None if on_other_side(name, motor_side=False) or _IN.search(name) else False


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
