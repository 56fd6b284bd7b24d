"""Between protobuf messages and the plain data that the pydantic models read and write."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from google.protobuf.message import Message
from google.protobuf.unknown_fields import UnknownFieldSet
from pydantic import BaseModel

from geargate.common.schema import UNKNOWN_WIRE_FIELD

M = TypeVar("M", bound=Message)
_Convert = Callable[[Any], Any]

_TRACE = "geargate.v1.Trace"
_readers: dict[Any, tuple[str, _Convert | None]] = {}


def to_data(message: Message) -> dict[str, Any]:
    """The fields that are set. A field that we do not know is kept, for the model to refuse."""
    data = unknown_fields(message)
    for field, value in message.ListFields():
        name, read = _readers.get(field) or _readers.setdefault(field, (field.name, _reader(field)))
        data[name] = read(value) if read else value
    return data


def unknown_fields(message: Message) -> dict[str, Any]:
    """A key for each field of this message, not of those within it, that our protos lack."""
    if unknown := UnknownFieldSet(message):
        return {f"{UNKNOWN_WIRE_FIELD}{field.field_number}": None for field in unknown}  # type: ignore[attr-defined]
    return {}


def to_message(model: BaseModel, message: M) -> M:
    """Fill an empty message from the design or policy that has the same fields."""
    message.SetInParent()
    if message.DESCRIPTOR.full_name == _TRACE:
        _write_trace(model, message)
        return message
    for name, value in model:
        if value is not None:
            _write(message, message.DESCRIPTOR.fields_by_name[name], value)
    return message


def _enum_numbers(enum: Any) -> dict[str, int]:
    prefix = len(re.sub(r"(?<!^)(?=[A-Z])", "_", enum.name)) + 1
    return {value.name[prefix:].lower(): value.number for value in enum.values if value.number}


def _reader(field: Any) -> _Convert | None:
    if field.enum_type:
        words = {0: None} | {n: word for word, n in _enum_numbers(field.enum_type).items()}
        return lambda number: words.get(number, number)
    if not field.message_type:
        return list if field.is_repeated else None
    if field.message_type.GetOptions().map_entry:
        read = _reader(field.message_type.fields_by_name["value"]) or float
        return lambda entries: {key: read(entries[key]) for key in sorted(entries)}
    if field.is_repeated:
        return lambda messages: list(map(to_data, messages))
    return _read_trace if field.message_type.full_name == _TRACE else to_data


def _write(message: Message, field: Any, value: Any) -> None:
    target = getattr(message, field.name)
    if isinstance(value, BaseModel):
        to_message(value, target)
    elif isinstance(value, Mapping):
        entry = field.message_type.fields_by_name["value"]
        target.update({key: _scalar(entry, item) for key, item in value.items()})
    elif field.is_repeated and field.message_type:
        for item in value:
            to_message(item, target.add())
    elif field.is_repeated:
        target.extend(value)
    else:
        setattr(message, field.name, _scalar(field, value))


def _scalar(field: Any, value: Any) -> Any:
    if field.enum_type:
        return _enum_numbers(field.enum_type)[value]
    return str(value) if field.type == field.TYPE_STRING else value


# On the wire a packed array of doubles is a tag, a length and the raw little-endian values. Going
# through those bytes spares a Python object for each of up to six million samples.


def _read_trace(trace: Message) -> dict[str, Any]:
    import numpy as np

    data = unknown_fields(trace)
    packed, start = trace.SerializeToString(deterministic=True), 0
    for field, samples in trace.ListFields():
        count = len(samples)
        header = _array_header(field.number, count)
        if not packed.startswith(header, start):
            raise AssertionError("protobuf did not write a trace's arrays packed and in order")
        start += len(header)
        data[field.name] = np.frombuffer(packed, "<f8", count, start).astype(np.float64)
        start += 8 * count
    return data


def _write_trace(trace: BaseModel, message: Message) -> None:
    for name, samples in trace:
        if samples is None:
            continue
        header = _array_header(message.DESCRIPTOR.fields_by_name[name].number, len(samples))
        message.MergeFromString(header + samples.astype("<f8", copy=False).tobytes())


def _array_header(field_number: int, count: int) -> bytes:
    header, length = bytearray([field_number << 3 | 2]), 8 * count
    while length > 0x7F:
        header.append(length & 0x7F | 0x80)
        length >>= 7
    return bytes([*header, length])
