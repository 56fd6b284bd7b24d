"""The operating points, as magnitudes, within the model's ratings for torque and speed."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from geargate.common.wording import number
from geargate.formats.html import drawing
from geargate.formats.html.drawing import LEFT, TOP, Label, Line, Plot, PlotAxis, PlotPoint, Shape
from geargate.formats.plot_data import Cycle, Level, momentary_level
from geargate.formats.thinning import Array, thin_cloud
from geargate.v1.report_pb2 import Report

if TYPE_CHECKING:
    from geargate.design import Design

_RIGHT, _BOTTOM = 490, 240
_MOST_NUMBERED = 20
_AT_THE_LIMIT = 1 + 1e-9
_POINTS = {"segments": "Segment", "trace": "Sample", "moves": "Instant of a move"}
_CAPTION = (
    "Every point must lie within the solid line. The dashed line bounds only the cycle's average."
)


def envelope(
    report: Report,
    design: Design,
    cycle: Cycle,
    torques: dict[str, Level],
    speeds: dict[str, Level],
) -> Plot:
    """Draw the envelope. Both sets of levels must have their "peak"."""
    step = 2 if cycle.kind == "segments" else 1
    speed, torque = np.abs(cycle.speed[::step]), np.abs(cycle.torque[::step])
    torques = torques | momentary_level(report)
    impact = design.impact
    hit = (abs(impact.speed_rpm or 0), abs(impact.torque_nm)) if impact else (0, 0)
    # A motor that is faster than the gear sets no limit here.
    top = speeds["peak"].value
    speeds = {key: level for key, level in speeds.items() if key != "motor" or level.value < top}
    across = drawing.span([float(speed.max()), hit[0], *(level.value for level in speeds.values())])
    up = drawing.span([float(torque.max()), hit[1], *(level.value for level in torques.values())])
    x = PlotAxis("Output speed (r/min)", *across, LEFT, _RIGHT)
    y = PlotAxis("Output torque (N·m)", *up, _BOTTOM, TOP)
    plot = Plot("envelope", "Operating points in the torque-speed envelope", _CAPTION, x, y)
    _draw_limits(plot, torques, speeds)
    outside = (speed > top * _AT_THE_LIMIT) | (torque > torques["peak"].value * _AT_THE_LIMIT)
    _draw_points(plot, x.at(speed), y.at(torque), outside, cycle.kind)
    if "own" in torques and "own" in speeds:
        plot.marks.append(_mark(plot, speeds["own"].value, torques["own"].value, "average"))
        plot.legend["average"] = "Cycle average"
    if impact and impact.speed_rpm is not None:
        plot.marks.append(_mark(plot, hit[0], hit[1], "impact"))
        plot.legend["impact"] = "Impact"
    elif impact:
        _across(plot, Level("Impact", hit[1], "own"), x.high)
    if impact and "momentary" in torques:
        plot.caption += " An impact is held against the momentary rating."
    return plot


def _draw_limits(plot: Plot, torques: dict[str, Level], speeds: dict[str, Level]) -> None:
    top = speeds["peak"].value
    for key in ("peak", "average"):
        if key in torques and key in speeds:
            torque, speed = torques[key], speeds[key]
            x, y = round(plot.x.at(speed.value), 1), round(plot.y.at(torque.value), 1)
            edge = f"M{LEFT} {y:g}H{x:g}V{_BOTTOM}"
            plot.zones.append(f"{edge}H{LEFT}Z")
            plot.lines.append(Line(edge, torque.stroke))
            text = f"{torque.name}s {number(torque.value, 4)} N·m, {number(speed.value, 4)} r/min"
            plot.labels.append(Label(text, y, torque.stroke))
    if "momentary" in torques:
        _across(plot, torques["momentary"], top)
    for row, level in enumerate(speeds[key] for key in ("motor", "stated") if key in speeds):
        x, text = round(plot.x.at(level.value), 1), f"{level.name} {number(level.value, 4)}"
        plot.lines.append(Line(f"M{x:g} {TOP}V{_BOTTOM}", level.stroke))
        plot.marks.append(PlotPoint(x, TOP - 11 * row, "none", text))


def _across(plot: Plot, level: Level, up_to: float) -> None:
    y = round(plot.y.at(level.value), 1)
    plot.lines.append(Line(f"M{LEFT} {y:g}H{plot.x.at(up_to):.1f}", level.stroke))
    plot.labels.append(Label(f"{level.name} {number(level.value, 4)} N·m", y, level.stroke))


def _draw_points(plot: Plot, x: Array, y: Array, outside: NDArray[np.bool_], kind: str) -> None:
    plot.legend["point"] = _POINTS[kind]
    if outside.any():
        plot.legend["outside"] = "Outside the ratings"
    if kind == "segments" and len(x) <= _MOST_NUMBERED:
        numbers: dict[tuple[float, float, bool], list[str]] = {}
        for count, point in enumerate(zip(x.round(), y.round(), outside, strict=True), 1):
            numbers.setdefault(point, []).append(str(count))
        for (across, up, out), counts in numbers.items():
            shape: Shape = "outside" if out else "point"
            plot.marks.append(PlotPoint(float(across), float(up), shape, ", ".join(counts)))
        return
    inside_x, inside_y, outside_x, outside_y = x[~outside], y[~outside], x[outside], y[outside]
    kept = thin_cloud(inside_x, inside_y, 3)
    plot.cloud = drawing.path_data(inside_x[kept], inside_y[kept], "M{:g} {:g}h0")
    plot.marks += [
        PlotPoint(round(float(outside_x[at]), 1), round(float(outside_y[at]), 1), "outside")
        for at in thin_cloud(outside_x, outside_y, 12)
    ]


def _mark(plot: Plot, speed: float, torque: float, shape: Shape) -> PlotPoint:
    return PlotPoint(round(plot.x.at(speed), 1), round(plot.y.at(torque), 1), shape)
