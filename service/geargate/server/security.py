"""Who may call: bearer tokens, TLS and mutual TLS."""

from __future__ import annotations

import hashlib
import hmac
from collections.abc import Iterable

import grpc

from geargate.client.credentials import read_authorities, read_identity
from geargate.server.settings import Settings


class Tokens:
    """The accepted bearer tokens. They are compared as digests, so not even a length shows."""

    def __init__(self, tokens: Iterable[str]) -> None:
        self._digests = [_digest(token) for token in tokens]

    def accept(self, metadata: Iterable[tuple[str, str]]) -> bool:
        """Whether the call's metadata holds one of them.

        >>> Tokens(["a", "b"]).accept([("authorization", "Bearer b")])
        True
        """
        header = next((value for key, value in metadata if key == "authorization"), "")
        scheme, _, token = header.partition(" ")
        given = _digest(token.strip())
        matches = sum([hmac.compare_digest(given, digest) for digest in self._digests])
        return matches > 0 and scheme.lower() == "bearer"


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="backslashreplace")).digest()


class Tls:
    """The server's certificate and key, and the authorities whose clients it accepts."""

    def __init__(self, identity: tuple[bytes, bytes], clients: bytes | None) -> None:
        self._identity = identity
        self._clients = clients

    @classmethod
    def of(cls, settings: Settings) -> Tls | None:
        """Read and check the files that the settings name."""
        if not (settings.tls_cert and settings.tls_key):
            return None
        clients = read_authorities(settings.tls_client_ca) if settings.tls_client_ca else None
        return cls(read_identity(settings.tls_cert, settings.tls_key), clients)

    def credentials(self) -> grpc.ServerCredentials:
        """This starts gRPC's threads, so it is for a worker to call, after the fork."""
        return grpc.ssl_server_credentials(
            [self._identity], self._clients, require_client_auth=self._clients is not None
        )
