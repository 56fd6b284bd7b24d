"""The links and joints of a URDF file. Shapes, meshes and all else in it are passed over."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeVar

from geargate.common.limits import LARGEST
from geargate.common.wording import listing, printable, quoted
from geargate.errors import InputError, Problem
from geargate.files.robot.xml_tree import XACRO, Element, read_xml

MAX_LINKS = 500
CLOSED_CHAIN = (
    "The links form a closed chain, in which the joints' loads cannot be worked out from the "
    "motion alone. Give each axis a duty_cycle from a simulation of the closed chain instead."
)

Numbers = tuple[float, ...]
T = TypeVar("T", "Link", "Joint")

_JOINT_TYPES = ("revolute", "continuous", "prismatic", "fixed")
_INERTIA_KEYS = ("ixx", "iyy", "izz", "ixy", "ixz", "iyz")
_ZERO = (0.0, 0.0, 0.0)
# URDF has no way to close a chain, so each simulator has added its own.
_LOOP_TAGS = {"loop_joint", "constraint", "drake:linear_bushing_rpy", "drake:ball_constraint"}
_MOST_PROBLEMS = 50


@dataclass(frozen=True, slots=True)
class Pose:
    """A frame within another: its origin in m, and its roll, pitch and yaw in rad."""

    xyz: Numbers = _ZERO
    rpy: Numbers = _ZERO


@dataclass(frozen=True, slots=True)
class Link:
    """A rigid body."""

    name: str
    line: int
    mass_kg: float = 0.0
    center: Pose = Pose()
    inertia_kgm2: Numbers = (0.0,) * 6
    """ixx, iyy, izz, ixy, ixz and iyz, in the frame of `center`."""
    has_shape: bool = False


class Mimic(NamedTuple):
    """Makes a joint's position that of another joint, times a multiplier, plus an offset."""

    joint: str
    multiplier: float
    offset: float


@dataclass(frozen=True, slots=True)
class Joint:
    """What joins a child link to its parent."""

    name: str
    line: int
    type: str
    parent: str
    child: str
    origin: Pose
    axis: Numbers
    """A unit vector in the child's frame."""
    limits: Numbers | None
    """The least and greatest position, where the file gives a range."""
    mimic: Mimic | None
    top_speed: float | None = None
    """In rad/s or m/s, where the file gives one."""


class _BadElementError(Exception):
    def __init__(self, element: Element, message: str) -> None:
        self.line, self.message = element.line, message


class _MacroError(_BadElementError):
    """One of xacro's macros, which stands for a fault of the whole file."""


def read_urdf(path: Path) -> tuple[list[Link], list[Joint]]:
    """The links and joints of the file at `path`, as they are written. Raises InputError."""
    root, file = read_xml(path), path.as_posix()
    if root.tag != "robot" or not root.all("link"):
        message = "is not a URDF file, which has <link> and <joint> elements within <robot>."
        raise InputError(Problem("", message, file, root.line))
    if max(len(root.all("link")), len(root.all("joint"))) > MAX_LINKS:
        message = f"has more than the limit of {MAX_LINKS} links or joints."
        raise InputError(Problem("", message, file, root.line))
    message = f"joins two links a second time. {CLOSED_CHAIN}"
    problems = [Problem(printable(f"<{e.tag}>"), message, file, e.line) for e in _loops(root)]

    def each(tag: str, read: Callable[[Element, str], T]) -> Iterator[T]:
        lines: dict[str, int] = {}
        for element in root.all(tag):
            name = element.attributes.get("name", "")
            try:
                _attribute(element, "name")
                if name in lines:
                    message = f"is repeated; it is first on line {lines[name]}. Rename one."
                    raise _BadElementError(element, message)
                lines[name] = element.line
                yield read(element, name)
            except _MacroError as error:
                raise InputError(Problem("", error.message, file, error.line)) from None
            except _BadElementError as error:
                problems.append(Problem(f"{tag} {quoted(name)}", error.message, file, error.line))

    links, joints = list(each("link", _link)), list(each("joint", _joint))
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.line)[:_MOST_PROBLEMS])
    return links, joints


def _loops(root: Element) -> Iterator[Element]:
    for element in root.children:
        if element.tag in _LOOP_TAGS:
            yield element
        elif element.tag == "gazebo":
            yield from (joint for joint in element.all("joint") if joint.all("child"))
        elif element.tag == "mujoco":
            for equality in element.all("equality"):
                yield from equality.all("connect") + equality.all("weld")


def _link(element: Element, name: str) -> Link:
    has_shape = bool(element.all("visual"))
    if (inertial := _optional(element, "inertial")) is None:
        return Link(name, element.line, has_shape=has_shape)
    _only(inertial, "origin", "mass", "inertia")
    (mass,) = _numbers(_required(inertial, "mass"), "value", 1)
    if mass < 0:
        raise _BadElementError(inertial, f"has a mass of {mass:g} kg. Give its real mass.")
    tensor = _required(inertial, "inertia")
    inertia = tuple(_numbers(tensor, key, 1)[0] for key in _INERTIA_KEYS)
    return Link(name, element.line, mass, _origin(inertial), inertia, has_shape)


def _joint(element: Element, name: str) -> Joint:
    kind = _attribute(element, "type")
    if kind not in _JOINT_TYPES:
        raise _BadElementError(
            element,
            f"has the type {quoted(kind)}, but only {listing(_JOINT_TYPES)} joints can be "
            "followed. Fix the robot's base, or split the joint into those types.",
        )
    parent, child = (_attribute(_required(element, tag), "link") for tag in ("parent", "child"))
    axis, limits, mimic, top_speed = (1.0, 0.0, 0.0), None, None, None
    if kind != "fixed":
        if given := _optional(element, "axis"):
            x, y, z = _numbers(given, "xyz", 3)
            if not (length := math.hypot(x, y, z)):
                raise _BadElementError(given, "has an <axis> of length 0. Give its direction.")
            axis = x / length, y / length, z / length
        if kind != "continuous" and (given := _optional(element, "limit")):
            low, high = (_limit(given, key) for key in ("lower", "upper"))
            limits = (low, high) if low < high else None
        speeds = (_limit(given, "velocity") for given in element.all("limit"))
        top_speed = next((speed for speed in speeds if speed > 0), None)
        if given := _optional(element, "mimic"):
            factors = _numbers(given, "multiplier", 1, (1.0,)) + _numbers(given, "offset", 1, (0,))
            mimic = Mimic(_attribute(given, "joint"), *factors)
    origin = _origin(element)
    return Joint(name, element.line, kind, parent, child, origin, axis, limits, mimic, top_speed)


def _origin(owner: Element) -> Pose:
    if (origin := _optional(owner, "origin")) is None:
        return Pose()
    if other := next((key for key in origin.attributes if key not in ("xyz", "rpy")), None):
        message = f"has {quoted(other)} in its <origin>, which would go unread. Use xyz and rpy."
        raise _BadElementError(origin, message)
    return Pose(_numbers(origin, "xyz", 3, _ZERO), _numbers(origin, "rpy", 3, _ZERO))


def _only(owner: Element, *tags: str) -> None:
    for child in owner.children:
        if child.tag not in tags and ":" not in child.tag:
            message = f"has {quoted(child.tag)} in its <{owner.tag}>, which would go unread."
            raise _BadElementError(child, f"{message} Use {listing(tags)}.")


def _optional(owner: Element, tag: str) -> Element | None:
    found = owner.all(tag)
    if len(found) > 1:
        raise _BadElementError(found[1], f"has a second <{tag}>. Keep one.")
    return found[0] if found else None


def _required(owner: Element, tag: str) -> Element:
    if (found := _optional(owner, tag)) is None:
        raise _BadElementError(owner, f"has no <{tag}> in its <{owner.tag}>. Add it.")
    return found


def _attribute(element: Element, key: str) -> str:
    text = element.attributes.get(key, "")
    if "${" in text or "$(" in text:
        raise _MacroError(element, XACRO)
    if not text.strip():
        raise _BadElementError(element, f"has no {key} in its <{element.tag}>. Add it.")
    return text


def _limit(element: Element, key: str) -> float:
    """A limit only serves to check the trajectory's unit, so one that is no number is no fault."""
    try:
        return float(element.attributes.get(key, 0))
    except ValueError:
        return math.nan


def _numbers(element: Element, key: str, count: int, default: Numbers | None = None) -> Numbers:
    if default is not None and key not in element.attributes:
        return default
    text = _attribute(element, key)
    try:
        numbers = tuple(map(float, text.split()))
    except ValueError:
        numbers = ()
    if len(numbers) != count or not all(abs(number) <= LARGEST for number in numbers):
        wanted = "a finite number" if count == 1 else f"{count} finite numbers between spaces"
        message = f"has {key}={quoted(text)} in its <{element.tag}>. Give {wanted}"
        raise _BadElementError(element, message + (", with decimal points." * ("," in text) or "."))
    return numbers
