"""What a format is given: each design's report or problems, and its place in a file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from geargate.errors import Problem

if TYPE_CHECKING:
    from geargate.design import Design
    from geargate.v1.report_pb2 import Report


@dataclass(frozen=True)
class Outcome:
    """One design that was checked, or one design or file that could not be."""

    file: str
    """The path as the user gave it, with forward slashes; empty for a problem of the whole run."""
    index: int = 0
    """The design's place in its file, from 0."""
    line_of: Callable[[str], int] = lambda field: 1
    """The line of a design path, or of its nearest parent; of the design itself for ""."""
    design: Design | None = None
    """Set with `report`, where the format asks for it."""
    report: Report | None = None
    """None if it could not be checked."""
    problems: tuple[Problem, ...] = ()
    """Why it could not be checked."""
    notes: tuple[str, ...] = ()
    """Sentences that name the file, sheet, columns and units that were read for the design."""
    machine: str = ""
    """For an axis of a file with several axes: the name of the machine, if the file gives one."""
    axis: str = ""
    """The name of that axis; empty for a design that stands alone."""
