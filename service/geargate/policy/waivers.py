"""Decides whether a waiver accepts a finding."""

from __future__ import annotations

import datetime
from collections.abc import Collection
from typing import NamedTuple

from geargate.catalog import Catalog, Order
from geargate.common.wording import measure, numbers_apart
from geargate.engine import TOLERANCE
from geargate.errors import DesignError
from geargate.evaluation import Evaluation, Gauge, Result
from geargate.facts.gearbox import Gearbox
from geargate.policy.model import Waiver


class ResolvedWaiver(NamedTuple):
    """A waiver, with the rules that its pattern matches and the model that it names, if any."""

    waiver: Waiver
    rule_ids: Collection[str]
    order: Order | None


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is above a limit by more than binary rounding.

    >>> exceeds(0.1 + 0.2, 0.3), exceeds(0.3001, 0.3), exceeds(-0.3, -0.1 - 0.2)
    (False, True, False)
    """
    return value > limit + abs(limit) * TOLERANCE


def model_objection(resolved: ResolvedWaiver, evaluation: Evaluation, catalog: Catalog) -> str:
    """Say why a waiver does not hold for the model that was checked; nothing if it does."""
    gearbox, waiver = evaluation.gearbox, resolved.waiver
    if resolved.order:
        if _is_ordered_as(gearbox, resolved.order):
            return ""
        return f"Its waiver holds only for {waiver.model}, so the finding stands."
    own = _own_order(evaluation, catalog)
    if own and own.options == gearbox.options and _is_ordered_as(gearbox, own):
        return ""
    return (
        "Its waiver names no model, so it holds only for the model that the design itself names, "
        "and the finding stands."
    )


def _own_order(evaluation: Evaluation, catalog: Catalog) -> Order | None:
    """What the design itself names. A design that is tried on other models need not name any."""
    code = evaluation.inputs.design.model
    try:
        return None if code is None else catalog.resolve(code)
    except DesignError:
        return None


def _is_ordered_as(gearbox: Gearbox, order: Order) -> bool:
    """Whether a gearbox is that model, with any options and ratio that the order code states."""
    return (
        gearbox.model is order.model
        and order.options <= gearbox.options
        and order.ratio in (None, gearbox.facts.get("ratio"))
    )


def date_objection(waiver: Waiver) -> str:
    """Say that a waiver has expired; nothing if it has not."""
    if datetime.datetime.now(datetime.UTC).date() > waiver.expires:
        return f"Its waiver expired on {waiver.expires}, so the finding stands."
    return ""


def value_objection(
    waiver: Waiver, result: Result, broken: Collection[Gauge], evaluation: Evaluation
) -> str:
    """Say why a waiver's `up_to` does not cover a finding; nothing if it does, or is not given.

    Args:
        waiver: The waiver.
        result: What became of the rule.
        broken: The gauges whose values are beyond their limit or beyond the policy's margin.
        evaluation: The design on its gearbox.
    """
    if waiver.up_to is None:
        return ""
    if not broken:
        return "Its waiver bounds a value with up_to, but this finding has none, so it stands."
    kinds = {(gauge.subject.unit, gauge.is_maximum) for gauge in broken}
    if len(kinds) > 1 or not result.only_numbers or result.undecided:
        return (
            "Its waiver bounds one value with up_to, but another condition of the rule is broken "
            "or lacks an input, so the finding stands."
        )
    unit, is_maximum = kinds.pop()
    values = [gauge.read(evaluation.facts)[0] for gauge in broken]
    worst = max(values) if is_maximum else min(values)
    if not (exceeds(worst, waiver.up_to) if is_maximum else exceeds(waiver.up_to, worst)):
        return ""
    actual, bound = (measure(shown, unit) for shown in numbers_apart(worst, waiver.up_to))
    way = "up" if is_maximum else "down"
    return f"Its waiver accepts {way} to {bound}, but the value is {actual}, so the finding stands."
