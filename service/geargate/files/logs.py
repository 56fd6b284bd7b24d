"""Reads the wanted quantities from one log, in seconds, N·m and r/min."""

from __future__ import annotations

import re
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

from geargate.common.limits import MAX_TRACE_FILE_BYTES
from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.files.column_hints import (
    is_not_measured,
    is_plainly_a_force,
    like_forces,
    names_a_bearing_force,
    on_other_side,
)
from geargate.files.sources import Column, LogFile, told
from geargate.parsing.tables.cells import STAMP, is_value
from geargate.parsing.tables.columns import SPEED, TIME, TORQUE, Columns, Role, recogniser
from geargate.parsing.tables.header_detection import TableLayout, find_layout
from geargate.parsing.tables.joints import EVERY_ROW, JOINT_NAMES, JointFilter, joint_column
from geargate.parsing.tables.samples import Array, SampleReader, Wanted
from geargate.parsing.tables.source import Table, open_table
from geargate.parsing.units import UNITS, Unit

_ROLES = {"time": (TIME, "s"), "torque": (TORQUE, "N·m"), "speed": (SPEED, "r/min")}
_LARGE_CLOCK = 1e8  # seconds; a later time is a date, and the trace counts from its first sample
_SECONDS = re.compile(r"(?i)(.*?)secs?")
_NANOSECONDS = r"(?i){}(nanosec|nsec)s?"


class Request(NamedTuple):
    """What is wanted of one log."""

    path: Path
    log: LogFile
    columns: dict[str, Column]
    """By ``time``, ``torque`` and ``speed``."""
    time: Literal["here", "if_named", "if_found"]
    """Whether the log must have the time, or may leave it to another file."""
    time_field: str
    motor_side: bool


class Samples(NamedTuple):
    """What a log held. Its times count from the origin, in seconds."""

    origin: Fraction
    arrays: dict[str, Array]
    note: str
    """Which columns were read."""


def read_log(request: Request, progress: Callable[[int, int], None] | None) -> Samples:
    """Read a log. Raises InputError, with fields relative to the trace."""
    given = [column.column for column in request.columns.values()]
    recognise = recogniser((TIME, TORQUE, SPEED), [*given, request.log.joint_column, *JOINT_NAMES])
    with open_table(request.path, request.log, recognise, MAX_TRACE_FILE_BYTES) as table:
        layout = find_layout(table, properties=True)
        columns = Columns(layout, table.file)
        ignored = {index for given in request.log.ignore or () for index in columns.matches(given)}
        chosen = _choose(request, columns, layout, ignored)
        forces = _unread_forces(columns, ignored | {index for index, _ in chosen.values()})
        time = chosen["time"][0] if "time" in chosen else None
        if time is None:
            _refuse_cut_numbers(table, layout)
        values = [index for key, (index, _) in chosen.items() if key != "time"]
        joints = _joints(request.log, columns, layout, time, values)
        wanted = Wanted(time, _nanoseconds(columns, time), values, joints)
        reader = SampleReader(table, layout, columns, wanted)
        arrays = dict(zip(chosen, reader.read(progress), strict=True))
        count = len(next(iter(arrays.values())))
        if joints and request.log.joint is not None and not count:
            message = (
                f"{table.file} has no joint {quoted(request.log.joint)}. Use {joints.choices()}."
            )
            raise InputError(Problem("joint", message))
        if count < 2:
            raise table.refusal(0, "has fewer than the 2 samples that a trace needs.")
    origin = Fraction(0)
    with np.errstate(over="ignore"):  # the design's model refuses what is not finite
        for key, (_, unit) in chosen.items():
            scale = request.columns[key].scale or 1.0
            if key == "time":
                step = Fraction(str(unit.factor)) * Fraction(str(scale))
                origin = _to_seconds(arrays[key], reader.clock.origin, step)
            elif unit.factor * scale != 1:
                arrays[key] *= unit.factor * scale
    return Samples(origin, arrays, _note(request, columns, chosen, forces))


def _unread_forces(columns: Columns, taken: set[int]) -> list[int]:
    """The other columns that hold a force. Raises InputError for a bearing's."""
    forces = [i for i in like_forces(columns) if i not in taken and is_plainly_a_force(columns, i)]
    if plain := [index for index in forces if names_a_bearing_force(columns.names[index])]:
        message = (
            f"forces are not read from a log, so {columns.titles(plain, 'and')} of {columns.file} "
            "would go unchecked. Give the greatest under output_load, and list the column here."
        )
        raise InputError(Problem("ignore", message))
    return forces


def _note(
    request: Request, columns: Columns, chosen: dict[str, tuple[int, Unit]], forces: list[int]
) -> str:
    """Say what is read and what is not."""
    read = (
        told(key, columns.title(index), unit, request.columns[key].scale or 1)
        for key, (index, unit) in chosen.items()
    )
    joint = "" if request.log.joint is None else f", joint {quoted(request.log.joint)}"
    note = f"{columns.file}{joint}: {'; '.join(read)}."
    if forces:
        note += (
            f" Forces are not read from a log, so {columns.titles(forces, 'and')} went unchecked: "
            "give the greatest under output_load."
        )
    return note


def _to_seconds(time: Array, origin: int, step: Fraction) -> Fraction:
    start = float(time[0]) if origin or abs(time[0] * float(step)) >= _LARGE_CLOCK else 0.0
    if start:
        time -= start
    if step != 1:
        time *= float(step.numerator)
        time /= float(step.denominator)  # so that 300 ms is 0.3 s to the last bit
    return (origin + Fraction(start)) * step


def _choose(
    request: Request, columns: Columns, layout: TableLayout, ignored: set[int]
) -> dict[str, tuple[int, Unit]]:
    chosen: dict[str, tuple[int, Unit]] = {}
    problems = []
    for key, column in request.columns.items():
        role, example = _ROLES[key]
        try:
            index = _index(request, columns, role, column, ignored)
            if index is None:
                continue
            if key == "time" and (column.scale or 1) < 1e-30:
                raise ValueError("the scale of time must be more than zero.")
            if key == "time" and _is_written_out(layout, index):
                if column.scale or column.unit not in (None, "s"):
                    raise ValueError("the stamps are times of day. Give no unit and no scale.")
                unit: Unit | None = UNITS["s"]
            else:
                unit = columns.unit(index, role.kind, column.unit, scaled=column.scale is not None)
            if unit is None:
                raise ValueError(columns.lacks_unit(index, role, UNITS[example]))
            if other := [name for name, (taken, _) in chosen.items() if taken == index]:
                raise ValueError(f"{columns.title(index)} is the {other[0]} already. Name another.")
            chosen[key] = index, unit
        except ValueError as error:
            problems.append(Problem(request.time_field if key == "time" else key, str(error)))
    if problems:
        raise InputError(problems)
    return chosen


def _index(
    request: Request, columns: Columns, role: Role, column: Column, ignored: set[int]
) -> int | None:
    fitting = [index for index in columns.fitting(role) if index not in ignored]
    if role is TIME:
        parts = {_nanoseconds(columns, index) for index in fitting}
        fitting = [index for index in fitting if index not in parts]
        fitting = [index for index in fitting if TIME.is_named(columns.names[index])] or fitting
        if request.time != "here" and not fitting:
            numbered = isinstance(column.column, int)
            taken = any(
                column.column == c.column for c in request.columns.values() if c is not column
            )
            if column.column is None or columns.width == 1 or not columns.matches(column.column):
                return None
            if numbered and (taken or request.time == "if_named"):
                return None
    if column.column is not None:
        return columns.named(column.column)
    index = columns.only(role, fitting)
    elsewhere = on_other_side(columns.names[index], motor_side=request.motor_side)
    if role is not TIME and (elsewhere or is_not_measured(columns.names[index])):
        side = " Set motor_side_ratio only for a log taken at the motor." if elsewhere else ""
        raise ValueError(
            f"{columns.title(index)} of {columns.file} may not be the {role.label} at the "
            f"{'motor' if request.motor_side else 'output'}.{side} "
            f"If it is, name it: {role.label}: {{column: {index + 1}}}."
        )
    return index


def _is_written_out(layout: TableLayout, index: int) -> bool:
    return any(map(STAMP.fullmatch, layout.rows[0][1][index : index + 1]))


def _nanoseconds(columns: Columns, time: int | None) -> int | None:
    if time is None or not (seconds := _SECONDS.fullmatch(columns.names[time])):
        return None
    twin = re.compile(_NANOSECONDS.format(re.escape(seconds[1])))
    return next((index for index, name in enumerate(columns.names) if twin.fullmatch(name)), None)


def _refuse_cut_numbers(table: Table, layout: TableLayout) -> None:
    """Without a column of time, 1,234 on every line may be one number and not two."""
    if table.source.separator in (",", " ") and not table.settings.separator and not layout.names:
        for line, cells in layout.rows[:50]:
            if len(cells) > 1 and is_value(joined := table.source.separator.join(cells)):
                message = f"{quoted(joined)} could be one number or several. Set separator."
                raise table.refusal(line, message)


def _joints(
    log: LogFile, columns: Columns, layout: TableLayout, time: int | None, values: list[int]
) -> JointFilter | None:
    if log.joint == EVERY_ROW:
        return None
    used = values if time is None else [time, *values]
    try:
        if log.joint_column is None:
            index = None if layout.ragged else joint_column(columns, layout.rows, time, used)
        elif (index := columns.named(log.joint_column)) in used:
            raise ValueError(f"{columns.title(index)} holds samples, not joints. Name another.")
    except ValueError as error:
        raise InputError(Problem("joint_column", str(error))) from None
    if index is None:
        if log.joint is None:
            return None
        message = f"no column of {columns.file} plainly names the joints. Set joint_column."
        raise InputError(Problem("joint", message))
    joints = JointFilter(index, f"{columns.title(index)} of {columns.file}", log.joint)
    names = {line: cells[index] for line, cells in layout.rows if any(cells[index : index + 1])}
    if log.joint is None and len(set(names.values())) > 1:
        raise InputError(Problem("joint", joints.mixed(names.values())))
    for line, name in names.items():
        joints.meet(name, line)
    return joints
