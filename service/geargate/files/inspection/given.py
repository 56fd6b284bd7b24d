"""The keys that the user has chosen so far, of which some may be wrong or still open."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from pydantic import ValidationError

from geargate.common.schema import problems_of
from geargate.errors import InputError, Problem
from geargate.files.keys import SIGNAL_KEYS
from geargate.files.normalizing import PLACEHOLDER, normalize
from geargate.files.sources import TraceFile
from geargate.parsing.documents.json_syntax import parse_json

# While one of these is open, the rest is planned as if it were given. The value is never shown.
_STAND_INS = {"speed.constant": "1 rpm", "sample_interval": "1 s"}


class Given(NamedTuple):
    """What the user has said of a log."""

    source: TraceFile
    values: dict[str, Any]
    """The sound values, by paths such as ``torque.unit``."""
    open: dict[str, str]
    """The keys that are wrong or still a placeholder, each with the reason."""


def read_given(file: str, trace: Mapping[str, Any]) -> Given:
    """Sort the keys into those that can be used and those that cannot. Raises InputError."""
    values, wrong = {}, {}
    for key, value in _flattened(trace):
        if value == PLACEHOLDER:
            wrong[key] = ""
        elif key.rpartition(".")[2] == "file" or value is None:
            continue  # only the one log is looked at
        else:
            try:
                _source({key: value})
                values[key] = value
            except InputError as error:
                wrong[key] = f"{key} {error.problems[0].message}"
    stand_ins = {key: value for key, value in _STAND_INS.items() if key in wrong}
    groups: dict[str, Any] = {
        key.partition(".")[0]: {} for key in wrong if key.partition(".")[0] in SIGNAL_KEYS
    }
    return Given(_source({"file": file} | groups | values | stand_ins), values, wrong)


def _flattened(trace: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in trace.items():
        if key in SIGNAL_KEYS and isinstance(value, Mapping):
            yield from ((f"{key}.{inner}", each) for inner, each in value.items())
        else:
            yield f"{key}.column" if key in SIGNAL_KEYS else key, value


def _source(values: Mapping[str, Any]) -> TraceFile:
    """Read the keys as a design file's are read. Raises InputError."""
    nested: dict[str, Any] = {}
    for path, value in values.items():
        parent, _, key = path.partition(".")
        nested[parent] = nested.get(parent, {}) | {key: value} if key else value
    try:
        (written,) = parse_json(json.dumps(nested), "")
    except (TypeError, ValueError):
        raise InputError(Problem("", "is not text, a number or a list.")) from None
    document = normalize(written, TraceFile)
    if document.problems:
        raise InputError(document.problems)
    try:
        return TraceFile.model_validate(document.data)
    except ValidationError as error:
        raise InputError(problems_of(error, TraceFile)) from None
