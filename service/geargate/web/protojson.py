"""Converts between protobuf messages and their standard JSON form.

protobuf's own ``json_format`` does the same, and the tests hold the two equal. But it takes several
times as long as checking a design, it stops at the first bad field, and it names that field only
within the text of its error. Here every bad field becomes a Problem with the field's path.
"""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any, TypeVar

from google.protobuf.message import Message

from geargate.common.wording import did_you_mean, printable
from geargate.errors import InputError, Problem
from geargate.web.json_values import (
    BadValue,
    Convert,
    read_float,
    read_text,
    reader_for,
    writer_for,
)

M = TypeVar("M", bound=Message)

_MOST_PROBLEMS = 100
_writers: dict[Any, tuple[str, Convert | None]] = {}


def to_data(message: Message) -> dict[str, Any]:
    """The JSON form of a message, as plain data: camelCase keys, and no fields that are unset."""
    data = {}
    for field, value in message.ListFields():
        name, write = _writers.get(field) or _writers.setdefault(
            field, (field.json_name, _writer(field))
        )
        data[name] = write(value) if write else value
    return data


def parse(data: object, kind: type[M]) -> M:
    """Make a message of the class ``kind`` from its JSON form, given as plain ``data``.

    Keys may be in camelCase or in snake_case. Raises InputError for unknown keys and bad values.
    """
    message = kind()
    problems: list[Problem] = []
    _fill(message, data, "", problems)
    if problems:
        raise InputError(problems)
    return message


def is_map(field: Any) -> bool:
    """Whether a field is a map. All our maps have text as their keys."""
    return bool(field.message_type and field.message_type.GetOptions().map_entry)


def _writer(field: Any) -> Convert | None:
    if is_map(field):
        write = _writer(field.message_type.fields_by_name["value"]) or (lambda value: value)
        return lambda entries: {key: write(entries[key]) for key in sorted(entries)}
    one = to_data if field.message_type else writer_for(field)
    if field.is_repeated:
        return (lambda items: list(map(one, items))) if one else list
    return one


def _fill(message: Any, data: object, path: str, problems: list[Problem]) -> None:
    if not isinstance(data, dict):
        subject = "must" if path else "The request must"
        problems.append(Problem(path, f"{subject} be a JSON object, written within {{ and }}."))
        return
    message.SetInParent()
    fields, prefix = _fields(message.DESCRIPTOR), path and f"{path}."
    for key, value in data.items():
        if len(problems) >= _MOST_PROBLEMS:
            return
        if key not in fields:
            hint = did_you_mean(key, {name for name, _, _ in fields.values()})
            why = f"is not a field of {message.DESCRIPTOR.name}, and would go unchecked.{hint}"
            problems.append(Problem(prefix + printable(key[:200]), why))
            continue
        name, shape, read = fields[key]
        if key != name and name in data:
            problems.append(Problem(prefix + name, f"is also given as {key}. Give it once."))
        elif value is not None:
            try:
                shape(message, name, read, value, prefix + name, problems)
            except BadValue as error:
                problems.append(Problem(prefix + name, str(error)))


@functools.cache
def _fields(descriptor: Any) -> dict[str, tuple[str, Callable[..., None], Convert | None]]:
    """For each key of a message: its field's name, how it is set, and how a value is read."""
    fields: dict[str, tuple[str, Callable[..., None], Convert | None]] = {}
    for field in descriptor.fields:
        item = field.message_type.fields_by_name["value"] if is_map(field) else field
        shape = _set_map if is_map(field) else _set_list if field.is_repeated else _set_one
        fields[field.name] = fields[field.json_name] = field.name, shape, reader_for(item)
    return fields


def _set_one(
    message: Any, name: str, read: Convert | None, value: Any, path: str, problems: list[Problem]
) -> None:
    if read:
        setattr(message, name, read(value))
    else:
        _fill(getattr(message, name), value, path, problems)


def _set_list(
    message: Any, name: str, read: Convert | None, items: Any, path: str, problems: list[Problem]
) -> None:
    if not isinstance(items, list):
        raise BadValue("must be a list, written within [ and ].")
    target = getattr(message, name)
    if read is read_float and set(map(type, items)) == {float}:  # A trace has millions of these.
        target.extend(items)
        return
    for index, item in enumerate(items):
        if len(problems) >= _MOST_PROBLEMS:
            return
        try:
            if read:
                target.append(read(item))
            else:
                _fill(target.add(), item, f"{path}[{index}]", problems)
        except BadValue as error:
            problems.append(Problem(f"{path}[{index}]", str(error)))


def _set_map(
    message: Any, name: str, read: Convert, entries: Any, path: str, problems: list[Problem]
) -> None:
    if not isinstance(entries, dict):
        raise BadValue("must be a JSON object, written within { and }.")
    for key, item in entries.items():
        if len(problems) >= _MOST_PROBLEMS:
            return
        try:
            getattr(message, name)[read_text(key)] = read(item)
        except BadValue as error:
            problems.append(Problem(f"{path}.{printable(key[:200])}", str(error)))
