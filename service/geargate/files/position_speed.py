"""The speed of a log that has only positions.

The slope between two samples is the exact mean speed over that interval. Encoder steps and noise
make it jump about, so it may be taken over a longer window, but never over one that hides a peak
that the positions prove.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.common.wording import number
from geargate.files.stale_positions import fresh_rows
from geargate.parsing.logs import Array

_TURN_DEG = 360.0
_ACCURACY = 0.01  # of the top speed; the window grows until noise adds no more than this
_FEWEST_NOISY = 30  # fewer jumps than this are the motion itself
_LARGEST_NOISE = 0.1  # of the whole travel
_COUNTER_BITS = range(8, 33)


class Speed(NamedTuple):
    """A speed that was worked out from positions."""

    time_s: Array
    """Where the speed changes in steps, each inner stamp is repeated."""
    speed_rpm: Array
    note: str


def unwrapped(angle_deg: Array, step_deg: float = 0.0) -> tuple[Array, int]:
    """An angle without the jumps where it wraps round, and how many there were.

    Raises ValueError with the cure where a jump could as well be a real move.

    Args:
        angle_deg: The angles.
        step_deg: What 1 stood for in the log, since a counter wraps at a power of two.

    >>> unwrapped(np.array([300.0, 330, 0, 30]))
    (array([300., 330., 360., 390.]), 1)
    """
    moves, span = np.diff(angle_deg), float(np.ptp(angle_deg))
    turns = max(math.ceil(span / _TURN_DEG - 0.01), 1) if math.isfinite(span) else 1
    counters = [abs(step_deg) * 2**bits for bits in _COUNTER_BITS]
    best: tuple[float, Array] | None = None
    for period in (turns * _TURN_DEG, *[each for each in counters if each > span][:1]):
        wraps = np.round(moves / period) * period
        jumps, rest = wraps != 0, abs(moves - wraps)
        if not jumps.any() or 2 * jumps.sum() > len(moves):
            continue
        like_the_others = rest[jumps].max() <= 2 * rest[~jumps].max() and rest.max() <= period / 8
        fits = rest.max() <= period / 4 if period == _TURN_DEG else like_the_others
        if fits and (best is None or rest.max() < best[0]):
            best = float(rest.max()), wraps
    if best:
        return angle_deg - np.cumsum(np.append(0, best[1])), int(np.count_nonzero(best[1]))
    if turns == 1 and abs(moves).max() > _TURN_DEG / 2:
        raise ValueError(
            "moves by over half a turn between two samples, so it is not clear whether the angle "
            "wraps round. Log it more often, or log the speed."
        )
    return angle_deg, 0


def speed_from_position(time_s: Array, angle_deg: Array, step_deg: float = 0.0) -> Speed:
    """The slope of an angle. Raises ValueError with the cure.

    Args:
        time_s: The time stamps. Of several equal ones, the last counts.
        angle_deg: The angles, which may wrap round.
        step_deg: What 1 stood for in the log.

    >>> speed_from_position(np.array([0.0, 1, 2]), np.array([0.0, 60, 240]))[:2]
    (array([0., 1., 1., 2.]), array([10., 10., 30., 30.]))
    """
    angle, wraps = unwrapped(angle_deg, step_deg)
    last = np.append(np.diff(time_s) > 0, True)
    time, angle = time_s[last], angle[last] / 6  # so that slopes are in r/min
    if len(time) < 2:
        raise ValueError("has time stamps that never advance, so it has no slope.")
    note = "The speed is the slope of the position"
    note += f", which wraps round {wraps:,} time{'s' * (wraps > 1)}." if wraps else "."
    if updates := fresh_rows(time, [angle]):
        time, angle, note = updates.time_s, angle[updates.rows], f"{note} {updates.note}"
    width = _window(time, angle)
    if width == 1 and 2 * len(time_s) <= MAX_TRACE_SAMPLES:
        return Speed(np.repeat(time, 2)[1:-1], np.repeat(_slopes(time, angle, 1), 2), note)
    if width > 1:
        seconds = number(width * (time[-1] - time[0]) / (len(time) - 1), 3)
        note += f" Against steps and noise, it is taken over {width:,} samples ({seconds} s)."
    speed = np.pad(_slopes(time, angle, width), (width // 2, width - width // 2), "edge")
    return Speed(time, speed, note)


def _slopes(time: Array, angle: Array, width: int) -> Array:
    return (angle[width:] - angle[:-width]) / (time[width:] - time[:-width])


def _noise(time: Array, angle: Array) -> float:
    """How far apart noise can put two readings of the same angle; 0 if there is no sign of any."""
    changes = np.diff(_slopes(time, angle, 1))
    jerks = abs(np.diff(changes)) * np.median(np.diff(time))
    jerks = jerks[jerks > 1e-9 * np.ptp(angle)]
    # Noise makes the slope go up and down by turns, which a real acceleration does not.
    if len(jerks) < _FEWEST_NOISY or changes[1:] @ changes[:-1] > -0.2 * (changes @ changes):
        return 0.0
    noise = 2 * float(np.median(jerks))
    return noise if noise <= _LARGEST_NOISE * np.ptp(angle) else 0.0


def _window(time: Array, angle: Array) -> int:
    """Over how many intervals to take the slope."""
    noise, chosen, width, proved = _noise(time, angle), 1, 1, 0.0
    while noise and width <= len(time) // 8:
        speeds, doubts = abs(_slopes(time, angle, width)), noise / (time[width:] - time[:-width])
        proved = max(proved, float((speeds - doubts).max()))
        if (top := speeds.max()) < proved:
            break
        chosen = width
        if doubts[speeds.argmax()] <= 2 * _ACCURACY * top:
            break
        width = max(width + 1, round(1.4 * width))
    return chosen
