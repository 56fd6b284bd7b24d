"""What the page uses to add routes of its own to the HTTP port."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from starlette.responses import Response

from geargate.gate import Gate
from geargate.handlers import Handlers
from geargate.server.lanes import Lane


@dataclass(frozen=True)
class Site:
    """What the server lends to the page's routes."""

    gate: Gate
    """The server's rules and catalog. It applies the server's policy floor to every design."""
    handlers: Handlers
    file: Path | None = None
    """The file that ``geargate ui`` was started with. No route may open any other path."""


@dataclass(frozen=True)
class ActionRequest:
    """A request that has passed the Host and Origin checks, the token check and the limits."""

    body: bytes
    query: Mapping[str, str]
    checkpoint: Callable[[], None] = lambda: None
    """Raises an exception once the caller has left. Long work should call it now and then."""


@dataclass(frozen=True)
class Action:
    """One route. It is admitted, logged and counted in the same way as a call of the API."""

    name: str
    """The ``method`` in the log and in the metrics, such as ``ReadLog``."""
    path: str
    answer: Callable[[ActionRequest], Response]
    """Runs on a worker thread. It raises InputError for bad input."""
    method: Literal["GET", "POST"] = "POST"
    lane: Lane = Lane.PAGE
    """The queue that it waits in. A search of the catalog belongs in ``Lane.SELECTIONS``."""
