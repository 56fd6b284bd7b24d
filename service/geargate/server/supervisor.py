"""Keeps the workers alive, and takes them along when it goes.

The supervisor never starts gRPC or a thread, which is what makes it safe to fork at any time.
"""

from __future__ import annotations

import os
import select
import signal
import threading
import time
from collections.abc import Callable
from typing import NoReturn

from geargate.errors import GeargateError
from geargate.server.log import fault_fields
from geargate.server.worker import Plan, Worker

_STOP_SIGNALS = signal.SIGTERM, signal.SIGINT
_SIGNALS = (*_STOP_SIGNALS, signal.SIGCHLD)
_RESTART_PAUSE_S = 1.0
_KILL_MARGIN_S = 3.0
_READY = b"\0"  # Signals come through the same pipe, as their numbers.


class Supervisor:
    """``clean_up`` is for workers to call if the supervisor is killed and so cannot."""

    def __init__(self, plan: Plan, clean_up: Callable[[], None]) -> None:
        self._plan = plan
        self._log = plan.log
        self._clean_up = clean_up
        self._workers: dict[int, float] = {}
        """When each process was started."""
        self._ready = self._stop_requests = 0
        self._news, self._tell = os.pipe()
        self._lifeline, self._lifeline_end = os.pipe()

    def run(self, announce: Callable[[list[int]], None]) -> None:
        """Serve until SIGTERM or SIGINT. ``announce`` is called once every worker listens."""
        os.set_blocking(self._tell, False)
        signal.set_wakeup_fd(self._tell)
        for number in _SIGNALS:
            signal.signal(number, lambda *_: None)
        try:
            if self._start():
                announce(list(self._workers))
                self._keep()
            self._drain()
        finally:
            for pid in self._workers:
                os.kill(pid, signal.SIGKILL)
                os.waitpid(pid, 0)

    def _start(self) -> bool:
        for _ in range(self._plan.settings.workers):
            self._spawn()
        while self._ready < self._plan.settings.workers:
            ended = self._wait(None)
            if self._stop_requests:
                return False
            if ended:
                raise GeargateError("A worker could not start. The log above says why.")
        return True

    def _keep(self) -> None:
        due: list[float] = []
        while True:
            ended = self._wait(max(0, min(due) - time.monotonic()) if due else None)
            if self._stop_requests:
                return
            for pid, started, code in ended:
                self._log.write("error", "worker_died", worker=pid, status=code)
                due.append(started + _RESTART_PAUSE_S)
            while due and min(due) <= time.monotonic():
                due.remove(min(due))
                self._replace(due)

    def _replace(self, due: list[float]) -> None:
        try:
            pid = self._spawn()
        except OSError as error:
            self._log.write("error", "worker_failed", message=str(error))
            due.append(time.monotonic() + _RESTART_PAUSE_S)
            return
        if self._plan.metrics:
            self._plan.metrics.restarts.inc()
        self._log.write("info", "worker_replaced", worker=pid)

    def _drain(self) -> None:
        self._log.write("info", "stopping")
        for pid in self._workers:
            os.kill(pid, signal.SIGTERM)
        settings = self._plan.settings
        end = time.monotonic() + settings.drain_delay + settings.shutdown_grace + _KILL_MARGIN_S
        while self._workers and self._stop_requests < 2 and (left := end - time.monotonic()) > 0:
            self._wait(left)
        self._log.write("info", "stopped")

    def _wait(self, seconds: float | None) -> list[tuple[int, float, int]]:
        """Wait for news. Gives the pid, start time and exit status of each worker that ended."""
        if select.select([self._news], [], [], seconds)[0]:
            news = os.read(self._news, 4096)
            self._ready += news.count(_READY)
            # Only a second Ctrl-C is impatience: process managers may well repeat SIGTERM.
            self._stop_requests += news.count(signal.SIGINT)
            self._stop_requests = max(self._stop_requests, int(signal.SIGTERM in news))
        ended = []
        for pid in list(self._workers):
            found, status = os.waitpid(pid, os.WNOHANG)
            if found:
                ended.append((pid, self._workers.pop(pid), os.waitstatus_to_exitcode(status)))
        return ended

    def _spawn(self) -> int:
        signal.pthread_sigmask(signal.SIG_BLOCK, _SIGNALS)
        try:
            if (pid := os.fork()) == 0:
                self._work()
        finally:
            signal.pthread_sigmask(signal.SIG_UNBLOCK, _SIGNALS)
        self._workers[pid] = time.monotonic()
        return pid

    def _work(self) -> NoReturn:
        code = 1
        try:
            signal.set_wakeup_fd(-1)
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            os.close(self._lifeline_end)
            threading.Thread(target=self._die_with_supervisor, daemon=True).start()
            worker = Worker(self._plan)
            worker.run(self._report_ready)
            code = 0
        except BaseException as error:
            known = {"message": str(error)} if isinstance(error, OSError) else {}
            self._log.write("error", "worker_failed", **known, **fault_fields(error))
        finally:
            os._exit(code)

    def _report_ready(self) -> None:
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _SIGNALS)
        os.write(self._tell, _READY)

    def _die_with_supervisor(self) -> None:
        os.read(self._lifeline, 1)  # Nobody writes: this returns when the other end is gone.
        self._clean_up()
        os._exit(1)
