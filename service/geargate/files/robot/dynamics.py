"""The loads on a robot's joints, by MuJoCo's inverse dynamics. Only this module imports MuJoCo.

MuJoCo is given numbers alone, and never the user's file, so nothing in a URDF can make it open
another file, load a plugin or add a constraint.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import mujoco
import numpy as np

from geargate.files.robot.keys import Payload
from geargate.files.robot.noise import Array
from geargate.files.robot.tree import Tree, inertia_tensor
from geargate.files.robot.urdf import Link, Numbers, Pose

_FRAME_MASS_KG = 1e-12  # MuJoCo wants some mass in a link that is only a frame
_LINKS_AT_ONCE = 200
# MuJoCo prints a warning and writes a log file where the mass matrix is singular, as it is for a
# point mass on its own axis. A rotor inertia rules that out, and the sensors do not feel it.
_ARMATURE = 1e50


class Wrench(NamedTuple):
    """What a joint's parent link exerts on its child, with one row for each sample.

    The frame turns with the child. Its origin is the joint's, and its z is the joint's axis.
    """

    force_n: Array
    moment_nm: Array


class InverseDynamics:
    """A rigid model of a robot, without friction, damping, limits or contacts.

    A call into MuJoCo costs more than the dynamics of one small robot. So the model holds several
    copies of the robot that do not touch, and each call works out one sample in each copy.

    Args:
        tree: The robot.
        payload: What one of its links carries, if anything.
        gravity: In m/s², in the root link's frame.
        measured: The names of the joints whose loads are wanted.
    """

    def __init__(
        self, tree: Tree, payload: Payload | None, gravity: Numbers, measured: Sequence[str]
    ) -> None:
        spec = mujoco.MjSpec()
        spec.option.gravity = gravity
        spec.option.disableflags = mujoco.mjtDisableBit.mjDSBL_CONSTRAINT
        self._copies = max(_LINKS_AT_ONCE // len(tree.links), 1)
        inertias: dict[str, Array] = {}
        for copy in range(self._copies):
            inertias |= _add_robot(spec, f"{copy}", tree, payload, measured)
        self._model = spec.compile()
        for name, moments in inertias.items():
            self._model.body(name).inertia = moments
        self._measured = measured
        # MuJoCo numbers its joints in an order of its own, one copy after the other.
        addresses = {
            name: int(self._model.joint(f"joint {index} of 0").dofadr[0])
            for index, (name, joint) in enumerate(tree.joints.items())
            if joint.type != "fixed"
        }
        self._order = sorted(addresses, key=addresses.__getitem__)

    def wrenches(
        self, positions: dict[str, Array], speeds: dict[str, Array], accelerations: dict[str, Array]
    ) -> dict[str, Wrench]:
        """The loads on the measured joints, from every moving joint's motion in SI units."""
        model, count = self._model, len(positions[self._order[0]])
        calls = math.ceil(count / self._copies)
        motion = np.zeros((3, calls * self._copies, len(self._order)))
        for table, by_joint in zip(motion, (positions, speeds, accelerations), strict=True):
            np.stack([by_joint[name] for name in self._order], axis=1, out=table[:count])
        data = mujoco.MjData(model)
        qpos, qvel, qacc, sensors = data.qpos, data.qvel, data.qacc, data.sensordata
        readings = np.empty((calls, model.nsensordata))
        rows = zip(*motion.reshape(3, calls, model.nv), readings, strict=True)
        for position, speed, acceleration, reading in rows:
            qpos[:], qvel[:], qacc[:] = position, speed, acceleration
            mujoco.mj_inverse(model, data)
            reading[:] = sensors
        by_sensor = readings.reshape(calls * self._copies, len(self._measured), 2, 3)[:count]
        return {
            name: Wrench(by_sensor[:, index, 0], by_sensor[:, index, 1])
            for index, name in enumerate(self._measured)
        }


def _add_robot(
    spec: Any, copy: str, tree: Tree, payload: Payload | None, measured: Sequence[str]
) -> dict[str, Array]:
    """Add one copy of the robot, and return the principal moments of its bodies by name."""
    bodies, inertias = {tree.root: spec.worldbody.add_body()}, dict[str, Array]()

    def add_body(parent: str, origin: Pose, link: Link) -> Any:
        name = f"body {len(inertias)} of {copy}"
        body = bodies[parent].add_body(name=name, pos=origin.xyz, quat=_quaternion(origin))
        inertias[name] = _give_mass(body, link)
        return body

    for index, joint in enumerate(tree.joints.values()):
        body = bodies[joint.child] = add_body(joint.parent, joint.origin, tree.links[joint.child])
        if joint.type != "fixed":
            types = mujoco.mjtJoint
            kind = types.mjJNT_SLIDE if joint.type == "prismatic" else types.mjJNT_HINGE
            body.add_joint(
                name=f"joint {index} of {copy}", type=kind, axis=joint.axis, armature=_ARMATURE
            )
    if payload:
        inertia = (*(payload.inertia_kgm2 or (0.0, 0.0, 0.0)), 0.0, 0.0, 0.0)
        load = Link("", 0, payload.mass_kg, Pose(payload.center_m), inertia)
        add_body(payload.link, Pose(), load)
    for index, name in enumerate(measured):
        joint = tree.joints[name]
        _add_sensors(spec, bodies[joint.child], f"site {index} of {copy}", joint.axis)
    return inertias


def _quaternion(pose: Pose) -> Array:
    quaternion = np.empty(4)
    mujoco.mju_euler2Quat(quaternion, np.array(pose.rpy), "XYZ")  # about fixed axes, as in URDF
    return quaternion


def _give_mass(body: Any, link: Link) -> Array:
    """Set a body's mass and principal axes, and return its principal moments.

    The moments are set once the model is compiled. The compiler would refuse those of a point mass
    or a thin rod, and many rounded ones, though inverse dynamics has no trouble with them.
    """
    moments, turned = _principal_axes(link)
    body.explicitinertial = True
    body.mass, body.inertia = max(link.mass_kg, _FRAME_MASS_KG), (1.0, 1.0, 1.0)
    body.ipos, body.iquat = link.center.xyz, turned
    return moments


@lru_cache(maxsize=_LINKS_AT_ONCE)  # every copy of the robot has the same links
def _principal_axes(link: Link) -> tuple[Array, Array]:
    """A link's principal moments, and the quaternion of their axes in the link's frame."""
    moments, axes = np.linalg.eigh(inertia_tensor(link))
    axes[:, 2] = np.cross(axes[:, 0], axes[:, 1])  # right-handed
    principal, turned = np.empty(4), np.empty(4)
    mujoco.mju_mat2Quat(principal, axes.flatten())
    mujoco.mju_mulQuat(turned, _quaternion(link.center), principal)
    return np.maximum(moments, 0.0), turned


def _add_sensors(spec: Any, body: Any, name: str, axis: Numbers) -> None:
    """Measure the force and then the moment between a body and its parent."""
    along_axis = np.empty(4)
    mujoco.mju_quatZ2Vec(along_axis, np.array(axis))
    body.add_site(name=name, quat=along_axis)
    for kind in (mujoco.mjtSensor.mjSENS_FORCE, mujoco.mjtSensor.mjSENS_TORQUE):
        spec.add_sensor(type=kind, objtype=mujoco.mjtObj.mjOBJ_SITE, objname=name)
