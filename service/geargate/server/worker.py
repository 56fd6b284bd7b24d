"""One worker: it serves until it is told to stop, and then lets the calls under way finish."""

from __future__ import annotations

import asyncio
import os
import sys
import time
from collections.abc import Awaitable, Callable
from contextlib import nullcontext

import grpc

from geargate.server.health import Health
from geargate.server.log import ServerLog
from geargate.server.service import Service
from geargate.server.telemetry import Recorder
from geargate.server.worker_setup import WorkerSetup

_SWITCH_INTERVAL_S = 0.0005  # How long a batch may keep the interpreter from a small call.
_TICK_S = 0.1
_WORK_TIMEOUTS = 10  # Work in a lane may go this many times --worker-timeout between checkpoints.


class Worker:
    """Runs the ports of a ``setup`` on one event loop. It calls ``heartbeat`` while it is well."""

    def __init__(self, setup: WorkerSetup, log: ServerLog, heartbeat: Callable[[], None]) -> None:
        self._setup = setup
        self._log = log
        self._heartbeat = heartbeat
        self._stopping = False

    def stop(self) -> None:
        """Begin to shut down. A signal handler may call this."""
        self._stopping = True

    def run(
        self,
        ready: Callable[[], None],
        stopping: Callable[[], None],
        drained: Callable[[], Awaitable[None]] | None = None,
    ) -> None:
        """Serve until ``stop`` is called.

        Args:
            ready: Is called once every port listens.
            stopping: Is called when the shutdown begins.
            drained: Is awaited when the last call has been answered. The health port stays open
                until it returns.
        """
        sys.setswitchinterval(_SWITCH_INTERVAL_S)
        # Libraries report these whenever a caller hangs up while its answer is being sent.
        self._log.capture_libraries(harmless=(grpc.aio.InternalError, ConnectionError))
        metrics = self._setup.metrics
        with (
            metrics.served() if metrics else nullcontext(),
            asyncio.Runner(loop_factory=new_event_loop) as runner,
        ):
            runner.run(self._serve(ready, stopping, drained))

    async def _serve(
        self,
        ready: Callable[[], None],
        stopping: Callable[[], None],
        drained: Callable[[], Awaitable[None]] | None,
    ) -> None:
        setup, settings = self._setup, self._setup.settings
        recorder = Recorder(self._log, setup.metrics, setup.digests)
        service, health = Service(setup.tokens, settings.max_concurrent_calls, recorder), Health()
        await health.start()
        ports = [make(setup, service, health) for make in setup.ports]
        for port in ports:
            await port.start()
        beating = asyncio.create_task(self._beat(service))
        ready()
        while not self._stopping:
            await asyncio.sleep(_TICK_S)
            await self._check_certificate(health)

        stopping()
        await health.retire()
        await asyncio.sleep(settings.drain_delay)
        drains = [asyncio.create_task(port.drain()) for port in ports]
        await asyncio.wait(drains, timeout=settings.shutdown_grace)
        if calls := len(service.admission):
            self._log.write("warning", "calls_abandoned", calls=calls)
            self._log.flush()
            os._exit(0)  # Python cannot stop a thread, and would wait for the ones at work.
        if drained:
            await drained()
        for port in ports:
            await port.close()
        beating.cancel()

    async def _beat(self, service: Service) -> None:
        """Stop beating if the event loop stands still, or if a thread is stuck in one call."""
        longest = _WORK_TIMEOUTS * self._setup.settings.worker_timeout
        while True:
            if not longest or service.lanes.longest_standstill(_TICK_S) < longest:
                self._heartbeat()
            await asyncio.sleep(_TICK_S)

    async def _check_certificate(self, health: Health) -> None:
        tls = self._setup.tls
        if tls and health.is_serving and time.time() >= tls.expiry.time.timestamp():
            message = f"{tls.expiry.file} expired on {tls.expiry}. Renew it and restart the server."
            self._log.write("error", "certificate_expired", message=message)
            await health.retire()


def new_event_loop() -> asyncio.AbstractEventLoop:
    """uvloop's event loop where it is installed, since it is faster, and otherwise Python's."""
    try:
        import uvloop
    except ImportError:
        return asyncio.SelectorEventLoop()  # the same on every system, unlike the default
    return uvloop.new_event_loop()
