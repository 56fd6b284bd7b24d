"""One native ruleset of durable-rules, driven in the only way that is safe.

The library's `Host` hands actions to a timer thread and swallows exceptions, so the C module is
called directly: one wide fact with a fixed id is asserted, drained and retracted, under a lock.
"""

from __future__ import annotations

import itertools
import json
import threading
from collections.abc import Sequence
from typing import Any

from geargate.engine.ruleset import Conditions, Test, slot_name
from geargate.errors import EngineError

MAX_CONDITIONS = 63  # the engine fails at 65 matches, and the sentinel takes one
MAX_SLOTS = 250  # it holds 255 properties, its own and the sentinel's included

_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_SENTINEL = -1
_NO_MATCH = 1
_serial = itertools.count()


def import_durable_rules() -> Any:
    """Return the library's C module, or raise an `EngineError` that says how to install it."""
    try:
        import durable_rules_engine
    except ImportError as error:
        raise EngineError(
            f"durable-rules cannot be imported ({error}). It needs a C compiler, and from Python "
            "3.13 on it must be built with a flag. On Linux or macOS, install it with:\n"
            "  CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject "
            "pip install -I --no-cache-dir durable-rules"
        ) from error
    return durable_rules_engine


def _condition(tests: Sequence[Test]) -> dict[str, Any]:
    parts = [{_OPERATORS[op]: {slot_name(a): {"$m": slot_name(b)}}} for a, op, b in tests]
    return parts[0] if len(parts) == 1 else {"$and": parts}


class DurableRuleset:
    """Conditions over numbered slots, each a list of tests that must all hold."""

    def __init__(self, conditions: Conditions) -> None:
        rules = {number: _condition(tests) for number, tests in conditions.items()}
        # A ruleset in a bad state fires nothing, which would read as a pass. This one always fires.
        rules[_SENTINEL] = {"$gt": {"on": 0}}
        self._definition = json.dumps({n: {"all": [{"m": rule}]} for n, rule in rules.items()})
        self._engine = import_durable_rules()
        self._lock = threading.Lock()
        self._handle: int | None = self._create()

    def _create(self) -> int:
        try:
            return int(self._engine.create_ruleset(f"geargate{next(_serial)}", self._definition))
        except self._engine.error as error:
            raise EngineError(f"durable-rules refused a ruleset: {error}") from error

    def fired(self, payload: str) -> list[int]:
        """Return the numbers of the conditions that hold for a payload."""
        engine, fired = self._engine, []
        with self._lock:
            # Only a complete run puts the handle back: after a fault, the next call makes another.
            handle, self._handle = self._handle, None
            if handle is None:
                handle = self._create()
            try:
                code, state = engine.assert_fact(handle, payload)
                started = code != _NO_MATCH and engine.start_action_for_state(handle, state)
                match = started and started[1]
                while match:  # {"<number>":{"m":<the fact>}}
                    fired.append(int(match[2 : match.index('"', 2)]))
                    match = engine.complete_and_start_action(handle, state)
                engine.retract_fact(handle, '{"id":1}')
            except engine.error as error:
                raise EngineError(f"durable-rules failed: {error}") from error
            if _SENTINEL not in fired:
                raise EngineError("durable-rules skipped a rule that always holds.")
            self._handle = handle
        fired.remove(_SENTINEL)
        return fired
