"""Opens a log with the reader for its format."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from geargate.common.limits import MAX_TRACE_FILE_BYTES
from geargate.errors import InputError, Problem
from geargate.parsing.documents.text import opened
from geargate.parsing.file_formats import BAGS, WORKBOOKS, Format, format_of
from geargate.parsing.libraries import library_errors
from geargate.parsing.logs.log import Log
from geargate.parsing.logs.table_log import TableLog
from geargate.parsing.tables.cells import Recogniser
from geargate.parsing.tables.settings import LogSettings
from geargate.parsing.tables.source import load_table

MAX_BAG_BYTES = 16 * 2**30
"""A bag may hold camera images too, which are not read."""

# Each of these modules has a function load(path, kind, settings) that gives a Log.
_READERS = {
    **dict.fromkeys(BAGS, "bags"),
    Format.PARQUET: "parquet",
    Format.NUMPY: "numpy_files",
    Format.MATLAB: "matlab",
    Format.TDMS: "tdms",
}


def open_log(
    path: Path, settings: LogSettings, recognise: Recogniser, *, keep: bool = False
) -> Log:
    """Open a log of any format. Raises InputError, or PartError if a sheet or topic is needed.

    Args:
        path: The file, or the folder of a ROS 2 bag.
        settings: What the user says of its form.
        recognise: Tells the names of the columns that are expected, to find a table's header.
        keep: Whether many reads will follow, so that a text file should be parsed only once.
    """
    file, kind = path.as_posix(), format_of(path, MAX_BAG_BYTES)
    if settings.topic is not None and kind not in BAGS:
        raise InputError(Problem("topic", f"{file} is no ROS bag, and has no topics. Remove it."))
    if kind is Format.TEXT or kind in WORKBOOKS:
        return TableLog(
            load_table(path, settings, recognise, MAX_TRACE_FILE_BYTES), kind, keep=keep
        )
    if kind not in BAGS:
        with opened(path, MAX_TRACE_FILE_BYTES):
            pass  # which holds it to the limit on size
    article = "an" if kind in (Format.SQLITE, Format.MCAP) else "a"
    try:
        reader = import_module(f"geargate.parsing.logs.{_READERS[kind]}")
    except ImportError:
        message = (
            f"is {article} {kind.value}, and the libraries that read binary logs are not "
            "installed. Install geargate again with the extra geargate[logs], as the manual's "
            "page Installing shows. Or export the samples as CSV."
        )
        raise InputError(Problem("", message, file)) from None
    failure = f"is {article} {kind.value} that cannot be read"
    if kind in (Format.SQLITE, Format.MCAP):
        failure = f"is {article} {kind.value}, but not a readable ROS 2 bag"
    with library_errors(file, failure):
        log: Log = reader.load(path, kind, settings)
    return log
