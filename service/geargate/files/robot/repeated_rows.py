"""Rows of a log that repeat a time stamp or a position, which would upset its differences."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from geargate.files.joint_motion import JointMotion
from geargate.files.robot.noise import Array
from geargate.files.stale_positions import fresh_rows

_SAME_TIME_S = 1e-9


def distinct_samples(logged: JointMotion) -> JointMotion:
    """Drop the rows that only repeat the one before, and give each other row a time of its own."""
    same = np.diff(logged.time_s) <= _SAME_TIME_S
    for samples in (*logged.positions.values(), *logged.speeds.values()):
        same &= samples[1:] == samples[:-1]
    rows = np.flatnonzero(np.append(True, ~same))
    time = _spread(logged.time_s[rows])
    distinct = np.append(True, np.diff(time) > _SAME_TIME_S)
    motion = _only(logged, rows[distinct], time[distinct])
    if updates := fresh_rows(motion.time_s, list(motion.positions.values())):
        motion = _only(motion, updates.rows, updates.time_s)
        return motion._replace(notes=(*motion.notes, updates.note))
    return motion


def _only(motion: JointMotion, rows: NDArray[np.intp], time_s: Array) -> JointMotion:
    positions, speeds = (
        {name: samples[rows] for name, samples in by_joint.items()}
        for by_joint in (motion.positions, motion.speeds)
    )
    return JointMotion(time_s, positions, speeds, motion.notes)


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
