"""The standard health service. It needs no token, and does not count against the cap on calls."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from google.protobuf.message import DecodeError
from grpc import StatusCode
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse

from geargate.server import status
from geargate.server.transport import Call, Receiver, Routes

SERVICE = "grpc.health.v1.Health"
_MOST_WATCHERS = 10_000


def _response(state: str) -> bytes:
    return bytes(HealthCheckResponse(status=state).SerializeToString())


class Health:
    """Says SERVING until ``retire``. Only a worker that has passed its self-check makes one."""

    def __init__(self, services: Iterable[str]) -> None:
        self._services = {"", *services}
        self._state = _response("SERVING")
        self._watchers: dict[Call, bytes | None] = {}
        """What each watcher was last told; None for a service that we do not have."""
        self._sending: set[Call] = set()
        self._closing = False

    def routes(self, read: Callable[[Call, Receiver], None]) -> Routes:
        """The service's methods, which get their requests through ``read``."""
        return {
            f"/{SERVICE}/Check": lambda call: read(call, self._check),
            f"/{SERVICE}/Watch": lambda call: read(call, self._watch),
        }

    def retire(self) -> None:
        """Say NOT_SERVING from now on."""
        self._state = _response("NOT_SERVING")
        self._update_all()

    def close(self) -> None:
        """End the watches, which would otherwise hold up the shutdown."""
        self._closing = True
        self._update_all()

    def _knows(self, message: bytes | None) -> bool:
        try:
            request = None if message is None else HealthCheckRequest.FromString(message)
        except DecodeError:
            return False
        return request is not None and request.service in self._services

    def _check(self, call: Call, message: bytes | None) -> None:
        if self._knows(message):
            call.finish(self._state)
        else:
            call.finish(None, StatusCode.NOT_FOUND, "This server has no service of that name.")

    def _watch(self, call: Call, message: bytes | None) -> None:
        if len(self._watchers) >= _MOST_WATCHERS:
            status.busy("TOO_MANY_CALLS", "Too many clients are watching.").send(call)
            return
        told = self._watchers[call] = self._state if self._knows(message) else None
        call.watch(self._forget)
        self._send(call, told or _response("SERVICE_UNKNOWN"))

    def _forget(self, call: Call) -> None:
        del self._watchers[call]

    def _send(self, call: Call, message: bytes) -> None:
        self._sending.add(call)
        call.send(message, self._update)

    def _update_all(self) -> None:
        for call in self._watchers.keys() - self._sending:
            self._update(call)

    def _update(self, call: Call) -> None:
        self._sending.discard(call)
        if call.closed or call.finished:
            return
        if self._watchers[call] not in (None, self._state):
            self._watchers[call] = self._state
            self._send(call, self._state)
        elif self._closing:
            call.finish(None, StatusCode.UNAVAILABLE, "The server is shutting down.")
