"""ROS 1 and ROS 2 bags, read with rosbags. One topic is one log."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

import numpy as np
from rosbags.highlevel import AnyReader, AnyReaderError
from rosbags.typesys import Stores, get_typestore

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.errors import InputError, Problem
from geargate.parsing.formats import Format
from geargate.parsing.logs.array_log import ArrayLog, Signal, signals_in
from geargate.parsing.logs.log import Log, check_values, too_many_samples
from geargate.parsing.logs.parts import choose_part
from geargate.parsing.tables.settings import LogSettings

_SUFFIXES = {Format.ROS1: ".bag", Format.MCAP: ".mcap", Format.SQLITE: ".db3"}
_JOINT_STATE = "sensor_msgs/msg/JointState"
# The message's definition gives these units. It gives N·m for the effort too, but drivers differ.
_JOINT_FIELDS = {"position": "rad", "velocity": "rad/s", "effort": ""}
_NOT_MEASURED = re.compile(r"(?i)cmd|command|target|desired|goal|set_?point|ref|plan|fake|extern")
_LONGEST_LIST = 256  # a longer one is a picture or a scan
_BATCH = 2_000

Message = tuple[int, Any]
"""When a message was recorded, in nanoseconds, and the message."""


def load(path: Path, kind: Format, settings: LogSettings) -> Log:
    """Joint states become a row for each joint. Any other message becomes one row of its fields."""
    file = path.as_posix()
    if kind in _SUFFIXES and path.suffix != _SUFFIXES[kind]:
        message = f"is in a format ({kind.value}) that is read only as a ROS bag"
        raise InputError(
            Problem("", f"{message}, with a name that ends in {_SUFFIXES[kind]}.", file)
        )
    reader = _opened(path)
    try:
        topics = {name: topic for name, topic in reader.topics.items() if topic.msgcount}
        states = [name for name, topic in topics.items() if topic.msgtype == _JOINT_STATE]
        likely = [name for name in states or topics if not _NOT_MEASURED.search(name)]
        part = choose_part(file, "topic", settings.topic, list(topics), likely)
        topic = topics[part.name]
        if topic.msgcount > MAX_TRACE_SAMPLES:
            raise too_many_samples(file)
        messages = (
            (recorded, reader.deserialize(raw, connection.msgtype))
            for connection, recorded, raw in reader.messages(topic.connections)
        )
        read = _joint_states if topic.msgtype == _JOINT_STATE else _any_messages
        return ArrayLog(file, kind, read(file, messages, topic.msgcount), part)
    finally:
        reader.close()


def _opened(path: Path) -> AnyReader:
    try:
        reader = AnyReader([path])
        reader.open()
    except AnyReaderError:  # older ROS 2 bags lack their types, and the standard ones load slowly
        reader = AnyReader([path], default_typestore=get_typestore(Stores.LATEST))
        reader.open()
    return reader


def _stamp(message: Any) -> int:
    stamp = getattr(getattr(message, "header", None), "stamp", None)
    return stamp.sec * 10**9 + stamp.nanosec if stamp else 0


def _clocks(stamps: np.ndarray, recorded: np.ndarray) -> list[Signal]:
    """The time of a sample is its header's stamp, unless the publisher left that unset."""
    if stamps.min() == stamps.max():
        return [Signal("recorded time", recorded, "ns")]
    return [Signal("header.stamp", stamps, "ns"), Signal("recorded", recorded, "ns")]


def _joint_states(file: str, messages: Iterator[Message], count: int) -> list[Signal]:
    parts, known, rows = list[list[np.ndarray]](), dict[str, str](), 0
    while batch := list(islice(messages, _BATCH)):
        names = list(chain.from_iterable(message.name for _, message in batch))
        sizes = [len(message.name) for _, message in batch]
        check_values(file, 6 * (rows := rows + len(names)))
        if not parts:  # the first messages show at once whether the whole would be too large
            check_values(file, 6 * min(sizes) * count)
        parts.append(
            [
                np.repeat(np.array([_stamp(message) for _, message in batch], np.int64), sizes),
                np.repeat(np.array([recorded for recorded, _ in batch], np.int64), sizes),
                np.array(list(map(known.setdefault, names, names)), object),
                *(_joined([getattr(m, field) for _, m in batch], sizes) for field in _JOINT_FIELDS),
            ]
        )
    if not rows:
        return []
    stamps, recorded, joints, *fields = map(np.concatenate, zip(*parts, strict=True))
    signals = [*_clocks(stamps, recorded), Signal("name", joints)]
    for (name, unit), values in zip(_JOINT_FIELDS.items(), fields, strict=True):
        if not np.isnan(values).all():
            signals.append(Signal(name, values, unit))
    return signals


def _joined(lists: list[np.ndarray], sizes: list[int]) -> np.ndarray:
    """One value for each name. A list of another length belongs to no joint in particular."""
    if list(map(len, lists)) != sizes:
        lists = [
            a if len(a) == n else np.full(n, np.nan) for a, n in zip(lists, sizes, strict=True)
        ]
    return np.concatenate(lists)


def _any_messages(file: str, messages: Iterable[Message], count: int) -> list[Signal]:
    stamps, times, columns = [], [], dict[str, list[Any]]()
    for row, (recorded, message) in enumerate(messages):
        stamps.append(_stamp(message))
        times.append(recorded)
        for name, value in _fields("", message):
            column = columns.setdefault(name, [])
            column += [None] * (row - len(column)) + [value]
        check_values(file, len(columns) * count)
    signals = _clocks(np.array(stamps, np.int64), np.array(times, np.int64))
    for name, column in columns.items():
        kind = object if isinstance(column[-1], str) else np.float64
        signals += signals_in(name, np.array(column + [None] * (len(times) - len(column)), kind))
    return signals


def _fields(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    """A message's numbers and texts, each under its path, such as ``wrench.torque.z``."""
    if isinstance(value, int | float | str):
        yield name, value
    elif isinstance(value, np.ndarray | list):
        if len(value) <= _LONGEST_LIST:
            for at, item in enumerate(value.tolist() if isinstance(value, np.ndarray) else value):
                yield from _fields(f"{name}[{at}]", item)
    elif dataclasses.is_dataclass(value):
        for field in dataclasses.fields(value):
            if field.name not in ("header", "layout", "__msgtype__") and not field.name.isupper():
                path = f"{name}.{field.name}" if name else field.name
                yield from _fields(path, getattr(value, field.name))
