"""The keys under ``robot`` in a file with several axes."""

import math
from typing import Annotated, Any

from pydantic import AfterValidator, Field

from geargate.common.schema import NotNegative, Positive, Signed, Strict, Text
from geargate.design.fields import optional, required
from geargate.files.sources import TrajectoryFile


def _three(numbers: tuple[Any, ...]) -> tuple[Any, ...]:
    if len(numbers) != 3:
        raise ValueError(f"has {len(numbers)} numbers, but needs 3: one each for x, y and z.")
    return numbers


def _not_a_direction(gravity: tuple[float, ...]) -> tuple[float, ...]:
    if math.isclose(math.hypot(*gravity), 1, rel_tol=0.02) or max(map(abs, gravity)) == 1:
        raise ValueError("looks like a direction. Give the acceleration in m/s², about 9.81 long.")
    return gravity


Vector = Annotated[tuple[Signed, ...], Field(max_length=3), AfterValidator(_three)]
Moments = Annotated[tuple[NotNegative, ...], Field(max_length=3), AfterValidator(_three)]


class Payload(Strict):
    """A tool or a workpiece that the robot carries throughout, and that the URDF leaves out."""

    link: Text = required("The name of the URDF's link that carries it.")
    mass_kg: Positive = required("Its mass.")
    center_m: Vector = required("Its centre of mass as [x, y, z], in that link's frame.")
    inertia_kgm2: Moments | None = optional(
        "Its moments of inertia about its centre of mass, parallel to the link's x, y and z axes. "
        "Without them, it is taken as a point mass."
    )


class Robot(Strict):
    """A robot and its motion."""

    urdf: Text = required("The URDF file, relative to this file. Its meshes are not needed.")
    payload: Payload | None = optional("What the robot carries.")
    gravity_m_s2: Annotated[Vector, AfterValidator(_not_a_direction)] | None = optional(
        "Gravity as [x, y, z], in the frame of the URDF's root link. The default is "
        "[0, 0, -9.80665]; change it for a robot on a wall or a ceiling."
    )
    trajectory: TrajectoryFile = required("The log of the joints' positions over one cycle.")


class RobotSection(Strict):
    """The part of a file that describes the robot."""

    robot: Robot
