"""What traces and mechanisms share: the reduction of a cycle that is held as arrays of samples."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from geargate.design.trace import Array
from geargate.facts.motion import Motion
from geargate.facts.motor_demand import MotorDemand
from geargate.facts.places import Place
from geargate.facts.sampled_speeds import SampledSpeeds, extremes

_MOST_MOTOR_POINTS = 2**11  # a longer cycle's motor peak is bounded group by group


class SampledMotion(Motion):
    """A cycle of samples, each with the time that it stands for.

    Args:
        speeds: The times and the speeds.
        torque: The signed torques in N·m.
    """

    def __init__(self, speeds: SampledSpeeds, torque: Array) -> None:
        super().__init__()
        self._speeds, self.torques = speeds, torque
        self.duration, self.slow_stretch = speeds.duration, speeds.slow_stretch
        self.average_speed = speeds.travel / self.duration
        self.net_speed = speeds.net_travel / self.duration
        self.top_speed = speeds.limits.greatest
        self.top_speed_place = self._peak_place(speeds.speed, speeds.limits.at, "speed_rpm")
        self._torque_limits = limits = extremes(torque)
        self.peak_torque = limits.greatest
        self.peak_torque_place = self._peak_place(torque, limits.at, "torque_nm")
        self.least_torque, self.driving_torque, driving_index = self.peak_torque, 0.0, 0
        for block in speeds.blocks:
            magnitude = np.abs(torque[block])
            self.least_torque = min(self.least_torque, magnitude.item(magnitude.argmin()))
            driving = torque[block] * speeds.directions[block]
            if driving[index := int(driving.argmax())] > self.driving_torque:
                self.driving_torque, driving_index = driving.item(index), block.start + index
        self.driving_torque_place = self.place(driving_index, "torque_nm")

    @abstractmethod
    def place(self, index: int, key: str) -> Place:
        """One sample of the list with this key."""

    @abstractmethod
    def _accelerations(self) -> Array:
        """The output's acceleration at each sample, in rad/s²."""

    def _peak_place(self, samples: Array, index: int, key: str) -> Place:
        """The place of the sample that has the greatest magnitude in its list."""
        return self.place(index, key)

    def extreme(self, samples: Array, key: str) -> tuple[float, Place]:
        """The greatest magnitude in the list of samples with this key, and its place."""
        limits = extremes(samples)
        return limits.greatest, self._peak_place(samples, limits.at, key)

    def mean(self, values: Array, greatest: float, exponent: float) -> float:
        speeds, scale, total = self._speeds, greatest or 1.0, 0.0
        with np.errstate(under="ignore"):
            for block in speeds.blocks:
                terms = np.abs(values[block])
                terms /= scale
                np.power(terms, exponent, out=terms)
                terms *= speeds.weights[block]
                total += float(terms.dot(np.abs(speeds.speed[block])))
        return scale * float((total / speeds.travel) ** (1 / exponent))

    @property
    def held_speeds(self) -> Sequence[float]:
        return self._speeds.held_speeds

    def place_of_speed(self, speed: float) -> Place:
        return self.place(self._speeds.index_of_held(speed), "speed_rpm")

    def swept_angle(self) -> float:
        return self._speeds.swept_angle

    def _mean_torque_turning(self, direction: int) -> float:
        speeds, time, impulse = self._speeds, 0.0, 0.0
        for block in speeds.blocks:
            turning = (speeds.directions[block] == direction).astype(np.float64)
            time += float(turning.dot(speeds.weights[block]))
            turning *= speeds.weights[block]
            impulse += float(turning.dot(self.torques[block]))
        return impulse / time if time else 0.0

    def _running_weights(self, block: slice) -> Array:
        """The samples' weights, with 0 where the output rests."""
        weights = self._speeds.weights[block].copy()
        weights[self._speeds.still[block]] = 0
        return weights

    def _running_moments(self, lag: int) -> tuple[float, float]:
        """The mean torque while turning, and its covariance between samples `lag` apart."""
        total = first = second = 0.0
        origin = self.torques.item(0)  # sums around a value of the signal lose fewer digits
        for block in self._speeds.blocks:
            linked = slice(block.start, block.stop + lag)
            torque, weights = self.torques[linked] - origin, self._running_weights(linked)
            earlier, later = torque[: len(torque) - lag], torque[lag:]
            weights = np.minimum(weights[: len(torque) - lag], weights[lag:])
            total += float(weights.sum())
            first += float(weights.dot(earlier) + weights.dot(later)) / 2
            weights *= earlier
            second += float(weights.dot(later))
        mean = first / (total or 1.0)
        return origin + mean, second / (total or 1.0) - mean**2

    @cached_property
    def torque_spread(self) -> tuple[float, float]:
        mean, variance = self._running_moments(lag=0)
        return mean, math.sqrt(max(variance, 0.0))

    def _motor_demand(self, efficiency: float) -> MotorDemand:
        speeds, all_accelerations = self._speeds, self._accelerations()
        group = 1 << ((len(self.torques) - 1) // _MOST_MOTOR_POINTS).bit_length()
        sums, loads, accelerations = [], [], []
        for block in speeds.blocks:
            load = torque = self.torques[block]
            weights, acceleration = speeds.weights[block], all_accelerations[block]
            if efficiency < 1:
                load = np.where(torque * speeds.directions[block] > 0, torque / efficiency, torque)
            running, resting = self._running_weights(block), speeds.still[block]
            weighted_load, weighted_along = weights * load, np.copysign(running, torque)
            sums.append(
                (
                    weighted_load.dot(load),
                    weighted_along.dot(load),
                    running.sum(),
                    weighted_load[resting].dot(load[resting]),
                    weighted_load.dot(acceleration),
                    weighted_along.dot(acceleration),
                    (weights * acceleration).dot(acceleration),
                )
            )
            if group == 1:
                loads.append(load)
                accelerations.append(acceleration)
            else:  # the greatest load of a group is taken to meet its greatest acceleration
                starts = np.arange(0, len(torque), group)
                for extreme in (np.maximum, np.minimum):
                    loads.append(extreme.reduceat(load, starts))
                    accelerations.append(extreme.reduceat(acceleration, starts))
        means = (np.add.reduce(sums) / self.duration).tolist()
        return MotorDemand(np.concatenate(loads), np.concatenate(accelerations), *means)
