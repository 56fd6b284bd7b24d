"""The parts of a report that depend on the gearbox alone, kept as serialized protobuf.

Serialized messages merge when they are joined, so a report starts as one join and one parse.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache

from geargate.evaluation import CAUTION, PASSED, UNCHECKED, VIOLATION, Gauge, Result
from geargate.facts.gearbox import Gearbox
from geargate.facts.kinds import Fact
from geargate.facts.places import anchor
from geargate.report import sentences
from geargate.v1.policy_pb2 import SEVERITY_CAUTION, SEVERITY_VIOLATION
from geargate.v1.report_pb2 import LIMIT_KIND_MAXIMUM, LIMIT_KIND_MINIMUM, Check, Report

SEVERITIES = {VIOLATION: SEVERITY_VIOLATION, CAUTION: SEVERITY_CAUTION}
_LISTS = {VIOLATION: "violations", CAUTION: "cautions", PASSED: "passed", UNCHECKED: "unchecked"}


class SharedTemplates:
    """Makes the template of a check: a report that holds just that check, without its numbers.

    Gearboxes whose figures come from the same tables get the same template.
    """

    def __init__(self, known: Mapping[str, Fact]) -> None:
        self._known = known
        self._template = cache(self._serialize)

    def get(self, result: Result, gearbox: Gearbox) -> bytes:
        """The template of a result's check on a gearbox."""
        known = self._known
        figures = {n: gearbox.figures[n] for n in result.roots if n in gearbox.figures}
        notes = [sentences.basis_note(known[n].about, known[n].unit, f) for n, f in figures.items()]
        sources = dict.fromkeys([figure.source for figure in figures.values()])
        return self._template(result, tuple(sources), tuple(filter(None, notes)))

    def _serialize(self, result: Result, sources: Sequence[str], notes: Sequence[str]) -> bytes:
        report = Report()
        getattr(report, _LISTS[result.status]).append(self._check(result, sources, notes))
        return report.SerializeToString()

    def _check(self, result: Result, sources: Sequence[str], notes: Sequence[str]) -> Check:
        rule, case, known = result.rule, result.case, self._known
        check = Check(
            rule_id=rule.id,
            title=rule.spec.title,
            severity=SEVERITIES[case.severity],
            source=sentences.citation([*sources, case.source]),
            basis_notes=notes,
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


class Templates(dict[Result, bytes]):
    """The templates of one gearbox, each looked up when it is first wanted."""

    def __init__(self, gearbox: Gearbox, stamp: Report, shared: SharedTemplates) -> None:
        self._gearbox, self._shared = gearbox, shared
        head = Report(model=gearbox.model.code, options=sorted(gearbox.options))
        self.head = stamp.SerializeToString() + head.SerializeToString()

    def __missing__(self, result: Result) -> bytes:
        return self.setdefault(result, self._shared.get(result, self._gearbox))


def describe_gauge(check: Check, gauge: Gauge) -> None:
    """Say in a check what kind of numbers it compares."""
    check.unit, check.field = gauge.subject.unit, gauge.field
    check.limit_kind = LIMIT_KIND_MAXIMUM if gauge.is_maximum else LIMIT_KIND_MINIMUM
