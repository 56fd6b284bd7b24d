"""A duty cycle reduced to what the formulas need. It does not depend on the model."""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from operator import mul
from typing import NamedTuple

from geargate.design import Segment
from geargate.formulas.elastic import band_separation
from geargate.formulas.life import power_mean


class Place(NamedTuple):
    """Where in the design a value comes from."""

    field: str
    segment: str | None = None
    """The segment's name, if it has one."""
    time_s: float | None = None
    elapsed_s: float = 0.0
    """The time since the trace's first sample."""


class Motion(ABC):
    """The sums and extremes of a cycle. Torques and speeds are magnitudes at the output."""

    duration: float
    average_speed: float
    top_speed: float
    top_speed_place: Place
    peak_torque: float
    peak_torque_place: Place
    least_torque: float
    rest_time: float
    reverses: bool
    flat_peak_share: float | None = None
    """For a trace: the share of its intervals that stay at the peak torque."""
    gap_share: float | None = None
    """For a trace: the share of its span that lies in intervals far longer than its usual one."""

    def __init__(self) -> None:
        self._average_torques: dict[float, float] = {}

    def average_torque(self, exponent: float) -> float:
        """The power mean of the torque, worked out once for each exponent."""
        if exponent not in self._average_torques:
            self._average_torques[exponent] = self._power_mean(exponent)
        return self._average_torques[exponent]

    def speed_nearest(self, low: float, high: float) -> float:
        """The running speed that is in a band, or else nearest to it."""
        speeds = self.sorted_speeds
        index = bisect_left(speeds, low)
        around = [float(speed) for speed in speeds[max(index - 1, 0) : index + 1] if speed]
        return min(around, key=lambda speed: band_separation(speed, low, high))

    @property
    @abstractmethod
    def sorted_speeds(self) -> Sequence[float]:
        """Every speed, in rising order."""

    @abstractmethod
    def place_of_speed(self, speed: float) -> Place:
        """Where the cycle first runs at one of its speeds."""

    @abstractmethod
    def _power_mean(self, exponent: float) -> float: ...


class SegmentMotion(Motion):
    """A cycle of segments."""

    def __init__(self, segments: Sequence[Segment]) -> None:
        super().__init__()
        self.segments = segments
        signed = [segment.speed_rpm for segment in segments]
        durations = [segment.duration_s for segment in segments]
        self.speeds = speeds = list(map(abs, signed))
        self.torques = torques = [abs(segment.torque_nm) for segment in segments]
        self.weights = list(map(mul, speeds, durations))
        self.duration = sum(durations)
        self.average_speed = sum(self.weights) / self.duration
        self.top_speed = max(speeds)
        self.top_speed_place = self.place_of_speed(self.top_speed)
        self.peak_torque, self.least_torque = max(torques), min(torques)
        self.peak_torque_place = self.place(torques.index(self.peak_torque), "torque_nm")
        self.rest_time = sum([t for t, n in zip(durations, speeds, strict=True) if not n], 0.0)
        self.reverses = min(signed) < 0 < max(signed)

    def place(self, index: int, key: str) -> Place:
        """One field of one segment."""
        return Place(f"duty_cycle.segments[{index}].{key}", self.segments[index].name)

    @cached_property
    def sorted_speeds(self) -> Sequence[float]:
        return sorted(self.speeds)

    def place_of_speed(self, speed: float) -> Place:
        return self.place(self.speeds.index(speed), "speed_rpm")

    def _power_mean(self, exponent: float) -> float:
        return power_mean(self.torques, self.weights, exponent)
