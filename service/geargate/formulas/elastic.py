"""Twist, resonance and thrust. Torques are magnitudes in N·m, and stiffnesses are in N·m/rad."""

from __future__ import annotations

import math

ARCMIN_PER_RAD = 60 * 180 / math.pi


def planetary_windup(torque: float, rated_torque: float, offset: float, stiffness: float) -> float:
    """θ = D + (T − 0.15·Tr)/(A/B): the twist of a planetary gear to one side, in arcmin.

    Harmonic Drive gearhead catalog, formula 018-1. The catalog is silent below 0.15·Tr, so
    geargate draws a straight line from zero to D there.

    Args:
        torque: The output torque T, in N·m.
        rated_torque: The rated torque Tr, in N·m.
        offset: The twist D at 0.15·Tr, in arcmin.
        stiffness: The torsional stiffness A/B, in N·m/rad.

    >>> round(planetary_windup(15, 100, 1.3, 74_000), 6), planetary_windup(0, 100, 1.3, 74_000)
    (1.3, 0.0)
    """
    knee = 0.15 * rated_torque
    if torque < knee:
        return offset * torque / knee
    return offset + (torque - knee) / stiffness * ARCMIN_PER_RAD


def strain_wave_windup(
    torque: float, t1: float, t2: float, k1: float, k2: float, k3: float
) -> float:
    """θ = Σ ΔT/K over three ranges of torque: the twist of a strain-wave gear, in arcmin.

    Harmonic Drive engineering data, page 20.

    Args:
        torque: The output torque, in N·m.
        t1: The torque at which the first range ends, in N·m.
        t2: The torque at which the second range ends, in N·m.
        k1: The stiffness in the first range, in N·m/rad.
        k2: The stiffness in the second range, in N·m/rad.
        k3: The stiffness beyond that, in N·m/rad.

    That page prints 3.2 arcmin for CSF-25-100 at 39 N·m, from rounded terms:

    >>> round(strain_wave_windup(39, 14, 48, 3.1e4, 5.0e4, 5.7e4), 2)
    3.27
    """
    first, second = min(torque, t1), min(torque, t2)
    return (first / k1 + (second - first) / k2 + (torque - second) / k3) * ARCMIN_PER_RAD


def tilt(moment: float, stiffness: float) -> float:
    """γ = M/Km: the tilt of an output flange, in arcmin.

    Args:
        moment: The moment M on the output bearing, in N·m.
        stiffness: The bearing's moment stiffness Km, in N·m/rad, from the catalog's bearing table.

    >>> round(tilt(100, 168_000), 3)
    2.046
    """
    return moment / stiffness * ARCMIN_PER_RAD


def natural_frequency(stiffness: float, inertia: float) -> float:
    """f = √(K/J)/2π: the natural frequency in Hz, if the rest of the machine is rigid.

    Harmonic Drive engineering data, formula 021-3.

    Args:
        stiffness: The gear's torsional stiffness K, in N·m/rad.
        inertia: The load's inertia J, in kg·m².

    >>> round(natural_frequency(4 * math.pi**2, 1), 9)
    1.0
    """
    return math.sqrt(stiffness / inertia) / math.tau


def resonant_input_speed(frequency: float) -> float:
    """N = 30·f: the input speed that excites a natural frequency, in r/min.

    Harmonic Drive engineering data, formula 021-2. The transmission error repeats twice in each
    turn of the input.

    Args:
        frequency: The natural frequency f, in Hz.

    >>> resonant_input_speed(15)
    450
    """
    return 30 * frequency


def band_separation(speed: float, low: float, high: float) -> float:
    """How far a speed is outside a band, in per cent of the nearer edge. It is 0 within the band.

    This measure is geargate's own.

    Args:
        speed: The speed, in r/min.
        low: The band's lower edge, in r/min.
        high: The band's upper edge, in r/min.

    >>> [round(band_separation(speed, 400, 600), 6) for speed in (360, 500, 690)]
    [10.0, 0.0, 15.0]
    """
    return 100 * max(1 - speed / low, speed / high - 1, 0.0)


def wave_generator_thrust(torque: float, size: float, angle: float) -> float:
    """F = 2·(T/D)·0.07·tan α: the wave generator's greatest thrust, in N.

    Harmonic Drive engineering data, table 027-3. It is reached at high torque or low speed.

    Args:
        torque: The output torque T, in N·m.
        size: The gear's size number. D is that times 0.00254 m.
        angle: The angle α that the table gives for the ratio, in degrees.

    The catalog prints 380 N for CSF-32-50:

    >>> round(wave_generator_thrust(382, 32, 30))
    380
    """
    return 2 * torque / (size * 0.00254) * 0.07 * math.tan(math.radians(angle))
