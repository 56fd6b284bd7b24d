"""The order of a report's findings, its verdict, and the rule that governs it."""

from __future__ import annotations

from geargate.evaluation.result import NO_UTILIZATION
from geargate.v1.report_pb2 import VERDICT_CAUTION, VERDICT_FAIL, VERDICT_PASS, Check, Report


def _utilization(check: Check) -> float:
    return check.utilization if check.HasField("utilization") else NO_UTILIZATION


def govern(report: Report, nearest: tuple[str, float], *, fail_on_caution: bool = False) -> None:
    """Set the verdict and the governing rule of a report whose findings are in order.

    `nearest` is the passed rule that is nearest to its limit, with its utilization.
    """
    rule, utilization = nearest
    if findings := report.violations or report.cautions:
        fails = fail_on_caution or bool(report.violations)
        report.verdict = VERDICT_FAIL if fails else VERDICT_CAUTION
        worst = findings[0]
        rule, utilization = worst.rule_id, _utilization(worst)
    else:
        report.verdict = VERDICT_PASS
    report.governing_rule = rule
    if utilization == NO_UTILIZATION:
        report.ClearField("governing_utilization")
    else:
        report.governing_utilization = utilization


def conclude(report: Report, *, fail_on_caution: bool) -> None:
    """Put the worst findings first and govern anew, after checks have moved between the lists."""
    for findings in (report.violations, report.cautions):
        if len(findings) > 1:
            findings.sort(key=lambda check: -_utilization(check))
    nearest = "", NO_UTILIZATION
    if not (report.violations or report.cautions):
        ranked = ((check.rule_id, _utilization(check)) for check in report.passed)
        nearest = max(ranked, key=lambda pair: pair[1], default=nearest)
    govern(report, nearest, fail_on_caution=fail_on_caution)


def strip_to_findings(report: Report) -> None:
    """Cut a concluded report down to REPORT_VIEW_FINDINGS."""
    for name in ("passed", "unchecked", "quantities", "assumptions", "coverage"):
        report.ClearField(name)
