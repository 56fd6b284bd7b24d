"""Finds where a joint starts or stops within a few samples.

Such a ramp is as rough as noise is, and must not be smoothed away with it. One that is quicker
still does not show its acceleration at all.
"""

from __future__ import annotations

import numpy as np

from geargate.files.robot.noise import Array

Ramps = list[tuple[int, int]]
"""For each ramp, the samples at which it starts and ends."""

_SLOW, _FAST = 0.15, 0.85  # of the top speed; a ramp leads from one to the other
_LONGEST = 4  # intervals
_LEAST_MOVE = 0.005  # rad or m in one interval, at the top speed; less could be noise
_LEAST_STEPS = 3  # and so could fewer of an encoder's steps
_COARSEST_STEP = 2 * np.pi / 256
_EVEN = 1.5  # the longer intervals of an even clock are at most this many of its shorter ones


def quick_ramps(time_s: Array, position: Array) -> Ramps:
    """The ramps between rest and the top speed that take only a few intervals.

    Args:
        time_s: Rising time stamps.
        position: The joint's positions, in rad or m.

    >>> quick_ramps(np.arange(9.0), np.array([0, 0, 0, 0, 1, 3, 5, 7, 9.0]))
    [(2, 4)]
    """
    moves = np.abs(np.diff(position))
    if len(moves) < 3 or moves.max() < _LEAST_MOVE:
        return []
    intervals = np.diff(time_s)
    short, long = np.quantile(intervals, [0.1, 0.9])
    speeds = np.pad(moves / intervals, 1, "edge")
    before, own, after = speeds[:-2], speeds[1:-1], speeds[2:]
    # The median of three passes over a single late time stamp.
    speeds = np.clip(own, np.minimum(before, after), np.maximum(before, after))
    top = speeds.max()
    step = min(moves[moves > 0].min(), _COARSEST_STEP)
    if long > _EVEN * short or top * long < max(_LEAST_MOVE, _LEAST_STEPS * step):
        return []
    ends = np.flatnonzero((speeds < _SLOW * top) | (speeds > _FAST * top))
    is_fast = speeds[ends] > _FAST * top
    found = np.flatnonzero((is_fast[1:] != is_fast[:-1]) & (np.diff(ends) <= _LONGEST))
    return list(zip(ends[found].tolist(), ends[found + 1].tolist(), strict=True))
