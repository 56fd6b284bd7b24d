"""A report as the page shows it. Its numbers are worded here, as in every other format."""

from __future__ import annotations

from typing import Any

from geargate.design import Design
from geargate.formats import check_text
from geargate.formats.key_results import key_results, shortest_life_text
from geargate.v1.report_pb2 import (
    COVERAGE_STATE_CHECKED,
    COVERAGE_STATE_PARTLY_CHECKED,
    VERDICT_CAUTION,
    VERDICT_PASS,
    Check,
    Report,
)
from geargate.web.page.suggested_edits import edits_for

Json = dict[str, Any]

_VERDICTS: dict[int, str] = {VERDICT_PASS: "pass", VERDICT_CAUTION: "caution"}
_COVERAGE: dict[int, str] = {
    COVERAGE_STATE_CHECKED: "checked",
    COVERAGE_STATE_PARTLY_CHECKED: "partly checked",
}


def verdict_of(report: Report) -> str:
    """The word pass, caution or fail. A verdict that we do not know is a failure."""
    return _VERDICTS.get(report.verdict, "fail")


def title_of(report: Report, rule_id: str) -> str:
    """The title of a rule in `report`, or its id where the report's view leaves the rule out."""
    checks = (*report.violations, *report.cautions, *report.waived, *report.passed)
    return next((check.title for check in checks if check.rule_id == rule_id), rule_id)


def summary(report: Report | None) -> Json:
    """A line of the machine's table. `report` is None for a design that could not be checked."""
    if report is None:
        return {"verdict": None, "model": "", "governing": "", "percent": "", "life": ""}
    has_share = report.HasField("governing_utilization")
    return {
        "verdict": verdict_of(report),
        "model": check_text.model(report),
        "governing": title_of(report, report.governing_rule),
        "percent": check_text.percent(report.governing_utilization) if has_share else "",
        "life": shortest_life_text(report),
    }


def result(report: Report, design: Design) -> Json:
    """All that the page says about the `report` on `design`, except for its plots."""
    lists = {
        "violation": report.violations,
        "caution": report.cautions,
        "waived": report.waived,
        "passed": check_text.most_used_first(check_text.passed(report)),
        "unchecked": check_text.open_checks(report),
    }
    suggested = {"code": report.suggested_model, "message": check_text.suggested_model(report)}
    return {
        "verdict": verdict_of(report),
        "model": check_text.model(report),
        "tally": check_text.tally(report),
        "checks": [_check(c, status, design) for status, checks in lists.items() for c in checks],
        "covered_rules": [check.rule_id for check in report.unchecked if check.covered_by],
        "coverage": [
            {
                "topic": topic.topic,
                "state": _COVERAGE.get(topic.state, "not checked"),
                "missing_inputs": list(topic.missing_inputs),
            }
            for topic in report.coverage
        ],
        "key_results": [
            {
                "title": group.title,
                "results": [{"label": r.label, "text": r.amount} for r in group.results],
            }
            for group in key_results(report)
        ],
        "suggested_model": suggested if report.suggested_model else None,
        "assumptions": [
            *report.assumptions,
            *(f"This server adds its own {overlay}." for overlay in check_text.overlays(report)),
        ],
        "assembly": [
            {"topic": note.topic, "text": note.text, "source": note.source}
            for note in report.assembly
        ],
    }


def _check(check: Check, status: str, design: Design) -> Json:
    value, limit = check_text.value_and_limit(check)
    waiver = check_text.waiver_terms(check.waiver, check) if check.HasField("waiver") else ""
    return {
        "rule": check.rule_id,
        "status": status,
        "title": check.title,
        "message": check.message,
        "field": check.field or next(iter(check.missing_inputs), ""),
        "value": value,
        "limit": limit,
        "utilization": check.utilization if check.HasField("utilization") else None,
        "percent": check_text.utilization(check),
        "advice": check.advice,
        "notes": [
            *([f"Waived {waiver}"] if waiver else []),
            *check.policy_notes,
            *check.basis_notes,
            *([f"Source: {check.source}"] if check.source else []),
        ],
        "missing_inputs": list(check.missing_inputs),
        "lacks_figures": bool(check.missing_figures),
        "suggestions": [
            {"message": suggestion.message, "edits": edits_for(suggestion, design)}
            for suggestion in check.suggestions
        ],
    }
