"""ROS 1 and ROS 2 bags, read with rosbags. One topic is one log."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from rosbags.highlevel import AnyReader, AnyReaderError
from rosbags.typesys import Stores, get_typestore

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.errors import InputError, Problem
from geargate.parsing.file_formats import Format
from geargate.parsing.logs.array_log import ArrayLog, LoadedColumn, signals_in
from geargate.parsing.logs.joint_states import FIELDS, Decoder, JointRowArrays, joint_rows, stamp_of
from geargate.parsing.logs.log import Log, check_values, too_many_samples
from geargate.parsing.logs.parts import choose_part
from geargate.parsing.tables.settings import LogSettings

_SUFFIXES = {Format.ROS1: ".bag", Format.MCAP: ".mcap", Format.SQLITE: ".db3"}
_JOINT_STATE = "sensor_msgs/msg/JointState"
# The message's definition gives these units. It gives N·m for the effort too, but drivers differ.
_JOINT_UNITS = {"position": "rad", "velocity": "rad/s", "effort": ""}
_NOT_MEASURED = re.compile(r"(?i)cmd|command|target|desired|goal|set_?point|ref|plan|fake|extern")
_LONGEST_LIST = 256  # a longer one is a picture or a scan
_BATCH = 5_000
_VALUES_A_ROW = 6

Messages = Iterator[tuple[Any, int, bytes]]
"""For each message its connection, when it was recorded in nanoseconds, and its bytes."""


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
        decode = partial(reader.deserialize, typ=topic.connections[0].msgtype)
        messages = reader.messages(topic.connections)
        read = _joint_states if topic.msgtype == _JOINT_STATE else _any_messages
        return ArrayLog(file, kind, read(file, messages, decode, topic.msgcount), part)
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


def _clocks(stamps: np.ndarray, recorded: np.ndarray) -> list[LoadedColumn]:
    """The time of a sample is its header's stamp, unless the publisher left that unset."""
    if stamps.min() == stamps.max():
        return [LoadedColumn("recorded time", recorded, "ns")]
    return [LoadedColumn("header.stamp", stamps, "ns"), LoadedColumn("recorded", recorded, "ns")]


def _joint_states(file: str, messages: Messages, decode: Decoder, count: int) -> list[LoadedColumn]:
    parts, times, rows = [], [], 0
    while batch := list(islice(messages, _BATCH)):
        parts.append(part := joint_rows([raw for _, _, raw in batch], decode))
        times.append(np.array([recorded for _, recorded, _ in batch], np.int64)[part.message])
        rows += len(part.name)
        # The first messages show at once whether the whole would be too large.
        expected = rows * count // len(batch) if len(parts) == 1 else rows
        check_values(file, _VALUES_A_ROW * expected)
    if not rows:
        return []
    whole = JointRowArrays(*map(np.concatenate, zip(*parts, strict=True)))
    signals = [*_clocks(whole.stamp_ns, np.concatenate(times)), LoadedColumn("name", whole.name)]
    for name, values in zip(FIELDS, whole.values.T, strict=True):
        if not np.isnan(values).all():
            signals.append(LoadedColumn(name, values, _JOINT_UNITS[name]))
    return signals


def _any_messages(file: str, messages: Messages, decode: Decoder, count: int) -> list[LoadedColumn]:
    stamps, times, columns = [], [], dict[str, list[Any]]()
    for row, (_, recorded, raw) in enumerate(messages):
        stamps.append(stamp_of(message := decode(raw)))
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
