"""The plots of a design: torque and speed over time, and then the envelope."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from geargate.common.wording import number
from geargate.formats.html import drawing
from geargate.formats.html.drawing import LEFT, TOP, Axis, Label, Line, Mark, Plot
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


def draw(report: Report, design: Design) -> list[Plot]:
    """Two plots over time, and the envelope where the model has ratings to draw one from."""
    cycle = read_cycle(design)
    torques, speeds = torque_levels(report), speed_levels(report, design, cycle)
    plots = [
        _over_time("torque", "N·m", cycle, cycle.torque, torques.values()),
        _over_time("speed", "r/min", cycle, cycle.speed, speeds.values()),
    ]
    if ratio := report.quantities.get("effective_ratio"):
        plots[1].caption += f" Limits on the input's speed are divided by the ratio, {ratio:g}."
    if "peak" in torques and "peak" in speeds:
        plots.append(envelope(report, design, cycle, torques, speeds))
    return plots


def _time_axis(cycle: Cycle) -> tuple[Axis, Array]:
    """Keep the trace's clock, which findings refer to, unless its numbers are too long."""
    first, last = float(cycle.time[0]), float(cycle.time[-1])
    length = max(last - first, 1e-12)
    if abs(first) <= 100 * length:
        return Axis("Time (s)", first, first + length, LEFT, _RIGHT), cycle.time
    title = f"Time (s) since the first sample, at {first:.15g} s"
    return Axis(title, 0, length, LEFT, _RIGHT), cycle.time - first


def _over_time(name: str, unit: str, cycle: Cycle, values: Array, levels: Iterable[Level]) -> Plot:
    x, time = _time_axis(cycle)
    kept = thin_line(time, values, _COLUMNS)
    shown, levels = values[kept], list(levels)
    lowest, highest = float(shown.min()), float(shown.max())
    peak = max(highest, -lowest)
    # A limit holds both ways. It is drawn on each side where the cycle comes to anything.
    slight = min([_SLIGHT * peak, *(level.value for level in levels if level.stroke != "own")])
    signs = [sign for sign, most in ((1, highest), (-1, -lowest)) if most > slight] or [1]
    near = [level for level in levels if level.value <= _FARTHEST * peak or not peak]
    reach = [lowest, highest, *(sign * level.value for level in near for sign in signs)]
    y = Axis(f"Output {name} ({unit})", *drawing.span(reach), _BOTTOM, TOP)
    plot = Plot(name, f"{name.capitalize()} over time", "", x, y)
    plot.curve = drawing.path_data(x.at(time[kept]), y.at(shown), "{:g},{:g} ").rstrip()
    for level in near:
        heights = [round(y.at(sign * level.value), 1) for sign in signs]
        if level.stroke == "own":
            del heights[1:]
        plot.lines.append(Line("".join(f"M{LEFT} {h:g}H{_RIGHT}" for h in heights), level.stroke))
        sign = "±" if len(heights) > 1 else "-" if signs == [-1] else ""
        text = f"{level.name} {sign}{number(level.value, 4)}"
        plot.labels.append(Label(text, heights[0], level.stroke))
    sentences = []
    if peak:
        at = int(kept[np.abs(shown).argmax()])
        middle = float(time[at] if cycle.is_trace else time[at // 2 * 2 :][:2].mean())
        plot.marks.append(Mark(round(x.at(middle), 1), round(y.at(float(values[at])), 1), "peak"))
        when = f"at {cycle.time[at]:.15g} s" if cycle.is_trace else f"in segment {at // 2 + 1}"
        sentences.append(f"The ring marks the greatest, {number(values[at])} {unit} {when}.")
    if far := [f"{v.name.lower()} {number(v.value, 4)}" for v in levels if v not in near]:
        sentences.append(f"Off the scale: {', '.join(far)} {unit}.")
    if len(kept) < len(values):
        count = f"{len(values):,} samples" if cycle.is_trace else f"{len(values) // 2:,} segments"
        sentences.append(f"{count} are thinned for drawing, with every peak kept.")
    plot.caption = " ".join(sentences) or f"The {name} is zero throughout."
    if not cycle.is_trace:
        plot.marks += _segment_numbers(x.at(np.append(time[::2], time[-1])))
    return plot


def _segment_numbers(edges: Array) -> list[Mark]:
    """Number each segment that has room for it."""
    numbers = [
        Mark(round((start + end) / 2, 1), TOP - 2, "none", str(count))
        for count, (start, end) in enumerate(pairwise(edges.tolist()), 1)
        if end - start >= 8 * len(str(count))
    ]
    return [Mark(LEFT - 28, TOP - 2, "none", "Segment"), *numbers] if numbers else []
