"""Runs several workers, replaces one that dies or freezes, and takes them along when it ends.

The supervisor never starts gRPC, and lets the log's thread end before it forks. That makes it safe
to fork at any time. This module is used only for more than one worker, which Windows cannot run.
"""

from __future__ import annotations

import asyncio
import mmap
import os
import select
import signal
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import NoReturn

from geargate.errors import GeargateError
from geargate.server.log import ServerLog, fault_fields
from geargate.server.metrics import RESTARTS
from geargate.server.worker import Worker
from geargate.server.worker_setup import WorkerSetup

_SIGNALS = signal.SIGTERM, signal.SIGINT, signal.SIGCHLD
_RESTART_PAUSE_S = 1.0
_KILL_MARGIN_S = 3.0
_POLL_S, _DRAINED_POLL_S = 0.25, 0.02
_READY = b"\0"  # Signals come through the same pipe, as their numbers.


@dataclass
class _Process:
    number: int
    """Which of the workers it is, from 0. Its replacement gets the same number."""
    started: float
    silent_s: float = 0


class Supervisor:
    """Forks the workers of a ``setup``, and watches them."""

    def __init__(self, setup: WorkerSetup, log: ServerLog) -> None:
        self._setup = setup
        self._log = log
        self._workers: dict[int, _Process] = {}
        self._ready = self._stop_requests = 0
        self._news, self._tell = os.pipe()
        self._lifeline, self._lifeline_end = os.pipe()
        self._heartbeats = mmap.mmap(-1, setup.settings.workers)
        """One byte for each worker. The worker sets it, and the supervisor clears it."""
        self._serving = mmap.mmap(-1, setup.settings.workers)
        """One byte for each worker, which is set for as long as it may have calls to answer."""

    def run(self, announce: Callable[[list[int]], None]) -> None:
        """Serve until SIGTERM or SIGINT. ``announce`` gets the workers' pids once all listen."""
        os.set_blocking(self._tell, False)
        signal.set_wakeup_fd(self._tell)
        for number in _SIGNALS:
            signal.signal(number, lambda *_: None)
        try:
            if self._start():
                announce(list(self._workers))
                self._keep_alive()
            self._drain()
        finally:
            for pid in self._workers:
                os.kill(pid, signal.SIGKILL)
                os.waitpid(pid, 0)

    def _start(self) -> bool:
        for number in range(self._setup.settings.workers):
            self._fork(number)
        while self._ready < self._setup.settings.workers:
            ended = self._wait()
            if self._stop_requests:
                return False
            if ended:
                raise GeargateError("A worker could not start. The log above says why.")
        return True

    def _keep_alive(self) -> None:
        due: dict[int, float] = {}
        while True:
            ended = self._wait()
            if self._stop_requests:
                return
            for pid, process, code in ended:
                self._log.write("error", "worker_died", worker=pid, status=code)
                due[process.number] = process.started + _RESTART_PAUSE_S
            for number in [number for number, at in due.items() if at <= time.monotonic()]:
                del due[number]
                if not self._replace(number):
                    due[number] = time.monotonic() + _RESTART_PAUSE_S

    def _replace(self, number: int) -> bool:
        try:
            pid = self._fork(number)
        except OSError as error:
            self._log.write("error", "worker_failed", message=str(error))
            return False
        if self._setup.metrics:
            self._setup.metrics.add(RESTARTS)
        self._log.write("info", "worker_replaced", worker=pid)
        return True

    def _drain(self) -> None:
        self._log.write("info", "stopping")
        if self._setup.http_socket:  # Then the port closes when the workers close their copies.
            self._setup.http_socket.close()
        for pid in self._workers:
            os.kill(pid, signal.SIGTERM)
        settings = self._setup.settings
        end = time.monotonic() + settings.drain_delay + settings.shutdown_grace + _KILL_MARGIN_S
        while self._workers and self._stop_requests < 2 and time.monotonic() < end:
            self._wait()
        self._log.write("info", "stopped")

    def _wait(self) -> list[tuple[int, _Process, int]]:
        """Wait briefly for news. Returns each worker that has ended, with its pid and status."""
        if select.select([self._news], [], [], _POLL_S)[0]:
            news = os.read(self._news, 4096)
            self._ready += news.count(_READY)
            # Only a second Ctrl-C means "do not wait": service managers may well repeat SIGTERM.
            self._stop_requests += news.count(signal.SIGINT)
            self._stop_requests = max(self._stop_requests, int(signal.SIGTERM in news))
        else:
            self._kill_frozen_workers()
        ended = []
        for pid in list(self._workers):
            found, status = os.waitpid(pid, os.WNOHANG)
            if found:
                process = self._workers.pop(pid)
                self._serving[process.number] = 0
                ended.append((pid, process, os.waitstatus_to_exitcode(status)))
        return ended

    def _kill_frozen_workers(self) -> None:
        """Silence is counted in polls, so pausing the whole server does not count against it."""
        for pid, process in self._workers.items():
            process.silent_s = 0 if self._heartbeats[process.number] else process.silent_s + _POLL_S
            self._heartbeats[process.number] = 0
            if 0 < self._setup.settings.worker_timeout < process.silent_s:
                self._log.write("error", "worker_frozen", worker=pid)
                process.silent_s = 0
                os.kill(pid, signal.SIGKILL)

    def _fork(self, number: int) -> int:
        self._log.flush(_POLL_S)  # If nobody reads the log, its thread waits, but holds no lock.
        signal.pthread_sigmask(signal.SIG_BLOCK, _SIGNALS)
        try:
            if (pid := os.fork()) == 0:
                self._work(number)
        finally:
            signal.pthread_sigmask(signal.SIG_UNBLOCK, _SIGNALS)
        self._workers[pid] = _Process(number, time.monotonic())
        return pid

    def _work(self, number: int) -> NoReturn:
        """The life of a forked process."""
        log, code = ServerLog(self._setup.settings.log_level), 1

        def heartbeat() -> None:
            self._heartbeats[number] = 1

        async def wait_for_other_workers() -> None:
            # The workers share the health port. One that left early would take with it the probes
            # that the system had just given to it, although the server is still at work.
            self._serving[number] = 0
            log.write("debug", "drained")
            while any(self._serving[:]):
                await asyncio.sleep(_DRAINED_POLL_S)

        try:
            self._serving[number] = 1
            worker = Worker(self._setup, log, heartbeat)
            signal.set_wakeup_fd(-1)
            signal.signal(signal.SIGTERM, lambda *_: worker.stop())
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            os.close(self._lifeline_end)
            threading.Thread(target=self._die_with_supervisor, daemon=True).start()
            if self._setup.metrics:
                self._setup.metrics.count_as(number)
            self._setup.gate.self_check()
            worker.run(
                self._report_ready, lambda: log.write("debug", "draining"), wait_for_other_workers
            )
            code = 0
        except BaseException as error:
            known = {"message": str(error)} if isinstance(error, OSError) else {}
            log.write("error", "worker_failed", **known, **fault_fields(error))
        finally:
            log.flush()
            os._exit(code)

    def _report_ready(self) -> None:
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _SIGNALS)
        os.write(self._tell, _READY)

    def _die_with_supervisor(self) -> None:
        os.read(self._lifeline, 1)  # Nobody writes, so this returns when the other end is gone.
        os._exit(1)
