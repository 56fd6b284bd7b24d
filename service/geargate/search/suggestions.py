"""Says what would pass: other values for a failing design's inputs, and another model."""

from __future__ import annotations

from geargate.evaluation import Evaluation
from geargate.policy.checker import Checker
from geargate.policy.resolve import ResolvedPolicy
from geargate.search.model_suggestions import suggest_model
from geargate.search.value_suggestions import ValueSearch
from geargate.v1.report_pb2 import Report


def add_suggestions(
    report: Report, evaluation: Evaluation, checker: Checker, policy: ResolvedPolicy | None
) -> None:
    """Add suggestions to a failing report. Each one has been put to the rules.

    Args:
        report: The report, with its findings in their final lists.
        evaluation: What the report was written from.
        checker: The rules and the catalog.
        policy: The policy in force, if there is one.
    """
    search = ValueSearch(checker, evaluation)
    for check in (*report.violations, *report.cautions):
        # These rules doubt the data itself. Other numbers would only hide the doubt.
        if not check.rule_id.startswith("duty."):
            margin = policy.margins.get(check.rule_id) if policy else None
            check.suggestions.extend(search.suggestions(check, margin))
    code, message = suggest_model(checker, evaluation, policy)
    report.suggested_model, report.suggested_model_message = code, message
