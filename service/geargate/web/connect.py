"""The API's routes: unary calls of the Connect protocol, in JSON and in binary protobuf."""

from __future__ import annotations

from dataclasses import replace

import pydantic_core
from grpc import StatusCode
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from geargate.handlers import Handlers
from geargate.server.call import Method
from geargate.server.methods import REQUESTS, SERVICE, api_methods
from geargate.server.service import Service
from geargate.server.status import Refusal
from geargate.web import protojson
from geargate.web.http_call import HttpCall
from geargate.web.json_text import load_json

JSON, PROTOBUF = "application/json", "application/proto"
_UNSUPPORTED_MEDIA_TYPE = 415


def api_routes(service: Service, handlers: Handlers) -> list[Route]:
    """One route for each method: ``POST /geargate.v1.ValidationService/METHOD``."""
    return [_route(service, name, method) for name, method in api_methods(handlers).items()]


def _route(service: Service, name: str, binary: Method[bytes]) -> Route:
    by_content_type = {
        PROTOBUF: Method(
            binary.parse,
            binary.handle,
            lambda response: Response(binary.encode(response), media_type=PROTOBUF),
            binary.lane,
            binary.is_quick,
        )
    }
    by_content_type[JSON] = replace(
        by_content_type[PROTOBUF],
        parse=lambda body: protojson.parse(load_json(body), REQUESTS[name]),
        encode=lambda response: Response(
            pydantic_core.to_json(protojson.to_data(response)), media_type=JSON
        ),
    )

    async def endpoint(request: Request) -> Response:
        call = HttpCall(service, name, request)
        content_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
        if method := by_content_type.get(content_type):
            return await call.answer(method)
        text = f"Send the header 'Content-Type: {JSON}', or '{PROTOBUF}' for binary protobuf."
        refusal = Refusal(StatusCode.INVALID_ARGUMENT, "BAD_HEADER", text)
        response = call.refuse(refusal, _UNSUPPORTED_MEDIA_TYPE)
        response.headers["accept-post"] = f"{JSON}, {PROTOBUF}"
        return response

    return Route(f"/{SERVICE}/{name}", endpoint, methods=["POST"])
