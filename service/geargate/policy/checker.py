"""Turns an evaluation into its final report, under a policy and in the view that was asked for."""

from __future__ import annotations

from geargate.catalog import Catalog
from geargate.evaluation import Evaluation, Evaluator
from geargate.policy.apply import apply_policy, explain
from geargate.policy.decide import Cause, Decision, Finding, decide
from geargate.policy.resolve import NO_POLICY, ResolvedPolicy
from geargate.report import ReportWriter, sentences, strip_to_findings
from geargate.rules import RuleBook
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, REPORT_VIEW_WORKED, Check, Report


class Checker(Evaluator):
    """The one path that every report takes, whether for a check, a selection or a suggestion."""

    def __init__(self, catalog: Catalog, book: RuleBook) -> None:
        super().__init__(catalog, book)
        self._writer = ReportWriter(catalog, book)

    def decide(self, evaluation: Evaluation, policy: ResolvedPolicy | None) -> Decision:
        """The findings that a report would have today, without the cost of writing one."""
        return decide(evaluation, policy or NO_POLICY, self.catalog)

    def message(
        self, finding: Finding, evaluation: Evaluation, policy: ResolvedPolicy | None
    ) -> str:
        """The message that one finding would have in a report."""
        check, result = Check(rule_id=finding.result.rule.id), finding.result
        if finding.cause is Cause.BROKEN:
            self._writer.fill_finding(check, result, evaluation)
            return check.message
        if finding.cause is Cause.NOT_CHECKED:
            check.message = sentences.not_checked(result, self.book.facts)
        explain(check, finding, evaluation, policy or NO_POLICY)
        return check.message

    def write(
        self, report: Report, evaluation: Evaluation, policy: ResolvedPolicy | None, view: int
    ) -> None:
        """Fill an empty report, all but the design's digest.

        Args:
            report: The report to fill.
            evaluation: The design on its gearbox.
            policy: The policy in force, if there is one.
            view: A `ReportView`, which says how much to write.
        """
        findings_only = view == REPORT_VIEW_FINDINGS
        self._writer.write(report, evaluation, findings_only=findings_only and not policy)
        report.name = evaluation.inputs.design.name or ""
        if policy:
            apply_policy(report, evaluation, policy, self.decide(evaluation, policy))
            if findings_only:
                strip_to_findings(report)
        if view == REPORT_VIEW_WORKED:
            from geargate.report.worksheet import add_working

            add_working(report, evaluation, self.book.facts, self.catalog)
