"""Assembles plain data from a parser's events, within the limits on depth and aliases."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from geargate.common.limits import MAX_DESIGN_FILE_DEPTH
from geargate.common.wording import printable, quoted
from geargate.errors import InputError, Problem
from geargate.parsing.documents.document import Document, Marks

MAX_ALIASED_VALUES = 1_000_000
MAX_DOCUMENTS = 10_000
MAX_GROUPS = 500_000
MERGE = object()
"""Stands for YAML's merge key."""

_MOST_REPEATS = 10_000
_CHARACTERS_A_VALUE = 64  # long text counts as several values


@dataclass(slots=True)
class _Open:
    """A list or a mapping that is being filled."""

    value: Any
    marks: Any
    line: int
    anchor: str | None = None
    key: Any = None
    key_line: int = 0
    size: int = 1
    height: int = 1
    merged: list[dict[str, Any]] = field(default_factory=list)


class Builder:
    """Takes the events of a file's documents in order."""

    def __init__(self, file: str) -> None:
        self.file = file
        self._aliased = self._repeats = self._documents = self._groups = 0
        self.begin()

    def begin(self) -> None:
        """Start a document."""
        self._stack = [_Open([], [], 0)]
        self._marks: Marks = {}
        self._anchors: dict[str, tuple[Any, str, int, int]] = {}
        self._problems: list[Problem] = []
        self._dropped: list[Any] = []

    def end(self) -> Document:
        """Finish the document."""
        root = self._stack[0]
        self._documents += 1
        if self._documents > MAX_DOCUMENTS:
            raise self.refusal(
                root.marks[0], f"has more than the limit of {MAX_DOCUMENTS:,} documents. Split it."
            )
        # Marks go by id, so a value that is not in the data must not hand its id on.
        self._marks[0] = self._dropped
        return Document(self.file, root.value[0], tuple(self._problems), root.marks[0], self._marks)

    def refusal(self, line: int, message: str) -> InputError:
        """The error for a document that cannot be read."""
        return InputError(Problem("", message, self.file, line))

    def scalar(self, value: Any, text: str, line: int, anchor: str | None = None) -> None:
        """Add a value, or the key of the next one."""
        size = 1 + len(text) // _CHARACTERS_A_VALUE
        if anchor:
            self._anchors[anchor] = value, text, size, 0
        self._add(value, text, line, size, 0)

    def plain(self, text: str, line: int, meaning: Callable[[str], Any]) -> None:
        """Add text without quotes or an anchor, which as a key need not be interpreted."""
        top = self._stack[-1]
        if top.key is None and type(top.value) is dict and text != "<<":
            top.key, top.key_line = text, line
            top.size += 1 + len(text) // _CHARACTERS_A_VALUE
        else:
            self._add(meaning(text), text, line, 1 + len(text) // _CHARACTERS_A_VALUE, 0)

    def open(self, empty: list[Any] | dict[str, Any], line: int, anchor: str | None = None) -> None:
        """Start a list or a mapping."""
        self._check_depth(1, line)
        self._groups += 1
        if self._groups > MAX_GROUPS:
            raise self.refusal(
                line, f"has more than the limit of {MAX_GROUPS:,} lists and groups. Split it."
            )
        if anchor:
            self._anchors.pop(anchor, None)
        marks = self._marks[id(empty)] = type(empty)()
        self._stack.append(_Open(empty, marks, line, anchor))

    def close(self) -> None:
        """Finish the list or mapping that was started last."""
        done = self._stack.pop()
        for source in done.merged:
            marks = self._marks[id(source)]
            for key, value in source.items():
                if key not in done.value:
                    done.value[key], done.marks[key] = value, marks[key]
        if done.anchor:
            self._anchors[done.anchor] = done.value, "", done.size, done.height
        self._add(done.value, "", done.line, done.size, done.height)

    def alias(self, anchor: str, line: int) -> None:
        """Add an anchor's value again."""
        if anchor not in self._anchors:
            inside = any(outer.anchor == anchor for outer in self._stack)
            cause = "is inside its own anchor" if inside else "has no anchor before it"
            raise self.refusal(
                line, f"the alias {quoted(anchor)} {cause}. Put text that starts with * in quotes."
            )
        value, text, size, height = self._anchors[anchor]
        self._aliased += size
        if self._aliased > MAX_ALIASED_VALUES:
            raise self.refusal(
                line, f"its aliases expand to more than the limit of {MAX_ALIASED_VALUES:,} values."
            )
        self._check_depth(height, line)
        self._add(value, text, line, size, height)

    def _check_depth(self, height: int, line: int) -> None:
        if len(self._stack) - 1 + height > MAX_DESIGN_FILE_DEPTH:
            raise self.refusal(
                line, f"is nested deeper than the limit of {MAX_DESIGN_FILE_DEPTH} levels."
            )

    def _add(self, value: Any, text: str, line: int, size: int, height: int) -> None:
        top = self._stack[-1]
        top.size += size
        if height >= top.height:
            top.height = height + 1
        if type(top.value) is list:
            top.value.append(text if value is MERGE else value)
            top.marks.append(line)
        elif top.key is None:
            if height:
                raise self.refusal(line, "a key must be text, not a list or a group of keys.")
            top.key, top.key_line = value if value is MERGE else text, line
        else:
            if top.key is MERGE:
                self._merge(top, value, line)
            elif top.key in top.value:
                self._repeat(top, value)
            else:
                top.value[top.key] = text if value is MERGE else value
                top.marks[top.key] = top.key_line, text
            top.key = None

    def _merge(self, top: _Open, value: Any, line: int) -> None:
        sources = value if isinstance(value, list) else [value]
        if not all(isinstance(source, dict) for source in sources):
            raise self.refusal(line, "the merge key << takes a group of keys, or a list of them.")
        if top.merged:
            raise self.refusal(line, "the merge key << is repeated. Write <<: [*first, *second].")
        top.merged = sources
        self._dropped.append(value)

    def _repeat(self, top: _Open, value: Any) -> None:
        if (repeats := self._repeats + 1) > _MOST_REPEATS:
            raise self.refusal(
                top.key_line, f"repeats keys over {_MOST_REPEATS:,} times. Keep one of each."
            )
        self._repeats = repeats
        path = "".join(
            f"[{len(outer.value)}]" if type(outer.value) is list else f".{outer.key[:200]}"
            for outer in self._stack[1:]
            if type(outer.value) is list or isinstance(outer.key, str)
        )
        message = f"is repeated; it is first given on line {top.marks[top.key][0]}. Keep one."
        self._problems.append(
            Problem(printable(path.removeprefix(".")), message, self.file, top.key_line)
        )
        self._dropped.append(value)
