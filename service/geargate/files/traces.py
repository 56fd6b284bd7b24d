"""A trace from the logs that a design names: one, or one for each column."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from geargate.common.wording import number
from geargate.errors import InputError, Problem
from geargate.files.axis_joints import JointRead, joints_read
from geargate.files.log_columns import plan_log
from geargate.files.log_files import LogFiles
from geargate.files.log_plan import LogPlan, Request
from geargate.files.log_requests import requests_of, settings_of
from geargate.files.log_time import nanoseconds_of
from geargate.files.log_units import Reading
from geargate.files.logs import Signal, in_seconds, read_plan
from geargate.files.position_speed import speed_from_position
from geargate.files.sources import SpeedColumn, TimeColumn, TraceFile
from geargate.files.time_alignment import Series, merge
from geargate.parsing.errors import PartError
from geargate.parsing.logs import Wanted
from geargate.parsing.tables.roles import SPEED

_FIELDS = {
    "torque": "torque_nm",
    "speed": "speed_rpm",
    "radial": "radial_n",
    "axial": "axial_n",
    "moment": "moment_nm",
}
_MOST_PARTS_TRIED = 4
_MOST_ABOVE_CONSTANT = 1.05  # a logged speed has some ripple


class ReadTrace(NamedTuple):
    """What the logs of one design held."""

    fields: dict[str, Any]
    """The fields of a ``Trace``."""
    notes: list[str]
    """Sentences that say what was read, and how."""
    logged_ratio: float | None
    """The ratio that turned the motor's values into the output's."""
    joints: list[JointRead]
    """Whose samples were read, as far as the logs say."""


def read_trace(source: TraceFile, logs: LogFiles, default_joint: str = "") -> ReadTrace:
    """Read a trace. Raises InputError, with fields relative to the trace.

    Args:
        source: The keys under ``trace``.
        logs: Opens the files that they name.
        default_joint: The joint to read where a log names its joints and the design sets none.
    """
    series: dict[str, Series] = {}
    notes, problems, joints = list[str](), list[Problem](), list[JointRead]()
    constant = source.speed.constant_rpm if source.speed else None
    for field, request in requests_of(source, default_joint):
        try:
            plan = _plan(request, field, logs)
            read = _read(source, plan, logs, notes)
            if constant is not None and "torque" in read:
                notes += _check_constant(constant, source, plan, logs)
        except InputError as error:
            problems += error.problems
            continue
        twice = "is in two of the logs. Name the right one here, and list the other under ignore."
        problems += [Problem(key, twice) for key in read.keys() & series.keys()]
        series |= read
        joints += joints_read(source, plan)
    if problems:
        raise InputError(dict.fromkeys(problems))
    ordered = {key: series[key] for key in _FIELDS if key in series}
    try:
        with np.errstate(over="ignore", invalid="ignore"):  # the model refuses what is not finite
            time, values = merge(ordered, align_starts=bool(source.align_starts))
            if constant is not None:
                values["speed"] = np.full(len(time), constant)
                notes.append(f"The speed is the design's constant {number(constant, 9)} r/min.")
            if ratio := source.motor_side_ratio:
                values["torque"], values["speed"] = (
                    values["torque"] * ratio,
                    values["speed"] / ratio,
                )
                notes.append(
                    f"Taken at the motor: torque times {number(ratio, 9)}, speed divided by it."
                )
    except ValueError as error:
        raise InputError(Problem("", str(error))) from None
    fields = {"time_s": time} | {_FIELDS[key]: each for key, each in values.items()}
    return ReadTrace(fields, list(dict.fromkeys(notes)), ratio if ratio != 1 else None, joints)


def _read(source: TraceFile, plan: LogPlan, logs: LogFiles, notes: list[str]) -> dict[str, Series]:
    signals, note = read_plan(plan, logs.progress)
    notes.append(note)
    series = {}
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
        notes.append(speed.note)
    return series


def _check_constant(rpm: float, source: TraceFile, plan: LogPlan, logs: LogFiles) -> list[str]:
    """Raise InputError if the log itself is faster. Otherwise, say what was passed over."""
    signals = {"torque": plan.request.signals["torque"], "speed": SpeedColumn.model_construct()}
    request = plan.request._replace(signals=signals, unasked=("position",), checks_loads=False)
    trial, columns = plan_log(plan.log, request), plan.log.columns
    found = [trial.columns[key] for key in ("speed", "position") if key in trial.columns]
    offered = {index for gap in trial.gaps for index in gap.candidates}
    found = found or [index for index in columns.fitting(SPEED) if index in offered]
    if not found:
        return []
    where, top = f"{columns.titles(found, 'and')} of {columns.file}", 0.0
    with suppress(InputError):  # such as a speed without a unit
        top = float(abs(_read(source, trial, logs, [])["speed"].values).max())
    if top > _MOST_ABOVE_CONSTANT * abs(rpm):
        message = (
            f"is a constant {number(rpm, 9)} r/min, but by {where} the speed reaches "
            f"{number(top)} r/min. Remove the constant, or list that column under ignore."
        )
        raise InputError(Problem("speed", message))
    return [f"The constant speed takes the place of {where}."]


def _plan(request: Request, field: str, logs: LogFiles) -> LogPlan:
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
    timed = _plan(request, "time.file" if spec.file else "file", logs)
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
