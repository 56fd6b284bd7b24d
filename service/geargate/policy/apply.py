"""Applies a policy's terms to a full report."""

from __future__ import annotations

import datetime
from collections.abc import Iterable

from geargate.common import wire
from geargate.common.wording import listing, measure, numbers_apart
from geargate.engine import TOLERANCE
from geargate.evaluation import PASSED, Evaluation
from geargate.facts.derivation import Lack
from geargate.policy.model import Waiver
from geargate.policy.resolve import ResolvedPolicy
from geargate.report import conclude
from geargate.report.templates import SEVERITIES
from geargate.report.writer import restate
from geargate.v1.policy_pb2 import SEVERITY_VIOLATION
from geargate.v1.report_pb2 import LIMIT_KIND_MINIMUM, Check, Report


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is above a limit by more than binary rounding."""
    return value > limit + abs(limit) * TOLERANCE


def apply_policy(
    report: Report, terms: ResolvedPolicy, today: datetime.date, found: Evaluation
) -> None:
    """Move each check to the list that the policy gives it, and conclude the report anew."""
    report.policy_digest = terms.digest
    if terms.severity:
        for checks in (report.violations, report.cautions, report.passed, report.unchecked):
            _override_severities(checks, terms)
    findings = [_copy(check) for check in (*report.violations, *report.cautions)]
    for check in findings:
        if check.rule_id in terms.required:
            _hold_undecided(check, found.result_of(check.rule_id).undecided)
    findings += _beyond_margins(report, terms, found)
    findings += _required(report, terms, {check.rule_id for check in findings})
    del report.violations[:], report.cautions[:]
    waivers = [entry for entry in terms.waivers if entry[1].design in (None, report.name)]
    for check in findings:
        own = [waiver for ids, waiver in waivers if check.rule_id in ids]
        if own and _waive(check, own, today, _values(check, terms, found)):
            report.waived.append(check)
        elif check.severity == SEVERITY_VIOLATION:
            report.violations.append(check)
        else:
            report.cautions.append(check)
    for ids, waiver in waivers:
        if not any(check.rule_id in ids for check in findings):
            wire.to_message(waiver, report.unused_waivers.add())
    conclude(report, fail_on_caution=terms.fail_on_caution)


def _copy(check: Check) -> Check:
    copy = Check()
    copy.CopyFrom(check)
    return copy


def _override_severities(checks: Iterable[Check], terms: ResolvedPolicy) -> None:
    for check in checks:
        level = terms.severity.get(check.rule_id)
        if level and check.severity != SEVERITIES[level]:
            check.severity = SEVERITIES[level]
            check.policy_notes.append(f"The policy makes a finding of this rule a {level}.")


def _beyond_margins(report: Report, terms: ResolvedPolicy, found: Evaluation) -> list[Check]:
    findings = []
    for index in reversed(range(len(report.passed) if terms.margins else 0)):
        check = report.passed[index]
        if (margin := terms.margins.get(check.rule_id)) is None:
            continue
        result = found.result_of(check.rule_id)
        gauge, utilization = result.tightest(found.facts)
        if gauge and exceeds(utilization, margin):
            findings.append(finding := _copy(check))
            if utilization != check.utilization:
                restate(finding, gauge, found)
            used, allowed = numbers_apart(100 * utilization, 100 * margin, 3)
            finding.message += f" That uses {used} %, beyond the policy's margin of {allowed} %."
            finding.policy_notes.append(f"The policy allows a utilization of {allowed} %.")
            finding.advice = result.case.advice
            del report.passed[index]
    return findings[::-1]


def _hold_undecided(check: Check, lack: Lack | None) -> None:
    """A required rule that found something is still not checked while it lacks an input."""
    if lack:
        check.severity = SEVERITY_VIOLATION
        wanted = listing([*lack.inputs, *lack.figures]) or "a cycle that moves"
        check.policy_notes.append(f"The policy requires this rule, which still needs {wanted}.")


def _required(report: Report, terms: ResolvedPolicy, found: set[str]) -> list[Check]:
    if not terms.required:
        return []
    checked = found | {check.rule_id for check in report.passed}
    # "output_bearing.*" does not ask a turning output for a swing; the rule's own id does.
    failing = {
        check.rule_id: check.covered_by
        for check in report.unchecked
        if (by_id := terms.required.get(check.rule_id)) is not None
        and (check.covered_by not in checked or (by_id and check.missing_inputs))
    }
    # Where its stand-in is sure to be a finding, a rule need not say the same again.
    sure = {rule_id for rule_id, stand_in in failing.items() if not stand_in}
    findings = []
    for index in reversed(range(len(report.unchecked))):
        check = report.unchecked[index]
        if check.rule_id not in failing:
            continue
        insisted = terms.required[check.rule_id] or check.rule_id in terms.on_their_own
        if check.covered_by in sure and not insisted:
            continue
        findings.append(finding := _copy(check))
        finding.severity = SEVERITY_VIOLATION
        finding.message = f"The policy requires this rule. {check.message}"
        finding.policy_notes.append("The policy fails this rule where it is left unchecked.")
        finding.advice = _cure(check)
        finding.ClearField("covered_by")
        del report.unchecked[index]
    return findings[::-1]


def _cure(check: Check) -> str:
    cures = [f"Give {listing(check.missing_inputs)}."] if check.missing_inputs else []
    if check.missing_figures:
        cures.append(f"Supply {listing(check.missing_figures)} with --catalog.")
    return " ".join(cures) or "Give what the rule needs, or waive it."


def _values(check: Check, terms: ResolvedPolicy, found: Evaluation) -> list[float] | None:
    """Every value that a finding objects to; None unless one bound can hold for them all."""
    result = found.result_of(check.rule_id)
    kind = check.unit, check.limit_kind != LIMIT_KIND_MINIMUM
    values = []
    for gauge in (*result.gauges, *result.asides):
        actual, _, utilization = gauge.read(found.facts)
        if result.status != PASSED or exceeds(utilization or 0, terms.margins[check.rule_id]):
            if (gauge.subject.unit, gauge.is_maximum) != kind:
                return None
            values.append(actual)
    return values if result.only_numbers and not result.undecided else None


def _waive(
    check: Check, waivers: Iterable[Waiver], today: datetime.date, values: list[float] | None
) -> bool:
    objections = []
    for waiver in waivers:
        if not (objection := _objection(waiver, check, today, values)):
            wire.to_message(waiver, check.waiver)
            return True
        objections.append(objection)
    check.policy_notes.extend(objections)
    return False


def _objection(
    waiver: Waiver, check: Check, today: datetime.date, values: list[float] | None
) -> str:
    if today > waiver.expires:
        return f"Its waiver expired on {waiver.expires}, so the finding stands."
    if waiver.up_to is None:
        return ""
    if not check.HasField("actual"):
        return "Its waiver bounds a value with up_to, but this finding has none, so it stands."
    if not values:
        return "Its waiver bounds one value with up_to, but more is amiss or unknown, so it stands."
    sign = -1 if check.limit_kind == LIMIT_KIND_MINIMUM else 1
    worst = min(values) if sign < 0 else max(values)
    if not exceeds(sign * worst, sign * waiver.up_to):
        return ""
    actual, bound = (measure(n, check.unit) for n in numbers_apart(worst, waiver.up_to))
    way = "down" if sign < 0 else "up"
    return f"Its waiver is outgrown: it accepts {way} to {bound}, and the value is {actual}."
