"""Holds back the verdict on a log that may have been taken at the motor.

The reader takes a log as the output's unless the design gives a ratio. Someone who drops a log on
the page has not said so, and a motor's small torques would pass on almost any gear.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from geargate.errors import InputError, Problem
from geargate.files.inspection import inspect_log
from geargate.web.page.uploads import UploadFolder

_RATIO = "motor_side_ratio"


def ratio_problems(
    data: dict[str, Any], axis: str, added_logs: Collection[str], uploads: UploadFolder
) -> tuple[Problem, ...]:
    """Ask for the ratio, unless the design gives it or its log is plainly the output's.

    Args:
        data: A document that has been read without a problem.
        axis: The axis whose motion is a trace; empty for a lone design.
        added_logs: The names of the logs that were added on the page, and not by a design file.
        uploads: The files that came with the request.
    """
    trace = _combined(_trace(data), _trace(data.get("axes", {}).get(axis)))
    name = trace.pop("file", None)
    if name not in added_logs or _RATIO in trace:
        return ()
    path = uploads.path_of(name)
    digest = hashlib.sha256(path.read_bytes()).hexdigest()
    question = _question(_Reading(digest, json.dumps(uploads.confine(trace)), path.name, path))
    return (Problem(f"duty_cycle.trace.{_RATIO}", question),) if question else ()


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
        return "The page cannot tell whether the log was taken at the motor. Give the ratio, or 1."
    return next((one.reason for one in choices if one.key == _RATIO), "")


def _trace(fields: Any) -> dict[str, Any]:
    for key in ("duty_cycle", "trace"):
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
