"""Tries one design on many models."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from geargate.catalog import Model, Order
from geargate.design import Design, design_digest
from geargate.evaluation import Evaluation
from geargate.evaluation.compatibility import misfits
from geargate.facts.inputs import Inputs
from geargate.policy.resolve import ResolvedPolicy
from geargate.policy.reviewer import Reviewer
from geargate.search.model_filter import by_size, mass_of
from geargate.v1.report_pb2 import VERDICT_CAUTION, VERDICT_PASS, Report
from geargate.v1.validation_service_pb2 import Rejection, SelectModelsResponse

NEAREST_MISSES = 5


def _obstacle(inputs: Inputs, model: Model) -> str:
    """Why a model cannot take a design at all; nothing if it can."""
    if problem := next(misfits(inputs.design, model), None):
        return f"It cannot take {problem.field}: {problem.reason}"
    forces = inputs.facts.get("output_forces")
    if model.form == "component_set" and forces and forces.greatest():
        return "It cannot take output_load: a component set has no output bearing."
    if model.form == "torque_arm" and inputs.design.torque_arm is None:
        return "The design has no torque_arm, and only the torque arm of this gear is covered."
    return ""


class _Trial(NamedTuple):
    evaluation: Evaluation
    findings: Report

    @property
    def model(self) -> Model:
        return self.evaluation.gearbox.model

    def merit(self) -> tuple[bool, bool, float, float]:
        """A waiver was written with some model in mind, so one that needs it comes last."""
        return bool(self.findings.waived), bool(self.findings.cautions), *by_size(self.model)

    def distance(self) -> tuple[bool, float, int]:
        """How far a model is from passing. A finding without a utilization has no nearness."""
        stops = self.findings.violations or self.findings.cautions
        immeasurable = any(not check.HasField("utilization") for check in stops)
        return immeasurable, stops[0].utilization, len(stops)


def select_models(
    reviewer: Reviewer,
    design: Design,
    terms: ResolvedPolicy | None,
    models: Sequence[Model],
    page: slice,
    view: int,
    checkpoint: Callable[[], None],
) -> SelectModelsResponse:
    """Rank the models. Only those that are returned get a whole report."""
    inputs, lubricant = reviewer.read(design), reviewer.lubricant_of(design)
    passing: list[_Trial] = []
    failing: list[_Trial] = []
    unfit: list[tuple[Model, str]] = []
    for model in models:
        checkpoint()
        if obstacle := _obstacle(inputs, model):
            unfit.append((model, obstacle))
            continue
        gearbox = reviewer.gearbox(Order(model, frozenset(), model.ratio), lubricant)
        evaluation = reviewer.evaluate(inputs, gearbox)
        trial = _Trial(evaluation, reviewer.weigh(evaluation, terms))
        passes = trial.findings.verdict in (VERDICT_PASS, VERDICT_CAUTION)
        (passing if passes else failing).append(trial)

    conditions = design.conditions_digest()

    def write(report: Report, trial: _Trial) -> None:
        checkpoint()
        reviewer.write(report, trial.evaluation, terms, view)
        report.design_digest = design_digest(trial.model.code, conditions)

    response = SelectModelsResponse(total_size=len(passing))
    for trial in sorted(passing, key=_Trial.merit)[page]:
        write(_add_candidate(response, trial), trial)
    if not page.start:
        for rank, trial in enumerate(sorted(failing, key=_Trial.distance)):
            rejection = _add_rejection(response, trial)
            if not passing and rank < NEAREST_MISSES:
                write(rejection.report, trial)
        for model, obstacle in unfit:
            response.rejected.add(model=model.code, reason=obstacle)
    return response


def _add_candidate(response: SelectModelsResponse, trial: _Trial) -> Report:
    findings, life = trial.findings, trial.evaluation.facts.get("gear_life_h", math.inf)
    measured, mass = findings.HasField("governing_utilization"), mass_of(trial.model)
    return response.candidates.add(
        model=trial.model.code,
        governing_rule=findings.governing_rule,
        utilization=findings.governing_utilization if measured else None,
        gear_life_h=life if life < math.inf else None,
        mass_kg=mass if mass < math.inf else None,
    ).report


def _add_rejection(response: SelectModelsResponse, trial: _Trial) -> Rejection:
    stops = trial.findings.violations or trial.findings.cautions
    worst = stops[0]
    return response.rejected.add(
        model=trial.model.code,
        reason=worst.message,
        rule_ids=[check.rule_id for check in stops],
        utilization=worst.utilization if worst.HasField("utilization") else None,
    )
