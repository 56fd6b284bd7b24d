"""The description of a log, as plain values, and the ``trace:`` block that follows from it."""

from __future__ import annotations

import json
import re
import textwrap
from dataclasses import dataclass
from typing import Any

from geargate.common.wording import printable
from geargate.files.normalizing import PLACEHOLDER

_NEEDS_NO_QUOTES = re.compile(r"(?!(?i:null|true|false)\Z)[^\W\d][\w./·-]*|/[\w/]+")
_WIDTH = 100


@dataclass(frozen=True, slots=True)
class Option:
    """One value that a choice may take."""

    value: str | int
    label: str


@dataclass(frozen=True, slots=True)
class Choice:
    """One key of a trace."""

    key: str
    """Its path under ``trace``, such as ``torque.unit``."""
    value: Any
    """None where neither the file nor the user has settled it."""
    options: tuple[Option, ...] = ()
    """Empty for a value that is typed in."""
    reason: str = ""
    """Why it is open."""


@dataclass(frozen=True, slots=True)
class ColumnSummary:
    """One column of a log."""

    number: int
    """Counted from 1."""
    name: str
    short_name: str
    unit: str
    """Empty where the file gives none."""
    minimum: float | None
    """None for a column without numbers."""
    maximum: float | None
    preview: tuple[float, ...]
    """At most 200 values in the order of the rows, with each stretch's least and greatest."""


@dataclass(frozen=True, slots=True)
class LogSummary:
    """One log, with the sheet or topic and the joint that are chosen so far."""

    file: str
    format: str
    part_key: str = ""
    """``sheet``, ``topic``, or empty for a file of one table."""
    parts: tuple[str, ...] = ()
    part: str = ""
    joints: tuple[str, ...] = ()
    joint: str = ""
    samples: int = 0
    duration_s: float | None = None
    sample_rate_hz: float | None = None
    columns: tuple[ColumnSummary, ...] = ()
    """Empty while the sheet or topic is open."""
    choices: tuple[Choice, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def settled(self) -> bool:
        """Whether the trace can be checked as it is."""
        return all(choice.value is not None for choice in self.choices)

    def trace(self, file: str) -> dict[str, Any]:
        """The keys under ``trace`` for the log's path, with a placeholder for each open choice."""
        trace: dict[str, Any] = {"file": file}
        for choice in self.choices:
            *parents, key = choice.key.split(".")
            group = trace
            for parent in parents:
                group = group.setdefault(parent, {})
            group[key] = PLACEHOLDER if choice.value is None else choice.value
        return trace

    def trace_block(self, file: str, *, unicode: bool = True) -> str:
        """The keys under ``trace`` as YAML, with a comment above each open choice.

        Args:
            file: The log's path, as the design should have it.
            unicode: Whether characters beyond ASCII can be shown as they are.
        """
        lines, said = ["trace:"], set[str]()
        for key, value in self.trace(file).items():
            for choice in self.choices:
                if choice.key.partition(".")[0] == key and choice.reason not in ("", *said):
                    said.add(choice.reason)
                    comment = textwrap.wrap(
                        printable(choice.reason), _WIDTH - 6, break_on_hyphens=False
                    )
                    lines += [f"  # {line}" for line in comment]
            lines.append(f"  {key}: {_yaml(value, unicode=unicode)}")
        return "\n".join(lines) + "\n"


def _yaml(value: Any, *, unicode: bool) -> str:
    if isinstance(value, dict):
        pairs = (f"{key}: {_yaml(each, unicode=unicode)}" for key, each in value.items())
        return f"{{{', '.join(pairs)}}}"
    if not isinstance(value, str):
        return json.dumps(value)
    if value == PLACEHOLDER or (_NEEDS_NO_QUOTES.fullmatch(value) and (unicode or value.isascii())):
        return value
    escaped = value.replace("\\", "\\\\").replace('"', '\\"').replace("##", "#\\x23")
    return f'"{printable(escaped) if unicode else _ascii_only(printable(escaped))}"'


def _ascii_only(text: str) -> str:
    """Text with the escapes that YAML reads between double quotes."""
    return text.encode("ascii", "backslashreplace").decode()
