"""Axes and shapes in SVG's coordinates, where y grows downwards."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeVar

from geargate.common.wording import number
from geargate.formats.plot_data import Stroke
from geargate.formats.thinning import Array

LEFT, TOP = 58, 26
_LABEL_HEIGHT = 13
_Values = TypeVar("_Values", float, Array)
Shape = Literal["point", "outside", "peak", "average", "impact", "none"]


@dataclass(frozen=True)
class PlotAxis:
    """A range of values laid along the picture, from `start` to `end`."""

    title: str
    low: float
    high: float
    start: float
    end: float

    def at(self, values: _Values) -> _Values:
        """Where values fall in the picture."""
        return self.start + (values - self.low) * ((self.end - self.start) / (self.high - self.low))

    def ticks(self) -> list[tuple[float, str]]:
        """Round values, about one in 50 units of the picture, each with its place.

        >>> PlotAxis("", -1, 11, 0, 120).ticks()
        [(10.0, '0'), (60.0, '5'), (110.0, '10')]
        """
        rough = (self.high - self.low) / max(abs(self.end - self.start) / 50, 4)
        power = 10.0 ** math.floor(math.log10(rough))
        step = power * next(size for size in (1, 2, 5, 10, 20) if size * power >= rough * 0.75)
        counts = range(math.ceil(self.low / step), math.floor(self.high / step + 1e-9) + 1)
        return [(round(self.at(n * step), 1), number(n * step, 6)) for n in counts]


class Line(NamedTuple):
    """A limit, or one of the cycle's own figures, as a path."""

    path: str
    stroke: Stroke


class Label(NamedTuple):
    """Words in the margin, and the height that they point to."""

    text: str
    y: float
    stroke: Stroke


class PlotPoint(NamedTuple):
    """A single point."""

    x: float
    y: float
    shape: Shape
    text: str = ""


@dataclass
class Plot:
    """All that the template draws."""

    name: str
    title: str
    caption: str
    x: PlotAxis
    y: PlotAxis
    curve: str = ""
    parts: dict[str, str] = field(default_factory=dict)
    """Further curves, which add up to `curve`, each under its name in the legend."""
    cloud: str = ""
    zones: list[str] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    marks: list[PlotPoint] = field(default_factory=list)
    legend: dict[Shape, str] = field(default_factory=dict)

    def placed_labels(self) -> list[tuple[Label, float]]:
        """The labels, each with a height at which it covers no other."""
        labels = sorted(self.labels, key=lambda label: label.y)
        heights: list[float] = []
        for label in labels:
            heights.append(max(label.y, heights[-1] + _LABEL_HEIGHT) if heights else label.y)
        lowest = self.y.start + _LABEL_HEIGHT / 2
        for index in reversed(range(len(heights))):
            heights[index] = round(min(heights[index], lowest), 1)
            lowest = heights[index] - _LABEL_HEIGHT
        return list(zip(labels, heights, strict=True))


def span(values: Iterable[float]) -> tuple[float, float]:
    """A range that holds zero and these values, with a little room beyond them.

    >>> span([50, 100]), span([0])
    ((0, 108.0), (0, 1))
    """
    low, high = min(0, *(values := list(values))), max(0, *values)
    if high - low < 1e-12:
        return 0, 1
    room = 0.08 * (high - low)
    return (low - room if low else 0), high + room


def path_data(x: Array, y: Array, pattern: str) -> str:
    """Write each point by a pattern with two places for numbers."""
    pairs = zip(x.round(1).tolist(), y.round(1).tolist(), strict=True)
    return "".join(pattern.format(*pair) for pair in pairs)
