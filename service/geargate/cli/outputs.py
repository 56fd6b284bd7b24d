"""Where each format of a run goes."""

from __future__ import annotations

import argparse
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from geargate.common.limits import MAX_DESIGN_FILE_BYTES
from geargate.common.wording import listing, quoted
from geargate.errors import InputError, Problem
from geargate.formats import FORMATS

_BY_SUFFIX = {
    ".json": "json",
    ".sarif": "sarif",
    ".xml": "junit",
    ".md": "markdown",
    ".html": "html",
    ".htm": "html",
}
_NEVER_READ = (".md", ".html", ".htm", ".xml", ".sarif")
_DESIGN_KEYS = {"model", "duty_cycle"}
_NOT_TEXT = (".pdf", ".doc", ".docx", ".xls", ".xlsx", ".csv", ".yaml", ".yml", ".png", ".svg")


class Output(NamedTuple):
    """One format, and its file; None for standard output."""

    format: str
    path: Path | None


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add ``--format`` and ``--output``, into one list that keeps their order."""
    add = parser.add_argument_group("output").add_argument
    add(
        "--format",
        metavar="F[=FILE]",
        dest="outputs",
        action="append",
        default=[],
        type=str,
        help=f"{listing(FORMATS, 'or')}; may be repeated. Text is printed unless another format is",
    )
    add(
        "--output",
        metavar="FILE",
        dest="outputs",
        action="append",
        type=Path,
        help="the file for the --format before it; alone, the file's ending picks the format",
    )


def format_of(path: Path) -> str:
    """The format that a file's ending asks for. Raises InputError if it is one that we lack."""
    if (suffix := path.suffix.lower()) in _NOT_TEXT:
        message = f"geargate writes no {suffix} files. Use {listing([*_BY_SUFFIX, '.txt'], 'or')}."
        raise InputError(
            Problem("--output", message + " The HTML prints to PDF." * (suffix == ".pdf"))
        )
    return _BY_SUFFIX.get(suffix, "text")


def plan(given: list[str | Path]) -> list[Output]:
    """Pair formats with files. Exactly one output is printed, and it comes last."""
    outputs: list[Output] = []
    spare: list[Path] = []
    for item in given:
        if isinstance(item, str):
            name, _, file = item.partition("=")
            if name not in FORMATS:
                message = f"{quoted(name)} is not a format. Use {listing(FORMATS, 'or')}."
                raise InputError(Problem("--format", message))
            outputs.append(Output(name, Path(file) if file else None))
        elif outputs and outputs[-1].path is None and not spare:
            outputs[-1] = outputs[-1]._replace(path=item)
        else:
            spare.append(item)
    outputs = [o._replace(path=spare.pop(0)) if spare and not o.path else o for o in outputs]
    outputs += (Output(format_of(path), path) for path in spare)
    files = [output for output in outputs if output.path not in (None, Path("-"))]
    printed = [Output(output.format, None) for output in outputs if output not in files]
    if len(printed) > 1:
        message = "only one format can be printed. Send the others to files, with --format F=FILE."
        raise InputError(Problem("--format", message))
    paths = [output.path.resolve() for output in files if output.path]
    if len(set(paths)) < len(paths):
        raise InputError(Problem("--output", "two formats go to one file. Give each its own."))
    return files + (printed or [Output("text", None)])


def protect(path: Path, designs: Sequence[Path], own: Sequence[Path]) -> None:
    """Refuse to write a report over an input of the run, or over any design."""
    if not path.is_file():
        return
    is_input = any(_holds(given, path) for given in (*filter(Path.is_file, designs), *own))
    if path.suffix.lower() in (".yaml", ".yml", ".json"):
        is_input = is_input or _is_a_design(path)
    elif path.suffix.lower() not in _NEVER_READ:
        is_input = is_input or _is_named_in(designs, path.name)
    if is_input:
        message = "is a design or an input, and would be overwritten. Choose another output file."
        raise InputError(Problem("", message, path.as_posix()))


def _is_a_design(path: Path) -> bool:
    """Ask the reader of designs, which knows geargate's own reports and finds no fields in them."""
    from geargate.files import read_designs

    return any(item.axis or _DESIGN_KEYS & set(item.data or ()) for item in read_designs(path))


def _is_named_in(designs: Sequence[Path], name: str) -> bool:
    """Whether any design mentions a file. Its text is searched, as the design may be unreadable."""
    from geargate.files import find_design_files
    from geargate.parsing.documents.text import read_text

    named = re.compile(rf"(?<![\w.-]){re.escape(name)}(?![\w.-])")
    for file in find_design_files(designs)[0]:
        with suppress(InputError):
            if named.search(read_text(file, MAX_DESIGN_FILE_BYTES)):
                return True
    return False


def _holds(given: Path, path: Path) -> bool:
    """Whether an input is this file, or is a folder from which it may be read."""
    folders = () if path.suffix.lower() in _NEVER_READ else path.resolve().parents
    try:
        return any(map(given.samefile, (path, *folders)))
    except (OSError, ValueError):
        return False
