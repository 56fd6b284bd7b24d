"""The designs in a file."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from geargate.design import Design, parse_design
from geargate.errors import DesignError, InputError, Problem
from geargate.files.cycles import CycleFiles, Resolved, SegmentRows, cycle_form
from geargate.files.keys import MACHINE_KEYS, snake_case
from geargate.files.normalizing import located, normalize, together
from geargate.parsing.documents import Document, scan_documents
from geargate.parsing.documents.building import MAX_DOCUMENTS

if TYPE_CHECKING:  # what only a machine needs is imported once a file has one
    from geargate.files.axes import Axis
    from geargate.files.robot.axis_traces import RobotTraces

_REPORT_KEYS = {"reports", "candidates", "runs"}  # of our own JSON and SARIF
_NOT_A_DESIGN = (
    "is not a design, which has keys such as model and duty_cycle. "
    "A table or a log is named in a design, under duty_cycle; a report belongs elsewhere."
)
_MOST_PROBLEMS = 2_000  # once a file has more, the rest of it is not read


@dataclass(frozen=True, eq=False, slots=True)
class FileDesign:
    """One design of a file, or what stands in the way of reading it."""

    file: str
    index: int
    """Its place among the file's designs, from 0."""
    design: Design | None
    """None if there are problems."""
    problems: tuple[Problem, ...]
    data: dict[str, Any] | None = field(default=None, repr=False)
    """The fields under the model's keys and in its units, even where the design is refused."""
    notes: tuple[str, ...] = ()
    """Which columns of a table or log were read, and how."""
    machine: str = ""
    """For an axis of a file with several axes: the name of the machine, if the file gives one."""
    axis: str = ""
    """The name of that axis; empty for a design that stands alone."""
    _axis: Axis | None = field(default=None, repr=False)
    _document: Document | None = field(default=None, repr=False)
    _rows: SegmentRows | None = field(default=None, repr=False)

    def line_of(self, field: str) -> int:
        """The line in this file of a design's field, or else of its nearest parent."""
        return self._document.line_of(field) if self._document else 1

    def locate(self, problems: Iterable[Problem]) -> tuple[Problem, ...]:
        """Give a file and a line to the problems that have none.

        For an axis, each problem's field also becomes the path at which it is written.
        """
        if self._document is None:
            return tuple(p if p.file else replace(p, file=self.file) for p in problems)
        found = located(self._document, self._rows.locate(problems) if self._rows else problems)
        return tuple(map(self._axis.place, found) if self._axis else found)


class _Part(NamedTuple):
    """A design or an axis that is still to be read, or the problems that stand in its place."""

    written: Document | None
    problems: tuple[Problem, ...] = ()
    axis: Axis | None = None
    robot: RobotTraces | None = None


def read_designs(
    path: Path, progress: Callable[[int, int], None] | None = None
) -> list[FileDesign]:
    """Every design of a YAML or JSON file. Bad input gives problems, and never an empty list.

    Each axis of a machine is a design of its own. A problem in a shared field is listed for every
    axis that it stops.

    Args:
        path: The file. The tables, logs and URDF that it names are relative to its folder.
        progress: Is called with the bytes done and the bytes in all while a long log is read.
    """
    path = Path(path)
    file, cycles = path.as_posix(), CycleFiles(path.parent, progress)
    parts: list[_Part] = []
    try:
        for part in _scan(path, progress):
            parts.append(part)
            if len(parts) > MAX_DOCUMENTS:
                message = f"has more than the limit of {MAX_DOCUMENTS:,} designs. Split it."
                raise InputError(Problem("", message, file))
    except InputError as error:
        return [FileDesign(file, 0, None, error.problems)]
    if not parts:
        message = "holds no design. Run geargate init for one to start from."
        return [FileDesign(file, 0, None, (Problem("", message, file, 1),))]
    found: list[FileDesign] = []
    problems = 0
    for index, part in enumerate(parts):
        if problems > _MOST_PROBLEMS and part.written:
            message = (
                f"has over {_MOST_PROBLEMS:,} problems, so the designs from here on were not read. "
                "Correct those above first."
            )
            unread = Problem("", message, file, part.written.line)
            return [*found, FileDesign(file, index, None, (unread,))]
        found.append(_read(part, file, index, cycles))
        problems += len(found[-1].problems)
    return found


def load_designs(path: Path | str) -> list[Design]:
    """Read every design of a file. Each axis of a machine is a design of its own.

    Args:
        path: A YAML or JSON file. The tables and logs that it names are relative to its folder.

    Raises:
        DesignError: With the problems of all the designs.
    """
    found = read_designs(Path(path))
    if problems := [problem for item in found for problem in item.problems]:
        raise DesignError(dict.fromkeys(problems))
    return [item.design for item in found if item.design]


def load_design(path: Path | str) -> Design:
    """Read the design of a file that holds exactly one.

    Args:
        path: A YAML or JSON file. The tables and logs that it names are relative to its folder.

    Raises:
        DesignError: If the design has problems, or if the file holds several.
    """
    designs = load_designs(path)
    if len(designs) > 1:
        message = f"holds {len(designs):,} designs where one is wanted. Give it a file of its own."
        raise DesignError(Problem("", message, Path(path).as_posix()))
    return designs[0]


def _scan(path: Path, progress: Callable[[int, int], None] | None) -> Iterator[_Part]:
    """Find the designs and axes of a file, without reading them yet."""
    for found in scan_documents(path):
        for item in _items(found) if isinstance(found, Document) else [found]:
            if isinstance(item, Problem):
                yield _Part(None, (item,))
            elif not isinstance(item.data, dict) or item.data.keys() & _REPORT_KEYS:
                yield _Part(None, (Problem("", _NOT_A_DESIGN, item.file, item.line),))
            elif not any(snake_case(key[:200]) in MACHINE_KEYS for key in item.data):
                yield _Part(item)
            else:
                from geargate.files.axes import split_machine

                try:
                    machine = split_machine(item)
                except InputError as error:
                    yield _Part(None, error.problems)
                    continue
                robot = None
                if machine.robot:  # NumPy is imported only for a file that needs it
                    from geargate.files.robot.axis_traces import RobotTraces

                    names = [axis.name for axis in machine.axes]
                    robot = RobotTraces(machine.robot, names, path.parent, progress)
                yield from (_Part(a.written, machine.problems, a, robot) for a in machine.axes)


def _items(document: Document) -> Iterator[Document | Problem]:
    """A document is one design, a list of them, or such a list under the key ``designs``."""
    items, prefix = document.data, ""
    if isinstance(items, dict):
        prefix = next((key for key in items if snake_case(key[:200]) == "designs"), "")
        items = items.get(prefix)
    if not isinstance(items, list):
        yield document
        return
    if prefix and (other := next((k for k in document.data if k not in (prefix, "$schema")), None)):
        message = "stands beside designs, and would go unread. Move it into each design."
        yield Problem(
            other[:200], message, document.file, document.marks[id(document.data)][other][0]
        )
    if not items:
        yield Problem("", "has an empty list of designs. Add one.", document.file, document.line)
    repeats: dict[str, list[Problem]] = {}
    for problem in document.problems:
        owner, inside, rest = problem.field.partition("].")
        if inside and owner.startswith(prefix + "[") and owner[len(prefix) + 1 :].isdigit():
            repeats.setdefault(owner, []).append(replace(problem, field=rest))
        else:
            yield problem
    for index, item in enumerate(items):
        own = tuple(repeats.get(f"{prefix}[{index}", ()))
        yield replace(
            document, data=item, problems=own, line=document.line_of(f"{prefix}[{index}]")
        )


def _read(part: _Part, file: str, index: int, cycles: CycleFiles) -> FileDesign:
    if part.written is None:
        return FileDesign(file, index, None, part.problems)
    fields = Design
    if axis := part.axis:
        from geargate.files.axes import AxisFields

        fields = AxisFields
    document = normalize(part.written, fields, cycle_form)
    unreadable, unread, rows, notes = _resolve(part, document, cycles)
    design, later = None, list(unreadable)
    try:
        design = parse_design(document.data)
    except DesignError as error:
        found = [problem for problem in error.problems if not problem.field.startswith(unread)]
        later += rows.locate(found) if rows else found
    own = together(document, later)
    shared = (*part.problems, *(part.robot.problems if part.robot else ()))
    problems = (*shared, *(map(axis.place, own) if axis else own))
    return FileDesign(
        file,
        index,
        None if problems else design,
        problems,
        document.data,
        notes=tuple(notes),
        machine=axis.machine if axis else "",
        axis=axis.name if axis else "",
        _axis=axis,
        _document=document,
        _rows=rows,
    )


def _resolve(part: _Part, document: Document, cycles: CycleFiles) -> Resolved:
    """Fill in a normalized design's duty cycle from its table, its log or its robot."""
    axis, robot = part.axis, part.robot
    if axis is None:
        return cycles.resolve(document)
    from geargate.files.axes import drop_flange_offset, has_motion

    if robot and not has_motion(document):
        return robot.resolve(axis, document)
    unused = drop_flange_offset(axis, document, in_robot=bool(robot))
    remarks = robot.own_cycle(axis) if robot else Resolved()
    resolved = cycles.resolve(document, axis)
    return resolved._replace(
        problems=[*unused, *remarks.problems, *resolved.problems],
        notes=[*remarks.notes, *resolved.notes],
    )
