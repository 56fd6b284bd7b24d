"""Everything that a worker needs, read once when the server starts."""

from __future__ import annotations

import socket
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from geargate.gate import Gate
from geargate.server.metrics import Metrics
from geargate.server.security import Tls, Tokens
from geargate.server.settings import Settings

if TYPE_CHECKING:
    from geargate.server.health import Health
    from geargate.server.service import Service


class Port(Protocol):
    """A protocol on which a worker takes calls: gRPC or HTTP."""

    async def start(self) -> None:
        """Begin to listen."""

    async def drain(self) -> None:
        """Take no new calls, and return when the calls under way have been answered."""

    async def close(self) -> None:
        """Close every connection."""


PortMaker = Callable[["WorkerSetup", "Service", "Health"], Port]


@dataclass(frozen=True)
class WorkerSetup:
    """Workers inherit it from their supervisor, so a replacement answers as the others do."""

    settings: Settings
    gate: Gate
    ports: Sequence[PortMaker]
    tls: Tls | None = None
    tokens: Tokens | None = None
    metrics: Metrics | None = None
    http_socket: socket.socket | None = None

    @property
    def digests(self) -> dict[str, str]:
        """What identifies the rules and the catalog in the log."""
        return {"rules_digest": self.gate.rules_digest, "catalog_digest": self.gate.catalog_digest}
