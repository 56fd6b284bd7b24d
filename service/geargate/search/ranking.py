"""Puts the models that would pass a design in order."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from geargate.catalog import Model
from geargate.evaluation import Evaluation
from geargate.evaluation.result import NO_UTILIZATION
from geargate.policy.decide import Decision
from geargate.search.model_filter import by_size, mass_of
from geargate.v1 import validation_service_pb2 as api

USUAL_MOTOR_SPEED_RPM = 3000.0
"""The speed of an ordinary servo motor. It is used for ranking alone, and decides no verdict."""

LEAST_SHARE_OF_MOTOR_SPEED = 0.2
"""A ratio that uses less of the motor's speed than this calls for a needlessly large motor."""

MOST_SIZES_UP = 2
"""A model is worth its fewer cautions only up to this many sizes above the smallest that passes."""


class Trial(NamedTuple):
    """One design on one model, and what the policy makes of it."""

    evaluation: Evaluation
    decision: Decision

    @property
    def model(self) -> Model:
        """The model that was tried."""
        return self.evaluation.gearbox.model

    @property
    def motor_speed_rpm(self) -> float:
        """The top speed that the motor must reach; 0 if the ratio is not known."""
        speed: float = self.evaluation.facts.get("max_input_speed_rpm", 0.0)
        return speed

    def shortest_life_h(self) -> float | None:
        """The shortest life of the gear and its bearings; None if none can be calculated."""
        facts = self.evaluation.facts
        names = "gear_life_h", "governing_bearing_life_h", "input_bearing_life_h"
        return min((facts[name] for name in names if name in facts), default=None)

    def greatest_utilization(self) -> tuple[float, str]:
        """The greatest utilization of any rule, or `NO_UTILIZATION`, and that rule's id.

        The rule on a crash at the motor's full current is left out. A current limit cures it, and
        it would hide how much of the gear the load itself uses.
        """
        facts = self.evaluation.facts
        results = (r for r in self.evaluation.results if r.rule.id != "torque.motor_peak")
        measured = ((r.utilization(facts), r.rule.id) for r in results if r.gauges)
        return max(measured, key=lambda pair: pair[0], default=(NO_UTILIZATION, ""))


def rank(trials: Sequence[Trial], order: int, best_of_each_series: bool) -> list[Trial]:
    """Order the models that pass one design.

    Args:
        trials: The models that pass, in the catalog's order.
        order: A `CandidateOrder`.
        best_of_each_series: Whether to keep only the most recommended model of each series, form
            and version.
    """
    if order == api.CANDIDATE_ORDER_UNSPECIFIED and not best_of_each_series:
        return sorted(trials, key=_smallest_first)
    ranked = _recommended(trials)
    if best_of_each_series:
        best: dict[tuple[str, str, str], Trial] = {}
        for trial in ranked:
            best.setdefault(product_line(trial.model), trial)
        ranked = list(best.values())
    return ranked if order == api.CANDIDATE_ORDER_RECOMMENDED else sorted(ranked, key=_KEYS[order])


def product_line(model: Model) -> tuple[str, str, str]:
    """A model's series, form and version. Models that share them differ in size and ratio alone."""
    return model.series, model.form, model.version


def oversized(trials: Sequence[Trial], group: Callable[[Trial], Hashable]) -> set[Model]:
    """The models that are more than `MOST_SIZES_UP` sizes above the smallest of their group.

    Args:
        trials: The models that pass one design.
        group: Gives equal values for the models that are to be compared with each other.
    """
    groups: dict[Hashable, list[Model]] = {}
    for trial in trials:
        groups.setdefault(group(trial), []).append(trial.model)
    found: set[Model] = set()
    for models in groups.values():
        largest = sorted({model.size for model in models})[: MOST_SIZES_UP + 1][-1]
        found.update(model for model in models if model.size > largest)
    return found


def nearest_misses_first(trials: Iterable[Trial]) -> list[Trial]:
    """Order the models that fail by how near they come to passing."""

    def distance(trial: Trial) -> tuple[bool, float, int]:
        stops = trial.decision.failing
        # The worst come first, so the last one shows whether any has no measure of its nearness.
        return stops[-1].utilization == NO_UTILIZATION, max(stops[0].utilization, 0), len(stops)

    return sorted(trials, key=distance)


def _recommended(trials: Sequence[Trial]) -> list[Trial]:
    """Ratios that suit a motor come first. Of one size, the ratio that suits it best leads."""
    if not trials:
        return []
    motor_speed = trials[0].evaluation.facts.get("motor_max_speed_rpm", USUAL_MOTOR_SPEED_RPM)
    # On a very slow axis no ratio reaches the motor's speed, and the highest one is the best.
    wanted = min(motor_speed, max(trial.motor_speed_rpm for trial in trials))

    def drawbacks(trial: Trial) -> tuple[bool, bool, bool]:
        return (
            bool(trial.decision.waived),
            trial.motor_speed_rpm < LEAST_SHARE_OF_MOTOR_SPEED * wanted,
            "ratings_are_inferred" in trial.model.flags,
        )

    too_large = oversized(trials, lambda trial: (product_line(trial.model), drawbacks(trial)))

    def key(trial: Trial) -> tuple[float, ...]:
        speed, decision, model = trial.motor_speed_rpm, trial.decision, trial.model
        return (
            *drawbacks(trial),
            model in too_large,
            len(decision.cautions),
            model.size,
            abs(math.log(speed / wanted)) if speed else 0.0,
            mass_of(model),
        )

    return sorted(trials, key=key)


def _smallest_first(trial: Trial) -> tuple[float, ...]:
    return bool(trial.decision.waived), bool(trial.decision.cautions), *by_size(trial.model)


def _longest_life_first(trial: Trial) -> float:
    life = trial.shortest_life_h()
    return math.inf if life is None else -life


def _greatest_margin_first(trial: Trial) -> float:
    utilization, _ = trial.greatest_utilization()
    return math.inf if utilization == NO_UTILIZATION else utilization


_KEYS: dict[int, Callable[[Trial], Any]] = {
    api.CANDIDATE_ORDER_UNSPECIFIED: _smallest_first,
    api.CANDIDATE_ORDER_MASS: lambda trial: mass_of(trial.model),
    api.CANDIDATE_ORDER_LIFE: _longest_life_first,
    api.CANDIDATE_ORDER_MARGIN: _greatest_margin_first,
}
