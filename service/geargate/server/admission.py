"""Bounds a worker's load: the calls under way, and the memory that their requests take."""

from __future__ import annotations

import ctypes
import time
from collections.abc import Iterator

import psutil
from grpc import StatusCode

from geargate.limits import MAX_MESSAGE_BYTES
from geargate.server.status import Refusal, busy
from geargate.server.transport import Call

LARGE_BYTES = 2**20

_LARGE_BUDGET_BYTES = 2 * MAX_MESSAGE_BYTES
_SLOW_UPLOAD_S = 0.02
_STALLED_UPLOAD_S = 120
_malloc_trim = getattr(ctypes.CDLL(None), "malloc_trim", None)
_NO_ROOM = "TOO_MANY_BYTES", "The server is busy with other large requests."


class Admission:
    """Any thread may call ``leave``; all else is for the loop's thread."""

    def __init__(self, most_calls: int) -> None:
        self._most_calls = most_calls
        self._calls: dict[Call, int] = {}
        """The bytes of each call's request, if it is large."""
        self._uploads: dict[Call, None] = {}
        """The calls whose requests are still arriving, the oldest first."""
        self._process = psutil.Process()
        self._ceiling = self._process.memory_info().rss + _LARGE_BUDGET_BYTES

    def enter(self, call: Call) -> None:
        """Count a new call, or refuse it."""
        if len(self._calls) >= self._most_calls:
            raise busy(
                "TOO_MANY_CALLS", f"The server is at its limit of {self._most_calls} calls at once."
            )
        self._calls[call] = 0
        self._uploads[call] = None

    def received(self, call: Call, size: int) -> None:
        """Count a call's request, or refuse it."""
        del self._uploads[call]
        if size > LARGE_BYTES:
            if sum(self._calls.copy().values()) + size > _LARGE_BUDGET_BYTES:
                raise busy(*_NO_ROOM)
            self._calls[call] = size

    def leave(self, call: Call) -> None:
        """Stop counting a call."""
        self._calls.pop(call, None)

    def shed(self) -> Iterator[tuple[Call, Refusal]]:
        """The uploads to give up on.

        gRPC does not tell a message's size until all of it is in memory. So while memory is short,
        each request that is slow to arrive is taken to be of the greatest size.
        """
        now = time.monotonic()
        slow = [call for call in self._uploads if now - call.arrived > _SLOW_UPLOAD_S]
        kept = len(slow)
        if slow and self._process.memory_info().rss > self._ceiling:
            kept = (_LARGE_BUDGET_BYTES - sum(self._calls.copy().values())) // MAX_MESSAGE_BYTES
        for index, call in enumerate(slow):
            if index >= kept:
                del self._uploads[call]
                yield call, busy(*_NO_ROOM)
            elif now - call.arrived > _STALLED_UPLOAD_S:
                del self._uploads[call]
                text = f"The request did not arrive within {_STALLED_UPLOAD_S} s."
                yield call, Refusal(StatusCode.DEADLINE_EXCEEDED, "UPLOAD_STALLED", text)


def release_memory() -> None:
    """Hand freed memory back to the system, as glibc does not do by itself."""
    if _malloc_trim:
        _malloc_trim(0)
