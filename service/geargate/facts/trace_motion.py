"""The reduction of a trace."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from geargate.common.wording import measure, number
from geargate.design.trace import Array, Trace
from geargate.facts import log_quality
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.motion import Motion
from geargate.facts.places import Place
from geargate.facts.ramps import Ramp
from geargate.facts.sampled_motion import SampledMotion
from geargate.facts.trace_speeds import TraceSpeeds
from geargate.parsing.units import SUFFIXES

_LEAST_HOLD_S = 0.05  # a shorter rest beside longer ones is taken for a reversal
_FEWEST_FOR_NOISE = 20  # with fewer samples, noise cannot be told from the signal


class TraceMotion(SampledMotion):
    """A cycle that was logged or simulated.

    Args:
        trace: The samples.
        earlier: Another reduced cycle. If it has the very same arrays of times and speeds, all that
            follows from those is taken over.
    """

    _speeds: TraceSpeeds

    def __init__(self, trace: Trace, earlier: Motion | None = None) -> None:
        speeds = earlier._speeds if isinstance(earlier, TraceMotion) else None
        if not (speeds and speeds.time is trace.time_s and speeds.speed is trace.speed_rpm):
            speeds = TraceSpeeds(trace.time_s, trace.speed_rpm)
        super().__init__(speeds, trace.torque_nm)
        self.reverses, self.rest_time = speeds.reverses, speeds.rest_time
        self.longest_run, self.only_holds = speeds.longest_run, log_quality.only_holds(speeds)
        self.own_facts |= log_quality.signs(speeds, trace.torque_nm, self._torque_limits)

    def place(self, index: int, key: str) -> Place:
        time, start = self._speeds.time.item(index), self._speeds.time.item(0)
        field = f"duty_cycle.trace.{key}[{index}]"
        return Place(field, "trace", time_s=time, elapsed_s=time - start)

    def _peak_place(self, samples: Array, index: int, key: str) -> Place:
        place = self.place(index, key)
        if (next_highest := log_quality.next_below_spike(samples, index)) is None:
            return place
        unit = SUFFIXES[key.rpartition("_")[2]].name
        return place._replace(next_highest=measure(number(next_highest), unit))

    def understated_ramp(self, inertia: float) -> tuple[Ramp, Place] | None:
        """The rest of the load is not known, so it is taken to help by as much as the peak."""
        acceleration, at = self._speeds.steepest_ramp
        least = inertia * acceleration - self.peak_torque
        if least <= self.peak_torque:
            return None
        return Ramp(least, self.peak_torque, at), self.place(at, "torque_nm")

    def _accelerations(self) -> Array:
        return self._speeds.accelerations

    def _resting_torque(self) -> float:
        """The ends of a rest are left out, as the torque there still belongs to the ramps."""
        time, (starts, ends) = self._speeds.time, self._speeds.rests
        hold = min(THRESHOLDS.held_time_s, float((ends - starts).max(initial=0.0)))
        long = ends - starts >= hold
        brief = ends - starts >= min(hold, _LEAST_HOLD_S)
        middles = np.interp((starts[brief] + ends[brief]) / 2, time, self.torques)
        firsts = np.searchsorted(time, starts[long] + hold / 2)
        stops = np.searchsorted(time, ends[long] - hold / 2, side="right")
        within = (
            np.abs(self.torques[first:stop]).max(initial=0.0)
            for first, stop in zip(firsts, stops, strict=True)
        )
        return float(max(np.abs(middles).max(initial=0.0), max(within, default=0.0)))

    @cached_property
    def torque_spread(self) -> tuple[float, float]:
        """Noise is left out: unlike the load, it is not alike in neighbouring samples."""
        mean, variance = self._running_moments(lag=int(len(self.torques) >= _FEWEST_FOR_NOISE))
        return mean, math.sqrt(max(variance, 0.0))
