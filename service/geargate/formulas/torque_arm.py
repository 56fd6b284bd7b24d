"""The loads around a torque arm of a shaft-mounted gearmotor.

The catalog's torque is signed. Each function here takes its magnitude, and returns the greater
magnitude of the two directions. The catalog prints no example; the ones here use round numbers.
"""

from __future__ import annotations


def reactions(torque: float, weight: float, gravity_offset: float, length: float) -> list[float]:
    """R = (±T + AG·G)/AR: the load on the arm for each direction of the torque, in N.

    Sumitomo Hyponic catalog, figure J17.

    Args:
        torque: The magnitude of the output torque T, in N·m.
        weight: The gearmotor's weight G, in N.
        gravity_offset: The arm AG of that weight about the driven shaft, in m.
        length: The torque arm's length AR, in m.

    >>> reactions(100, 200, 0.25, 0.125)
    [1200.0, -400.0]
    """
    return [(signed + gravity_offset * weight) / length for signed in (torque, -torque)]


def arm_load(torque: float, weight: float, gravity_offset: float, length: float) -> float:
    """The greatest magnitude of R, the load on the arm, in N.

    Sumitomo Hyponic catalog, figure J17.

    Args:
        torque: The magnitude of the output torque T, in N·m.
        weight: The gearmotor's weight G, in N.
        gravity_offset: The arm AG of that weight about the driven shaft, in m.
        length: The torque arm's length AR, in m.

    >>> arm_load(100, 200, 0.25, 0.125)
    1200.0
    """
    return max(map(abs, reactions(torque, weight, gravity_offset, length)))


def moment_at(
    distance: float,
    torque: float,
    weight: float,
    gravity_offset: float,
    length: float,
    offset: float,
) -> float:
    """The greatest magnitude of YR·R − Y·(R − G): the driven shaft's bending moment, in N·m.

    Sumitomo Hyponic catalog, figure J17. The bearings' loads B1 and B2 are this moment at Y = m
    and at Y = l + m, over their span l.

    Args:
        distance: The distance Y from the gear's centre, in m.
        torque: The magnitude of the output torque T, in N·m.
        weight: The gearmotor's weight G, in N.
        gravity_offset: The arm AG of that weight about the driven shaft, in m.
        length: The torque arm's length AR, in m.
        offset: The distance YR from the gear's centre to the arm's stop, in m.

    >>> moment_at(0.5, 100, 200, 0.25, 0.125, 0.25)
    200.0
    """
    return max(
        abs(offset * reaction - distance * (reaction - weight))
        for reaction in reactions(torque, weight, gravity_offset, length)
    )


def far_bearing_load(overhang: float, span: float, *arm: float) -> float:
    """B1 = (m·(R − G) − YR·R)/l: the load on the driven shaft's far bearing, in N.

    Sumitomo Hyponic catalog, figure J17.

    Args:
        overhang: The distance m from the gear's centre to the near bearing, in m.
        span: The distance l between the two bearings, in m.
        arm: The arguments of `moment_at` after its first.

    >>> far_bearing_load(0.5, 2, 100, 200, 0.25, 0.125, 0.25)
    100.0
    """
    return moment_at(overhang, *arm) / span


def near_bearing_load(overhang: float, span: float, *arm: float) -> float:
    """B2 = ((l + m)·(R − G) − YR·R)/l: the load on the driven shaft's near bearing, in N.

    Sumitomo Hyponic catalog, figure J17.

    Args:
        overhang: The distance m from the gear's centre to the near bearing, in m.
        span: The distance l between the two bearings, in m.
        arm: The arguments of `moment_at` after its first.

    >>> near_bearing_load(0.5, 2, 100, 200, 0.25, 0.125, 0.25)
    1100.0
    """
    return moment_at(span + overhang, *arm) / span


def shaft_moment(overhang: float, *arm: float) -> float:
    """The driven shaft's greatest bending moment over 0 < Y ≤ m, in N·m.

    Sumitomo Hyponic catalog, figure J17. The moment is linear in Y, so it is greatest at one end.

    Args:
        overhang: The distance m from the gear's centre to the near bearing, in m.
        arm: The arguments of `moment_at` after its first.

    >>> shaft_moment(0.5, 100, 200, 0.25, 0.125, 0.25)
    300.0
    """
    return max(moment_at(0.0, *arm), moment_at(overhang, *arm))
