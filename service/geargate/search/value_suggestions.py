"""Searches for the nearest value of one input that satisfies one rule.

The search asks the rules themselves, so it serves users' own rules too. It moves over numbers as
they are shown, so the value that it gives is the very one that was tried.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from geargate.common.limits import LARGEST, SMALLEST_POSITIVE
from geargate.common.wording import measure, number
from geargate.evaluation import PASSED, Evaluation, Evaluator
from geargate.policy.apply import exceeds
from geargate.search.adjustable_inputs import Lever, levers
from geargate.v1.report_pb2 import Check, Suggestion

MOST_SUGGESTIONS = 3
_DECADE = 9_000  # numbers of four significant digits
_STRIDES = (0, 1, 16, 128, 512, 2_048, 8_192, 36_000)  # the last is a factor of 10,000


class _Scale(NamedTuple):
    """Numbers as they are shown, counted in order."""

    value_at: Callable[[int], float]
    index_of: Callable[[float], int]
    least: float


def _four_digits_at(index: int) -> float:
    exponent, rest = divmod(index, _DECADE)
    return float(f"{1000 + rest}e{exponent - 3}")


def _four_digits_index(value: float) -> int:
    digits, exponent = f"{max(value, SMALLEST_POSITIVE):.3e}".split("e")
    return int(exponent) * _DECADE + int(digits.replace(".", "")) - 1000


_FOUR_DIGITS = _Scale(_four_digits_at, _four_digits_index, SMALLEST_POSITIVE)
_TENTHS = _Scale(lambda index: index / 10, lambda value: round(value * 10), -273.15)
_WHOLE = _Scale(lambda index: float(math.floor(_four_digits_at(index))), _four_digits_index, 1)


def suggest_values(
    assessor: Evaluator, evaluation: Evaluation, check: Check, margin: float | None
) -> list[Suggestion]:
    """Changes that would each satisfy the rule of a finding, and the policy's margin for it."""
    result = evaluation.result_of(check.rule_id)
    if not result.gauges or result.conditions[0] in result.case.also:
        return []
    position, subject = evaluation.results.index(result), result.gauge(evaluation.facts).subject

    def satisfied(lever: Lever, value: float) -> bool:
        trial = assessor.evaluate(lever.set_to(value), evaluation.gearbox)
        after = trial.results[position]
        if after.status != PASSED or not after.gauges:
            return False
        return margin is None or not exceeds(after.tightest(trial.facts)[1], margin)

    def found() -> Iterator[Suggestion]:
        choices = levers(evaluation.inputs, result.roots, subject.name)
        for lever in sorted(choices, key=lambda lever: not lever.field.startswith(check.field)):
            start = check.limit if lever.fact == subject.name else lever.value
            if (value := _search(lever, start, satisfied)) is not None:
                message = _sentence(lever, value)
                yield Suggestion(field=lever.field, value=value, unit=lever.unit, message=message)

    return list(islice(found(), MOST_SUGGESTIONS))


def _search(lever: Lever, start: float, satisfied: Callable[[Lever, float], bool]) -> float | None:
    whole = lever.fact == "impact_count"
    scale = _WHOLE if whole else _TENTHS if lever.unit == "°C" else _FOUR_DIGITS

    def holds(index: int) -> bool:
        value = scale.value_at(index)
        return scale.least <= value <= LARGEST and satisfied(lever, value)

    origin, bad = scale.index_of(start), scale.index_of(lever.value)
    probes = dict.fromkeys(origin + way * stride for stride in _STRIDES for way in (-1, 1))
    if (good := next(filter(holds, probes), None)) is None:
        return None
    while abs(good - bad) > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return scale.value_at(bad if bad != good and holds(bad) else good)


def _sentence(lever: Lever, value: float) -> str:
    shown = measure(number(value), lever.unit)
    if lever.scales_cycle:
        share = number(100 * value / lever.value, 3)
        return f"Scale every {lever.about} to about {share} %, for a greatest one of {shown}."
    if lever.is_greatest and value < lever.value:
        return f"Keep the {lever.about} to {shown} or less throughout (greatest at {lever.field})."
    if value < lever.value:
        return f"Keep the {lever.about} to {shown} or less ({lever.field})."
    return f"Raise the {lever.about} to {shown} or more ({lever.field})."
