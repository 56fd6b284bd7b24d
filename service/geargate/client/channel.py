"""The connection: its security, the deadline, and retries."""

from __future__ import annotations

import random
import re
import time
from typing import Any

import grpc

from geargate.client import credentials
from geargate.client.credentials import File
from geargate.client.failures import Failure
from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.common.wording import quoted
from geargate.errors import DesignError, InputError, Problem
from geargate.v1.validation_service_pb2_grpc import ValidationServiceStub

_TARGET = re.compile(r"(?:dns:///)?(\[[\w:.%]+\]|[\w.-]+):(\d{1,5})", re.ASCII)
_FIRST_PAUSE_S, _LONGEST_PAUSE_S = 0.1, 1.0
# A server that shuts down cancels calls that it has not yet picked up. We never cancel any.
_PASSING = grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.CANCELLED
_OPTIONS: dict[str, int | str] = {
    "grpc.max_receive_message_length": -1,
    "grpc.use_local_subchannel_pool": 1,
    "grpc.lb_policy_name": "round_robin",
    "grpc.initial_reconnect_backoff_ms": 100,
    "grpc.max_reconnect_backoff_ms": 500,
}


class Refused(Exception):
    """A call that has failed for good."""

    def __init__(self, failure: Failure) -> None:
        self.failure = failure


def tls_credentials(ca: File | None, cert: File | None, key: File | None) -> Any:
    """Read and check the files. Without ``ca``, the public authorities are trusted."""
    if (cert is None) != (key is None):
        raise InputError(Problem("", "Mutual TLS needs both --tls-cert and --tls-key."))
    identity = () if cert is None or key is None else credentials.read_identity(cert, key)
    roots = None if ca is None else credentials.read_authorities(ca)
    return grpc.ssl_channel_credentials(roots, *identity)


class Channel:
    """One connection. It repeats calls that fail, which is safe since none has side effects."""

    def __init__(
        self,
        target: str,
        deadline: float,
        retries: int,
        tls: Any,
        server_name: str | None,
        token: str | None,
    ) -> None:
        host, port = _split(target)
        local = credentials.is_loopback(host)
        if not 0 < deadline <= 1e6:
            raise InputError(Problem("deadline", "must be from above 0 to 1,000,000 seconds."))
        if token is not None and not credentials.TOKEN.fullmatch(token):
            raise InputError(Problem("token", f"is not a token. {credentials.TOKEN_FORM}"))
        if token is not None and tls is None and not local:
            why = f"would cross the network to {host} in clear. Use TLS (--tls or --tls-ca)."
            raise InputError(Problem("token", why))
        self._deadline, self._retries = deadline, retries
        self._metadata = None if token is None else (("authorization", f"Bearer {token}"),)
        options = dict(_OPTIONS)
        if local:
            options["grpc.enable_http_proxy"] = 0  # A proxy would take the token off this machine.
        if server_name:
            options["grpc.ssl_target_name_override"] = server_name
        address, pairs = f"dns:///{host}:{port}", list(options.items())
        if tls is None:
            self._channel = grpc.insecure_channel(address, pairs)
        else:
            self._channel = grpc.secure_channel(address, tls, pairs)
        self._stub = ValidationServiceStub(self._channel)

    def call(self, method: str, request: Any) -> Any:
        """Send ``request`` to the ``method`` of this name, and retry until the deadline."""
        if (size := request.ByteSize()) > MAX_MESSAGE_BYTES:
            why = f"The request is {size:,} bytes, over the limit of {MAX_MESSAGE_BYTES >> 20} MiB."
            raise DesignError(Problem("", why))
        send = getattr(self._stub, method)
        end, pause, retries = time.monotonic() + self._deadline, _FIRST_PAUSE_S, self._retries
        while True:
            try:
                return send(request, timeout=end - time.monotonic(), metadata=self._metadata)
            except grpc.RpcError as error:
                failure = Failure(error)
            if failure.code in _PASSING and retries > 0:
                retries -= 1
            elif not (failure.is_busy and self._retries > 0):
                raise Refused(failure)
            if time.monotonic() + 1.5 * pause >= end:
                raise Refused(failure)
            time.sleep(pause * random.uniform(0.8, 1.2))
            pause = min(2 * pause, _LONGEST_PAUSE_S)

    def close(self) -> None:
        """Close the connection."""
        self._channel.close()


def _split(target: str) -> tuple[str, int]:
    match = _TARGET.fullmatch(target)
    if not match or not 0 < int(match[2]) < 2**16:
        why = f"must be HOST:PORT, such as 127.0.0.1:50051, not {quoted(target)}."
        raise InputError(Problem("server", why))
    return match[1], int(match[2])
