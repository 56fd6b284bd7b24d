"""What a log offers, whatever its format. Columns are counted from 0."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.parsing.file_formats import Format
from geargate.parsing.tables.cells import Row
from geargate.parsing.tables.columns import Columns
from geargate.parsing.tables.delimited import Progress
from geargate.parsing.tables.joint_slots import JointSlots

Array = NDArray[np.float64]

MAX_LOG_VALUES = 50_000_000
"""The most values that are held in memory for one log, over all its columns."""
CUT_IT = "Cut it to one cycle of the motion."


class Part(NamedTuple):
    """The sheet or the topic of a file that is read."""

    key: str = ""
    """The setting that chooses it: ``sheet`` or ``topic``. Empty for a file of one table."""
    name: str = ""
    choices: tuple[str, ...] = ()


class Timing(NamedTuple):
    """What the format says of when a column was sampled. Equal timings share their rows."""

    column: int | None = None
    """The column's own time stamps."""
    interval_s: float | None = None
    start_s: float = 0.0
    length: int = 0
    """The number of samples, where columns may differ in it."""


class JointRows(NamedTuple):
    """How to keep to one joint, in a log whose rows name the joints."""

    column: int
    """The column of names. In the wide form, that of the slot whose columns are asked for."""
    name: str | None
    """None if the column must hold one name throughout."""
    slots: JointSlots | None = None


class Wanted(NamedTuple):
    """The columns to read. They must share their rows."""

    time: int | None
    nanoseconds: int | None
    """A second column that belongs to the time, as in ROS's sec and nanosec."""
    values: tuple[int, ...]
    joint: JointRows | None = None
    percent: frozenset[int] = frozenset()
    """The columns that are known to be in percent, so that their cells may be shown so."""

    @property
    def timing(self) -> list[int]:
        """The columns that make up the time."""
        return [index for index in (self.time, self.nanoseconds) if index is not None]


class Samples(NamedTuple):
    """Finite numbers in the file's own units. The caller may change the arrays."""

    origin: int
    """What was taken off each time stamp, so that a large clock loses no digits."""
    time: Array | None
    """It never runs backwards."""
    values: list[Array]
    skipped: int = 0
    """How many rows held only other signals."""


class Contents(NamedTuple):
    """Every column of a log, whatever its cells hold."""

    arrays: list[NDArray[Any]]
    """Numbers, with NaN for an empty cell and infinity for a bad one; or objects, for text."""
    origins: dict[int, int]
    """What was taken off the numbers of a column."""
    complete: bool = True
    """False if the log is too large, so that these are only its first rows."""
    regular: bool = True
    """False if the cells of some row may have slipped into other columns."""


class Log(ABC):
    """One table of samples: a text file, a sheet, a topic or a group of channels."""

    file: str
    format: Format
    part: Part
    columns: Columns
    head: list[Row]
    """The first rows of samples, as text."""
    is_in_memory: bool = False
    """Whether the whole log is loaded, so that ``labels`` misses none."""
    ragged: bool = False
    """Whether some columns may end before the others."""

    @abstractmethod
    def read(self, wanted: Wanted, progress: Progress | None = None) -> Samples:
        """Read some columns. Raises InputError for a lost sample or time that runs backwards."""

    @abstractmethod
    def contents(self) -> Contents:
        """Read all the columns, without refusing a bad cell."""

    @abstractmethod
    def timing(self, index: int) -> Timing:
        """What the format says of when a column was sampled."""

    def labels(self, index: int) -> list[str]:
        """The different names in a column of text, as far as they are known without reading on."""
        cells = (row[index] for _, row in self.head if index < len(row))
        return list(dict.fromkeys(filter(None, cells)))

    def decimal_doubt(self, indices: Sequence[int]) -> str:
        """Why the first rows of some columns need the setting ``decimal``; empty if they do not."""
        return ""

    def first_cell(self, index: int) -> str:
        """A column's first cell that is not empty."""
        return next((row[index] for _, row in self.head if any(row[index : index + 1])), "")

    @property
    def title(self) -> str:
        """The file with its sheet or topic, as a report names it."""
        return self.file + (f", {self.part.key} {quoted(self.part.name)}" if self.part.key else "")


def too_many_samples(file: str) -> InputError:
    """The error for a log over the limit on samples."""
    message = f"has more than the limit of {MAX_TRACE_SAMPLES:,} samples. {CUT_IT}"
    return InputError(Problem("", message, file))


def check_values(file: str, count: int) -> None:
    """Raise InputError for a binary log that holds too many values to load."""
    if count > MAX_LOG_VALUES:
        message = f"holds more than the limit of {MAX_LOG_VALUES:,} values. {CUT_IT}"
        raise InputError(Problem("", f"{message} Or save fewer signals.", file))
