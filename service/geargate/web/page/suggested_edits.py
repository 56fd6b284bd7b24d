"""Turns a report's suggestion into changes of single inputs, which the page can make."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from geargate.design import Design
from geargate.search.design_edits import apply_suggestion
from geargate.v1.report_pb2 import Suggestion


def edits_for(suggestion: Suggestion, design: Design) -> list[dict[str, Any]]:
    """The new value, in its field's own unit, of each input of `design` that `suggestion` changes.

    There are none for the samples of a log, which are a record and not an input to edit.
    """
    if any(target.startswith("duty_cycle.trace") for target in suggestion.targets):
        return []
    before = design.model_dump(exclude={"duty_cycle": {"trace"}})
    return [
        {"field": field.removeprefix("."), "value": float(f"{value:.12g}")}
        for field, value in _changes(before, apply_suggestion(before, suggestion), "")
    ]


def _changes(before: Any, after: Any, field: str) -> Iterator[tuple[str, float]]:
    if before == after:
        return
    if isinstance(after, dict):
        for key, value in after.items():
            yield from _changes((before or {}).get(key), value, f"{field}.{key}")
    elif isinstance(after, list | tuple):
        for index, item in enumerate(after):
            yield from _changes(before[index], item, f"{field}[{index}]")
    else:
        yield field, after
