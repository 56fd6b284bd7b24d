"""Turns ROS's JointState messages into a row for each joint.

Most messages of a topic differ only in their stamp and their numbers. So the library decodes one,
which shows where the numbers lie, and they are then taken from all the like messages at once.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

FIELDS = ("position", "velocity", "effort")

_STAMP = slice(4, 12)  # after ROS 1's sequence number, or after ROS 2's mark of the encoding
_MOST_PATTERNS = 8

Decoder = Callable[[bytes], Any]


class JointRowArrays(NamedTuple):
    """Arrays with one entry for each joint of each message."""

    message: NDArray[np.intp]
    """Which message the row is from."""
    stamp_ns: NDArray[np.int64]
    name: NDArray[np.object_]
    values: NDArray[np.float64]
    """A column for each of FIELDS, with NaN where a message leaves it out."""


def stamp_of(message: Any) -> int:
    """The stamp in a message's header, in nanoseconds; 0 if it has none."""
    stamp = getattr(getattr(message, "header", None), "stamp", None)
    return stamp.sec * 10**9 + stamp.nanosec if stamp else 0


def joint_rows(messages: Sequence[bytes], decode: Decoder) -> JointRowArrays:
    """The rows of some messages, in their order.

    Args:
        messages: The messages as they are stored. There is at least one.
        decode: The library's decoder for them.
    """
    by_size = defaultdict(list)
    for number, raw in enumerate(messages):
        by_size[len(raw)].append(number)
    parts = [part for each in by_size.values() for part in _parts(messages, each, decode)]
    joined: list[NDArray[Any]] = list(map(np.concatenate, zip(*parts, strict=True)))
    order = np.argsort(joined[0], kind="stable")
    return JointRowArrays(*(array[order] for array in joined))


def _parts(
    messages: Sequence[bytes], numbers: list[int], decode: Decoder
) -> Iterator[JointRowArrays]:
    """The rows of messages that have the same size."""
    left = np.array(numbers)
    table = np.frombuffer(b"".join(messages[n] for n in numbers), np.uint8).reshape(len(left), -1)
    for _ in range(_MOST_PATTERNS):
        if len(left) < 2:
            break
        raw = table[0].tobytes()
        first = decode(raw)
        places = _places(raw, first)
        if places is None or _stamps(table[:1])[0] != stamp_of(first):
            break
        fixed = np.ones(len(raw), bool)
        for place in (slice(_STAMP.stop), *places):
            fixed[place] = False
        alike = (table[:, fixed] == table[0, fixed]).all(axis=1)
        lists = [np.ascontiguousarray(table[alike, place]).view("<f8") for place in places]
        yield _rows(left[alike], _stamps(table[alike]), first.name, lists)
        left, table = left[~alike], table[~alike]
    for number in left:
        message = decode(messages[number])
        lists = [getattr(message, field)[np.newaxis] for field in FIELDS]
        yield _rows(np.array([number]), np.array([stamp_of(message)]), message.name, lists)


def _places(raw: bytes, message: Any) -> list[slice] | None:
    """Where a decoded message has the numbers of each field; None if its bytes are not as expected.

    After the stamp come the frame's name, the joints' names and the lists. Each starts with its
    length. ROS 2 ends text with a zero and pads numbers to a multiple of their size.
    """
    aligned = not hasattr(message.header, "seq")
    at = _STAMP.stop
    for text in (message.header.frame_id, None, *message.name):  # None is the number of joints
        at += -at % 4 * aligned + 4 + (0 if text is None else len(text.encode()) + aligned)
    places = []
    for field in FIELDS:
        numbers = getattr(message, field).astype("<f8").tobytes()
        at += -at % 4 * aligned + 4
        length = raw[at - 4 : at]
        at += -(at - 4) % 8 * aligned * bool(numbers)
        places.append(slice(at, at := at + len(numbers)))
        if int.from_bytes(length, "little") * 8 != len(numbers) or raw[places[-1]] != numbers:
            return None
    return places


def _stamps(table: NDArray[np.uint8]) -> NDArray[np.int64]:
    seconds, nanoseconds = np.ascontiguousarray(table[:, _STAMP]).view("<i4").astype(np.int64).T
    stamps: NDArray[np.int64] = seconds * 10**9 + nanoseconds
    return stamps


def _rows(
    numbers: NDArray[np.intp],
    stamps: NDArray[np.int64],
    names: list[str],
    lists: list[NDArray[Any]],
) -> JointRowArrays:
    values = np.full((len(numbers) * len(names), len(FIELDS)), np.nan)
    for column, each in enumerate(lists):
        if each.shape[1] == len(names):  # a list of another length is no joint's in particular
            values[:, column] = each.ravel()
    joints = np.tile(np.array(names, object), len(numbers))
    return JointRowArrays(
        np.repeat(numbers, len(names)), np.repeat(stamps, len(names)), joints, values
    )
