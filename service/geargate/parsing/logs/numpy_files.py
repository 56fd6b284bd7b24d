"""NumPy's .npz and .npy files. Nothing in them is ever unpickled."""

from __future__ import annotations

import math
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from numpy.lib import format as npy

from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.parsing.file_formats import Format
from geargate.parsing.logs.array_log import ArrayLog, LoadedColumn, signals_in
from geargate.parsing.logs.log import Log, Part, check_values
from geargate.parsing.tables.settings import LogSettings


def load(path: Path, kind: Format, settings: LogSettings) -> Log:
    """Each array gives a column, or several. Arrays of Python objects are left unread."""
    file, count, pickled = path.as_posix(), 0, []
    for name, stream in _arrays(path):
        first = npy.read_magic(stream) == (1, 0)
        shape, _, dtype = (npy.read_array_header_1_0 if first else npy.read_array_header_2_0)(
            stream
        )
        check_values(file, count := count + math.prod(shape) * math.ceil(dtype.itemsize / 8))
        if dtype.hasobject:
            pickled.append(name)
    signals: list[LoadedColumn] = []
    for name, stream in _arrays(path):
        if name not in pickled:
            signals += signals_in(name, npy.read_array(stream, allow_pickle=False))
    if pickled and len(signals) < 2:
        message = (
            f"holds {quoted(pickled[0] or 'its array')} as pickled Python objects, which can run "
            "code and are never opened. Save plain arrays of numbers."
        )
        raise InputError(Problem("", message, file))
    return ArrayLog(file, kind, signals, Part())


def _arrays(path: Path) -> Iterator[tuple[str, IO[bytes]]]:
    with path.open("rb") as stream:
        if stream.peek(2).startswith(b"PK"):
            archive = zipfile.ZipFile(stream)
            for name in archive.namelist():
                with archive.open(name) as member:
                    yield name.removesuffix(".npy"), member
        else:
            yield "", stream
