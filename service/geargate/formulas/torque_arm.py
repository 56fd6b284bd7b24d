"""The loads around a torque arm (J17), in N, m and N·m.

The catalog's torque is signed. Each function here takes its magnitude, and returns the greater
magnitude of the two directions. The catalog prints no example; the ones here use round numbers.
"""

from __future__ import annotations


def reactions(torque: float, weight: float, gravity_offset: float, length: float) -> list[float]:
    """R = (±T + AG·G)/AR, for both directions.

    >>> reactions(100, 200, 0.25, 0.125)
    [1200.0, -400.0]
    """
    return [(signed + gravity_offset * weight) / length for signed in (torque, -torque)]


def arm_load(torque: float, weight: float, gravity_offset: float, length: float) -> float:
    """The greatest |R|.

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
    """The greatest |YR·R − Y·(R − G)|, at the distance Y from the gear's centre.

    B1 and B2 are this moment at Y = m and at Y = l + m, over the bearings' span l.

    >>> moment_at(0.5, 100, 200, 0.25, 0.125, 0.25)
    200.0
    """
    return max(
        abs(offset * reaction - distance * (reaction - weight))
        for reaction in reactions(torque, weight, gravity_offset, length)
    )


def far_bearing_load(overhang: float, span: float, *arm: float) -> float:
    """B1 = (m·(R − G) − YR·R)/l, with `arm` as in `moment_at`.

    >>> far_bearing_load(0.5, 2, 100, 200, 0.25, 0.125, 0.25)
    100.0
    """
    return moment_at(overhang, *arm) / span


def near_bearing_load(overhang: float, span: float, *arm: float) -> float:
    """B2 = ((l + m)·(R − G) − YR·R)/l, with `arm` as in `moment_at`.

    >>> near_bearing_load(0.5, 2, 100, 200, 0.25, 0.125, 0.25)
    1100.0
    """
    return moment_at(span + overhang, *arm) / span


def shaft_moment(overhang: float, *arm: float) -> float:
    """The greatest moment over 0 < Y ≤ m, which is at one end as it is linear in Y.

    >>> shaft_moment(0.5, 100, 200, 0.25, 0.125, 0.25)
    300.0
    """
    return max(moment_at(0.0, *arm), moment_at(overhang, *arm))
