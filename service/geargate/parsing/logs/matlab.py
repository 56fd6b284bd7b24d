"""MATLAB's .mat files up to version 7, read with SciPy."""

from __future__ import annotations

import os
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from scipy.io import loadmat

from geargate.errors import InputError, Problem
from geargate.parsing.formats import Format
from geargate.parsing.logs.array_log import ArrayLog, Signal, signals_in
from geargate.parsing.logs.log import Log, Part, check_values
from geargate.parsing.tables.settings import LogSettings

_HEADER_BYTES = 128
_COMPRESSED = 15  # the type of a variable that is packed with zlib


def load(path: Path, kind: Format, settings: LogSettings) -> Log:
    """Vectors, matrices and structures of them, such as Simulink's structure with time."""
    file = path.as_posix()
    check_values(file, _unpacked_bytes(path) // 8)
    with path.open("rb") as stream:
        variables = loadmat(stream, simplify_cells=True)
    signals = [
        signal
        for name, value in variables.items()
        if not name.startswith("__")
        for signal in _signals(name, value)
    ]
    if len(signals) < 2 and "__function_workspace__" in variables:
        message = (
            "holds its samples in MATLAB objects, such as a timeseries or a table, which only "
            "MATLAB can read. Save them as plain arrays, or as CSV."
        )
        raise InputError(Problem("", message, file))
    return ArrayLog(file, kind, signals, Part())


def _unpacked_bytes(path: Path) -> int:
    """The size that the variables declare, found without unpacking them."""
    total = 0
    with path.open("rb") as stream:
        tag = struct.Struct("<II" if stream.read(_HEADER_BYTES).endswith(b"IM") else ">II")
        while len(head := stream.read(tag.size)) == tag.size:
            kind, size = tag.unpack(head)
            start = stream.read(min(size, 1024))
            stream.seek(size - len(start), os.SEEK_CUR)
            if kind == _COMPRESSED:
                size = tag.unpack(zlib.decompressobj().decompress(start, tag.size))[1]
            total += size
    return total


def _signals(name: str, value: Any) -> Iterator[Signal]:
    if isinstance(value, dict):
        inner = [s for key in value for s in _signals(f"{name}.{key}", value[key])]
        clock = f"{name}.time"
        if "signals" in value and any(signal.name == clock for signal in inner):
            # Simulink's structure with time, which is in seconds.
            inner = [s._replace(clock=clock, unit="s" if s.name == clock else "") for s in inner]
        if isinstance(label := value.get("label"), str) and label and "values" in value:
            inner = [s._replace(name=s.name.replace(".values", f".{label}")) for s in inner]
        yield from inner
    elif isinstance(value, list) or (isinstance(value, np.ndarray) and value.dtype == object):
        if all(isinstance(item, str) for item in value):
            yield from signals_in(name, np.array(value, object))
        else:
            for number, item in enumerate(value):
                yield from _signals(f"{name}[{number}]", item)
    elif isinstance(value, np.ndarray) and not value.dtype.names:
        yield from signals_in(name, value)
