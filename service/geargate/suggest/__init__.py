"""What would pass: other values for a failing design's inputs, and another model."""

from __future__ import annotations

from geargate.checks import Assessment
from geargate.judge import Judge
from geargate.policy.terms import Terms
from geargate.suggest.models import smallest_passing
from geargate.suggest.values import suggest_values
from geargate.v1.report_pb2 import Report

__all__ = ["add_suggestions"]


def add_suggestions(
    report: Report, assessment: Assessment, judge: Judge, terms: Terms | None
) -> None:
    """Add to a failing report. Every suggestion has been put to the rules."""
    for check in (*report.violations, *report.cautions):
        margin = terms.margins.get(check.rule_id) if terms else None
        check.suggestions.extend(suggest_values(judge, assessment, check, margin))
    report.suggested_model = smallest_passing(judge, assessment, report, terms)
