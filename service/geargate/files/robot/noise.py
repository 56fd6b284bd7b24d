"""How noisy a sampled motion is, sample by sample."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_ORDER = 6  # differences of this order hold the noise, and very little of a smooth motion
_STRETCH = 64  # steady noise is judged in stretches of this many samples
_RAMP_ENDS = 2  # samples; a ramp's gentle ends reach this far beyond its steep part
_UPPER_QUARTILE = 1.15  # of the magnitude of normal noise, in standard deviations
_ZIGZAG = 0.2  # a glitch's third differences alternate, the outer ones at least this large
_GLITCH = 2.0  # a glitch is taken to be this many standard deviations of its samples' noise


class NoiseMeter:
    """Measures the noise of any number of signals that share their time stamps.

    Args:
        time: Rising time stamps, in units of about one interval.
    """

    def __init__(self, time: Array) -> None:
        self._enough = len(time) >= 4 * _ORDER  # with fewer, noise cannot be told from motion
        self._spans = [time[order:] - time[:-order] for order in range(1, _ORDER + 1)]
        self._gains = []
        """What each order of divided differences makes of noise with a standard deviation of 1."""
        weights = np.ones((1, len(time)))
        for span in self._spans if self._enough else ():
            wider = np.zeros((len(weights) + 1, len(span)))
            wider[1:] += weights[:, 1:]
            wider[:-1] -= weights[:, :-1]
            weights = wider / span
            self._gains.append(np.linalg.norm(weights, axis=0))

    def deviation(self, samples: Array, ramps: Iterable[Sequence[int]] = ()) -> Array:
        """The standard deviation of the noise in each of a signal's samples.

        Args:
            samples: The signal.
            ramps: The first and last samples of each stretch in which the motion itself is rough.
        """
        if not self._enough:
            return np.zeros(len(samples))
        differences = [samples]
        for span in self._spans:
            differences.append(np.diff(differences[-1]) / span)
        rough = np.abs(differences[_ORDER]) / self._gains[_ORDER - 1]
        for first, last in ramps:
            rough[max(first - _ORDER - _RAMP_ENDS, 0) : last + _RAMP_ENDS + 1] = 0
        steady = _steady_noise(rough, len(samples))
        glitches = _glitches(differences[3] / self._gains[2])
        return np.asarray(np.maximum(np.maximum(steady, glitches), _rounding_noise(samples)))


def _steady_noise(rough: Array, count: int) -> Array:
    """Judge each stretch by a quartile, which passes over real jumps of the acceleration."""
    size = min(_STRETCH, len(rough))
    stretches = np.append(rough[: len(rough) // size * size], rough[-size:]).reshape(-1, size)
    own = np.partition(stretches, size * 3 // 4, axis=1)[:, size * 3 // 4] / _UPPER_QUARTILE
    around = np.pad(own, (1, 2), mode="edge")
    worst = np.maximum(np.maximum(around[:-2], around[1:-1]), around[2:])
    return np.repeat(worst, size)[:count]


def _glitches(third: Array) -> Array:
    """Find single samples that are out of line, such as those with a late time stamp.

    Their third differences go up, down and up again. Those of a real change of acceleration keep
    one sign, and even those of a pulse as short as one sample change it only once.
    """
    middle = third[1:-1]
    least = -_ZIGZAG * middle**2
    zigzag = (third[:-2] * middle < least) & (third[2:] * middle < least)
    sizes = np.where(zigzag, np.abs(middle) / _GLITCH, 0.0)
    spread = np.zeros(len(third) + 3)
    for first in range(1, 5):  # the four samples of the middle difference
        part = spread[first : first + len(sizes)]
        np.maximum(part, sizes, out=part)
    return spread


def _rounding_noise(samples: Array) -> float:
    """The noise of a signal that moves in single steps, as a slow encoder's count does."""
    steps = np.abs(np.diff(samples))
    still = steps == 0
    lone = steps[1:-1][still[:-2] & ~still[1:-1] & still[2:]]
    return float(np.median(lone)) / math.sqrt(12) if len(lone) > 2 else 0.0
