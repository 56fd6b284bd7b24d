"""A trace from the logs that a design names: one, or one for each column."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from geargate.common.wording import number
from geargate.errors import InputError, Problem
from geargate.files.logs import Request, Samples, read_log
from geargate.files.sources import Column, LogColumn, LogFile, TimeColumn, TraceFile, path_of
from geargate.files.time_alignment import Series, merge


def read_trace(
    source: TraceFile, folder: Path, progress: Callable[[int, int], None] | None
) -> tuple[dict[str, Any], list[str]]:
    """The fields of a ``Trace``, and notes on what was read.

    Raises InputError, with fields relative to the trace.
    """
    notes: list[str] = []
    series: dict[str, Series] = {}
    problems: list[Problem] = []
    channels = {"torque": source.torque or LogColumn(), "speed": source.speed or LogColumn()}
    places = {(_log(source, channel), channel.time) for channel in channels.values()}
    groups = [channels] if len(places) == 1 else [{key: channels[key]} for key in channels]
    for group in groups:
        try:
            series |= _read(source, group, folder, progress, notes)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))
    try:
        with np.errstate(over="ignore", invalid="ignore"):  # the model refuses what is not finite
            time, torque, speed = merge(
                series["torque"], series["speed"], align_starts=bool(source.align_starts)
            )
            if ratio := source.motor_side_ratio:
                torque, speed = torque * ratio, speed / ratio
                notes.append(
                    f"Taken at the motor: torque times {number(ratio, 9)}, speed divided by it."
                )
    except ValueError as error:
        raise InputError(Problem("", str(error))) from None
    return {"time_s": time, "torque_nm": torque, "speed_rpm": speed}, list(dict.fromkeys(notes))


def _log(source: TraceFile, own: LogFile) -> LogFile:
    """A column's file and settings: its own, or else the trace's."""
    settings = {
        name: getattr(source if getattr(own, name) is None else own, name)
        for name in LogFile.model_fields
    }
    return LogFile.model_construct(**settings)


def _read(
    source: TraceFile,
    channels: dict[str, LogColumn],
    folder: Path,
    progress: Callable[[int, int], None] | None,
    notes: list[str],
) -> dict[str, Series]:
    key, channel = next(iter(channels.items()))
    shared = source.time or TimeColumn()
    log, time_log = _log(source, channel), _log(source, shared)

    def request(log: LogFile, owner: str | None, columns: dict[str, Column]) -> Request:
        field = f"{owner}.file" if owner else "file"
        if log.file is None:
            raise InputError(Problem("file", "is missing. Name the log here, or in each column."))
        time_field = f"{key}.time" if channel.time else "time"
        path = path_of(log.file, folder, field)
        return Request(path, log, columns, "here", time_field, bool(source.motor_side_ratio))

    own = request(log, channel.file and key, {"time": channel.time or shared, **channels})
    if not channel.time and time_log.file and time_log != log:
        own = own._replace(time="if_named" if shared.file or shared.sheet else "if_found")
    values = timed = read_log(own, progress)
    if "time" not in values.arrays:
        timed = read_log(request(time_log, shared.file and "time", {"time": shared}), progress)
        _check_paired(key, own, values, timed)
    notes += values.note, timed.note
    time = timed.arrays["time"]
    return {name: Series(timed.origin, time, values.arrays[name]) for name in channels}


def _check_paired(key: str, request: Request, values: Samples, timed: Samples) -> None:
    counts = len(values.arrays[key]), len(timed.arrays["time"])
    if counts[0] != counts[1]:
        message = (
            f"{request.path.as_posix()} has {counts[0]:,} samples for {counts[1]:,} time stamps, "
            f"and no time of its own. If it has one, name it: {key}: {{time: {{column: 1}}}}."
        )
        raise InputError(Problem(key, message))
