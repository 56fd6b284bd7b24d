"""How a design's field is declared.

A field is declared once, in its pydantic model. The facts that rules test, the JSON Schema, the
comments in design.proto and the field reference are all derived from that declaration. The unit is
the one that the field's name ends in, such as ``_nm`` or ``_rpm``.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, get_args

from pydantic import BaseModel, Field
from pydantic.fields import FieldInfo

from geargate.common.schema import model_in


@dataclass(frozen=True)
class AsFact:
    """Makes a field's value a fact that rules can test.

    Args:
        name: The fact's name in rules.
        about: A noun phrase for the value, as it would stand within a sentence.
        sign: What becomes of a negative value: rules see its "magnitude", or the sign is "kept".
            A field that may be negative must say which, or geargate does not start.
        unit: The unit, where the field's name does not end in one.
    """

    name: str
    about: str
    sign: Literal["magnitude", "kept"] | None = None
    unit: str = ""


def required(description: str, fact: AsFact | None = None) -> Any:
    """Declare a field that must be given. The description is one or more full sentences."""
    return Field(description=description, json_schema_extra=_noted(fact))


def optional(description: str, fact: AsFact | None = None, *, default: Any = None) -> Any:
    """Declare a field that may be left out. The description is one or more full sentences."""
    return Field(default, description=description, json_schema_extra=_noted(fact))


_FACTS: dict[str, AsFact] = {}


def _noted(fact: AsFact | None) -> dict[str, Any] | None:
    """What pydantic keeps with the field, by which its fact is found again."""
    if fact is None:
        return None
    if _FACTS.setdefault(fact.name, fact) is not fact:
        raise TypeError(f"Two fields declare the fact {fact.name}.")
    return {"fact": fact.name}


class DeclaredField(NamedTuple):
    """One field of a design, at any depth."""

    path: str
    """Such as ``impact.torque_nm``. A field within a list has ``[]`` after the list's name."""
    info: FieldInfo
    fact: AsFact | None


def declared_fields(model: type[BaseModel], prefix: str = "") -> Iterator[DeclaredField]:
    """Every field of a model and of the models within it, each section before its own fields."""
    for name, info in model.model_fields.items():
        extra = info.json_schema_extra
        fact = _FACTS[str(extra["fact"])] if isinstance(extra, dict) and "fact" in extra else None
        yield DeclaredField(prefix + name, info, fact)
        if inner := model_in(info.annotation):
            is_list = any(part is Ellipsis for part in _parts(info.annotation))
            yield from declared_fields(inner, f"{prefix}{name}{'[]' if is_list else ''}.")


def may_be_negative(info: FieldInfo) -> bool:
    """Whether a field takes numbers below zero."""
    parts = [*_parts(info.annotation), *info.metadata]
    lowest = [part.ge for part in parts if hasattr(part, "ge")]
    return (float in parts or int in parts) and max(lowest, default=-1) < 0


def choices(info: FieldInfo) -> tuple[str, ...]:
    """The words that a field chooses among; none for any other field."""
    return tuple(part for part in _parts(info.annotation) if isinstance(part, str))


def is_flag(info: FieldInfo) -> bool:
    """Whether a field is true or false."""
    return bool in _parts(info.annotation)


def _parts(annotation: Any) -> Iterator[Any]:
    """A type, and all the types, choices and constraints within it."""
    yield annotation
    for part in annotation.metadata if isinstance(annotation, FieldInfo) else get_args(annotation):
        yield from _parts(part)
