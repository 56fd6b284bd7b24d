"""Workflow commands that GitHub Actions shows as annotations on the design's lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath
from typing import Literal, NamedTuple

from geargate.errors import Problem
from geargate.formats import check_text, run_summary
from geargate.formats.outcome import Outcome
from geargate.formats.terminal import Terminal, inert

_DATA = str.maketrans({"%": "%25", "\n": "%0A"})
_PROPERTY = str.maketrans({"%": "%25", ":": "%3A", ",": "%2C"})


class _Annotation(NamedTuple):
    level: Literal["error", "warning", "notice"]
    file: str
    line: int
    title: str
    text: Sequence[str]


def render(outcomes: Sequence[Outcome], terminal: Terminal) -> str:
    """Write a command for each problem and finding, and then a plain line for each verdict.

    GitHub shows only a step's first few annotations of each level, so the worst come first.
    """
    worst_first = run_summary.worst_first(outcomes)
    problems = (p for _, new in run_summary.with_new_problems(outcomes) for p in new)
    annotations = [
        *map(_error, problems),
        *(note for outcome in worst_first for note in _findings(outcome)),
        *(note for outcome in worst_first for note in _unused_waivers(outcome)),
    ]
    commands = "".join(_command(annotation, terminal) for annotation in annotations)
    lines = []
    for outcome, report in run_summary.checked(outcomes):
        heading = f"{run_summary.status(outcome)} {run_summary.title(outcome)}"
        lines.append(terminal.clean(f"{heading}: {run_summary.headline(report)}"))
        details = (*run_summary.overview(report), *run_summary.data_sources(outcome, report))
        lines.extend(f"  {terminal.clean(detail)}" for detail in details)
    lines.append(f"geargate: {run_summary.run_status(outcomes)}. {run_summary.run_tally(outcomes)}")
    return commands + terminal.join(lines)


def _error(problem: Problem) -> _Annotation:
    title = "geargate could not check this"
    return _Annotation("error", problem.file, problem.line, title, [str(problem)])


def _findings(outcome: Outcome) -> Iterator[_Annotation]:
    if (report := outcome.report) is None:
        return
    for finding in run_summary.findings(report):
        check = finding.check
        message, *details = finding.account(outcome, report)
        yield _Annotation(
            "error" if finding.fails else "warning" if finding.kind == "caution" else "notice",
            outcome.file,
            run_summary.line(outcome, check),
            f"{finding.kind.capitalize()} {check.rule_id}: {check.title}",
            [f"{run_summary.title(outcome)}: {message}", *details],
        )


def _unused_waivers(outcome: Outcome) -> Iterator[_Annotation]:
    for waiver in outcome.report.unused_waivers if outcome.report else ():
        text = f"{run_summary.title(outcome)}: {check_text.unused_waiver(waiver)}"
        yield _Annotation(
            "notice", outcome.file, run_summary.line(outcome), "Unused waiver", [text]
        )


def _command(annotation: _Annotation, terminal: Terminal) -> str:
    properties = {}
    if annotation.file:
        properties["file"] = str(PurePosixPath(annotation.file))  # "./a.yaml" matches no file
        properties["line"] = str(max(annotation.line, 1))
    properties["title"] = annotation.title
    head = ",".join(f"{k}={terminal.clean(v).translate(_PROPERTY)}" for k, v in properties.items())
    text = terminal.join(map(terminal.clean, annotation.text)).rstrip("\n")
    return f"::{annotation.level} {inert(head)}::{text.translate(_DATA)}\n"
