"""SARIF 2.1.0, with all that GitHub code scanning asks of a rule and a result."""

from __future__ import annotations

import hashlib
import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePosixPath, PureWindowsPath
from typing import Any
from urllib.parse import quote

from geargate.common.wording import printable
from geargate.errors import Problem
from geargate.formats import check_text, run_summary
from geargate.formats.json import dumps
from geargate.formats.outcome import Outcome
from geargate.formats.run_summary import ReportedFinding
from geargate.formats.terminal import Terminal
from geargate.v1.policy_pb2 import SEVERITY_CAUTION
from geargate.v1.report_pb2 import Check, Report

_Object = dict[str, Any]

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_ERROR = Check(
    rule_id=run_summary.ERROR_ID,
    title="The design could not be checked",
    advice="Put right what the message names. Until then the design has no verdict.",
)


def render(outcomes: Sequence[Outcome], terminal: Terminal) -> str:
    """Write one run. Findings and errors are results, and all else is a notification."""
    found: list[tuple[Check, _Object]] = []
    notifications: list[_Object] = []
    for (outcome, problems), identity in zip(
        run_summary.with_new_problems(outcomes), run_summary.identities(outcomes), strict=True
    ):
        found += (*_errors(problems, identity), *_findings(outcome, identity))
        notifications += _notifications(outcome, problems)
    by_rule: dict[str, list[Check]] = {}
    for check, _ in sorted(found, key=lambda pair: pair[0].rule_id):
        by_rule.setdefault(check.rule_id, []).append(check)
    indexes = {rule_id: index for index, rule_id in enumerate(by_rule)}
    checked = list(run_summary.checked(outcomes))
    driver: _Object = {"name": "geargate", "rules": list(map(_rule, by_rule.values()))}
    if checked and (version := checked[0][1].geargate_version):
        driver["version"] = version
    invocation = {
        # GitHub discards every result of an unsuccessful run. One unreadable design is therefore
        # an alert of its own, and does not hide the findings on the other designs.
        "executionSuccessful": bool(checked),
        "toolExecutionNotifications": notifications,
    }
    run = {
        "tool": {"driver": driver},
        "invocations": [invocation],
        "results": [
            {"ruleId": check.rule_id, "ruleIndex": indexes[check.rule_id], **result}
            for check, result in found
        ],
        "properties": {"designs": [_design(outcome, report) for outcome, report in checked]},
    }
    return dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, unicode=terminal.unicode)


def _rule(checks: Sequence[Check]) -> _Object:
    """Describe a rule, with its advice and source only if all its findings share them."""
    first = checks[0]
    title = first.title or first.rule_id
    lines = [f"{title}."]
    if first.advice and all(check.advice == first.advice for check in checks):
        lines.append(first.advice)
    if first.source and all(check.source == first.source for check in checks):
        lines.append(f"Source: {first.source}")
    if first.rule_id not in (run_summary.ERROR_ID, run_summary.VERDICT_ID):
        lines.append(f"To read the whole rule, run: geargate rules {first.rule_id}")
    cautions = all(check.severity == SEVERITY_CAUTION for check in checks)
    return {
        "id": first.rule_id,
        "shortDescription": _message([title]),
        "fullDescription": _message([" ".join(lines[:2])[:1000]]),
        "help": _message(lines),
        "defaultConfiguration": {"level": "warning" if cautions else "error"},
        "properties": {"tags": [first.rule_id.partition(".")[0]]},
    }


def _errors(problems: list[Problem], identity: object) -> Iterator[tuple[Check, _Object]]:
    seen: Counter[str] = Counter()
    for problem in problems:
        if problem.file:  # code scanning refuses a whole log for one result without a place
            seen[problem.field] += 1
            result = {
                "level": "error",
                "message": _message([": ".join(filter(None, (problem.field, problem.message)))]),
                **_place(problem.file, problem.line),
                **_fingerprint(identity, run_summary.ERROR_ID, problem.field, seen[problem.field]),
                "suppressions": [],
            }
            yield _ERROR, result


def _findings(outcome: Outcome, identity: object) -> Iterator[tuple[Check, _Object]]:
    if (report := outcome.report) is None:
        return
    for finding in run_summary.findings(report):
        check, (message, *details) = finding.check, finding.account(outcome, report)
        numbers = {f.name: v for f, v in check.ListFields() if f.type == f.TYPE_DOUBLE}
        result = {
            "level": _level(finding),
            "message": _message([f"{run_summary.title(outcome)}: {message}", *details]),
            **_place(outcome.file, run_summary.line(outcome, check)),
            **_fingerprint(identity, check.rule_id),
            "suppressions": [_suppression(check)] if finding.kind == "waived" else [],
            "properties": {
                "design": run_summary.label(outcome),
                "field": check.field,
                **numbers,
                "unit": check.unit,
            },
        }
        yield check, result


def _level(finding: ReportedFinding) -> str:
    """A waived finding is a note, so that a reader that ignores suppressions does not block."""
    return "error" if finding.fails else "warning" if finding.kind == "caution" else "note"


def _suppression(check: Check) -> _Object:
    terms = printable(check_text.waiver_terms(check.waiver, check))
    return {"kind": "external", "status": "accepted", "justification": f"Waived {terms}"}


def _fingerprint(*parts: object) -> _Object:
    """Identify a finding without its values or its line, so that an alert survives an edit."""
    digest = hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:32]
    return {"partialFingerprints": {"primaryLocationLineHash": digest}}


def _notifications(outcome: Outcome, problems: list[Problem]) -> Iterator[_Object]:
    for problem in problems:
        place = _place(problem.file, problem.line)
        yield {"level": "error", "message": _message([str(problem)]), **place}
    for remark in run_summary.remarks(outcome, outcome.report) if outcome.report else ():
        place = _place(outcome.file, run_summary.line(outcome))
        text = f"{run_summary.title(outcome)}: {remark}"
        yield {"level": "note", "message": _message([text]), **place}


def _design(outcome: Outcome, report: Report) -> _Object:
    return {
        "file": outcome.file,
        "name": report.name,
        "model": report.model,
        "verdict": run_summary.status(outcome),
        "unchecked": [check.rule_id for check in check_text.open_checks(report)],
        "digests": check_text.digests(report),
        "engine": report.engine,
        "notes": list(outcome.notes),
    }


def _message(lines: Iterable[str]) -> _Object:
    r"""Plain text, in which SARIF would read "{0}" as a placeholder and "[a](b)" as a link.

    >>> _message(["{0} [a](b)"])
    {'text': '{{0}} [a] (b)'}
    """
    text = "\n".join(map(printable, lines))
    return {"text": text.replace("{", "{{").replace("}", "}}").replace("](", "] (")}


def _place(file: str, line: int) -> _Object:
    if not file:
        return {}
    where = {"artifactLocation": {"uri": _uri(file)}, "region": {"startLine": max(line, 1)}}
    return {"locations": [{"physicalLocation": where}]}


def _uri(file: str) -> str:
    """A relative path stays relative, as code scanning wants it.

    >>> _uri("./a b/#1.yaml"), _uri("/srv/a.yaml"), _uri("C:/cad/a.yaml")
    ('a%20b/%231.yaml', 'file:///srv/a.yaml', 'file:///C:/cad/a.yaml')
    """
    path = quote(str(PurePosixPath(file)), errors="surrogateescape")
    if path.startswith("//"):
        return f"file:{path}"
    if PureWindowsPath(file).is_absolute():
        return f"file:///{path.replace('%3A', ':', 1)}"
    return f"file://{path}" if path.startswith("/") else path
