"""Applies a suggestion to a design, just as report.proto tells a program to."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from pydantic import BaseModel

from geargate.v1 import report_pb2 as pb

_EVERY = "*"
_STEP = re.compile(r"\w+|\*")


def apply_suggestion(design: BaseModel | Mapping[str, Any], suggestion: pb.Suggestion) -> Any:
    """Return a design's fields with a suggestion followed. The design itself is not changed.

    Args:
        design: A design, or a mapping of its fields with plain numbers in the API's units.
        suggestion: One of the suggestions in the report on that design.

    >>> cycle = {"segments": [{"torque_nm": -120}, {"torque_nm": 20}]}
    >>> cap = pb.Suggestion(action=pb.SUGGESTION_ACTION_CAP, value=100)
    >>> cap.targets.append("duty_cycle.segments[*].torque_nm")
    >>> apply_suggestion({"duty_cycle": cycle}, cap)
    {'duty_cycle': {'segments': [{'torque_nm': -100.0}, {'torque_nm': 20}]}}
    """
    action, value, factor = suggestion.action, suggestion.value, suggestion.factor
    changes: dict[int, Callable[[Any], Any]] = {
        pb.SUGGESTION_ACTION_SET: lambda _: value,
        pb.SUGGESTION_ACTION_CAP: lambda old: _capped(old, value),
        pb.SUGGESTION_ACTION_SCALE: lambda old: old * factor,
    }
    edited: Any = design
    for target in suggestion.targets:
        steps = _STEP.findall(target)
        edited = _edit(edited, steps, changes[action], action == pb.SUGGESTION_ACTION_SET)
    return edited


def greatest_at(design: BaseModel, target: str) -> tuple[float, str] | None:
    """The greatest magnitude at a target, and its path. None if the design has no number there."""
    return max(_numbers(design, _STEP.findall(target), ""), key=lambda each: each[0], default=None)


def _capped(old: Any, ceiling: float) -> Any:
    if _is_array(old):
        return old.clip(-ceiling, ceiling)
    return math.copysign(ceiling, old) if abs(old) > ceiling else old


def _is_array(node: Any) -> bool:
    """Whether it is a NumPy array, found out without the cost of importing NumPy."""
    return getattr(node, "ndim", 0) > 0


def _fields(node: Any) -> Mapping[str, Any]:
    return node.__dict__ if isinstance(node, BaseModel) else node


def _edit(node: Any, steps: Sequence[str], change: Callable[[Any], Any], creates: bool) -> Any:
    """Copy what lies along a path, and share all else with the original."""
    if not steps or _is_array(node):
        return change(node)
    step, rest = steps[0], steps[1:]
    if step == _EVERY or step.isdigit():
        return [
            _edit(item, rest, change, creates) if step in (_EVERY, str(index)) else item
            for index, item in enumerate(node)
        ]
    fields = _fields(node or {})
    if fields.get(step) is None and not creates:
        return node
    return {**fields, step: _edit(fields.get(step), rest, change, creates)}


def _numbers(node: Any, steps: Sequence[str], path: str) -> Iterator[tuple[float, str]]:
    if node is None:
        return
    if not steps:
        yield abs(node), path.removeprefix(".")
    elif _is_array(node):
        index = int(abs(node).argmax())
        yield abs(float(node[index])), f"{path.removeprefix('.')}[{index}]"
    elif steps[0] == _EVERY or steps[0].isdigit():
        for index, item in enumerate(node):
            if steps[0] in (_EVERY, str(index)):
                yield from _numbers(item, steps[1:], f"{path}[{index}]")
    else:
        yield from _numbers(_fields(node).get(steps[0]), steps[1:], f"{path}.{steps[0]}")
