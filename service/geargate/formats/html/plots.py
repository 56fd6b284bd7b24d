"""The plots of a design: its curves over time, and then the envelope."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from geargate.common.wording import listing, number
from geargate.formats.html import drawing
from geargate.formats.html.drawing import LEFT, TOP, Label, Line, Plot, PlotAxis, PlotPoint
from geargate.formats.html.envelope import envelope
from geargate.formats.plot_data import Cycle, Level, read_cycle, speed_levels, torque_levels
from geargate.formats.thinning import Array, thin_line
from geargate.v1.report_pb2 import Report

if TYPE_CHECKING:
    from geargate.design import Design

_RIGHT, _BOTTOM = 560, 175
_COLUMNS = 500
_SLIGHT = 0.15
_FARTHEST = 6  # a limit more than this many times the cycle's peak would flatten the curve
_STEP_NAMES = {"segments": "segment", "moves": "move"}


def draw(report: Report, design: Design) -> list[Plot]:
    """Plot torque and speed over time, and the envelope where the model has ratings for one.

    A mechanism also gets its angle, and the parts of its torque.
    """
    cycle = read_cycle(design)
    torques, speeds = torque_levels(report), speed_levels(report, design, cycle)
    plots = [] if cycle.angle is None else [_angle(cycle, cycle.angle)]
    plots.append(_against_limits("torque", "N·m", cycle, cycle.torque, list(torques.values())))
    if cycle.torque_parts:
        plots.append(_torque_parts(cycle, cycle.torque_parts))
    plots.append(_against_limits("speed", "r/min", cycle, cycle.speed, list(speeds.values())))
    if ratio := report.quantities.get("effective_ratio"):
        plots[-1].caption += f" Limits on the input's speed are divided by the ratio, {ratio:g}."
    if "peak" in torques and "peak" in speeds:
        plots.append(envelope(report, design, cycle, torques, speeds))
    return plots


def _angle(cycle: Cycle, angle: Array) -> Plot:
    lowest, highest = (round(float(end), 9) + 0.0 for end in (angle.min(), angle.max()))  # no -0
    plot = _empty_plot("angle", "Angle over time", "Output angle (deg)", cycle, [lowest, highest])
    plot.curve = _curve(plot, cycle, angle)
    plot.caption = f"The output stays between {number(lowest)} and {number(highest)} deg."
    return plot


def _torque_parts(cycle: Cycle, parts: dict[str, Array]) -> Plot:
    reach = [float(end) for v in (cycle.torque, *parts.values()) for end in (v.min(), v.max())]
    plot = _empty_plot("torque-parts", "Parts of the torque", "Output torque (N·m)", cycle, reach)
    plot.curve = _curve(plot, cycle, cycle.torque)
    plot.parts = {name: _curve(plot, cycle, values) for name, values in parts.items()}
    at = _mark_peak(plot, cycle, cycle.torque)
    shares = (f"{number(round(v[at], 9), 4)} N·m from {name.lower()}" for name, v in parts.items())
    plot.caption = f"The greatest torque is made up of {listing(shares)}."
    return plot


def _against_limits(name: str, unit: str, cycle: Cycle, values: Array, levels: list[Level]) -> Plot:
    lowest, highest = float(values.min()), float(values.max())
    peak = max(highest, -lowest)
    # A limit holds both ways. It is drawn on each side where the cycle comes to anything.
    slight = min([_SLIGHT * peak, *(level.value for level in levels if level.stroke != "own")])
    signs = [sign for sign, most in ((1, highest), (-1, -lowest)) if most > slight] or [1]
    near = [level for level in levels if level.value <= _FARTHEST * peak or not peak]
    reach = [lowest, highest, *(sign * level.value for level in near for sign in signs)]
    title = f"{name.capitalize()} over time"
    plot = _empty_plot(name, title, f"Output {name} ({unit})", cycle, reach)
    plot.curve = _curve(plot, cycle, values)
    for level in near:
        _draw_level(plot, level, signs[:1] if level.stroke == "own" else signs)
    sentences = []
    if peak:
        at = _mark_peak(plot, cycle, values)
        greatest = f"{number(values[at])} {unit} {_when(cycle, at)}"
        sentences.append(f"The ring marks the greatest, {greatest}.")
    if far := [f"{v.name.lower()} {number(v.value, 4)}" for v in levels if v not in near]:
        sentences.append(f"Off the scale: {', '.join(far)} {unit}.")
    if plot.curve.count(",") < len(values) and cycle.kind != "moves":
        count = f"{len(values):,} samples"
        if cycle.kind == "segments":
            count = f"{len(values) // 2:,} segments"
        sentences.append(f"{count} are thinned for drawing, with every peak kept.")
    plot.caption = " ".join(sentences) or f"The {name} is zero throughout."
    return plot


def _empty_plot(name: str, title: str, y_title: str, cycle: Cycle, reach: Iterable[float]) -> Plot:
    """Axes that hold the values in `reach`, with the segments or moves numbered along the top."""
    origin = _time_origin(cycle)
    first, length = float(cycle.time[0]) - origin, _length(cycle)
    x_title = f"Time (s) since the first sample, at {origin:.15g} s" if origin else "Time (s)"
    x = PlotAxis(x_title, first, first + length, LEFT, _RIGHT)
    plot = Plot(name, title, "", x, PlotAxis(y_title, *drawing.span(reach), _BOTTOM, TOP))
    if cycle.step is not None:
        starts = np.unique(cycle.step, return_index=True)[1]
        edges = x.at(np.append(cycle.time[starts], cycle.time[-1]))
        plot.marks += _step_numbers(_STEP_NAMES[cycle.kind].capitalize(), edges)
    return plot


def _length(cycle: Cycle) -> float:
    return max(float(cycle.time[-1] - cycle.time[0]), 1e-12)


def _time_origin(cycle: Cycle) -> float:
    """Keep the trace's clock, which findings refer to, unless its numbers are too long."""
    first = float(cycle.time[0])
    return 0.0 if abs(first) <= 100 * _length(cycle) else first


def _curve(plot: Plot, cycle: Cycle, values: Array) -> str:
    time = cycle.time - _time_origin(cycle)
    kept = thin_line(time, values, _COLUMNS)
    return drawing.path_data(plot.x.at(time[kept]), plot.y.at(values[kept]), "{:g},{:g} ").rstrip()


def _draw_level(plot: Plot, level: Level, signs: list[int]) -> None:
    heights = [round(plot.y.at(sign * level.value), 1) for sign in signs]
    plot.lines.append(Line("".join(f"M{LEFT} {h:g}H{_RIGHT}" for h in heights), level.stroke))
    sign = "±" if len(signs) > 1 else "-" if signs == [-1] else ""
    text = f"{level.name} {sign}{number(level.value, 4)}"
    plot.labels.append(Label(text, heights[0], level.stroke))


def _mark_peak(plot: Plot, cycle: Cycle, values: Array) -> int:
    """Ring the greatest magnitude, and return its sample. A segment is ringed at its middle."""
    at = int(np.abs(values).argmax())
    time = cycle.time[at : at + (2 if cycle.kind == "segments" else 1)].mean()
    x, y = plot.x.at(float(time) - _time_origin(cycle)), plot.y.at(float(values[at]))
    plot.marks.append(PlotPoint(round(x, 1), round(y, 1), "peak"))
    return at


def _when(cycle: Cycle, at: int) -> str:
    if cycle.step is None:
        return f"at {cycle.time[at]:.15g} s"
    return f"in {_STEP_NAMES[cycle.kind]} {cycle.step[at] + 1}"


def _step_numbers(title: str, edges: Array) -> list[PlotPoint]:
    """Number each segment or move that has room for it."""
    numbers = [
        PlotPoint(round((start + end) / 2, 1), TOP - 2, "none", str(count))
        for count, (start, end) in enumerate(pairwise(edges.tolist()), 1)
        if end - start >= 8 * len(str(count))
    ]
    return [PlotPoint(LEFT - 28, TOP - 2, "none", title), *numbers] if numbers else []
