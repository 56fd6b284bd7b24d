"""The log: one JSON object a line, on standard error.

A thread writes the lines, so the server goes on answering when nobody reads them. Once too many
lines are waiting, further ones are dropped, and the log later says how many.
"""

from __future__ import annotations

import json
import logging
import os
import threading
import time
import traceback
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from geargate.server.settings import LogLevel

_RANKS = {"debug": 0, "info": 1, "warning": 2, "error": 3}
_STANDARD_ERROR = 2
_MOST_WAITING = 2_000
_PAUSE_S = 0.02
_ATOMIC_BYTES = 4096  # Linux never mixes a write of this size to a pipe with another process's.
_to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode

Entry = tuple[float, str, str, dict[str, Any]]


class ServerLog:
    """The log of one process. Any thread may write to it, and none ever waits for the reader."""

    def __init__(self, level: LogLevel) -> None:
        self._least = _RANKS[level]
        self._lock = threading.Lock()
        self._waiting: list[Entry] = []
        self._dropped = 0
        self._writer: threading.Thread | None = None

    def write(self, level: LogLevel, event: str, **fields: Any) -> None:
        """Log an event, if its level is high enough."""
        if _RANKS[level] >= self._least:
            self.announce(level, event, fields)

    def announce(self, level: LogLevel, event: str, fields: dict[str, Any]) -> None:
        """Log an event, whatever the level."""
        with self._lock:
            if len(self._waiting) < _MOST_WAITING:
                self._waiting.append((time.time(), level, event, fields))
            else:
                self._dropped += 1
            if self._writer is None:
                self._writer = threading.Thread(target=self._write_all, name="log", daemon=True)
                self._writer.start()

    def flush(self, seconds: float = 1.0) -> None:
        """Wait at most this long until every line is written and the writing thread has ended."""
        with self._lock:
            writer = self._writer
        if writer:
            writer.join(seconds)

    def capture_libraries(self, harmless: tuple[type[Exception], ...]) -> None:
        """Bring the errors that libraries log into this log, where they cannot block the server.

        Errors of the ``harmless`` classes are left out.
        """
        handler = _LibraryHandler(self, harmless)
        logging.basicConfig(handlers=[handler], level=logging.ERROR, force=True)
        logging.captureWarnings(True)

    def _write_all(self) -> None:
        while True:
            with self._lock:
                entries, self._waiting = self._waiting, []
                dropped, self._dropped = self._dropped, 0
                if not entries:
                    self._writer = None
                    return
            if dropped:
                entries.append((time.time(), "warning", "log_lines_dropped", {"lines": dropped}))
            _write_lines(map(_line, entries))
            time.sleep(_PAUSE_S)  # Lines gather meanwhile, which is cheaper than waking for each.


def _line(entry: Entry) -> bytes:
    seconds, level, event, fields = entry
    stamp = (
        f"{time.strftime('%Y-%m-%dT%H:%M:%S', time.gmtime(seconds))}.{int(seconds % 1 * 1e3):03}Z"
    )
    whole = {"time": stamp, "level": level, "event": event, "pid": os.getpid(), **fields}
    return f"{_to_json(whole)}\n".encode()


def _write_lines(lines: Iterable[bytes]) -> None:
    block = b""
    for line in lines:
        if len(block) + len(line) > _ATOMIC_BYTES:
            _write(block)
            block = b""
        block += line
    _write(block)


def _write(block: bytes) -> None:
    while block:
        try:
            block = block[os.write(_STANDARD_ERROR, block) :]
        except BlockingIOError:  # Whoever started the server has made the pipe non-blocking.
            time.sleep(_PAUSE_S)
        except OSError:  # A full disk or a closed pipe is no reason to stop answering.
            return


class _LibraryHandler(logging.Handler):
    """Leaves out the record's message, which may quote a request."""

    def __init__(self, log: ServerLog, harmless: tuple[type[Exception], ...]) -> None:
        super().__init__()
        self._harmless = harmless
        self._log = log

    def emit(self, record: logging.LogRecord) -> None:
        error = record.exc_info[1] if record.exc_info else None
        if isinstance(error, self._harmless):
            return
        fields = fault_fields(error) if error else {}
        place = f"{record.filename}:{record.lineno}"
        self._log.write("error", "library_error", library=record.name, place=place, **fields)


def fault_fields(error: BaseException) -> dict[str, Any]:
    """What was raised and where. The error's message is left out, since it may quote a design."""
    frames = traceback.extract_tb(error.__traceback__)[-12:]
    stack = [f"{'/'.join(Path(f.filename).parts[-2:])}:{f.lineno} {f.name}" for f in frames]
    return {"error": type(error).__name__, "stack": stack}
