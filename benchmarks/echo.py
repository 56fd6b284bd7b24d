"""The baseline: a bare grpcio server that parses a request and sends it back."""

from __future__ import annotations

import json
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import grpc

from geargate.v1.validation_service_pb2 import ValidateDesignRequest

if __name__ == "__main__":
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
    print(json.dumps({"event": "listening", "address": f"127.0.0.1:{port}"}), flush=True)
    server.wait_for_termination(600)
