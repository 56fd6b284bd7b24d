"""A duty cycle reduced to what the formulas need. It does not depend on the model."""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from geargate.facts.motor_demand import MotorDemand
from geargate.facts.places import Place
from geargate.facts.ramps import Ramp
from geargate.facts.runs import SlowStretch
from geargate.formulas.elastic import band_separation


class Motion(ABC):
    """The sums and extremes of a cycle. Torques and speeds are magnitudes at the output.

    Segments, traces and the moves of a mechanism each have a subclass.
    """

    duration: float
    average_speed: float
    top_speed: float
    top_speed_place: Place
    peak_torque: float
    peak_torque_place: Place
    least_torque: float
    driving_torque: float
    """The greatest torque where the gear drives the load: torque and speed have one sign."""
    driving_torque_place: Place
    rest_time: float
    longest_run: float
    """The longest time of running between rests. It is infinite if the cycle seldom rests."""
    reverses: bool
    net_speed: float
    """The average of the signed speed, which is near zero for a cycle that goes to and fro."""
    only_holds = False
    """Whether the speed is only the jitter of a drive that holds its position."""
    slow_stretch: SlowStretch | None
    """The longest time at a very low speed, if the cycle has any."""

    def __init__(self) -> None:
        self._average_torques: dict[float, float] = {}
        self._demands: dict[float, MotorDemand] = {}
        self.own_facts: dict[str, Any] = {}
        """The facts that only this kind of cycle has."""
        self.assumptions: list[str] = []

    def average_torque(self, exponent: float) -> float:
        """The power mean of the torque, worked out once for each exponent."""
        if exponent not in self._average_torques:
            self._average_torques[exponent] = self.mean(self.torques, self.peak_torque, exponent)
        return self._average_torques[exponent]

    def motor_demand(self, efficiency: float) -> MotorDemand:
        """What the cycle asks of a motor, worked out once for each efficiency of the gear."""
        if efficiency not in self._demands:
            self._demands[efficiency] = self._motor_demand(efficiency)
        return self._demands[efficiency]

    def speed_nearest(self, low: float, high: float) -> float:
        """The held speed that is in a band, or else nearest to it; 0 if no speed is held."""
        speeds = self.held_speeds
        index = bisect_left(speeds, low)
        around = [float(speed) for speed in speeds[max(index - 1, 0) : index + 1]]
        return min(around, key=lambda speed: band_separation(speed, low, high), default=0.0)

    def understated_ramp(self, inertia: float) -> tuple[Ramp, Place] | None:
        """A ramp whose torque is too small for this load inertia in kg·m², if there is one."""
        return None

    torques: Any
    """The torque of each segment or sample."""

    @abstractmethod
    def mean(self, values: Any, greatest: float, exponent: float) -> float:
        """The power mean of a load with one value for each segment or sample, by turns made."""

    @property
    @abstractmethod
    def held_speeds(self) -> Sequence[float]:
        """The speeds at which the output stays for a while, in rising order and without zero."""

    @cached_property
    def holding_torque(self) -> float:
        """The greatest torque that the load may exert on the output when the power fails.

        A torque that keeps its sign in both directions is a weight's, which acts wherever the
        output stops. A cycle without a rest does not show what must be held, so its peak counts.
        """
        if not self.rest_time:
            return self.peak_torque
        forwards, backwards = self._mean_torque_turning(1), self._mean_torque_turning(-1)
        weight = abs(forwards + backwards) / 2 if forwards * backwards > 0 else 0.0
        return max(self._resting_torque(), weight)

    @abstractmethod
    def _resting_torque(self) -> float:
        """The greatest torque in the cycle's rests."""

    @abstractmethod
    def _mean_torque_turning(self, direction: int) -> float:
        """The signed torque's mean over the time that the output turns this way; 0 if never."""

    @abstractmethod
    def swept_angle(self) -> float:
        """The whole angle from one end of the motion to the other, in degrees."""

    @property
    @abstractmethod
    def torque_spread(self) -> tuple[float, float]:
        """The mean and the standard deviation of the signed torque while the output turns."""

    @abstractmethod
    def place_of_speed(self, speed: float) -> Place:
        """Where the cycle first holds one of its `held_speeds`."""

    @abstractmethod
    def _motor_demand(self, efficiency: float) -> MotorDemand: ...
