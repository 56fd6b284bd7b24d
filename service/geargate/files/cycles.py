"""Puts the table or the log that a duty cycle names in the place of its name."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from pydantic import BaseModel, ValidationError

from geargate.common.schema import problems_of
from geargate.design import DutyCycle, Trace
from geargate.errors import InputError, Problem
from geargate.files.keys import snake_case
from geargate.parsing.documents import Document

if TYPE_CHECKING:
    from geargate.files.axes import Axis
    from geargate.files.log_files import LogFiles
    from geargate.files.traces import ReadTrace

M = TypeVar("M", bound=BaseModel)

_SEGMENT = re.compile(r"duty_cycle\.segments\[(\d+)\]")


class SegmentRows(NamedTuple):
    """Where the segments of a table stand."""

    file: str
    lines: list[int]

    def locate(self, problems: Iterable[Problem]) -> list[Problem]:
        """Point the problems of single segments at their rows."""
        return [
            replace(problem, file=self.file, line=self.lines[int(match[1])])
            if not problem.file and (match := _SEGMENT.match(problem.field))
            else problem
            for problem in problems
        ]


def cycle_form(model: type[BaseModel], raw: dict[str, Any]) -> type[BaseModel]:
    """The model of a mapping, which is another where the mapping names a file."""
    if model is DutyCycle and "file" in (snake_case(key[:200]) for key in raw):
        from geargate.files.sources import CycleWithTable

        return CycleWithTable
    if model is Trace and _names_a_log({snake_case(key[:200]): raw[key] for key in raw}):
        from geargate.files.sources import TraceFile

        return TraceFile
    return model


def _names_a_log(trace: dict[str, Any]) -> bool:
    return "file" in trace or (bool(trace) and trace.keys().isdisjoint(Trace.model_fields))


class Resolved(NamedTuple):
    """What came of a design's tables and logs."""

    problems: Sequence[Problem] = ()
    unread: tuple[str, ...] = ()
    """The design paths that could not be filled."""
    rows: SegmentRows | None = None
    notes: Sequence[str] = ()


class CycleFiles:
    """Reads the tables and logs for the designs of one file. A log is read once."""

    def __init__(self, folder: Path, progress: Callable[[int, int], None] | None) -> None:
        self._folder, self._progress = folder, progress
        self._traces: dict[tuple[str, str], ReadTrace | InputError] = {}

    @cached_property
    def _logs(self) -> LogFiles:
        from geargate.files.log_files import LogFiles

        return LogFiles(self._folder, self._progress)

    def resolve(self, document: Document, axis: Axis | None = None) -> Resolved:
        """Change a normalized design in place.

        Args:
            document: The design.
            axis: The axis that it is. From a log that names its joints, it reads that of its name.
        """
        cycle = document.data.get("duty_cycle")
        if not isinstance(cycle, dict):
            return Resolved()
        marks = document.marks[id(cycle)]
        if "file" in marks:
            named = {key: cycle.pop(key) for key in list(cycle) if key != "max_speed_rpm"}
            return self._table(document, cycle, named)
        trace = cycle.get("trace")
        if isinstance(trace, dict) and _names_a_log(document.marks[id(trace)]):
            return self._log(document, cycle, axis)
        return Resolved()

    def _table(self, document: Document, cycle: dict[str, Any], named: dict[str, Any]) -> Resolved:
        from geargate.files.segments import read_segments
        from geargate.files.sources import SegmentFile

        marks = document.marks[id(cycle)]
        try:
            table = read_segments(_parsed(SegmentFile, named), self._folder)
        except InputError as error:
            cycle.update(named)
            problems = _placed(error, "duty_cycle", document)
            unread = ("duty_cycle.segments", *(f"duty_cycle.{key[:200]}" for key in named))
            return Resolved(problems, unread)
        cycle["segments"], marks["segments"] = table.segments, marks["file"]
        return Resolved(rows=SegmentRows(table.file, table.lines), notes=[table.note])

    def _log(self, document: Document, cycle: dict[str, Any], axis: Axis | None) -> Resolved:
        from geargate.files.axis_joints import other_joint, shared_samples
        from geargate.files.sources import TraceFile
        from geargate.files.traces import read_trace

        trace, joint = cycle["trace"], axis.name if axis else ""
        if (key := (repr(trace), joint)) not in self._traces:
            try:
                source = _parsed(TraceFile, trace)
                self._traces[key] = read_trace(source, self._logs, joint)
            except InputError as refusal:
                self._traces[key] = InputError(refusal.problems)
        if isinstance(read := self._traces[key], InputError):
            return Resolved(_placed(read, "duty_cycle.trace", document), ("duty_cycle.trace",))
        if axis and (problem := other_joint(axis, read.joints)):
            placed = _placed(InputError(problem), "duty_cycle.trace", document)
            return Resolved(placed, ("duty_cycle.trace",))
        (samples, notes, ratio, _), marks = read, document.marks[id(trace)]
        whole = marks.get("file") or (document.line_of("duty_cycle.trace"), "")
        marks.setdefault("speed", marks.get("position", whole))
        marks.update({name: marks.get(name.partition("_")[0], whole) for name in samples})
        if ratio and cycle.setdefault("logged_ratio", ratio) != ratio:
            message = "differs from the trace's motor_side_ratio, which sets it. Leave it out."
            error = InputError(Problem("logged_ratio", message))
            return Resolved(_placed(error, "duty_cycle", document), ("duty_cycle.trace",))
        if ratio:
            document.marks[id(cycle)].setdefault("logged_ratio", marks["motor_side_ratio"])
        trace.clear()
        trace.update(samples)
        return Resolved(notes=[*notes, *(shared_samples(axis, read.joints) if axis else ())])


def _parsed(model: type[M], data: dict[str, Any]) -> M:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise InputError(problems_of(error, model)) from None


def _placed(error: InputError, parent: str, document: Document) -> list[Problem]:
    """The problems under their full paths. One that lies in no table points at the design."""
    placed = []
    for problem in error.problems:
        path = f"{parent}.{problem.field}" if problem.field else parent
        if problem.file:
            placed.append(replace(problem, field=path))
        else:
            placed.append(Problem(path, problem.message, document.file, document.line_of(path)))
    return placed
