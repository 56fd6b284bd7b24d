"""Puts an evaluation into the one report type that the CLI, the server and Python share."""

from geargate.report.ranking import conclude, strip_to_findings
from geargate.report.writer import ReportWriter

__all__ = ["ReportWriter", "conclude", "strip_to_findings"]
