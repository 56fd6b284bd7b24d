"""From a document as it was written to the keys, units and words that the models take."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from geargate.common.wording import listing, printable, quoted
from geargate.errors import Problem
from geargate.files.ambiguous_numbers import Points
from geargate.files.keys import (
    Key,
    choices_of,
    enum_prefix,
    is_model,
    is_vector,
    keys_of,
    plain_type,
    snake_case,
    unknown_key,
)
from geargate.parsing.documents import Document
from geargate.parsing.documents.numbers import PLAIN, readings
from geargate.parsing.units import (
    convert,
    find_unit,
    read_number,
    split_field,
    split_quantity,
    units_of_kind,
)

MAX_PROBLEMS = 1_000
"""The most that are listed for one design or policy."""
PLACEHOLDER = "<choose>"
"""Stands where ``geargate inspect`` leaves a choice to the user. It is refused as any value."""

Form = Callable[[type[BaseModel], dict[str, Any]], type[BaseModel]]
"""Picks the model whose keys a mapping has, given the one that is expected there."""

_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def normalize(document: Document, model: type[BaseModel], form: Form | None = None) -> Document:
    """The document under the model's own keys. A value that cannot be read is left as it is."""
    walk = _Walk(document, form)
    data = document.data
    if isinstance(data, dict):
        data = walk.group(model, data, "")
    for path, line, message in walk.points.doubts():
        walk.refuse(path, line, message)
    problems = (*document.problems, *walk.problems)
    return replace(document, data=data, problems=problems, marks=walk.marks)


def located(document: Document, problems: Iterable[Problem]) -> list[Problem]:
    """The problems, each with the document's file and line unless it has a file of its own."""
    return [
        problem
        if problem.file
        else replace(problem, file=document.file, line=document.line_of(problem.field))
        for problem in problems
    ]


def together(document: Document, later: Iterable[Problem]) -> list[Problem]:
    """The document's problems, and the later ones on other fields, in the order of the file."""
    named = {problem.field for problem in document.problems}
    others = [
        problem
        for problem in later
        if printable(problem.field) not in named or problem.file not in ("", document.file)
    ]
    problems = [*document.problems, *located(document, others[: MAX_PROBLEMS + 1])]
    problems.sort(key=lambda problem: (problem.file != document.file, problem.file, problem.line))
    if len(problems) > MAX_PROBLEMS:
        message = f"has further problems; the first {MAX_PROBLEMS:,} are listed."
        problems[MAX_PROBLEMS:] = [Problem("", message, document.file, document.line)]
    return problems


class _Walk:
    def __init__(self, document: Document, form: Form | None) -> None:
        self.document, self.form = document, form
        self.marks: dict[int, Any] = {0: [document]}  # marks go by id, so what they mark must live
        self.problems: list[Problem] = []
        self.points = Points()

    def refuse(self, path: str, line: int, message: str) -> None:
        if len(self.problems) <= MAX_PROBLEMS:
            self.problems.append(Problem(printable(path), message, self.document.file, line))

    def marked(self, container: Any, marks: Any) -> Any:
        self.marks[id(container)] = marks
        self.marks[0].append(container)
        return container

    def group(self, model: type[BaseModel], raw: dict[str, Any], path: str) -> dict[str, Any]:
        model = self.form(model, raw) if self.form else model
        keys, raw_marks = keys_of(model), self.document.marks[id(raw)]
        data: dict[str, Any] = {}
        marks: dict[str, tuple[int, str]] = {}
        spelt: dict[str, str] = {}
        for given, value in raw.items():
            key = keys.get(given) or keys.get(snake_case(given[:200]))
            name, (line, text) = key.field if key else given, raw_marks[given]
            here = f"{path}.{name[:200]}" if path else name[:200]
            if key is None:
                if here != "$schema" and len(self.problems) <= MAX_PROBLEMS:
                    self.refuse(here, line, unknown_key(given, value, model))
                    data[name], marks[name] = value, (line, text)
            elif name in marks:
                first = f"{quoted(spelt[name])} on line {marks[name][0]}"
                self.refuse(here, line, f"is repeated: {quoted(given)} follows {first}. Keep one.")
            else:
                marks[name], spelt[name] = (line, text), given
                if (value := self.value(key, value, text, here, line)) is not None:
                    data[name] = value
        self.marked(data, marks)
        return data

    def value(self, key: Key, value: Any, text: str, path: str, line: int) -> Any:
        if isinstance(value, dict | list):
            return self.container(key, value, path, line)
        if value == PLACEHOLDER:
            self.refuse(path, line, f"is still {PLACEHOLDER}. Put your choice in its place.")
            return None
        try:
            if value is None:
                if not text and not (is_model(key.kind) or get_origin(key.kind) in (dict, tuple)):
                    raise ValueError("is empty. Give it a value, or remove the key.")
                return None
            if key.kind is float or key.kind is int:
                return self.number(key, value, text, path, line)
        except ValueError as error:
            self.refuse(path, line, str(error))
            return text
        if key.kind is str:
            return text
        if key.kind is bool and isinstance(value, str):
            return _FLAGS.get(value.strip().lower(), value)
        return _choice(key, value)

    def container(self, key: Key, raw: Any, path: str, line: int) -> Any:
        marks, origin = self.document.marks.get(id(raw)), get_origin(key.kind)
        if origin in (dict, tuple) and key.most and len(raw) > key.most:
            self.refuse(path, line, f"has {len(raw):,} entries, over the limit of {key.most:,}.")
            return "too long"
        if isinstance(raw, dict):
            if is_model(key.kind):
                return self.group(key.kind, raw, path)
            if origin is dict:
                entry = Key(key.field, plain_type(get_args(key.kind)[1]))
                raw = {
                    name: self.value(entry, raw[name], text, f"{path}.{name[:200]}", at)
                    for name, (at, text) in self.document.marks[id(raw)].items()
                }
        elif key.unit and is_vector(key.kind):
            entry = key._replace(kind=float)
            raw = [
                self.value(entry, item, str(item), f"{path}[{index}]", line)
                if key.bare or isinstance(item, str)
                else item
                for index, item in enumerate(raw)
            ]
        elif origin is tuple and is_model(member := plain_type(get_args(key.kind)[0])):
            raw = [
                self.group(member, item, f"{path}[{index}]") if isinstance(item, dict) else item
                for index, item in enumerate(raw)
            ]
        return self.marked(raw, marks)

    def number(self, key: Key, value: Any, text: str, path: str, line: int) -> Any:
        written, spelling = split_quantity(text) or ("", "")
        if key.bare and key.unit and not spelling:
            raise ValueError(
                f"needs a number and its unit, not {quoted(text)}. "
                f"The units are {listing(units_of_kind(key.unit.kind))}."
            )
        self.points.meet(key, written, spelling, path, line)
        if not isinstance(value, str) or not written or (spelling and not key.unit):
            return value
        number = read_number(written)
        if not PLAIN.fullmatch(written) and list(readings(written)) == [","]:
            self.points.comma_line = self.points.comma_line or line
        if not (spelling and key.unit):
            return int(number) if key.kind is int and number.is_integer() else number
        unit = find_unit(spelling, key.unit.kind)
        if unit != key.unit and not key.bare:
            raise ValueError(
                f"the key says {key.unit.name}, but the value says {unit.name}. "
                f"Write {split_field(key.field)[0]}: {printable(text[:60])}."
            )
        return convert(number, unit, key.unit)


def _choice(key: Key, value: Any) -> Any:
    choices = choices_of(key.kind)
    if not choices or not isinstance(value, str):
        return value
    prefix = enum_prefix(key.field)
    word = re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", value[:200])).lower()
    for choice in choices:
        if word in (choice.replace("_", ""), (prefix + choice).replace("_", "")):
            return choice
    return None if word == prefix.replace("_", "") + "unspecified" else value
