"""The signals of one log, each with its time stamps."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from geargate.common.wording import number
from geargate.errors import InputError, Problem
from geargate.files.log_columns import plan_log
from geargate.files.log_files import LogFiles
from geargate.files.log_plan import LogPlan, Request
from geargate.files.log_requests import settings_of
from geargate.files.log_signals import Signal, in_seconds, read_plan
from geargate.files.log_time import nanoseconds_of
from geargate.files.log_units import Reading
from geargate.files.position_speed import speed_from_position
from geargate.files.sources import TimeColumn, TraceFile
from geargate.files.time_alignment import Series
from geargate.parsing.errors import PartError
from geargate.parsing.logs import Array, Wanted

_MOST_PARTS_TRIED = 4
_TWO_TURNS_RAD = 12.6


def read_series(
    source: TraceFile, plan: LogPlan, logs: LogFiles
) -> tuple[dict[str, Series], list[str]]:
    """The signals by their keys, and notes on what was read. A position gives the speed.

    Raises InputError, with fields relative to the trace.

    Args:
        source: The keys under ``trace``.
        plan: The columns that were chosen from one of its logs.
        logs: Opens the file that has the time, if that is another.
    """
    signals, note = read_plan(plan, logs.progress)
    series, notes = {}, [note]
    for key, signal in signals.items():
        if signal.time is None:
            series[key] = _paired(key, signal, plan, source, logs, notes)
        else:
            series[key] = Series(signal.origin, signal.time, signal.values)
    if angle := series.pop("position", None):
        try:
            with np.errstate(all="ignore"):
                step = plan.readings["position"].factor
                speed = speed_from_position(angle.time, angle.values, step)
        except ValueError as error:
            where = f"{plan.log.columns.title(plan.columns['position'])} of {plan.log.file}"
            raise InputError(Problem("position", f"{where} {error}")) from None
        series["speed"] = Series(angle.origin, speed.time_s, speed.speed_rpm)
        notes.append(speed.note + _if_like_radians(plan, angle.values))
    return series, notes


def _if_like_radians(plan: LogPlan, angle_deg: Array) -> str:
    """A sentence, with a leading space, if only the design says that small numbers are degrees."""
    reading = plan.readings["position"]
    if reading.factor != 1 or plan.log.columns.has_unit_of(reading.column, "angle"):
        return ""
    if not 0 < (travel := float(np.ptp(angle_deg))) <= _TWO_TURNS_RAD:
        return ""
    return (
        f" The position spans only {number(travel, 3)}°. If its numbers are radians, the speed is "
        "57 times too low."
    )


def open_plan(request: Request, field: str, logs: LogFiles) -> LogPlan:
    """Open a log and choose its columns. Raises InputError.

    Args:
        request: What is wanted of the log.
        field: The key that names its file.
        logs: Opens it.
    """

    def planned(**part: str) -> LogPlan:
        settings, keep = request.settings.model_copy(update=part), bool(request.default_joint)
        return plan_log(logs.open(settings, request.column_names, field, keep=keep), request)

    try:
        return planned()
    except PartError as error:
        # What is missing whichever part is chosen can be said at once, to spare another try.
        common: list[Problem] = []
        with suppress(InputError):
            if len(error.parts) <= _MOST_PARTS_TRIED:
                first, *others = [planned(**{error.key: part}).problems for part in error.parts]
                fields = [{problem.field for problem in found} for found in others]
                common = [each for each in first if all(each.field in f for f in fields)]
        raise InputError([*error.problems, *common]) from None


def _paired(
    key: str, signal: Signal, plan: LogPlan, source: TraceFile, logs: LogFiles, notes: list[str]
) -> Series:
    """A signal without time stamps, paired row by row with those of another file."""
    spec = source.time or TimeColumn.model_construct()
    request = Request(settings_of(source, spec), {}, spec, default_joint=plan.request.default_joint)
    timed = open_plan(request, "time.file" if spec.file else "file", logs)
    if timed.gaps or not isinstance(clock := timed.clocks["time"], Reading):
        raise InputError(timed.problems or Problem("time", "names no column. Name it."))
    columns = timed.log.columns
    rows = timed.joints.rows(clock.column)
    samples = timed.log.read(Wanted(clock.column, nanoseconds_of(columns, clock.column), (), rows))
    count = 0 if samples.time is None else len(samples.time)
    if count != len(signal.values):
        message = (
            f"{plan.log.file} has {len(signal.values):,} samples for {count:,} time stamps, and no "
            f"time of its own. If it has one, name it under the time of {key}."
        )
        raise InputError(Problem(key, message))
    origin, time = in_seconds(samples, clock)
    assert time is not None
    notes.append(f"{timed.log.title}: {clock.described('time', columns)}.")
    return Series(origin, time, signal.values)
