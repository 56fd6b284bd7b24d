"""Tests the claim that a log was taken at the motor, which divides its speed by the gear's ratio.

Many robots log the motor's torque beside the joint's own speed. Divided by the ratio, that speed
would pass a gear that turns too fast.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from geargate.common.wording import number
from geargate.errors import InputError, Problem
from geargate.files.column_hints import (
    ONLY_THE_TORQUE,
    is_joint_coordinate,
    is_not_measured,
    is_of_the_joint,
    on_other_side,
)
from geargate.files.log_columns import plan_log
from geargate.files.log_files import LogFiles
from geargate.files.log_plan import LogPlan
from geargate.files.log_series import read_series
from geargate.files.sources import LogColumn, PositionColumn, SpeedColumn, TraceFile
from geargate.files.time_alignment import Series
from geargate.parsing.tables.cells import name_key
from geargate.parsing.tables.roles import POSITION, SPEED

_SLOW_MOTOR_RPM = 200  # a robot's joint can be as fast as this
_FASTEST_MOTOR_RPM = 30_000
_LEAST_TELLING_RATIO = 2  # with a smaller one, the two sides of the gear are too much alike
_SAME_SPEED = 0.15
_MOST_COMPARED = 4
_STRONG_MOTOR_NM = 20  # a percentage of the rated torque is seldom less
_BEYOND_ANY_GEAR_NM = 10_000


def check_motor_side(
    source: TraceFile, plan: LogPlan, logs: LogFiles, series: Mapping[str, Series]
) -> list[str]:
    """Raise InputError if the log shows a misreading. Return notes on what is only doubtful.

    Args:
        source: The keys under ``trace``.
        plan: The columns that were chosen from one of its logs.
        logs: Opens the files that the keys name.
        series: What was read from those columns, before the ratio is applied.
    """
    ratio, notes = source.motor_side_ratio or 1, list[str]()
    if ratio >= _LEAST_TELLING_RATIO:
        if "torque" in series:
            notes += _check_torque(plan, series["torque"].peak, ratio)
        if "speed" in series:
            notes += _check_speed(source, plan, logs, series["speed"].peak, ratio)
    return notes


def _check_torque(plan: LogPlan, peak_nm: float, ratio: float) -> list[str]:
    """A drive's percentages, if they are taken for N·m, make an unlikely motor."""
    columns, reading = plan.log.columns, plan.readings["torque"]
    is_settled = (
        reading.unit.name != "N·m"
        or plan.request.signals["torque"].scale is not None
        or columns.has_unit_of(reading.column, "torque")
    )
    if is_settled or peak_nm < _STRONG_MOTOR_NM:
        return []
    doubt = (
        f"has no unit in the header, and {number(peak_nm)} N·m is much for a motor. Drives often "
        "log a percentage: for that, set the unit to % and give rated_torque."
    )
    where = f"{columns.title(reading.column)} of {columns.file}"
    if peak_nm * ratio > _BEYOND_ANY_GEAR_NM:
        message = f"{where} {doubt} If the unit is right, give a scale too."
        raise InputError(Problem("torque", message))
    return [f"The torque in {where} {doubt}"]


def _check_speed(
    source: TraceFile, plan: LogPlan, logs: LogFiles, top_rpm: float, ratio: float
) -> list[str]:
    key = "speed" if "speed" in plan.readings else "position"
    columns, index = plan.log.columns, plan.columns[key]
    spec = plan.request.signals.get(key) or PositionColumn.model_construct()
    is_named_motor = on_other_side(columns.names[index], motor_side=False)
    if is_named_motor or spec.scale is not None or not 0 < top_rpm * ratio < _FASTEST_MOTOR_RPM:
        return []
    where = f"{columns.title(index)} of {columns.file}"
    for other, other_rpm in _other_speeds(source, plan, logs, index):
        is_geared_up = math.isclose(other_rpm, top_rpm * ratio, rel_tol=_SAME_SPEED)
        is_same = math.isclose(other_rpm, top_rpm, rel_tol=_SAME_SPEED)
        if is_geared_up or (is_same and _is_at_the_output(plan, other)):
            pace = f"{number(other_rpm / top_rpm, 3)} times as fast" if is_geared_up else "as fast"
            message = (
                f"{where} seems to be the output's and not the motor's, because "
                f"{columns.title(other)} turns {pace}. {ONLY_THE_TORQUE} If this {key} is the "
                "motor's all the same, give it a scale."
            )
            raise InputError(Problem(key, message))
    if top_rpm > _SLOW_MOTOR_RPM:
        return []
    slow = f"{where} reaches only {number(top_rpm)} r/min, which is slow for a motor"
    of_a_robot = plan.joints.rows(index) or is_joint_coordinate(columns.names[index])
    if spec.column is None and of_a_robot and _is_the_motors_torque(plan):
        message = (
            f"{slow}, and a robot's log usually has the joint's own {key}. {ONLY_THE_TORQUE} "
            f"If it is the motor's, name it under {key}."
        )
        raise InputError(Problem(key, message))
    return [f"The speed by {slow}. {ONLY_THE_TORQUE}"]


def _is_the_motors_torque(plan: LogPlan) -> bool:
    """Whether the log itself says so, by the column's name or by a drive's unit."""
    if (reading := plan.readings.get("torque")) is None:
        return False
    name = plan.log.columns.names[reading.column]
    return reading.unit.kind != "torque" or on_other_side(name, motor_side=False)


def _is_at_the_output(plan: LogPlan, index: int) -> bool:
    names, torque = plan.log.columns.names, plan.readings.get("torque")
    if on_other_side(names[index], motor_side=True):
        return True
    return torque is not None and is_of_the_joint(
        names[index], names[torque.column], is_current=torque.unit.kind != "torque"
    )


def _other_speeds(
    source: TraceFile, plan: LogPlan, logs: LogFiles, index: int
) -> Iterator[tuple[int, float]]:
    """The same joint's other speeds and positions that have a unit, each with its top r/min."""
    columns, ignore = plan.log.columns, plan.request.settings.ignore or ()
    skipped = {index, *(each for given in ignore for each in columns.matches(given))}
    others = [
        (role.label, other)
        for role in (SPEED, POSITION)
        for other in plan.joints.own(columns.fitting(role))
        if other not in skipped
        and columns.has_unit_of(other, role.kind)
        and not is_not_measured(columns.names[other])
        and _joint_of(plan, other) == _joint_of(plan, index)
    ]
    for key, other in others[:_MOST_COMPARED]:
        model = SpeedColumn if key == "speed" else PositionColumn
        signals: dict[str, LogColumn] = {key: model.model_construct(column=other + 1)}
        request = plan.request._replace(signals=signals, unasked=(), checks_loads=False)
        with suppress(InputError):  # a damaged column proves nothing
            yield other, read_series(source, plan_log(plan.log, request), logs)[0]["speed"].peak


def _joint_of(plan: LogPlan, index: int) -> str:
    """In ``joint_speed`` or ``link_2_angle``, the first word tells the side and not the joint."""
    joint = name_key(plan.joints.joint_of(plan.log.columns, index))
    return re.sub("joint|link|motor", "", joint)
