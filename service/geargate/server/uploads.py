"""Bounds the memory of requests that are still arriving.

gRPC does not tell a message's size until all of it is in memory, but flow control holds a message
back until it is asked for. So only a few are asked for at a time. A small one then arrives at once;
one that is slow is taken to be large, and must make way unless there is a place for a large one.
"""

from __future__ import annotations

import ctypes
import math
import time
from collections import deque
from collections.abc import Callable

from grpc import StatusCode

from geargate.server import status
from geargate.server.admission import LARGE_BYTES
from geargate.server.status import Refusal
from geargate.server.transport import Call, Receiver

_PASSING_PLACES = 2
_SLOW_S = 0.05
_STALLED_S = 120
_TRIM_AFTER_S = 1.0
_malloc_trim = getattr(ctypes.CDLL(None), "malloc_trim", None)


class Uploads:
    """``large_places`` says how many uploads may take their time. For the loop's thread only."""

    def __init__(
        self, large_places: Callable[[], int], refuse: Callable[[Call, Refusal], None]
    ) -> None:
        self._large_places = large_places
        self._refuse = refuse
        self._waiting: deque[tuple[Call, Receiver]] = deque()
        self._reading: dict[Call, tuple[float, Receiver]] = {}
        """With the time at which each began, the oldest first."""
        self._newest_next = False
        self._trim_at = math.inf

    def read(self, call: Call, then: Receiver) -> None:
        """Receive a call's request when its turn comes, unless the call is refused first."""
        self._waiting.append((call, then))
        self._start_reads()

    def tick(self, now: float) -> None:
        """Refuse uploads that are in the way. All that arrived before ``now`` has been handled."""
        places = self._large_places()
        for index, (call, (began, _)) in reversed(list(enumerate(self._reading.items()))):
            in_the_way = len(self._reading) + len(self._waiting) > places + _PASSING_PLACES
            if now - began > _STALLED_S:
                text = f"The request did not arrive within {_STALLED_S} s."
                refusal = Refusal(StatusCode.DEADLINE_EXCEEDED, "UPLOAD_STALLED", text)
            elif index >= places and in_the_way and now - began > _SLOW_S:
                refusal = status.no_room()
            else:
                continue
            del self._reading[call]
            self._refuse(call, refusal)
            self._trim_at = now + _TRIM_AFTER_S
        self._start_reads()
        if now >= self._trim_at:
            self._trim_at = math.inf
            release_memory()

    def _start_reads(self) -> None:
        reading = self._reading
        while self._waiting and (
            len(reading) < _PASSING_PLACES or len(reading) < _PASSING_PLACES + self._large_places()
        ):
            # Turns from both ends, so that a crowd of large requests does not hold up a new call.
            self._newest_next ^= len(self._waiting) > 1
            call, then = self._waiting.pop() if self._newest_next else self._waiting.popleft()
            reading[call] = time.monotonic(), then
            call.read(self._arrived)

    def _arrived(self, call: Call, message: bytes | None) -> None:
        if entry := self._reading.pop(call, None):
            entry[1](call, message)
            if message is None or len(message) > LARGE_BYTES:
                self._trim_at = time.monotonic() + _TRIM_AFTER_S
            self._start_reads()


def release_memory() -> None:
    """Hand freed memory back to the system, as glibc does not do by itself."""
    if _malloc_trim:
        _malloc_trim(0)
