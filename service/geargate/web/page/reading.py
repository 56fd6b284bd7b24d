"""Reads the page's designs with the same reader as `geargate check`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from geargate.design import Design
from geargate.errors import InputError, Problem
from geargate.files import FileDesign, read_designs
from geargate.files.axes import axis_path
from geargate.web.page.design_text import write_yaml
from geargate.web.page.motor_side import ratio_problems
from geargate.web.page.requests import DesignFile
from geargate.web.page.uploads import UploadFolder

_DESIGN_FILE = "design.yaml"


@dataclass(frozen=True)
class PageDesign:
    """One design or axis, with nothing in it that tells of the server's folders."""

    document: int
    machine: str = ""
    axis: str = ""
    design: Design | None = None
    """None if there are problems."""
    problems: tuple[Problem, ...] = ()
    """Their fields are relative to this design, as the form's paths are."""
    notes: tuple[str, ...] = ()
    shared_problems: tuple[Problem, ...] = ()
    """Those of an axis's problems that lie in the fields which all axes share."""


def read_document(request: DesignFile, index: int, uploads: UploadFolder) -> list[PageDesign]:
    """The design in the `request`'s document at `index`, or each of its axes."""
    data = request.designs[index]
    try:
        text = write_yaml([uploads.confine(data)])
    except InputError as error:
        return [PageDesign(index, problems=error.problems)]
    path = uploads.folder / _DESIGN_FILE
    path.write_text(text, "utf-8")
    designs = []
    for found in read_designs(path):
        read = _for_the_page(index, found, uploads)
        if read.design and read.design.duty_cycle.trace and request.added_logs:
            problems = ratio_problems(data, read.axis, request.added_logs, uploads)
            read = replace(read, design=None, problems=problems) if problems else read
        designs.append(read)
    return designs


def without_paths(problems: Iterable[Problem], uploads: UploadFolder) -> list[Problem]:
    """The `problems` under the user's names for the files.

    One that lies in a log or a table names that file in its message, and is the only kind that has
    a line. The lines of the design file mean nothing on a form.
    """
    named = []
    for problem in problems:
        is_in_log = problem.file and not problem.file.endswith(f"/{_DESIGN_FILE}")
        message = str(replace(problem, field="")) if is_in_log else problem.message
        line = max(problem.line, 1) if is_in_log else 0
        named.append(Problem(problem.field, uploads.with_users_names(message), line=line))
    return named


def _for_the_page(index: int, found: FileDesign, uploads: UploadFolder) -> PageDesign:
    axis, placed = axis_path(found.axis), without_paths(found.problems, uploads)
    problems = tuple(
        replace(problem, field=f"{problem.field}.".removeprefix(f"{axis}.")[:-1])
        for problem in placed
    )
    shared = tuple(one for one in placed if not f"{one.field}.".startswith(f"{axis}."))
    notes = tuple(map(uploads.with_users_names, found.notes))
    return PageDesign(index, found.machine, found.axis, found.design, problems, notes, shared)
