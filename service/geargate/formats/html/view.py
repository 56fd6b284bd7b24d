"""Functions with which the HTML templates turn a report into sentences, rows and bars."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from geargate.common.wording import measure, number, printable
from geargate.formats import check_text, run_summary
from geargate.formats.outcome import Outcome
from geargate.v1.catalog_pb2 import BASIS_PRINTED, Basis, Figure
from geargate.v1.report_pb2 import Calculation, Check, Report

MARKS = {
    "ERROR": "?", "FAIL": "✕", "CAUTION": "!", "PASS": "✓",
    "violation": "✕", "caution": "!", "waived": "~", "passed": "✓",
}  # fmt: skip
_BAR_END = 1.25


class CheckRow(NamedTuple):
    """A rule that was decided."""

    check: Check
    result: str
    footnotes: list[int]


class Bar(NamedTuple):
    """A utilization, in per cent of the limit."""

    within: float
    beyond: float
    runs_off: bool


def meaning(outcome: Outcome) -> str:
    """What the verdict stands for, in a sentence that claims no more than was checked."""
    status, report = run_summary.status(outcome), outcome.report
    if report is None or status == "ERROR":
        return "This could not be checked, and has no verdict."
    if status == "FAIL":
        if report.violations:
            return f"The design breaks {check_text.counted(len(report.violations), 'rule')}."
        return (
            run_summary.CAUTIONS_FAIL
            if run_summary.fails_on_cautions(report)
            else "It did not pass."
        )
    if status == "CAUTION":
        return f"No violation, but {check_text.counted(len(report.cautions), 'caution')} to review."
    if report.waived:
        return f"It passes with {check_text.counted(len(report.waived), 'waived finding')}."
    return "The design keeps to every rule that was checked."


def footer(outcome: Outcome) -> str:
    """The verdict, name and digest for the foot of a printed page, escaped for a CSS string."""
    digest = outcome.report.design_digest[:19] if outcome.report else ""
    name = printable(run_summary.label(outcome))
    parts = (run_summary.status(outcome), name if len(name) <= 50 else f"{name[:49]}…", digest)
    text = " · ".join(filter(None, parts))
    return re.sub(r"[^A-Za-z0-9]", lambda match: f"\\{ord(match[0]):06x}", text)


def anchors(outcomes: Sequence[Outcome]) -> Callable[[Outcome], str]:
    """Return a function that gives the HTML id of each of these outcomes."""
    positions = {id(outcome): position for position, outcome in enumerate(outcomes, 1)}
    return lambda outcome: f"design-{positions[id(outcome)]}"


def governing(report: Report) -> Check | None:
    """The check that decides the verdict."""
    checks = (*report.violations, *report.cautions, *report.passed, *report.waived)
    return next((check for check in checks if check.rule_id == report.governing_rule), None)


def rows(report: Report) -> tuple[list[CheckRow], list[str]]:
    """Every rule that was decided, findings first, and the notes on their figures and policy."""
    decided = [
        *((finding.check, str(finding.kind)) for finding in run_summary.findings(report)),
        *((check, "passed") for check in check_text.most_used_first(check_text.passed(report))),
    ]
    notes: dict[str, int] = {}
    table = []
    for check, result in decided:
        own = (*check.basis_notes, *check.policy_notes)
        table.append(CheckRow(check, result, [notes.setdefault(n, len(notes) + 1) for n in own]))
    return table, list(notes)


def result_of(report: Report, check: Check) -> str:
    """The list that a decided check is in."""
    return next(row.result for row in rows(report)[0] if row.check.rule_id == check.rule_id)


def bar(utilization: float) -> Bar:
    """Measure out a bar, which ends a little past the limit.

    >>> bar(0.5), bar(3)
    (Bar(within=50.0, beyond=0, runs_off=False), Bar(within=100, beyond=25.0, runs_off=True))
    """
    shown = round(100 * min(max(utilization, 0), _BAR_END), 1)
    return Bar(min(shown, 100), max(round(shown - 100, 1), 0), utilization > _BAR_END)


def result(calculation: Calculation) -> str:
    """A calculation's value with its unit."""
    shown = number(calculation.value) if calculation.HasField("value") else "unlimited"
    return measure(shown, calculation.unit)


def basis(figure: Figure) -> str:
    """How a figure follows from its source; empty where it is simply printed there."""
    words = []
    if figure.basis != BASIS_PRINTED:
        known = figure.basis and figure.basis in Basis.values()
        words.append(f"{Basis.Name(figure.basis)[6:].capitalize()}." if known else "Basis unknown.")
    words += [figure.note, figure.overlay and f"From the overlay {figure.overlay}."]
    return " ".join(filter(None, words))


def sentence_case(text: str) -> str:
    """Capitalize the first letter, and leave symbols such as L10 alone."""
    return text[:1].upper() + text[1:]
