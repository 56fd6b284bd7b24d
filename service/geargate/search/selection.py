"""Tries one design on many models."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from geargate.catalog import Model, Order
from geargate.design import Design, design_digest
from geargate.errors import InputError, Problem
from geargate.evaluation.compatibility import NeededPart, misfits, needed_parts
from geargate.evaluation.group_plan import SharedRuns
from geargate.evaluation.result import NO_UTILIZATION
from geargate.facts.inputs import Inputs
from geargate.policy.checker import Checker
from geargate.policy.decide import Decision, Finding
from geargate.policy.resolve import ResolvedPolicy
from geargate.search.model_filter import mass_of
from geargate.search.ranking import Trial, nearest_misses_first, product_line, rank
from geargate.v1.report_pb2 import Report
from geargate.v1.validation_service_pb2 import Candidate, CandidateOrder, SelectModelsResponse

NEAREST_MISSES = 5

# A log that was taken on one gear is a fair way to choose the gear that replaces it.
_CAUTION_OF_ANOTHER_RATIO = "duty.logged_ratio"

# The fields of a Candidate that repeat the quantity of the same name.
_QUANTITIES = (
    "gear_life_h",
    "required_motor_speed_rpm",
    "required_motor_peak_torque_nm",
    "required_motor_rms_torque_nm",
)


class Listing(NamedTuple):
    """Which candidates to return, in what order, and with how much of their reports."""

    sort: int
    """A `CandidateOrder`."""
    best_of_each_series: bool
    page: slice
    view: int
    """A `ReportView`."""


def select_models(
    checker: Checker,
    design: Design,
    policy: ResolvedPolicy | None,
    models: Sequence[Model],
    listing: Listing,
    checkpoint: Callable[[], None],
) -> SelectModelsResponse:
    """Put every model to the rules, and rank those that pass.

    A report is written only for a model that is returned as a candidate or as a nearest miss.

    Args:
        checker: The rules and the catalog.
        design: A valid design.
        policy: The policy that a candidate must not fail, if there is one.
        models: The models to try.
        listing: What to return.
        checkpoint: Is called between models, and may raise to end the search.
    """
    if listing.sort not in CandidateOrder.values():
        raise InputError(Problem("sort", f"is {listing.sort}, an order that geargate lacks."))
    inputs, lubricant = checker.read(design), checker.lubricant_of(design)
    passing: list[Trial] = []
    failing: list[Trial] = []
    unfit: list[tuple[Model, str]] = []
    needed, shared = needed_parts(design), SharedRuns()
    for model in models:
        checkpoint()
        if reason := _why_unfit(inputs, needed, model):
            unfit.append((model, reason))
            continue
        gearbox = checker.gearbox(Order(model, frozenset(), model.ratio), lubricant)
        evaluation = checker.evaluate(inputs, gearbox, shared)
        decision = checker.decide(evaluation, policy)
        if design.duty_cycle.logged_ratio is not None:
            decision = _without_ratio_caution(decision)
        (failing if decision.failing else passing).append(Trial(evaluation, decision))

    conditions = design.conditions_digest()

    def write(report: Report, trial: Trial) -> None:
        checkpoint()
        checker.write(report, trial.evaluation, policy, listing.view)
        report.design_digest = design_digest(trial.model.code, conditions)

    ranked = rank(passing, listing.sort, listing.best_of_each_series)
    response = SelectModelsResponse(total_size=len(ranked), omitted_size=len(passing) - len(ranked))
    for trial in ranked[listing.page]:
        candidate = response.candidates.add()
        write(candidate.report, trial)
        _summarize(candidate, trial)
    if not listing.page.start:
        for place, trial in enumerate(nearest_misses_first(failing)):
            stops = trial.decision.failing
            rejection = response.rejected.add(
                model=trial.model.code,
                reason=checker.message(stops[0], trial.evaluation, policy),
                rule_ids=[finding.result.rule.id for finding in stops],
                utilization=_measured(stops[0].utilization),
            )
            if not passing and place < NEAREST_MISSES:
                write(rejection.report, trial)
        for model, reason in unfit:
            response.rejected.add(model=model.code, reason=reason)
    return response


def _why_unfit(inputs: Inputs, needed: Sequence[NeededPart], model: Model) -> str:
    """Say why a model cannot take a design at all; nothing if it can."""
    if misfit := next(misfits(needed, model), None):
        return f"It cannot take {misfit.field}: {misfit.reason}"
    forces = inputs.facts.get("output_forces")
    if model.form == "component_set" and forces and forces.is_loaded():
        return "It cannot take output_load: a component set has no output bearing."
    if model.form == "torque_arm" and inputs.design.torque_arm is None:
        return "The design has no torque_arm, and only the torque arm of this gear is covered."
    return ""


def _without_ratio_caution(decision: Decision) -> Decision:
    def others(findings: list[Finding]) -> list[Finding]:
        return [each for each in findings if each.result.rule.id != _CAUTION_OF_ANOTHER_RATIO]

    return decision._replace(cautions=others(decision.cautions), waived=others(decision.waived))


def _summarize(candidate: Candidate, trial: Trial) -> None:
    """Fill in what a list of candidates shows, once the candidate has its report."""
    report, model, facts = candidate.report, trial.model, trial.evaluation.facts
    candidate.model, candidate.governing_rule = model.code, report.governing_rule
    candidate.series, candidate.form, candidate.version = product_line(model)
    if report.HasField("governing_utilization"):
        candidate.utilization = report.governing_utilization
    utilization, rule_id = trial.greatest_utilization()
    if utilization != NO_UTILIZATION:
        candidate.greatest_utilization, candidate.greatest_utilization_rule = utilization, rule_id
    numbers = {
        "ratio": model.ratio,
        "mass_kg": mass_of(model),
        "shortest_life_h": trial.shortest_life_h(),
        **{name: facts.get(name) for name in _QUANTITIES},
    }
    for name, value in numbers.items():
        if value is not None and math.isfinite(value):
            setattr(candidate, name, value)


def _measured(utilization: float) -> float | None:
    return None if utilization == NO_UTILIZATION else utilization
