"""What traces and mechanisms share: the reduction of a cycle that is held as arrays of samples."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from geargate.design.trace import Array
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.motion import Motion
from geargate.facts.motor_demand import MotorDemand
from geargate.facts.places import Place
from geargate.facts.runs import SlowStretch, slowest_stretch

_BLOCK = 2**13  # samples at a time, so that the temporary arrays stay in the processor's cache
_MOST_MOTOR_POINTS = 2**11  # a longer cycle's motor peak is bounded group by group
_AROUND = np.array([[-0.5], [-0.25], [0.25], [0.5]])  # shares of the time that a speed is held
_STEADY_SHARE = 0.99  # of its travel, a creep to and fro keeps the sign of the sample before
_LEAST_SLOW_SHARE = 0.01  # of the longest run's threshold; shorter slow stretches are not sought


def stretches(mask: NDArray[np.bool_]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The first and the last index of each unbroken stretch of true values."""
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False))
    return edges[::2], edges[1::2] - 1


class SampledMotion(Motion):
    """A cycle of samples, each with the time that it stands for.

    Args:
        time: The time stamps in s.
        weights: The time in s that each sample stands for.
        torque: The signed torques in N·m.
        speed: The signed speeds in r/min.
    """

    def __init__(self, time: Array, weights: Array, torque: Array, speed: Array) -> None:
        super().__init__()
        self._time, self._weights, self.torques, self._speed = time, weights, torque, speed
        self._blocks = [slice(at, at + _BLOCK) for at in range(0, len(time), _BLOCK)]
        self.duration = float(time[-1] - time[0])
        self.peak_torque, self.peak_torque_place = self.extreme(torque, "torque_nm", "N·m")
        self.top_speed, self.top_speed_place = self.extreme(speed, "speed_rpm", "r/min")
        self.least_torque, self.driving_torque = self.peak_torque, 0.0
        driving_index, self._travel, net_travel = 0, 0.0, 0.0
        for block in self._blocks:
            self.least_torque = min(self.least_torque, float(np.abs(torque[block]).min()))
            driving = torque[block] * self._direction(block)
            if driving[index := int(driving.argmax())] > self.driving_torque:
                self.driving_torque, driving_index = float(driving[index]), block.start + index
            travel = speed[block] * weights[block]
            net_travel += float(travel.sum())
            self._travel += float(np.abs(travel, out=travel).sum())
        self.driving_torque_place = self.place(driving_index, "torque_nm")
        self.average_speed, self.net_speed = (
            self._travel / self.duration,
            net_travel / self.duration,
        )
        self.slow_stretch = self._find_slow_stretch()

    @abstractmethod
    def place(self, index: int, key: str) -> Place:
        """One sample of the list with this key."""

    @abstractmethod
    def _direction(self, block: slice) -> NDArray[Any]:
        """1 or −1 where the output turns, and 0 where it rests."""

    @abstractmethod
    def _acceleration(self, block: slice) -> Array:
        """The output's acceleration in rad/s²."""

    def extreme(self, samples: Array, key: str, unit: str) -> tuple[float, Place]:
        """The greatest magnitude among some samples, and its place."""
        index = self._extreme_index(samples)
        return abs(float(samples[index])), self.place(index, key)

    @staticmethod
    def _extreme_index(samples: Array) -> int:
        ends = sorted((int(samples.argmax()), int(samples.argmin())))
        return max(ends, key=lambda at: abs(samples[at]))

    def mean(self, values: Array, greatest: float, exponent: float) -> float:
        scale, total = greatest or 1.0, 0.0
        with np.errstate(under="ignore"):
            for block in self._blocks:
                terms = np.abs(values[block])
                terms /= scale
                np.power(terms, exponent, out=terms)
                terms *= self._weights[block]
                terms *= self._speed[block]
                total += float(np.abs(terms, out=terms).sum())
        return scale * float((total / self._travel) ** (1 / exponent))

    def _find_slow_stretch(self) -> SlowStretch | None:
        limit = THRESHOLDS.very_low_speed_rpm
        if self.top_speed <= limit:
            moving = float(self._weights[self._speed != 0].sum())
            return slowest_stretch([(moving, self._travel)], ever_faster=False)
        if self.duration <= THRESHOLDS.long_run_s:  # no stretch within it can be long
            return None
        first, last = stretches((self._speed <= limit) & (self._speed >= -limit))
        is_long = self._time[last] - self._time[first] > _LEAST_SLOW_SHARE * THRESHOLDS.long_run_s
        parts = [] if len(first) and first[0] == 0 and is_long[0] else [(0.0, 0.0)]
        for start, end in zip(first[is_long], last[is_long] + 1, strict=True):
            speed, weights = self._speed[start:end], self._weights[start:end]
            travel = float(np.abs(speed) @ weights)
            # Noise at rest goes nowhere, and seldom keeps its sign from one sample to the next.
            steady = float(np.abs(speed[1:]) @ (weights[1:] * (speed[1:] * speed[:-1] > 0)))
            creeps = 2 * abs(float(speed @ weights)) > travel or steady > _STEADY_SHARE * travel
            parts.append((float(weights[speed != 0].sum()), travel) if creeps else (0.0, 0.0))
        if not (len(last) and last[-1] == len(self._time) - 1 and is_long[-1]):
            parts.append((0.0, 0.0))
        return slowest_stretch(parts, ever_faster=True)

    @cached_property
    def _held_indexes(self) -> NDArray[np.intp]:
        """Samples around which the speed stays steady for the least time of a held speed."""
        time, speed, hold = self._time, self._speed, THRESHOLDS.held_time_s
        tolerance = THRESHOLDS.held_speed_pct / 100
        index: Any = slice(None)
        if 8 * self.duration < hold * len(time):  # a dense log is tried every so often
            index = np.searchsorted(time, np.arange(time[0], time[-1], hold / 8)).clip(
                max=len(time) - 1
            )
        value, is_held = speed[index], np.zeros(len(time), bool)
        around = np.interp(time[index] + hold * _AROUND, time, speed)
        is_held[index] = np.abs(around - value).max(axis=0) < tolerance * np.abs(value)
        # A plateau may be given by its two corners alone.
        long = np.flatnonzero(time[1:] - time[:-1] >= hold)
        is_held[long] |= np.abs(speed[long + 1] - speed[long]) < tolerance * np.abs(speed[long])
        return np.flatnonzero(is_held)

    @cached_property
    def held_speeds(self) -> Sequence[float]:
        return cast("Sequence[float]", np.sort(np.abs(self._speed[self._held_indexes])))

    def place_of_speed(self, speed: float) -> Place:
        held = self._held_indexes
        return self.place(int(held[(np.abs(self._speed[held]) == speed).argmax()]), "speed_rpm")

    def _mean_torque_turning(self, direction: int) -> float:
        time = impulse = 0.0
        for block in self._blocks:
            weights = self._weights[block] * (self._direction(block) == direction)
            time, impulse = (
                time + float(weights.sum()),
                impulse + float(weights @ self.torques[block]),
            )
        return impulse / time if time else 0.0

    def swept_angle(self) -> float:
        travel = lowest = highest = 0.0
        for block in self._blocks:
            path = travel + np.cumsum(self._speed[block] * self._weights[block])
            travel, lowest, highest = path[-1], min(lowest, path.min()), max(highest, path.max())
        return 6 * float(highest - lowest)

    def _running_moments(self, lag: int) -> tuple[float, float]:
        """The mean torque while turning, and its covariance between samples `lag` apart."""
        total = first = second = 0.0
        origin = float(self.torques[0])  # sums around a value of the signal lose fewer digits
        for block in self._blocks:
            linked = slice(block.start, block.stop + lag)
            torque = self.torques[linked] - origin
            weights = self._weights[linked] * (self._direction(linked) != 0)
            earlier, later = torque[: len(torque) - lag], torque[lag:]
            weights = np.minimum(weights[: len(torque) - lag], weights[lag:])
            total += float(weights.sum())
            first += float(weights @ (earlier + later)) / 2
            second += float((weights * earlier) @ later)
        mean = first / (total or 1.0)
        return origin + mean, second / (total or 1.0) - mean**2

    def torque_spread(self) -> tuple[float, float]:
        mean, variance = self._running_moments(lag=0)
        return mean, math.sqrt(max(variance, 0.0))

    def _motor_demand(self, efficiency: float) -> MotorDemand:
        group = 1 << ((len(self._time) - 1) // _MOST_MOTOR_POINTS).bit_length()
        sums, loads, accelerations = np.zeros(7), [], []
        for block in self._blocks:
            torque, weights = self.torques[block], self._weights[block]
            direction, acceleration = self._direction(block), self._acceleration(block)
            load = np.where(torque * direction > 0, torque / efficiency, torque)
            along = np.copysign(direction, torque)
            weighted_load, weighted_along = weights * load, weights * along
            sums += (
                weighted_load @ load,
                weighted_load @ along,
                weighted_along @ along,
                (weighted_load * (direction == 0)) @ load,
                weighted_load @ acceleration,
                weighted_along @ acceleration,
                (weights * acceleration) @ acceleration,
            )
            if group == 1:
                loads.append(load)
                accelerations.append(acceleration)
            else:  # the greatest load of a group is taken to meet its greatest acceleration
                starts = np.arange(0, len(torque), group)
                for extreme in (np.maximum, np.minimum):
                    loads.append(extreme.reduceat(load, starts))
                    accelerations.append(extreme.reduceat(acceleration, starts))
        means = (sums / self.duration).tolist()
        return MotorDemand(np.concatenate(loads), np.concatenate(accelerations), *means)
