"""grpcio's standard health service. It needs no token, and does not count as a call."""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from typing import Any

from google.protobuf.message import DecodeError
from grpc import StatusCode
from grpc_health.v1 import health
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse

from geargate.server import methods
from geargate.server.grpc_call import GrpcCall, Streams
from geargate.server.status import Refusal

SERVICE: str = health.SERVICE_NAME
MOST_REQUEST_BYTES = 2**12
_MOST_WATCHERS = 10_000


class Health:
    """Says SERVING from ``start`` until ``retire``."""

    def __init__(self) -> None:
        # A watcher that does not read blocks its servicer's updates, so checks have their own.
        servicer: Callable[[], Any] = health.aio.HealthServicer
        self._checks, self._watches = servicer(), servicer()
        self.watchers = Streams(_MOST_WATCHERS)
        self.is_serving = False

    async def start(self) -> None:
        """Say SERVING, for the server as a whole and for ValidationService."""
        for servicer in self._checks, self._watches:
            await servicer.set(methods.SERVICE, HealthCheckResponse.SERVING)
        self.is_serving = True

    async def retire(self) -> None:
        """Say NOT_SERVING from now on."""
        self.is_serving = False
        await self._checks.enter_graceful_shutdown()
        await asyncio.wait(
            [asyncio.create_task(self._watches.enter_graceful_shutdown())], timeout=1
        )

    async def check(self, call: GrpcCall) -> HealthCheckResponse:
        """Answer the method Check."""
        request = await _request(call)
        call.context.set_trailing_metadata(call.trailers)
        response: HealthCheckResponse = await self._checks.Check(request, call.context)
        return response

    async def watch(self, call: GrpcCall) -> None:
        """Answer the method Watch."""
        with self.watchers.holding(call):
            await self._watches.Watch(await _request(call), call.context)


async def _request(call: GrpcCall) -> HealthCheckRequest:
    """Anyone may call health, so a long request is not kept for as long as a watch lasts."""
    payload = await call.read()
    try:
        if len(payload) <= MOST_REQUEST_BYTES:
            return HealthCheckRequest.FromString(payload)
    except DecodeError:
        pass
    raise Refusal(StatusCode.NOT_FOUND, "BAD_INPUT", "This server has no service of that name.")
