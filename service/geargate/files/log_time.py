"""Chooses the time stamps, or the sample interval, of each signal of a log."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

import numpy as np

from geargate.common.wording import number
from geargate.files.log_plan import Gap, Interval, LogPlan, Request
from geargate.files.log_units import Reading, time_reading
from geargate.files.sources import Column, LogColumn
from geargate.parsing.documents.numbers import PLAIN, readings
from geargate.parsing.logs import Log, Timing
from geargate.parsing.tables.cells import STAMP, width_of
from geargate.parsing.tables.columns import Columns, UnsettledError
from geargate.parsing.tables.headings import heading_of
from geargate.parsing.tables.roles import TIME

_SECONDS = re.compile(r"(?i)(.*?)secs?")
_NANOSECONDS = r"(?i){}(nanosec|nsec)s?"
_INTERVAL_TOLERANCE = 0.05


def nanoseconds_of(columns: Columns, time: int | None) -> int | None:
    """The column that holds the fractions of a column of whole seconds, as ROS writes them."""
    if time is None or not (seconds := _SECONDS.fullmatch(columns.names[time])):
        return None
    twin = re.compile(_NANOSECONDS.format(re.escape(seconds[1])))
    return next((index for index, name in enumerate(columns.names) if twin.fullmatch(name)), None)


def time_columns(log: Log, request: Request, ignored: Collection[int]) -> list[int]:
    """The columns that hold time stamps, the likeliest first. None is offered as a signal."""
    given = request.time.column if request.needs_time == "always" else None
    named = log.columns.matches(given) if given is not None else []
    return list(dict.fromkeys([*named, *_own_clocks(log), *_fitting(log, ignored)]))


def choose_clocks(
    plan: LogPlan, signals: Mapping[str, LogColumn], ignored: Collection[int]
) -> None:
    """Fill in the plan's clocks, or its gaps."""
    log = plan.log
    for key, spec in (signals or {"time": LogColumn.model_construct()}).items():
        field = f"{key}.time" if spec.time else "time"
        timing = log.timing(plan.columns.get(key, _last_filled(log)))
        try:
            plan.clocks[key] = _clock(plan, spec, timing, ignored, field)
        except ValueError as error:
            if not any(gap.field == field for gap in plan.gaps):
                plan.gaps.append(Gap.of(field, error))


def _last_filled(log: Log) -> int:
    """A column whose timing stands in for that of a signal which is not settled yet."""
    return max(width_of(log.head[0][1]) - 1, 0)


def _rises(log: Log, index: int) -> bool:
    """Whether a column starts as time stamps would."""
    cells = ["".join(row[index : index + 1]) for _, row in log.head[:100]]
    values = [float(plain) for cell in cells for plain in list(readings(cell).values())[:1]]
    return any(map(STAMP.fullmatch, cells)) or (values == sorted(values) and len(set(values)) > 1)


def _own_clocks(log: Log) -> list[int]:
    clocks = (log.timing(index).column for index in range(log.columns.width))
    return [index for index in dict.fromkeys(clocks) if index is not None]


def _fitting(log: Log, ignored: Collection[int]) -> list[int]:
    columns = log.columns
    fitting = [index for index in columns.fitting(TIME) if index not in ignored]
    parts = {nanoseconds_of(columns, index) for index in fitting}
    fitting = [index for index in fitting if index not in parts]
    named = [index for index in fitting if TIME.is_named(columns.names[index])]
    # Beside a plain timestamp, an execution_time is not the clock.
    plain = [index for index in named if heading_of(columns.names[index]).words <= TIME.words]
    return plain or named or fitting


def _clock(
    plan: LogPlan, signal: LogColumn, timing: Timing, ignored: Collection[int], field: str
) -> Reading | Interval | None:
    log, request, spec = plan.log, plan.request, signal.time or plan.request.time
    taken = {index: key for key, index in plan.columns.items() if not key.endswith("time")}
    fitting = [index for index in _fitting(log, ignored) if index not in taken]
    fitting = [index for index in fitting if log.timing(index).length == timing.length] or fitting
    if timing.column is not None:
        fitting = [timing.column]
    if request.interval_s and not signal.time:
        _check_interval(log, request.interval_s, timing, fitting)
        return Interval(request.interval_s)
    if timing.interval_s and not (spec.column or fitting or request.needs_time == "if_named"):
        return Interval(timing.interval_s, timing.start_s)
    if not signal.time and not fitting and _is_elsewhere(plan, spec):
        return None
    if spec.column is None:
        free = (i for i in range(log.columns.width) if not fitting and i not in taken)
        index = _only(log, fitting, [i for i in free if _rises(log, i)], spec)
    elif (index := log.columns.named(spec.column)) in _own_clocks(log) and not signal.time:
        index = index if timing.column is None else timing.column  # each channel keeps its own
    if index in taken:
        message = f"{log.columns.title(index)} is the {taken[index]} already. Name another."
        raise UnsettledError(message, "column")
    plan.columns.setdefault(field, index)
    return time_reading(log, index, spec)


def _only(log: Log, fitting: list[int], free: list[int], spec: Column) -> int:
    try:
        return log.columns.only(TIME, fitting, free)
    except UnsettledError as error:
        message, keys = str(error), ["column"]
        unitless = (
            not (log.columns.has_unit_of(index, "time") or STAMP.fullmatch(log.first_cell(index)))
            for index in error.candidates
        )
        if spec.unit is None and any(unitless):
            message += " It will need its unit too." * log.columns.has_header
            keys.append("unit")
        if not fitting:
            message += " For a log without time stamps, give sample_interval."
        raise UnsettledError(message, *keys, candidates=error.candidates) from None


def _is_elsewhere(plan: LogPlan, spec: Column) -> bool:
    """Whether a log in which no time was found leaves the time to another file."""
    columns, request = plan.log.columns, plan.request
    if request.needs_time == "always":
        return False
    if spec.column is None or columns.width == 1 or not columns.matches(spec.column):
        return True
    taken = any(spec.column == signal.column for signal in request.signals.values())
    return isinstance(spec.column, int) and (taken or request.needs_time == "if_named")


def _check_interval(log: Log, given: float, timing: Timing, fitting: list[int]) -> None:
    """Raise ValueError if the file itself has another interval than the design gives."""
    stated = timing.interval_s
    if len(fitting) == 1 and log.columns.has_unit_of(index := fitting[0], "time"):
        cells = ("".join(row[index : index + 1]) for _, row in log.head)
        stamps = np.unique([float(cell) for cell in cells if PLAIN.fullmatch(cell)])
        if len(stamps) == len(log.head) > 1:
            factor = log.columns.stated_units(index, "time")[0].factor
            stated = float(np.diff(stamps).mean()) * factor
    if stated and abs(stated / given - 1) > _INTERVAL_TOLERANCE:
        raise UnsettledError(
            f"{log.file} itself says that its samples are {number(stated)} s apart, not "
            f"{number(given)} s. Remove sample_interval.",
            "sample_interval",
        )
