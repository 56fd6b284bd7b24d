"""Counts what a large request holds before it is parsed.

Two bytes on the wire can be a segment that takes some hundred bytes of memory, so the limit on a
message's size does not by itself bound the cost of refusing one with too many segments.
"""

from __future__ import annotations

from typing import Any

from google.protobuf.message import DecodeError

from geargate.common.limits import MAX_BATCH_DESIGNS, MAX_SEGMENTS
from geargate.errors import InputError, Problem

MAX_REQUEST_ENTRIES = 1_000_000

_LIST_LIMITS = {"designs": MAX_BATCH_DESIGNS, "design.duty_cycle.segments": MAX_SEGMENTS}
_TOO_MANY = (
    f"The request is over the limit of {MAX_REQUEST_ENTRIES:,} segments and other entries in all. "
    "Split the batch, and send a trace's arrays packed."
)
_SMALL_BYTES = 256
_VARINT, _DELIMITED = 0, 2
_FIXED_BYTES = {1: 8, 5: 4}


def check_entries(payload: bytes, descriptor: Any) -> None:
    """Refuse a request with a list that is over its limit, or with too many entries in all."""
    try:
        _walk(payload, 0, len(payload), descriptor, "", MAX_REQUEST_ENTRIES)
    except (IndexError, KeyError):
        raise DecodeError from None


def _walk(data: bytes, at: int, end: int, descriptor: Any, prefix: str, room: int) -> int:
    counts: dict[int, int] = {}
    inner = {
        field.number: (prefix + field.name, field.message_type)
        for field in descriptor.fields
        if field.message_type
    }
    while at < end:
        if (room := room - 1) < 0:
            raise InputError(Problem("", _TOO_MANY))
        tag, at = _varint(data, at)
        if tag & 7 == _VARINT:
            at = _varint(data, at)[1]
        elif tag & 7 != _DELIMITED:
            at += _FIXED_BYTES[tag & 7]
        else:
            length, start = _varint(data, at)
            at = start + length
            if (number := tag >> 3) in inner:
                path, message = inner[number]
                counts[number] = counts.get(number, 0) + 1
                if counts[number] > _LIST_LIMITS.get(path, MAX_REQUEST_ENTRIES):
                    why = f"has more entries than the limit of {_LIST_LIMITS[path]:,}."
                    raise InputError(Problem(path, why))
                if length > _SMALL_BYTES:
                    room = _walk(data, start, at, message, path + ".", room)
    return room


def _varint(data: bytes, at: int) -> tuple[int, int]:
    value = 0
    for shift in range(0, 70, 7):
        byte = data[at]
        at += 1
        value |= (byte & 0x7F) << shift
        if byte < 0x80:
            return value, at
    raise DecodeError
