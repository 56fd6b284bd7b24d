"""What the pydantic models of designs, policies and rules share: strictness, and plain errors."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Annotated, Any, get_args

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from pydantic_core import ErrorDetails

from geargate.common.limits import LARGEST, MAX_TEXT_LENGTH, SMALLEST_POSITIVE
from geargate.common.wording import did_you_mean, listing, number, quoted
from geargate.errors import Problem

_Finite = Annotated[float, Field(strict=True, allow_inf_nan=False, le=LARGEST)]
Signed = Annotated[_Finite, Field(ge=-LARGEST)]
NotNegative = Annotated[_Finite, Field(ge=0)]
Positive = Annotated[_Finite, Field(ge=SMALLEST_POSITIVE)]
Flag = Annotated[bool, Field(strict=True)]
Text = Annotated[str, Field(strict=True, max_length=MAX_TEXT_LENGTH)]

UNKNOWN_WIRE_FIELD = "#"
"""Starts the key under which a protobuf field that we do not know is passed on, to be refused."""
UNKNOWN_WIRE_FIELD_MESSAGE = (
    "is a field that this server does not know, and would go unchecked. Leave it out."
)

_MOST_SUGGESTIONS = 100


class Strict(BaseModel):
    """A model that refuses unknown keys and cannot be changed once it is validated."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, revalidate_instances="always", defer_build=True
    )


def path_text(location: Iterable[int | str]) -> str:
    """Write a location as a field path.

    >>> path_text(("duty_cycle", "segments", 0, "torque_nm"))
    'duty_cycle.segments[0].torque_nm'
    """
    parts = (f"[{part}]" if isinstance(part, int) else f".{part[:200]}" for part in location)
    return "".join(parts).removeprefix(".")


def problems_of(error: ValidationError, root: type[BaseModel]) -> list[Problem]:
    """Turn pydantic's errors into problems that name the field and the cure."""
    return [
        Problem(
            path_text(details["loc"]),
            _describe(details, root if index < _MOST_SUGGESTIONS else None),
        )
        for index, details in enumerate(error.errors(include_url=False))
        # pydantic counts only valid entries, so it calls a list empty whose entries are all wrong.
        if not (details["type"] == "too_short" and details["input"])
    ]


def _describe(details: ErrorDetails, root: type[BaseModel] | None) -> str:
    given, context = details["input"], details.get("ctx", {})
    match details["type"]:
        case "missing":
            return "is missing. Add it; no default is assumed."
        case "extra_forbidden" | "invalid_key":
            return _unknown_key(details["loc"], root)
        case "finite_number":
            return f"must be a finite number, not {given}."
        case "greater_than_equal" if context["ge"] == SMALLEST_POSITIVE:
            return f"must be more than zero (at least {SMALLEST_POSITIVE:g}), not {given:g}."
        case "greater_than_equal":
            return f"must be at least {number(context['ge'])}, not {_shown(given)}."
        case "less_than_equal":
            return f"must be at most {number(context['le'])}, not {_shown(given)}."
        case "too_long" | "string_too_long":
            what = "characters" if isinstance(given, str) else "entries"
            return f"has {len(given):,} {what}, over the limit of {context['max_length']:,}."
        case "too_short" | "string_too_short":
            return "must not be empty."
        case "literal_error":
            choices = re.findall(r"'(\w+)'", context["expected"])
            return f"must be {listing(choices, 'or')}, not {_shown(given)}."
        case "value_error":
            return str(context["error"])
        case kind if kind in _EXPECTED:
            return f"must be {_EXPECTED[kind]}, not {_shown(given)}."
    return f"{details['msg']}."


_EXPECTED = {
    "float_type": "a number",
    "int_type": "a whole number",
    "bool_type": "true or false",
    "string_type": "text (put it in quotes)",
    "model_type": "a group of keys and values",
    "dict_type": "a group of keys and values",
    "tuple_type": "a list",
    "list_type": "a list",
}


def _shown(value: object) -> str:
    if value is None:
        return "empty"
    if isinstance(value, dict | list | tuple):
        return "a group of keys" if isinstance(value, dict) else "a list"
    if isinstance(value, int) and abs(value) > 1e30:
        return "a number of over 30 digits"
    return quoted(value)


def _unknown_key(location: tuple[int | str, ...], root: type[BaseModel] | None) -> str:
    key = str(location[-1])
    if key.startswith(UNKNOWN_WIRE_FIELD):
        return UNKNOWN_WIRE_FIELD_MESSAGE
    owner = root
    for part in location[:-1]:
        if owner and isinstance(part, str):
            field = owner.model_fields.get(part)
            owner = model_in(field.annotation) if field else None
    if owner is None:
        return "is not a known key."
    known = list(owner.model_fields)
    return "is not a known key." + (did_you_mean(key, known) or f" Use {listing(known, 'or')}.")


def model_in(annotation: Any) -> type[BaseModel] | None:
    """The model that a field holds, alone, optionally or in a list."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(model_in, get_args(annotation))), None)
