"""GitHub-flavoured Markdown, for a pull request or a job summary."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from geargate.common.wording import printable
from geargate.formats import check_text, run_summary
from geargate.formats.outcome import Outcome
from geargate.formats.run_summary import Finding, Status
from geargate.formats.terminal import Terminal, inert_markup
from geargate.v1.report_pb2 import Check, Report

MOST_CHARACTERS = 60_000
"""Past this, designs keep only their row in the summary: a comment on GitHub holds 65,536."""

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
    blocks = [] if alone else list(_summary(worst_first))
    size, left_out = sum(map(len, blocks)), 0
    for outcome in worst_first:
        section = "\n\n".join(filter(None, _design(outcome, alone)))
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
    yield f"## {_badge(run_summary.run_status(outcomes))}: gearbox design review"
    yield run_summary.run_tally(outcomes)
    rows = []
    for outcome in outcomes:
        report, name = outcome.report, _text(run_summary.label(outcome))
        cells = (
            ("", "", "could not be checked")
            if report is None
            else (check_text.model(report), check_text.governing(report), check_text.tally(report))
        )
        rows.append((_badge(run_summary.status(outcome)), name, *map(_text, cells)))
    yield _table(("Verdict", "Design", "Model", "Governing limit", "Checks"), rows)


def _design(outcome: Outcome, alone: bool) -> Iterator[str]:
    level = "##" if alone else "###"
    yield f"{level} {_badge(run_summary.status(outcome))}: {_text(run_summary.title(outcome))}"
    if problems := run_summary.problems(outcome):
        yield "It could not be checked:"
        yield _list(_text(str(problem)) for problem in problems)
    if (report := outcome.report) is None:
        return
    place = _code(run_summary.place(outcome))
    yield " · ".join(filter(None, (place, _text(run_summary.gist(report)))))
    for finding in run_summary.findings(report):
        yield from _finding(outcome, finding)
    yield _text(check_text.suggested_model(report))
    yield from (_text(check_text.unused_waiver(waiver)) for waiver in report.unused_waivers)
    if gaps := check_text.gaps(report):
        yield f"**Not checked:** {_text(' '.join(gaps))}"
    if overlays := check_text.overlays(report):
        yield f"**Overlays:** {_text('; '.join(overlays))}"
    yield "<details><summary>Passed checks, assumptions and digests</summary>"
    yield from _record(report, outcome.notes)
    yield "</details>"


def _finding(outcome: Outcome, finding: Finding) -> Iterator[str]:
    check = finding.check
    yield f"**{finding.kind.capitalize()}** {_code(check.rule_id)}: {_text(check.message)}"
    where = map(_code, filter(None, (run_summary.place(outcome, check), check_text.field(check))))
    items = [
        ("Value", _text(check_text.comparison(check))),
        ("At", ", ".join(where)),
        *((label, _text(text)) for label, text in check_text.notes(check)),
    ]
    yield _list(f"{label}: {text}" for label, text in items if text)


def _record(report: Report, notes: Sequence[str]) -> Iterator[str]:
    if report.passed:
        rows = map(_passed_row, check_text.most_used_first(report.passed))
        yield _table(("Rule", "Value", "Limit", "Utilization", "Note"), rows)
    digests = check_text.digests(report)
    yield _list(
        [
            *(f"Read: {_text(note)}" for note in notes),
            *(f"Assumed: {_text(assumption)}" for assumption in report.assumptions),
            *(f"Digest of the {name}: {_code(digest)}" for name, digest in digests.items()),
        ]
    )


def _passed_row(check: Check) -> tuple[str, ...]:
    notes = " ".join((*check.basis_notes, *check.policy_notes))
    cells = (*check_text.value_and_limit(check), check_text.utilization(check), notes)
    return _code(check.rule_id), *map(_text, cells)
