"""MATLAB's .mat files up to version 7.

SciPy reads them, but a damaged file can crash it outright. So it runs in a process of its own,
which hands the signals back as plain arrays.
"""

from __future__ import annotations

import io
import json
import os
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import numpy as np
import scipy  # noqa: F401 (so that a missing library is noticed here)

from geargate.errors import InputError, Problem
from geargate.parsing.file_formats import Format
from geargate.parsing.logs.array_log import ArrayLog, LoadedColumn
from geargate.parsing.logs.log import Log, Part, check_values
from geargate.parsing.tables.settings import LogSettings

_HEADER_BYTES = 128
_COMPRESSED = 15  # the type of a variable that is packed with zlib
_PATIENCE_S = 120


def load(path: Path, kind: Format, settings: LogSettings) -> Log:
    """Vectors, matrices and structures of them, such as Simulink's structure with time."""
    file = path.as_posix()
    check_values(file, _unpacked_bytes(path) // 8)
    command = [sys.executable, "-P", "-m", f"{__name__}_process", str(path.resolve())]
    done = subprocess.run(command, capture_output=True, check=False, timeout=_PATIENCE_S)
    if done.returncode:
        last_words = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise ValueError(last_words or "its structure is damaged")
    stream = io.BytesIO(done.stdout)
    about = json.loads(stream.readline())
    signals = []
    for name, unit, clock in about["signals"]:
        values = np.load(stream, allow_pickle=False)
        values = values.astype(object) if values.dtype.kind == "U" else values
        signals.append(LoadedColumn(name, values, unit, clock=clock))
    if len(signals) < 2 and about["has_objects"]:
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
