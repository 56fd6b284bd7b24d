"""Limits the calls under way in a worker, and the bytes of the large requests among them."""

from __future__ import annotations

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.server import status
from geargate.server.call import Call
from geargate.server.lanes import LARGE_BYTES

_BUDGET_BYTES = 2 * MAX_MESSAGE_BYTES


class Admission:
    """The gRPC port and the HTTP port share these limits. Use it only on the event loop."""

    def __init__(self, most_calls: int) -> None:
        self._most_calls = most_calls
        self._calls: set[Call] = set()
        self._large: dict[Call, int] = {}

    def __len__(self) -> int:
        return len(self._calls)

    def enter(self, call: Call) -> None:
        """Count a new call, or raise a Refusal if the worker is at its limit."""
        if len(self._calls) >= self._most_calls:
            why = f"The server is at its limit of {self._most_calls} calls at once."
            raise status.busy("TOO_MANY_CALLS", why)
        self._calls.add(call)

    def hold(self, call: Call, size: int) -> None:
        """Count a call's request as ``size`` bytes, or raise a Refusal if there is no room."""
        if size > LARGE_BYTES:
            if sum(self._large.values()) - self._large.get(call, 0) + size > _BUDGET_BYTES:
                raise status.no_room()
            self._large[call] = size

    def free_places(self) -> int:
        """How many more requests of the greatest size could be held."""
        return (_BUDGET_BYTES - sum(self._large.values())) // MAX_MESSAGE_BYTES

    def leave(self, call: Call) -> None:
        """Stop counting a call."""
        self._calls.discard(call)
        self._large.pop(call, None)
