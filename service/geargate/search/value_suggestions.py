"""Searches for the nearest value of one input that satisfies one rule.

Each value is tried by applying the suggestion to the design and asking the rules again, so the
search serves users' own rules too. It tries numbers only as they are shown, so the value that it
suggests is the very one that it tried.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import islice
from typing import NamedTuple

from geargate.common.limits import LARGEST, SMALLEST_POSITIVE
from geargate.design import parse_design
from geargate.errors import DesignError
from geargate.evaluation import PASSED, Evaluation, Evaluator, Result
from geargate.evaluation.result import NO_UTILIZATION
from geargate.policy.waivers import exceeds
from geargate.search.adjustable_inputs import Adjustment, adjustments
from geargate.search.design_edits import apply_suggestion
from geargate.v1.report_pb2 import Check, Suggestion

MOST_SUGGESTIONS = 3
_DECADE = 9_000  # numbers of four significant digits
_STRIDES = (0, 1, 16, 128, 512, 2_048, 8_192, 36_000)  # the last is a factor of 10,000
_ESTIMATES = 4


class _Steps(NamedTuple):
    """The numbers that may be suggested, counted in rising order."""

    value_at: Callable[[int], float]
    index_of: Callable[[float], int]
    least: float


def _four_digits_at(index: int) -> float:
    exponent, rest = divmod(index, _DECADE)
    return float(f"{1000 + rest}e{exponent - 3}")


def _four_digits_index(value: float) -> int:
    digits, exponent = f"{min(max(value, SMALLEST_POSITIVE), LARGEST):.3e}".split("e")
    return int(exponent) * _DECADE + int(digits.replace(".", "")) - 1000


_FOUR_DIGITS = _Steps(_four_digits_at, _four_digits_index, SMALLEST_POSITIVE)
_TENTHS = _Steps(lambda index: index / 10, lambda value: round(value * 10), -273.15)
_WHOLE = _Steps(lambda index: float(math.floor(_four_digits_at(index))), _four_digits_index, 1)


class _Outcome(NamedTuple):
    """What one rule makes of one changed design."""

    satisfied: bool = False
    utilization: float = NO_UTILIZATION


class ValueSearch:
    """Finds suggestions for the findings of one design on its gearbox."""

    def __init__(self, evaluator: Evaluator, evaluation: Evaluation) -> None:
        self._evaluator, self._evaluation = evaluator, evaluation
        # Several findings often try the same change, and a long log is costly to read again.
        self._tried: dict[tuple[Adjustment, float], dict[str, _Outcome]] = {}

    def suggestions(self, check: Check, margin: float | None) -> list[Suggestion]:
        """Changes that would each satisfy the rule of a finding.

        Args:
            check: The finding.
            margin: The policy's margin for that rule, which the changes must keep too.
        """
        evaluation = self._evaluation
        result = evaluation.result_of(check.rule_id)
        if not result.gauges or result.conditions[0] in result.case.also:
            return []

        def first_that_works(group: Iterable[Adjustment]) -> Suggestion | None:
            for adjustment in group:
                if (value := self._search(adjustment, result, margin)) is not None:
                    return adjustment.to(value)
            return None

        groups = adjustments(evaluation, result, check.field, self._evaluator.book.facts)
        # The input that the finding points to comes first.
        ordered = sorted(filter(None, groups), key=lambda g: not g[0].field.startswith(check.field))
        return list(islice(filter(None, map(first_that_works, ordered)), MOST_SUGGESTIONS))

    def _search(self, adjustment: Adjustment, result: Result, margin: float | None) -> float | None:
        whole = adjustment.fact == "impact_count"
        steps = _WHOLE if whole else _TENTHS if adjustment.unit == "°C" else _FOUR_DIGITS
        present = steps.index_of(adjustment.value)
        failed = {present}

        def outcome(index: int) -> _Outcome:
            value = steps.value_at(index)
            wrong_way = "higher" if value < adjustment.value else "lower"
            if adjustment.direction == wrong_way or not steps.least <= value <= LARGEST:
                return _Outcome()
            return self._try(adjustment, value).get(result.rule.id, _Outcome())

        def holds(index: int) -> bool:
            satisfied, utilization = outcome(index)
            if satisfied and (margin is None or not exceeds(utilization, margin)):
                return True
            failed.add(index)
            return False

        origin = self._estimate(adjustment, result, steps, outcome, margin or 1.0)
        if origin is None:
            return None
        probes = dict.fromkeys(origin + way * stride for stride in _STRIDES for way in (-1, 1))
        if (good := next(filter(holds, probes), None)) is None:
            return None
        if good != present and holds(nearer := good + (1 if present > good else -1)):
            good = nearer
        # Halve the way to the nearest value that fails, on the side of the present one.
        bad = (
            max(i for i in failed if i <= good)
            if present <= good
            else min(i for i in failed if i > good)
        )
        while abs(good - bad) > 1:
            middle = (good + bad) // 2
            good, bad = (middle, bad) if holds(middle) else (good, middle)
        # The present value, once it is rounded, may be enough.
        return steps.value_at(bad if holds(bad) else good)

    def _estimate(
        self,
        adjustment: Adjustment,
        result: Result,
        steps: _Steps,
        outcome: Callable[[int], _Outcome],
        wanted: float,
    ) -> int | None:
        """Where to start the search; None if the rule does not depend on this input."""
        facts = self._evaluation.facts
        gauge, utilization = result.gauge(facts), result.tightest(facts)[1]
        if utilization <= 0 or adjustment.value <= 0 or steps is _TENTHS:
            actual, limit, _ = gauge.read(facts)
            start = {gauge.left: limit, gauge.right: actual}.get(adjustment.fact or "none")
            return steps.index_of(adjustment.value or 1.0 if start is None else start)
        # Most limits follow a power law, so the secant method on logarithms finds them at once.
        value = adjustment.value
        index = steps.index_of(value / 2)
        if outcome(index).utilization <= 0:  # it may not be lowered, or the rule then does not bear
            index = steps.index_of(value * 2)
        for attempt in range(_ESTIMATES):
            other, share = steps.value_at(index), outcome(index).utilization
            if share <= 0 or other == value:
                return index if attempt else steps.index_of(value)
            if math.isclose(share, utilization):
                return index if attempt else None
            slope = math.log(share / utilization) / math.log(other / value)
            leap = max(-10.0, min(math.log(wanted / share) / slope, 10.0))
            value, utilization, index = other, share, steps.index_of(other * math.exp(leap))
        return index

    def _try(self, adjustment: Adjustment, value: float) -> dict[str, _Outcome]:
        """The outcome of each rule that compares numbers; none if the change is not valid."""
        if (adjustment, value) not in self._tried:
            inputs, evaluator = self._evaluation.inputs, self._evaluator
            same_motion = not any(
                t.startswith(("duty_cycle", "mechanism")) for t in adjustment.targets
            )
            try:
                design = parse_design(apply_suggestion(inputs.design, adjustment.to(value)))
                changed = evaluator.read(design, inputs.motion if same_motion else None)
                trial = evaluator.evaluate(changed, self._evaluation.gearbox)
            except DesignError:
                outcomes = {}
            else:
                outcomes = {
                    result.rule.id: _Outcome(
                        result.status == PASSED, result.tightest(trial.facts)[1]
                    )
                    for result in trial.results
                    if result.gauges
                }
            self._tried[adjustment, value] = outcomes
        return self._tried[adjustment, value]
