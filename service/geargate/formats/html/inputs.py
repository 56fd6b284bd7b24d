"""The design's values, so that a reviewer sees what was checked without its file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from pydantic import BaseModel

from geargate.common.wording import number
from geargate.parsing.units import SUFFIXES

if TYPE_CHECKING:
    from geargate.design import Design

_MOST_SEGMENTS = 40
_SHOWN_ELSEWHERE = ("name", "segments", "trace")


class SegmentTable(NamedTuple):
    """The first segments, under the columns that any of them fills."""

    head: list[str]
    rows: list[tuple[str, list[str]]]
    left_out: int


def values(design: Design) -> list[tuple[str, str]]:
    """Each section or single input that is given, with its values in a phrase."""
    listed = []
    for key, value in _given(design):
        words, unit = _split(key)
        if isinstance(value, BaseModel):
            parts = ((*_split(inner), item) for inner, item in _given(value))
            text = ", ".join(f"{name} {_written(item, u)}" for name, u, item in parts)
        else:
            text = str(value) if key in ("model", "lubricant") else _written(value, unit)
        if text:
            listed.append((words.capitalize(), text))
    return listed


def segments(design: Design) -> SegmentTable:
    """The segments as they were given; no rows for a trace."""
    shown = design.duty_cycle.segments[:_MOST_SEGMENTS]
    keys = list(dict.fromkeys(key for segment in shown for key, _ in _given(segment)))
    return SegmentTable(
        [f"{words.capitalize()} ({unit})" for words, unit in map(_split, keys)],
        [(s.name or "", [_written(getattr(s, key), "") for key in keys]) for s in shown],
        len(design.duty_cycle.segments) - len(shown),
    )


def _given(model: BaseModel) -> Iterator[tuple[str, object]]:
    return ((k, v) for k, v in model if v is not None and k not in _SHOWN_ELSEWHERE)


def _split(key: str) -> tuple[str, str]:
    """A field's name as words and a unit.

    >>> _split("radial_arm_m"), _split("cycles_per_min")
    (('radial arm', 'm'), ('cycles per min', ''))
    """
    stem, _, suffix = key.rpartition("_")
    words, unit = (stem, SUFFIXES[suffix].name) if suffix in SUFFIXES else (key, "")
    return words.replace("_", " "), unit


def _written(value: object, unit: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float | int):
        return f"{number(value, 8)} {unit}".rstrip()
    return "" if value is None else str(value).replace("_", " ")
