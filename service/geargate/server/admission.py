"""Bounds the calls under way in a worker, and the bytes of the large requests among them."""

from __future__ import annotations

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.server import status
from geargate.server.transport import Call

LARGE_BYTES = 2**20

_LARGE_PLACES = 2


class Admission:
    """Any thread may call ``leave``; all else is for the loop's thread."""

    def __init__(self, most_calls: int) -> None:
        self._most_calls = most_calls
        self._calls: set[Call] = set()
        self._large: dict[Call, int] = {}

    def enter(self, call: Call) -> None:
        """Count a new call, or refuse it."""
        if len(self._calls) >= self._most_calls:
            why = f"The server is at its limit of {self._most_calls} calls at once."
            raise status.busy("TOO_MANY_CALLS", why)
        self._calls.add(call)

    def hold(self, call: Call, size: int) -> None:
        """Count a large request, or refuse it."""
        if sum(self._large.copy().values()) + size > _LARGE_PLACES * MAX_MESSAGE_BYTES:
            raise status.no_room()
        self._large[call] = size

    def free_places(self) -> int:
        """How many more requests of the greatest size could be held."""
        held = sum(self._large.copy().values())
        return (_LARGE_PLACES * MAX_MESSAGE_BYTES - held) // MAX_MESSAGE_BYTES

    def leave(self, call: Call) -> None:
        """Stop counting a call."""
        self._calls.discard(call)
        self._large.pop(call, None)
