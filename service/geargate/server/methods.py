"""The methods of ValidationService, with requests and responses in binary protobuf."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any

from google.protobuf.message import DecodeError, Message

from geargate.errors import InputError, Problem
from geargate.handlers import Handlers
from geargate.server.call import Method
from geargate.server.lanes import LARGE_BYTES, Lane
from geargate.server.request_limits import check_entries
from geargate.v1 import validation_service_pb2 as api

DESCRIPTOR = api.DESCRIPTOR.services_by_name["ValidationService"]
SERVICE: str = DESCRIPTOR.full_name
REQUESTS: dict[str, type[Message]] = {
    method.name: getattr(api, method.input_type.name) for method in DESCRIPTOR.methods
}


def api_methods(handlers: Handlers) -> dict[str, Method[bytes]]:
    """Each method of the service by its name, such as ``ValidateDesign``."""
    work: dict[str, tuple[Lane, Callable[[Any, Callable[[], None]], Message]]] = {
        "ValidateDesign": (Lane.DESIGNS, lambda request, _: handlers.validate_design(request)),
        "BatchValidateDesigns": (Lane.BATCHES, handlers.batch_validate_designs),
        "SelectModels": (Lane.SELECTIONS, handlers.select_models),
        "ListModels": (Lane.DESIGNS, lambda request, _: handlers.list_models(request)),
        "GetModel": (Lane.DESIGNS, lambda request, _: handlers.get_model(request)),
        "ListRules": (Lane.DESIGNS, lambda request, _: handlers.list_rules(request)),
    }
    return {
        name: Method(
            parse=functools.partial(_parse, REQUESTS[name]),
            handle=handle,
            encode=lambda response: response.SerializeToString(),
            lane=lane,
            is_quick=(lambda request: not request.suggest) if name == "ValidateDesign" else None,
        )
        for name, (lane, handle) in work.items()
    }


def _parse(request: type[Message], payload: bytes) -> Message:
    try:
        if len(payload) > LARGE_BYTES:
            check_entries(payload, request.DESCRIPTOR)
        return request.FromString(payload)
    except DecodeError:
        why = f"The request is not a valid {request.DESCRIPTOR.full_name} message."
        raise InputError(Problem("", why)) from None
