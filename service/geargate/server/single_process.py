"""Runs one worker in the server's own process. This needs nothing that Windows lacks."""

from __future__ import annotations

import faulthandler
import os
import signal
import time
from collections.abc import Callable

from geargate.errors import GeargateError
from geargate.server.log import ServerLog
from geargate.server.worker import Worker
from geargate.server.worker_setup import WorkerSetup

_STOP_SIGNALS = "SIGINT", "SIGTERM", "SIGBREAK"  # The last is Ctrl-Break, on Windows.
_STANDARD_ERROR = 2


def run_in_this_process(
    setup: WorkerSetup, log: ServerLog, announce: Callable[[list[int]], None]
) -> None:
    """Serve until a signal says to stop. ``announce`` gets the worker's pid once it listens."""
    watchdog = _Watchdog(setup.settings.worker_timeout)
    worker = Worker(setup, log, watchdog.postpone)
    received: list[int] = []

    def on_signal(number: int, _: object) -> None:
        # Only a second Ctrl-C means "do not wait": service managers may well repeat SIGTERM.
        if received and number == signal.SIGINT:
            os._exit(0)
        received.append(number)
        worker.stop()

    for name in _STOP_SIGNALS:
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), on_signal)
    try:
        worker.run(lambda: announce([os.getpid()]), lambda: log.write("info", "stopping"))
    except OSError as error:
        raise GeargateError(f"The server could not start: {error}") from None
    finally:
        faulthandler.cancel_dump_traceback_later()
    log.write("info", "stopped")


class _Watchdog:
    """Ends a frozen process with status 1, so that its service manager starts another.

    The timer of ``faulthandler`` runs in C, so it fires even while Python cannot run. It first
    writes the stack of every thread to standard error. A ``timeout`` of 0 turns it off.
    """

    def __init__(self, timeout: float) -> None:
        self._timeout = timeout
        self._renew_at = 0.0

    def postpone(self) -> None:
        if self._timeout and (now := time.monotonic()) >= self._renew_at:
            pause = self._timeout / 10  # Each renewal starts a thread, so not every beat renews.
            self._renew_at = now + pause
            faulthandler.dump_traceback_later(
                self._timeout + pause, file=_STANDARD_ERROR, exit=True
            )
