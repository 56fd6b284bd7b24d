"""JSON Schemas of design and policy files, for editors, which widely read draft 7."""

from __future__ import annotations

from typing import Any, get_args, get_origin

from pydantic import BaseModel, TypeAdapter
from pydantic.alias_generators import to_camel

from geargate.common.wording import listing
from geargate.design import Design, DutyCycle, Trace
from geargate.files.axes import MAX_AXES, AxisFields
from geargate.files.keys import (
    MACHINE_KEYS,
    Key,
    choices_of,
    enum_prefix,
    is_model,
    keys_of,
    plain_type,
)
from geargate.parsing.units import UNITS
from geargate.policy.model import Policy

Schema = dict[str, Any]

_DRAFT = "http://json-schema.org/draft-07/schema#"
_NUMBER = r"^\s*[-+−]?[0-9.,][0-9.,' ]*([eE][-+]?[0-9]+)?"
_PARTIAL = "Shared"  # starts the names of the definitions that require no field
_NAME_OR_NUMBER = {"type": ["string", "integer"], "minimum": 1}


def design_schema() -> Schema:
    """The schema of a design file: one design or machine, or a list of them."""
    definitions: Schema = {}
    design = {
        "if": {"type": "object", "required": ["axes"]},
        "then": _machine(definitions),
        "else": _reference(Design, definitions),
    }
    several = {"type": "array", "items": design, "minItems": 1}
    under_a_key = {
        "properties": {"designs": several, "$schema": {"type": "string"}},
        "additionalProperties": False,
    }
    return {
        "$schema": _DRAFT,
        "title": "geargate design",
        "if": {"type": "array"},
        "then": several,
        "else": {
            "if": {"type": "object", "required": ["designs"]},
            "then": under_a_key,
            "else": design,
        },
        "definitions": definitions,
    }


def policy_schema() -> Schema:
    """The schema of a policy file."""
    definitions: Schema = {}
    policy = _group(Policy, definitions)
    return {"$schema": _DRAFT, "title": "geargate policy", **policy, "definitions": definitions}


def _machine(definitions: Schema) -> Schema:
    """Any field may be shared or be an axis's own, so a machine's sections require none."""
    from geargate.files.robot.keys import Robot

    whole: Schema = {}
    axis: Schema = _without_required(_group(AxisFields, whole))
    definitions |= {_PARTIAL + name: _without_required(group) for name, group in whole.items()}
    definitions["Axis"] = axis
    axes = {
        "type": "object",
        "additionalProperties": {"anyOf": [{"$ref": "#/definitions/Axis"}, {"type": "null"}]},
        "maxProperties": MAX_AXES,
    }
    own: Schema = {"axes": axes, "robot": {"allOf": [_reference(Robot, definitions)]}}
    described = {key: form | {"description": MACHINE_KEYS[key]} for key, form in own.items()}
    return axis | {"properties": axis["properties"] | described | {"$schema": {"type": "string"}}}


def _without_required(schema: Any) -> Any:
    if isinstance(schema, list):
        return list(map(_without_required, schema))
    if not isinstance(schema, dict):
        return schema
    if reference := schema.get("$ref"):
        return {"$ref": reference.replace("/definitions/", f"/definitions/{_PARTIAL}")}
    return {key: _without_required(value) for key, value in schema.items() if key != "allOf"}


def _reference(model: type[BaseModel], definitions: Schema) -> Schema:
    if model.__name__ not in definitions:
        definitions[model.__name__] = _group(model, definitions)
    return {"$ref": f"#/definitions/{model.__name__}"}


def _group(model: type[BaseModel], definitions: Schema) -> Schema:
    properties, spellings = {}, dict[str, list[str]]()
    for name, key in keys_of(model).items():
        field = model.model_fields[key.field]
        forms = _forms(key, field.rebuild_annotation(), definitions)
        if not field.is_required():
            forms.append({"type": "null"})
        properties[name] = {"description": _description(model, key), "anyOf": forms}
        spellings.setdefault(key.field, []).extend(dict.fromkeys((name, to_camel(name))))
    # As patterns, the camelCase keys are valid without doubling the list of completions.
    camel = {f"^{to_camel(name)}$": properties[name] for name in properties if "_" in name}
    if model in (Design, Policy):
        properties["$schema"] = {
            "description": "Where an editor finds this schema.",
            "type": "string",
        }
    schema = {
        "type": "object",
        "properties": properties,
        "patternProperties": camel,
        "additionalProperties": False,
    }
    required = [
        {"anyOf": [{"required": [name]} for name in spellings[field]]}
        for field, info in model.model_fields.items()
        if info.is_required()
    ]
    return schema | {"allOf": required} if required else schema


def _description(model: type[BaseModel], key: Key) -> str:
    text = model.model_fields[key.field].description or ""
    if key.unit is None:
        return text
    if not key.bare:
        return f"{text} In {key.unit.name}."
    units = (unit.name for unit in UNITS.values() if unit.kind == key.unit.kind)
    return f"{text} A number and its unit: {listing(units, 'or')}."


def _forms(key: Key, annotation: Any, definitions: Schema) -> list[Schema]:
    """The forms that a value may take."""
    from geargate.files.sources import Column, CycleWithTable, TraceFile

    if is_model(key.kind):
        in_files: dict[Any, type[BaseModel]] = {DutyCycle: CycleWithTable, Trace: TraceFile}
        other = in_files.get(key.kind)
        forms = [_reference(model, definitions) for model in (key.kind, other) if model]
        return [*forms, dict(_NAME_OR_NUMBER)] if issubclass(key.kind, Column) else forms
    if (origin := get_origin(key.kind)) in (tuple, dict):
        member = get_args(key.kind)[origin is dict]
        own = Key(
            key.field, plain_type(member), key.unit, key.bare
        )  # a vector's unit is its members'
        inner = {"anyOf": _forms(own, member, definitions)}
        if origin is dict:
            most = {"maxProperties": key.most} if key.most else {}
            return [{"type": "object", "additionalProperties": inner, **most}]
        return [{"type": "array", "items": inner, **({"maxItems": key.most} if key.most else {})}]
    if choices := choices_of(key.kind):
        words = "|".join(map(_in_any_case, choices))
        pattern = f"^({_in_any_case(enum_prefix(key.field))})?({words})$"
        return [{"enum": list(choices)}, {"type": "string", "pattern": pattern}]
    if key.bare:
        return [{"type": "string", "pattern": _NUMBER + r"\s*([^-+0-9.,\seE]|1/min)"}]
    if key.kind is str:
        return [{"type": ["string", "number"]}]
    if key.kind is bool:
        words = "|".join(map(_in_any_case, ("true", "false", "yes", "no", "on", "off")))
        return [{"type": "boolean"}, {"type": "string", "pattern": f"^({words})$"}]
    schema = TypeAdapter(annotation).json_schema()
    forms = [form for form in schema.get("anyOf", [schema]) if form.get("type") != "null"]
    if key.kind in (float, int):
        forms = [{_BOUNDS.get(word, word): limit for word, limit in forms[0].items()}]
        forms.append({"type": "string", "pattern": _NUMBER + ("" if key.unit else "$")})
    return forms


_BOUNDS = {"ge": "minimum", "le": "maximum"}  # pydantic keeps its own words behind a validator


def _in_any_case(word: str) -> str:
    return "".join("[-_ ]?" if char == "_" else f"[{char}{char.upper()}]" for char in word)
