"""A machine with several axes in one file. Each axis becomes a design of its own."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from geargate.common.schema import Signed, Strict
from geargate.common.wording import printable, quoted
from geargate.design import Design
from geargate.design.fields import optional
from geargate.errors import InputError, Problem
from geargate.files.keys import MACHINE_KEYS, snake_case
from geargate.files.shared_fields import MOTION_KEYS, Combiner, Group
from geargate.files.shared_files import keys_of_another_file
from geargate.parsing.documents import Document

MAX_AXES = 100


class JointFields(Strict):
    """The fields that only an axis of a robot has."""

    flange_offset_m: Signed | None = optional(
        "For a robot's joint: how far the face of the gear's output flange is from the joint's "
        "origin, measured in the direction of its axis. The default is 0."
    )


class AxisFields(JointFields, Design):
    """The fields of one axis, once the shared ones are added."""


@dataclass(frozen=True, slots=True)
class Axis:
    """One axis of a machine."""

    machine: str
    """The machine's name; empty if the file gives none."""
    name: str
    written: Document
    """Its own fields and the shared ones, as one design. The problems have design paths."""
    shared_paths: frozenset[str]
    others: tuple[str, ...] = ()
    """The names of the machine's other axes."""
    log_sharers: tuple[str, ...] = ()
    """Those of them that take the file of their log from the shared fields, if this one does."""

    def shares(self, field: str) -> bool:
        """Whether the value at a design path comes from the shared fields."""
        parents = (field[:end] for end, char in enumerate(field + ".") if char in ".[")
        return not self.shared_paths.isdisjoint(parents)

    def place(self, problem: Problem) -> Problem:
        """Change a problem's design path to the path at which the field is written."""
        field = problem.field
        if field == "mechanism" and self.shares(field):
            cure = f"If it is not meant for {quoted(self.name)}, give that axis mechanism: null."
            return replace(problem, message=f"{problem.message} {cure}")
        if field.startswith("--") or self.shares(field):
            return problem
        return replace(problem, field=axis_path(self.name) + (f".{field}" if field else ""))


@dataclass(frozen=True, slots=True)
class Machine:
    """A document that has axes, taken apart."""

    axes: tuple[Axis, ...]
    robot: Document | None
    """A document that has the key ``robot`` and no other."""
    problems: tuple[Problem, ...]
    """Those that concern every axis, with their paths in the file."""


def axis_path(name: str) -> str:
    """The path of an axis in its file."""
    return f"axes.{printable(name[:200])}"


def has_motion(document: Document) -> bool:
    """Whether a normalized design gives its motion itself, as segments, a trace or moves."""
    cycle = document.data.get("duty_cycle", {})
    return not (isinstance(cycle, dict) and MOTION_KEYS.isdisjoint(cycle))


def drop_flange_offset(axis: Axis, document: Document, *, in_robot: bool) -> list[Problem]:
    """Take `flange_offset_m` out of a normalized design that no robot gives its loads.

    It is a problem unless it is shared, and so meant for the robot's other axes.
    """
    key = "flange_offset_m"
    line = document.line_of(key)
    if document.data.pop(key, None) is None or (in_robot and key in axis.shared_paths):
        return []
    message = "is only used for a joint whose loads come from robot. Leave it out."
    return [Problem(key, message, document.file, line)]


def split_machine(document: Document) -> Machine:
    """Take a machine apart. Raises InputError if no axes can be found in it.

    Args:
        document: A document that has one of the `MACHINE_KEYS`.
    """
    data, marks = document.data, document.marks[id(document.data)]
    spelt: dict[str, str] = {}
    problems = []
    for given in data:
        key = snake_case(given[:200])
        if key in (*MACHINE_KEYS, "name") and spelt.setdefault(key, given) != given:
            message = f"is repeated; it is first given on line {marks[spelt[key]][0]}. Keep one."
            problems.append(Problem(key, message, document.file, marks[given][0]))
    entries = _entries(document, spelt.get("axes", ""))
    combiner = Combiner(document.marks)
    shared = combiner.group(
        {
            given: (value, marks[given])
            for given, value in data.items()
            if snake_case(given[:200]) not in spelt
        }
    )
    name = ""
    if "name" in spelt:
        if isinstance(data[spelt["name"]], dict | list):
            message = "must be text (put it in quotes)."
            problems.append(Problem("name", message, document.file, marks[spelt["name"]][0]))
        elif data[spelt["name"]] is not None:
            name = marks[spelt["name"]][1]
    robot = None
    if "robot" in spelt:
        section = combiner.group({"robot": (data[spelt["robot"]], marks[spelt["robot"]])})
        robot = replace(document, data=section, problems=())
    found = list(_axes(document, entries, name, shared))
    sharers = [axis.name for axis in found if _shares_a_log(axis)]
    axes = tuple(
        replace(axis, log_sharers=tuple(other for other in sharers if other != axis.name))
        if axis.name in sharers
        else axis
        for axis in found
    )
    return Machine(axes, robot, (*document.problems, *problems))


def _shares_a_log(axis: Axis) -> bool:
    return any(axis.shares(f"duty_cycle.trace.{key}") for key in ("file", "torque.file"))


def _entries(document: Document, key: str) -> Group:
    """The groups under ``axes``."""
    entries = document.data.get(key) if key else None
    line = document.marks[id(document.data)][key][0] if key else document.line
    if not key:
        message = "is missing. List each of the robot's joints to check, with its model."
    elif not entries:
        message = "is empty. Give each axis a name, and under that name its model."
    elif not isinstance(entries, dict):
        message = "must be a group of keys: the name of each axis, and under that name its fields."
    elif len(entries) > MAX_AXES:
        message = f"has {len(entries):,} entries, over the limit of {MAX_AXES}."
    else:
        return entries
    raise InputError([*document.problems, Problem("axes", message, document.file, line)])


def _axes(document: Document, entries: Group, machine: str, shared: Group) -> Iterator[Axis]:
    named: dict[str, str] = {}
    for name, own in entries.items():
        combiner, line = Combiner(document.marks), document.marks[id(entries)][name][0]
        faults = []
        if not name.strip():
            faults.append("has no name. Give each axis one.")
        if own is not None and not isinstance(own, dict):
            faults.append("must be a group of keys and values, such as model and duty_cycle.")
        own = own if isinstance(own, dict) else combiner.group({})
        data = combiner.combine(AxisFields, shared, own)
        title = _name_design(data, document.marks[id(data)], machine, name, line)
        if title and (first := named.setdefault(title, name)) != name:
            faults.append(f"has the same name as the axis {quoted(first)}. Give each its own.")
        problems = tuple(Problem("", fault, document.file, line) for fault in faults)
        if inherited := keys_of_another_file(shared, own):
            problems += (Problem(*inherited, document.file, line),)
        written = replace(document, data=data, problems=problems, line=line)
        others = tuple(other for other in entries if other != name)
        yield Axis(machine, name, written, frozenset(combiner.shared_paths), others)


def _name_design(data: Group, marks: Any, machine: str, axis: str, line: int) -> str:
    """Name the design ``Machine / axis``, and return that. Its `name` replaces the axis's key."""
    key = next((given for given in data if snake_case(given[:200]) == "name"), "name")
    if isinstance(data.get(key), dict | list):
        return ""  # it is refused like any name that is not text
    line, label = marks[key] if data.get(key) is not None else (line, axis)
    data[key] = f"{machine} / {label}" if machine else label
    marks[key] = line, data[key]
    return str(data[key])
