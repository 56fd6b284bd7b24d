"""Reads the columns that a plan has chosen, in seconds, N·m, r/min, degrees and newtons."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from geargate.common.wording import number, quoted
from geargate.errors import InputError, Problem
from geargate.files.log_plan import Interval, LogPlan
from geargate.files.log_time import nanoseconds_of
from geargate.files.log_units import Reading
from geargate.files.speed_evidence import check_speed
from geargate.parsing.logs import Array, Samples, Wanted
from geargate.parsing.logs.empty_rows import logged_apart
from geargate.parsing.tables.delimited import Progress

_FINEST_STEP = 10**60  # a fraction's denominator, beyond which it may not fit in a float
_LARGE_CLOCK = 1e8  # seconds; a later time is a date, and the trace counts from its first sample


class Signal(NamedTuple):
    """Values at ``origin + time`` seconds."""

    origin: Fraction
    time: Array | None
    """None where another file has the time."""
    values: Array


def read_plan(plan: LogPlan, progress: Progress | None) -> tuple[dict[str, Signal], str]:
    """The signals by their keys, and a note that says what was read.

    Raises InputError, with fields relative to the trace.
    """
    if plan.gaps:
        raise InputError(plan.problems)
    signals, skipped, remark = {}, 0, ""
    for keys in _groups(plan):
        samples = _read(plan, keys, progress)
        skipped = max(skipped, samples.skipped)
        if len(samples.values[0]) < 2:
            message = "has fewer than the 2 samples that a trace needs."
            raise InputError(Problem("", message, plan.log.file))
        with np.errstate(over="ignore"):  # the design's model refuses what is not finite
            origin, time = in_seconds(samples, plan.clocks[keys[0]])
            if len(samples.values) > len(keys) and time is not None:
                speed = samples.values[keys.index("speed")]
                remark = check_speed(plan, time, samples.values[-1], speed)
            for key, values in zip(keys, samples.values, strict=False):
                if (factor := plan.readings[key].factor) != 1:
                    values *= factor
                signals[key] = Signal(origin, time, values)
    return signals, _note(plan, skipped) + remark


def in_seconds(samples: Samples, clock: Reading | Interval | None) -> tuple[Fraction, Array | None]:
    """The origin and the times since it. The samples' own times are changed in place."""
    if isinstance(clock, Interval):
        time, origin = np.arange(len(samples.values[0]), dtype=np.float64), 0
        step, offset = Fraction(str(clock.seconds)), Fraction(clock.start_s)
    elif clock is None or samples.time is None:
        return Fraction(0), None
    else:
        time, origin, step, offset = samples.time, samples.origin, clock.seconds, Fraction(0)
    start = float(time[0]) if origin or abs(time[0] * float(step)) >= _LARGE_CLOCK else 0.0
    if start:
        time -= start
    if step.denominator > _FINEST_STEP:
        time *= float(step)
    elif step != 1:
        time *= float(step.numerator)
        time /= float(step.denominator)  # so that 300 ms is 0.3 s to the last bit
    return (origin + Fraction(start)) * step + offset, time


def _share_rows(plan: LogPlan, first: int, second: int) -> bool:
    log, rows = plan.log, plan.joints.rows(first)
    if rows != plan.joints.rows(second) or log.timing(first) != log.timing(second):
        return False
    return rows is not None or log.ragged or not logged_apart(log.head, first, second)


def _groups(plan: LogPlan) -> list[list[str]]:
    """The signals that can be read together."""
    groups: list[list[str]] = []
    for key, reading in plan.readings.items():
        for group in groups:
            same_clock = plan.clocks[key] == plan.clocks[group[0]]
            if same_clock and _share_rows(plan, reading.column, plan.columns[group[0]]):
                group.append(key)
                break
        else:
            groups.append([key])
    return groups


def _read(plan: LogPlan, keys: list[str], progress: Progress | None) -> Samples:
    """The samples of a group. A position that can confirm its speed is added as a last column."""
    clock, readings = plan.clocks[keys[0]], [plan.readings[key] for key in keys]
    time = clock.column if isinstance(clock, Reading) else None
    wanted = Wanted(
        time,
        nanoseconds_of(plan.log.columns, time),
        tuple(reading.column for reading in readings),
        plan.joints.rows(readings[0].column),
        frozenset(reading.column for reading in readings if reading.unit.name == "%"),
    )
    position = plan.position if "speed" in keys and clock else None
    if position is not None and _share_rows(plan, position, plan.columns["speed"]):
        with suppress(InputError):  # a damaged position is no reason to refuse the speed
            return plan.log.read(wanted._replace(values=(*wanted.values, position)), progress)
    return plan.log.read(wanted, progress)


def _note(plan: LogPlan, skipped: int) -> str:
    """Say what is read and what is not."""
    columns, read = plan.log.columns, []
    several = len(set(plan.clocks.values())) > 1
    for key, reading in plan.readings.items():
        clock, what = plan.clocks[key], f"time of the {key}" if several else "time"
        if isinstance(clock, Interval):
            read.append(f"{what} from a sample interval of {number(clock.seconds, 9)} s")
        elif clock:
            read.append(clock.described(what, columns))
        read.append(reading.described(key, columns))
    joint = "" if plan.joints.name is None else f", joint {quoted(plan.joints.name)}"
    note = f"{plan.log.title}{joint}: {'; '.join(dict.fromkeys(read))}."
    if any(
        (rows := plan.joints.rows(i)) and rows.slots and rows.name for i in plan.columns.values()
    ):
        note += " In each row, the joint's columns were found by its name."
    if skipped:
        note += f" {skipped:,} rows that hold only other signals were skipped."
    if plan.unread:
        note += (
            f" {columns.titles(plan.unread, 'and').replace('c', 'C', 1)} went unchecked. Name a "
            "load on the output bearing under radial, axial or moment."
        )
    return note
