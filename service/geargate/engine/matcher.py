"""Facts in, the conditions that hold out, for any number of conditions.

A double goes to the engine as the 64-bit integer with the same bits, negated for a negative number.
Those integers are ordered just as the doubles are, and unlike decimal text they are exact, quick to
write, and read alike under every locale. All arithmetic, the tolerance included, is done here.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Container, Mapping, Sequence
from operator import itemgetter, mul
from typing import Any, NamedTuple

from geargate.engine.comparison import TOLERANCE, Comparison, Term
from geargate.engine.ruleset import MAX_CONDITIONS, MAX_SLOTS, Ruleset, Test, payload
from geargate.errors import EngineError

_BEYOND_INFINITY = 2**63 - 1


def _encode(value: float) -> int:
    if math.isnan(value):
        raise EngineError("A fact is not a number, so no rule can be trusted with it.")
    magnitude: int = struct.unpack("q", struct.pack("d", abs(value)))[0]
    return -magnitude if value < 0 else magnitude


_INFINITY = _encode(math.inf)


class _Slot(NamedTuple):
    term: Term
    nudge: float
    """The tolerance, signed by the way in which it moves the value."""
    if_missing: int

    def scale(self, sign: float) -> float:
        return self.term.scale * (1 + math.copysign(1, sign) * self.nudge)


def _slots(comparison: Comparison) -> tuple[_Slot, _Slot]:
    left, operator, right, if_missing = comparison
    extreme = _BEYOND_INFINITY if (operator[0] == ">") == if_missing else -_BEYOND_INFINITY
    nudge = TOLERANCE if operator in ("<=", ">") else -TOLERANCE
    return _Slot(left, 0.0, extreme), _Slot(right, nudge, -extreme)


class Matcher:
    """Conditions, each a list of comparisons that must all hold, compiled to durable-rules."""

    def __init__(self, conditions: Sequence[Sequence[Comparison]]) -> None:
        self._shards: list[tuple[Ruleset, list[_Slot]]] = []
        slots: dict[_Slot, int] = {}
        shard: dict[int, Sequence[Test]] = {}
        for number, condition in enumerate(conditions):
            if len(shard) == MAX_CONDITIONS or len(slots) + 2 * len(condition) > MAX_SLOTS:
                self._shards.append((Ruleset(shard), list(slots)))
                slots, shard = {}, {}
            tests = []
            for comparison in dict.fromkeys(condition):
                left, right = (slots.setdefault(slot, len(slots)) for slot in _slots(comparison))
                tests.append((left, comparison.operator, right))
            shard[number] = tests
        self._shards.append((Ruleset(shard), list(slots)))

    def bind(self, present: Container[str]) -> BoundMatcher:
        """Prepare for sets of facts that hold just these names."""
        return BoundMatcher([(rules, _Encoder(slots, present)) for rules, slots in self._shards])


class BoundMatcher:
    """A matcher that knows which facts it will be given. Threads may share it."""

    def __init__(self, shards: Sequence[tuple[Ruleset, _Encoder]]) -> None:
        self._shards = shards

    def fired(self, facts: Mapping[str, Any]) -> set[int]:
        """The indexes of the conditions that hold."""
        fired: set[int] = set()
        for ruleset, encoder in self._shards:
            fired.update(ruleset.fired(encoder.encode(facts)))
        return fired


class _Encoder:
    """Writes facts as a payload that fills every slot, since the engine misreads an empty one."""

    def __init__(self, slots: Sequence[_Slot], present: Container[str]) -> None:
        live = [slot for slot in slots if slot.term.fact in present]
        self._template = payload([self._text(slot, present) for slot in slots])
        names = [slot.term.fact for slot in live]
        self._fetch = itemgetter(*names) if len(names) > 1 else lambda f: [f[n] for n in names]
        self._choices = [(n, s.term.among) for n, s in enumerate(live) if s.term.among is not None]
        self._scales = [slot.scale(+1) for slot in live]
        self._negative_scales = [slot.scale(-1) for slot in live]
        self._pack = struct.Struct(f"{len(live)}d").pack
        self._unpack = struct.Struct(f"{len(live)}q").unpack

    @staticmethod
    def _text(slot: _Slot, present: Container[str]) -> str:
        if not slot.term.fact:
            return str(_encode(slot.scale(slot.term.scale)))
        return "%d" if slot.term.fact in present else str(slot.if_missing)

    def encode(self, facts: Mapping[str, Any]) -> str:
        values = list(self._fetch(facts))
        for index, among in self._choices:
            values[index] = values[index] in among
        codes = self._unpack(self._pack(*map(mul, values, self._scales)))
        if codes and (min(codes) < 0 or max(codes) > _INFINITY):  # negative, or NaN
            codes = tuple(
                [
                    code if 0 <= code <= _INFINITY else _encode(value * scale)
                    for code, value, scale in zip(codes, values, self._negative_scales, strict=True)
                ]
            )
        return self._template % codes
