"""Holds a cycle's torques against the load inertia that the design gives beside them.

The torque in a ramp is J·α plus the rest of the load, which may help. Each estimate here is the
least torque that the ramp can take, so a cycle that gives much less contradicts its own inertia.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from geargate.design import Segment


class Ramp(NamedTuple):
    """A change of speed, with the magnitudes of its torques in N·m."""

    least_torque: float
    """What it takes with the load's inertia, less all that the rest of the load may help."""
    given_torque: float
    at: int
    """The index of its segment, or of its first sample."""


def ramp_acceleration(segment: Segment) -> float:
    """α = 2·n/t, in rad/s²: the least that averages a speed n in a time t, from or to rest."""
    return 2 * abs(segment.speed_rpm) * math.pi / 30 / segment.duration_s


def most_understated(segments: Sequence[Segment], inertia: float) -> Ramp | None:
    """The ramp whose torque falls furthest short of its need; None if no torque falls short.

    Args:
        segments: The cycle, which repeats.
        inertia: The load's inertia in kg·m².
    """
    short = [ramp for ramp in _ramps(segments, inertia) if ramp.least_torque > ramp.given_torque]
    return max(short, key=lambda ramp: ramp.least_torque - ramp.given_torque, default=None)


def _ramps(segments: Sequence[Segment], inertia: float) -> Iterator[Ramp]:
    """The first and the last segment of each move in one direction, whatever their names."""
    ways = [(s.speed_rpm > 0) - (s.speed_rpm < 0) for s in segments]
    start = next((at for at, way in enumerate(ways) if way != ways[at - 1]), None)
    if start is None:  # the output never starts or stops
        return
    resting = [s.torque_nm for s in segments if not s.speed_rpm]
    held = [min(resting), max(resting)] if resting else []
    for way, indexes in groupby((*range(start, len(ways)), *range(start)), ways.__getitem__):
        if not way:
            continue
        move = list(indexes)
        for at, other_end, push in ((move[0], move[-1], way), (move[-1], move[0], -way)):
            segment = segments[at]
            torque = inertia * ramp_acceleration(segment)
            if torque <= abs(segment.torque_nm):
                continue
            # The other segments show the rest of the load. It cannot help a lone segment, which
            # both speeds up and slows down.
            if at != other_end:
                others = [segments[index].torque_nm for index in move[1:-1] or [other_end]]
                torque -= max(0.0, *(-push * other for other in (*others, *held)))
            yield Ramp(torque, abs(segment.torque_nm), at)
