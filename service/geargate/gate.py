"""The gate: a design in, a report out."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geargate.catalog import load_catalog
from geargate.design import Design, parse_design, skeleton
from geargate.errors import DesignError, EngineError
from geargate.policy.resolve import ResolvedPolicy, resolve, tighten
from geargate.policy.reviewer import Reviewer
from geargate.rules import load_rules
from geargate.v1.report_pb2 import REPORT_VIEW_FULL, VERDICT_FAIL, Report

if TYPE_CHECKING:
    from geargate.policy import Policy
    from geargate.v1.validation_service_pb2 import ModelFilter, SelectModelsResponse

    PolicyLike = Policy | Mapping[str, Any] | None

DesignLike = Design | Mapping[str, Any]
Folders = Sequence[str | os.PathLike[str]]


class Gate:
    """The rules and the catalog, loaded once. Threads may share it.

    `rules` and `catalog` are folders of a user's own. `floor` is a policy that holds for every
    design, and that a call's policy may only tighten, unless `allow_waivers` lets it add waivers.
    """

    def __init__(
        self,
        rules: Folders = (),
        catalog: Folders = (),
        floor: Policy | None = None,
        allow_waivers: bool = False,
    ) -> None:
        self.catalog = load_catalog(_folders(catalog))
        self.book = load_rules(self.catalog, _folders(rules))
        self.rules_digest, self.catalog_digest = self.book.digest, self.catalog.digest
        self._reviewer = Reviewer(self.catalog, self.book)
        self._floor = resolve(floor, self.book.rules, self.catalog) if floor else None
        self._allow_waivers = allow_waivers

    def terms(self, policy: PolicyLike | ResolvedPolicy) -> ResolvedPolicy | None:
        """Prepare a policy once, for any number of designs. Raises PolicyError."""
        if policy is None or isinstance(policy, ResolvedPolicy):
            return policy or self._floor
        from geargate.policy import parse_policy

        asked = resolve(parse_policy(policy), self.book.rules, self.catalog)
        if self._floor is None:
            return asked
        return tighten(self._floor, asked, self.book.rules, self._allow_waivers)

    def validate(
        self,
        design: DesignLike,
        policy: PolicyLike | ResolvedPolicy = None,
        *,
        suggest: bool = False,
        view: int = REPORT_VIEW_FULL,
        into: Report | None = None,
        model: str | None = None,
    ) -> Report:
        """Check a design. Raises DesignError, naming every bad field, if it cannot be checked.

        `into` is an empty report to fill, such as the one within a response. `model` is a code to
        check the design on, in place of the one that it names.
        """

        def on_model(given: Design) -> Design:
            return given if model is None else given.model_copy(update={"model": model})

        reviewer, terms = self._reviewer, self.terms(policy)
        valid = _parse(design, lambda given: reviewer.gearbox_of(on_model(given)))
        gearbox = reviewer.gearbox_of(on_model(valid))
        # The inputs keep the design's own model, which is the one that a waiver holds for.
        evaluation = reviewer.evaluate(reviewer.read(valid), gearbox)
        report = Report() if into is None else into
        reviewer.write(report, evaluation, terms, view)
        report.design_digest = on_model(valid).digest()
        if suggest and report.verdict == VERDICT_FAIL:
            from geargate.search.suggestions import add_suggestions

            add_suggestions(report, evaluation, reviewer, terms)
        return report

    def select(
        self,
        design: DesignLike,
        policy: PolicyLike | ResolvedPolicy = None,
        *,
        among: ModelFilter | None = None,
        page: slice = slice(0, None),
        view: int = REPORT_VIEW_FULL,
        checkpoint: Callable[[], None] = lambda: None,
        sort: int = 0,
        best_of_each_series: bool = False,
    ) -> SelectModelsResponse:
        """Try a design on every model, and rank those that do not fail it.

        `page` picks the candidates to return. `checkpoint` is called between models, and may raise.
        `sort` and `best_of_each_series` are as in `SelectModelsRequest`.
        """
        from geargate.search.model_filter import filter_models
        from geargate.search.selection import Listing, select_models

        valid = _parse(design, self._reviewer.lubricant_of)
        models = filter_models(self.catalog, among)
        listing = Listing(sort, best_of_each_series, page, view)
        return select_models(self._reviewer, valid, self.terms(policy), models, listing, checkpoint)

    def self_check(self) -> None:
        """Raise EngineError unless a known bad design fails and a known good one passes.

        Only the peak torque's rule is looked at in the good one, as users' own rules, figures and
        policies may rightly fail any design.
        """
        reviewer = self._reviewer
        model = next(m for m in self.catalog.models.values() if m.form == "gearhead")
        rating = model.figures["peak_torque_rating_nm"].value
        for share, must_fail in ((2, True), (0.1, False)):
            segment = {"torque_nm": share * rating, "duration_s": 1, "speed_rpm": 1}
            design = parse_design({"model": model.code, "duty_cycle": {"segments": [segment]}})
            report, evaluation = (
                Report(),
                reviewer.evaluate(reviewer.read(design), reviewer.gearbox_of(design)),
            )
            reviewer.write(report, evaluation, None, REPORT_VIEW_FULL)
            expected = report.violations if must_fail else report.passed
            if "torque.peak" not in (check.rule_id for check in expected) or (
                must_fail and report.verdict != VERDICT_FAIL
            ):
                kind = "bad design did not fail" if must_fail else "good design did not pass"
                raise EngineError(f"The self-check failed: a known {kind}. Reinstall geargate.")


def _folders(given: Folders) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else list(map(Path, given))


def _parse(design: DesignLike, look_up: Callable[[Design], object]) -> Design:
    """Validate a design. Its errors come with those that a look in the catalog adds."""
    try:
        return parse_design(design)
    except DesignError as error:
        problems = list(error.problems)
    named = {problem.field for problem in problems}
    try:
        look_up(skeleton(design))
    except DesignError as error:
        problems += (p for p in error.problems if named.isdisjoint((p.field, "")))
    raise DesignError(problems)
