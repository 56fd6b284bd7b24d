"""The loads on output and input bearings. Forces are magnitudes in N, and lengths are in m."""

from __future__ import annotations

import math


def moment(
    radial: float, axial: float, radial_arm: float, axial_arm: float, offset: float = 0.0
) -> float:
    """M = Fr·(Lr + R) + Fa·La: the moment on a bearing, in N·m.

    Harmonic Drive gearhead catalog, formula 116-1. Formula 119-1 is the same without R.

    Args:
        radial: The radial force Fr, in N.
        axial: The axial force Fa, in N.
        radial_arm: The radial force's arm Lr along the axis, in m.
        axial_arm: The axial force's distance La from the axis, in m.
        offset: The distance R from the flange's face to the bearing, in m.

    >>> round(moment(2000, 500, 0.05, 0.02, 0.019), 6)
    148.0
    """
    return radial * (radial_arm + offset) + axial * axial_arm


def static_load(radial: float, axial: float, moment: float, pitch_diameter: float) -> float:
    """P0 = Fr + 2·M/dp + 0.44·Fa: the static equivalent of the greatest loads, in N.

    Harmonic Drive gearhead catalog, formula 117-5.

    Args:
        radial: The radial force Fr, in N.
        axial: The axial force Fa, in N.
        moment: The moment M on the bearing, in N·m.
        pitch_diameter: The bearing's pitch diameter dp, in m.

    >>> static_load(2000, 500, 123, 0.123)
    4220.0
    """
    return radial + 2 * moment / pitch_diameter + 0.44 * axial


def static_safety(static_rating: float, static_load: float) -> float:
    """fs = C0/P0: the static safety factor, which is unlimited under no load.

    Harmonic Drive gearhead catalog, formula 117-4.

    Args:
        static_rating: The bearing's static load rating C0, in N.
        static_load: The static equivalent load P0, in N.

    >>> static_safety(76_000, 38_000)
    2.0
    """
    return static_rating / static_load if static_load else math.inf


def load_shares(
    radial: float, axial: float, moment: float, pitch_diameter: float
) -> tuple[float, float]:
    """The factors X and Y: 1 and 0.45 while Fa/(Fr + 2·M/dp) ≤ 1.5, and else 0.67 for both.

    Harmonic Drive gearhead catalog, formula 116-2.

    Args:
        radial: The radial force Fr, in N.
        axial: The axial force Fa, in N.
        moment: The moment M on the bearing, in N·m.
        pitch_diameter: The bearing's pitch diameter dp, in m.

    >>> load_shares(100, 150, 0, 0.1), load_shares(0, 150, 0, 0.1)
    ((1.0, 0.45), (0.67, 0.67))
    """
    return (1.0, 0.45) if axial <= 1.5 * (radial + 2 * moment / pitch_diameter) else (0.67, 0.67)


def dynamic_load(radial: float, axial: float, moment: float, pitch_diameter: float) -> float:
    """Pc = X·(Fr + 2·M/dp) + Y·Fa: the dynamic equivalent of the average loads, in N.

    Harmonic Drive gearhead catalog, formula 117-2.

    Args:
        radial: The radial force Fr, in N.
        axial: The axial force Fa, in N.
        moment: The moment M on the bearing, in N·m.
        pitch_diameter: The bearing's pitch diameter dp, in m.

    Table 115-2 allows HPF-25 a radial 1,330 N or an axial 1,990 N, which load it alike:

    >>> round(dynamic_load(1330, 0, 0, 0.085)), round(dynamic_load(0, 1990, 0, 0.085), -1)
    (1330, 1330.0)
    """
    x, y = load_shares(radial, axial, moment, pitch_diameter)
    return x * (radial + 2 * moment / pitch_diameter) + y * axial


def input_dynamic_load(
    moment: float, radial: float, axial: float, moment_factor: float, axial_factor: float
) -> float:
    """Pci = max(a·Mi, Fri) + b·Fai: the equivalent load on an input bearing, in N.

    The Harmonic Drive gearhead catalog's tables 119-1 and 119-2 give a·Mi + b·Fai. With a short arm
    that is less than the radial force itself, which the bearing still has to carry. So geargate
    takes at least that force.

    Args:
        moment: The average moment Mi, in N·m.
        radial: The average radial force Fri, in N.
        axial: The average axial force Fai, in N.
        moment_factor: The table's a, in 1/m.
        axial_factor: The table's b.

    HPG size 20 at its permissible moment, then at its permissible axial load:

    >>> [round(input_dynamic_load(*load, 109, 1.232)) for load in ((13.5, 900, 0), (0, 0, 1206))]
    [1472, 1486]
    """
    return max(moment_factor * moment, radial) + axial_factor * axial
