"""Counters in memory that forked processes share. They need no file, and outlive a dead worker."""

from __future__ import annotations

import json
import mmap

Key = tuple[str, ...]

_MOST_COUNTERS = 2**14
_KEYS_BYTES = 2**21


class Counters:
    """Named counters that one process at a time adds to, and that any process may read.

    The keys are stored as lines of JSON, in the same order as the values. Create the counters
    before forking. The system only provides the pages of memory that are used.
    """

    def __init__(self) -> None:
        self._keys = mmap.mmap(-1, _KEYS_BYTES)
        self._values = memoryview(mmap.mmap(-1, 8 * _MOST_COUNTERS)).cast("d")
        self._places: dict[Key, int] = {}

    def add(self, key: Key, amount: float = 1) -> None:
        """Add ``amount`` to the counter named ``key``, which starts at zero."""
        if (place := self._places.get(key)) is None and (place := self._find_place(key)) is None:
            return
        self._values[place] += amount

    def read(self) -> dict[Key, float]:
        """Every counter's value."""
        return dict(zip(_parse(self._stored_keys()), self._values, strict=False))

    def _find_place(self, key: Key) -> int | None:
        """An earlier worker may have made the counter. None means that there is no room for it."""
        stored, line = self._stored_keys(), f"{json.dumps(key)}\n".encode()
        if len(self._places) != stored.count(b"\n"):
            self._places = {known: place for place, known in enumerate(_parse(stored))}
        end = len(stored) + len(line)
        if key not in self._places and len(self._places) < _MOST_COUNTERS and end < _KEYS_BYTES:
            self._keys[len(stored) : end] = line
            self._places[key] = len(self._places)
        return self._places.get(key)

    def _stored_keys(self) -> bytes:
        """Only whole lines, since another process may be writing one."""
        text = self._keys[: self._keys.find(b"\0", 0)]
        return text[: text.rfind(b"\n") + 1]


def _parse(stored: bytes) -> list[Key]:
    return [tuple(json.loads(line)) for line in stored.splitlines()]
