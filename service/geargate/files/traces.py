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
from geargate.files.log_plan import LogPlan
from geargate.files.log_requests import requests_of
from geargate.files.log_series import open_plan, read_series
from geargate.files.motor_side import check_motor_side
from geargate.files.sources import SpeedColumn, TraceFile
from geargate.files.time_alignment import Series, merge
from geargate.parsing.tables.roles import SPEED

_FIELDS = {
    "torque": "torque_nm",
    "speed": "speed_rpm",
    "radial": "radial_n",
    "axial": "axial_n",
    "moment": "moment_nm",
}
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
            plan = open_plan(request, field, logs)
            read, said = read_series(source, plan, logs)
            notes += [*said, *check_motor_side(source, plan, logs, read)]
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
            time, values, dropouts = merge(ordered, align_starts=bool(source.align_starts))
            notes += dropouts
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
        top = read_series(source, trial, logs)[0]["speed"].peak
    if top > _MOST_ABOVE_CONSTANT * abs(rpm):
        message = (
            f"is a constant {number(rpm, 9)} r/min, but by {where} the speed reaches "
            f"{number(top)} r/min. Remove the constant, or list that column under ignore."
        )
        raise InputError(Problem("speed", message))
    return [f"The constant speed takes the place of {where}."]
