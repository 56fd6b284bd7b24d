"""The log: one JSON object a line, on standard error."""

from __future__ import annotations

import json
import os
import time
import traceback
from pathlib import Path
from typing import Any

from geargate.server.settings import LogLevel

_RANKS = {"debug": 0, "info": 1, "warning": 2, "error": 3}
_STANDARD_ERROR = 2
_to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Log:
    """Writes each line in one system call, so that the lines of workers never mix."""

    def __init__(self, level: LogLevel) -> None:
        self._least = _RANKS[level]
        self._clock = 0, ""

    def write(self, level: LogLevel, event: str, **fields: Any) -> None:
        """Log an event, if its level is high enough."""
        if _RANKS[level] >= self._least:
            self.announce(level, event, fields)

    def announce(self, level: LogLevel, event: str, fields: dict[str, Any]) -> None:
        """Log an event, whatever the level."""
        entry = {"time": self._now(), "level": level, "event": event, "pid": os.getpid(), **fields}
        line = f"{_to_json(entry)}\n".encode()
        try:
            while line:
                line = line[os.write(_STANDARD_ERROR, line) :]
        except OSError:
            return  # A full disk or a closed pipe is no reason to stop answering.

    def _now(self) -> str:
        second, millisecond = divmod(time.time_ns() // 10**6, 1000)
        known, text = self._clock
        if second != known:
            text = time.strftime("%Y-%m-%dT%H:%M:%S", time.gmtime(second))
            self._clock = second, text
        return f"{text}.{millisecond:03}Z"


def fault_fields(error: BaseException) -> dict[str, Any]:
    """What was raised and where, without its message, which may quote a design."""
    frames = traceback.extract_tb(error.__traceback__)[-12:]
    stack = [f"{'/'.join(Path(f.filename).parts[-2:])}:{f.lineno} {f.name}" for f in frames]
    return {"error": type(error).__name__, "stack": stack}
