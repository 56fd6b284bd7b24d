"""What follows from the times and speeds of a cycle's samples, whatever its torques are."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from geargate.design.trace import Array
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.runs import SlowStretch, slowest_stretch

Indexes = NDArray[np.intp]
Mask = NDArray[np.bool_]

_BLOCK = 2**13  # samples at a time, so that the temporary arrays stay in the processor's cache
_AROUND = np.array([[-0.5], [-0.25], [0.25], [0.5]])  # shares of the time that a speed is held
_STEADY_SHARE = 0.99  # of its travel, a creep to and fro keeps the sign of the sample before
_LEAST_SLOW_SHARE = 0.01  # of the longest run's threshold; shorter slow stretches are not sought


class Extremes(NamedTuple):
    """The range of some samples."""

    lowest: float
    highest: float
    greatest: float
    """The greatest magnitude."""
    at: int
    """The index of the first sample with that magnitude."""


def extremes(samples: Array) -> Extremes:
    """Find the range of some samples, without making an array of their magnitudes."""
    low_at, high_at = int(samples.argmin()), int(samples.argmax())
    lowest, highest = samples.item(low_at), samples.item(high_at)
    if highest == -lowest:
        return Extremes(lowest, highest, abs(highest), min(low_at, high_at))
    return Extremes(lowest, highest, *max((highest, high_at), (-lowest, low_at)))


def stretches(mask: Mask) -> tuple[Indexes, Indexes]:
    """The first and the last index of each unbroken stretch of true values."""
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False))
    return edges[::2], edges[1::2] - 1


class SampledSpeeds:
    """The speeds of a cycle of samples.

    Args:
        time: The time stamps in s.
        weights: The time in s that each sample stands for.
        speed: The signed speeds in r/min.
        limits: The `extremes` of those speeds.
        directions: 1 or −1 where the output turns, and 0 where it rests.
    """

    def __init__(
        self, time: Array, weights: Array, speed: Array, limits: Extremes, directions: NDArray[Any]
    ) -> None:
        self.time, self.weights, self.speed = time, weights, speed
        self.limits, self.directions = limits, directions
        self.still: Mask = directions == 0
        self.blocks = [slice(at, at + _BLOCK) for at in range(0, len(time), _BLOCK)]
        self.duration = time.item(-1) - time.item(0)
        self.travel = self.net_travel = 0.0
        """The sums of speed times time, without and with the speed's sign."""
        for block in self.blocks:
            self.travel += float(np.abs(speed[block]).dot(weights[block]))
            self.net_travel += float(speed[block].dot(weights[block]))
        self.slow_stretch = self._find_slow_stretch()

    @cached_property
    def longest_interval(self) -> float:
        """The longest time between two samples, in s."""
        earlier, later = self.time[:-1], self.time[1:]
        return max(float((later[b] - earlier[b]).max(initial=0.0)) for b in self.blocks)

    def intervals_of_at_least(self, least: float) -> Indexes:
        """The samples after which at least this time passes. A long log seldom has any."""
        if self.longest_interval < least:
            return np.empty(0, np.intp)
        return (self.time[1:] - self.time[:-1] >= least).nonzero()[0]

    @cached_property
    def swept_angle(self) -> float:
        """The whole angle from one end of the motion to the other, in degrees."""
        # The ends lie where the speed changes its sign, so only the travel between those is summed.
        legs = []
        for block in self.blocks:
            speed = self.speed[block]
            starts = np.ones(len(speed), bool)
            forwards = speed > 0
            np.not_equal(forwards[1:], forwards[:-1], out=starts[1:])
            legs.append(np.add.reduceat(speed * self.weights[block], starts.nonzero()[0]))
        path = np.concatenate(legs).cumsum()
        return 6 * float(path.max(initial=0.0) - path.min(initial=0.0))

    def _find_slow_stretch(self) -> SlowStretch | None:
        limit = THRESHOLDS.very_low_speed_rpm
        if self.limits.greatest <= limit:
            moving = float(self.weights[self.speed != 0].sum())
            return slowest_stretch([(moving, self.travel)], ever_faster=False)
        if self.duration <= THRESHOLDS.long_run_s:  # no stretch within it can be long
            return None
        first, last = stretches((self.speed <= limit) & (self.speed >= -limit))
        is_long = self.time[last] - self.time[first] > _LEAST_SLOW_SHARE * THRESHOLDS.long_run_s
        parts = [] if len(first) and first[0] == 0 and is_long[0] else [(0.0, 0.0)]
        for start, end in zip(first[is_long], last[is_long] + 1, strict=True):
            speed, weights = self.speed[start:end], self.weights[start:end]
            travel = float(np.abs(speed) @ weights)
            # Noise at rest goes nowhere, and seldom keeps its sign from one sample to the next.
            steady = float(np.abs(speed[1:]) @ (weights[1:] * (speed[1:] * speed[:-1] > 0)))
            creeps = 2 * abs(float(speed @ weights)) > travel or steady > _STEADY_SHARE * travel
            parts.append((float(weights[speed != 0].sum()), travel) if creeps else (0.0, 0.0))
        if not (len(last) and last[-1] == len(self.time) - 1 and is_long[-1]):
            parts.append((0.0, 0.0))
        return slowest_stretch(parts, ever_faster=True)

    @cached_property
    def _held_indexes(self) -> Indexes:
        """Samples around which the speed stays steady for the least time of a held speed."""
        time, speed, hold = self.time, self.speed, THRESHOLDS.held_time_s
        tolerance = THRESHOLDS.held_speed_pct / 100
        index: Any = slice(None)
        if 8 * self.duration < hold * len(time):  # a dense log is tried every so often
            index = time[:-1].searchsorted(np.arange(time[0], time[-1], hold / 8))
        value, is_held = speed[index], np.zeros(len(time), bool)
        around = np.interp(time[index] + hold * _AROUND, time, speed)
        is_held[index] = np.abs(around - value).max(axis=0) < tolerance * np.abs(value)
        # A plateau may be given by its two corners alone.
        if len(long := self.intervals_of_at_least(hold)):
            is_held[long] |= np.abs(speed[long + 1] - speed[long]) < tolerance * np.abs(speed[long])
        return is_held.nonzero()[0]

    @cached_property
    def held_speeds(self) -> Sequence[float]:
        """The speeds at which the output stays for a while, in rising order and without zero."""
        return cast("Sequence[float]", np.sort(np.abs(self.speed[self._held_indexes])))

    def index_of_held(self, speed: float) -> int:
        """The first sample at which one of the `held_speeds` is held."""
        held = self._held_indexes
        return int(held[(np.abs(self.speed[held]) == speed).argmax()])
