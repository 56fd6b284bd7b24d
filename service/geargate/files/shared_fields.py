"""Combines the fields that a machine's axes share with those of one axis, as they were written."""

from __future__ import annotations

from typing import Any

from pydantic import BaseModel

from geargate.design import DutyCycle, Trace
from geargate.files.cycles import cycle_form
from geargate.files.keys import Key, is_model, keys_of, snake_case
from geargate.parsing.documents.document import Marks
from geargate.parsing.units import split_quantity, units_spelt

MOTION_KEYS = frozenset({"segments", "trace", "moves", "file"})
"""The keys of a duty cycle that each give the whole motion."""

Group = dict[str, Any]


class Combiner:
    """Builds one axis's fields. Within a section, each of its own keys replaces the shared one.

    Args:
        marks: The lines of the document's values. Those of the new groups are added to it.
    """

    def __init__(self, marks: Marks) -> None:
        self._marks = marks
        self.shared_paths: set[str] = set()
        """The design paths whose values come from the shared fields alone."""

    def group(self, entries: dict[str, tuple[Any, tuple[int, str]]]) -> Group:
        """Make a group of keys from each one's value and mark."""
        data = {key: value for key, (value, _) in entries.items()}
        self._marks[id(data)] = {key: mark for key, (_, mark) in entries.items()}
        self._marks[0].append(data)  # marks go by id, so what they mark must live
        return data

    def combine(self, model: type[BaseModel], shared: Group, own: Group, path: str = "") -> Group:
        """Combine two groups that have the keys of `model`, at this design path."""
        if _are_other_motions(model, shared, own):
            if model is Trace:
                return own
            shared = self._for_any_motion(shared)
        keys = keys_of(cycle_form(model, shared | own))
        own_fields = {_field(keys, given) for given in own}
        entries, replaced = {}, {}
        for given, value in shared.items():
            entry, name = (value, self._marks[id(shared)][given]), _field(keys, given)
            if name in own_fields:
                replaced[name] = entry
            else:
                entries[given] = entry
                self.shared_paths.add(path + name[:200])
        for given, value in own.items():
            mark, name = self._marks[id(own)][given], _field(keys, given)
            kind = keys[name].kind if name in keys else None
            if name in replaced and kind and is_model(kind):
                below = self._as_group(kind, *replaced[name])
                above = self._as_group(kind, value, mark)
                if below is not None and above is not None:
                    value = self.combine(kind, below, above, f"{path}{name}.")
            entries[given] = value, mark
        return self.group(entries)

    def _for_any_motion(self, cycle: Group) -> Group:
        """The part of a duty cycle that holds whatever form the motion has: its top speed."""
        marks, keys = self._marks[id(cycle)], keys_of(DutyCycle)
        kept = (given for given in cycle if _field(keys, given) == "max_speed_rpm")
        return self.group({given: (cycle[given], marks[given]) for given in kept})

    def _as_group(self, model: type[BaseModel], value: Any, mark: tuple[int, str]) -> Group | None:
        """A section's keys; None where it is `null` or anything else that has no keys."""
        if isinstance(value, dict):
            return value
        if value is None and not mark[1]:
            return self.group({})
        if "constant_rpm" in model.model_fields and is_constant_speed(value):
            return None
        # torque: tau stands for torque: {column: tau}, and keeps a shared unit and scale.
        if isinstance(value, str | int) and "column" in model.model_fields:
            return self.group({"column": (value, mark)})
        return None


def is_constant_speed(value: Any) -> bool:
    """Whether what is written under ``speed`` is a speed, and not the name of a column.

    >>> is_constant_speed("30 rpm"), is_constant_speed("speed (rpm)")
    (True, False)
    """
    _, spelling = (isinstance(value, str) and split_quantity(value)) or ("", "")
    return any(unit.kind == "speed" for unit in units_spelt(spelling))


def _field(keys: dict[str, Key], given: str) -> str:
    key = keys.get(given) or keys.get(snake_case(given[:200]))
    return key.field if key else given


def _are_other_motions(model: type[BaseModel], shared: Group, own: Group) -> bool:
    """Whether the two give the motion in different forms, whose keys cannot be mixed."""
    if model is Trace:
        return bool(own) and cycle_form(model, shared) is not cycle_form(model, own)
    if model is not DutyCycle:
        return False
    forms = [{snake_case(key[:200]) for key in group} & MOTION_KEYS for group in (shared, own)]
    return all(forms) and forms[0] != forms[1]
