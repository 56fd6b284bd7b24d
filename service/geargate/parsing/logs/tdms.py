"""National Instruments' TDMS files, read with npTDMS. A group of channels counts as a sheet."""

from __future__ import annotations

import logging
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from nptdms import TdmsFile
from nptdms.log import log_manager

from geargate.errors import InputError, Problem
from geargate.parsing.file_formats import Format
from geargate.parsing.logs.array_log import ArrayLog, LoadedColumn, signals_in
from geargate.parsing.logs.log import Log, check_values
from geargate.parsing.logs.parts import choose_part
from geargate.parsing.tables.settings import LogSettings


def load(path: Path, kind: Format, settings: LogSettings) -> Log:
    """The channels of one group, scaled as the file says."""
    file = path.as_posix()
    log_manager.set_level(logging.ERROR)  # it would print its warnings among ours
    # Given a stream, the library does not look for an index file beside this one.
    with path.open("rb") as stream, TdmsFile.open(stream) as source:
        if source.file_status.incomplete_final_segment:
            message = "is a TDMS file that was cut off, so samples are lost. Copy or save it again."
            raise InputError(Problem("", message, file))
        groups = [group for group in source.groups() if any(map(len, group.channels()))]
        part = choose_part(file, "sheet", settings.sheet, [group.name for group in groups])
        channels = source[part.name].channels()
        check_values(file, sum(map(len, channels)))
        return ArrayLog(file, kind, list(_signals(channels)), part)


def _signals(channels: list[Any]) -> Iterator[LoadedColumn]:
    begun = [c.properties["wf_start_time"] for c in channels if "wf_start_time" in c.properties]
    for channel in channels:
        properties = channel.properties
        unit = str(properties.get("unit_string") or properties.get("NI_UnitDescription") or "")
        interval = float(properties.get("wf_increment", 0))
        in_time = properties.get("wf_xunit_string", "s") in ("s", "")
        start = float(properties.get("wf_start_offset", 0))
        if "wf_start_time" in properties:
            start += (properties["wf_start_time"] - min(begun)).astype("m8[ns]").astype(int) / 1e9
        for signal in signals_in(channel.name, channel[:], unit):
            timed = in_time and 0 < interval < math.inf and math.isfinite(start)
            yield signal._replace(interval_s=interval, start_s=float(start)) if timed else signal
