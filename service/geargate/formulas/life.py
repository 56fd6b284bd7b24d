"""Mean loads, and the lives of gears, bearings and grease."""

from __future__ import annotations

import math
from collections.abc import Sequence
from operator import mul

FLEX_CYCLES = 1e4


def power_mean(values: Sequence[float], weights: Sequence[float], exponent: float) -> float:
    """(Σ w·x^p / Σ w)^(1/p): the steady load that wears as much as a varying one.

    The values are magnitudes in any one unit. A weight is |speed| × time, and their sum must be
    above zero. G pages 014 and 048, and 116-3. The catalog's example prints 30.2 N·m:

    >>> round(power_mean([70, 18, 35, 0], [18, 360, 24, 0], 10 / 3), 1)
    30.2
    """
    greatest = max(values) or 1.0  # dividing by it keeps every power within range
    total = sum(map(mul, weights, [(value / greatest) ** exponent for value in values]))
    return greatest * math.pow(total / sum(weights), 1 / exponent)


def _life_ratio(rating: float, load: float, exponent: float) -> float:
    try:
        return math.pow(rating / load, exponent)
    except (ZeroDivisionError, OverflowError):
        return math.inf


def gear_life(
    rated_life: float,
    rated_torque: float,
    average_torque: float,
    exponent: float,
    rated_speed: float,
    average_speed: float,
) -> float:
    """L10 = Ln·(Tr/Tav)^p·(nr/ni_av), in hours; torques in N·m, input speeds in r/min.

    For a cycle that moves. G page 014, E 012-1. The catalog prints 34,543 h for HPG-20A-33:

    >>> round(gear_life(20_000, 29, 30.156, 10 / 3, 3000, 1524.8), -1)
    34540.0
    """
    wear = _life_ratio(rated_torque, average_torque, exponent)
    return rated_life * wear * rated_speed / average_speed


def median_life(life: float) -> float:
    """L50 = 5·L10, for a wave generator's bearing. E table 012-1:

    >>> median_life(7000)
    35000
    """
    return 5 * life


def permitted_impacts(output_speed: float, ratio: float, duration: float) -> float:
    """N = 10⁴ / (2·(ns·R/60)·ts), at most 10⁴; speed in r/min, duration in s.

    The flexspline bends twice in each input turn, and may do so 10⁴ times under an impact.
    E 013-1. The catalog's example prints 1,190:

    >>> round(permitted_impacts(14, 120, 0.15))
    1190
    """
    return FLEX_CYCLES / max(1.0, 2 * output_speed * ratio / 60 * duration)


def bearing_life(
    rating: float, load: float, load_factor: float, exponent: float, speed: float
) -> float:
    """L10 = 10⁶/(60·N)·(C/(fw·P))^p, in hours; forces in N, speed in r/min and above zero.

    G 117-1 and 119-5, E 032-1. Table 115-2 allows HPF-25 1,330 N for about 20,000 h:

    >>> round(bearing_life(11_400, 1330, 1.5, 10 / 3, 3000 / 11), -3)
    20000.0
    """
    return 1e6 / 60 * _life_ratio(rating, load_factor * load, exponent) / speed


def swing_speed(swing: float, cycles_per_min: float) -> float:
    """n = 2·swing·n1/360, in r/min: the average speed of swings in degrees, there and back. Ours.

    >>> swing_speed(180, 60)
    60.0
    """
    return swing * cycles_per_min / 180


def oscillating_life(
    rating: float, load: float, load_factor: float, exponent: float, swing: float, cycles: float
) -> float:
    """Loc = 10⁶/(60·n1)·(90/θ)·(C/(fw·P))^p, in hours, where θ is half the swing in degrees.

    n1 is in cycles a minute. Small swings fret, which this does not cover. G 117-3, E 033-1.
    A 180° swing there and back wears as one turn does:

    >>> oscillating_life(9, 2, 1.5, 3, 180, 10) == bearing_life(9, 2, 1.5, 3, 10)
    True
    """
    return bearing_life(rating, load, load_factor, exponent, cycles) * (90 / (swing / 2))


def grease_revolutions(at_rated: float, rated_torque: float, average_torque: float) -> float:
    """LGT = LGTn·(Tr/Tav)³ above rated torque and LGTn below it, in input revolutions. E 017-1.

    >>> grease_revolutions(8e8, 50, 100), grease_revolutions(8e8, 50, 10)
    (100000000.0, 800000000.0)
    """
    return at_rated * min(1.0, _life_ratio(rated_torque, average_torque, 3))


def running_hours(revolutions: float, speed: float) -> float:
    """The hours that some revolutions take at a speed in r/min.

    >>> running_hours(6e8, 1000)
    10000.0
    """
    return revolutions / (60 * speed)
