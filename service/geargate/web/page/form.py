"""Describes the design's inputs to the page, so that a new input appears there by itself."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from geargate.design import Design, Trace
from geargate.files import design_schema
from geargate.files.axes import AxisFields
from geargate.files.keys import Key, choices_of, is_model, keys_of, plain_type
from geargate.files.robot.keys import RobotSection
from geargate.files.sources import Column, LogFile, TraceFile
from geargate.parsing.units import UNITS
from geargate.web.page.labels import HELP, LABELS, LAST_SECTION, MAIN_COLUMNS, ON_TOP, SECTIONS

Json = dict[str, Any]


def describe_form(lubricants: Iterable[str]) -> Json:
    """The design's fields as a tree, and the sections that they are shown in.

    Args:
        lubricants: The names that the catalog knows, which the form offers as a list.
    """
    offered = {"type": "choice", "choices": [{"value": n, "label": n} for n in lubricants]}
    fields = [f | offered if f["key"] == "lubricant" else f for f in _design_fields()]
    placed = {*ON_TOP, *(key for section in SECTIONS for key in section.keys)}
    rest = tuple(key for key in Design.model_fields if key not in placed)
    sections = [*SECTIONS, LAST_SECTION._replace(keys=rest)]
    return {"fields": fields, "sections": [s._asdict() for s in sections if s.keys]}


@cache
def _design_fields() -> list[Json]:
    schema = design_schema()
    return _fields(AxisFields, schema) + _fields(RobotSection, schema)


def _fields(model: type[BaseModel], schema: Json) -> list[Json]:
    keys = keys_of(model)
    described = schema["definitions"].get(model.__name__, {}).get("properties", {})
    without_unit = {key.field: name for name, key in keys.items() if key.bare}
    main = MAIN_COLUMNS.get(model.__name__, ())
    fields = []
    for name, info in model.model_fields.items():
        key, stem = keys[name], without_unit.get(name, name)
        label = LABELS.get(f"{model.__name__}.{name}") or LABELS.get(name) or _words(stem)
        description = info.description or described.get(name, {}).get("description", "")
        text = HELP.get(f"{model.__name__}.{name}") or HELP.get(name) or description
        field = {
            "key": name,
            "label": label,
            "help": text.removesuffix(f" In {key.unit.name}.") if key.unit else text,
            "required": info.is_required(),
            "main": name in main,
        }
        if issubclass(model, Column):
            field["describes_numbers"] = name not in (*LogFile.model_fields, "column", "time")
        if key.unit and key.kind is float:
            units = [unit.name for unit in UNITS.values() if unit.kind == key.unit.kind]
            field |= {"unit": key.unit.name, "units": units, "key_with_own_unit": stem}
        fields.append(field | _control(key, schema))
    return sorted(fields, key=lambda f: main.index(f["key"]) if f["main"] else len(main))


def _control(key: Key, schema: Json) -> Json:
    """The kind of control that a value is entered with."""
    if is_model(key.kind):
        # The page takes a trace as a log file, and not as lists of samples.
        model = TraceFile if key.kind is Trace else key.kind
        return {"type": "group", "fields": _fields(model, schema)}
    if get_origin(key.kind) is tuple:
        member = plain_type(get_args(key.kind)[0])
        if is_model(member):
            return {"type": "table", "fields": _fields(member, schema)}
        return {"type": "list", "holds_text": member is str}
    if choices := choices_of(key.kind):
        return {"type": "choice", "choices": [{"value": c, "label": _words(c)} for c in choices]}
    if key.kind is bool:
        flags = [{"value": True, "label": "Yes"}, {"value": False, "label": "No"}]
        return {"type": "choice", "choices": flags}
    return {"type": "text" if key.kind is str else "number"}


def _words(key: str) -> str:
    return key.replace("_", " ").capitalize()
