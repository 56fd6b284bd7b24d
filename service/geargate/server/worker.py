"""One worker process: it checks itself, serves until it is told to stop, and drains."""

from __future__ import annotations

import math
import signal
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.gate import Gate
from geargate.handlers import Handlers
from geargate.server import health, service
from geargate.server.admission import Admission
from geargate.server.log import Log
from geargate.server.metrics import Metrics
from geargate.server.reflection import Reflection
from geargate.server.security import Tls, Tokens
from geargate.server.settings import Settings
from geargate.server.telemetry import Recorder
from geargate.server.transport import Call, Loop, Port
from geargate.server.uploads import Uploads

_SWITCH_INTERVAL_S = 0.0005  # How long a batch may keep the interpreter from a small call.
_LINGER_S = 0.5
_HEALTH_REQUEST_BYTES = 2**12
_OPTIONS = {
    "grpc.so_reuseport": 1,
    "grpc.enable_channelz": 0,
    # A fixed window, so that a request that waits its turn takes no more memory than this.
    "grpc.http2.bdp_probe": 0,
    "grpc.http2.lookahead_bytes": 2**18,
    "grpc.http2.max_frame_size": 2**18,
    "grpc.keepalive_time_ms": 60_000,
    "grpc.keepalive_permit_without_calls": 1,
    "grpc.http2.min_ping_interval_without_data_ms": 10_000,
}


@dataclass(frozen=True)
class Plan:
    """What all workers inherit. It is read once, so a replacement answers as the others do."""

    settings: Settings
    gate: Gate
    tls: Tls | None
    tokens: Tokens | None
    log: Log
    metrics: Metrics | None

    @property
    def digests(self) -> dict[str, str]:
        """What identifies the rules and the catalog in the log."""
        return {"rules_digest": self.gate.rules_digest, "catalog_digest": self.gate.catalog_digest}


class Worker:
    """Listens from the moment that it is made."""

    def __init__(self, plan: Plan) -> None:
        sys.setswitchinterval(_SWITCH_INTERVAL_S)
        plan.gate.self_check()
        self._log = plan.log
        self._settings = settings = plan.settings
        self._stopping = False
        self._loop = Loop()
        self._health = health.Health([service.SERVICE])
        self._reflection = Reflection([service.SERVICE, health.SERVICE], plan.tokens)
        self._service = service.Service(
            Handlers(plan.gate),
            plan.tokens,
            Admission(settings.max_concurrent_calls),
            Recorder(plan.log, plan.metrics, plan.digests),
        )
        options = _OPTIONS | {"grpc.max_receive_message_length": MAX_MESSAGE_BYTES}
        if settings.max_connection_age:
            options["grpc.max_connection_age_ms"] = math.ceil(settings.max_connection_age * 1000)
        self._health_uploads = Uploads(lambda: 0, lambda call, refusal: refusal.send(call))
        routes = {
            **self._service.routes,
            **self._health.routes(self._health_uploads.read),
            **self._reflection.routes,
        }
        credentials = plan.tls.credentials() if plan.tls else None
        self._port = Port(self._loop, str(settings.listen), routes, options, credentials)
        if settings.health_listen:
            options = _OPTIONS | {"grpc.max_receive_message_length": _HEALTH_REQUEST_BYTES}
            routes = dict(self._health.routes(Call.read))
            self._probe = Port(self._loop, str(settings.health_listen), routes, options)
        if plan.metrics:
            plan.metrics.serve()

    def run(self, ready: Callable[[], None]) -> None:
        """Serve until SIGTERM, and then until the calls under way have ended."""
        signal.signal(signal.SIGTERM, self._on_terminate)
        ready()
        life = self._life()

        def tick(now: float) -> bool:
            self._service.uploads.tick(now)
            self._health_uploads.tick(now)
            return next(life, False)

        self._loop.run(tick)

    def _on_terminate(self, *_: object) -> None:
        self._stopping = True

    def _life(self) -> Iterator[bool]:
        """Yields to the event loop wherever it waits."""
        yield from _wait(math.inf, lambda: self._stopping)
        self._health.retire()
        self._log.write("debug", "draining")
        yield from _wait(self._settings.drain_delay, lambda: False)
        self._port.stop()
        self._health.close()
        self._reflection.close()
        # An idle client can take long to hang up, so a spell without calls ends the wait too.
        end, last_call = time.monotonic() + self._settings.shutdown_grace, time.monotonic()
        while not self._port.stopped and time.monotonic() < min(end, last_call + _LINGER_S):
            yield True
            if self._loop.open_calls:
                last_call = time.monotonic()
        if self._loop.open_calls and not self._port.stopped:
            self._log.write("warning", "calls_abandoned", calls=len(self._loop.open_calls))


def _wait(seconds: float, done: Callable[[], bool]) -> Iterator[bool]:
    end = time.monotonic() + seconds
    while time.monotonic() < end and not done():
        yield True
