"""Puts the HTTP port's routes together as one Starlette application."""

from __future__ import annotations

import json
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from geargate.handlers import Handlers
from geargate.server.call import Method
from geargate.server.health import Health
from geargate.server.service import Service
from geargate.server.worker_setup import WorkerSetup
from geargate.web import page
from geargate.web.actions import Action, ActionRequest, Site
from geargate.web.connect import JSON, api_routes
from geargate.web.guard import Guard
from geargate.web.http_call import HttpCall
from geargate.web.openapi import openapi_document
from geargate.web.static_files import fixed_route, static_routes

_REQUEST_HEADERS = "authorization", "connect-protocol-version", "connect-timeout-ms"


def create_app(setup: WorkerSetup, service: Service, health: Health, file: Path | None) -> ASGIApp:
    """The application of one worker. ``file`` is the design file that the page opens, if any."""
    handlers = Handlers(setup.gate)
    description = json.dumps(openapi_document(tokens=setup.tokens is not None), indent=1).encode()
    routes = [
        *api_routes(service, handlers),
        _health_route(health),
        fixed_route("/openapi.json", description, JSON),
        *(_action_route(service, each) for each in page.actions(Site(setup.gate, handlers, file))),
        *static_routes(page.STATIC),
    ]
    starlette = Starlette(routes=routes, exception_handlers={HTTPException: _no_such_route})
    starlette.router.redirect_slashes = False
    app: ASGIApp = starlette
    if origins := setup.settings.allow_origin:
        app = CORSMiddleware(
            app,
            allow_origins=origins,
            allow_methods=["GET", "POST"],
            allow_headers=_REQUEST_HEADERS,
            expose_headers=["x-request-id", "retry-after"],
        )
    return Guard(app, setup.settings, service)


def _health_route(health: Health) -> Route:
    async def endpoint(_: Request) -> Response:
        if health.is_serving:
            return JSONResponse({"status": "SERVING"})
        return JSONResponse({"status": "NOT_SERVING"}, 503)

    return Route("/healthz", endpoint)


def _action_route(service: Service, action: Action) -> Route:
    async def endpoint(request: Request) -> Response:
        query = dict(request.query_params)
        method: Method[Response] = Method(
            parse=lambda body: body,
            handle=lambda body, checkpoint: action.answer(ActionRequest(body, query, checkpoint)),
            encode=lambda response: response,
            lane=action.lane,
        )
        return await HttpCall(service, action.name, request).answer(method)

    return Route(action.path, endpoint, methods=[action.method])


async def _no_such_route(_: Request, error: Exception) -> Response:
    """Answer a wrong path (404) or a wrong HTTP method (405) in the form of every other error."""
    assert isinstance(error, HTTPException)
    message = "This server has no such route. The API's methods take POST; see /openapi.json."
    return JSONResponse(
        {"code": "unimplemented", "message": message}, error.status_code, error.headers
    )
