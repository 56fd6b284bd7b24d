"""Queues of work, each with its own threads, so that a call waits only behind calls of its kind."""

from __future__ import annotations

import enum
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TYPE_CHECKING, TypeVar

from geargate.server.memory import release_memory

if TYPE_CHECKING:
    from geargate.server.call import Call

T = TypeVar("T")

SHORT_BYTES = 8 * 2**10
LARGE_BYTES = 2**20
HUGE_BYTES = 16 * 2**20


class Lane(enum.Enum):
    """A kind of work. A method names one of the first four; a request's size may change that."""

    DESIGNS = enum.auto()
    BATCHES = enum.auto()
    SELECTIONS = enum.auto()
    PAGE = enum.auto()
    SHORT_BATCHES = enum.auto()
    LARGE_DESIGNS = enum.auto()
    HUGE = enum.auto()


_TWO_THREADS = Lane.DESIGNS, Lane.BATCHES, Lane.PAGE


def lane_for(usual: Lane, size: int) -> Lane:
    """Choose the lane for a request of ``size`` bytes to a method whose lane is ``usual``.

    Huge requests take several times their size in memory, so they all go one at a time.

    >>> lane_for(Lane.BATCHES, 2**21).name, lane_for(Lane.DESIGNS, 2**21).name
    ('BATCHES', 'LARGE_DESIGNS')
    """
    if size > HUGE_BYTES:
        return Lane.HUGE
    if usual is Lane.DESIGNS and size > LARGE_BYTES:
        return Lane.LARGE_DESIGNS
    if usual is Lane.BATCHES and size <= SHORT_BYTES:
        return Lane.SHORT_BATCHES
    return usual


class Lanes:
    """The lanes of one worker. A lane starts its threads when it first has work."""

    def __init__(self) -> None:
        self._threads = {
            lane: ThreadPoolExecutor(2 if lane in _TWO_THREADS else 1, lane.name.lower())
            for lane in Lane
        }
        self._running: set[Call] = set()
        self._last_seen: dict[Call, tuple[int, float]] = {}

    def submit(self, call: Call, usual: Lane, size: int, work: Callable[[], T]) -> Future[T]:
        """Queue the ``work`` of a ``call``. For ``usual`` and ``size``, see `lane_for`."""
        threads = self._threads[lane_for(usual, size)]
        job = threads.submit(self._run, call, work)
        if size > LARGE_BYTES:
            threads.submit(release_memory)
        return job

    def longest_standstill(self, elapsed: float) -> float:
        """The longest time in seconds for which running work has not reached a checkpoint.

        ``elapsed`` is the time in seconds since this method was last called.
        """
        seen = {}
        for call in self._running.copy():
            checkpoints, seconds = self._last_seen.get(call, (-1, 0.0))
            seen[call] = (
                call.checkpoints,
                seconds + elapsed if checkpoints == call.checkpoints else 0,
            )
        self._last_seen = seen
        return max((seconds for _, seconds in seen.values()), default=0)

    def _run(self, call: Call, work: Callable[[], T]) -> T:
        self._running.add(call)
        try:
            return work()
        finally:
            self._running.discard(call)
