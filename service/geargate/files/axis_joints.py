"""Keeps an axis of a machine from reading another joint's samples, unless it asks for them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from geargate.common.wording import quoted
from geargate.errors import Problem
from geargate.files.axes import Axis
from geargate.files.joint_names import has_name
from geargate.files.log_plan import LogPlan
from geargate.files.sources import TraceFile
from geargate.parsing.tables.cells import name_key


class JointRead(NamedTuple):
    """A signal that was read, and the joint that the log gives it to."""

    signal: str
    """Its key under ``trace``."""
    where: str
    """Its column and its file, as a message names them."""
    joint: str
    all_joints: tuple[str, ...]
    """The joints that the log plainly names. A log of one joint may name none so plainly."""
    chosen_by: tuple[str, ...]
    """The keys under ``trace`` that name the joint, or a column that only this joint has."""


def joints_read(source: TraceFile, plan: LogPlan) -> list[JointRead]:
    """The joint of each signal of a plan that has one.

    Args:
        source: The keys under ``trace``.
        plan: The columns that were chosen from one of its logs.
    """
    columns, given, found = plan.log.columns, plan.request.settings.joint, []
    for key, reading in plan.readings.items():
        if not (joint := plan.joints.joint_of(columns, reading.column)):
            continue
        spec, chosen_by = getattr(source, key), []
        by_name = given is not None and name_key(given) == name_key(joint)
        if by_name:
            chosen_by.append(f"{key}.joint" if spec and spec.joint else "joint")
        if spec and spec.column is not None and not (by_name and plan.joints.rows(reading.column)):
            chosen_by.append(f"{key}.column")
        where = f"{columns.title(reading.column)} of {columns.file}"
        found.append(JointRead(key, where, joint, plan.joints.names, tuple(chosen_by)))
    return found


def other_joint(axis: Axis, read: Sequence[JointRead]) -> Problem | None:
    """The problem, relative to the trace, if the axis has read a joint that is not its own.

    Args:
        axis: The axis.
        read: What its trace has read.
    """
    asked = {
        name_key(each.joint)
        for each in read
        if any(not axis.shares(f"duty_cycle.trace.{key}") for key in each.chosen_by)
    }
    for each in read:
        if name_key(each.joint) not in asked and _is_anothers(axis, each):
            message = (
                f"the axis {quoted(axis.name)} would take its {each.signal} from the joint "
                f"{quoted(each.joint)}, in {each.where}. Under that axis, give its own joint, "
                "columns or file. A shared joint or column does not say which axis it is for."
            )
            return Problem("", message)
    return None


def _is_anothers(axis: Axis, read: JointRead) -> bool:
    joint, own = name_key(read.joint), name_key(axis.name)
    if joint == own:
        return False
    if joint in map(name_key, axis.others) or own in map(name_key, read.all_joints):
        return True
    if has_name(read.joint, axis.name) or not axis.others:
        return False
    return (
        len(read.all_joints) > 1
        or any(has_name(read.joint, other) for other in axis.others)
        or re.sub(r"\d+", "0", joint) == re.sub(r"\d+", "0", own)  # axis_1 is not axis_2
    )
