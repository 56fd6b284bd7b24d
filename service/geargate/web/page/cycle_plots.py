"""The points and limits of the page's plots, which are those of the HTML report."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from geargate.common.wording import number
from geargate.design import Design
from geargate.formats.plot_data import Level, read_cycle, speed_levels, torque_levels
from geargate.formats.thinning import Array, thin_line
from geargate.v1.report_pb2 import Report

_COLUMNS = 300


def cycle_plots(report: Report, design: Design) -> list[dict[str, Any]]:
    """Torque and speed over the cycle of `design`, with the ratings in its worked `report`."""
    cycle = read_cycle(design)
    speeds = speed_levels(report, design, cycle).values()
    return [
        _plot("Torque", "N·m", cycle.time, cycle.torque, torque_levels(report).values()),
        _plot("Speed", "r/min", cycle.time, cycle.speed, speeds),
    ]


def _plot(
    title: str, unit: str, time: Array, values: Array, levels: Iterable[Level]
) -> dict[str, Any]:
    kept = thin_line(time, values, _COLUMNS)
    return {
        "title": title,
        "unit": unit,
        "time": time[kept].tolist(),
        "values": values[kept].tolist(),
        "levels": [
            {
                "name": level.name,
                "value": level.value,
                "text": number(level.value, 4),
                "is_limit": level.stroke != "own",
            }
            for level in levels
        ],
    }
