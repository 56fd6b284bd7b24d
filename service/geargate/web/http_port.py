"""The HTTP port: uvicorn, on the same event loop as the gRPC port."""

from __future__ import annotations

import asyncio
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import uvicorn

from geargate.server.health import Health
from geargate.server.service import Service
from geargate.server.worker_setup import WorkerSetup
from geargate.web.app import create_app

_IDLE_CONNECTION_S = 75  # longer than the 60 s for which many proxies reuse a connection


class HttpPort:
    """Serves the API and the page. ``file`` is the design file that the page opens, if any."""

    def __init__(
        self, setup: WorkerSetup, service: Service, health: Health, file: Path | None = None
    ) -> None:
        assert setup.http_socket, "the HTTP port has not been claimed"
        tls = setup.tls
        config = uvicorn.Config(
            create_app(setup, service, health, file),
            http="h11",  # This parser limits the size of a request's headers.
            ws="none",
            lifespan="off",
            workers=1,
            log_config=None,
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_keep_alive=_IDLE_CONNECTION_S,
            ssl_context_factory=(lambda *_: tls.http_context) if tls else None,
        )
        self._server = _Server(config)
        self._socket = setup.http_socket
        # Connections inherit this. Without it, an answer's body waits 40 ms behind its headers.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    async def start(self) -> None:
        """Begin to accept connections."""
        self._serving = asyncio.create_task(self._server.serve([self._socket]))
        while not self._server.started:
            if (await asyncio.wait([self._serving], timeout=0.01))[0]:
                self._serving.result()  # It has failed to start, and this raises the reason.

    async def drain(self) -> None:
        """Take no new calls, and return when the calls under way have been answered."""
        self._server.should_exit = True
        await self._serving

    async def close(self) -> None:
        """Stop waiting for connections."""
        self._serving.cancel()


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """Leave the signals to the worker, which stops all its ports together."""
        yield
