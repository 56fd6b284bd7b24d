"""Searches for the nearest value of one input that satisfies one rule.

Each value is tried by applying the suggestion to the design and asking the rules again, so the
search serves users' own rules too.
"""

from __future__ import annotations

from collections.abc import Iterable, Set
from itertools import islice
from typing import NamedTuple

from geargate.design import parse_design
from geargate.errors import DesignError
from geargate.evaluation import PASSED, VIOLATION, Evaluation, Evaluator, Result
from geargate.evaluation.result import NO_UTILIZATION
from geargate.facts.cycle import reduce_cycle
from geargate.policy.waivers import exceeds
from geargate.search.adjustable_inputs import Adjustment, adjustments
from geargate.search.design_edits import apply_suggestion
from geargate.search.number_search import FOUR_DIGITS, TENTHS, WHOLE, estimate, nearest_that_holds
from geargate.v1.report_pb2 import Check, Suggestion

MOST_SUGGESTIONS = 3

# Each change to the cycle means reading all of it again. These bound that work for a long cycle,
# whose worst findings then get their suggestions first.
_MOST_SAMPLES_READ = 2_000_000
_FEWEST_READS = 4
_SAMPLES_A_SEGMENT = 100  # a segment takes about as long to read as this many samples


class _Outcome(NamedTuple):
    """What one rule makes of one changed design."""

    satisfied: bool = False
    utilization: float = NO_UTILIZATION
    is_new_violation: bool = False


class ValueSearch:
    """Finds suggestions for the findings of one design on its gearbox."""

    def __init__(self, evaluator: Evaluator, evaluation: Evaluation) -> None:
        self._evaluator, self._evaluation = evaluator, evaluation
        # Several findings often try the same change, and a long log is costly to read again.
        self._tried: dict[tuple[Adjustment, float], dict[str, _Outcome]] = {}
        self._found = {r.rule.id for r in evaluation.results if r.is_finding}
        inputs = evaluation.inputs
        size = len(inputs.motion.torques) * (
            _SAMPLES_A_SEGMENT if inputs.design.duty_cycle.segments else 1
        )
        self._reads_left = max(_MOST_SAMPLES_READ // size, _FEWEST_READS)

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
                value = self._search(adjustment, result, margin)
                if value is None or not adjustment.is_usable(value):
                    continue
                if not self._brings_violation(adjustment, value):
                    return adjustment.to(value)
            return None

        groups = adjustments(evaluation, result, check.field, self._evaluator.book.facts)
        # The input that the finding points to comes first.
        ordered = sorted(filter(None, groups), key=lambda g: not g[0].field.startswith(check.field))
        return list(islice(filter(None, map(first_that_works, ordered)), MOST_SUGGESTIONS))

    def _brings_violation(self, adjustment: Adjustment, value: float) -> bool:
        return any(outcome.is_new_violation for outcome in self._try(adjustment, value).values())

    def _search(self, adjustment: Adjustment, result: Result, margin: float | None) -> float | None:
        facts, present = self._evaluation.facts, adjustment.value
        whole = adjustment.fact == "impact_count"
        steps = WHOLE if whole else TENTHS if adjustment.unit == "°C" else FOUR_DIGITS
        now = _Outcome(False, result.tightest(facts)[1])

        def outcome(value: float) -> _Outcome:
            if value == present:
                return now
            if adjustment.direction == ("higher" if value < present else "lower"):
                return _Outcome()
            return self._try(adjustment, value).get(result.rule.id, _Outcome())

        def holds(value: float) -> bool:
            satisfied, utilization, _ = outcome(value)
            # One field is cheap to try, so its search goes on past another rule's violation.
            if satisfied and adjustment.fact and self._brings_violation(adjustment, value):
                return False
            return satisfied and (margin is None or not exceeds(utilization, margin))

        if now.utilization > 0 and present > 0 and steps is not TENTHS:
            start = estimate(steps, present, lambda value: outcome(value).utilization, margin or 1)
        else:  # if the input is one side of the comparison, the answer is near the other side
            gauge = result.gauge(facts)
            actual, limit, _ = gauge.read(facts)
            other_side = {gauge.left: limit, gauge.right: actual} if adjustment.fact else {}
            start = other_side.get(adjustment.fact, present or 1.0)
        if start is None or not (adjustment.fact or adjustment.is_usable(start)):
            return None  # the cycle is not read again for a value that would be left out
        return nearest_that_holds(steps, present, start, holds)

    def _try(self, adjustment: Adjustment, value: float) -> dict[str, _Outcome]:
        """The outcome of each rule that compares numbers; none if the change cannot be tried."""
        if (adjustment, value) not in self._tried:
            trial = self._evaluate(adjustment.to(value))
            self._tried[adjustment, value] = {} if trial is None else _outcomes(trial, self._found)
        return self._tried[adjustment, value]

    def _evaluate(self, change: Suggestion) -> Evaluation | None:
        inputs, evaluator = self._evaluation.inputs, self._evaluator
        new_cycle = any(target.startswith(("duty_cycle", "mechanism")) for target in change.targets)
        if new_cycle:
            if not self._reads_left:
                return None
            self._reads_left -= 1
        try:
            design = parse_design(apply_suggestion(inputs.design, change))
            motion = reduce_cycle(design, inputs.motion) if new_cycle else inputs.motion
            changed = evaluator.read(design, motion)
        except DesignError:  # such as a move that is shorter than its ramps
            return None
        return evaluator.evaluate(changed, self._evaluation.gearbox)


def _outcomes(trial: Evaluation, found_before: Set[str]) -> dict[str, _Outcome]:
    return {
        result.rule.id: _Outcome(
            result.status == PASSED,
            result.tightest(trial.facts)[1],
            result.status == VIOLATION and result.rule.id not in found_before,
        )
        for result in trial.results
        if result.gauges
    }
