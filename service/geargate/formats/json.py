"""Reports as protobuf JSON, with snake_case names and empty lists kept."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from typing import Any

from google.protobuf.json_format import MessageToDict
from google.protobuf.message import Message

from geargate.formats import run_summary
from geargate.formats.outcome import Outcome
from geargate.formats.terminal import Terminal

_BEYOND_ASCII = re.compile(r"[^\x00-\x7e]")
_RUNNER_COMMAND = re.compile(r"#(?=#[A-Za-z]*\[)")


def message_data(message: Message) -> dict[str, Any]:
    """A message as plain data: fields in their declared order, and the keys of maps sorted."""
    data = MessageToDict(
        message, preserving_proto_field_name=True, always_print_fields_with_no_presence=True
    )
    return _ordered(data, message.DESCRIPTOR)


def _ordered(data: dict[str, Any], descriptor: Any) -> dict[str, Any]:
    return {
        f.name: _field(data[f.name], f.message_type) for f in descriptor.fields if f.name in data
    }


def _field(value: Any, kind: Any) -> Any:
    if kind is None or kind.full_name.startswith("google.protobuf."):
        return value
    if kind.GetOptions().map_entry:
        inner = kind.fields_by_name["value"].message_type
        return {key: _field(value[key], inner) for key in sorted(value)}
    if isinstance(value, list):
        return [_ordered(item, kind) for item in value]
    return _ordered(value, kind)


def dumps(data: object, *, unicode: bool = True) -> str:
    """Write JSON that is harmless in a terminal or a build log, and reads back unchanged."""
    text = json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False)

    def spelt(match: re.Match[str]) -> str:
        return match[0] if unicode and match[0].isprintable() else json.dumps(match[0])[1:-1]

    return _RUNNER_COMMAND.sub(r"\\u0023", _BEYOND_ASCII.sub(spelt, text)) + "\n"


def render(outcomes: Sequence[Outcome], terminal: Terminal) -> str:
    """Write the reports, the errors, and where each report's design was read from."""
    checked = list(run_summary.checked(outcomes))
    data = {
        "reports": [message_data(report) for _, report in checked],
        "errors": [
            {"file": p.file, "line": p.line, "field": p.field, "message": p.message}
            for _, problems in run_summary.with_new_problems(outcomes)
            for p in problems
        ],
        "locations": [_location(outcome) for outcome, _ in checked],
    }
    return dumps(data, unicode=terminal.unicode)


def _location(outcome: Outcome) -> dict[str, Any]:
    return {
        "file": outcome.file,
        "line": run_summary.line(outcome),
        "machine": outcome.machine,
        "axis": outcome.axis,
        "notes": list(outcome.notes),
    }
