"""A ruleset in plain Python, for machines that do not have durable-rules.

It reads the payload that durable-rules would read. The tolerance, missing facts and text are
settled in that payload, so all that is left for either engine is to compare integers.
"""

from __future__ import annotations

from operator import ge, gt, le, lt

from pydantic_core import from_json

from geargate.engine.ruleset import Conditions, slot_name

_OPERATORS = {"<": lt, "<=": le, ">": gt, ">=": ge}


class PythonRuleset:
    """Conditions over numbered slots. It keeps no state between payloads."""

    def __init__(self, conditions: Conditions) -> None:
        self._conditions = {
            number: [(slot_name(a), _OPERATORS[operator], slot_name(b)) for a, operator, b in tests]
            for number, tests in conditions.items()
        }

    def fired(self, payload: str) -> list[int]:
        """Return the numbers of the conditions that hold for a payload."""
        slots, fired = from_json(payload), []
        for number, tests in self._conditions.items():
            for left, holds, right in tests:
                if not holds(slots[left], slots[right]):
                    break
            else:
                fired.append(number)
        return fired
