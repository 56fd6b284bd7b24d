"""The keys that a file may use for a model's fields, and the kind of value that each takes."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

from pydantic import BaseModel

from geargate.common.wording import did_you_mean, listing
from geargate.parsing.units import Unit, split_field, units_spelt

MACHINE_KEYS = {
    "axes": "The machine's axes by name. Each takes the fields of a design. The fields beside "
    "`axes` are shared by all of them, and an axis's own fields replace those.",
    "robot": "A robot's URDF and trajectory, from which each joint's loads are worked out.",
}
"""The keys that only a machine has, with their descriptions."""

SIGNAL_KEYS = ("time", "torque", "speed", "position", "radial", "axial", "moment")
"""The keys under ``trace`` that each name a column."""

_ENUM_NAMES = {"fail_on": "severity"}  # where protobuf's enum is not named after the field
_IN_PLACE_OF_A_FILE = ("segments", "trace", "time_s", "torque_nm", "speed_rpm")


class Key(NamedTuple):
    """One way to name a field."""

    field: str
    kind: Any
    """The field's type, without constraints and without None."""
    unit: Unit | None = None
    """The unit that the field's name ends in."""
    bare: bool = False
    """Whether this key leaves that ending off, so that the value must give its unit."""
    most: int = 0
    """The limit on a list's length, if it has one."""


@lru_cache(maxsize=4096)
def snake_case(word: str) -> str:
    """A key or a choice in the case that the models use.

    >>> snake_case("loadInertiaKgm2"), snake_case("Output up"), snake_case("TORQUE_Nm")
    ('load_inertia_kgm2', 'output_up', 'torque_nm')
    """
    if word.isidentifier() and word.islower():
        return word
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])|[-\s]+", "_", word.strip()).lower()


def plain_type(annotation: Any) -> Any:
    """A type without its constraints and without None."""
    if get_origin(annotation) is Annotated:
        return plain_type(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        members = [member for member in get_args(annotation) if member is not NoneType]
        return plain_type(members[0]) if len(members) == 1 else Any
    return annotation


def is_model(kind: Any) -> bool:
    """Whether a type is a group of keys."""
    return isinstance(kind, type) and issubclass(kind, BaseModel)


def is_vector(kind: Any) -> bool:
    """Whether a type is a list of numbers, such as a point's coordinates."""
    return get_origin(kind) is tuple and plain_type(get_args(kind)[0]) is float


def choices_of(kind: Any) -> tuple[str, ...]:
    """The words that an enumeration takes; none for any other type."""
    return get_args(kind) if get_origin(kind) is Literal else ()


def enum_prefix(field: str) -> str:
    """What protobuf's JSON writes in front of a field's choices, in lower case."""
    return _ENUM_NAMES.get(field, field) + "_"


@cache
def keys_of(model: type[BaseModel]) -> dict[str, Key]:
    """The model's keys in snake case: each field's name, and that name without its unit."""
    keys = {}
    for name, field in model.model_fields.items():
        kind = plain_type(field.annotation)
        stem, unit = split_field(name) if kind is float or is_vector(kind) else (name, None)
        most = max((getattr(rule, "max_length", 0) for rule in field.metadata), default=0)
        keys[name] = Key(name, kind, unit, most=most)
        if unit and stem not in model.model_fields:
            keys[stem] = Key(name, kind, unit, bare=True)
    return keys


def unknown_key(given: str, value: object, model: type[BaseModel]) -> str:
    """Say that a key is not known, and what may be meant."""
    keys, word = keys_of(model), snake_case(given[:200])
    refusal = "is not a known key."
    if "file" in keys and word in _IN_PLACE_OF_A_FILE:
        return "cannot stand beside a file of the same motion. Give one of them."
    if value is None and word[:1].isdigit():
        return f"{refusal} Inside {{ }} a comma ends a value, so write numbers without commas."
    # To suggest radial_n for radial_kn would invite a value that is a thousand times too small.
    for stem, key in keys.items():
        if key.bare and key.unit and word.startswith(stem + "_"):
            ending = word[len(stem) + 1 :]
            if given.lower().startswith(stem + "_"):
                ending = given[len(stem) + 1 :]
            for unit in units_spelt(ending, any_case=True):
                if unit.kind == key.unit.kind:
                    if type(value) not in (int, float):
                        return f"{refusal} Use the key {stem}, and put the unit after the number."
                    return (
                        f"{refusal} Put the unit in the value, as in {stem}: {value} {unit.name}."
                    )
    return refusal + _nearest_keys(word, model, with_bare=isinstance(value, str))


@lru_cache(maxsize=4096)
def _nearest_keys(word: str, model: type[BaseModel], *, with_bare: bool) -> str:
    fields = list(model.model_fields)
    nearest = did_you_mean(word, keys_of(model) if with_bare else fields)
    return nearest or f" Use {listing(fields, 'or')}."
