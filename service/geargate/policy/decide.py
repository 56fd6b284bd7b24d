"""Decides what a policy makes of an evaluation: which findings there are, and which are waived.

No report is needed for this, so a search of the catalog writes none for a model that it rejects.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from geargate.catalog import Catalog
from geargate.evaluation import CAUTION, PASSED, UNCHECKED, VIOLATION, Evaluation, Gauge, Result
from geargate.evaluation.result import NO_UTILIZATION
from geargate.policy.model import Waiver
from geargate.policy.resolve import ResolvedPolicy
from geargate.policy.waivers import (
    ResolvedWaiver,
    date_objection,
    exceeds,
    model_objection,
    value_objection,
)


class Cause(Enum):
    """Why a rule is a finding."""

    BROKEN = auto()
    """The design breaks the rule itself."""
    BEYOND_MARGIN = auto()
    """The rule holds, but its utilization is above the policy's margin."""
    NOT_CHECKED = auto()
    """The policy requires the rule, and it could not be checked."""


@dataclass(slots=True)
class Finding:
    """A rule that the design does not satisfy under the policy."""

    result: Result
    cause: Cause
    severity: str
    utilization: float
    """`NO_UTILIZATION` if it has none."""
    margin: float = 1.0
    """The utilization that the policy allows, if the finding is that it is beyond that."""
    waiver: Waiver | None = None
    """The waiver that accepts it, if one does."""
    objections: tuple[str, ...] = ()
    """If none does: why each waiver for this rule does not."""


class Decision(NamedTuple):
    """The findings of one design on one gearbox. Violations and cautions have the worst first."""

    violations: list[Finding]
    cautions: list[Finding]
    waived: list[Finding]
    fail_on_caution: bool

    @property
    def failing(self) -> list[Finding]:
        """The violations, or else the cautions if those fail a design. Empty if it passes."""
        return self.violations or (self.cautions if self.fail_on_caution else [])


def decide(evaluation: Evaluation, policy: ResolvedPolicy, catalog: Catalog) -> Decision:
    """Apply a policy to the results of the rules.

    Args:
        evaluation: The design on its gearbox.
        policy: The policy in force, which may be the empty one.
        catalog: The catalog, to read the model code that the design names.
    """
    findings = _broken(evaluation, policy)
    if policy.margins:
        findings += _beyond_margins(evaluation, policy)
    if policy.required:
        findings += _not_checked(evaluation, policy)
    waivers = policy.waivers_for(evaluation.inputs.design.name)
    violations, cautions, waived = [], [], []
    for finding in findings:
        if waivers and _waive(finding, waivers, evaluation, catalog):
            waived.append(finding)
        elif finding.severity == VIOLATION:
            violations.append(finding)
        else:
            cautions.append(finding)
    violations.sort(key=_worst_first)
    cautions.sort(key=_worst_first)
    return Decision(violations, cautions, waived, policy.fail_on_caution)


def _worst_first(finding: Finding) -> float:
    return -finding.utilization


def _broken(evaluation: Evaluation, policy: ResolvedPolicy) -> list[Finding]:
    findings = []
    for result in evaluation.results:
        if result.is_finding:
            severity = policy.severity.get(result.rule.id, result.status)
            # A required rule that found something is still not checked while it lacks an input.
            if result.undecided and policy.demands(result.rule.id, result.undecided):
                severity = VIOLATION
            utilization = result.utilization(evaluation.facts)
            findings.append(Finding(result, Cause.BROKEN, severity, utilization))
    findings.sort(key=lambda finding: (finding.result.status == CAUTION, -finding.utilization))
    return findings


def _beyond_margins(evaluation: Evaluation, policy: ResolvedPolicy) -> Iterator[Finding]:
    margins = dict(policy.margins)
    for result in evaluation.results:
        # A rule that stands in for another takes on its margin, or a design could escape that.
        if (stand_in := result.covered_by) and (margin := policy.margins.get(result.rule.id)):
            margins[stand_in] = min(margin, margins.get(stand_in, margin))
    for result in evaluation.results:
        if result.status == PASSED and (margin := margins.get(result.rule.id)):
            _, utilization = result.tightest(evaluation.facts)
            if exceeds(utilization, margin):
                severity = policy.severity.get(result.rule.id, result.case.severity)
                yield Finding(result, Cause.BEYOND_MARGIN, severity, utilization, margin)


def _not_checked(evaluation: Evaluation, policy: ResolvedPolicy) -> Iterator[Finding]:
    unchecked = {r.rule.id: r for r in evaluation.results if r.status == UNCHECKED}

    def stand_in_fails_it(result: Result) -> bool:
        stand_in = unchecked.get(result.covered_by)
        return stand_in is not None and policy.demands(result.rule.id, stand_in.lack)

    failing = {
        rule_id: result
        for rule_id, result in unchecked.items()
        if policy.demands(rule_id, result.lack)
        and (
            not result.covered_by
            or stand_in_fails_it(result)
            # "output_bearing.*" does not ask a turning output for a swing; the rule's own id does.
            or (policy.required[rule_id] and result.lack and result.lack.inputs)
        )
    }
    for rule_id, result in failing.items():
        # Where the rule that stands in for it is a finding already, it need not say the same again.
        stand_in = failing.get(result.covered_by)
        insisted = policy.required[rule_id] or rule_id in policy.required_alone
        if insisted or not stand_in or stand_in.covered_by:
            yield Finding(result, Cause.NOT_CHECKED, VIOLATION, NO_UTILIZATION)


def _waive(
    finding: Finding, waivers: list[ResolvedWaiver], evaluation: Evaluation, catalog: Catalog
) -> bool:
    """Record the first waiver that accepts a finding, or else why none does."""
    objections = []
    for resolved in waivers:
        if finding.result.rule.id in resolved.rule_ids:
            waiver, broken = resolved.waiver, _broken_gauges(finding, evaluation)
            objection = (
                date_objection(waiver)
                or model_objection(resolved, evaluation, catalog)
                or value_objection(waiver, finding.result, broken, evaluation)
            )
            if not objection:
                finding.waiver = waiver
                return True
            objections.append(objection)
    finding.objections = tuple(objections)
    return False


def _broken_gauges(finding: Finding, evaluation: Evaluation) -> list[Gauge]:
    result = finding.result
    gauges = [*result.gauges, *result.further_gauges]
    if finding.cause is not Cause.BEYOND_MARGIN:
        return gauges
    return [g for g in gauges if exceeds(g.read(evaluation.facts)[2] or 0, finding.margin)]
