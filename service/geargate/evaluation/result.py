"""What can become of a rule. A result holds no numbers, so designs share it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf
from typing import Any

from geargate.facts.derivation import Lack
from geargate.facts.kinds import Fact
from geargate.facts.places import MOVABLE, anchor
from geargate.rules import Case, Condition, Rule

VIOLATION, CAUTION, PASSED, UNCHECKED = "violation", "caution", "passed", "unchecked"

NO_UTILIZATION = -1.0
"""Ranks a check that has none below all that have one."""

Reading = tuple[float, float, float | None]
"""A value, its limit and its utilization, if it has one."""


@dataclass(frozen=True, eq=False, slots=True)
class Gauge:
    """Reads the two sides of a numeric condition, to show them. It decides nothing."""

    subject: Fact
    left: str
    right: str
    scale: float
    is_maximum: bool
    has_utilization: bool
    place: str
    """The fact whose place in the design is the one to look at, if that place can move."""
    field: str
    """The design path to look at otherwise."""

    def read(self, facts: Mapping[str, Any]) -> Reading:
        """Take the numbers from facts that hold both sides."""
        actual = facts[self.left]
        limit = facts[self.right] * self.scale if self.right else self.scale
        if self.has_utilization and (limit if self.is_maximum else actual) > 0:
            share = actual / limit if self.is_maximum else limit / actual
            if 0 <= share < inf:
                return actual, limit, share
        return actual, limit, None

    def excess(self, facts: Mapping[str, Any]) -> float:
        """How far the value is beyond its limit, to find the worst of a rule's conditions."""
        actual, limit, share = self.read(facts)
        if share is not None:
            return share - 1
        return actual - limit if self.is_maximum else limit - actual


def gauge_for(condition: Condition, rule: Rule, known: Mapping[str, Fact]) -> Gauge:
    """Prepare to read a numeric condition."""
    subject, right = condition.subject, condition.comparison.right
    # Where a catalog figure is held against the design's demand, the demand is the place to look.
    sides = [anchor(known[name], known) for name in condition.facts]
    where = next((side for side in sides if side.field), subject)
    return Gauge(
        subject,
        subject.name,
        right.fact,
        right.scale,
        condition.is_maximum,
        rule.spec.utilization and condition.is_ratio,
        where.name if where.name in MOVABLE and not rule.spec.field else "",
        rule.spec.field or where.field or "model",
    )


@dataclass(frozen=True, eq=False, slots=True)
class Result:
    """One way for one rule to end. It hashes by identity."""

    rule: Rule
    status: str
    is_finding: bool
    case: Case
    """The case that decided, or else the rule's first for this model."""
    conditions: tuple[Condition, ...] = ()
    """Those that are broken, or for a pass those that hold; none where no case fits."""
    gauges: tuple[Gauge, ...] = ()
    """One gauge for each of those conditions that compares numbers."""
    roots: tuple[str, ...] = ()
    """The inputs and figures that they rest on."""
    lack: Lack | None = None
    covered_by: str = ""
    further_gauges: tuple[Gauge, ...] = ()
    """For conditions of `also` that are not among those: the broken ones, or for a pass all that
    could be decided. A check does not show their numbers, but a policy must see them."""
    only_numbers: bool = True
    """Whether all the gauges together tell everything, as no other condition is broken."""
    undecided: Lack | None = None
    """For a finding: what other conditions of `require` lack, which may be broken further still."""

    @property
    def not_applicable(self) -> bool:
        """Whether it passed because none of the rule's cases bears on the design."""
        return self.status == PASSED and not self.conditions

    @property
    def lacked_figures(self) -> tuple[str, ...]:
        """The catalog figures that it lacks, if it lacks no input as well."""
        lack = self.lack
        return lack.figures if lack and not (lack.inputs or self.covered_by) else ()

    def gauge(self, facts: Mapping[str, Any]) -> Gauge:
        """Of one or more gauges, the one that is nearest to its limit or furthest beyond it."""
        if len(self.gauges) == 1:
            return self.gauges[0]
        return max(self.gauges, key=lambda gauge: gauge.excess(facts))

    def tightest(self, facts: Mapping[str, Any]) -> tuple[Gauge | None, float]:
        """The gauge with the highest utilization, further ones included, and that utilization."""
        gauges = *self.gauges, *self.further_gauges
        shares = ((gauge, gauge.read(facts)[2]) for gauge in gauges)
        measured = ((gauge, share) for gauge, share in shares if share is not None)
        return max(measured, key=lambda pair: pair[1], default=(None, NO_UTILIZATION))

    def utilization(self, facts: Mapping[str, Any]) -> float:
        """That gauge's utilization, or `NO_UTILIZATION`."""
        share = self.gauge(facts).read(facts)[2] if self.gauges else None
        return NO_UTILIZATION if share is None else share
