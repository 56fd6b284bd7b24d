"""What a log holds, and which keys of a trace it settles. ``geargate inspect`` shows this."""

from geargate.files.inspection.describe import inspect_log
from geargate.files.inspection.summary import Choice, ColumnSummary, LogSummary, Option
from geargate.files.normalizing import PLACEHOLDER

__all__ = ["PLACEHOLDER", "Choice", "ColumnSummary", "LogSummary", "Option", "inspect_log"]
