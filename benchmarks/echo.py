"""The baselines: bare servers that parse a request and send it back.

``python -m benchmarks.echo`` serves gRPC on ``grpc.server``, as /bench.Echo/Echo.
``python -m benchmarks.echo http`` serves JSON on Starlette and uvicorn, as POST /echo. It uses the
same HTTP parser and event loop as geargate. Each ends by itself after ten minutes.
"""

from __future__ import annotations

import asyncio
import json
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import grpc
import uvicorn
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.routing import Route

from geargate.v1.validation_service_pb2 import ValidateDesignRequest

LIFE_S = 600


def announce(port: int) -> None:
    """Write the line from which ``running_server`` learns the address."""
    address = f"127.0.0.1:{port}"
    print(
        json.dumps({"event": "listening", "address": address, "http_address": address}), flush=True
    )


def serve_grpc() -> None:
    echo: Any = grpc.unary_unary_rpc_method_handler(
        lambda request, _: request,
        ValidateDesignRequest.FromString,
        ValidateDesignRequest.SerializeToString,
    )
    server = grpc.server(
        ThreadPoolExecutor(4), [grpc.method_handlers_generic_handler("bench.Echo", {"Echo": echo})]
    )
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    announce(port)
    server.wait_for_termination(LIFE_S)


def serve_http() -> None:
    from geargate.server.worker import new_event_loop

    async def echo(request: Request) -> JSONResponse:
        return JSONResponse(await request.json())

    app = Starlette(routes=[Route("/echo", echo, methods=["POST"])])
    config = uvicorn.Config(app, http="h11", log_level="error", timeout_keep_alive=LIFE_S)
    with (
        socket.create_server(("127.0.0.1", 0)) as listener,
        asyncio.Runner(loop_factory=new_event_loop) as runner,
    ):
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        announce(listener.getsockname()[1])
        runner.run(asyncio.wait_for(uvicorn.Server(config).serve([listener]), LIFE_S))


if __name__ == "__main__":
    serve_http() if sys.argv[1:] == ["http"] else serve_grpc()
