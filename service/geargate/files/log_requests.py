"""Sorts the keys under ``trace`` into what is wanted of each log."""

from __future__ import annotations

from geargate.errors import InputError, Problem
from geargate.files.log_plan import LOADS, Request
from geargate.files.sources import (
    LogColumn,
    LogFile,
    SpeedColumn,
    TimeColumn,
    TorqueColumn,
    TraceFile,
)


def settings_of(source: TraceFile, own: LogFile) -> LogFile:
    """A column's file and settings: its own, or else the trace's."""
    settings = {
        name: getattr(source if getattr(own, name) is None else own, name)
        for name in LogFile.model_fields
    }
    return LogFile.model_construct(**settings)


def requests_of(source: TraceFile, default_joint: str = "") -> list[tuple[str, Request]]:
    """For each log, the key that names its file and what is wanted of it. Raises InputError."""
    _check_alternatives(source)
    signals: dict[str, LogColumn] = {"torque": source.torque or TorqueColumn.model_construct()}
    if source.position:
        signals["position"] = source.position
    elif not source.speed or source.speed.constant_rpm is None:
        signals["speed"] = source.speed or SpeedColumn.model_construct()
    signals |= {key: spec for key in LOADS if (spec := getattr(source, key))}
    by_log: dict[LogFile, dict[str, LogColumn]] = {}
    for key, spec in signals.items():
        by_log.setdefault(settings_of(source, spec), {})[key] = spec
    time, requests = source.time or TimeColumn.model_construct(), []
    time_log = settings_of(source, time)
    for settings, group in by_log.items():
        unasked = [key for key in LOADS if key not in signals]
        speed = group.get("speed")
        if speed and speed.model_fields_set <= LogFile.model_fields.keys():
            unasked.append("position")
        request = Request(
            settings,
            group,
            time,
            source.sample_interval_s,
            motor_side_ratio=source.motor_side_ratio,
            default_joint=default_joint,
            unasked=tuple(unasked),
            checks_loads=True,
        )
        if time_log.file and time_log != settings:
            request = request._replace(
                needs_time="if_named" if time.file or time.sheet else "if_found"
            )
        owner = next((key for key, spec in group.items() if spec.file), None)
        requests.append((f"{owner}.file" if owner else "file", request))
    return requests


def _check_alternatives(source: TraceFile) -> None:
    problems = []
    if source.time and source.sample_interval_s:
        problems.append(Problem("sample_interval_s", "takes the place of time. Give one of them."))
    if source.speed and source.position:
        problems.append(Problem("position", "takes the place of speed. Give one of them."))
    speed = source.speed
    if speed and speed.constant_rpm is not None and len(speed.model_fields_set) > 1:
        problems.append(Problem("speed", "a constant takes the place of a column. Give it alone."))
    if problems:
        raise InputError(problems)
