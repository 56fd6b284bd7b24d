"""Fills a report from an evaluation."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from geargate import __version__
from geargate.catalog import Catalog
from geargate.common.wording import number
from geargate.engine import engine_name
from geargate.evaluation import CAUTION, PASSED, VIOLATION, Evaluation, Gauge, Result
from geargate.evaluation.evaluator import MOST_GEARBOXES
from geargate.evaluation.result import NO_UTILIZATION
from geargate.facts.gearbox import Gearbox
from geargate.facts.places import NEAREST_TO_RESONANCE, Place
from geargate.report import sentences
from geargate.report.assumptions import assumptions
from geargate.report.coverage import add_coverage
from geargate.report.ranking import govern
from geargate.report.templates import SharedTemplates, Templates, describe_gauge
from geargate.rules import RuleBook
from geargate.v1.report_pb2 import Check, Report

_SHORT = 99_999  # up to here "%.5g" writes what `wording.number` does


class _Patterns(dict[Gauge, Any]):
    """The statement of each gauge, to be filled in. As bytes, which protobuf takes for text."""

    def __missing__(self, gauge: Gauge) -> bytes:
        text = sentences.statement(gauge, "\0", "\0").replace("%", "%%").replace("\0", "%.5g")
        self[gauge] = pattern = text.encode()
        return pattern


class ReportWriter:
    """Writes reports for one catalog and one set of rules. Threads may share it."""

    def __init__(self, catalog: Catalog, book: RuleBook) -> None:
        self._known = book.facts
        self._stamp = Report(
            rules_digest=book.digest,
            catalog_digest=catalog.digest,
            catalog_overlays=catalog.overlays,
            rule_overlays=book.overlays,
            geargate_version=__version__,
            engine=engine_name(),
        )
        self._shared = SharedTemplates(book.facts)
        self._patterns = _Patterns()
        self._templates = lru_cache(maxsize=MOST_GEARBOXES)(self._templates_for)

    def _templates_for(self, gearbox: Gearbox) -> Templates:
        return Templates(gearbox, self._stamp, self._shared)

    def write(self, report: Report, evaluation: Evaluation, *, findings_only: bool) -> None:
        """Fill an empty report, all but the design's name and digest."""
        results, facts = evaluation.results, evaluation.facts
        templates = self._templates(evaluation.gearbox)
        findings = [result for result in results if result.is_finding]
        if len(findings) > 1:
            findings.sort(key=lambda result: -result.utilization(facts))
        listed = findings
        if not findings_only:
            listed = findings + [result for result in results if not result.is_finding]
        report.MergeFromString(templates.head + b"".join(map(templates.__getitem__, listed)))
        counts = {VIOLATION: 0, CAUTION: 0}
        for result in findings:
            checks = report.violations if result.status == VIOLATION else report.cautions
            self.fill_finding(checks[counts[result.status]], result, evaluation)
            counts[result.status] += 1
        nearest = "", NO_UTILIZATION
        if not (findings_only and findings):
            passed = [result for result in results if result.status == PASSED]
            if findings_only:
                ranked = ((result.rule.id, result.utilization(facts)) for result in passed)
                nearest = max(ranked, key=lambda pair: pair[1], default=nearest)
            else:
                nearest = _fill_passed(report, passed, evaluation, self._patterns)
                _fill_record(report, evaluation)
        govern(report, nearest)

    def fill_finding(self, check: Check, result: Result, evaluation: Evaluation) -> None:
        """Give a finding its numbers, its place in the design and its message."""
        place = shown = None
        if result.gauges:
            gauge, actual, limit = _fill_numbers(check, result, evaluation)
            shown = gauge, actual, limit
            if gauge.place == NEAREST_TO_RESONANCE:
                place = evaluation.inputs.motion.place_of_speed(evaluation.facts[gauge.place])
            else:
                place = evaluation.inputs.places.get(gauge.place)
            _point_to(check, place)
        design = evaluation.inputs.design
        if check.field == "output_load" and not design.output_load:  # the loads come from elsewhere
            check.field = "mechanism" if design.mechanism else "duty_cycle"
        check.message = sentences.finding(evaluation, self._known, result, shown, place)


def _fill_numbers(check: Check, result: Result, found: Evaluation) -> tuple[Gauge, float, float]:
    gauge = result.gauge(found.facts)
    if gauge is not result.gauges[0]:
        describe_gauge(check, gauge)
    actual, limit, utilization = gauge.read(found.facts)
    if actual != math.inf:
        check.actual = actual
    if limit != math.inf:
        check.limit = limit
    if utilization is not None:
        check.utilization = utilization
    return gauge, actual, limit


def restate(check: Check, gauge: Gauge, evaluation: Evaluation) -> None:
    """Make a passed check tell of another of its rule's conditions, which has a utilization."""
    describe_gauge(check, gauge)
    check.actual, check.limit, utilization = gauge.read(evaluation.facts)
    check.utilization = utilization or 0.0
    check.message = sentences.statement(gauge, number(check.actual), number(check.limit))
    check.ClearField("time_s")


def _point_to(check: Check, place: Place | None) -> None:
    if place:
        check.field = place.field
        if place.time_s is not None:
            check.time_s = place.time_s


def _fill_passed(
    report: Report, passed: Sequence[Result], evaluation: Evaluation, patterns: _Patterns
) -> tuple[str, float]:
    """Put the numbers into the passed checks, and return the rule that is nearest to its limit."""
    facts, places, checks = evaluation.facts, evaluation.inputs.places, report.passed
    nearest, highest = passed[0].rule.id if passed else "", NO_UTILIZATION
    for index, result in enumerate(passed):
        if not (gauges := result.gauges):
            continue
        check, gauge = checks[index], gauges[0]
        if len(gauges) > 1 and (gauge := result.gauge(facts)) is not gauges[0]:
            describe_gauge(check, gauge)
        actual, limit, utilization = gauge.read(facts)
        if 0 < actual < _SHORT and 0 <= limit < _SHORT:  # nearly always, and twice as quick
            check.message = patterns[gauge] % (actual, limit)
            check.actual, check.limit = actual, limit
            if utilization is not None:
                check.utilization = utilization
        else:
            _fill_numbers(check, result, evaluation)
            check.message = sentences.statement(gauge, number(actual), number(limit))
        if utilization is not None and utilization > highest:
            nearest, highest = result.rule.id, utilization
        if gauge.place:
            _point_to(check, places.get(gauge.place))
    return nearest, highest


def _fill_record(report: Report, evaluation: Evaluation) -> None:
    facts, quantities = evaluation.facts, report.quantities
    for name in evaluation.plan.quantities:
        if math.isfinite(value := facts[name]):
            quantities[name] = value
    report.assumptions.extend(assumptions(evaluation))
    add_coverage(report, evaluation.results)
