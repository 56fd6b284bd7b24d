"""Notices a robot's positions that are in radians, although the design says degrees.

Read as degrees, every move is 57 times too small and too slow, and any gear would pass.
"""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from geargate.errors import InputError, Problem
from geargate.files.robot.noise import Array
from geargate.files.robot.urdf import Joint

_ONE_TURN = 6.3  # in radians, rounded up
_FEW_TURNS = 4 * _ONE_TURN
_NEARLY_ZERO = 0.1  # a joint that stays so near to zero says nothing of the unit
_FASTEST_RAD_S = 20  # for a joint whose URDF gives no lower speed
_OVERSPEED = 1.5  # a real joint may be this much faster than its URDF says
_LIMIT_SLACK = 0.01  # rad
_SLOPES = 200  # the speed is taken over this many parts of the log, which averages out noise


def check_degrees(time_s: Array, angles: Mapping[Joint, Array]) -> tuple[str, ...]:
    """Raise InputError if the numbers are radians. Return a note if they only could be.

    Args:
        time_s: Rising time stamps.
        angles: The turning joints' positions, which were read as degrees and converted to radians.
    """
    written = {joint: np.degrees(angle) for joint, angle in angles.items()}
    sizes = [float(np.abs(numbers).max()) for numbers in written.values()]
    if not any(sizes):
        return ()
    if max(sizes) <= _ONE_TURN:
        raise _refusal("every joint stays within ±6.3")
    if not all(_could_be_radians(joint, time_s, numbers) for joint, numbers in written.items()):
        return ()
    fitting = [joint for joint, numbers in written.items() if _is_within_limits(joint, numbers)]
    if any(not _is_within_limits(joint, angles[joint]) for joint in fitting):
        raise _refusal("a joint keeps to the URDF's limits only in that unit")
    small = sum(_NEARLY_ZERO < size <= _ONE_TURN for size in sizes)
    large = sum(size > _ONE_TURN for size in sizes)
    if small > large or (max(sizes) <= _FEW_TURNS and (small or fitting)):
        raise _refusal("the numbers are small, and suit the URDF's limits and speeds")
    return (
        "The positions were read as degrees. The URDF's limits would also allow radians, in which "
        "every move is 57 times as large and as fast.",
    )


def _refusal(evidence: str) -> InputError:
    message = (
        f"is degrees, but the positions seem to be radians: {evidence}. Correct the unit. If they "
        "are degrees, say so in the log's header, and leave this key out."
    )
    return InputError(Problem("position_unit", message))


def _is_within_limits(joint: Joint, radians: Array) -> bool:
    """False for a joint that has no limits."""
    low, high = joint.limits or (math.inf, -math.inf)
    return bool(low - _LIMIT_SLACK <= radians.min() and radians.max() <= high + _LIMIT_SLACK)


def _could_be_radians(joint: Joint, time_s: Array, numbers: Array) -> bool:
    low, high = joint.limits or (-math.inf, math.inf)
    if numbers.min() < low - _ONE_TURN or numbers.max() > high + _ONE_TURN:
        return False  # even if the log counts from another zero
    every = slice(None, None, max(len(time_s) // _SLOPES, 1))
    speed = np.abs(np.diff(numbers[every]) / np.diff(time_s[every])).max()
    return bool(speed <= min(_OVERSPEED * (joint.top_speed or math.inf), _FASTEST_RAD_S))
