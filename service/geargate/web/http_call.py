"""A call that came over HTTP, and how an error is sent in the Connect protocol."""

from __future__ import annotations

import asyncio
import base64
from collections.abc import Iterator
from contextlib import contextmanager

from google.protobuf import json_format
from grpc import StatusCode
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.server import status
from geargate.server.call import Call, Method
from geargate.server.service import Service
from geargate.server.status import Refusal

_HTTP_STATUSES = {
    StatusCode.INVALID_ARGUMENT: 400,
    StatusCode.UNAUTHENTICATED: 401,
    StatusCode.PERMISSION_DENIED: 403,
    StatusCode.NOT_FOUND: 404,
    StatusCode.RESOURCE_EXHAUSTED: 429,
    StatusCode.CANCELLED: 499,
    StatusCode.INTERNAL: 500,
    StatusCode.UNIMPLEMENTED: 501,
    StatusCode.UNAVAILABLE: 503,
    StatusCode.DEADLINE_EXCEEDED: 504,
}


class HttpCall(Call):
    """An HTTP ``request`` to the ``method`` of this name, which ``service`` is to answer."""

    protocol = "http"

    def __init__(self, service: Service, method: str, request: Request) -> None:
        authorization = request.headers.get("authorization", "")
        super().__init__(next(service.request_ids), method, authorization)
        self._service = service
        self._request = request

    async def answer(self, method: Method[Response]) -> Response:
        """Take the call through the server's checks, limits, log and metrics."""
        try:
            response = await self._service.answer(self, method)
        except Refusal as refusal:
            refusal.__traceback__ = None  # Its frames may hold the request, in a reference cycle.
            return self._error(refusal)
        response.raw_headers.append((b"x-request-id", self.id.encode()))
        return response

    def refuse(self, refusal: Refusal, http_status: int | None = None) -> Response:
        """Log and count a call that is turned away unread, and make its response."""
        self._service.recorder.refused(self, refusal)
        return self._error(refusal, http_status)

    async def read(self) -> bytes:
        """Receive the body. Its bytes count against the worker's limit as they arrive."""
        self._read_options()
        declared = int(self._request.headers.get("content-length", 0))
        self._make_room(declared)
        chunks, size = [], 0
        try:
            async with asyncio.timeout(status.LONGEST_UPLOAD_S):
                async for chunk in self._request.stream():
                    if (size := size + len(chunk)) > declared:
                        self._make_room(size)
                    chunks.append(chunk)
        except TimeoutError:
            raise status.upload_stalled() from None
        except ClientDisconnect:
            raise status.caller_left() from None
        return b"".join(chunks)

    @contextmanager
    def watching(self) -> Iterator[None]:
        """Cancel the call's task if the connection closes. The body has been read by now."""
        handler = asyncio.current_task()

        async def watch() -> None:
            if (await self._request.receive())["type"] == "http.disconnect" and handler:
                handler.cancel()

        watcher = asyncio.create_task(watch())
        try:
            yield
        finally:
            watcher.cancel()

    def _read_options(self) -> None:
        headers = self._request.headers
        if headers.get("content-encoding", "identity").lower() != "identity":
            text = "Send the request uncompressed. The only supported encoding is identity."
            raise Refusal(StatusCode.UNIMPLEMENTED, "BAD_HEADER", text)
        if headers.get("connect-protocol-version", "1") != "1":
            text = "The header Connect-Protocol-Version must be 1, or be left out."
            raise Refusal(StatusCode.INVALID_ARGUMENT, "BAD_HEADER", text)
        if (timeout := headers.get("connect-timeout-ms")) is not None:
            if not (timeout.isascii() and timeout.isdigit() and len(timeout) <= 10):
                text = "The header Connect-Timeout-Ms must be a whole number of milliseconds."
                raise Refusal(StatusCode.INVALID_ARGUMENT, "BAD_HEADER", text)
            self.deadline = self.arrived + int(timeout) / 1000

    def _make_room(self, size: int) -> None:
        if size > MAX_MESSAGE_BYTES:
            text = f"The request is over the limit of {MAX_MESSAGE_BYTES // 2**20} MiB. Send less."
            raise Refusal(StatusCode.RESOURCE_EXHAUSTED, "TOO_LARGE", text)
        self._service.admission.hold(self, size)

    def _error(self, refusal: Refusal, http_status: int | None = None) -> Response:
        """Connect's error body. ``debug`` repeats each detail for clients without protobuf."""
        details = [
            {
                "type": detail.DESCRIPTOR.full_name,
                "value": base64.b64encode(detail.SerializeToString()).decode().rstrip("="),
                "debug": json_format.MessageToDict(detail),
            }
            for detail in refusal.all_details(self.id)
        ]
        code = "canceled" if refusal.code is StatusCode.CANCELLED else refusal.code.name.lower()
        headers = {"x-request-id": self.id}
        if refusal.code is StatusCode.UNAUTHENTICATED:
            headers["www-authenticate"] = "Bearer"
        if any(detail["type"] == "google.rpc.RetryInfo" for detail in details):
            headers["retry-after"] = "1"
        body = {"code": code, "message": refusal.text, "details": details}
        return JSONResponse(body, http_status or _HTTP_STATUSES[refusal.code], headers)
