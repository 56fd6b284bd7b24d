"""The reduction of a cycle of segments. It needs no NumPy, so a small design starts quickly."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from operator import mul

from geargate.design import Segment
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.motion import Motion
from geargate.facts.motor_demand import MotorDemand
from geargate.facts.places import Place
from geargate.facts.ramps import Ramp, most_understated, ramp_acceleration
from geargate.facts.runs import SlowStretch, longest_run, slowest_stretch
from geargate.formulas.life import power_mean

# The speed of a segment with such a name is a ramp's average, so the top speed is higher.
_RAMP = re.compile(
    r"accel|decel|ramp(?<![a-z]ramp)|(speed|run|spin)\w*[ _-]?up|(slow|spin)\w*[ _-]?down"
    r"|beschleun|verzöger|hochlauf|anlauf|acc[ée]l|d[ée]c[ée]l|加速|減速|减速"
    r"|^\W*(acc|dec)[\W\d_]*$",
    re.IGNORECASE,
)
# These often name a ramp, but may as well name a held speed.
_PERHAPS_A_RAMP = re.compile(
    r"^\W*(start(ing|[ _-]?up)?|stop(ping)?|brak(e|ing)|bremsen|起動|停止|啟動|启动)[\W\d_]*$",
    re.IGNORECASE,
)


def _may_be_a_ramp(segment: Segment) -> bool:
    name = segment.name
    return bool(name and (_RAMP.search(name) or _PERHAPS_A_RAMP.match(name)))


class SegmentMotion(Motion):
    """A cycle of segments.

    Args:
        segments: The segments.
        estimate_ramps: Whether the motor's torque is to include the acceleration of those segments
            that are named as a ramp, and start or end at standstill.
    """

    def __init__(self, segments: Sequence[Segment], *, estimate_ramps: bool = False) -> None:
        super().__init__()
        self.segments = segments
        self.keys = {key for segment in segments for key in segment.model_fields_set}
        """The fields that any segment gives."""
        self._signed_speeds = signed = [segment.speed_rpm for segment in segments]
        self._durations = durations = [segment.duration_s for segment in segments]
        self.speeds = speeds = list(map(abs, signed))
        self.torques = torques = [abs(segment.torque_nm) for segment in segments]
        self.weights = list(map(mul, speeds, durations))
        self.duration = sum(durations)
        self.average_speed = sum(self.weights) / self.duration
        self.net_speed = sum(map(mul, signed, durations)) / self.duration
        self.top_speed = max(speeds)
        self.top_speed_place = self.place(speeds.index(self.top_speed), "speed_rpm")
        self.peak_torque, self.least_torque = max(torques), min(torques)
        self.peak_torque_place = self.place(torques.index(self.peak_torque), "torque_nm")
        self._driving = driving = [
            abs(s.torque_nm) if s.speed_rpm and (s.torque_nm > 0) == (s.speed_rpm > 0) else 0.0
            for s in segments
        ]
        self.driving_torque = max(driving)
        self.driving_torque_place = self.place(driving.index(self.driving_torque), "torque_nm")
        parts = [(t, 0.0) if n else (0.0, t) for t, n in zip(durations, speeds, strict=True)]
        self.rest_time = sum([rest for _, rest in parts])
        self.longest_run = longest_run(parts)
        self.reverses = min(signed) < 0 < max(signed)
        self.slow_stretch = self._find_slow_stretch()
        self.own_facts["fastest_segment_is_a_ramp"] = self.top_speed > 0 and all(
            _may_be_a_ramp(s) for s in segments if abs(s.speed_rpm) == self.top_speed
        )
        self.ramps = self._ramp_accelerations() if estimate_ramps else {}
        """The estimated magnitude of some segments' acceleration in rad/s², by their index."""

    def _ramp_accelerations(self) -> dict[int, float]:
        """A ramp between standstill and its top speed averages half of that speed."""
        speeds = self._signed_speeds
        return {
            index: ramp_acceleration(s)
            for index, s in enumerate(self.segments)
            if s.speed_rpm
            and _may_be_a_ramp(s)
            and any(s.speed_rpm * speeds[(index + step) % len(speeds)] <= 0 for step in (-1, 1))
        }

    def _find_slow_stretch(self) -> SlowStretch | None:
        slow = THRESHOLDS.very_low_speed_rpm
        if min(filter(None, self.speeds), default=math.inf) > slow:
            return None
        parts, time, travel = [], 0.0, 0.0
        for speed, duration in zip(self.speeds, self._durations, strict=True):
            if speed > slow:
                parts.append((time, travel))
                time = travel = 0.0
            elif speed:
                time, travel = time + duration, travel + speed * duration
        return slowest_stretch([*parts, (time, travel)], ever_faster=self.top_speed > slow)

    def place(self, index: int, key: str) -> Place:
        """One field of one segment."""
        return Place(f"duty_cycle.segments[{index}].{key}", "segment", self.segments[index].name)

    def understated_ramp(self, inertia: float) -> tuple[Ramp, Place] | None:
        ramp = most_understated(self.segments, inertia)
        return ramp and (ramp, self.place(ramp.at, "torque_nm"))

    def mean(self, values: Sequence[float], greatest: float, exponent: float) -> float:
        return power_mean(values, self.weights, exponent)

    @cached_property
    def _held(self) -> list[float]:
        pairs = zip(self.speeds, self.segments, strict=True)
        return [0.0 if s.name and _RAMP.search(s.name) else speed for speed, s in pairs]

    @cached_property
    def held_speeds(self) -> Sequence[float]:
        return sorted(filter(None, self._held))

    def place_of_speed(self, speed: float) -> Place:
        return self.place(self._held.index(speed), "speed_rpm")

    def _resting_torque(self) -> float:
        """A segment at a very low speed counts as a rest here, as it holds its load too."""
        pairs, slow = zip(self.torques, self.speeds, strict=True), THRESHOLDS.very_low_speed_rpm
        return max((torque for torque, speed in pairs if speed <= slow), default=0.0)

    def _mean_torque_turning(self, direction: int) -> float:
        turning = [s for s in self.segments if s.speed_rpm * direction > 0]
        time = sum([s.duration_s for s in turning])
        return sum([s.torque_nm * s.duration_s for s in turning]) / time if time else 0.0

    def swept_angle(self) -> float:
        travels = list(accumulate(map(mul, self._signed_speeds, self._durations), initial=0.0))
        return 6 * (max(travels) - min(travels))

    @cached_property
    def torque_spread(self) -> tuple[float, float]:
        moving = [(s.torque_nm, s.duration_s) for s in self.segments if s.speed_rpm]
        total = sum(time for _, time in moving)
        mean = sum(torque * time for torque, time in moving) / total
        return mean, math.sqrt(sum((torque - mean) ** 2 * time for torque, time in moving) / total)

    def _motor_demand(self, efficiency: float) -> MotorDemand:
        """A ramp's acceleration is taken to act the same way as its torque."""
        loads = [
            torque / efficiency if driving else torque
            for torque, driving in zip(self.torques, self._driving, strict=True)
        ]
        shares = [duration / self.duration for duration in self._durations]
        squares = moving_loads = resting_squares = 0.0
        for load, share, speed in zip(loads, shares, self.speeds, strict=True):
            squares += load**2 * share
            if speed:
                moving_loads += load * share
            else:
                resting_squares += load**2 * share
        ramps = [(loads[index], alpha, shares[index]) for index, alpha in self.ramps.items()]
        return MotorDemand(
            [max(loads), *[load for load, _, _ in ramps]],
            [0.0, *self.ramps.values()],
            load_load=squares,
            load_direction=moving_loads,
            direction_direction=1 - self.rest_time / self.duration,
            resting_load_load=resting_squares,
            load_acceleration=sum([load * alpha * share for load, alpha, share in ramps]),
            direction_acceleration=sum([alpha * share for _, alpha, share in ramps]),
            acceleration_acceleration=sum([alpha**2 * share for _, alpha, share in ramps]),
        )
