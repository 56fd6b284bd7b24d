"""The design's values, so that a reviewer sees what was checked without its file.

This module walks the design's own fields, so a new input appears without a change here.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from pydantic import BaseModel

from geargate.common.wording import measure, number, numbers_apart
from geargate.parsing.units import SUFFIXES

_MOST_ROWS = 40
_SHOWN_ELSEWHERE = ("name", "assumptions")


class InputColumn(NamedTuple):
    """A column of a table of inputs."""

    title: str
    is_number: bool


class InputTable(NamedTuple):
    """The first items of a list, such as the segments, under the columns that any of them fills."""

    key: str
    """The list's name in a design, such as "bodies"."""
    item: str
    """What one row is, such as "Body"."""
    columns: list[InputColumn]
    rows: list[tuple[str, list[str]]]
    """The name and the cells of each item."""
    left_out: int


def tables(section: BaseModel) -> Iterator[InputTable]:
    """Make a table of each list of items in a design, at any depth."""
    for key, value in _given(section):
        if isinstance(value, BaseModel):
            yield from tables(value)
        elif isinstance(value, tuple) and _is_table(value):
            yield _table(key, value)


def values(design: BaseModel) -> Iterator[tuple[str, str]]:
    """Give each single input and each section a title, and put its values into a phrase."""
    for key, value in _given(design):
        if isinstance(value, BaseModel):
            yield from _section(key, value)
        elif not _is_table(value):
            words, unit = _split(key)
            yield words.capitalize(), _written(value, unit)


def _section(key: str, section: BaseModel) -> Iterator[tuple[str, str]]:
    phrases = []
    for inner, value in _given(section):
        if isinstance(value, BaseModel):
            yield from _section(inner, value)
        elif not _is_table(value):
            words, unit = _split(inner)
            phrases.append(f"{words} {_written(value, unit)}")
    if counts := [len(value) for _, value in section if isinstance(value, np.ndarray)]:
        phrases.insert(0, f"{counts[0]:,} samples")
    if phrases:
        yield _split(key)[0].capitalize(), ", ".join(phrases)


def _table(key: str, items: Sequence[BaseModel]) -> InputTable:
    shown, kind = items[:_MOST_ROWS], type(items[0])
    filled = {name: value for item in shown for name, value in _given(item)}
    names = [name for name in kind.model_fields if name in filled]
    columns = [
        InputColumn(_column_title(name), isinstance(filled[name], float | int)) for name in names
    ]
    rows = [
        (getattr(item, "name", None) or "", [_written(getattr(item, name), "") for name in names])
        for item in shown
    ]
    return InputTable(key, kind.__name__, columns, rows, len(items) - len(shown))


def _column_title(key: str) -> str:
    words, unit = _split(key)
    return f"{words.capitalize()} ({unit})" if unit else words.capitalize()


def _is_table(value: object) -> bool:
    return isinstance(value, tuple) and isinstance(value[0], BaseModel)


def _given(model: BaseModel) -> Iterator[tuple[str, object]]:
    for key, value in model:
        is_empty = value is None or (isinstance(value, tuple) and not value)
        if not is_empty and key not in _SHOWN_ELSEWHERE:
            yield key, value


def _split(key: str) -> tuple[str, str]:
    """A field's name as words and a unit.

    >>> _split("radial_arm_m"), _split("cycles_per_min")
    (('radial arm', 'm'), ('cycles per min', ''))
    """
    stem, _, suffix = key.rpartition("_")
    words, unit = (stem, SUFFIXES[suffix].name) if suffix in SUFFIXES else (key, "")
    return words.replace("_", " "), unit


def _written(value: object, unit: str) -> str:
    """A value as a reviewer reads it. Samples are given by their range.

    >>> _written(np.array([3.0, -2.5]), "N"), _written("minimum_jerk", ""), _written(("a_1",), "")
    ('from -2.5 to 3 N', 'minimum jerk', 'a_1')
    """
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float | int):
        return measure(number(value, 8), unit)
    if isinstance(value, np.ndarray):
        low, high = numbers_apart(float(value.min()), float(value.max()))
        return measure(f"from {low} to {high}", unit)
    if isinstance(value, tuple):
        return ", ".join(map(str, value))
    text = "" if value is None else str(value)
    return text.replace("_", " ") if text.islower() and text.isidentifier() else text
