"""Finds the number that is nearest to a present one and satisfies a rule.

Only numbers that can be shown exactly are tried, so the value that is suggested is the very one
that was tried. They are counted in rising order, and the search moves over their indexes.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from geargate.common.limits import LARGEST, SMALLEST_POSITIVE

_DECADE = 9_000  # numbers of four significant digits
_STRIDES = (0, 1, 16, 128, 512, 2_048, 8_192, 36_000)  # the last is a factor of 10,000
_MOST_ESTIMATES = 8
_LONGEST_LEAP = math.log(1e6)


class Steps(NamedTuple):
    """A set of numbers that may be suggested."""

    value_at: Callable[[int], float]
    index_of: Callable[[float], int]
    least: float

    def rounded(self, value: float) -> float:
        """The nearest number of the set."""
        return self.value_at(self.index_of(value))


def _four_digits_at(index: int) -> float:
    exponent, rest = divmod(index, _DECADE)
    return float(f"{1000 + rest}e{exponent - 3}")


def _four_digits_index(value: float) -> int:
    digits, exponent = f"{min(max(value, SMALLEST_POSITIVE), LARGEST):.3e}".split("e")
    return int(exponent) * _DECADE + int(digits.replace(".", "")) - 1000


FOUR_DIGITS = Steps(_four_digits_at, _four_digits_index, SMALLEST_POSITIVE)
TENTHS = Steps(lambda index: index / 10, lambda value: round(value * 10), -273.15)
WHOLE = Steps(lambda index: float(math.floor(_four_digits_at(index))), _four_digits_index, 1)


def estimate(
    steps: Steps, present: float, utilization_at: Callable[[float], float], wanted: float
) -> float | None:
    """Estimate the value that gives a utilization, by the secant method on logarithms.

    Most limits follow a power law, for which the first estimate is exact.

    Args:
        steps: The numbers that may be tried.
        present: The present value, which is above 0 and has a utilization.
        utilization_at: Gives the utilization for a value, or a negative number if it has none.
        wanted: The utilization to aim for.

    Returns:
        The estimate, or None if the value has too little effect ever to reach the aim.

    >>> estimate(FOUR_DIGITS, 30, lambda torque: (torque / 20) ** 3, 1)
    20.0
    """
    value, utilization = present, utilization_at(present)
    other = steps.rounded(value / 2)
    if utilization_at(other) <= 0:  # it may not be lowered, or the rule then no longer bears
        other = steps.rounded(value * 2)
    slope = 0.0
    for attempt in range(_MOST_ESTIMATES):
        if other == value or min(other, share := utilization_at(other)) <= 0:
            return other if attempt else present
        if math.isclose(share, utilization):
            return other if attempt else None
        secant = math.log(share / utilization) / math.log(other / value)
        # Where another case of the rule takes over, the utilization may jump the wrong way.
        slope = secant if secant * slope >= 0 else slope
        if abs(leap := math.log(wanted / share) / slope) > _LONGEST_LEAP:
            return other if share <= wanted else None
        value, utilization, other = other, share, steps.rounded(other * math.exp(leap))
        if other == value and share > wanted:
            other = steps.value_at(steps.index_of(value) + (1 if leap > 0 else -1))
    return other


def nearest_that_holds(
    steps: Steps, present: float, start: float, holds: Callable[[float], bool]
) -> float | None:
    """Find a value that holds, and whose neighbour on the side of the present value does not.

    Args:
        steps: The numbers that may be tried.
        present: The present value, which does not hold.
        start: The value around which to look first.
        holds: Says whether a value satisfies the rule.

    >>> nearest_that_holds(FOUR_DIGITS, 200, 150, lambda speed: 33 * speed <= 6000)
    181.8
    """
    here = steps.index_of(present)
    failed = {here}

    def holds_at(index: int) -> bool:
        value = steps.value_at(index)
        if steps.least <= value <= LARGEST and holds(value):
            return True
        failed.add(index)
        return False

    origin = steps.index_of(start)
    probes = dict.fromkeys(origin + way * stride for stride in _STRIDES for way in (-1, 1))
    good = next((index for index in probes if holds_at(index)), None)
    if good is None:
        return None
    # A good estimate is the answer or next to it, which spares the bisection.
    if good != here and holds_at(nearer := good + (1 if here > good else -1)):
        good = nearer
    if here <= good:
        bad = max(index for index in failed if index <= good)
    else:
        bad = min(index for index in failed if index > good)
    while abs(good - bad) > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if holds_at(middle) else (good, middle)
    # The present value, once it is rounded, may be enough.
    return steps.value_at(bad if holds_at(bad) else good)
