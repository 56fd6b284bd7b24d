"""Reads the page's designs with the same reader as `geargate check`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from geargate.design import Design
from geargate.errors import InputError, Problem
from geargate.files import FileDesign, read_designs
from geargate.files.axes import axis_path
from geargate.web.page.design_text import write_yaml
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


def read_document(index: int, data: dict[str, Any], uploads: UploadFolder) -> list[PageDesign]:
    """The design in the document `data`, or each of its axes. `index` is the document's place."""
    try:
        text = write_yaml([uploads.confine(data)])
    except InputError as error:
        return [PageDesign(index, problems=error.problems)]
    path = uploads.folder / _DESIGN_FILE
    path.write_text(text, "utf-8")
    return [_for_the_page(index, found, uploads) for found in read_designs(path)]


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
    axis = axis_path(found.axis)
    problems = tuple(
        replace(problem, field=f"{problem.field}.".removeprefix(f"{axis}.")[:-1])
        for problem in without_paths(found.problems, uploads)
    )
    notes = tuple(map(uploads.with_users_names, found.notes))
    return PageDesign(index, found.machine, found.axis, found.design, problems, notes)
