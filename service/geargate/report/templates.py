"""The parts of a report that depend on the gearbox alone, kept as serialized protobuf.

Serialized messages merge when they are joined, so a report starts as one join and one parse.
"""

from __future__ import annotations

from collections.abc import Mapping

from geargate.evaluation import CAUTION, PASSED, UNCHECKED, VIOLATION, Gauge, Result
from geargate.facts.gearbox import Gearbox
from geargate.facts.kinds import Fact
from geargate.facts.places import anchor
from geargate.report import sentences
from geargate.v1.policy_pb2 import SEVERITY_CAUTION, SEVERITY_VIOLATION
from geargate.v1.report_pb2 import LIMIT_KIND_MAXIMUM, LIMIT_KIND_MINIMUM, Check, Report

SEVERITIES = {VIOLATION: SEVERITY_VIOLATION, CAUTION: SEVERITY_CAUTION}
_LISTS = {VIOLATION: "violations", CAUTION: "cautions", PASSED: "passed", UNCHECKED: "unchecked"}


class Templates(dict[Result, bytes]):
    """For one gearbox: a report that holds just the check of a result, made when first wanted."""

    def __init__(
        self, gearbox: Gearbox, known: Mapping[str, Fact], stamp: Report, shared: dict[bytes, bytes]
    ) -> None:
        """`shared` keeps one copy of each template that gearboxes have in common, as most are."""
        self._gearbox, self._known, self._shared = gearbox, known, shared
        head = Report(model=gearbox.model.code, options=sorted(gearbox.options))
        self.head = stamp.SerializeToString() + head.SerializeToString()

    def __missing__(self, result: Result) -> bytes:
        report = Report()
        getattr(report, _LISTS[result.status]).append(self._check(result))
        template = report.SerializeToString()
        return self.setdefault(result, self._shared.setdefault(template, template))

    def _check(self, result: Result) -> Check:
        rule, case, known = result.rule, result.case, self._known
        figures = {n: self._gearbox.figures[n] for n in result.roots if n in self._gearbox.figures}
        notes = (sentences.basis_note(known[n].about, known[n].unit, f) for n, f in figures.items())
        check = Check(
            rule_id=rule.id,
            title=rule.spec.title,
            severity=SEVERITIES[case.severity],
            source=sentences.citation([*(f.source for f in figures.values()), case.source]),
            basis_notes=filter(None, notes),
            advice=case.advice if result.status in SEVERITIES else "",
        )
        if result.gauges:
            describe_gauge(check, result.gauges[0])
        elif result.lack:
            inputs, lacking, motion = result.lack
            check.message = sentences.not_checked(result, known)
            check.missing_inputs.extend(inputs)
            check.missing_figures.extend(lacking)
            check.covered_by = result.covered_by
            check.field = inputs[0] if inputs else "duty_cycle" if motion else "model"
        else:
            subject = (result.conditions or case.when)[0].subject
            check.field = rule.spec.field or anchor(subject, known).field or "model"
            if result.status == PASSED:
                check.message = sentences.holds(result)
                check.not_applicable = result.not_applicable
        return check


def describe_gauge(check: Check, gauge: Gauge) -> None:
    """Say in a check what kind of numbers it compares."""
    check.unit, check.field = gauge.subject.unit, gauge.field
    check.limit_kind = LIMIT_KIND_MAXIMUM if gauge.is_maximum else LIMIT_KIND_MINIMUM
