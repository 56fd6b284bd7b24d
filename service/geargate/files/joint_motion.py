"""The positions of several joints, read from one log of any format."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from geargate.common.wording import listing, quoted
from geargate.errors import InputError, Problem
from geargate.files.log_columns import plan_log
from geargate.files.log_files import LogFiles
from geargate.files.log_plan import LogPlan, Request
from geargate.files.log_signals import read_plan
from geargate.files.position_speed import unwrapped
from geargate.files.sources import Column, LogColumn, LogFile, TrajectoryFile
from geargate.files.time_alignment import Series, merge
from geargate.parsing.logs import Array, Log
from geargate.parsing.tables.delimited import Progress
from geargate.parsing.units import UNITS, Unit, units_spelt

_TO_SI = {"position": math.pi / 180, "speed": math.pi / 30}
_METRES = {"position": UNITS["m"], "speed": Unit("m/s", "linear speed", 1.0)}
_RADIANS = {"position": "rad", "speed": "rad/s"}
_UNIT_KEYS = frozenset({"position_unit", "speed_unit"})  # one problem speaks for all the joints


class JointMotion(NamedTuple):
    """What a log holds of a robot's motion."""

    time_s: Array
    """The stamps never fall, but they may repeat or be uneven."""
    positions: dict[str, Array]
    """By joint, in radians and unwrapped; in metres for a sliding joint."""
    speeds: dict[str, Array]
    """In rad/s or m/s, for the joints whose speeds were read."""
    notes: tuple[str, ...]


def read_joint_motion(
    source: TrajectoryFile,
    joints: Sequence[str],
    folder: Path,
    progress: Progress | None = None,
    *,
    sliding: Collection[str] = (),
) -> JointMotion:
    """Read the motion. Raises InputError, with fields relative to the trajectory.

    Args:
        source: The keys under ``trajectory``.
        joints: The joints to read. Each is found by its name unless ``source`` gives its column.
        folder: The folder of the design file.
        progress: Is called with the bytes done and the bytes in all while a long log is read.
        sliding: Those of the joints that slide. Beside angles in radians, they are in metres.
    """
    problems = [
        Problem(f"{key}.{name}", f"is not a moving joint. They are {listing(map(quoted, joints))}.")
        for key in ("positions", "speeds")
        for name in getattr(source, key) or ()
        if name not in joints
    ]
    if source.time and source.sample_interval_s:
        problems.append(Problem("sample_interval_s", "takes the place of time. Give one of them."))
    own = LogFile.model_fields.keys() & TrajectoryFile.model_fields.keys()
    settings = LogFile.model_construct(**{name: getattr(source, name) for name in own})
    names = [*joints, *(source.positions or {}).values(), *(source.speeds or {}).values()]
    log = LogFiles(folder).open(settings, [*names, source.time and source.time.column], keep=True)
    series, notes = dict[str, Series](), []
    for joint in joints:
        try:
            plan = _plan(log, source, settings, joint, slides=joint in sliding)
            signals, note = read_plan(plan, progress)
            notes.append(note if plan.joints.name == joint else f"Joint {quoted(joint)}: {note}")
            for key, (origin, time, values) in signals.items():
                assert time is not None
                in_si = values if joint in sliding else _in_radians(key, values)
                series[f"{key} of {joint}"] = Series(origin, time, in_si)
        except InputError as error:
            said = _UNIT_KEYS.intersection(problem.field for problem in problems)
            problems += (
                _relocated(each, joint) for each in error.problems if each.field not in said
            )
    if problems or not series:
        raise InputError(dict.fromkeys(problems) or Problem("", "has no joint to move."))
    try:
        time_s, merged, dropouts = merge(series, align_starts=False)
    except ValueError as error:
        raise InputError(Problem("", str(error))) from None
    if len(time_s) > max(len(each.time) for each in series.values()):
        notes.append("The joints have different time stamps, and each is interpolated at them all.")
    positions, speeds = (
        {joint: merged[name] for joint in joints if (name := f"{key} of {joint}") in merged}
        for key in ("position", "speed")
    )
    return JointMotion(time_s, positions, speeds, (*notes, *dropouts))


def _plan(
    log: Log, source: TrajectoryFile, settings: LogFile, joint: str, *, slides: bool
) -> LogPlan:
    position = (source.positions or {}).get(joint)
    if position is None and len(log.columns.matches(joint)) == 1:
        position = joint
    wanted = {"position": (position, source.position_unit)}
    if source.speeds is None and source.speed_unit:
        wanted["speed"] = None, source.speed_unit
    elif joint in (source.speeds or {}):
        wanted["speed"] = (source.speeds or {})[joint], source.speed_unit
    signals = {
        # A slide's column is first read as plain numbers, whatever its header says.
        key: LogColumn(
            column=column, unit=_RADIANS[key] if slides else unit, scale=1.0 if slides else None
        )
        for key, (column, unit) in wanted.items()
    }
    time = source.time or Column()
    request = Request(settings, signals, time, source.sample_interval_s, motor_side_ratio=1)
    plan = plan_log(log, request._replace(default_joint=joint))
    for key, spec in signals.items():
        if spec.column is None and (plan.joints.name is None or plan.joints.unsettled):
            named = f" It names {listing(map(quoted, plan.joints.names[:20]))}." * bool(
                plan.joints.names
            )
            message = (
                f"is missing, and {log.file} does not name this joint.{named} Give its column."
            )
            raise InputError(Problem(key, message))
    for place, gap in enumerate(plan.gaps):
        if gap.field in wanted and gap.keys == ("unit",):
            key = f"{gap.field}_unit"
            plan.gaps[place] = gap._replace(
                field=key, message=f"{gap.message} Here that key is {key}."
            )
    for key, reading in plan.readings.items() if slides else ():
        unit = _slide_unit(log, reading.column, key, wanted[key][1])
        plan.readings[key] = reading._replace(unit=unit)
    return plan


def _slide_unit(log: Log, column: int, key: str, given: str | None) -> Unit:
    stated = log.columns.stated_units(column, "length")
    if key == "position" and stated and stated[0].kind == "length":
        return stated[0]
    units = {unit.name for unit in (*stated, *units_spelt(given or ""))}
    if units == {_RADIANS[key]} and log.columns.unknown_unit(column) in ("", "m/s"):
        return _METRES[key]
    message = (
        f"{log.columns.title(column)} of {log.file} is of a sliding joint, and its unit is not "
        f"clear. It is taken for {_METRES[key].name} only beside angles in {_RADIANS[key]}."
    )
    raise InputError(Problem(key, message))


def _in_radians(key: str, values: Array) -> Array:
    try:
        with np.errstate(all="ignore"):
            return (unwrapped(values)[0] if key == "position" else values) * _TO_SI[key]
    except ValueError as error:
        raise InputError(Problem(key, str(error))) from None


def _relocated(problem: Problem, joint: str) -> Problem:
    """A problem of a trace's key, under the key that a trajectory has for it."""
    if problem.field not in ("position", "speed", "joint"):
        return problem
    key = "speed" if problem.field == "speed" else "position"
    return replace(problem, field=f"{key}s.{joint}")
