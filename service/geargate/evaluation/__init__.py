"""Puts a design's facts to the engine, and sorts each rule that applies into one result."""

from geargate.evaluation.evaluator import Evaluation, Evaluator
from geargate.evaluation.result import CAUTION, PASSED, UNCHECKED, VIOLATION, Gauge, Result

__all__ = [
    "CAUTION",
    "PASSED",
    "UNCHECKED",
    "VIOLATION",
    "Evaluation",
    "Evaluator",
    "Gauge",
    "Result",
]
