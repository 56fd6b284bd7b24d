"""The positions, speeds and accelerations of all of a robot's joints, from a log of positions."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from geargate.common.wording import number, printable, quoted
from geargate.errors import InputError, Problem
from geargate.files.joint_motion import read_joint_motion
from geargate.files.robot.angle_unit import check_degrees
from geargate.files.robot.derivatives import Derivative, Differentiator
from geargate.files.robot.noise import Array
from geargate.files.robot.quick_ramps import Ramps, quick_ramps
from geargate.files.robot.repeated_rows import distinct_samples
from geargate.files.robot.tree import Tree, names_of
from geargate.files.robot.urdf import Joint
from geargate.files.sources import TrajectoryFile
from geargate.parsing.units import UNITS, units_spelt

MAX_JOINT_SAMPLES = 20_000_000
"""The limit on the number of samples times the number of moving joints."""

# A position is in rad, or in m for a sliding joint.
_STILL = 0.05  # a joint that stays within this range may show nothing but its noise
_JUMP = 0.2  # the most by which one step may differ from the one before
_JUMP_SHARE = 0.25  # and the most as a share of the joint's range
_FEWEST_IN_A_RAMP = 3  # intervals
_SPEED_MISMATCH = 0.35  # of the RMS speed


class Trajectory(NamedTuple):
    """The motion of every moving joint, by name and in SI units."""

    time_s: Array
    positions: dict[str, Array]
    speeds: dict[str, Array]
    accelerations: dict[str, Array]
    notes: tuple[str, ...]
    """What was read from the log."""
    smoothing: str
    """How the speeds and accelerations were found, in sentences for the report."""


def read_trajectory(
    tree: Tree, source: TrajectoryFile, folder: Path, progress: Callable[[int, int], None] | None
) -> Trajectory:
    """Read and differentiate a robot's log. Raises InputError, with paths within `source`.

    Args:
        tree: The robot.
        source: The keys that name the log and its columns.
        folder: What the log's name is relative to.
        progress: Is called with the bytes done and the bytes in all.
    """
    named = source.positions or {}
    joints = [j for j in tree.moving_joints if j.name in named or j.name not in tree.followers]
    sliding = [joint.name for joint in joints if joint.type == "prismatic"]
    logged = read_joint_motion(source, [j.name for j in joints], folder, progress, sliding=sliding)
    if len(logged.time_s) * len(tree.moving_joints) > MAX_JOINT_SAMPLES:
        message = f"has over {MAX_JOINT_SAMPLES:,} samples of all joints together, the limit."
        raise InputError(Problem("file", f"{message} Cut it to one cycle."))
    time, positions, given_speeds, notes = distinct_samples(logged)
    if len(time) < 3:
        message = "has fewer than 3 time stamps, too few for an acceleration. Give the whole cycle."
        raise InputError(Problem("file", message))
    if UNITS["deg"] in units_spelt(source.position_unit or ""):
        turning = {joint: positions[joint.name] for joint in joints if joint.name not in sliding}
        notes += check_degrees(time, turning)
    differentiator, problems = Differentiator(time), list[Problem]()
    speeds, accelerations = dict[str, Derivative](), dict[str, Derivative]()
    for joint in joints:
        name, given = joint.name, given_speeds.get(joint.name)
        ramps = quick_ramps(time, positions[name])
        orders = 2 if given is None else 1
        speeds[name], *second = differentiator.derivatives(positions[name], orders, ramps)
        faults = list(_faults(joint, time, positions[name], speeds[name].values, given))
        problems += faults or _too_quick(joint, time, ramps)
        if given is not None:
            speeds[name] = Derivative(given, 0.0)
            second = differentiator.derivatives(given, 1, ramps)
        accelerations[name] = second[0]
    if problems:
        raise InputError(problems)
    trajectory = Trajectory(
        time,
        positions,
        {name: speed.values for name, speed in speeds.items()},
        {name: acceleration.values for name, acceleration in accelerations.items()},
        notes,
        _smoothing(time, speeds, accelerations, list(given_speeds)),
    )
    for name, (leader, multiplier, offset) in tree.followers.items():
        if name not in positions:
            positions[name] = multiplier * positions[leader] + offset
            trajectory.speeds[name] = multiplier * trajectory.speeds[leader]
            trajectory.accelerations[name] = multiplier * trajectory.accelerations[leader]
    return trajectory


def _faults(
    joint: Joint, time: Array, position: Array, speed: Array, given_speed: Array | None
) -> Iterator[Problem]:
    """Signs that a joint's columns are not what they are taken for, or are too coarse to use."""
    name, sliding = printable(joint.name[:200]), joint.type == "prismatic"
    unit, low, high = "m" if sliding else "rad", position.min(), position.max()
    if joint.limits:
        least, most = joint.limits
        slack = most - least if sliding else 2 * np.pi  # a log may count from another zero
        if low < least - slack or high > most + slack:
            yield Problem(
                f"positions.{name}",
                f"runs from {number(low)} to {number(high)} {unit}, far outside the URDF's limits "
                f"of {number(least)} to {number(most)} {unit}. Check the column and its unit.",
            )
            return
    if high - low < _STILL:
        return
    intervals = np.diff(time)
    jumps = np.abs(np.diff(np.diff(position) / intervals)) * np.minimum(
        intervals[1:], intervals[:-1]
    )
    if jumps.max() > min(_JUMP, _JUMP_SHARE * (high - low)):
        at = time[jumps.argmax() + 1] - time[0]
        yield Problem(
            f"positions.{name}",
            f"jumps by {number(jumps.max(), 3)} {unit} at {number(at)} s from the start, so its "
            "acceleration cannot be found. Check the column and its unit. If the rows are "
            "waypoints, export the motion between them, at 50 samples a second or more.",
        )
    elif given_speed is not None and _rms(given_speed - speed) > _SPEED_MISMATCH * _rms(speed):
        yield Problem(
            f"speeds.{name}",
            f"does not match the positions of {quoted(joint.name)}: its RMS is "
            f"{number(_rms(given_speed), 3)} {unit}/s, and it differs from their rate of change by "
            f"{number(_rms(given_speed - speed), 3)} {unit}/s. Check the column, its sign and its "
            "unit, or give the positions alone.",
        )


def _too_quick(joint: Joint, time: Array, ramps: Ramps) -> list[Problem]:
    """The problem, if some ramp has too few samples to show its acceleration."""
    return [
        Problem(
            f"positions.{printable(joint.name[:200])}",
            f"starts or stops within a few samples at {number(time[first] - time[0])} s from the "
            "start, so its greatest acceleration cannot be found. Export or log the motion at a "
            "higher rate, with five or more samples in every ramp.",
        )
        for first, last in ramps
        if last - first < _FEWEST_IN_A_RAMP
    ][:1]


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))


def _smoothing(
    time: Array,
    speeds: dict[str, Derivative],
    accelerations: dict[str, Derivative],
    logged: list[str],
) -> str:
    if not logged:
        origin = "Speeds and accelerations are differences of the positions."
    elif len(logged) == len(speeds):
        origin = "Speeds are as logged, and accelerations are their differences."
    else:
        origin = "Speeds are as logged where the log has them, and else come from the positions."
    interval = float(np.median(np.diff(time)))
    smoothed = [name for name, acceleration in accelerations.items() if acceleration.window_s]
    windows = [max(d.window_s for d in found.values()) for found in (accelerations, speeds)]
    if not any(windows):
        smoothing = "No smoothing was needed."
    else:
        whose = f"the accelerations of {names_of(smoothed)}" if smoothed else "accelerations"
        parts = zip(
            (whose if len(whose) < 300 else "accelerations", "speeds"), windows, strict=True
        )
        spans = [f"{what} over up to {number(span, 2)} s" for what, span in parts if span]
        smoothing = f"Against noise, moving averages smooth {', and '.join(spans)}."
    return (
        f"{origin} {smoothing} A peak that lasts under {number(max(*windows, 2 * interval), 2)} s "
        "may be understated, so give an emergency stop or a collision as impact."
    )
