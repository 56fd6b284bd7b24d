"""Speeds and accelerations from samples that may be noisy and unevenly stamped.

The samples are averaged in blocks, and differences are taken between blocks that do not overlap.
Each result is then a weighted average of the true derivative in which no weight is negative, so
the smoothing cannot overshoot, as a polynomial or Butterworth filter does at the end of a ramp. The
differences are exact for a parabola, however uneven the time stamps are.

The blocks start as single samples, which is no smoothing at all. At each instant they grow only
until the noise that is left there is small against the peak, and never so far that the peak falls
by more than the noise can explain.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from geargate.files.robot.noise import Array, NoiseMeter

_SPREAD = 3.0  # noise is taken to reach this many standard deviations
_SURE = 2.0  # and never to reach this many times as far
_TOLERANCES = {1: 0.02, 2: 0.05}  # by order: the share of the peak that may be noise, or be lost
_SHORT_RAMP_S = 0.12  # beyond this window, more noise is left rather than flatten a ramp
_LONGEST_WINDOW_S = 0.5


class Derivative(NamedTuple):
    """A derivative at each time stamp, and how it was smoothed."""

    values: Array
    window_s: float
    """The longest time that a value is averaged over; 0 where nothing was smoothed."""


class _Blocks(NamedTuple):
    """Every run of `size` samples in a row."""

    size: int
    time: Array
    """The mean of each block's times."""
    time_variance: Array
    mean: Array
    """The mean of each block's samples."""
    noise_variance: Array
    """The variance of the noise in that mean."""

    def doubled(self) -> _Blocks:
        """Join each block with the one that follows it."""
        early, late = slice(None, -self.size), slice(self.size, None)
        time, time_variance, mean, noise = ((a[early] + a[late]) / 2 for a in self[1:])
        time_variance += (time - self.time[early]) ** 2
        return _Blocks(2 * self.size, time, time_variance, mean, noise / 2)

    def differences(self, stride: int, order: int) -> tuple[Array, Array, Array]:
        """The times at which the derivative is found, its values, and their noise's variance."""
        _, time, variance, mean, noise = self
        early, late = slice(None, -stride), slice(stride, None)
        rate = 1 / (time[late] - time[early])
        slope = (mean[late] - mean[early]) * rate
        # A parabola has exactly this slope at this time.
        at = (time[late] + time[early] + (variance[late] - variance[early]) * rate) / 2
        if order == 1:
            return at, slope, (noise[early] + noise[late]) * rate**2
        span = at[late] - at[early]
        noise = (
            noise[early][early] * rate[early] ** 2
            + noise[early][late] * (rate[early] + rate[late]) ** 2
            + noise[late][late] * rate[late] ** 2
        )
        return (at[late] + at[early]) / 2, (slope[late] - slope[early]) / span, noise / span**2


class Differentiator:
    """Differentiates any number of signals that share their time stamps.

    Args:
        time_s: At least 3 time stamps, each later than the one before.

    >>> time = np.array([0.0, 0.1, 0.3, 0.35, 0.6])
    >>> Differentiator(time).derivatives(3 * time**2, 2)[1].values.round(9).tolist()
    [6.0, 6.0, 6.0, 6.0, 6.0]
    """

    def __init__(self, time_s: Array) -> None:
        self._time = time_s - time_s[0]
        self._interval = float(np.median(np.diff(self._time)))
        self._noise = NoiseMeter(self._time / self._interval)

    def derivatives(
        self, samples: Array, highest: int, ramps: Iterable[Sequence[int]] = ()
    ) -> list[Derivative]:
        """A signal's first derivative, and its second too if `highest` is 2.

        Args:
            samples: The signal.
            highest: 1 or 2.
            ramps: The first and last samples of each stretch in which the motion itself is rough.
        """
        noise = self._noise.deviation(samples, ramps)
        single = _Blocks(1, self._time, np.zeros(len(samples)), samples, noise**2)
        return [self._derivative(single, order) for order in range(1, highest + 1)]

    def _derivative(self, single: _Blocks, order: int) -> Derivative:
        values = certain = np.zeros(len(self._time))
        noisy = np.ones(len(self._time), bool)
        tolerance, widest = _TOLERANCES[order], 0.0
        blocks, stencils = single, self._stencils(order)
        for size, stride, window in stencils:
            blocks = blocks if blocks.size == size else blocks.doubled()
            at, found, variance = blocks.differences(stride, order)
            only_noise = not certain.any() and (found**2 < (_SURE * _SPREAD) ** 2 * variance).all()
            if only_noise and window < stencils[-1][2]:
                continue
            found = np.interp(self._time, at, found)
            doubt = _SPREAD * np.sqrt(np.interp(self._time, at, variance))
            # A value that is surely above the new peak would be hidden, so it stays.
            peak = np.abs(np.where(noisy, found, values)).max()
            noisy &= certain * (1 - tolerance) <= peak
            values, widest = np.where(noisy, found, values), window
            certain = np.maximum(certain, np.abs(found) - _SURE * doubt)
            noisy &= doubt > certain.max() * tolerance * (1 + (window / _SHORT_RAMP_S) ** 2)
            if not noisy.any():
                break
        return Derivative(values, widest)

    def _stencils(self, order: int) -> list[tuple[int, int, float]]:
        """Ever wider choices of the blocks' size and their stride, with the time that they span."""
        stencils, size = [(1, 1, 0.0)], 1
        while True:
            size *= 2
            for stride in (size, size * 3 // 2):
                spanned = order * stride + size - 1
                if spanned > len(self._time) / 4 or spanned * self._interval > _LONGEST_WINDOW_S:
                    return stencils
                stencils.append((size, stride, spanned * self._interval))
