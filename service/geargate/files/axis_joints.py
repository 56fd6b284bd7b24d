"""Keeps an axis of a machine from reading another joint's samples, unless it asks for them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import PurePath
from typing import TYPE_CHECKING, NamedTuple

from geargate.common.wording import listing, quoted
from geargate.errors import Problem
from geargate.files.joint_names import has_name
from geargate.files.log_plan import LogPlan
from geargate.files.sources import TraceFile
from geargate.parsing.tables.cells import name_key

if TYPE_CHECKING:
    from geargate.files.axes import Axis

# What is left of a column's name may say where on any axis it was measured, and name no joint.
_NO_JOINT = re.compile(
    r"(?:joint|link|axis|shaft|gear(?:box|head)?|reducer|drive|actuator|flange|bearing|sensor|"
    r"transducer|total|net|abs|value|data|signal|field|sim(?:ulated)?|calc(?:ulated)?|required|"
    r"applied|reaction|rot(?:ation(?:al)?)?|mech(?:anical)?|out|welle|getriebe|[xyz])*"
)
_NUMBERED_JOINT = re.compile(r"(?i)(?<![a-z])(?:joint|axis|achse|j)[ _-]?\d+")


class JointRead(NamedTuple):
    """A signal that was read, and the joint that the log gives it to."""

    signal: str
    """Its key under ``trace``."""
    where: str
    """Its column and its file, as a message names them."""
    joint: str
    """Empty where the log does not say."""
    all_joints: tuple[str, ...]
    """The joints that the log plainly names. A log of one joint may name none so plainly."""
    chosen_by: tuple[str, ...]
    """The keys under ``trace`` that name the joint, or a column that only this joint has."""
    origins: dict[str, str]
    """The names of its file and of its sheet or topic, by the keys that give them."""


def joints_read(source: TraceFile, plan: LogPlan) -> list[JointRead]:
    """Where each signal of a plan comes from.

    Args:
        source: The keys under ``trace``.
        plan: The columns that were chosen from one of its logs.
    """
    columns, given, found = plan.log.columns, plan.request.settings.joint, []
    for key, reading in plan.readings.items():
        joint = plan.joints.joint_of(columns, reading.column)
        spec, chosen_by = getattr(source, key), []
        by_name = given is not None and name_key(given) == name_key(joint)
        if by_name:
            chosen_by.append(f"{key}.joint" if spec and spec.joint else "joint")
        if spec and spec.column is not None and not (by_name and plan.joints.rows(reading.column)):
            chosen_by.append(f"{key}.column")
        where = f"{columns.title(reading.column)} of {columns.file}"
        part = plan.log.part
        origins = {
            f"{key}.{setting}" if getattr(spec, setting, None) else setting: name
            for setting, name in (("file", PurePath(plan.log.file).stem), (part.key, part.name))
            if setting and (setting == "file" or getattr(plan.request.settings, setting))
        }
        found.append(JointRead(key, where, joint, plan.joints.names, tuple(chosen_by), origins))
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
        if name_key(each.joint) in asked:
            continue
        if each.joint and _is_anothers(axis, each):
            source = f"the joint {quoted(each.joint)}, in {each.where}"
        elif origin := _anothers_origin(axis, each):
            source = f"{each.where}, but {quoted(origin)} seems to be the log of one other joint"
        else:
            continue
        message = (
            f"the axis {quoted(axis.name)} would take its {each.signal} from {source}. Under that "
            "axis, give its own joint, columns or file. Shared keys do not say which axis they "
            "are for."
        )
        return Problem("", message)
    return None


def shared_samples(axis: Axis, read: Sequence[JointRead]) -> list[str]:
    """A note, if the axis has its torque from a shared log that does not tell joints apart.

    Args:
        axis: The axis.
        read: What its trace has read.
    """
    return [
        f"The log is shared with {listing(map(quoted, axis.log_sharers[:10]))}, and does not say "
        "which axis it is of."
        for each in read
        if each.signal == "torque"
        and _is_from_shared_log(axis, each)
        and _NO_JOINT.fullmatch(name_key(each.joint))
        and all(axis.shares(f"duty_cycle.trace.{key}") for key in each.chosen_by)
    ]


def _is_from_shared_log(axis: Axis, read: JointRead) -> bool:
    shared = (axis.shares(f"duty_cycle.trace.{key}") for key in read.origins)
    return bool(axis.log_sharers) and all(shared)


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
        or (_is_from_shared_log(axis, read) and not _suits(axis, read.joint))
    )


def _suits(axis: Axis, joint: str) -> bool:
    """Whether a name is no joint's, or is part of the axis's, as ``knee`` is of ``left_knee``."""
    return bool(_NO_JOINT.fullmatch(name_key(joint))) or has_name(axis.name, joint)


def _anothers_origin(axis: Axis, read: JointRead) -> str:
    """The name of a shared file, sheet or topic, if only that tells that the joint is another."""
    if not _is_from_shared_log(axis, read) or not _NO_JOINT.fullmatch(name_key(read.joint)):
        return ""
    for origin in read.origins.values():
        numbered = _NUMBERED_JOINT.findall(origin)
        is_own = has_name(origin, axis.name) or any(_suits(axis, joint) for joint in numbered)
        if not is_own and (numbered or any(has_name(origin, other) for other in axis.others)):
            return origin
    return ""
