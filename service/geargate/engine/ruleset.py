"""What both engines are given: conditions over numbered slots, and a payload that fills them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Protocol

PAYLOAD_START = b'{"id":1,"on":1'

Test = tuple[int, str, int]
"""One comparison: the number of its left slot, its operator, and the number of its right slot."""

Conditions = Mapping[int, Sequence[Test]]
"""Numbered conditions. A condition holds when all of its tests do."""


class Ruleset(Protocol):
    """Conditions that an engine has compiled. Threads may share one."""

    def fired(self, payload: str) -> list[int]:
        """Return the numbers of the conditions that hold for a payload, in any order."""


def slot_name(number: int) -> str:
    """Return the key of a slot in the payload.

    Slots are named by number because durable-rules keeps only a 32-bit hash of each name, and would
    confuse two facts whose hashes collide.
    """
    return f"s{number}"


def slot_entry(number: int, text: bytes) -> bytes:
    """Write one slot. A payload is `PAYLOAD_START`, an entry for every slot, and a brace."""
    return b',"%b":%b' % (slot_name(number).encode(), text)
