"""A call that came over gRPC, and how such a call is ended with an error."""

from __future__ import annotations

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, NoReturn

import grpc

from geargate.server import status
from geargate.server.call import Call
from geargate.server.status import Refusal
from geargate.server.uploads import Uploads

Context = Any
"""A ``grpc.aio.ServicerContext`` whose requests are bytes."""


class GrpcCall(Call):
    """Its handler is registered as a stream, so that gRPC reads nothing until it is asked to."""

    protocol = "grpc"

    def __init__(self, request_id: str, method: str, context: Context, uploads: Uploads) -> None:
        metadata = context.invocation_metadata() or ()
        authorization = next((value for key, value in metadata if key == "authorization"), "")
        super().__init__(request_id, method, authorization, context.time_remaining())
        self.context = context
        self.trailers = (("x-request-id", request_id),)
        self._uploads = uploads
        self._interruption: tuple[Refusal, asyncio.Task[None]] | None = None

    async def read(self) -> bytes:
        """Receive the request when its turn comes."""
        return await self._uploads.read(self)

    async def receive(self) -> bytes:
        """Receive the request now."""
        request = await self.context.read()
        if self._interruption:
            raise self._interruption[0]
        if not isinstance(request, bytes):
            raise status.no_request()
        return request

    def interrupt(self, refusal: Refusal) -> asyncio.Task[None]:
        """End the call from outside its handler. A read that is under way then returns."""
        if not self._interruption:
            self._interruption = refusal, asyncio.create_task(self._send(refusal))
        return self._interruption[1]

    async def refuse(self, refusal: Refusal) -> NoReturn:
        """End the call from within its handler."""
        refusal.__traceback__ = None  # Its frames may hold the request, in a reference cycle.
        if self._interruption:
            await self._interruption[1]
        elif not self.caller_left:
            await self._send(refusal)
        raise asyncio.CancelledError  # This tells gRPC that there is nothing more to send.

    async def _send(self, refusal: Refusal) -> None:
        details = "grpc-status-details-bin", refusal.status(self.id).SerializeToString()
        # Aborting always raises: AbortError if it worked, and another error if the caller has left.
        with suppress(grpc.aio.BaseError):
            await self.context.abort(refusal.code, refusal.text, (*self.trailers, details))


class Streams:
    """The open streams of one service. There may be ``most`` of them at once."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._open: dict[GrpcCall, asyncio.Task[Any] | None] = {}

    @contextmanager
    def holding(self, call: GrpcCall) -> Iterator[None]:
        """Count a stream while its handler runs, or raise a Refusal if there are too many."""
        if len(self._open) >= self._most:
            raise status.busy("TOO_MANY_CALLS", "Too many streams are open.")
        self._open[call] = asyncio.current_task()
        try:
            yield
        finally:
            del self._open[call]

    async def close(self) -> None:
        """End every stream, since an open one would keep the server from stopping."""
        if self._open:
            await asyncio.wait(
                [call.interrupt(status.shutting_down()) for call in self._open], timeout=1
            )
        for handler in filter(None, self._open.values()):
            handler.cancel()
