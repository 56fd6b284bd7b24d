"""The adapter to durable-rules, which makes every decision. Nothing else imports that library."""

from geargate.engine.comparison import TOLERANCE, Comparison, Term
from geargate.engine.matcher import BoundMatcher, Matcher

__all__ = ["TOLERANCE", "BoundMatcher", "Comparison", "Matcher", "Term"]
