"""``geargate check``: check design files."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from geargate.cli import console, options, outputs
from geargate.cli.progress import Progress
from geargate.common.wording import printable, quoted
from geargate.errors import DesignError, GeargateError, InputError, Problem
from geargate.formats import Outcome, render

if TYPE_CHECKING:
    from geargate.files import FileDesign
    from geargate.policy import Policy
    from geargate.v1.report_pb2 import Report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the paths and flags."""
    add = parser.add_argument
    add(
        "paths", metavar="PATH", type=Path, nargs="+", help="YAML or JSON files, or folders of them"
    )
    add("--model", metavar="CODE", action=options.Once, help="check every design on this model")
    options.add_policy_arguments(parser)
    outputs.add_arguments(parser)
    options.add_backend_arguments(parser)


def run(args: argparse.Namespace) -> int:
    """Check the designs, write each format, and return the exit status.

    The files are written even if nothing could be checked, so that an earlier run's report cannot
    be mistaken for this one's.
    """
    from geargate.v1.report_pb2 import VERDICT_CAUTION, VERDICT_PASS

    planned = outputs.plan(args.outputs)
    written = [output.path for output in planned if output.path]
    for path in written:
        outputs.protect(path, args.paths, options.own_files(args))
    outcomes: list[Outcome] = []
    formats = {output.format for output in planned}
    try:
        # In a loop, so that what was checked before an error is kept.
        for outcome in _check_all(args, written, formats):
            outcomes.append(outcome)
    except GeargateError as error:
        problems = console.problems_of(error)
        outcomes.append(Outcome(problems[0].file, problems=problems))
    if not _deliver(planned, outcomes) or any(outcome.report is None for outcome in outcomes):
        return console.COULD_NOT_CHECK
    verdicts = {outcome.report.verdict for outcome in outcomes if outcome.report}
    return console.PASSED if verdicts <= {VERDICT_PASS, VERDICT_CAUTION} else console.FAILED


def _check_all(
    args: argparse.Namespace, written: list[Path], formats: set[str]
) -> Iterator[Outcome]:
    from geargate.files import find_design_files, read_designs

    skip = [*written, *options.own_files(args)]
    files, problems = find_design_files(args.paths, skip)
    yield from (Outcome(problem.file, problems=(problem,)) for problem in problems)
    names: set[str] = set()
    with (
        options.policy(args) as policy,
        options.backend(args) as backend,
        Progress("Checking", "file") as files_done,
    ):
        for done, path in enumerate(files):
            files_done(done, len(files))
            with Progress(f"Reading for {printable(path.name)}", "B") as bytes_done:
                found = read_designs(path, bytes_done)
            for outcome in _check_file(found, backend, policy, args.model, formats):
                names.add(outcome.report.name if outcome.report else "")
                yield outcome
    for waiver in policy.waivers if policy else ():
        if waiver.design is not None and waiver.design not in names:
            console.tell(
                "note",
                f"The waiver of {waiver.rule} is unused: "
                f"no design named {quoted(waiver.design)} was checked.",
            )


def _check_file(
    found: Sequence[FileDesign],
    backend: options.Backend,
    policy: Policy | None,
    model: str | None,
    formats: set[str],
) -> Iterator[Outcome]:
    from geargate.design import skeleton
    from geargate.v1.report_pb2 import REPORT_VIEW_FULL, REPORT_VIEW_WORKED

    # The outline of a refused design is checked too, so that an unknown model is named at once.
    designs = [item.design or skeleton(item.data) for item in found]
    model = None if model is None else printable(model)
    view = REPORT_VIEW_WORKED if formats & {"html", "markdown"} else REPORT_VIEW_FULL
    # The designs keep their own model: a waiver that names no model holds only for that one.
    answers = backend.validate_many(designs, policy, suggest=True, view=view, model=model)
    for item, answer in zip(found, answers, strict=True):
        outcome = Outcome(item.file, item.index, item.line_of, machine=item.machine, axis=item.axis)
        if item.design is None or isinstance(answer, DesignError):
            yield replace(outcome, problems=_problems(item, answer, model))
            continue
        design = None
        if "html" in formats:  # only HTML shows the design, and its trace may be large
            design = item.design.model_copy(update={"model": model or item.design.model})
        lines = _lines(item, answer)
        yield replace(outcome, line_of=lines, design=design, report=answer, notes=item.notes)


def _problems(
    item: FileDesign, answer: Report | DesignError, model: str | None
) -> tuple[Problem, ...]:
    """The reader's problems, and then those that the check found in other fields."""
    if not isinstance(answer, DesignError) or item.data is None:
        return item.problems
    named = {problem.field for problem in item.problems}
    later = [
        Problem("--model", p.message) if model is not None and p.field == "model" else p
        for p in answer.problems
    ]
    return item.problems + tuple(p for p in item.locate(later) if p.field not in named)


def _lines(item: FileDesign, report: Report) -> Callable[[str], int]:
    """Look up the report's lines in advance, so that a design's trace need not stay in memory."""
    if not (item.design and item.design.duty_cycle.trace):
        return item.line_of
    lists = report.violations, report.cautions, report.waived, report.passed, report.unchecked
    fields = {"", "model", *(check.field for checks in lists for check in checks)}
    lines = {field: item.line_of(field) for field in fields}
    return lambda field: lines.get(field, lines[""])


def _deliver(planned: Sequence[outputs.Output], outcomes: Sequence[Outcome]) -> bool:
    """Write each format, and say whether all could be written."""
    delivered = True
    for name, path in planned:
        if path:
            try:
                console.save(path, render(name, outcomes))
            except InputError as error:
                console.complain(error)
                delivered = False
            continue
        screen = console.terminal()
        console.show(
            render(name, outcomes, color=screen.color, width=screen.width, unicode=screen.unicode)
        )
        if name != "text":  # that output goes to a program, and a person is to see these
            problems = (problem for outcome in outcomes for problem in outcome.problems)
            console.complain(InputError(dict.fromkeys(problems)))
    return delivered
