"""Takes one joint's samples out of columns that are in memory, with the checks of a table."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.errors import InputError, Problem
from geargate.parsing.logs.empty_rows import EmptyRows
from geargate.parsing.logs.joint_rows import JointPicker
from geargate.parsing.logs.log import (
    Array,
    Contents,
    JointRows,
    Log,
    Samples,
    Wanted,
    too_many_samples,
)
from geargate.parsing.tables.joints import folded

Rows = NDArray[np.intp]


def array_samples(log: Log, contents: Contents, wanted: Wanted) -> Samples:
    """The wanted columns of the wanted rows. Raises InputError."""
    indices, arrays = [*wanted.timing, *wanted.values], contents.arrays
    _check_shapes(log, arrays, indices, wanted.joint)
    rows, skipped = np.arange(len(arrays[indices[0]])), 0
    if wanted.joint:
        rows, columns = joint_columns(log, arrays, indices, wanted.joint)
    else:
        foreign = _of_other_signals(log, arrays, wanted)
        rows, skipped = rows[~foreign], int(foreign.sum())
        columns = [arrays[index][rows] for index in indices]
    if len(rows) > MAX_TRACE_SAMPLES:
        raise too_many_samples(log.file)
    for index, column in zip(indices, columns, strict=True):
        if (lost := ~np.isfinite(column)).any():
            problem = f"{log.columns.title(index)} has no finite number. No value is assumed"
            raise _refusal(log, rows[lost.argmax()], f"{problem}, so correct or remove the sample.")
    origin, time = 0, None
    if wanted.time is not None:
        origin, time = _since_origin(columns.pop(0), split=wanted.nanoseconds is not None)
        origin += contents.origins.get(wanted.time, 0)
        if wanted.nanoseconds is not None:
            time = time + columns.pop(0) / 1e9
        if (backwards := time[1:] < time[:-1]).any():
            message = "time runs backwards. Sort the samples, or split the log where it restarts."
            raise _refusal(log, rows[backwards.argmax() + 1], message)
    values = [
        np.add(column, float(contents.origins.get(index, 0)), dtype=np.float64)
        for index, column in zip(wanted.values, columns, strict=True)
    ]
    return Samples(origin, time, values, skipped)


def joint_columns(
    log: Log, arrays: list[NDArray[Any]], indices: list[int], joint: JointRows
) -> tuple[Rows, list[NDArray[Any]]]:
    """A joint's rows, and its values in them. Raises InputError."""
    picker = JointPicker(log, joint)
    if joint.slots is None or joint.name is None:
        rows = _long_rows(log, arrays[joint.column], picker)
        picker.finish(len(rows))
        return rows, [arrays[index][rows] for index in indices]
    names = [arrays[index] for index in joint.slots.names]
    found = np.array([_is_named(column, joint.name) for column in names])
    try:
        for row in np.flatnonzero(found.sum(axis=0) != 1):
            if found[:, row].any():
                raise ValueError("the joint is named twice. Correct or remove the sample.")
            picker.check_absence([str(column[row]) for column in names])
    except ValueError as error:
        raise _refusal(log, row, str(error)) from None
    rows = np.flatnonzero(found.any(axis=0))
    picker.finish(len(rows))
    slots, columns = found.argmax(axis=0)[rows], []
    for index in indices:
        family = [arrays[joint.slots.in_slot(index, slot)] for slot in range(len(names))]
        columns.append(np.array(family)[slots, rows])
    return rows, columns


def label_text(value: object) -> str:
    """A joint's name, which a binary log may hold as a number."""
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _is_named(column: NDArray[Any], name: str) -> NDArray[np.bool_]:
    same = [each for each in set(column.tolist()) if folded(label_text(each)) == folded(name)]
    found = np.zeros(len(column), bool)
    for each in same:
        found |= column == each
    return found


def _long_rows(log: Log, column: NDArray[Any], picker: JointPicker) -> Rows:
    labels = column.tolist()
    codes = {label: code for code, label in enumerate(dict.fromkeys(labels))}
    coded = np.fromiter(map(codes.__getitem__, labels), np.intp, len(labels))
    _, firsts, counts = np.unique(coded, return_index=True, return_counts=True)
    kept = np.zeros(len(codes), bool)
    for label, code in codes.items():
        name = "" if label != label else label_text(label)
        try:
            kept[code] = picker.filter.meet(name, 0)
        except ValueError as error:
            raise _refusal(log, firsts[code], str(error)) from None
        picker.filter.rows[name] += int(counts[code])
    return np.flatnonzero(kept[coded])


def _of_other_signals(log: Log, arrays: list[NDArray[Any]], wanted: Wanted) -> NDArray[np.bool_]:
    length = len(arrays[[*wanted.values, *wanted.timing][0]])
    empty: NDArray[np.bool_] = np.full(length, bool(wanted.values))
    for index in wanted.values:
        empty &= np.isnan(arrays[index])
    if not empty.any() or (judge := EmptyRows(log.head, len(arrays), wanted)).are_routine:
        return empty

    def any_filled(indices: list[int]) -> NDArray[np.bool_]:
        filled = np.zeros(length, bool)
        for array in (arrays[index] for index in indices):
            if array.dtype != object and len(array) == length:
                filled |= np.isfinite(array)
        return filled

    return empty & any_filled(judge.foreign) & ~any_filled(judge.companions)


def _check_shapes(
    log: Log, arrays: list[NDArray[Any]], indices: list[int], joint: JointRows | None
) -> None:
    for index in indices:
        if arrays[index].dtype == object:
            message = f"{log.columns.title(index)} holds text, not numbers. Name another column."
            raise InputError(Problem("", message, log.file))
    first, *others = [*indices, *([joint.column] if joint else [])]
    for index in others:
        if len(arrays[index]) != len(arrays[first]):
            message = (
                f"{log.columns.title(index)} has {len(arrays[index]):,} samples, but "
                f"{log.columns.title(first)} has {len(arrays[first]):,}. "
                "Name the time stamps that belong to each signal."
            )
            raise InputError(Problem("", message, log.file))


def _since_origin(stamps: NDArray[Any], *, split: bool) -> tuple[int, Array]:
    """Whole numbers that are too long for a double are counted from the first."""
    origin = int(stamps[0]) if len(stamps) and (split or abs(int(stamps[0])) >= 10**15) else 0
    if origin and stamps.dtype.kind in "iu" and abs(origin) < 2**63:
        return origin, (stamps.astype(np.int64) - origin).astype(np.float64)
    return origin, stamps.astype(np.float64) - float(origin)


def _refusal(log: Log, row: int | np.intp, message: str) -> InputError:
    return InputError(Problem("", f"at sample {row + 1:,}, {message}", log.file))
