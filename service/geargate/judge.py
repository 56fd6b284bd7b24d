"""From an assessment to its final report: written, put to the policy, and cut to its view."""

from __future__ import annotations

import datetime

from geargate.catalog import Catalog
from geargate.checks import Assessment, Assessor
from geargate.policy.terms import Terms
from geargate.report import ReportWriter, strip_to_findings
from geargate.rules import RuleBook
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, REPORT_VIEW_WORKED, Report


class Judge(Assessor):
    """The one path that every report takes, whether for a check, a selection or a suggestion."""

    def __init__(self, catalog: Catalog, book: RuleBook) -> None:
        super().__init__(catalog, book)
        self._writer = ReportWriter(catalog, book)

    def weigh(self, assessment: Assessment, terms: Terms | None) -> Report:
        """The verdict and the findings, for a search that shows at most the worst one's message."""
        report = Report()
        if terms:  # a policy may make any finding the worst
            self.write(report, assessment, terms, REPORT_VIEW_FINDINGS)
        else:
            self._writer.write(report, assessment, findings_only=True, terse=True)
        return report

    def write(self, report: Report, assessment: Assessment, terms: Terms | None, view: int) -> None:
        """Fill an empty report, all but the design's digest."""
        findings_only = view == REPORT_VIEW_FINDINGS
        self._writer.write(report, assessment, findings_only=findings_only and not terms)
        report.name = assessment.inputs.design.name or ""
        if terms:
            from geargate.policy.ruling import apply_terms

            today = datetime.datetime.now(datetime.UTC).date()
            apply_terms(report, terms, today, assessment)
            if findings_only:
                strip_to_findings(report)
        if view == REPORT_VIEW_WORKED:
            from geargate.report.worksheet import add_working

            add_working(report, assessment, self.book.facts)
