"""Finds the conditions that hold for a set of facts, however many conditions there are."""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from typing import Any

from geargate.engine.choice import ENGINES, engine_name
from geargate.engine.comparison import Comparison
from geargate.engine.durable_ruleset import MAX_CONDITIONS, MAX_SLOTS
from geargate.engine.encoding import Encoder, Slot, slots_of
from geargate.engine.ruleset import Ruleset, Test


class Matcher:
    """Conditions, each a list of comparisons that must all hold, compiled for an engine.

    One ruleset of durable-rules has a limited size, so the conditions are split into shards.

    Args:
        conditions: The conditions. A result names them by their indexes in this list.
        engine: "durable-rules" or "python". The default is the one that `engine_name` gives.
    """

    def __init__(self, conditions: Sequence[Sequence[Comparison]], engine: str = "") -> None:
        compile_shard = ENGINES[engine or engine_name()]
        self._shards: list[tuple[Ruleset, list[Slot]]] = []
        slots: dict[Slot, int] = {}
        shard: dict[int, Sequence[Test]] = {}
        for number, condition in enumerate(conditions):
            if len(shard) == MAX_CONDITIONS or len(slots) + 2 * len(condition) > MAX_SLOTS:
                self._shards.append((compile_shard(shard), list(slots)))
                slots, shard = {}, {}
            tests = []
            for comparison in dict.fromkeys(condition):
                left, right = (slots.setdefault(slot, len(slots)) for slot in slots_of(comparison))
                tests.append((left, comparison.operator, right))
            shard[number] = tests
        self._shards.append((compile_shard(shard), list(slots)))

    def bind(self, present: Container[str]) -> BoundMatcher:
        """Prepare for sets of facts that hold just these names."""
        return BoundMatcher([(rules, Encoder.of(slots, present)) for rules, slots in self._shards])


class BoundMatcher:
    """A matcher that knows which facts it will be given. Threads may share it."""

    def __init__(self, shards: Sequence[tuple[Ruleset, Encoder]]) -> None:
        self._shards = shards

    def fix(self, facts: Mapping[str, Any]) -> BoundMatcher:
        """Prepare for sets of facts that all hold these values, which are then written once."""
        return BoundMatcher([(rules, encoder.fix(facts)) for rules, encoder in self._shards])

    def fired(self, facts: Mapping[str, Any]) -> list[int]:
        """The indexes of the conditions that hold."""
        fired: list[int] = []
        for ruleset, encoder in self._shards:
            fired += ruleset.fired(encoder.encode(facts))
        return fired
