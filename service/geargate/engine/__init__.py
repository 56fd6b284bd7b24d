"""Decides which conditions hold for a set of facts.

The engine is durable-rules, and nothing outside this package imports that library. Where it cannot
be imported, a few lines of plain Python decide the same comparisons.
"""

from geargate.engine.choice import engine_name
from geargate.engine.comparison import TOLERANCE, Comparison, Term
from geargate.engine.matcher import BoundMatcher, Matcher

__all__ = ["TOLERANCE", "BoundMatcher", "Comparison", "Matcher", "Term", "engine_name"]
