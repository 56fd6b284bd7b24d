"""What follows from a trace's times and speeds. A sample lasts half of each interval beside it."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from geargate.design.trace import Array
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.runs import longest_run
from geargate.facts.sampled_speeds import Mask, SampledSpeeds, extremes, stretches

_RAD_PER_S = math.pi / 30  # in one r/min
_RAMP_ENDS = 0.25, 0.75  # a ramp is timed between these shares of the top speed
_FEWEST_IN_A_RAMP = 5  # intervals; a quicker change may be a glitch, or a step of a coarse log


class TraceSpeeds(SampledSpeeds):
    """The speeds of a log, with its rests and accelerations.

    Args:
        time: The time stamps in s.
        speed: The signed speeds in r/min.
    """

    def __init__(self, time: Array, speed: Array) -> None:
        weights = np.empty_like(time)
        np.subtract(time[2:], time[:-2], out=weights[1:-1])
        weights[0], weights[-1] = time[1] - time[0], time[-1] - time[-2]
        weights *= 0.5
        limits = extremes(speed)
        noise = limits.greatest * THRESHOLDS.rest_speed_pct / 100
        directions = (speed > noise).view(np.int8) - (speed < -noise).view(np.int8)
        super().__init__(time, weights, speed, limits, directions)
        self.reverses = limits.lowest < -noise and limits.highest > noise
        self.takes_time: Mask = time[1:] > time[:-1]
        """False for each interval that is only a repeated time stamp."""

        # One sample at zero is a reversal or a glitch. A rest takes two in a row.
        first, last = stretches(self.still)
        self.rests = starts, ends = time[first[first < last]], time[last[first < last]]
        """The times at which the rests start, and those at which they end."""
        runs = np.append(starts, time[-1]) - np.append(time[0], ends)
        rests = np.append(ends - starts, 0.0)
        self.rest_time = float(rests.sum())
        self.longest_run = longest_run(list(zip(runs.tolist(), rests.tolist(), strict=True)))

    @cached_property
    def greatest_step(self) -> float:
        """The greatest change of the speed from one sample to the next, in r/min."""
        earlier, later = self.speed[:-1], self.speed[1:]
        steps = (later[block] - earlier[block] for block in self.blocks)
        return max(extremes(step).greatest for step in steps if len(step))

    @cached_property
    def steepest_ramp(self) -> tuple[float, int]:
        """The greatest mean acceleration of a whole ramp in rad/s², and the sample where it starts.

        Unlike the acceleration at one sample, this is hardly changed by noise.
        """
        low, high = (share * self.limits.greatest for share in _RAMP_ENDS)
        speed, time = self.speed, self.time
        is_fast = (speed >= high) | (speed <= -high)
        first, last = stretches(~is_fast & ((speed > low) | (speed < -low)))
        within = (first > 0) & (last < len(speed) - 1) & (last - first + 2 >= _FEWEST_IN_A_RAMP)
        before, after = first[within] - 1, last[within] + 1
        durations = np.maximum(time[after] - time[before], THRESHOLDS.acceleration_window_s)
        is_ramp = is_fast[before] != is_fast[after]
        rates = is_ramp * np.abs(np.abs(speed[after]) - np.abs(speed[before])) / durations
        if not len(rates):
            return 0.0, 0
        return float(rates.max()) * _RAD_PER_S, int(before[rates.argmax()])

    @cached_property
    def accelerations(self) -> Array:
        """The output's acceleration at each sample, in rad/s².

        At a repeated time stamp the speed steps, and the log does not show how quickly. Such a step
        is spread over the intervals beside it.
        """
        if self.takes_time.all():
            return self._slopes()
        firsts = np.flatnonzero(np.append(True, self.takes_time))
        counts = np.diff(firsts, append=len(self.time))
        merged = TraceSpeeds(self.time[firsts], np.add.reduceat(self.speed, firsts) / counts)
        return np.repeat(merged.accelerations, counts)

    def _slopes(self) -> Array:
        """The window is one of time and not of samples, as their spacing may vary."""
        time, speed, window = self.time, self.speed, THRESHOLDS.acceleration_window_s
        start, end, slopes = time.item(0), time.item(-1), np.empty_like(time)
        for block in self.blocks:
            before, after = time[block] - window / 2, time[block] + window / 2
            change = np.interp(after, time, speed)
            change -= np.interp(before, time, speed)
            if before[0] < start or after[-1] > end:  # the window reaches beyond the log
                before, after = np.maximum(before, start), np.minimum(after, end)
            after -= before
            change /= np.maximum(after, window / 2, out=after)
            np.multiply(change, _RAD_PER_S, out=slopes[block])
        # A ramp that is given by its corners alone has its whole slope at both of them.
        long = self.intervals_of_at_least(window)
        ramps = (speed[long + 1] - speed[long]) / (time[long + 1] - time[long]) * _RAD_PER_S
        for at in (long, long + 1):
            slopes[at] = np.where(np.abs(ramps) > np.abs(slopes[at]), ramps, slopes[at])
        return slopes
