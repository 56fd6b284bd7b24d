"""Mean loads, and the lives of gears, bearings and grease."""

from __future__ import annotations

import math
from collections.abc import Sequence
from operator import mul

FLEX_CYCLES = 1e4


def power_mean(values: Sequence[float], weights: Sequence[float], exponent: float) -> float:
    """(Σ w·x^p / Σ w)^(1/p): the steady load that wears as much as a varying one.

    Harmonic Drive gearhead catalog, pages 14 and 48, and formula 116-3.

    Args:
        values: The magnitudes x of the load, in any one unit. The result has that unit.
        weights: For each value, w = the speed's magnitude × time. Their sum must be above zero.
        exponent: The life exponent p.

    The catalog's example prints 30.2 N·m:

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
    """L10 = Ln·(Tr/Tav)^p·(nr/ni_av): the gear's life, in hours.

    Harmonic Drive gearhead catalog, page 14, and engineering data, formula 012-1.

    Args:
        rated_life: The series' rated life Ln, in hours.
        rated_torque: The rated torque Tr, in N·m.
        average_torque: The cycle's average torque Tav, in N·m.
        exponent: The life exponent p.
        rated_speed: The rated input speed nr, in r/min.
        average_speed: The average input speed ni_av, in r/min. It must be above zero.

    The catalog prints 34,543 h for HPG-20A-33:

    >>> round(gear_life(20_000, 29, 30.156, 10 / 3, 3000, 1524.8), -1)
    34540.0
    """
    wear = _life_ratio(rated_torque, average_torque, exponent)
    return rated_life * wear * rated_speed / average_speed


def median_life(life: float) -> float:
    """L50 = 5·L10: the median life of a wave generator's bearing, in hours.

    Harmonic Drive engineering data, table 012-1.

    Args:
        life: The L10 life, in hours.

    >>> median_life(7000)
    35000
    """
    return 5 * life


def permitted_impacts(output_speed: float, ratio: float, duration: float) -> float:
    """N = 10⁴ / (2·(ns·R/60)·ts), and at most 10⁴: the permitted number of impacts.

    Harmonic Drive engineering data, formula 013-1. The flexspline bends twice in each turn of
    the input, and may do so 10⁴ times under an impact.

    Args:
        output_speed: The output speed ns during an impact, in r/min.
        ratio: The ratio R.
        duration: The time ts that an impact lasts, in s.

    The catalog's example prints 1,190:

    >>> round(permitted_impacts(14, 120, 0.15))
    1190
    """
    return FLEX_CYCLES / max(1.0, 2 * output_speed * ratio / 60 * duration)


def bearing_life(
    rating: float, load: float, load_factor: float, exponent: float, speed: float
) -> float:
    """L10 = 10⁶/(60·N)·(C/(fw·P))^p: the life of a bearing that turns, in hours.

    Harmonic Drive gearhead catalog, formulas 117-1 and 119-5, and engineering data, formula 032-1.

    Args:
        rating: The bearing's dynamic load rating C, in N.
        load: The dynamic equivalent load P, in N.
        load_factor: The load factor fw.
        exponent: The life exponent p.
        speed: The average speed N, in r/min. It must be above zero.

    Table 115-2 allows HPF-25 1,330 N for about 20,000 h:

    >>> round(bearing_life(11_400, 1330, 1.5, 10 / 3, 3000 / 11), -3)
    20000.0
    """
    return 1e6 / 60 * _life_ratio(rating, load_factor * load, exponent) / speed


def swing_speed(swing: float, cycles_per_min: float) -> float:
    """n = 2·swing·n1/360: the average speed of swings there and back, in r/min.

    This formula is geargate's own.

    Args:
        swing: The whole angle of a swing, in degrees.
        cycles_per_min: The number n1 of swings there and back in a minute.

    >>> swing_speed(180, 60)
    60.0
    """
    return swing * cycles_per_min / 180


def oscillating_life(
    rating: float, load: float, load_factor: float, exponent: float, swing: float, cycles: float
) -> float:
    """Loc = 10⁶/(60·n1)·(90/θ)·(C/(fw·P))^p: the life of a bearing that swings, in hours.

    Harmonic Drive gearhead catalog, formula 117-3, and engineering data, formula 033-1.
    Small swings fret, which this does not cover.

    Args:
        rating: The bearing's dynamic load rating C, in N.
        load: The dynamic equivalent load P, in N.
        load_factor: The load factor fw.
        exponent: The life exponent p.
        swing: The whole angle of a swing, in degrees. θ is half of it.
        cycles: The number n1 of swings there and back in a minute.

    A 180° swing there and back wears as one turn does:

    >>> oscillating_life(9, 2, 1.5, 3, 180, 10) == bearing_life(9, 2, 1.5, 3, 10)
    True
    """
    return bearing_life(rating, load, load_factor, exponent, cycles) * (90 / (swing / 2))


def grease_revolutions(at_rated: float, rated_torque: float, average_torque: float) -> float:
    """LGT = LGTn·(Tr/Tav)³, and at most LGTn: the input revolutions between grease changes.

    Harmonic Drive engineering data, formula 017-1.

    Args:
        at_rated: The revolutions LGTn at the rated torque.
        rated_torque: The rated torque Tr, in N·m.
        average_torque: The cycle's average torque Tav, in N·m.

    >>> grease_revolutions(8e8, 50, 100), grease_revolutions(8e8, 50, 10)
    (100000000.0, 800000000.0)
    """
    return at_rated * min(1.0, _life_ratio(rated_torque, average_torque, 3))


def running_hours(revolutions: float, speed: float) -> float:
    """t = N/(60·n): the time that some revolutions take, in hours.

    Args:
        revolutions: Their number N.
        speed: The speed n, in r/min.

    >>> running_hours(6e8, 1000)
    10000.0
    """
    return revolutions / (60 * speed)
