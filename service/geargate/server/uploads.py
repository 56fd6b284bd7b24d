"""Limits the memory of gRPC requests that are still arriving.

gRPC does not tell a message's size until all of it is in memory. But flow control holds a message
back until the server asks for it, so the server asks for only a few at a time.

A request that takes long to arrive is either large, or small on a slow link. The process's memory
tells which. While it hardly grows, slow uploads are harmless, and other calls are read beside them.
Once it has grown, slow uploads must give way to waiting calls, except for the oldest ones.
"""

from __future__ import annotations

import asyncio
from collections import deque
from collections.abc import Callable
from typing import Protocol

from geargate.server import status
from geargate.server.lanes import HUGE_BYTES, LARGE_BYTES
from geargate.server.memory import release_memory, resident_bytes
from geargate.server.status import Refusal

# Time is counted in ticks of the event loop, so that a busy server does not blame its callers.
TICK_S = 0.02
_SLOW_TICKS = 3
_STALLED_TICKS = round(status.LONGEST_UPLOAD_S / TICK_S)
_RELEASE_TICKS = round(1 / TICK_S)
_EXTRA_PLACES = 2


class Upload(Protocol):
    """A call whose request has yet to be read."""

    async def receive(self) -> bytes:
        """Ask gRPC for the request, and wait for it."""

    def interrupt(self, refusal: Refusal) -> object:
        """End the call now, so that ``receive`` raises this refusal."""


class Uploads:
    """Decides when each request is read. Use it only on the event loop.

    ``large_places`` says how many uploads may take their time however large they are.
    ``spare_bytes`` is how far memory may grow before the other slow uploads must give way.
    """

    def __init__(self, large_places: Callable[[], int], spare_bytes: int) -> None:
        self._large_places = large_places
        self._spare_bytes = spare_bytes
        self._waiting: deque[tuple[Upload, asyncio.Future[None]]] = deque()
        self._reading: dict[Upload, int] = {}
        """The tick at which each began, the oldest first."""
        self._harmless: set[Upload] = set()
        self._least_memory: int | None = None
        self._newest_next = self._ticking = False
        self._now = self._release_at = self._wary_until = 0

    async def read(self, upload: Upload) -> bytes:
        """Receive a request when its turn comes. Raises a Refusal if it has to give way."""
        self._keep_ticking()
        size = None
        try:
            if self._waiting or not self._has_room():
                turn = asyncio.get_running_loop().create_future()
                self._waiting.append((upload, turn))
                await turn
            else:
                self._reading[upload] = self._now
            size = len(request := await upload.receive())
            return request
        finally:
            if size is None or size > LARGE_BYTES:
                self._release_at = self._now + _RELEASE_TICKS
            if size and size > HUGE_BYTES:  # Checking it makes memory rise and fall for a while.
                self._wary_until = self._now + _RELEASE_TICKS
                release_memory()  # gRPC has just freed two copies of the request.
            self._forget(upload)
            if self._waiting:  # Not yet: this request may be about to take a place for large ones.
                asyncio.get_running_loop().call_soon(self._start_reads)

    def tick(self) -> None:
        """Deal with slow uploads. The event loop calls this while there are uploads."""
        self._now += 1
        for upload in list(self._reading):
            if self._age(upload) > _STALLED_TICKS:
                self._refuse(upload, status.upload_stalled())
        slow = [upload for upload in self._reading if self._age(upload) >= _SLOW_TICKS]
        if not slow:
            self._least_memory = None
        elif self._memory_is_spare():
            # Memory has then been watched for as long as it took them to count as slow.
            self._harmless = {each for each in slow if self._age(each) >= 2 * _SLOW_TICKS}
        else:
            self._harmless.clear()
            places = self._large_places()
            for upload in reversed(slow[places:]):
                if len(self._reading) + len(self._waiting) > places + _EXTRA_PLACES:
                    self._refuse(upload, status.no_room())
        self._start_reads()
        if self._now == self._release_at:
            release_memory()

    def _age(self, upload: Upload) -> int:
        return self._now - self._reading[upload]

    def _memory_is_spare(self) -> bool:
        """Whether memory has hardly grown since the first of the slow uploads was noticed."""
        memory = resident_bytes()
        self._least_memory = min(memory, self._least_memory or memory)
        return memory - self._least_memory < self._spare_bytes and self._now >= self._wary_until

    def _has_room(self) -> bool:
        counted = len(self._reading) - len(self._harmless)
        return counted < _EXTRA_PLACES or counted < _EXTRA_PLACES + self._large_places()

    def _start_reads(self) -> None:
        while self._waiting and self._has_room():
            # Both ends take turns, so that a crowd of large requests does not hold up a new call.
            self._newest_next ^= len(self._waiting) > 1
            upload, turn = self._waiting.pop() if self._newest_next else self._waiting.popleft()
            if not turn.cancelled():
                self._reading[upload] = self._now
                turn.set_result(None)

    def _refuse(self, upload: Upload, refusal: Refusal) -> None:
        self._forget(upload)
        upload.interrupt(refusal)

    def _forget(self, upload: Upload) -> None:
        self._reading.pop(upload, None)
        self._harmless.discard(upload)

    def _keep_ticking(self) -> None:
        if not self._ticking:
            self._ticking = True
            asyncio.get_running_loop().call_later(TICK_S, self._on_timer)

    def _on_timer(self) -> None:
        self._ticking = False
        self.tick()
        if self._reading or self._now < self._release_at:
            self._keep_ticking()
