"""The ranges, previews and sample rate of a log's columns."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geargate.errors import InputError
from geargate.files.inspection.summary import ColumnSummary
from geargate.files.log_plan import Interval, LogPlan
from geargate.files.log_time import nanoseconds_of
from geargate.files.log_units import Reading
from geargate.files.speed_evidence import position_unit, possible_speed_units, slope_per_speed
from geargate.parsing.logs import Array
from geargate.parsing.logs.array_samples import joint_columns
from geargate.parsing.tables.cells import STAMP
from geargate.parsing.tables.short_names import short_name
from geargate.parsing.units import Unit

_PREVIEW = 200
_LARGEST = 1e300  # so that differences stay finite


class LogNumbers:
    """Every column of a log. Where a joint is chosen, only its rows."""

    def __init__(self, plan: LogPlan) -> None:
        self._plan, contents = plan, plan.log.contents()
        self._arrays, self._origins = contents.arrays, contents.origins
        self.complete = contents.complete
        self._lead = next(iter(plan.columns.values()), 0)
        if (rows := plan.joints.rows(self._lead)) and rows.name:
            length = len(self._arrays[rows.column])
            same = [index for index, array in enumerate(self._arrays) if len(array) == length]
            own = plan.joints.own(same)
            with suppress(InputError):  # check refuses the damaged row; here all rows are shown
                _, columns = joint_columns(plan.log, contents.arrays, own, rows)
                picked = dict(zip(own, columns, strict=True))
                self._arrays = [picked.get(i, array) for i, array in enumerate(self._arrays)]

    def summaries(self) -> tuple[ColumnSummary, ...]:
        """Each column with its unit, range and preview."""
        columns, found = self._plan.log.columns, []
        for index, name in enumerate(columns.names):
            values = self._numbers(index)
            values = values[np.isfinite(values)]
            stamps = STAMP.fullmatch(self._plan.log.first_cell(index))
            values = values + (0 if stamps else float(self._origins.get(index, 0)))
            low, high = (float(values.min()), float(values.max())) if len(values) else (None, None)
            unit = "s" if stamps else self._unit(index)
            short = short_name(name, columns.names)
            found.append(ColumnSummary(index + 1, name, short, unit, low, high, _thinned(values)))
        return tuple(found)

    def has_numbers(self, index: int) -> bool:
        """Whether a column holds any number."""
        return bool(np.isfinite(self._numbers(index)).any())

    def sampling(self) -> tuple[int, float | None]:
        """The number of samples, and the seconds that they span if the time is settled."""
        lead = np.isfinite(self._numbers(self._lead))
        time = self._seconds(next(iter(self._plan.clocks), ""), len(lead))
        if time is None:
            return int(lead.sum()) or len(lead), None
        time = time[np.isfinite(time) & lead] if lead.any() else time[np.isfinite(time)]
        several = self._plan.joints.unsettled and self._plan.joints.rows(self._lead)
        count = len(np.unique(time)) if several else len(time)
        span = float(np.ptp(time)) if count else 0.0
        return count, span if 0 < span < _LARGEST else None

    def speed_units(self) -> list[Unit]:
        """The units that the speed can be in, going by the slope of any position."""
        plan, ratio = self._plan, None
        if plan.position is not None and not plan.joints.unsettled:
            speed, position = self._numbers(plan.columns["speed"]), self._numbers(plan.position)
            time = self._seconds("speed", len(speed))
            if time is not None and len(position) == len(speed):
                sound = np.isfinite(time) & np.isfinite(speed) & np.isfinite(position)
                if sound.sum() > 2:
                    ratio = slope_per_speed(time[sound], position[sound], speed[sound])
        return possible_speed_units(ratio, position_unit(plan))

    def _numbers(self, index: int) -> Array:
        array: NDArray[Any] = self._arrays[index]
        if array.dtype == object:
            return np.full(len(array), np.nan)
        values = array.astype(np.float64)
        return np.where(abs(values) < _LARGEST, values, np.nan)

    def _seconds(self, key: str, length: int) -> Array | None:
        clock = self._plan.clocks.get(key)
        if isinstance(clock, Interval):
            return np.arange(length, dtype=np.float64) * clock.seconds
        if not isinstance(clock, Reading) or len(time := self._numbers(clock.column)) != length:
            return None
        fractions = nanoseconds_of(self._plan.log.columns, clock.column)
        with np.errstate(all="ignore"):
            return (
                time if fractions is None else time + self._numbers(fractions) / 1e9
            ) * clock.factor

    def _unit(self, index: int) -> str:
        columns = self._plan.log.columns
        for clock in self._plan.clocks.values():
            if isinstance(clock, Reading) and clock.column == index and clock.scale == 1:
                return clock.unit.name
        kind = "time" if index == self._plan.columns.get("time") else ""
        stated = columns.stated_units(index, kind)
        return columns.unknown_unit(index) or (stated[0].name if stated else columns.units[index])


def _thinned(values: Array) -> tuple[float, ...]:
    if len(values) <= _PREVIEW:
        return tuple(values.tolist())
    stretches = np.array_split(values, _PREVIEW // 2)
    return tuple(float(s[at]) for s in stretches for at in sorted((s.argmin(), s.argmax())))
