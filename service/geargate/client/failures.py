"""gRPC statuses as geargate's own errors."""

from __future__ import annotations

from typing import Any, TypeVar

from google.protobuf.message import DecodeError, Message
from grpc import StatusCode

from geargate.common.wording import printable
from geargate.errors import (
    DesignError,
    GeargateError,
    InputError,
    NotFoundError,
    PolicyError,
    Problem,
)

M = TypeVar("M", bound=Message)

_CURES = {
    StatusCode.UNAUTHENTICATED: "refused the credentials. Give a token that it accepts "
    "(--token-file).",
    StatusCode.DEADLINE_EXCEEDED: "did not answer in time. Allow longer (--deadline).",
    StatusCode.RESOURCE_EXHAUSTED: "has no room for the request. Try again later, or send less.",
    StatusCode.UNIMPLEMENTED: "does not have this method. Check that the port is geargate's own, "
    "not the health port, and that the server is not older than this client.",
    StatusCode.INTERNAL: "had an internal fault, so nothing was checked. Tell its operator.",
}
_UNREACHABLE = "cannot be reached. Check the address, that `geargate serve` runs there, and "
_WITH_TLS = (
    "that it uses TLS, with a certificate for this name from an authority that you trust "
    "(--tls-ca, --tls-server-name). It may also demand yours (--tls-cert, --tls-key)."
)
_WITHOUT_TLS = "whether it needs TLS (--tls, --tls-ca)."


class ServerError(GeargateError):
    """The server gave no answer, for another reason than bad input."""

    def __init__(
        self, message: str, code: StatusCode = StatusCode.UNKNOWN, request_id: str = ""
    ) -> None:
        super().__init__(message)
        self.code = code
        self.request_id = request_id
        """What to look for in the server's log; empty if the request never got there."""


class Failure:
    """A failed call, with the details of its status."""

    def __init__(self, error: Any) -> None:
        from google.rpc import error_details_pb2 as details  # type: ignore[import-untyped]

        self.code: StatusCode = error.code()
        self._text = printable(error.details() or "")
        self._trailers = dict(error.trailing_metadata() or ())
        request, info = self._detail(details.BadRequest()), self._detail(details.ErrorInfo())
        self._violations = request.field_violations if request else ()
        self._omitted = info.metadata.get("omittedProblems") if info else None
        self.is_busy = self._detail(details.RetryInfo()) is not None
        self.is_cut_short = self._omitted is not None

    def _detail(self, empty: M) -> M | None:
        from google.rpc import status_pb2

        try:
            status = status_pb2.Status.FromString(
                self._trailers.get("grpc-status-details-bin", b"")
            )
            return empty if any(detail.Unpack(empty) for detail in status.details) else None
        except DecodeError:
            return None

    def error(self, target: str, tls: bool) -> GeargateError:
        """The error to raise."""
        if self.code is StatusCode.INVALID_ARGUMENT or self._violations:
            return self._input_error()
        cure = _CURES.get(self.code, "gave no answer. Try again, or tell its operator.")
        if self.code is StatusCode.UNAVAILABLE:
            cure = _UNREACHABLE + (_WITH_TLS if tls else _WITHOUT_TLS)
        message = f"The server at {printable(target)} {cure} ({self.code.name}: {self._text})"
        return ServerError(message, self.code, self._trailers.get("x-request-id", ""))

    def _input_error(self) -> InputError:
        problems = [Problem(item.field, item.description) for item in self._violations]
        more = []
        if self._omitted not in (None, "0"):
            more.append(Problem("", f"{self._omitted} more problems did not fit in the answer."))
        if self.code is StatusCode.NOT_FOUND:
            return NotFoundError(problems)
        parts = {problem.field.partition(".")[0] for problem in problems}
        for part, kind in ("design", DesignError), ("policy", PolicyError):
            if parts == {part}:
                within = [Problem(p.field.partition(".")[2], p.message) for p in problems]
                return kind(within + more)
        return InputError(problems + more or [Problem("", self._text)])
