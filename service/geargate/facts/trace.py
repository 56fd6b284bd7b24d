"""The reduction of a sampled cycle, in NumPy. A sample lasts half of each interval beside it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import cast

import numpy as np

from geargate.design.trace import Array, Trace
from geargate.facts.motion import Motion, Place

_FLAT = 1e-6  # torques this close to the peak, relatively, sit at it
_GAP_INTERVALS = 100  # a gap is longer than this many usual intervals
_GAP_SPAN_PARTS = 100  # and than one of this many parts of the span
_BLOCK = 2**15  # samples at a time, so that the temporary arrays stay in the processor's cache


class TraceMotion(Motion):
    """A cycle of samples."""

    def __init__(self, trace: Trace) -> None:
        super().__init__()
        self._time, self._torque, self._speed = trace.time_s, trace.torque_nm, trace.speed_rpm
        self._blocks = [slice(at, at + _BLOCK) for at in range(0, len(self._time), _BLOCK)]
        self.duration = float(self._time[-1] - self._time[0])
        self.peak_torque, self.peak_torque_place = self._extreme(self._torque, "torque_nm")
        self.top_speed, self.top_speed_place = self._extreme(self._speed, "speed_rpm")
        self.reverses = bool(self._speed.min() < 0 < self._speed.max())
        self.least_torque, self.rest_time, flat_intervals = self.peak_torque, 0.0, 0
        long_intervals: list[float] = []
        for block in self._blocks:
            linked = slice(block.start, block.stop + 1)  # with the interval to the next block
            torque = np.abs(self._torque[linked])
            self.least_torque = min(self.least_torque, float(torque.min()))
            flat = torque > self.peak_torque * (1 - _FLAT)
            flat_intervals += int(np.count_nonzero(flat[1:] & flat[:-1]))
            intervals = np.diff(self._time[linked])
            long_intervals += intervals[intervals > self.duration / _GAP_SPAN_PARTS].tolist()
            # One sample at zero is a reversal or a glitch. A rest takes two in a row.
            still = self._speed[linked] == 0
            if still.any():
                self.rest_time += float(intervals[still[1:] & still[:-1]].sum())
        self.flat_peak_share = flat_intervals / (len(self._time) - 1)
        self.gap_share = self._time_in_gaps(long_intervals) / self.duration
        self._total_weight = sum(float(self._doubled_weights(b).sum()) for b in self._blocks)
        self.average_speed = self._total_weight / 2 / self.duration

    def _time_in_gaps(self, long_intervals: Sequence[float]) -> float:
        if not long_intervals:  # as in nearly every long log, which is spared a second pass
            return 0.0
        least = _GAP_INTERVALS * self._usual_interval()
        return sum(interval for interval in long_intervals if interval > least)

    def _usual_interval(self) -> float:
        """One that nine in ten do not exceed, judged by some thousands of them."""
        steps = (np.diff(self._time[block.start : block.stop + 1]) for block in self._blocks)
        picked = [step[:: len(step) // 1_000 | 1].copy() for step in (s[s > 0] for s in steps)]
        intervals = np.sort(np.concatenate(picked))
        return float(intervals[(len(intervals) - 1) * 9 // 10])

    def _doubled_weights(self, block: slice) -> Array:
        around = self._time[max(block.start - 1, 0) : block.stop + 1]
        if block.start == 0:
            around = np.concatenate((around[:1], around))
        if block.stop >= len(self._time):
            around = np.concatenate((around, around[-1:]))
        weights = around[2:] - around[:-2]
        weights *= self._speed[block]
        return np.abs(weights, out=weights)

    def _extreme(self, samples: Array, key: str) -> tuple[float, Place]:
        ends = sorted((int(samples.argmax()), int(samples.argmin())))
        index = max(ends, key=lambda at: abs(samples[at]))
        return abs(float(samples[index])), self._place(index, key)

    def _place(self, index: int, key: str) -> Place:
        time = float(self._time[index])
        return Place(f"duty_cycle.trace.{key}[{index}]", None, time, time - float(self._time[0]))

    @cached_property
    def sorted_speeds(self) -> Sequence[float]:
        speeds = np.abs(self._speed)
        speeds.sort()
        return cast("Sequence[float]", speeds)

    def place_of_speed(self, speed: float) -> Place:
        return self._place(int((np.abs(self._speed) == speed).argmax()), "speed_rpm")

    def _power_mean(self, exponent: float) -> float:
        scale, total = self.peak_torque or 1.0, 0.0
        with np.errstate(under="ignore"):
            for block in self._blocks:
                terms = np.abs(self._torque[block])
                terms /= scale
                np.power(terms, exponent, out=terms)
                terms *= self._doubled_weights(block)
                total += float(terms.sum())
        return scale * float((total / self._total_weight) ** (1 / exponent))
