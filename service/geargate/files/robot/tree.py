"""A robot's links and joints as a tree, and the faults that keep them from being one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from geargate.common.wording import listing, quoted
from geargate.errors import InputError, Problem
from geargate.files.robot.urdf import CLOSED_CHAIN, Joint, Link, Mimic, read_urdf

_MOST_NAMES = 12
_ROUNDED_INERTIA = 1e-3  # a principal moment may be this share of the greatest below zero


@dataclass(frozen=True, slots=True)
class Tree:
    """A robot whose root link is fixed."""

    root: str
    links: dict[str, Link]
    joints: dict[str, Joint]
    """Each joint comes after the one that carries its parent link."""
    followers: dict[str, Mimic]
    """For each mimic joint, how it follows a joint that mimics no other."""
    moving_links: frozenset[str]

    @property
    def moving_joints(self) -> list[Joint]:
        """The joints that are not fixed."""
        return [joint for joint in self.joints.values() if joint.type != "fixed"]


def names_of(names: Sequence[str], word: str = "and") -> str:
    """List a URDF's names in a message, cut short if there are many."""
    shown = [quoted(name) for name in names[:_MOST_NAMES]]
    if len(names) > _MOST_NAMES:
        shown.append(f"{len(names) - _MOST_NAMES} more")
    return listing(shown, word)


def inertia_tensor(link: Link) -> np.ndarray[tuple[int, ...], np.dtype[np.float64]]:
    """A link's inertia as a matrix, in kg·m²."""
    xx, yy, zz, xy, xz, yz = link.inertia_kgm2
    return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])


def read_tree(path: Path) -> Tree:
    """Read the URDF file at `path`. Raises InputError unless its loads can be worked out."""
    all_links, all_joints = read_urdf(path)
    links = {link.name: link for link in all_links}

    def refuse(faults: Iterator[tuple[Link | Joint, str]]) -> None:
        problems = [
            Problem(
                f"{type(at).__name__.lower()} {quoted(at.name)}", text, path.as_posix(), at.line
            )
            for at, text in faults
        ]
        if problems:
            raise InputError(problems)

    refuse(_connection_faults(links, all_joints))
    children = {joint.child for joint in all_joints}
    roots = [name for name in links if name not in children]
    reached, joints, moving = list(roots), dict[str, Joint](), set[str]()
    for name in reached:  # grows as it is walked
        for joint in (joint for joint in all_joints if joint.parent == name):
            joints[joint.name] = joint
            reached.append(joint.child)
            if joint.type != "fixed" or name in moving:
                moving.add(joint.child)
    stranded = [joint for joint in all_joints if joint.name not in joints]
    refuse((joint, f"does not lead back to a base. {CLOSED_CHAIN}") for joint in stranded[:1])
    message = f"is not joined to {quoted(roots[0])}. Add the joint that carries it, or remove it."
    refuse((links[name], message) for name in roots[1:])
    leaders = {name: _leader(joint, joints) for name, joint in joints.items() if joint.mimic}
    message = "mimics a joint that is missing or fixed, or that mimics it in turn. Correct <mimic>."
    refuse((joints[name], message) for name, leader in leaders.items() if leader is None)
    followers = {name: leader for name, leader in leaders.items() if leader}
    tree = Tree(roots[0], links, joints, followers, frozenset(moving))
    refuse(_mass_faults(tree))
    return tree


def _connection_faults(
    links: dict[str, Link], joints: Sequence[Joint]
) -> Iterator[tuple[Joint, str]]:
    carriers: dict[str, Joint] = {}
    for joint in joints:
        for name in (joint.parent, joint.child):
            if name not in links:
                yield joint, f"names the link {quoted(name)}, which is not in the file. Add it."
        if (first := carriers.setdefault(joint.child, joint)) is not joint:
            yield joint, f"has the same child link as {quoted(first.name)}. {CLOSED_CHAIN}"


def _leader(joint: Joint, joints: dict[str, Joint]) -> Mimic | None:
    multiplier, offset = 1.0, 0.0
    for _ in joints:
        if joint.mimic is None:
            return Mimic(joint.name, multiplier, offset)
        offset += multiplier * joint.mimic.offset
        multiplier *= joint.mimic.multiplier
        leader = joints.get(joint.mimic.joint)
        if leader is None or leader.type == "fixed":
            return None
        joint = leader
    return None


def _mass_faults(tree: Tree) -> Iterator[tuple[Link, str]]:
    # A link may be a mere frame, so long as some link that is fixed to it has mass.
    masses = {name: link.mass_kg for name, link in tree.links.items()}
    for joint in reversed(tree.joints.values()):
        if joint.type == "fixed":
            masses[joint.parent] += masses[joint.child]
    for joint in tree.joints.values():
        link = tree.links[joint.child]
        if joint.type != "fixed" and not masses[link.name]:
            message = f"moves with the joint {quoted(joint.name)}, but has no mass."
            yield link, f"{message} Give it an <inertial> with its mass, centre and inertia."
        if link.name in tree.moving_links:
            least, _, greatest = np.linalg.eigvalsh(inertia_tensor(link))
            if least < -_ROUNDED_INERTIA * abs(greatest):
                message = "has an <inertia> that is negative about some axis, which no body has."
                yield link, f"{message} Take its six numbers from the CAD model again."
