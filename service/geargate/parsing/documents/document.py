"""One YAML or JSON document, and where each of its values stands."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from geargate.errors import Problem

Marks = dict[int, Any]
"""By the id of a list, its items' lines; by that of a mapping, each key's line and value text."""

_STEP_END = re.compile(r"[.\[]|\Z")
_INDEX = re.compile(r"\[(\d{1,9})\]")


@dataclass(frozen=True, slots=True)
class Document:
    """Plain data from a file. An alias shares its anchor's objects, so do not change the data."""

    file: str
    data: Any
    problems: tuple[Problem, ...]
    """Repeated keys. The data holds the first value of each."""
    line: int
    marks: Marks = field(repr=False, compare=False)

    def line_of(self, field: str) -> int:
        """The line of a path such as ``rules[3].require``, or else of its nearest parent."""
        line, node = self.line, self.data
        for step in steps_of(field, self.data):
            if marks := self.marks.get(id(node)):
                line = marks[step] if isinstance(node, list) else marks[step][0]
            node = node[step]
        return line


def steps_of(field: str, data: Any) -> Iterator[int | str]:
    """Follow a field path as far as the data goes. A key may itself hold dots.

    >>> list(steps_of("severity.torque.peak[2]", {"severity": {"torque.peak": "caution"}}))
    ['severity', 'torque.peak']
    """
    while field:
        step: int | str
        if isinstance(data, list):
            index = _INDEX.match(field)
            if not index or int(index[1]) >= len(data):
                return
            step, end = int(index[1]), index.end()
        elif isinstance(data, dict):
            ends = [m.start() for m in _STEP_END.finditer(field) if field[: m.start()] in data]
            if not ends:
                return
            step, end = field[: ends[-1]], ends[-1]
        else:
            return
        yield step
        data, field = data[step], field[end:].removeprefix(".")
