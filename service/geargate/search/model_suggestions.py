"""Finds another model of the same series and version that would pass a failing design."""

from __future__ import annotations

import math
from collections.abc import Iterator

from geargate.common.wording import listing, number
from geargate.errors import DesignError
from geargate.evaluation import Evaluation
from geargate.evaluation.plan import missing_figures
from geargate.policy.checker import Checker
from geargate.policy.resolve import ResolvedPolicy
from geargate.search.model_filter import mass_of
from geargate.search.ranking import Trial, oversized, product_line

# These may be only cautions, but each means that the motor is likely too weak for the model.
_MOTOR_TOO_WEAK = frozenset(
    {"motor.torque", "motor.least_torque", "motor.torque_with_losses", "motor.rms_torque"}
)


def suggest_model(
    checker: Checker, evaluation: Evaluation, policy: ResolvedPolicy | None
) -> tuple[str, str]:
    """Choose the model to suggest in place of the one that fails.

    The same ratio comes first, as it keeps the motor and the controller's settings. Then come the
    fewest cautions among the smaller sizes, the smallest size and the nearest ratio. A model that
    needs a waiver is last.

    Args:
        checker: The rules and the catalog.
        evaluation: The design on the gearbox that fails it.
        policy: The policy in force, if there is one.

    Returns:
        The order code, with the design's options, and the sentences that describe it. Both are
        empty if no model would pass.
    """
    own, options = evaluation.gearbox.model, sorted(evaluation.gearbox.options - {"SP"})
    if not (trials := list(_passing(checker, evaluation, policy, options))):
        return "", ""

    def drawbacks(trial: Trial) -> tuple[bool, bool]:
        return bool(trial.decision.waived), trial.model.ratio != own.ratio

    too_large = oversized(trials, drawbacks)

    def preference(trial: Trial) -> tuple[float, ...]:
        return (
            *drawbacks(trial),
            trial.model in too_large,
            len(trial.decision.cautions),
            trial.model.size,
            abs(math.log((trial.model.ratio or 1) / (own.ratio or 1))),
            mass_of(trial.model),
        )

    best = min(trials, key=preference)
    code = "-".join([best.model.code, *options])
    if best.model is own:  # then the fault is in the rest of the order code
        return code, f"{code} would pass, if it is ordered with another motor flange or output."
    return code, " ".join(_sentences(code, best, own.ratio))


def _passing(
    checker: Checker, evaluation: Evaluation, policy: ResolvedPolicy | None, options: list[str]
) -> Iterator[Trial]:
    """The models that are made with these options and may be offered."""
    inputs, line = evaluation.inputs, product_line(evaluation.gearbox.model)
    lubricant = checker.lubricant_of(inputs.design)
    lacked = set(missing_figures(evaluation.results))
    unwanted = _MOTOR_TOO_WEAK - {r.rule.id for r in evaluation.results if r.is_finding}
    for model in checker.catalog.models.values():
        if product_line(model) != line or "peak_torque_rating_nm" not in model.figures:
            continue
        code = "-".join([model.code, *options])
        try:
            gearbox = checker.gearbox(checker.catalog.resolve(code), lubricant)
        except DesignError:  # it is not made with these options
            continue
        tried = checker.evaluate(inputs, gearbox)
        decision = checker.decide(tried, policy)
        if (
            not decision.failing
            and unwanted.isdisjoint(finding.result.rule.id for finding in decision.cautions)
            # A model must not pass only because the catalog lacks the figure that would fail it.
            and lacked.issuperset(missing_figures(tried.results))
        ):
            yield Trial(tried, decision)


def _sentences(code: str, trial: Trial, own_ratio: float | None) -> Iterator[str]:
    ratio, facts = trial.model.ratio, trial.evaluation.facts
    if ratio is None or own_ratio is None or ratio == own_ratio:
        yield f"{code} would pass, with the same ratio."
    else:
        yield (
            f"{code} would pass, but it has another ratio: {number(ratio)} in place of "
            f"{number(own_ratio)}."
        )
        needs = f"The motor must then reach {number(trial.motor_speed_rpm)} r/min"
        torque = facts.get("required_motor_peak_torque_nm")
        yield f"{needs}." if torque is None else f"{needs} and give {number(torque, 3)} N·m."
    for findings, lead in (
        (trial.decision.cautions, "It would have a caution from"),
        (trial.decision.waived, "It would need the waiver of"),
    ):
        if rules := [finding.result.rule for finding in findings]:
            yield f"{lead} {listing(f'{rule.id} ({rule.spec.title})' for rule in rules)}."
