"""The order of a report's findings, its verdict, and the rule that governs it."""

from __future__ import annotations

from geargate.v1.report_pb2 import VERDICT_CAUTION, VERDICT_FAIL, VERDICT_PASS, Check, Report


def _rank(check: Check) -> float:
    return -check.utilization if check.HasField("utilization") else 1.0


def conclude(
    report: Report, *, fail_on_caution: bool = False, nearest: Check | None = None
) -> None:
    """Put the worst findings first, and set the verdict and the governing rule.

    A caller that knows the passed check nearest to its limit spares the search for it.
    """
    violations, cautions = report.violations, report.cautions
    for findings in (violations, cautions):
        if len(findings) > 1:
            findings.sort(key=_rank)
    governing: Check | None
    if violations:
        report.verdict, governing = VERDICT_FAIL, violations[0]
    elif cautions:
        report.verdict = VERDICT_FAIL if fail_on_caution else VERDICT_CAUTION
        governing = cautions[0]
    else:
        report.verdict = VERDICT_PASS
        governing = nearest or min(report.passed, key=_rank, default=None)
    report.governing_rule = governing.rule_id if governing else ""
    if governing and governing.HasField("utilization"):
        report.governing_utilization = governing.utilization
    else:
        report.ClearField("governing_utilization")


def strip_to_findings(report: Report) -> None:
    """Cut a concluded report down to REPORT_VIEW_FINDINGS."""
    for name in ("passed", "unchecked", "quantities", "assumptions"):
        report.ClearField(name)
