"""The designs in a file."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from geargate.design import Design, parse_design
from geargate.errors import DesignError, InputError, Problem
from geargate.files.cycles import CycleFiles, SegmentRows, cycle_form
from geargate.files.keys import snake_case
from geargate.files.normalizing import located, normalize, together
from geargate.parsing.documents import Document, scan_documents
from geargate.parsing.documents.building import MAX_DOCUMENTS

_REPORT_KEYS = {"reports", "candidates", "runs"}  # of our own JSON and SARIF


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
    _document: Document | None = field(default=None, repr=False)
    _rows: SegmentRows | None = field(default=None, repr=False)

    def line_of(self, field: str) -> int:
        """The line in this file of a design's field, or else of its nearest parent."""
        return self._document.line_of(field) if self._document else 1

    def locate(self, problems: Iterable[Problem]) -> tuple[Problem, ...]:
        """Give a file and a line to the problems that have none."""
        if self._document is None:
            return tuple(p if p.file else replace(p, file=self.file) for p in problems)
        return tuple(
            located(self._document, self._rows.locate(problems) if self._rows else problems)
        )


def read_designs(
    path: Path, progress: Callable[[int, int], None] | None = None
) -> list[FileDesign]:
    """Every design of a YAML or JSON file. Bad input gives problems, and never an empty list.

    ``progress`` hears the bytes done and the bytes in all while a long trace is read.
    """
    path = Path(path)
    file, cycles = path.as_posix(), CycleFiles(path.parent, progress)
    parts: list[Document | Problem] = []
    try:
        for found in scan_documents(path):
            for part in _parts(found) if isinstance(found, Document) else [found]:
                parts.append(part)
                if len(parts) > MAX_DOCUMENTS:
                    message = f"has more than the limit of {MAX_DOCUMENTS:,} designs. Split it."
                    raise InputError(Problem("", message, file))
    except InputError as error:
        return [FileDesign(file, 0, None, error.problems)]
    if not parts:
        parts = [Problem("", "holds no design. Run geargate init for one to start from.", file, 1)]
    return [
        _read(part, index, cycles)
        if isinstance(part, Document)
        else FileDesign(file, index, None, (part,))
        for index, part in enumerate(parts)
    ]


def load_designs(path: Path | str) -> list[Design]:
    """Every design of a file. Raises DesignError, with the problems of them all."""
    found = read_designs(Path(path))
    if problems := [problem for item in found for problem in item.problems]:
        raise DesignError(problems)
    return [item.design for item in found if item.design]


def load_design(path: Path | str) -> Design:
    """The design of a file that holds exactly one. Raises DesignError."""
    designs = load_designs(path)
    if len(designs) > 1:
        message = f"holds {len(designs):,} designs where one is wanted. Give it a file of its own."
        raise DesignError(Problem("", message, Path(path).as_posix()))
    return designs[0]


def _parts(document: Document) -> Iterator[Document | Problem]:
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


def _read(written: Document, index: int, cycles: CycleFiles) -> FileDesign:
    if not isinstance(written.data, dict) or written.data.keys() & _REPORT_KEYS:
        message = (
            "is not a design, which has keys such as model and duty_cycle. "
            "A table or a log is named in a design, under duty_cycle; a report belongs elsewhere."
        )
        problem = Problem("", message, written.file, written.line)
        return FileDesign(written.file, index, None, (problem,))
    document = normalize(written, Design, cycle_form)
    unreadable, unread, rows, notes = cycles.resolve(document)
    design, later = None, list(unreadable)
    try:
        design = parse_design(document.data)
    except DesignError as error:
        found = [problem for problem in error.problems if not problem.field.startswith(unread)]
        later += rows.locate(found) if rows else found
    problems = tuple(together(document, later))
    return FileDesign(
        document.file,
        index,
        None if problems else design,
        problems,
        document.data,
        notes=tuple(notes),
        _document=document,
        _rows=rows,
    )
