"""Errors as statuses, with the details that Google's AIP-193 asks for. Both ports send these."""

from __future__ import annotations

from typing import Any

from google.rpc import error_details_pb2, status_pb2  # type: ignore[import-untyped]
from grpc import StatusCode

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.errors import InputError, NotFoundError, Problem
from geargate.server.log import fault_fields

# A default client may drop a status of over 8 KiB. On the wire the details grow by a third, and
# the text, which is sent within them and beside them, up to threefold.
_TEXT_BYTES = 400
_VIOLATIONS_BYTES = 3_800
_FIELD_BYTES = 300
_DESCRIPTION_BYTES = 1_500
_RETRY_AFTER_MS = 100

LONGEST_UPLOAD_S = 120


class Refusal(Exception):
    """Ends a call with another status than OK. Only ``logged`` reaches the log."""

    def __init__(self, code: StatusCode, reason: str, text: str, **logged: Any) -> None:
        super().__init__(reason)
        self.code = code
        self.text = text
        self.logged = {"reason": reason, **logged}
        self.info = error_details_pb2.ErrorInfo(reason=reason, domain="geargate")
        self.details: list[Any] = [self.info]

    def status(self, request_id: str) -> Any:
        """The ``google.rpc.Status`` message for the call that has this id."""
        status = status_pb2.Status(code=self.code.value[0], message=self.text)
        for detail in self.all_details(request_id):
            status.details.add().Pack(detail)
        return status

    def all_details(self, request_id: str) -> list[Any]:
        """The messages that go with the status of the call that has this id."""
        return [*self.details, error_details_pb2.RequestInfo(request_id=request_id)]


def bad_input(error: InputError) -> Refusal:
    """Name as many of the problems as a default client accepts, and count the others."""
    request, room, whole = error_details_pb2.BadRequest(), _VIOLATIONS_BYTES, True
    for problem in error.problems:
        field = _cut(problem.field, _FIELD_BYTES)
        description = _cut(problem.message, _DESCRIPTION_BYTES)
        violation = request.FieldViolation(field=field, description=description)
        if (room := room - violation.ByteSize() - 3) < 0:
            break
        whole &= (field, description) == (problem.field, problem.message)
        request.field_violations.append(violation)
    named, count = len(request.field_violations), len(error.problems)

    first = error.problems[0]
    text = _cut(str(Problem(first.field, first.message)), _TEXT_BYTES)
    if named < count:
        text += f" (The details name {named} problems; {count - named:,} more do not fit.)"
    elif count > 1:
        text += f" (The details name all {count} problems.)"
    code = StatusCode.NOT_FOUND if isinstance(error, NotFoundError) else StatusCode.INVALID_ARGUMENT
    reason = "MODEL_NOT_FOUND" if code is StatusCode.NOT_FOUND else "BAD_INPUT"
    refusal = Refusal(code, reason, text, problems=count)
    refusal.details.append(request)
    if named < count or not whole:
        refusal.info.metadata["omittedProblems"] = str(count - named)
    return refusal


def _cut(text: str, most_bytes: int) -> str:
    encoded = text.encode(errors="backslashreplace")
    return encoded[:most_bytes].decode(errors="ignore") + "…" * (len(encoded) > most_bytes)


def busy(reason: str, why: str) -> Refusal:
    """A refusal that tells the caller to send the same request again in a moment."""
    refusal = Refusal(StatusCode.RESOURCE_EXHAUSTED, reason, f"{why} Try again shortly.")
    retry = error_details_pb2.RetryInfo()
    retry.retry_delay.FromMilliseconds(_RETRY_AFTER_MS)
    refusal.details.append(retry)
    return refusal


def no_room() -> Refusal:
    """Too many large requests have come at once."""
    return busy("TOO_MANY_BYTES", "The server is busy with other large requests.")


def unauthenticated() -> Refusal:
    """The call has no token, or a wrong one. Both get the same answer."""
    text = "Send a token that this server accepts, as the header 'authorization: Bearer TOKEN'."
    return Refusal(StatusCode.UNAUTHENTICATED, "TOKEN_REFUSED", text)


def no_request() -> Refusal:
    """A gRPC call ended without a request. If it sent too much, gRPC has already told it so."""
    text = f"Send one request message, of at most {MAX_MESSAGE_BYTES // 2**20} MiB."
    return Refusal(StatusCode.INVALID_ARGUMENT, "NO_REQUEST", text)


def upload_stalled() -> Refusal:
    """The request has been arriving for too long."""
    text = f"The request did not arrive within {LONGEST_UPLOAD_S} s."
    return Refusal(StatusCode.DEADLINE_EXCEEDED, "UPLOAD_STALLED", text)


def deadline_passed() -> Refusal:
    """The time that the caller allowed has run out."""
    return Refusal(StatusCode.DEADLINE_EXCEEDED, "DEADLINE_PASSED", "The deadline has passed.")


def caller_left() -> Refusal:
    """Only the log shows this status, since the caller is no longer there."""
    return Refusal(StatusCode.CANCELLED, "CALLER_LEFT", "The caller has cancelled the call.")


def shutting_down() -> Refusal:
    """Ends a stream that would otherwise keep the server from stopping."""
    return Refusal(StatusCode.UNAVAILABLE, "SHUTTING_DOWN", "The server is shutting down.")


def internal_fault(request_id: str, error: Exception) -> Refusal:
    """A bug. The caller learns only the request id; the log says what was raised, and where."""
    text = f"An internal fault left this request unchecked. Its request id is {request_id}."
    return Refusal(StatusCode.INTERNAL, "INTERNAL_FAULT", text, **fault_fields(error))
