"""Design files to and from the data that the page edits.

The page edits a design as it is written in a file, with the user's own units. The text that is
checked is the text that is downloaded, so `geargate check` cannot read it differently.
"""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, get_args, get_origin

import yaml
from pydantic import BaseModel, create_model

from geargate.common.limits import MAX_DESIGN_FILE_BYTES
from geargate.design import Design
from geargate.errors import InputError, Problem
from geargate.files.axes import AxisFields
from geargate.files.cycles import cycle_form
from geargate.files.keys import Key, choices_of, is_model, keys_of, plain_type, snake_case
from geargate.files.normalizing import PLACEHOLDER, normalize
from geargate.files.robot.keys import Robot
from geargate.files.sources import Column, SpeedColumn
from geargate.parsing.documents import Document, read_documents
from geargate.parsing.documents.text import read_text
from geargate.parsing.units import split_quantity, units_spelt
from geargate.web.page.comments import gather_comments

MAX_DESIGNS = 50
"""The most designs of one file that the page takes. It checks all of them after each change."""

_EXACT_IN_A_BROWSER = 2**53
_PADDED_DECIMAL = re.compile(r"-?(0|[1-9][0-9]*)\.[0-9]*0")


class EditableFile(NamedTuple):
    """A design file as the page holds it."""

    designs: list[dict[str, Any]]
    comments: str


def read_editable(path: Path) -> EditableFile:
    """The design file at `path`, with keys and choices spelt as the form spells them.

    Mistakes in a design are kept, for the check to point at. Raises InputError only for a file
    that the form could not show without losing something.
    """
    designs, documents = [], read_documents(path)
    for document in documents:
        if document.problems:
            raise InputError(document.problems)
        for data in _listed(document.data):
            if not isinstance(data, dict):
                message = "is not a design, which has keys such as model and duty_cycle."
                raise InputError(Problem("", message, document.file, document.line))
            designs.append(_group(document, Design, data))
    if not designs:
        raise InputError(Problem("", "holds no design.", path.as_posix()))
    if len(designs) > MAX_DESIGNS:
        message = f"holds more than the {MAX_DESIGNS} designs that the page takes. Split it."
        raise InputError(Problem("", message, path.as_posix()))
    return EditableFile(designs, gather_comments(read_text(path, MAX_DESIGN_FILE_BYTES), documents))


def write_yaml(designs: list[dict[str, Any]]) -> str:
    """The text of a design file that holds `designs`.

    >>> print(write_yaml([{"name": "no", "impact": {"torque": "5 ft-lb", "duration_s": "0.10"}}]))
    name: 'no'
    impact: {torque: 5 ft-lb, duration_s: 0.10}
    <BLANKLINE>
    """
    text: str = yaml.dump_all(
        designs, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None,
        width=100,
    )  # fmt: skip
    return text


class _Dumper(yaml.SafeDumper):
    """Writes a number that is held as text only for its final zeros without quotation marks."""


def _represent_text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    kind = "float" if _PADDED_DECIMAL.fullmatch(text) else "str"
    return dumper.represent_scalar(f"tag:yaml.org,2002:{kind}", text)


_Dumper.add_representer(str, _represent_text)


def _listed(data: Any) -> list[Any]:
    if isinstance(data, dict):
        keys = [key for key in data if key != "$schema"]
        if len(keys) == 1 and snake_case(keys[0][:200]) == "designs":
            data = data[keys[0]]
    return data if isinstance(data, list) else [data]


def _group(document: Document, model: type[BaseModel] | None, raw: dict[str, Any]) -> Any:
    """A mapping under the keys of `model`. Without a model, its keys are the user's own names."""
    keys = keys_of(cycle_form(model, raw)) if model else {}
    data: dict[str, Any] = {}
    for given, value in raw.items():
        spelt, text = snake_case(given[:200]), document.marks[id(raw)][given][1]
        if model is Design and spelt == "axes" and spelt not in data and isinstance(value, dict):
            axis = Key("axes", AxisFields)
            data[spelt] = {name: _value(document, axis, own, "") for name, own in value.items()}
        elif model is Design and spelt == "robot" and spelt not in data:
            data[spelt] = _value(document, Key("robot", Robot), value, str(value))
        elif value is None and not text and spelt in keys and is_model(keys[spelt].kind):
            continue  # a blank section says nothing, but as null it would remove the shared one
        elif given != "$schema":
            # A second spelling of one key stays as it is, so that the check refuses it.
            name = spelt if spelt in keys and spelt not in data and spelt not in raw else given
            data[name] = _value(document, keys.get(spelt), value, text)
    return data


def _value(document: Document, key: Key | None, value: Any, text: str) -> Any:
    kind = key.kind if key else None
    if isinstance(value, dict):
        return _group(document, kind if is_model(kind) else None, value)
    if isinstance(value, list):
        member = Key("", plain_type(get_args(kind)[0])) if get_origin(kind) is tuple else None
        return [_value(document, member, item, str(item)) for item in value]
    if value is None:
        # The reader refuses a key that is left blank, and must go on doing so.
        is_blank = key and not text and not is_model(kind) and get_origin(kind) not in (tuple, dict)
        return PLACEHOLDER if is_blank else None
    if key and is_model(kind) and issubclass(key.kind, Column):
        return _spelt_out(key, value, text)
    if key and (kind is bool or choices_of(kind)):
        return _as_the_reader_spells(key, value, text)
    if isinstance(value, bool):
        return text if kind is str else value
    if key and key.unit and isinstance(value, str):
        return _with_listed_unit(text, key.unit.kind)
    # 20.000 stays text, as the reader must still see that it could mean twenty thousand.
    is_plain = isinstance(value, int | float) and abs(value) < _EXACT_IN_A_BROWSER
    return value if is_plain and kind is not str and str(value) == text else text


def _with_listed_unit(text: str, kind: str) -> str:
    """Spell a value's unit as the form's list does.

    >>> _with_listed_unit("1,5rpm", "speed"), _with_listed_unit("3 kg", "speed")
    ('1,5 r/min', '3 kg')
    """
    written, spelling = split_quantity(text) or ("", "")
    names = [unit.name for unit in units_spelt(spelling) if unit.kind == kind]
    return f"{written} {names[0]}" if names else text


def _spelt_out(key: Key, value: Any, text: str) -> dict[str, Any]:
    """The long form of `torque: tau`, which names a column, or of `speed: 30 rpm`."""
    _, spelling = split_quantity(text) or ("", "")
    is_speed = any(unit.kind == "speed" for unit in units_spelt(spelling))
    return {"constant" if is_speed and key.kind is SpeedColumn else "column": value}


def _as_the_reader_spells(key: Key, value: Any, text: str) -> Any:
    """A flag or a choice in its usual spelling, such as output_up for "Output Up"."""
    data = {key.field: value}
    alone = Document("", data, (), 1, {id(data): {key.field: (1, text)}})
    read = normalize(alone, _model_with_only(key)).data.get(key.field)
    return read if isinstance(read, bool | str | None) else text


@cache
def _model_with_only(key: Key) -> type[BaseModel]:
    fields: dict[str, Any] = {key.field: (key.kind, None)}
    return create_model("Single", **fields)
