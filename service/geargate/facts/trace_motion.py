"""The reduction of a trace. A sample lasts half of each interval beside it."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geargate.common.wording import measure, number
from geargate.design.trace import Array, Trace
from geargate.facts import log_quality
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.places import Place
from geargate.facts.runs import longest_run
from geargate.facts.sampled_motion import SampledMotion, stretches

_RAD_PER_S = math.pi / 30  # in one r/min
_LEAST_HOLD_S = 0.05  # a shorter rest beside longer ones is taken for a reversal
_FEWEST_FOR_NOISE = 20  # with fewer samples, noise cannot be told from the signal


class TraceMotion(SampledMotion):
    """A cycle that was logged or simulated."""

    def __init__(self, trace: Trace) -> None:
        time, speed = trace.time_s, trace.speed_rpm
        weights = np.empty_like(time)
        np.subtract(time[2:], time[:-2], out=weights[1:-1])
        weights[0], weights[-1] = time[1] - time[0], time[-1] - time[-2]
        weights /= 2
        lowest, highest = float(speed.min()), float(speed.max())
        noise = max(highest, -lowest) * THRESHOLDS.rest_speed_pct / 100
        self._directions = (speed > noise).view(np.int8) - (speed < -noise).view(np.int8)
        super().__init__(time, weights, trace.torque_nm, speed)
        self.reverses = lowest < -noise and highest > noise

        # One sample at zero is a reversal or a glitch. A rest takes two in a row.
        still = self._directions == 0
        first, last = stretches(still)
        self._rests = time[first[first < last]], time[last[first < last]]
        starts, ends = self._rests
        runs = np.append(starts, time[-1]) - np.append(time[0], ends)
        rests = np.append(ends - starts, 0.0)
        self.rest_time = float(rests.sum())
        self.longest_run = longest_run(list(zip(runs.tolist(), rests.tolist(), strict=True)))
        self.own_facts |= log_quality.signs(trace, self.peak_torque, self.top_speed, still)

    def place(self, index: int, key: str) -> Place:
        time = float(self._time[index])
        field = f"duty_cycle.trace.{key}[{index}]"
        return Place(field, "trace", time_s=time, elapsed_s=time - float(self._time[0]))

    def extreme(self, samples: Array, key: str, unit: str) -> tuple[float, Place]:
        index = self._extreme_index(samples)
        place = self.place(index, key)
        if (next_highest := log_quality.next_below_spike(samples, index)) is not None:
            place = place._replace(next_highest=measure(number(next_highest), unit))
        return abs(float(samples[index])), place

    def _direction(self, block: slice) -> NDArray[Any]:
        return self._directions[block].astype(np.float64)

    def _acceleration(self, block: slice) -> Array:
        return self._all_accelerations[block]

    @cached_property
    def _all_accelerations(self) -> Array:
        """At a repeated time stamp the speed steps, and the log does not show how quickly.

        Such a step is spread over the intervals beside it.
        """
        repeats = self._time[1:] == self._time[:-1]
        if not repeats.any():
            parts = [_accelerations(self._time, self._speed, block) for block in self._blocks]
            return np.concatenate(parts)
        firsts = np.flatnonzero(np.append(True, ~repeats))
        counts = np.diff(firsts, append=len(self._time))
        speed = np.add.reduceat(self._speed, firsts) / counts
        return np.repeat(_accelerations(self._time[firsts], speed, slice(0, len(firsts))), counts)

    def _resting_torque(self) -> float:
        """The ends of a rest are left out, as the torque there still belongs to the ramps."""
        starts, ends = self._rests
        hold = min(THRESHOLDS.held_time_s, float((ends - starts).max(initial=0.0)))
        long = ends - starts >= hold
        brief = ends - starts >= min(hold, _LEAST_HOLD_S)
        middles = np.interp((starts[brief] + ends[brief]) / 2, self._time, self.torques)
        firsts = np.searchsorted(self._time, starts[long] + hold / 2)
        stops = np.searchsorted(self._time, ends[long] - hold / 2, side="right")
        within = (
            np.abs(self.torques[first:stop]).max(initial=0.0)
            for first, stop in zip(firsts, stops, strict=True)
        )
        return float(max(np.abs(middles).max(initial=0.0), max(within, default=0.0)))

    def torque_spread(self) -> tuple[float, float]:
        """Noise is left out: unlike the load, it is not alike in neighbouring samples."""
        mean, variance = self._running_moments(lag=int(len(self._time) >= _FEWEST_FOR_NOISE))
        return mean, math.sqrt(max(variance, 0.0))


def _accelerations(time: Array, speed: Array, block: slice) -> Array:
    """In rad/s². The window is one of time and not of samples, as their spacing may vary."""
    window = THRESHOLDS.acceleration_window_s
    before = np.maximum(time[block] - window / 2, time[0])
    after = np.minimum(time[block] + window / 2, time[-1])
    change = np.interp(after, time, speed) - np.interp(before, time, speed)
    slopes = change / np.maximum(after - before, window / 2)
    # A ramp that is given by its corners alone has its whole slope at both of them.
    first = max(block.start - 1, 0)
    long = first + np.flatnonzero(np.diff(time[first : block.stop + 1]) >= window)
    ramps = (speed[long + 1] - speed[long]) / (time[long + 1] - time[long])
    for corners in (long - block.start, long + 1 - block.start):
        within = (corners >= 0) & (corners < len(slopes))
        at, ramp = corners[within], ramps[within]
        slopes[at] = np.where(np.abs(ramp) > np.abs(slopes[at]), ramp, slopes[at])
    accelerations: Array = slopes * _RAD_PER_S
    return accelerations
