"""From the keys under ``robot`` to the loads on its joints."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from geargate.common.wording import printable, quoted
from geargate.errors import InputError, Problem
from geargate.files.robot.dynamics import InverseDynamics, Wrench
from geargate.files.robot.keys import Robot
from geargate.files.robot.noise import Array
from geargate.files.robot.trajectory import read_trajectory
from geargate.files.robot.tree import Tree, names_of, read_tree
from geargate.files.sources import path_of
from geargate.formulas.rigid_load import GRAVITY

_POSE_STEP = 0.002  # rad or m, over all the joints
_RIGID_MODEL = (
    "The torques and bearing loads are those of a rigid model of the robot, without cable, seal or "
    "process loads, and without friction."
)


@dataclass(frozen=True, slots=True)
class JointLoads:
    """The motion and loads of a robot's turning joints, by the joint's name."""

    time_s: Array
    speeds_rad_s: dict[str, Array]
    torques_nm: dict[str, Array]
    wrenches: dict[str, Wrench]
    notes: tuple[str, ...]
    assumptions: tuple[str, ...]
    weight_torques_nm: Callable[[], dict[str, float]]
    """Works out the greatest torque that gravity alone exerts on each joint, along the path."""

    def trace(self, joint: str, flange_offset_m: float) -> dict[str, Array]:
        """The fields of one joint's trace, with the moment about the centre of the flange's face.

        Args:
            joint: The joint's name.
            flange_offset_m: From the joint's origin to that face, along the joint's axis.
        """
        (fx, fy, fz), (mx, my, _) = (columns.T.copy() for columns in self.wrenches[joint])
        return {
            "time_s": self.time_s,
            "torque_nm": self.torques_nm[joint],
            "speed_rpm": self.speeds_rad_s[joint] * (30 / np.pi),
            "radial_n": np.sqrt(fx**2 + fy**2),
            "axial_n": np.abs(fz),
            "moment_nm": np.sqrt(
                (mx + flange_offset_m * fy) ** 2 + (my - flange_offset_m * fx) ** 2
            ),
        }


def read_robot(robot: Robot, folder: Path) -> Tree:
    """Read the robot's URDF, whose name is relative to `folder`. Raises InputError."""
    tree = read_tree(path_of(robot.urdf, folder, "robot.urdf"))
    if not tree.moving_joints:
        raise InputError(Problem("robot.urdf", "has no joint that moves. Check the file."))
    if robot.payload and robot.payload.link not in tree.moving_links:
        fault = "never moves" if robot.payload.link in tree.links else "is not a link of the URDF"
        outermost = [
            j.child for j in reversed(tree.joints.values()) if j.child in tree.moving_links
        ]
        message = f"is {quoted(robot.payload.link)}, which {fault}."
        message += f" The links that move are {names_of(outermost)}."
        raise InputError(Problem("robot.payload.link", message))
    return tree


def joint_loads(
    robot: Robot,
    tree: Tree,
    axes: Collection[str],
    folder: Path,
    progress: Callable[[int, int], None] | None,
) -> JointLoads:
    """Read the trajectory, and work out the loads along it. Raises InputError.

    Args:
        robot: The keys under ``robot``.
        tree: The result of `read_robot`.
        axes: The names of the machine's axes. Those that are turning joints get loads.
        folder: What the trajectory's name is relative to.
        progress: Is called with the bytes done and the bytes in all while the log is read.
    """
    with _within("robot.trajectory"):
        motion = read_trajectory(tree, robot.trajectory, folder, progress)
    turning = [joint.name for joint in tree.moving_joints if joint.type != "prismatic"]
    geared = [name for name in turning if name in axes]
    # A mimic joint that is no axis has no drive of its own. The joint that it follows drives it.
    driven = {n: m for n, m in tree.followers.items() if n not in axes and m.joint in geared}
    gravity = robot.gravity_m_s2 or (0.0, 0.0, -GRAVITY)
    dynamics = InverseDynamics(tree, robot.payload, gravity, [*geared, *driven])

    def torques_of(wrenches: dict[str, Wrench]) -> dict[str, Array]:
        torques = {name: wrenches[name].moment_nm[:, 2].copy() for name in geared}
        for name, mimic in driven.items():
            effort = wrenches[name].moment_nm if name in turning else wrenches[name].force_n
            torques[mimic.joint] += mimic.multiplier * effort[:, 2]
        return torques

    @cache
    def weight_torques() -> dict[str, float]:
        poses = _distinct_poses(motion.positions)
        still = {name: np.zeros_like(pose) for name, pose in poses.items()}
        torques = torques_of(dynamics.wrenches(poses, still, still))
        return {name: float(np.abs(torque).max()) for name, torque in torques.items()}

    wrenches = dynamics.wrenches(motion.positions, motion.speeds, motion.accelerations)
    note = f"Masses and joints from {printable(robot.urdf)}."
    if others := [name for name in turning if name not in axes and name not in tree.followers]:
        note += f" These joints are not under axes, and were not checked: {names_of(others)}."
    assumptions = (_RIGID_MODEL, motion.smoothing, *_assumptions(robot, tree, list(driven)))
    notes, torques = (note, *motion.notes), torques_of(wrenches)
    return JointLoads(
        motion.time_s, motion.speeds, torques, wrenches, notes, assumptions, weight_torques
    )


def _distinct_poses(positions: dict[str, Array]) -> dict[str, Array]:
    """Poses along the path, so close together that a weight's torque hardly changes in between."""
    travel = np.cumsum(sum(np.abs(np.diff(each, prepend=each[0])) for each in positions.values()))
    rows = np.flatnonzero(np.diff(travel // _POSE_STEP, prepend=-1))
    return {name: each[rows] for name, each in positions.items()}


def _assumptions(robot: Robot, tree: Tree, driven: list[str]) -> Iterator[str]:
    if robot.payload is None:
        yield "The robot carries no payload beyond what its URDF holds."
    elif robot.payload.inertia_kgm2 is None:
        yield "The payload is a point mass, as robot.payload gives no inertia_kgm2."
    if robot.gravity_m_s2 is None:
        yield "Gravity acts along −z of the URDF's root link, as for a robot on the floor."
    moving = (tree.links[j.child] for j in tree.joints.values() if j.child in tree.moving_links)
    if weightless := [link.name for link in moving if link.has_shape and not link.mass_kg]:
        yield f"These links have a shape but no mass, and weigh nothing: {names_of(weightless)}."
    if driven:
        yield (
            "A mimic joint is driven by the joint that it follows, whose torque includes it. The "
            f"forces in the linkage are left out of the bearing loads. This is {names_of(driven)}."
        )


@contextmanager
def _within(path: str) -> Iterator[None]:
    """Put a path in front of the fields of any problems."""
    try:
        yield
    except InputError as error:
        raise InputError(
            replace(problem, field=f"{path}.{problem.field}" if problem.field else path)
            for problem in error.problems
        ) from None
