"""Gives each axis of a robot the trace of its joint, so that it becomes an ordinary design."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from pydantic import ValidationError

from geargate.common.schema import problems_of
from geargate.common.wording import printable, quoted
from geargate.design import parse_design
from geargate.errors import DesignError, InputError, Problem
from geargate.files.axes import Axis, JointFields
from geargate.files.cycles import Resolved
from geargate.files.normalizing import located, normalize, together
from geargate.files.robot.keys import RobotSection
from geargate.files.robot.tree import Tree, names_of
from geargate.files.shared_fields import MOTION_KEYS
from geargate.formulas import bearing
from geargate.parsing.documents import Document

if TYPE_CHECKING:
    from geargate.files.robot.joint_loads import JointLoads
    from geargate.files.robot.noise import Array

_NO_CYCLE = ("duty_cycle",)
_AT_REST = {"segments": [{"torque_nm": 0, "speed_rpm": 0, "duration_s": 1}]}
_DEFAULT_OFFSET = (
    "The face of the output flange is at the joint's origin, as flange_offset_m is not given. "
    "A face that is elsewhere changes the tilting moment."
)
_ADDED_LOADS = "The loads in output_load are added to the robot's, as if they acted the same way."


class _Reading(NamedTuple):
    problems: tuple[Problem, ...]
    tree: Tree | None = None
    loads: JointLoads | None = None


class RobotTraces:
    """Works out a robot's loads once, when the first of its axes is read.

    Args:
        written: A document that has the key ``robot`` and no other.
        axes: The names of the machine's axes.
        folder: What the names of the URDF and the log are relative to.
        progress: Is called with the bytes done and the bytes in all while the log is read.
    """

    def __init__(
        self,
        written: Document,
        axes: list[str],
        folder: Path,
        progress: Callable[[int, int], None] | None,
    ) -> None:
        self._written, self._axes, self._folder, self._progress = written, axes, folder, progress

    @property
    def problems(self) -> tuple[Problem, ...]:
        """What is wrong with the robot, its URDF or its trajectory, with file and line."""
        return self._reading.problems

    def resolve(self, axis: Axis, document: Document) -> Resolved:
        """Add the joint's trace and the assumptions to an axis's normalized design, in place."""
        data, (_, tree, loads) = document.data, self._reading
        own = {key: data.pop(key) for key in JointFields.model_fields if key in data}
        problems = [] if tree is None else _joint_problems(axis.name, tree)
        offset = None
        try:
            offset = JointFields.model_validate(own).flange_offset_m
        except ValidationError as error:
            line = document.marks[id(data)]["flange_offset_m"][0]
            found = problems_of(error, JointFields)
            problems += [Problem(p.field, p.message, document.file, line) for p in found]
        if problems or loads is None:
            return Resolved(problems, _NO_CYCLE)
        trace = loads.trace(axis.name, offset or 0.0)
        assumptions = [*loads.assumptions, *([_DEFAULT_OFFSET] if offset is None else [])]
        try:
            if _add_output_load(data, trace):
                assumptions.append(_ADDED_LOADS)
        except DesignError:  # reading the whole design reports it
            return Resolved((), _NO_CYCLE)
        cycle = data.setdefault("duty_cycle", {})
        cycle["trace"], cycle["calculated"] = trace, True
        if isinstance(motor := data.get("motor"), dict) and "brake_torque_nm" in motor:
            given, weight = cycle.get("holding_torque_nm"), loads.weight_torques_nm()[axis.name]
            # The design may add to the robot's own weight, but not take from it.
            if given is None or (type(given) in (int, float) and 0 <= given < weight):
                cycle["holding_torque_nm"] = weight
        stated = data.get("assumptions", [])
        data["assumptions"] = [*stated, *assumptions] if isinstance(stated, list) else stated
        for group, key in ((data, "duty_cycle"), (cycle, "trace"), (data, "assumptions")):
            document.marks.get(id(group), {}).setdefault(key, (document.line, ""))
        note = f"Torque, speed and bearing loads are those of the joint {quoted(axis.name)}."
        return Resolved(notes=[note, *loads.notes])

    def own_cycle(self, axis: Axis) -> Resolved:
        """What is to be said of an axis that has a duty cycle without the robot."""
        paths = {"duty_cycle", *(f"duty_cycle.{key}" for key in MOTION_KEYS)}
        if shared := paths & axis.shared_paths:
            message = (
                "would take the place of the robot's motion in every axis. Remove it, or move it "
                "under the axis that it is meant for."
            )
            return Resolved([Problem(min(shared), message)])
        return Resolved(notes=["This axis has a duty cycle of its own, not the robot's motion."])

    @cached_property
    def _reading(self) -> _Reading:
        document = normalize(self._written, RobotSection)
        try:
            robot = RobotSection.model_validate(document.data).robot
        except ValidationError as error:
            return _Reading(tuple(together(document, problems_of(error, RobotSection))))
        if document.problems:
            return _Reading(document.problems)
        try:
            from geargate.files.robot.joint_loads import joint_loads, read_robot
        except (ImportError, OSError) as error:
            return _Reading(tuple(located(document, [Problem("robot", _without_mujoco(error))])))
        tree = None
        try:
            tree = read_robot(robot, self._folder)
            loads = joint_loads(robot, tree, self._axes, self._folder, self._progress)
        except InputError as error:
            return _Reading(tuple(located(document, error.problems)), tree)
        return _Reading((), tree, loads)


def _without_mujoco(error: Exception) -> str:
    cure = (
        "Install geargate again with the extra geargate[robot], as the manual's page Installing "
        "shows."
    )
    if isinstance(error, ModuleNotFoundError) and error.name == "mujoco":
        return f"needs MuJoCo, which is not installed. {cure}"
    return f"needs MuJoCo, which could not be loaded ({printable(str(error)[:300])}). {cure}"


def _joint_problems(name: str, tree: Tree) -> list[Problem]:
    joint = tree.joints.get(name)
    if joint and joint.type in ("revolute", "continuous"):
        return []
    if joint and joint.type == "prismatic":
        message = (
            "is a sliding joint, and the URDF does not say what turns it. Give this axis a "
            "duty_cycle of its own at the gear's output, or leave it out."
        )
    else:
        turning = [other.name for other in tree.moving_joints if other.type != "prismatic"]
        fault = "is a fixed joint" if joint else "is not a joint"
        message = f"{fault} of the URDF, whose turning joints are {names_of(turning) or 'none'}."
        message += " Name the axis after its joint, or give it a duty_cycle of its own."
    return [Problem("", message)]


def _add_output_load(data: dict[str, Any], trace: dict[str, Array]) -> bool:
    """Move the forces of ``output_load`` into the trace, whose own would otherwise replace them."""
    given = data.get("output_load")
    load = parse_design({"duty_cycle": _AT_REST, "output_load": given}).output_load
    if load is None or given is None:
        return False
    radial, axial = abs(load.radial_n or 0.0), abs(load.axial_n or 0.0)
    moment = bearing.moment(radial, axial, load.radial_arm_m or 0.0, load.axial_arm_m or 0.0)
    added = {"radial_n": radial, "axial_n": axial, "moment_nm": moment + abs(load.moment_nm or 0.0)}
    for key, steady in added.items():
        trace[key] += steady
        if given.pop(key, None) is not None:
            given.pop(key.removesuffix("_n") + "_arm_m", None)
    return any(added.values())
