"""What would pass: other values for a failing design's inputs, and another model."""

from __future__ import annotations

from geargate.evaluation import Evaluation
from geargate.policy.resolve import ResolvedPolicy
from geargate.policy.reviewer import Reviewer
from geargate.search.model_suggestions import smallest_passing
from geargate.search.value_suggestions import suggest_values
from geargate.v1.report_pb2 import Report

__all__ = ["add_suggestions"]


def add_suggestions(
    report: Report, evaluation: Evaluation, reviewer: Reviewer, terms: ResolvedPolicy | None
) -> None:
    """Add to a failing report. Every suggestion has been put to the rules."""
    for check in (*report.violations, *report.cautions):
        margin = terms.margins.get(check.rule_id) if terms else None
        check.suggestions.extend(suggest_values(reviewer, evaluation, check, margin))
    report.suggested_model = smallest_passing(reviewer, evaluation, report, terms)
