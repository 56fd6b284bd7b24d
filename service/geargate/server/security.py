"""Who may call: bearer tokens, TLS and mutual TLS. Both ports use the same ones."""

from __future__ import annotations

import hashlib
import hmac
import ssl
from collections.abc import Iterable
from pathlib import Path

import grpc

from geargate.client.credentials import read_authorities, read_identity


class Tokens:
    """The accepted bearer tokens. Their digests are compared, so timing reveals nothing of them."""

    def __init__(self, tokens: Iterable[str]) -> None:
        self._digests = [_digest(token) for token in tokens]

    def accept(self, authorization: str) -> bool:
        """Whether the value of an ``authorization`` header holds one of the tokens.

        >>> Tokens(["a", "b"]).accept("Bearer b")
        True
        """
        scheme, _, token = authorization.partition(" ")
        given = _digest(token.strip())
        matches = sum([hmac.compare_digest(given, digest) for digest in self._digests])
        return matches > 0 and scheme.lower() == "bearer"


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="backslashreplace")).digest()


class Tls:
    """Reads and checks the server's certificate chain, its key, and the clients' authorities."""

    def __init__(self, certificate: Path, key: Path, client_authorities: Path | None) -> None:
        from geargate.server.certificates import first_expiry

        self._identity = read_identity(certificate, key)
        self._clients = read_authorities(client_authorities) if client_authorities else None
        self.expiry = first_expiry(certificate, client_authorities)
        self.http_context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.http_context.minimum_version = ssl.TLSVersion.TLSv1_2
        self.http_context.load_cert_chain(certificate, key)
        if client_authorities:
            self.http_context.load_verify_locations(client_authorities)
            self.http_context.verify_mode = ssl.CERT_REQUIRED

    def grpc_credentials(self) -> grpc.ServerCredentials:
        """This starts gRPC's threads, so a supervisor must leave it to its workers."""
        return grpc.ssl_server_credentials(
            [self._identity], self._clients, require_client_auth=self._clients is not None
        )
