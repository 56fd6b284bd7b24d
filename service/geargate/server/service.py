"""ValidationService: admits a call, picks a thread for it, and sends what the handlers say."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from google.protobuf.message import DecodeError, Message
from grpc import StatusCode

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.errors import InputError, Problem
from geargate.handlers import Handlers
from geargate.server import status
from geargate.server.admission import LARGE_BYTES, Admission
from geargate.server.log import fault_fields
from geargate.server.request_limits import check_entries
from geargate.server.security import Tokens
from geargate.server.status import Refusal
from geargate.server.telemetry import Recorder
from geargate.server.transport import Call, Routes
from geargate.server.uploads import Uploads, release_memory
from geargate.v1 import validation_service_pb2 as api

_DESCRIPTOR = api.DESCRIPTOR.services_by_name["ValidationService"]
_REQUESTS = {method.name: getattr(api, method.input_type.name) for method in _DESCRIPTOR.methods}
SERVICE: str = _DESCRIPTOR.full_name

_SMALL_BYTES = 8 * 2**10


class Service:
    """Work goes in lanes by its size, so that a call waits only behind calls like itself."""

    def __init__(
        self, handlers: Handlers, tokens: Tokens | None, admission: Admission, recorder: Recorder
    ) -> None:
        self._tokens = tokens
        self._admission = admission
        self._recorder = recorder
        self.uploads = Uploads(admission.free_places, self._refuse)
        self._small = ThreadPoolExecutor(2, "small")
        self._batches = ThreadPoolExecutor(2, "batches")
        self._selections = ThreadPoolExecutor(1, "selections")
        self._large = ThreadPoolExecutor(1, "large")
        self._handlers: dict[str, Callable[[Any, Callable[[], None]], Message]] = {
            "ValidateDesign": lambda request, _: handlers.validate_design(request),
            "BatchValidateDesigns": handlers.batch_validate_designs,
            "SelectModels": handlers.select_models,
            "ListModels": lambda request, _: handlers.list_models(request),
            "GetModel": lambda request, _: handlers.get_model(request),
            "ListRules": lambda request, _: handlers.list_rules(request),
        }
        self.routes: Routes = {f"/{SERVICE}/{method}": self._open for method in self._handlers}

    def _open(self, call: Call) -> None:
        try:
            if self._tokens and not self._tokens.accept(call.metadata):
                raise status.unauthenticated()
            self._admission.enter(call)
        except Refusal as refusal:
            self._refuse(call, refusal)
        else:
            self.uploads.read(call, self._received)

    def _received(self, call: Call, payload: bytes | None) -> None:
        try:
            request = self._dispatch(call, payload)
        except Exception as error:
            self._refuse(call, error)
        else:
            if request is not None:
                self._answer(call, request)

    def _dispatch(self, call: Call, payload: bytes | None) -> Any:
        """Put a call in its lane, or give its request if answering is as quick as that."""
        if payload is None:
            _check_wanted(call)
            raise _no_request()
        small = len(payload) <= _SMALL_BYTES
        if small and call.method == "ValidateDesign":
            request = _parse(call, payload)
            if not request.suggest:
                return request
        if len(payload) > LARGE_BYTES:
            self._admission.hold(call, len(payload))
            self._defer(self._large, call, payload)
            self._large.submit(release_memory)
        elif call.method == "SelectModels":
            self._defer(self._selections, call, payload)
        elif call.method == "BatchValidateDesigns" and not small:
            self._defer(self._batches, call, payload)
        else:
            self._defer(self._small, call, payload)
        return None

    def _defer(self, lane: ThreadPoolExecutor, call: Call, payload: bytes) -> None:
        call.watch()
        lane.submit(self._answer_later, call, [payload])

    def _answer_later(self, call: Call, payloads: list[bytes]) -> None:
        """The bytes come in a list so that they can be dropped as soon as they are parsed."""
        try:
            _check_wanted(call)
            request = _parse(call, payloads.pop())
        except Exception as error:
            self._refuse(call, error)
        else:
            self._answer(call, request)

    def _answer(self, call: Call, request: Message) -> None:
        try:
            response = self._handlers[call.method](request, lambda: _check_wanted(call))
            payload = response.SerializeToString()
            _check_wanted(call)
        except Exception as error:
            self._refuse(call, error)
        else:
            self._admission.leave(call)
            call.finish(payload)
            self._recorder.answered(call, response)

    def _refuse(self, call: Call, error: Exception) -> None:
        if isinstance(error, Refusal):
            refusal = error
        elif isinstance(error, InputError) and error.problems:
            refusal = status.bad_input(error)
        else:
            text = f"An internal fault left this request unchecked. Its request id is {call.id}."
            refusal = Refusal(StatusCode.INTERNAL, "INTERNAL_FAULT", text, **fault_fields(error))
        error.__traceback__ = None  # Its frames hold the request, in a cycle.
        self._admission.leave(call)
        refusal.send(call)
        self._recorder.refused(call, refusal.code.name, refusal.logged)


def _parse(call: Call, payload: bytes) -> Any:
    request = _REQUESTS[call.method]
    try:
        if len(payload) > LARGE_BYTES:
            check_entries(payload, request.DESCRIPTOR)
        return request.FromString(payload)
    except DecodeError:
        why = f"The request is not a valid {request.DESCRIPTOR.full_name} message."
        raise InputError(Problem("", why)) from None


def _check_wanted(call: Call) -> None:
    if time.time() >= call.deadline:
        raise Refusal(StatusCode.DEADLINE_EXCEEDED, "DEADLINE_PASSED", "The deadline has passed.")
    if call.closed:
        raise Refusal(StatusCode.CANCELLED, "CALLER_LEFT", "The caller has cancelled the call.")


def _no_request() -> Refusal:
    """Where the caller left or sent too much, gRPC has already given it a status of its own."""
    text = f"Send one request message, of at most {MAX_MESSAGE_BYTES // 2**20} MiB."
    return Refusal(StatusCode.INVALID_ARGUMENT, "NO_REQUEST", text)
