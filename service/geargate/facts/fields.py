"""The facts that are simply the values of a design's fields, derived from their declarations."""

from __future__ import annotations

from typing import Any

from geargate.design import Design
from geargate.design.fields import (
    AsFact,
    DeclaredField,
    choices,
    declared_fields,
    is_flag,
    may_be_negative,
)
from geargate.facts.kinds import FLAG, Fact
from geargate.parsing.units import SUFFIXES


def describe(field: DeclaredField, fact: AsFact) -> Fact:
    """The fact that a field declares. Raises TypeError if it leaves open what a sign means."""
    if may_be_negative(field.info) and fact.sign is None:
        raise TypeError(f"{field.path} may be negative, so its AsFact must state `sign`.")
    unit = SUFFIXES.get(field.path.rpartition("_")[2])
    values = FLAG if is_flag(field.info) else choices(field.info)
    return Fact(fact.name, fact.unit or (unit.name if unit else ""), fact.about, field.path, values)


_DECLARED = [(field, field.fact) for field in declared_fields(Design) if field.fact]

FIELD_FACTS = tuple(describe(field, fact) for field, fact in _DECLARED)

_BY_SECTION: dict[str, list[tuple[str, str, bool]]] = {}
for _field, _fact in _DECLARED:
    _section, _, _key = _field.path.rpartition(".")
    _BY_SECTION.setdefault(_section, []).append((_key, _fact.name, _fact.sign == "magnitude"))


def field_values(design: Design) -> dict[str, Any]:
    """The values of the `FIELD_FACTS` that a design gives."""
    facts = {}
    for section, keys in _BY_SECTION.items():
        if (owner := design.__dict__[section] if section else design) is not None:
            given = owner.__dict__
            for key, name, is_magnitude in keys:
                if (value := given[key]) is not None:
                    facts[name] = abs(value) if is_magnitude else value
    return facts
