"""The report for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from geargate.errors import Problem
from geargate.formats import check_text, coverage, key_results, machines, run_summary
from geargate.formats.outcome import Outcome
from geargate.formats.run_summary import Finding, Kind, Status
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


def render(outcomes: Sequence[Outcome], terminal: Terminal) -> str:
    """Write a table for each machine, then each design in turn, then a summary of several."""
    blocks = [list(_machine(machine, terminal)) for machine in machines.machines(outcomes)]
    for outcome, problems in run_summary.with_new_problems(outcomes):
        blocks += filter(None, _design(outcome, problems, terminal))
    if len(outcomes) != 1:
        blocks.append(list(_summary(outcomes, terminal)))
    return "\n".join(map(terminal.join, blocks))


def _machine(machine: machines.Machine, terminal: Terminal) -> Iterator[str]:
    badge = _badge(run_summary.run_status(machine.axes), terminal)
    yield from terminal.wrap(machine.name, "bold", lead=badge)
    table = [[terminal.paint(title, "dim") for title in machines.COLUMNS]]
    for row in map(machines.axis_row, machine.axes):
        axis, model, status, governing, life = map(terminal.clean, row)
        verdict = terminal.paint(status, STYLES[row.status])
        table.append([_shortened(axis, 30), model, verdict, governing, life])
    yield from ("  " + line for line in columns(table))


def _design(outcome: Outcome, problems: list[Problem], terminal: Terminal) -> Iterator[list[str]]:
    report = outcome.report
    if run_summary.status(outcome) == "ERROR":
        reasons = list(map(str, problems)) or [run_summary.SAME_PROBLEM]
        title = f"{run_summary.label(outcome)} could not be checked"
        yield [
            *terminal.wrap(title, "bold", lead=_badge("ERROR", terminal)),
            *(line for reason in reasons for line in terminal.wrap(reason, lead="  ")),
        ]
    if report is None:
        return
    yield list(_heading(outcome, report, terminal))
    yield list(_key_results(report, terminal))
    for finding in run_summary.findings(report):
        yield list(_finding(outcome, finding, terminal))
    yield _section("What would pass", filter(None, [check_text.suggested_model(report)]), terminal)
    yield _section("Unused waivers", map(check_text.unused_waiver, report.unused_waivers), terminal)
    yield list(_passed(report, terminal))
    unchecked = check_text.counted(len(check_text.open_checks(report)), "rule")
    yield _section(f"Not checked: {unchecked}", check_text.gaps(report), terminal)
    yield _section("Read", outcome.notes, terminal)
    yield _section("Assumed", report.assumptions, terminal)
    yield _section("Overlays", check_text.overlays(report), terminal)


def _badge(status: Status, terminal: Terminal) -> str:
    return terminal.paint(status, "bold", STYLES[status]) + "  "


def _heading(outcome: Outcome, report: Report, terminal: Terminal) -> Iterator[str]:
    badge = _badge(run_summary.status(outcome), terminal)
    yield from terminal.wrap(run_summary.title(outcome), "bold", lead=badge)
    if outcome.file:
        yield from terminal.wrap(run_summary.place(outcome), "dim", lead="  ")
    yield from terminal.wrap(run_summary.gist(report), lead="  ")
    if topics := coverage.coverage_line(report):
        yield from terminal.wrap(topics, lead="  ")


def _key_results(report: Report, terminal: Terminal) -> Iterator[str]:
    for group in key_results.key_results(report):
        yield from terminal.wrap(
            group.text, lead=f"  {terminal.paint(group.title.ljust(13), 'bold')}"
        )


def _finding(outcome: Outcome, finding: Finding, terminal: Terminal) -> Iterator[str]:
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
    compared = check_text.most_used_first(c for c in passed if c.HasField("limit"))
    rows = [_passed_row(check, terminal) for check in compared]
    lines = columns(rows, right={2})
    if any(len(_INDENT) + display_width(line) > terminal.width for line in lines):
        lines = columns([(row[0], *row[2:]) for row in rows], right={1}, gap=1)
    yield from (_INDENT + line for line in lines)
    if others := [_marked(check) for check in passed if not check.HasField("limit")]:
        lead = _INDENT + ("Also passed: " if compared else "")
        yield from terminal.wrap(", ".join(others), lead=lead)
    resting: dict[str, list[str]] = {}
    for check in passed:
        for note in (*check.basis_notes, *check.policy_notes):
            resting.setdefault(note, []).append(check.rule_id)
    for note, rules in resting.items():
        yield from terminal.wrap(f"{', '.join(rules)}: {note}", "dim", lead=_INDENT + "* ")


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


def _section(title: str, items: Iterable[str], terminal: Terminal) -> list[str]:
    lines = [line for item in items for line in terminal.wrap(item, lead=_INDENT)]
    return ["  " + terminal.paint(title, "bold"), *lines] if lines else []


def _summary(outcomes: Sequence[Outcome], terminal: Terminal) -> Iterator[str]:
    yield terminal.paint("Summary", "bold")
    rows = []
    for outcome in outcomes:
        status, report = run_summary.status(outcome), outcome.report
        cells = ("", "") if report is None else (report.model, check_text.governing(report))
        name = _shortened(terminal.clean(run_summary.label(outcome)), max(terminal.width - 60, 30))
        rows.append((terminal.paint(status, STYLES[status]), name, *map(terminal.clean, cells)))
    yield from ("  " + line for line in columns(rows))
    lead = _badge(run_summary.run_status(outcomes), terminal)
    yield from terminal.wrap(run_summary.run_tally(outcomes), lead=lead)


def _shortened(text: str, most: int) -> str:
    """Cut the middle out, as names and paths differ most at their ends."""
    keep = (most - 3) // 2
    return text if len(text) <= most else f"{text[:keep]}...{text[-keep:]}"
