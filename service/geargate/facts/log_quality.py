"""Signs that a log does not show the real motion: clipping, gaps, coarse samples and spikes."""

from __future__ import annotations

from typing import Any

import numpy as np

from geargate.design.trace import Array
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.sampled_speeds import Extremes, Mask, stretches
from geargate.facts.trace_speeds import TraceSpeeds

_BLOCK = 2**15  # samples at a time, so that the temporary arrays stay in the processor's cache
_EXACT = 1e-6  # values this close, relatively, are equal
_GAP_INTERVALS = 100  # a gap is longer than this many usual intervals
_GAP_SPAN_PARTS = 100  # and than one of this many parts of the span
_LEAST_PLATEAU = 0.01  # a smaller share of flat samples is not looked into
_MOST_ZIGZAG = 0.05  # a signal without noise turns round at no more than this share of its samples
_LEAST_STRAIGHT = 0.9  # a planned torque runs in straight lines for this share of the time
_STUCK = 4  # a saturated value repeats this many times as often as others do
_LEAST_END = 0.3  # an end of the range under this share of the peak is not looked at
_FEWEST_FOR_NOISE = 50  # values; fewer may be the corner points of a planned profile
_FEWEST_JUMPS = 10  # each way; with fewer, a speed is not taken for jitter
_FEWEST_FOR_SPIKE = 10  # samples; a shorter trace is a list of corner points
_SPIKE_NEIGHBOURS = 2 / 3  # a spike's neighbours are under this share of it
_SPIKE_OTHERS = 0.9  # and all other samples under this share


def signs(speeds: TraceSpeeds, torque: Array, limits: Extremes) -> dict[str, Any]:
    """The facts that the rules on logs test.

    Args:
        speeds: The log's times and speeds.
        torque: Its torques.
        limits: The range of those torques.
    """
    time, still, takes_time = speeds.time, speeds.still, speeds.takes_time
    if not takes_time.all():  # where only the speed steps, the torque's sample is there twice
        is_new = np.append(True, takes_time | (torque[1:] != torque[:-1]))
        time, still, torque = time[is_new], still[is_new], torque[is_new]
        takes_time = time[1:] > time[:-1]
    near_peak, top_speed = limits.greatest * (1 - _EXACT), speeds.limits.greatest
    at_peak = (torque > near_peak) | (torque < -near_peak)
    plateau = at_peak[1:] & at_peak[:-1]
    flat_share = int(np.count_nonzero(plateau & takes_time)) / int(np.count_nonzero(takes_time))
    return {
        "flat_peak_pct": 100 * flat_share,
        "plateau_is_planned": flat_share > _LEAST_PLATEAU
        and not _zigzags(speeds.speed, len(speeds.speed))
        and _is_planned(time, torque, plateau, still),
        "is_saturated": _is_saturated(torque, limits, still),
        "gap_pct": 100 * _time_in_gaps(speeds) / speeds.duration,
        # Rounded, so that a step of just half does not become more through a log's last digit.
        "speed_step_pct": round(100 * speeds.greatest_step / top_speed, 2) if top_speed else 0.0,
    }


def only_holds(speeds: TraceSpeeds) -> bool:
    """Whether a tiny speed jumps to and fro and gets nowhere, as that of a servo at standstill."""
    top_speed = speeds.limits.greatest
    return (
        0 < top_speed <= THRESHOLDS.jitter_speed_rpm
        and speeds.greatest_step > top_speed / 2
        and all(len(stretches(speeds.directions == way)[0]) >= _FEWEST_JUMPS for way in (1, -1))
        and speeds.swept_angle <= THRESHOLDS.jitter_angle_deg
    )


def _time_in_gaps(speeds: TraceSpeeds) -> float:
    time, part = speeds.time, speeds.duration / _GAP_SPAN_PARTS
    if not len(long := speeds.intervals_of_at_least(part)):
        return 0.0
    # The usual interval is one that nine in ten do not exceed, judged by some thousands of them.
    steps = (np.diff(time[at : at + _BLOCK + 1]) for at in range(0, len(time), _BLOCK))
    picked = [step[:: len(step) // 1_000 | 1].copy() for step in (s[s > 0] for s in steps)]
    intervals = np.sort(np.concatenate(picked))
    least = _GAP_INTERVALS * float(intervals[(len(intervals) - 1) * 9 // 10])
    lengths = time[long + 1] - time[long]
    return float(lengths[lengths > max(least, part)].sum())


def _is_planned(time: Array, torque: Array, plateau: Mask, still: Mask) -> bool:
    """Whether a flat peak belongs to a calculated profile, and not to a saturated sensor.

    The torque must have no noise. As a smooth curve can be clipped too, the rest of it must also
    run in straight lines, unless the plateau is a rest.
    """
    if _zigzags(torque, int((~plateau).sum())):
        return False
    if (still[1:] | still[:-1])[plateau].all():
        return True
    intervals, rises = np.diff(time), np.diff(torque)
    slopes = np.divide(rises, intervals, out=np.zeros_like(rises), where=intervals > 1e-12)
    same = np.abs(np.diff(slopes)) <= _EXACT * np.abs(slopes[1:])
    straight = (rises == 0) | np.append(same, False) | np.append(False, same)
    straight[1:-1] |= straight[:-2] & straight[2:]  # a step or a corner between two lines
    others = intervals[~plateau]
    return bool(others[straight[~plateau]].sum() >= _LEAST_STRAIGHT * others.sum())


def _is_saturated(torque: Array, limits: Extremes, still: Mask) -> bool:
    """Whether a noisy torque sticks at one end of its range while the output turns, even briefly.

    A logger may repeat each value, and a coarse sensor has few levels. So the end must be repeated
    much more often than a value usually is, and be hit much more often than the level next to it.
    """
    for end in (limits.highest, limits.lowest):
        at_end = torque == end
        hits = int(np.count_nonzero(at_end))
        if hits <= _STUCK or abs(end) < _LEAST_END * limits.greatest or hits == len(torque):
            continue
        repeats = int(np.count_nonzero(at_end[1:] & at_end[:-1] & ~still[1:]))
        usual_run = len(torque) / (np.count_nonzero(np.diff(torque)) + hits)
        distances = np.abs(torque[~at_end] - end)
        next_hits = int(np.count_nonzero(distances == distances.min()))
        changes = torque[np.append(True, torque[1:] != torque[:-1])]
        if repeats >= _STUCK * max(usual_run, next_hits) and _zigzags(changes, len(changes)):
            return len(changes) >= _FEWEST_FOR_NOISE
    return False


def _zigzags(samples: Array, among: int) -> bool:
    steps = np.diff(samples)
    signs = np.sign(steps) * (np.abs(steps) > _EXACT**2 * np.abs(samples).max())
    return int(np.count_nonzero(signs[1:] * signs[:-1] < 0)) > _MOST_ZIGZAG * among


def next_below_spike(samples: Array, index: int) -> float | None:
    """The next highest magnitude, if the extreme at this index is one sample that stands alone."""
    peak = abs(float(samples[index]))
    beside = (abs(samples[at]) for at in (index - 1, index + 1) if 0 <= at < len(samples))
    if len(samples) < _FEWEST_FOR_SPIKE or max(beside) >= _SPIKE_NEIGHBOURS * peak:
        return None
    others = max(np.abs(part).max(initial=0.0) for part in (samples[:index], samples[index + 1 :]))
    return float(others) if others < _SPIKE_OTHERS * peak else None
