"""The one kind of test that the engine is given."""

from __future__ import annotations

from typing import NamedTuple

TOLERANCE = 1e-9
"""Two sides that differ by no more than this share of the right one count as equal."""

_OPPOSITE = {"<=": ">", ">": "<=", ">=": "<", "<": ">="}


class Term(NamedTuple):
    """One side of a comparison: `scale` times a fact, or without a fact `scale` itself."""

    fact: str = ""
    scale: float = 1.0
    among: frozenset[str] | None = None
    """Makes a text fact a number: 1 if it is one of these, else 0."""


class Comparison(NamedTuple):
    """Two terms and one of <, <=, > and >=."""

    left: Term
    operator: str
    right: Term
    if_missing: bool = False
    """What it counts as where one of its facts is missing."""

    def negated(self) -> Comparison:
        """The comparison that holds where this one does not."""
        return self._replace(operator=_OPPOSITE[self.operator])
