"""Single numbers, texts, switches and enum values in protobuf's standard JSON form."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Callable, Mapping
from typing import Any

from google.protobuf.descriptor import FieldDescriptor as Field

from geargate.common.wording import listing

Convert = Callable[[Any], Any]

_NUMBER = re.compile(r"-?(?:[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?|Infinity)|NaN")
_WHOLE = re.compile(r"-?[0-9]{1,20}")
_INT32, _INT64 = range(-(2**31), 2**31), range(-(2**63), 2**63)


class BadValue(Exception):
    """A value that does not fit its field. The text says what the value must be."""


def writer_for(field: Any) -> Convert | None:
    """The function that gives the JSON form of a field's values, or None if they need none."""
    if field.enum_type:
        names = {value.number: value.name for value in field.enum_type.values}
        return lambda number: names.get(number, number)
    writers: dict[int, Convert] = {Field.TYPE_DOUBLE: _write_float, Field.TYPE_INT64: str}
    return writers.get(field.type)


def reader_for(field: Any) -> Convert | None:
    """The function that reads a field's values and raises BadValue, or None for a message."""
    if field.message_type:
        return None
    if field.enum_type:
        return functools.partial(_read_enum, {v.name: v.number for v in field.enum_type.values})
    readers: dict[int, Convert] = {
        Field.TYPE_DOUBLE: read_float,
        Field.TYPE_STRING: read_text,
        Field.TYPE_BOOL: _read_switch,
        Field.TYPE_INT32: functools.partial(_read_whole, _INT32),
        Field.TYPE_INT64: functools.partial(_read_whole, _INT64),
    }
    return readers[field.type]


def read_float(value: Any) -> float:
    """Read a number, which the standard also allows to be written as text.

    >>> read_float(5), read_float("1.5e3")
    (5.0, 1500.0)
    """
    if type(value) in (float, int) or (type(value) is str and _NUMBER.fullmatch(value)):
        try:
            return float(value)
        except OverflowError:
            raise BadValue("is too large to be a number.") from None
    raise BadValue("must be a number, with a point for its decimals and without a unit.")


def read_text(value: Any) -> str:
    """Read a text, which must be valid Unicode."""
    if type(value) is not str:
        raise BadValue("must be text, written within double quotes.")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise BadValue("is not valid Unicode text.") from None
    return value


def _write_float(value: float) -> float | str:
    if math.isfinite(value):
        return value
    return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"


def _read_switch(value: Any) -> bool:
    if type(value) is not bool:
        raise BadValue("must be true or false, without quotes.")
    return value


def _read_whole(allowed: range, value: Any) -> int:
    if (type(value) is float and value.is_integer()) or (
        type(value) is str and _WHOLE.fullmatch(value)
    ):
        value = int(value)
    if type(value) is not int:
        raise BadValue("must be a whole number.")
    if value not in allowed:
        raise BadValue(f"must be from {allowed[0]:,} to {allowed[-1]:,}.")
    return value


def _read_enum(numbers: Mapping[str, int], value: Any) -> int:
    """A number that the enum lacks is kept, for the handlers to refuse as they do over gRPC."""
    if type(value) is int and value in _INT32:
        return value
    if type(value) is str and value in numbers:
        return numbers[value]
    raise BadValue(f"must be {listing((name for name, n in numbers.items() if n), 'or')}.")
