"""What the lines above a header say, in the forms that measuring and simulating programs write."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from geargate.parsing.documents.numbers import readings
from geargate.parsing.tables.cells import Row, is_value, name_key
from geargate.parsing.tables.headings import column_units
from geargate.parsing.units import split_quantity

_SAMPLING = re.compile(
    r"(?i)[#%\s]*sampl(?:e|ing)[ _]?(?:time[ _])?(interval|period|cycle|rate|frequency)"
    r"\s*(?:[(\[]\s*(\w+)\s*[)\]])?[\s:=]*(.*)"
)
_HERTZ = {"hz": 1.0, "khz": 1e3}
_LONGEST_IN_MS = 14  # digits; TwinCAT can also write Windows file times, which count in 100 ns


@dataclass(frozen=True, slots=True)
class Preamble:
    """What is known of a table's columns, each counted from 0, besides their names."""

    units: dict[int, str] = field(default_factory=dict)
    clocks: tuple[int, ...] = ()
    """Columns of time stamps, each of which serves the columns after it."""
    intervals: dict[int, float] = field(default_factory=dict)
    """The seconds between a column's samples."""


def marked_header(head: list[Row]) -> int | None:
    """The place of the header, where LabVIEW, OpenSim or TwinCAT has marked it."""
    firsts = [cells[0] for _, cells in head]
    if firsts[0].startswith("LabVIEW") and "X_Value" in firsts:
        return firsts.index("X_Value")
    if "endheader" in firsts[:-1]:
        return firsts.index("endheader") + 1
    if firsts[:2] == ["Name", "File"] and "Name" in firsts[2:]:
        return firsts.index("Name", 2)
    return None


def read_preamble(above: list[Row], names: list[str], first: list[str]) -> Preamble:
    """Read the lines above a header.

    Args:
        above: Those lines.
        names: The header.
        first: The first row of data.
    """
    labelled = {cells[0]: cells for _, cells in above}
    if names[:1] == ["X_Value"]:
        return _labview(labelled, names, first)
    if ("endheader" in labelled and names[:1] == ["time"]) or names[:1] == ["__time"]:
        # OpenSim and PlotJuggler always write seconds.
        return Preamble({0: "s"})
    starts = tuple(index for index, name in enumerate(names) if name == "Name")
    stamped = all(is_value(cell) for index in starts for cell in first[index : index + 1])
    if starts[:1] == (0,) and stamped and any(name_key(k).startswith("start") for k in labelled):
        in_ms = {"Name", "File"} <= labelled.keys() and len(first[0]) <= _LONGEST_IN_MS
        return Preamble(dict.fromkeys(starts, "ms" if in_ms else ""), starts)
    intervals = {seconds for _, cells in above if (seconds := _sample_interval(cells))}
    if len(intervals) == 1:
        return Preamble(intervals=dict.fromkeys(range(max(len(names), len(first))), *intervals))
    return Preamble()


def _labview(labelled: dict[str, list[str]], names: list[str], first: list[str]) -> Preamble:
    """Each line of LabVIEW's preamble has its label in the first column of time."""
    starts = tuple(index for index, name in enumerate(names) if name == "X_Value")
    channels = [index for index in range(1, len(names)) if index not in starts]

    def line(label: str) -> dict[int, str]:
        cells = labelled.get(label, [])
        return {index: cells[index] for index in channels if any(cells[index : index + 1])}

    units = line("Y_Unit_Label")
    if set(line("X_Dimension").values()) - {"Time"}:
        return Preamble(units)
    if first[0]:
        return Preamble(units | dict.fromkeys(starts, "s"), starts)
    steps = {index: _positive(cell) for index, cell in line("Delta_X").items()}
    return Preamble(units, intervals={index: step for index, step in steps.items() if step})


def _sample_interval(cells: list[str]) -> float | None:
    """The seconds in a line such as ``Sampling period (ms), 0.5`` or ``Sample rate: 2 kHz``."""
    match = _SAMPLING.fullmatch(" ".join(cells[:4]).strip()[:200])
    written, spelling = (match and split_quantity(match[3])) or ("", "")
    if not match or not (value := _positive(written)) or (match[2] and spelling):
        return None
    spelling = match[2] or spelling
    if spelling.lower() in _HERTZ:
        return 1 / (value * _HERTZ[spelling.lower()])
    return next((value * u.factor for u in column_units(spelling) if u.kind == "time"), None)


def _positive(cell: str) -> float | None:
    """A number above zero. Where a mark might group thousands, only a point is trusted."""
    found = readings(cell)
    if len(set(found.values())) > 1 and "," in cell:
        return None
    value = float(next(iter(found.values()), 0))
    return value if 0 < value < math.inf else None
