"""A duty cycle as arrays, and the levels that it is drawn against. All are at the output."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np

from geargate.formats.thinning import Array
from geargate.v1.report_pb2 import Report

if TYPE_CHECKING:
    from geargate.design import Design

Stroke = Literal["limit", "average-limit", "other-limit", "own"]
"""What a level is: a limit on the peak, on the average or on something else, or the cycle's own."""


class Cycle(NamedTuple):
    """Samples in time. A segment is two: its start and its end."""

    time: Array
    torque: Array
    speed: Array
    is_trace: bool


class Level(NamedTuple):
    """A magnitude of torque or speed."""

    name: str
    value: float
    stroke: Stroke


def read_cycle(design: Design) -> Cycle:
    """Lay out the motion."""
    if (trace := design.duty_cycle.trace) is not None:
        return Cycle(trace.time_s, trace.torque_nm, trace.speed_rpm, True)
    rows = np.array([(s.duration_s, s.torque_nm, s.speed_rpm) for s in design.duty_cycle.segments])
    edges = np.append(0.0, rows[:, 0].cumsum()).repeat(2)[1:-1]
    return Cycle(edges, rows[:, 1].repeat(2), rows[:, 2].repeat(2), False)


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
