"""Puts a design's facts to the engine, and sorts each rule that applies into one result."""

from geargate.checks.assessor import Assessment, Assessor
from geargate.checks.result import CAUTION, PASSED, UNCHECKED, VIOLATION, Gauge, Result

__all__ = [
    "CAUTION",
    "PASSED",
    "UNCHECKED",
    "VIOLATION",
    "Assessment",
    "Assessor",
    "Gauge",
    "Result",
]
