"""One call, and the method that answers it. Neither depends on the protocol that carries it."""

from __future__ import annotations

import math
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from geargate.server import status
from geargate.server.lanes import Lane

Answer = TypeVar("Answer")

# A client cancels its call at the deadline, and its clock started a moment before ours.
_DEADLINE_MARGIN_S = 0.05


class Call(ABC):
    """A call that has arrived. The gRPC port and the HTTP port each have a subclass."""

    protocol = ""
    """What the log calls the protocol."""

    def __init__(
        self, request_id: str, method: str, authorization: str = "", timeout: float | None = None
    ) -> None:
        self.id = request_id
        self.method = method
        self.authorization = authorization
        self.arrived = time.monotonic()
        self.deadline = math.inf if timeout is None else self.arrived + timeout
        self.caller_left = False
        self.checkpoints = 0
        """Counts up while the work goes on, which tells slow work from work that is stuck."""

    @abstractmethod
    async def read(self) -> bytes:
        """Receive the request. Raises a Refusal if it does not arrive or there is no room."""

    def watching(self) -> AbstractContextManager[None]:
        """Within this context, the port cancels the call's task as soon as the caller leaves."""
        return nullcontext()

    def checkpoint(self) -> None:
        """Raise a Refusal if nobody waits for the answer any more. Any thread may call this."""
        self.checkpoints += 1
        if self.caller_left or time.monotonic() >= self.deadline:
            raise self.abandoned()

    def abandoned(self) -> status.Refusal:
        """The status of a call whose answer is no longer wanted."""
        late = time.monotonic() >= self.deadline - _DEADLINE_MARGIN_S
        return status.deadline_passed() if late else status.caller_left()


@dataclass(frozen=True)
class Method(Generic[Answer]):
    """The three steps from a request's bytes to its answer, and the lane that they wait in."""

    parse: Callable[[bytes], Any]
    handle: Callable[[Any, Callable[[], None]], Any]
    """Takes the parsed request and the call's checkpoint, and returns the response."""
    encode: Callable[[Any], Answer]
    lane: Lane
    is_quick: Callable[[Any], bool] | None = None
    """Says whether a short request takes so little time that it need not wait in a lane."""
