"""Writes a policy's decision into a full report."""

from __future__ import annotations

from geargate.common import wire
from geargate.common.wording import listing, numbers_apart
from geargate.evaluation import Evaluation
from geargate.policy.decide import Cause, Decision, Finding
from geargate.policy.resolve import ResolvedPolicy
from geargate.report import conclude
from geargate.report.templates import SEVERITIES
from geargate.report.writer import restate
from geargate.v1.report_pb2 import Check, Report


def apply_policy(
    report: Report, evaluation: Evaluation, policy: ResolvedPolicy, decision: Decision
) -> None:
    """Move each check to the list that the policy gives it, and set the verdict again.

    Args:
        report: A full report that was written without regard to the policy.
        evaluation: What the report was written from.
        policy: The policy in force.
        decision: What that policy makes of the evaluation.
    """
    report.policy_digest = policy.digest
    findings = (*decision.violations, *decision.cautions, *decision.waived)
    found = {finding.result.rule.id for finding in findings}
    moved: dict[str, Check] = {}
    for checks in (report.violations, report.cautions, report.passed, report.unchecked):
        for index in reversed(range(len(checks))):
            check = checks[index]
            _override_severity(check, policy)
            if check.rule_id in found:
                moved[check.rule_id] = Check()
                moved[check.rule_id].CopyFrom(check)
                del checks[index]
    for checks, listed in (
        (report.violations, decision.violations),
        (report.cautions, decision.cautions),
        (report.waived, decision.waived),
    ):
        for finding in listed:
            explain(moved[finding.result.rule.id], finding, evaluation, policy)
            checks.append(moved[finding.result.rule.id])
    for resolved in policy.waivers_for(report.name):
        if found.isdisjoint(resolved.rule_ids):
            wire.to_message(resolved.waiver, report.unused_waivers.add())
    conclude(report, fail_on_caution=policy.fail_on_caution)


def _override_severity(check: Check, policy: ResolvedPolicy) -> None:
    level = policy.severity.get(check.rule_id)
    if level and check.severity != SEVERITIES[level]:
        check.severity = SEVERITIES[level]
        check.policy_notes.append(f"The policy makes a finding of this rule a {level}.")


def explain(check: Check, finding: Finding, evaluation: Evaluation, policy: ResolvedPolicy) -> None:
    """Make a rule's check say what the policy found, and what became of the rule's waivers."""
    check.severity = SEVERITIES[finding.severity]
    if finding.cause is Cause.BEYOND_MARGIN:
        _explain_margin(check, finding, evaluation)
        if policy.margins.get(check.rule_id) != finding.margin:
            check.policy_notes.append("That is the margin of a rule that this one stands in for.")
    elif finding.cause is Cause.NOT_CHECKED:
        _explain_requirement(check)
    elif (lack := finding.result.undecided) and policy.demands(check.rule_id, lack):
        wanted = listing([*lack.inputs, *lack.figures]) or "a cycle that moves"
        check.policy_notes.append(f"The policy requires this rule, which still needs {wanted}.")
    check.policy_notes.extend(finding.objections)
    if finding.waiver:
        wire.to_message(finding.waiver, check.waiver)
        if finding.waiver.model is None:
            check.policy_notes.append(
                f"Its waiver names no model, so it holds for {evaluation.gearbox.model.code} only "
                "because the design names it. Give the waiver a model, so that it does not "
                "outlast a change of gear."
            )


def _explain_margin(check: Check, finding: Finding, evaluation: Evaluation) -> None:
    gauge, utilization = finding.result.tightest(evaluation.facts)
    if gauge and utilization != check.utilization:
        restate(check, gauge, evaluation)
    used, allowed = numbers_apart(100 * utilization, 100 * finding.margin, 3)
    check.message += f" That uses {used} %, beyond the policy's margin of {allowed} %."
    check.policy_notes.append(f"The policy allows a utilization of {allowed} %.")
    check.advice = finding.result.case.advice


def _explain_requirement(check: Check) -> None:
    check.message = f"The policy requires this rule. {check.message}"
    check.policy_notes.append("The policy fails this rule where it is left unchecked.")
    cures = [f"Give {listing(check.missing_inputs)}."] if check.missing_inputs else []
    if check.missing_figures:
        cures.append(f"Supply {listing(check.missing_figures)} with --catalog.")
    check.advice = " ".join(cures) or "Give what the rule needs, or waive it."
    check.ClearField("covered_by")
