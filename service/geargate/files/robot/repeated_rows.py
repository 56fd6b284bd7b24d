"""Rows of a log that repeat a time stamp or a position, which would upset its differences."""

from __future__ import annotations

import numpy as np

from geargate.files.joint_motion import JointMotion
from geargate.files.robot.noise import Array

_LONGEST_HOLD = 10  # rows in a row; more are a real rest
_HELD_SHARE = 0.2  # where a greater share of the positions is held briefly, the logger does it
_SAME_TIME_S = 1e-9


def distinct_samples(logged: JointMotion) -> tuple[Array, dict[str, Array], dict[str, Array]]:
    """Drop the rows that only repeat the one before, and give each other row a time of its own.

    Returns:
        The time stamps, the positions and the speeds.
    """
    time = logged.time_s
    same = np.ones(len(time) - 1, bool)
    for samples in (*logged.positions.values(), *logged.speeds.values()):
        same &= samples[1:] == samples[:-1]
    repeats = same & (np.diff(time) <= _SAME_TIME_S)
    # A logger that runs faster than the robot reports writes each position a few times over.
    firsts = np.flatnonzero(np.append(True, ~same))
    lengths = np.diff(firsts, append=len(time))
    held = (lengths > 1) & (lengths <= _LONGEST_HOLD)
    held[-1] = False
    if held.sum() > max(_HELD_SHARE * len(lengths), _LONGEST_HOLD):
        repeats |= same & np.repeat(held, lengths)[1:]
    kept = np.append(True, ~repeats)
    time = time[kept]
    time = _spread(time)
    kept[kept] = distinct = np.append(True, np.diff(time) > _SAME_TIME_S)
    return (
        time[distinct],
        {name: samples[kept] for name, samples in logged.positions.items()},
        {name: samples[kept] for name, samples in logged.speeds.items()},
    )


def _spread(time: Array) -> Array:
    """Spread the rows to which a coarse clock gave one stamp evenly up to the next stamp."""
    firsts = np.flatnonzero(np.append(True, np.diff(time) > _SAME_TIME_S))
    if len(firsts) in (1, 2, len(time)):
        return time
    # The log may begin and end part of the way through a tick of that clock.
    steps = np.diff(time[firsts]) / np.diff(firsts)
    start = time[0] if firsts[1] == 1 else max(time[0], time[firsts[1]] - steps[1] * firsts[1])
    end = time[-1] + steps[-1] * (len(time) - firsts[-1])
    stamps = start, *time[firsts[1:]], end
    return np.asarray(np.interp(np.arange(len(time)), np.append(firsts, len(time)), stamps))
