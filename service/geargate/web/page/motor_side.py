"""Holds back the verdict on a log that may have been taken at the motor.

The reader takes a log as the output's unless the design gives a ratio. Someone who drops a log on
the page has not said so, and a motor's small torques would pass on almost any gear. So the page
asks for the ratio, and a design that is downloaded without the answer carries the question.
"""

from __future__ import annotations

import copy
import hashlib
import json
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from geargate.errors import InputError, Problem
from geargate.files.inspection import PLACEHOLDER, inspect_log
from geargate.files.shared_fields import MOTION_KEYS
from geargate.web.page.uploads import UploadFolder

_RATIO = "motor_side_ratio"
_CANNOT_TELL = "The page cannot tell whether the log was taken at the motor. Give the ratio, or 1."


def ratio_problems(
    data: dict[str, Any], axis: str, added_logs: Collection[str], uploads: UploadFolder
) -> tuple[Problem, ...]:
    """Ask for the ratio, unless the design gives it or its log is plainly the output's.

    Args:
        data: One document of the design file.
        axis: The name of one of its axes; empty for a lone design.
        added_logs: The names of the logs that were added on the page, and not by a design file.
        uploads: The files that came with the request.
    """
    own = _group(data, "axes", axis)
    own_cycle = _group(own, "duty_cycle")
    if any(own_cycle.get(key) for key in MOTION_KEYS - {"trace"}):
        return ()  # the axis gives its motion in another way, and takes no shared log
    trace = dict(_group(_combined(data, own), "duty_cycle", "trace"))
    name = str(trace.pop("file", ""))
    if name not in added_logs or _RATIO in trace:
        return ()
    try:
        path, confined = uploads.path_of(name), uploads.confine(trace)
    except InputError:
        question = _CANNOT_TELL
    else:
        digest = hashlib.sha256(path.read_bytes()).hexdigest()
        question = _question(_Reading(digest, json.dumps(confined), path.name, path))
    return (Problem(f"duty_cycle.trace.{_RATIO}", question),) if question else ()


def with_open_ratios(
    data: dict[str, Any], added_logs: Collection[str], uploads: UploadFolder
) -> dict[str, Any]:
    """A copy of a document that has a placeholder for each ratio that the page asks for.

    `geargate check` refuses a placeholder. The arguments are those of `ratio_problems`.
    """
    marked = copy.deepcopy(data)
    axes = list(_group(data, "axes"))
    for axis in axes or [""]:
        if ratio_problems(data, axis, added_logs, uploads):
            group = marked
            for key in (*(("axes", axis) if axes else ()), "duty_cycle", "trace"):
                group[key] = _group(group, key)
                group = group[key]
            group[_RATIO] = PLACEHOLDER
    return marked


@dataclass(frozen=True)
class _Reading:
    """A log's content and how it is read. Its folder is another with each request."""

    digest: str
    trace_json: str
    name: str
    path: Path = field(compare=False)


@lru_cache(maxsize=256)  # so that a long log is not read twice with every keystroke
def _question(reading: _Reading) -> str:
    """Why the ratio is needed; empty if it is not."""
    try:
        choices = inspect_log(reading.path, json.loads(reading.trace_json)).choices
    except InputError:
        return _CANNOT_TELL
    return next((one.reason for one in choices if one.key == _RATIO), "")


def _group(fields: Any, *path: str) -> dict[str, Any]:
    """The group of keys at `path`, or an empty one if there is none."""
    for key in path:
        fields = fields.get(key) if isinstance(fields, dict) else None
    return fields if isinstance(fields, dict) else {}


def _combined(shared: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """An axis's keys on top of the shared ones. Its null takes a shared value away.

    >>> _combined({"torque": {"column": 2}, "joint": "a"}, {"torque": {"unit": "%"}, "joint": None})
    {'torque': {'column': 2, 'unit': '%'}}
    """
    combined = {key: value for key, value in (shared | own).items() if value is not None}
    for key, value in own.items():
        if isinstance(value, dict) and isinstance(shared.get(key), dict):
            combined[key] = _combined(shared[key], value)
    return combined
