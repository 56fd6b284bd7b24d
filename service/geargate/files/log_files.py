"""Opens the logs that the designs of one file name."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from geargate.errors import InputError, Problem
from geargate.files.sources import LogFile, path_of
from geargate.parsing.logs import Log, open_log
from geargate.parsing.tables.delimited import Progress
from geargate.parsing.tables.joints import JOINT_NAMES
from geargate.parsing.tables.roles import SPEED, TIME, TORQUE, recogniser
from geargate.parsing.tables.settings import LogSettings


class LogFiles:
    """The logs in and below one folder. One that several axes share is read once."""

    def __init__(self, folder: Path, progress: Progress | None = None) -> None:
        self._folder, self.progress = folder, progress
        self._kept: dict[tuple[object, ...], Log | InputError] = {}

    def open(
        self, settings: LogFile, names: Iterable[object], field: str = "file", *, keep: bool = False
    ) -> Log:
        """Open a log. Raises InputError.

        Args:
            settings: The file and its form.
            names: The column names that the design gives, which help to find a header.
            field: The key that names the file.
            keep: Whether other axes will read it too.
        """
        if settings.file is None:
            raise InputError(Problem("file", "is missing. Name the log here, or in each column."))
        path = path_of(settings.file, self._folder, field)
        recognise = recogniser((TIME, TORQUE, SPEED), [*names, settings.joint_column, *JOINT_NAMES])
        if not keep:
            return open_log(path, settings, recognise)
        key = path, *(getattr(settings, name) for name in LogSettings.model_fields)
        if key not in self._kept:
            try:
                self._kept[key] = open_log(path, settings, recognise, keep=True)
            except InputError as error:
                self._kept[key] = error
        if isinstance(log := self._kept[key], InputError):
            raise log
        return log
