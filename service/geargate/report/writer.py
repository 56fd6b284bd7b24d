"""Fills a report from an assessment."""

from __future__ import annotations

import math
from functools import lru_cache

from geargate import __version__
from geargate.catalog import Catalog
from geargate.checks import CAUTION, PASSED, UNCHECKED, VIOLATION, Assessment, Gauge, Result
from geargate.facts.gearbox import Gearbox
from geargate.facts.motion import Place
from geargate.facts.places import NEAREST_TO_RESONANCE
from geargate.facts.registry import QUANTITIES
from geargate.report import sentences
from geargate.report.ranking import conclude
from geargate.report.templates import Templates, describe_gauge
from geargate.rules import RuleBook
from geargate.v1.report_pb2 import Check, Report
from geargate.wording import number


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
        )
        self._templates = lru_cache(maxsize=1024)(self._templates_for)

    def _templates_for(self, gearbox: Gearbox) -> Templates:
        return Templates(gearbox, self._known, self._stamp)

    def write(self, report: Report, assessment: Assessment, *, findings_only: bool) -> None:
        """Fill an empty report, all but the design's name and digest."""
        results, gearbox = assessment.results, assessment.gearbox
        templates = self._templates(gearbox)
        findings = [result for result in results if result.status not in (PASSED, UNCHECKED)]
        # Without a finding, it takes the passed checks to name the governing rule.
        listed = findings if findings_only and findings else results
        report.MergeFromString(templates.head + b"".join(map(templates.__getitem__, listed)))
        for status, checks in ((VIOLATION, report.violations), (CAUTION, report.cautions)):
            of_status = (result for result in findings if result.status == status)
            for check, result in zip(checks, of_status, strict=True):
                self._fill_finding(check, result, assessment)
        nearest = None
        if listed is results:
            nearest = _fill_passed(report, assessment)
        if not findings_only:
            facts, inputs = assessment.facts, assessment.inputs
            report.quantities.update(
                {n: facts[n] for n in QUANTITIES if n in facts and math.isfinite(facts[n])}
            )
            report.assumptions.extend(
                [text for fact, text in inputs.assumptions if not fact or fact in facts]
            )
            names_lubricant = inputs.design.lubricant is not None
            report.assumptions.extend(sentences.gearbox_assumptions(gearbox, names_lubricant))
        conclude(report, nearest=nearest)

    def _fill_finding(self, check: Check, result: Result, assessment: Assessment) -> None:
        gauge = place = None
        if result.gauges:
            gauge = result.gauge(assessment.facts)
            describe_gauge(check, gauge)
            _fill_numbers(check, gauge, assessment)
            if gauge.place == NEAREST_TO_RESONANCE:
                place = assessment.inputs.motion.place_of_speed(assessment.facts[gauge.place])
            else:
                place = assessment.inputs.places.get(gauge.place)
            _point_to(check, place)
        check.message = sentences.finding(assessment, self._known, result, gauge, place)


def _fill_numbers(check: Check, gauge: Gauge, assessment: Assessment) -> tuple[float, float, float]:
    actual, limit, utilization = gauge.read(assessment.facts)
    if actual != math.inf:
        check.actual = actual
    if limit != math.inf:
        check.limit = limit
    if utilization is None:
        return actual, limit, -1.0
    check.utilization = utilization
    return actual, limit, utilization


def _point_to(check: Check, place: Place | None) -> None:
    if place:
        check.field = place.field
        if place.time_s is not None:
            check.time_s = place.time_s


def _fill_passed(report: Report, assessment: Assessment) -> Check | None:
    """Put the numbers into the passed checks, and return the one nearest to its limit."""
    passed = [result for result in assessment.results if result.status == PASSED]
    nearest, highest = None, -1.0
    for check, result in zip(report.passed, passed, strict=True):
        if not result.gauges:
            continue
        gauge = result.gauge(assessment.facts)
        if gauge is not result.gauges[0]:
            describe_gauge(check, gauge)
        actual, limit, utilization = _fill_numbers(check, gauge, assessment)
        if utilization > highest:
            nearest, highest = check, utilization
        before, unit, between, end = sentences.reading_parts(gauge)
        unit = "" if actual == math.inf else unit
        check.message = f"{before}{number(actual)}{unit}{between}{number(limit)}{end}"
        _point_to(check, assessment.inputs.places.get(gauge.place))
    return nearest
