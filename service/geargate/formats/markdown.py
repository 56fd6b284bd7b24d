"""GitHub-flavoured Markdown, for a pull request or a job summary."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from geargate.common.wording import printable
from geargate.errors import Problem
from geargate.formats import check_text, coverage, key_results, machines, run_summary
from geargate.formats.outcome import Outcome
from geargate.formats.run_summary import ReportedFinding, Status
from geargate.formats.terminal import Terminal, inert_markup
from geargate.v1.report_pb2 import AssemblyNote, Check, Report

MOST_CHARACTERS = 60_000
"""Past this, designs keep only their row in the summary: a comment on GitHub holds 65,536."""

_MOST_OPEN_NOTES = 2
_SAME_PROBLEM = "A problem that is given above stops this axis too."
_MARKS: dict[Status, str] = {"ERROR": "⛔", "FAIL": "❌", "CAUTION": "⚠️", "PASS": "✅"}
_MARKUP = re.compile(r"[\\`*\[\]<>|~&#$]|(?<![^\W_])_|_(?![^\W_])|^[-+=]")
_NUMBERED = re.compile(r"^(\d+)(?=[.)](?: |$))")
# Mentions, references, emoji and bare addresses are found after the escapes are undone. An
# invisible word joiner is what keeps them text.
_ACTIVE = re.compile(r"(?i)@|[#!](?=\d)|:(?=//|(?!\d+:)[\w+-]+:|100:|1234:)|www(?=\.)|GH(?=-\d)")
_PLAIN_CODE = re.compile(r"[\w./\[\]*-][\w./\[\]*:-]*", re.ASCII)


def render(outcomes: Sequence[Outcome], terminal: Terminal) -> str:
    """Write a summary of several designs, and then each design, the worst first."""
    worst_first = run_summary.worst_first(outcomes)
    alone = len(outcomes) == 1
    blocks = [] if alone else list(_summary(outcomes))
    size, left_out = sum(map(len, blocks)), 0
    for outcome, problems in run_summary.with_new_problems(worst_first):
        section = "\n\n".join(filter(None, _design(outcome, problems, alone)))
        size += len(section) + 2
        if size > MOST_CHARACTERS and not alone and run_summary.status(outcome) != "ERROR":
            left_out += 1
        else:
            blocks.append(section)
    if left_out:
        designs = check_text.counted(left_out, "design")
        blocks.append(f"The details of {designs} are left out for length. Other formats have all.")
    return inert_markup("\n\n".join(blocks) + "\n", unicode=terminal.unicode)


def _text(text: str) -> str:
    r"""Make any text one line that shows as it is written.

    >>> print(_text("<b>|*a*| torque_nm @all"))
    \<b\>\|\*a\*\| torque_nm @&#8288;all
    """
    escaped = _NUMBERED.sub(r"\1\\", _MARKUP.sub(r"\\\g<0>", printable(text).strip()))
    return _ACTIVE.sub(r"\g<0>&#8288;", escaped)


def _code(text: str) -> str:
    return f"`{text}`" if _PLAIN_CODE.fullmatch(text) else _text(text)


def _badge(status: Status) -> str:
    return f"{_MARKS[status]} {status}"


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


def _list(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def _summary(outcomes: Sequence[Outcome]) -> Iterator[str]:
    only_machine = machines.only_machine(outcomes)
    title = _text(only_machine.name) if only_machine else "gearbox design review"
    yield f"## {_badge(run_summary.run_status(outcomes))}: {title}"
    yield run_summary.run_tally(outcomes)
    for machine in machines.machines(outcomes):
        if not only_machine:
            yield f"### {_badge(run_summary.run_status(machine.axes))}: {_text(machine.name)}"
        yield _table(machines.COLUMNS, map(_axis_row, machine.axes))
    if others := [outcome for outcome in outcomes if not outcome.axis]:
        if len(others) < len(outcomes):
            yield "### Other designs"
        yield _designs_table(run_summary.worst_first(others))


def _axis_row(outcome: Outcome) -> list[str]:
    row = machines.axis_row(outcome)
    axis, model, _, governing, life = map(_text, row)
    return [axis, model, _badge(row.status), governing, life]


def _designs_table(outcomes: Sequence[Outcome]) -> str:
    rows = []
    for outcome in outcomes:
        report, name = outcome.report, _text(run_summary.label(outcome))
        cells = (
            ("", "", "could not be checked")
            if report is None
            else (check_text.model(report), check_text.governing(report), check_text.tally(report))
        )
        rows.append((_badge(run_summary.status(outcome)), name, *map(_text, cells)))
    return _table(("Verdict", "Design", "Model", "Governing limit", "Checks"), rows)


def _design(outcome: Outcome, problems: list[Problem], alone: bool) -> Iterator[str]:
    level = "##" if alone else "###"
    yield f"{level} {_badge(run_summary.status(outcome))}: {_text(run_summary.title(outcome))}"
    if run_summary.status(outcome) == "ERROR":
        yield "It could not be checked:"
        yield _list(_text(str(problem)) for problem in problems) or _SAME_PROBLEM
    if (report := outcome.report) is None:
        return
    place = _code(run_summary.place(outcome))
    yield " · ".join(filter(None, (place, _text(run_summary.headline(report)))))
    yield _text(coverage.coverage_line(report))
    yield _list(f"{g.title}: {_text(g.text)}" for g in key_results.key_results(report))
    for finding in run_summary.findings(report):
        yield from _finding(outcome, finding)
    yield _text(check_text.suggested_model(report))
    yield from (_text(check_text.unused_waiver(waiver)) for waiver in report.unused_waivers)
    if gaps := check_text.gaps(report):
        yield f"**Rules not checked:** {_text(' '.join(gaps))}"
    if overlays := check_text.overlays(report):
        yield f"**Overlays:** {_text('; '.join(overlays))}"
    if len(outcome.notes) > _MOST_OPEN_NOTES:
        yield from _folded("What was read", _list(map(_text, outcome.notes)))
    else:
        yield from (f"**Read:** {_text(note)}" for note in outcome.notes)
    yield from _folded("Before assembly", _list(map(_assembly_note, report.assembly)))
    yield from _folded("Passed checks, assumptions and digests", *_record(report))


def _folded(title: str, *blocks: str) -> tuple[str, ...]:
    return (f"<details><summary>{title}</summary>", *blocks, "</details>") if any(blocks) else ()


def _assembly_note(note: AssemblyNote) -> str:
    source = f" Source: {_text(note.source)}" if note.source else ""
    return f"{_text(note.topic)}: {_text(note.text)}{source}"


def _finding(outcome: Outcome, finding: ReportedFinding) -> Iterator[str]:
    check = finding.check
    yield f"**{finding.kind.capitalize()}** {_code(check.rule_id)}: {_text(check.message)}"
    where = map(_code, filter(None, (run_summary.place(outcome, check), check_text.field(check))))
    items = [
        ("Value", _text(check_text.comparison(check))),
        ("At", ", ".join(where)),
        *((label, _text(text)) for label, text in check_text.notes(check)),
    ]
    yield _list(f"{label}: {text}" for label, text in items if text)


def _record(report: Report) -> Iterator[str]:
    if passed := check_text.passed(report):
        rows = map(_passed_row, check_text.most_used_first(passed))
        yield _table(("Rule", "Value", "Limit", "Utilization", "Note"), rows)
    digests, back_driving = check_text.digests(report), key_results.back_driving(report)
    yield _list(
        [
            *([f"Back-driving torque: {_text(back_driving)}"] if back_driving else []),
            *(f"Assumed: {_text(assumption)}" for assumption in report.assumptions),
            *(f"Digest of the {name}: {_code(digest)}" for name, digest in digests.items()),
            f"Checked with {_text(check_text.checked_with(report))}",
        ]
    )


def _passed_row(check: Check) -> tuple[str, ...]:
    in_words = () if check.HasField("limit") else (check.message,)
    notes = " ".join((*in_words, *check.basis_notes, *check.policy_notes))
    cells = (*check_text.value_and_limit(check), check_text.utilization(check), notes)
    return _code(check.rule_id), *map(_text, cells)
