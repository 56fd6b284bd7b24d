"""Writes facts as the engine's payload.

A double goes to the engine as the 64-bit integer with the same bits, negated for a negative number.
Those integers are ordered just as the doubles are, and unlike decimal text they are exact, quick to
write, and read alike under every locale. All arithmetic, the tolerance included, is done here.
Constants are slots too, as within a rule the engine keeps them in a C long, which may be 32 bits.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Callable, Container, Mapping, Sequence
from functools import cache
from operator import itemgetter, mul
from typing import Any, NamedTuple

from pydantic_core import to_json

from geargate.engine.comparison import TOLERANCE, Comparison, Term
from geargate.engine.ruleset import PAYLOAD_START, slot_entry
from geargate.errors import EngineError

_BEYOND_INFINITY = 2**63 - 1


def _encode(value: float) -> int:
    if math.isnan(value):
        raise EngineError("A fact is not a number, so no rule can be trusted with it.")
    magnitude: int = struct.unpack("q", struct.pack("d", abs(value)))[0]
    return -magnitude if value < 0 else magnitude


class Slot(NamedTuple):
    """One value in the payload."""

    term: Term
    nudge: float
    """The tolerance, signed by the way in which it moves the value."""
    if_missing: int

    def scale(self, sign: float) -> float:
        """Return the factor, tolerance included, for a term whose scaled value has this sign."""
        return self.term.scale * (1 + math.copysign(1, sign) * self.nudge)

    def code(self, value: Any) -> int:
        """Return the integer that stands for a fact's value in the payload."""
        number = value if self.term.among is None else value in self.term.among
        return _encode(number * self.scale(number * self.term.scale))


def slots_of(comparison: Comparison) -> tuple[Slot, Slot]:
    """Return the slots for a comparison's left and right sides.

    A missing fact is sent as a value beyond infinity, with the sign that gives `if_missing`.
    """
    left, operator, right, if_missing = comparison
    extreme = _BEYOND_INFINITY if (operator[0] == ">") == if_missing else -_BEYOND_INFINITY
    nudge = TOLERANCE if operator in ("<=", ">") else -TOLERANCE
    return Slot(left, 0.0, extreme), Slot(right, nudge, -extreme if right.fact else 0)


@cache
def _bit_cast(count: int) -> tuple[Callable[..., bytes], Callable[[bytes], tuple[int, ...]]]:
    return struct.Struct(f"{count}d").pack, struct.Struct(f"{count}q").unpack


class Encoder:
    """Fills every slot, since the engine reads uninitialised memory for an empty one."""

    def __init__(self, written: bytes, open_slots: Sequence[tuple[int, Slot]]) -> None:
        self._written, self._open = written, open_slots
        self._template = written + b"".join(slot_entry(n, b"%b") for n, _ in open_slots) + b"}"
        self._slots = slots = [slot for _, slot in open_slots]
        names = [slot.term.fact for slot in slots]
        self._fetch = itemgetter(*names) if len(names) > 1 else lambda f: [f[n] for n in names]
        self._choices = [(n, s.term.among) for n, s in enumerate(slots) if s.term.among is not None]
        self._scales = [slot.scale(+1) for slot in slots]
        self._pack, self._unpack = _bit_cast(len(slots))

    @classmethod
    def of(cls, slots: Sequence[Slot], present: Container[str]) -> Encoder:
        """Make an encoder for sets of facts that hold just the names in `present`."""
        written, open_slots = PAYLOAD_START, []
        for number, slot in enumerate(slots):
            if slot.term.fact in present:
                open_slots.append((number, slot))
            else:
                code = slot.if_missing if slot.term.fact else _encode(slot.scale(slot.term.scale))
                written += slot_entry(number, b"%d" % code)
        return cls(written, open_slots)

    def fix(self, facts: Mapping[str, Any]) -> Encoder:
        """Make an encoder in whose payload these facts are already written."""
        written, open_slots = self._written, []
        for number, slot in self._open:
            if slot.term.fact in facts:
                written += slot_entry(number, b"%d" % slot.code(facts[slot.term.fact]))
            else:
                open_slots.append((number, slot))
        return Encoder(written, open_slots)

    def encode(self, facts: Mapping[str, Any]) -> str:
        """Write the payload for these facts."""
        if not self._slots:
            return self._template.decode()
        given = values = self._fetch(facts)
        if self._choices:
            values = list(given)
            for index, among in self._choices:
                values[index] = values[index] in among
        scaled = [*map(mul, values, self._scales)]
        codes: Sequence[int] = self._unpack(self._pack(*scaled))
        if min(codes) < 0 or math.isnan(sum(scaled)):  # negative numbers and NaN need more care
            codes = [
                code if code >= 0 and number >= 0 else slot.code(value)
                for code, number, slot, value in zip(codes, scaled, self._slots, given, strict=True)
            ]
        # pydantic writes integers in a third of the time that Python takes.
        return (self._template % tuple(to_json(codes)[1:-1].split(b","))).decode()
