"""Reads the files in rules/method, which ship with the built-in rules."""

from __future__ import annotations

from functools import cache
from importlib import resources
from typing import Any, NamedTuple

from geargate.parsing.documents import read_documents


@cache
def method_file(name: str) -> Any:
    """The data in one of those files."""
    with resources.as_file(resources.files("geargate_rules") / "method" / name) as path:
        return read_documents(path)[0].data


class Thresholds(NamedTuple):
    """The values in thresholds.yaml, which explains each."""

    rest_speed_pct: float
    least_rest_pct: float
    long_run_s: float
    held_speed_pct: float
    held_time_s: float
    very_low_speed_rpm: float
    swing_tolerance_pct: float
    swing_return_pct: float
    acceleration_window_s: float
    jitter_speed_rpm: float
    jitter_angle_deg: float
    efficiency: dict[str, float]


THRESHOLDS = Thresholds(**method_file("thresholds.yaml"))
