"""Tries one design on many models."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from geargate.catalog import FORMS, Catalog, Model, Order
from geargate.checks import Assessment
from geargate.checks.parts import misfits
from geargate.design import Design, design_digest
from geargate.errors import InputError, Problem
from geargate.facts.inputs import Inputs
from geargate.judge import Judge
from geargate.policy.terms import Terms
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, VERDICT_CAUTION, VERDICT_PASS, Report
from geargate.v1.validation_service_pb2 import ModelFilter, Rejection, SelectModelsResponse
from geargate.wording import did_you_mean, listing, quoted

NEAREST_MISSES = 5


def filter_models(catalog: Catalog, among: ModelFilter | None) -> list[Model]:
    """The models that meet a filter. Raises InputError for one that makes no sense."""
    among = among or ModelFilter()
    models = list(catalog.models.values())
    problems: list[Problem] = []
    series = _known(among.series, {model.series for model in models}, "series", problems)
    forms = _known(among.forms, set(FORMS), "forms", problems)
    bounds = {}
    for field, value in among.ListFields():
        if isinstance(value, float):
            bounds[field.name] = value
            if not 0 <= value < math.inf:
                problems.append(Problem(f"filter.{field.name}", f"must be 0 or more, not {value}."))
    low, high = bounds.get("min_ratio", 0), bounds.get("max_ratio", math.inf)
    if low > high:
        problems.append(Problem("filter.min_ratio", "is above max_ratio. Swap or correct them."))
    if problems:
        raise InputError(problems)
    any_ratio = bounds.keys().isdisjoint(("min_ratio", "max_ratio"))
    return [
        model
        for model in models
        if (not series or model.series in series)
        and (not forms or model.form in forms)
        and (any_ratio or (model.ratio is not None and low <= model.ratio <= high))
        and _mass(model) <= bounds.get("max_mass_kg", math.inf)
    ]


def _known(given: Sequence[str], known: set[str], key: str, problems: list[Problem]) -> set[str]:
    by_key = {name.casefold().replace("-", "_"): name for name in known}
    found = set()
    for index, name in enumerate(given[:100]):
        if match := by_key.get(name.strip().casefold().replace("-", "_").replace(" ", "_")):
            found.add(match)
        else:
            cure = did_you_mean(name, known) or f" Use {listing(sorted(known), 'or')}."
            problems.append(Problem(f"filter.{key}[{index}]", f"{quoted(name)} is unknown.{cure}"))
    if len(given) > 100:
        problems.append(Problem(f"filter.{key}", "has more than 100 entries. Name each once."))
    return found


def _mass(model: Model) -> float:
    figure = model.figures.get("mass_kg")
    return figure.value if figure else math.inf


def by_size(model: Model) -> tuple[float, float]:
    """Orders models from the smallest and lightest."""
    return model.size, _mass(model)


def _obstacle(inputs: Inputs, model: Model) -> str:
    """Why a model cannot take a design at all; nothing if it can."""
    if problem := next(misfits(inputs.design, model), None):
        return f"It cannot take {problem.field}: {problem.message.rpartition(' Remove')[0]}"
    forces = inputs.facts.get("output_forces")
    if model.form == "component_set" and forces and forces.greatest():
        return "It cannot take output_load: a component set has no output bearing."
    if model.form == "torque_arm" and inputs.design.torque_arm is None:
        return "The design has no torque_arm, and only the torque arm of this gear is covered."
    return ""


class _Trial(NamedTuple):
    assessment: Assessment
    findings: Report

    @property
    def model(self) -> Model:
        return self.assessment.gearbox.model

    def merit(self) -> tuple[bool, float, float]:
        return bool(self.findings.cautions), *by_size(self.model)

    def distance(self) -> tuple[bool, float, int]:
        """How far a model is from passing. A finding without a utilization has no nearness."""
        stops = self.findings.violations or self.findings.cautions
        immeasurable = any(not check.HasField("utilization") for check in stops)
        return immeasurable, stops[0].utilization, len(stops)


def select_models(
    judge: Judge,
    design: Design,
    terms: Terms | None,
    models: Sequence[Model],
    page: slice,
    view: int,
    checkpoint: Callable[[], None],
) -> SelectModelsResponse:
    """Rank the models. Only those that are returned get a whole report."""
    inputs, lubricant = judge.read(design), judge.lubricant_of(design)
    passing: list[_Trial] = []
    failing: list[_Trial] = []
    unfit: list[tuple[Model, str]] = []
    for model in models:
        checkpoint()
        if obstacle := _obstacle(inputs, model):
            unfit.append((model, obstacle))
            continue
        gearbox = judge.gearbox(Order(model, frozenset(), model.ratio), lubricant)
        trial = _Trial(judge.assess(inputs, gearbox), Report())
        judge.write(trial.findings, trial.assessment, terms, REPORT_VIEW_FINDINGS)
        passes = trial.findings.verdict in (VERDICT_PASS, VERDICT_CAUTION)
        (passing if passes else failing).append(trial)

    conditions = design.conditions_digest()

    def write(report: Report, trial: _Trial) -> None:
        checkpoint()
        judge.write(report, trial.assessment, terms, view)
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
    findings, life = trial.findings, trial.assessment.facts.get("gear_life_h", math.inf)
    measured, mass = findings.HasField("governing_utilization"), _mass(trial.model)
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
