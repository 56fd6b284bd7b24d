"""The gRPC port, and the optional second port that has only health. Both run on ``grpc.aio``."""

from __future__ import annotations

import asyncio
import functools
import math
from collections.abc import Awaitable, Callable, Mapping
from typing import Any

import grpc

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.handlers import Handlers
from geargate.server import health, methods, reflection
from geargate.server.call import Method
from geargate.server.grpc_call import Context, GrpcCall
from geargate.server.service import Service
from geargate.server.settings import Address
from geargate.server.status import Refusal
from geargate.server.uploads import Uploads
from geargate.server.worker_setup import WorkerSetup

Routes = Mapping[str, dict[str, Any]]
"""gRPC's handler of each method, by the service's name and the method's."""

_SPARE_BYTES = 32 * 2**20
_POLL_S, _QUIET_POLLS = 0.05, 10
_OPTIONS = {
    "grpc.enable_channelz": 0,
    # With a fixed window, a request that waits its turn takes no more memory than this.
    "grpc.http2.bdp_probe": 0,
    "grpc.http2.lookahead_bytes": 2**18,
    "grpc.http2.max_frame_size": 2**18,
    "grpc.keepalive_time_ms": 60_000,
    "grpc.keepalive_permit_without_calls": 1,
    "grpc.http2.min_ping_interval_without_data_ms": 10_000,
}


class GrpcPort:
    """Serves ValidationService, health and reflection."""

    def __init__(self, setup: WorkerSetup, service: Service, state: health.Health) -> None:
        self._setup = setup
        self._service = service
        self._health = state
        self._reflection = reflection.Reflection(
            [methods.SERVICE, health.SERVICE], service.authenticate
        )
        self._handlers_running: set[asyncio.Task[Any]] = set()
        self._servers: list[grpc.aio.Server] = []

    async def start(self) -> None:
        """Begin to listen. Raises OSError if a port cannot be bound."""
        settings, tls = self._setup.settings, self._setup.tls
        options = {"grpc.max_receive_message_length": MAX_MESSAGE_BYTES}
        if settings.max_connection_age:
            options["grpc.max_connection_age_ms"] = math.ceil(settings.max_connection_age * 1000)
        credentials = tls.grpc_credentials() if tls else None
        await self._listen(settings.listen, self._routes(), options, credentials)
        if settings.health_listen:
            options = {"grpc.max_receive_message_length": health.MOST_REQUEST_BYTES}
            await self._listen(settings.health_listen, self._health_routes(), options, None)

    async def drain(self) -> None:
        """Take no new calls, and return when the calls under way have been answered."""
        stopping = asyncio.create_task(
            self._servers[0].stop(self._setup.settings.shutdown_grace + 1)
        )
        await asyncio.sleep(_POLL_S)  # Watchers are being told NOT_SERVING.
        await asyncio.gather(self._health.watchers.close(), self._reflection.streams.close())
        # An idle client can take long to hang up, so a spell without calls also ends the wait.
        quiet = 0
        while not stopping.done() and quiet < _QUIET_POLLS:
            await asyncio.wait([stopping], timeout=_POLL_S)
            quiet = 0 if self._handlers_running else quiet + 1

    async def close(self) -> None:
        """Close every connection."""
        for server in self._servers:
            await server.stop(0)

    async def _listen(
        self, address: Address, routes: Routes, options: dict[str, int], credentials: Any
    ) -> None:
        shared = {"grpc.so_reuseport": int(self._setup.settings.workers > 1)}
        server = grpc.aio.server(
            handlers=[grpc.method_handlers_generic_handler(*route) for route in routes.items()],
            options=list((_OPTIONS | shared | options).items()),
        )
        try:
            if credentials:
                server.add_secure_port(str(address), credentials)
            else:
                server.add_insecure_port(str(address))
        except RuntimeError:
            raise OSError(f"gRPC cannot listen on {address}.") from None
        await server.start()
        self._servers.append(server)

    def _routes(self) -> Routes:
        uploads = Uploads(self._service.admission.free_places, _SPARE_BYTES)
        api: dict[str, Any] = {
            name: grpc.stream_unary_rpc_method_handler(
                self._handler(name, uploads, functools.partial(self._answer, method))
            )
            for name, method in methods.api_methods(Handlers(self._setup.gate)).items()
        }
        name = "ServerReflectionInfo"
        describe: Any = grpc.stream_stream_rpc_method_handler(
            self._handler(name, uploads, self._reflection.describe), None, _serialize
        )
        return {
            methods.SERVICE: api,
            **self._health_routes(),
            **{version: {name: describe} for version in reflection.SERVICES},
        }

    def _health_routes(self) -> Routes:
        uploads = Uploads(lambda: 0, spare_bytes=0)  # Health needs no token, so it gets no slack.
        check = self._handler("Check", uploads, self._health.check)
        watch = self._handler("Watch", uploads, self._health.watch)
        return {
            health.SERVICE: {
                "Check": grpc.stream_unary_rpc_method_handler(check, None, _serialize),
                "Watch": grpc.stream_stream_rpc_method_handler(watch, None, _serialize),
            }
        }

    def _handler(
        self, name: str, uploads: Uploads, answer: Callable[[GrpcCall], Awaitable[Any]]
    ) -> Any:
        async def handle(_: object, context: Context) -> Any:
            if task := asyncio.current_task():  # It also sends the answer, after this has returned.
                self._handlers_running.add(task)
                task.add_done_callback(self._handlers_running.discard)
            call = GrpcCall(next(self._service.request_ids), name, context, uploads)
            try:
                return await answer(call)
            except Refusal as refusal:
                await call.refuse(refusal)

        return handle

    async def _answer(self, method: Method[bytes], call: GrpcCall) -> bytes:
        answer = await self._service.answer(call, method)
        call.context.set_trailing_metadata(call.trailers)
        return answer


def _serialize(message: Any) -> bytes:
    return bytes(message.SerializeToString())
