"""The verdict, findings and errors of each design in a run, as every format presents them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from geargate.errors import Problem
from geargate.formats import check_text, coverage, key_results
from geargate.formats.outcome import Outcome
from geargate.v1.report_pb2 import VERDICT_CAUTION, VERDICT_FAIL, VERDICT_PASS, Check, Report

Status = Literal["ERROR", "FAIL", "CAUTION", "PASS"]
Kind = Literal["violation", "caution", "waived"]

WORST_FIRST: tuple[Status, ...] = ("ERROR", "FAIL", "CAUTION", "PASS")
CAUTIONS_FAIL = "The policy fails a design on a caution."
# A format uses these ids where it needs a rule's id, but the entry does not come from a rule.
ERROR_ID = "geargate.error"
VERDICT_ID = "geargate.verdict"


@dataclass(frozen=True, slots=True)
class ReportedFinding:
    """A check that did not pass, and whether it is a reason for the design's failure."""

    check: Check
    kind: Kind
    fails: bool

    def account(self, outcome: Outcome, report: Report) -> list[str]:
        """The whole finding as plain lines, for a format that shows it away from its report."""
        lines = check_text.account(self.check)
        if self.fails and self.kind == "caution":
            lines.append(f"Policy: {CAUTIONS_FAIL}")
        if self.fails and report.suggested_model:
            lines.append(f"Try: {check_text.suggested_model(report)}")
        return lines + data_sources(outcome, report)


def status(outcome: Outcome) -> Status:
    """Give the verdict in a word. A verdict that this release does not know counts as a failure."""
    if outcome.report is None or outcome.problems:
        return "ERROR"
    if _failed(outcome.report):
        return "FAIL"
    return "PASS" if outcome.report.verdict == VERDICT_PASS else "CAUTION"


def _failed(report: Report) -> bool:
    return bool(report.violations) or report.verdict not in (VERDICT_PASS, VERDICT_CAUTION)


def worst_first(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Errors, failures, cautions, then passes, each kind in the order given."""
    return sorted(outcomes, key=lambda outcome: WORST_FIRST.index(status(outcome)))


def run_status(outcomes: Sequence[Outcome]) -> Status:
    """Give the worst status of a run. A run without any design is an error."""
    return min(map(status, outcomes), key=WORST_FIRST.index, default="ERROR")


def run_tally(outcomes: Sequence[Outcome]) -> str:
    """Count a run, such as "3 designs checked: 1 failed, 2 passed. 1 could not be checked"."""
    counts = Counter(map(status, outcomes))
    checked = len(outcomes) - counts["ERROR"]
    words: dict[Status, str] = {"FAIL": "failed", "CAUTION": "with cautions", "PASS": "passed"}
    parts = ", ".join(f"{counts[key]:,} {word}" for key, word in words.items() if counts[key])
    text = f"{check_text.counted(checked, 'design')} checked: {parts}."
    if not checked:
        return "No design was checked."
    return f"{text} {counts['ERROR']:,} could not be checked." if counts["ERROR"] else text


def fails_on_cautions(report: Report) -> bool:
    """Whether cautions alone fail the design."""
    return report.verdict == VERDICT_FAIL and bool(report.cautions) and not report.violations


def headline(report: Report) -> str:
    """Count a report's checks and name what decides its verdict."""
    sentences = [f"{check_text.tally(report)}."]
    if report.governing_rule:
        sentences.append(f"Governed by {check_text.governing(report)}.")
    if fails_on_cautions(report):
        sentences.append(CAUTIONS_FAIL)
    return " ".join(sentences)


def overview(report: Report) -> list[str]:
    """What a verdict is worth, as plain lines: the topics that were checked and the key results."""
    results = (f"{group.title}: {group.text}" for group in key_results.key_results(report))
    return list(filter(None, (coverage.coverage_line(report), *results)))


def data_sources(outcome: Outcome, report: Report) -> list[str]:
    """The user's own tables, logs and overlays that went into a report, as plain lines."""
    return [
        *(f"Read: {note}" for note in outcome.notes),
        *(f"Overlay: {overlay}" for overlay in check_text.overlays(report)),
    ]


def remarks(outcome: Outcome, report: Report) -> list[str]:
    """All that is said of a design beside its checks, as plain lines."""
    unchecked = " ".join(check_text.gaps(report))
    lines = [
        *overview(report),
        check_text.suggested_model(report),
        *map(check_text.unused_waiver, report.unused_waivers),
        unchecked and f"Rules not checked: {unchecked}",
        *(f"Assumed: {assumption}" for assumption in report.assumptions),
        *data_sources(outcome, report),
    ]
    return list(filter(None, lines))


def findings(report: Report) -> list[ReportedFinding]:
    """Violations, cautions, then waived findings. A failed design has at least one that fails."""
    found = [
        *(ReportedFinding(check, "violation", True) for check in report.violations),
        *(
            ReportedFinding(check, "caution", fails_on_cautions(report))
            for check in report.cautions
        ),
        *(ReportedFinding(check, "waived", False) for check in report.waived),
    ]
    if _failed(report) and not any(f.fails for f in found):
        message = "The report does not pass this design, and names no finding."
        check = Check(rule_id=VERDICT_ID, title="Verdict", message=message)
        found.insert(0, ReportedFinding(check, "violation", True))
    return found


def checked(outcomes: Sequence[Outcome]) -> Iterator[tuple[Outcome, Report]]:
    """The outcomes that have a report, each with it."""
    return ((outcome, outcome.report) for outcome in outcomes if outcome.report is not None)


def problems(outcome: Outcome) -> list[Problem]:
    """Why an outcome is an error, each reason with the best place that is known."""
    if outcome.report is None and not outcome.problems:
        return [Problem("", "It could not be checked.", outcome.file)]
    return [_placed(problem, outcome) for problem in outcome.problems]


def with_new_problems(outcomes: Sequence[Outcome]) -> Iterator[tuple[Outcome, list[Problem]]]:
    """Pair each outcome with its problems, leaving out those that an earlier axis has too.

    One mistake in a machine's shared fields stops every axis, but the reader needs it only once.
    """
    shared: set[Problem] = set()
    for outcome in outcomes:
        new = [problem for problem in problems(outcome) if problem not in shared]
        if outcome.axis:
            shared.update(new)
        yield outcome, new


def _placed(problem: Problem, outcome: Outcome) -> Problem:
    file = problem.file or outcome.file
    if problem.line or not (file and problem.field and file == outcome.file):
        return replace(problem, file=file)
    return replace(problem, file=file, line=outcome.line_of(problem.field))


def label(outcome: Outcome) -> str:
    """The design's name, or else its place in its file."""
    if outcome.report is not None and outcome.report.name.strip():
        return outcome.report.name
    if outcome.axis:
        return " / ".join(filter(None, (outcome.machine, outcome.axis)))
    if outcome.report is None and not outcome.index:
        return outcome.file or "This run"
    return f"Design {outcome.index + 1}" + (f" of {outcome.file}" if outcome.file else "")


def line(outcome: Outcome, check: Check | None = None) -> int:
    """The line of a check's field, or of the design."""
    path = "" if check is None else check.field or next(iter(check.missing_inputs), "")
    return max(outcome.line_of(path), 1)


def place(outcome: Outcome, check: Check | None = None) -> str:
    """The file and line of a check's field, or of the design; empty without a file."""
    return f"{outcome.file}:{line(outcome, check)}" if outcome.file else ""


def title(outcome: Outcome) -> str:
    """The design's label, with its model if it was checked."""
    model = "" if outcome.report is None else check_text.model(outcome.report)
    return f"{label(outcome)} ({model})" if model else label(outcome)


def identities(outcomes: Sequence[Outcome]) -> list[tuple[str, str, int]]:
    """Tell the designs apart by file, name, and the count of that name in that file, from 1.

    Edits to values, and designs of other names added around it, leave a design's identity alone.
    """
    seen: Counter[tuple[str, str]] = Counter()
    known = []
    for outcome in outcomes:
        unchecked = label(outcome) if outcome.axis else ""
        key = outcome.file, unchecked if outcome.report is None else outcome.report.name
        seen[key] += 1
        known.append((*key, seen[key]))
    return known
