"""The gate, which checks designs and searches the catalog with one set of rules."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geargate.catalog import load_catalog
from geargate.design import Design, parse_design, skeleton
from geargate.errors import DesignError, EngineError
from geargate.policy.checker import Checker
from geargate.policy.resolve import ResolvedPolicy, resolve, tighten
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

    Args:
        rules: Folders of your own rules, which are added to the built-in ones.
        catalog: Folders of your own catalog data, which add to or replace the built-in data.
        floor: A policy that holds for every design. A call's own policy may only tighten it.
        allow_waivers: Whether a call's policy may add waivers to the floor.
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
        self._checker = Checker(self.catalog, self.book)
        self._floor = resolve(floor, self.book.rules, self.catalog) if floor else None
        self._allow_waivers = allow_waivers

    def terms(self, policy: PolicyLike | ResolvedPolicy) -> ResolvedPolicy | None:
        """Prepare a policy once, so that it can be passed with any number of designs.

        Args:
            policy: A policy, or a mapping of its fields. It is combined with the gate's floor.

        Raises:
            PolicyError: The policy is not valid, or it would loosen the floor.
        """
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
        """Check a design, and return its report. A design that fails does not raise.

        Args:
            design: A design, or a mapping of its fields.
            policy: A policy, a mapping of its fields, or what `terms` made of one.
            suggest: Whether a failing report also says what would pass.
            view: A `ReportView`, which says how much of the report to write.
            into: An empty report to fill, such as the one within a response.
            model: A model code to check the design on, in place of the one that it names.

        Raises:
            DesignError: The design cannot be checked. The error names every bad field.
            PolicyError: The policy is not valid.
        """

        def on_model(given: Design) -> Design:
            return given if model is None else given.model_copy(update={"model": model})

        checker, resolved = self._checker, self.terms(policy)
        valid = _parse(design, lambda given: checker.gearbox_of(on_model(given)))
        gearbox = checker.gearbox_of(on_model(valid))
        # The inputs keep the design's own model, which is the one that a waiver holds for.
        evaluation = checker.evaluate(checker.read(valid), gearbox)
        report = Report() if into is None else into
        checker.write(report, evaluation, resolved, view)
        report.design_digest = on_model(valid).digest()
        if suggest and report.verdict == VERDICT_FAIL:
            from geargate.search.suggestions import add_suggestions

            add_suggestions(report, evaluation, checker, resolved)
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

        Args:
            design: A design, or a mapping of its fields. It need not name a model.
            policy: A policy, a mapping of its fields, or what `terms` made of one.
            among: Narrows the models that are tried.
            page: Which of the ranked candidates to return.
            view: A `ReportView`, which says how much of each report to write.
            checkpoint: Is called between models, and may raise to end the search.
            sort: A `CandidateOrder`.
            best_of_each_series: Whether to keep only the best model of each series and version.

        Raises:
            InputError: The design, the policy, the filter or the order is not valid.
        """
        from geargate.search.model_filter import filter_models
        from geargate.search.selection import Listing, select_models

        valid = _parse(design, self._checker.lubricant_of)
        models = filter_models(self.catalog, among)
        listing = Listing(sort, best_of_each_series, page, view)
        return select_models(self._checker, valid, self.terms(policy), models, listing, checkpoint)

    def self_check(self) -> None:
        """Raise EngineError unless a known bad design fails and a known good one passes.

        Only the peak torque's rule is looked at in the good one, as users' own rules, figures and
        policies may rightly fail any design.
        """
        checker = self._checker
        model = next(m for m in self.catalog.models.values() if m.form == "gearhead")
        rating = model.figures["peak_torque_rating_nm"].value
        for share, must_fail in ((2, True), (0.1, False)):
            segment = {"torque_nm": share * rating, "duration_s": 1, "speed_rpm": 1}
            design = parse_design({"model": model.code, "duty_cycle": {"segments": [segment]}})
            report, evaluation = (
                Report(),
                checker.evaluate(checker.read(design), checker.gearbox_of(design)),
            )
            checker.write(report, evaluation, None, REPORT_VIEW_FULL)
            expected = report.violations if must_fail else report.passed
            if "torque.peak" not in (check.rule_id for check in expected) or (
                must_fail and report.verdict != VERDICT_FAIL
            ):
                kind = "bad design did not fail" if must_fail else "good design did not pass"
                raise EngineError(f"The self-check failed: a known {kind}. Reinstall geargate.")


def _folders(given: Folders) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else list(map(Path, given))


def _parse(design: DesignLike, look_up: Callable[[Design], object]) -> Design:
    """Validate a design. If it is refused, also name what only the catalog shows to be wrong."""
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
