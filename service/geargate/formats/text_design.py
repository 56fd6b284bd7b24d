"""One design's part of the report for a terminal."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator

from geargate.errors import Problem
from geargate.formats import check_text, coverage, key_results, run_summary
from geargate.formats.outcome import Outcome
from geargate.formats.run_summary import Kind, ReportedFinding, Status
from geargate.formats.terminal import Style, Terminal, columns, display_width
from geargate.v1.report_pb2 import Check, Report

STYLES: dict[Status | Kind, Style] = {
    "ERROR": "magenta",
    "FAIL": "red",
    "CAUTION": "yellow",
    "PASS": "green",
    "violation": "red",
    "caution": "yellow",
    "waived": "cyan",
}
_INDENT = "    "
_PASSED_ROWS = 10
_NEAR_ITS_LIMIT = 0.5


def blocks(
    outcome: Outcome, problems: list[Problem], shown_elsewhere: Container[str], terminal: Terminal
) -> Iterator[list[str]]:
    """Write a design as blocks of lines. A block may be empty.

    Args:
        outcome: The design.
        problems: Those of its problems that have not been shown yet.
        shown_elsewhere: Notes and assumptions to leave out.
        terminal: What the reader's terminal can show.
    """
    report = outcome.report
    # An axis that is stopped only by a problem shown above needs no more than its row in the table.
    if problems:
        title = f"{run_summary.label(outcome)} could not be checked"
        yield [
            *terminal.wrap(title, "bold", lead=badge("ERROR", terminal)),
            *(line for problem in problems for line in terminal.wrap(str(problem), lead="  ")),
        ]
    if report is None:
        return
    yield list(_heading(outcome, report, terminal))
    yield list(_key_results(report, terminal))
    for finding in run_summary.findings(report):
        yield list(_finding(outcome, finding, terminal))
    yield section("What would pass", filter(None, [check_text.suggested_model(report)]), terminal)
    yield section("Unused waivers", map(check_text.unused_waiver, report.unused_waivers), terminal)
    yield list(_passed(report, terminal))
    unchecked = check_text.counted(len(check_text.open_checks(report)), "rule")
    yield section(f"Not checked: {unchecked}", check_text.gaps(report), terminal)
    for title, sentences in (("Read", outcome.notes), ("Assumed", report.assumptions)):
        yield section(title, (text for text in sentences if text not in shown_elsewhere), terminal)
    yield section("Overlays", check_text.overlays(report), terminal)


def badge(status: Status, terminal: Terminal) -> str:
    """A verdict in its colour, to stand before a title."""
    return terminal.paint(status, "bold", STYLES[status]) + "  "


def _heading(outcome: Outcome, report: Report, terminal: Terminal) -> Iterator[str]:
    lead = badge(run_summary.status(outcome), terminal)
    yield from terminal.wrap(run_summary.title(outcome), "bold", lead=lead)
    if outcome.file:
        yield from terminal.wrap(run_summary.place(outcome), "dim", lead="  ")
    yield from terminal.wrap(run_summary.headline(report), lead="  ")
    topics = coverage.sentences(report)
    if topics and len(line := " ".join(topics)) + 2 <= terminal.width:
        topics = [line]
    yield from (line for sentence in topics for line in terminal.wrap(sentence, lead="  "))


def _key_results(report: Report, terminal: Terminal) -> Iterator[str]:
    for group in key_results.key_results(report):
        yield from terminal.wrap(
            group.text, lead=f"  {terminal.paint(group.title.ljust(13), 'bold')}"
        )


def _finding(outcome: Outcome, finding: ReportedFinding, terminal: Terminal) -> Iterator[str]:
    check, style = finding.check, STYLES[finding.kind]
    lead = f"  {terminal.paint(finding.kind, 'bold', style)} "
    yield from terminal.wrap(f"{check.rule_id}: {check.title}", "bold", lead=lead)
    yield from terminal.wrap(check.message, lead=_INDENT)
    numbers = check_text.comparison(check)
    where = "  ".join(filter(None, (run_summary.place(outcome, check), check_text.field(check))))
    for label, text in (("Value", numbers), ("At", where), *check_text.notes(check)):
        lead = _INDENT + terminal.paint(label.ljust(8), "dim")
        if label == "Value" and check.HasField("utilization"):
            lead += terminal.paint(terminal.bar(check.utilization), style) + " "
        if text:
            yield from terminal.wrap(text, lead=lead)


def _passed(report: Report, terminal: Terminal) -> Iterator[str]:
    if not (passed := check_text.passed(report)):
        return
    yield "  " + terminal.paint("Passed", "bold")
    tabled, named = _nearest_their_limits(passed)
    rows = [_passed_row(check, terminal) for check in tabled]
    lines = columns(rows, right={2})
    if any(len(_INDENT) + display_width(line) > terminal.width for line in lines):
        lines = columns([(row[0], *row[2:]) for row in rows], right={1}, gap=1)
    yield from (_INDENT + line for line in lines)
    if named:
        lead = _INDENT + ("Also passed: " if tabled else "")
        yield from terminal.wrap(", ".join(map(_marked, named)), lead=lead)
    rules_by_note: dict[str, list[str]] = {}
    for check in passed:
        for note in (*check.basis_notes, *check.policy_notes):
            rules_by_note.setdefault(note, []).append(check.rule_id)
    for note, rules in rules_by_note.items():
        yield from terminal.wrap(f"{', '.join(rules)}: {note}", "dim", lead=_INDENT + "* ")


def _nearest_their_limits(passed: list[Check]) -> tuple[list[Check], list[Check]]:
    """Choose the checks that get a row of numbers. The others are only named, to save room."""
    ranked = check_text.most_used_first(passed)
    near = sum(check.utilization >= _NEAR_ITS_LIMIT for check in ranked)
    tabled = [check for check in ranked[: max(near, _PASSED_ROWS)] if check.HasField("limit")]
    return tabled, [check for check in passed if check not in tabled]


def _marked(check: Check) -> str:
    return check.rule_id + ("*" if check.basis_notes or check.policy_notes else "")


def _passed_row(check: Check, terminal: Terminal) -> tuple[str, ...]:
    bar = terminal.bar(check.utilization).rstrip() if check.HasField("utilization") else ""
    value, limit = map(terminal.clean, check_text.value_and_limit(check))
    return (
        terminal.clean(_marked(check)),
        terminal.paint(bar, "green"),
        check_text.utilization(check),
        value,
        terminal.paint(limit, "dim"),
    )


def section(title: str, items: Iterable[str], terminal: Terminal) -> list[str]:
    """Sentences under a heading, or no lines at all if there is no sentence."""
    lines = [line for item in items for line in terminal.wrap(item, lead=_INDENT)]
    return [*terminal.wrap(title, "bold", lead="  "), *lines] if lines else []
