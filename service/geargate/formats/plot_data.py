"""What a plot of a duty cycle shows: the curves, and the limits that they are drawn against.

Everything is at the gear's output. The HTML report and the web page both draw from this.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np

from geargate.formats.thinning import Array, Indexes
from geargate.v1.report_pb2 import Report

if TYPE_CHECKING:
    from geargate.design import Design

Stroke = Literal["limit", "average-limit", "other-limit", "own"]
"""What a level is: a limit on the peak, on the average or on something else, or the cycle's own."""


class Cycle(NamedTuple):
    """Samples in time, in s, N·m and r/min. A segment has two: its start and its end."""

    kind: Literal["segments", "trace", "moves"]
    time: Array
    torque: Array
    speed: Array
    step: Indexes | None = None
    """The index of the segment or move that each sample belongs to; None for a trace."""
    angle: Array | None = None
    """For a mechanism: the output's angle in degrees."""
    torque_parts: dict[str, Array] | None = None
    """For a mechanism: the parts that add up to the torque, each under its name for a legend."""


class Level(NamedTuple):
    """A magnitude of torque or speed."""

    name: str
    value: float
    stroke: Stroke


def read_cycle(design: Design) -> Cycle:
    """Turn a valid design's segments, trace or moves into samples."""
    if (trace := design.duty_cycle.trace) is not None:
        return Cycle("trace", trace.time_s, trace.torque_nm, trace.speed_rpm)
    if design.duty_cycle.moves:
        return _read_moves(design)
    rows = np.array([(s.duration_s, s.torque_nm, s.speed_rpm) for s in design.duty_cycle.segments])
    edges = np.append(0.0, rows[:, 0].cumsum()).repeat(2)[1:-1]
    step = np.arange(len(rows)).repeat(2)
    return Cycle("segments", edges, rows[step, 1], rows[step, 2], step)


def _read_moves(design: Design) -> Cycle:
    from geargate.design.move_samples import sample_moves

    moves = sample_moves(design)
    parts = {
        "Inertia": moves.inertia_torque_nm,
        "Gravity": moves.gravity_torque_nm,
        "Friction and process": moves.other_torque_nm,
    }
    motion = moves.time_s, moves.torque_nm, moves.speed_rpm
    return Cycle("moves", *motion, moves.move, moves.angle_deg, parts)


def torque_levels(report: Report) -> dict[str, Level]:
    """The torque ratings that the model has, and the cycle's own average."""
    known = _known(report)
    return _levels(
        ("peak", "Peak rating", known.get("peak_torque_rating_nm"), "limit"),
        ("average", "Average rating", known.get("average_torque_rating_nm"), "average-limit"),
        ("own", "Cycle average", known.get("average_torque_nm"), "own"),
    )


def momentary_level(report: Report) -> dict[str, Level]:
    """The rating for impacts, if the model has one."""
    rating = _known(report).get("momentary_torque_rating_nm")
    return _levels(("momentary", "Momentary rating", rating, "other-limit"))


def speed_levels(report: Report, design: Design, cycle: Cycle) -> dict[str, Level]:
    """The limits on the input's speed, divided by the ratio, and the cycle's own figures."""
    known = _known(report)

    def at_output(speed: float | None) -> float | None:
        ratio = known.get("effective_ratio")
        return speed / ratio if speed and ratio else None

    top = abs(design.duty_cycle.max_speed_rpm or 0)
    stated = top if top > np.abs(cycle.speed).max() else None
    motor = design.motor.max_speed_rpm if design.motor else None
    average = known.get("average_input_speed_rating_rpm")
    return _levels(
        ("peak", "Top speed rating", at_output(known.get("max_input_speed_rating_rpm")), "limit"),
        ("average", "Average rating", at_output(average), "average-limit"),
        ("motor", "Motor's limit", at_output(motor), "other-limit"),
        ("stated", "Stated top speed", stated, "own"),
        ("own", "Cycle average", known.get("average_output_speed_rpm"), "own"),
    )


def _known(report: Report) -> dict[str, float]:
    return {figure.name: figure.value for figure in report.figures} | dict(report.quantities)


def _levels(*rows: tuple[str, str, float | None, Stroke]) -> dict[str, Level]:
    return {key: Level(name, v, stroke) for key, name, v, stroke in rows if v is not None}
