"""From an evaluation to its final report: written, put to the policy, and cut to its view."""

from __future__ import annotations

import datetime

from geargate.catalog import Catalog
from geargate.evaluation import Evaluation, Evaluator
from geargate.policy.resolve import ResolvedPolicy
from geargate.report import ReportWriter, strip_to_findings
from geargate.rules import RuleBook
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, REPORT_VIEW_WORKED, Report


class Reviewer(Evaluator):
    """The one path that every report takes, whether for a check, a selection or a suggestion."""

    def __init__(self, catalog: Catalog, book: RuleBook) -> None:
        super().__init__(catalog, book)
        self._writer = ReportWriter(catalog, book)

    def weigh(self, evaluation: Evaluation, terms: ResolvedPolicy | None) -> Report:
        """The verdict and the findings, for a search that shows at most the worst one's message."""
        report = Report()
        if terms:  # a policy may make any finding the worst
            self.write(report, evaluation, terms, REPORT_VIEW_FINDINGS)
        else:
            self._writer.write(report, evaluation, findings_only=True, terse=True)
        return report

    def write(
        self, report: Report, evaluation: Evaluation, terms: ResolvedPolicy | None, view: int
    ) -> None:
        """Fill an empty report, all but the design's digest."""
        findings_only = view == REPORT_VIEW_FINDINGS
        self._writer.write(report, evaluation, findings_only=findings_only and not terms)
        report.name = evaluation.inputs.design.name or ""
        if terms:
            from geargate.policy.apply import apply_policy

            today = datetime.datetime.now(datetime.UTC).date()
            apply_policy(report, terms, today, evaluation)
            if findings_only:
                strip_to_findings(report)
        if view == REPORT_VIEW_WORKED:
            from geargate.report.worksheet import add_working

            add_working(report, evaluation, self.book.facts)
