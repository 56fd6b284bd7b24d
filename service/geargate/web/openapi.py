"""Generates the OpenAPI document from the protos, with their comments as its descriptions."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import resources
from typing import Any

from google.protobuf import descriptor_pb2
from google.protobuf.descriptor import FieldDescriptor as Field

from geargate import __version__
from geargate.server.methods import DESCRIPTOR, SERVICE
from geargate.web.connect import JSON, PROTOBUF
from geargate.web.protojson import is_map

Schema = dict[str, Any]

_SCALARS: dict[int, Schema] = {
    Field.TYPE_BOOL: {"type": "boolean"},
    Field.TYPE_DOUBLE: {"type": "number", "format": "double"},
    Field.TYPE_INT32: {"type": "integer", "format": "int32"},
    Field.TYPE_INT64: {"type": ["string", "integer"], "format": "int64"},
    Field.TYPE_STRING: {"type": "string"},
}
# The parts of a descriptor that can have comments, and the parts within those.
_NAMED_PARTS = {
    descriptor_pb2.FileDescriptorProto: ("message_type", "enum_type", "service"),
    descriptor_pb2.DescriptorProto: ("field", "nested_type", "enum_type"),
    descriptor_pb2.EnumDescriptorProto: ("value",),
    descriptor_pb2.ServiceDescriptorProto: ("method",),
}
_CONVENTIONS = (
    "Each method is a unary call of the Connect protocol, with bodies in protobuf's standard "
    "JSON form. A request may spell its keys in camelCase or in snake_case. A response leaves out "
    "fields that are unset or empty, and writes an unlimited number as the text Infinity."
)
_TEXT = {"type": "string"}
_ERROR: Schema = {
    "type": "object",
    "description": "Why the request got no answer. Nothing was checked.",
    "required": ["code", "message"],
    "properties": {
        "code": {**_TEXT, "description": "The status, such as invalid_argument."},
        "message": {**_TEXT, "description": "What is wrong, and the cure."},
        "details": {
            "type": "array",
            "description": "google.rpc.BadRequest names the bad fields, and ErrorInfo the reason.",
            "items": {
                "type": "object",
                "properties": {
                    "type": {**_TEXT, "description": "The name of the detail's protobuf message."},
                    "value": {**_TEXT, "description": "The message in binary protobuf and base64."},
                    "debug": {"type": "object", "description": "The same message as JSON."},
                },
            },
        },
    },
}


def openapi_document(tokens: bool) -> Schema:
    """The OpenAPI 3.1 document. ``tokens`` says whether the server demands a bearer token."""
    schemas = _Schemas(_comments())
    paths = {f"/{SERVICE}/{m.name}": {"post": schemas.operation(m)} for m in DESCRIPTOR.methods}
    description = f"{schemas.comments.get(SERVICE, '')}\n\n{_CONVENTIONS}"
    return {
        "openapi": "3.1.0",
        "info": {"title": "geargate", "version": __version__, "description": description},
        "paths": paths,
        "components": {
            "schemas": dict(sorted({"Error": _ERROR, **schemas.named}.items())),
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
        "security": [{"token": []}] if tokens else [],
    }


class _Schemas:
    """Collects the schema of each message and enum that an operation refers to."""

    def __init__(self, comments: dict[str, str]) -> None:
        self.comments = comments
        self.named: dict[str, Schema] = {}

    def operation(self, method: Any) -> Schema:
        error = {"schema": {"$ref": "#/components/schemas/Error"}}
        return {
            "operationId": method.name,
            **self._described(method.full_name),
            "requestBody": {"required": True, "content": self._content(method.input_type)},
            "responses": {
                "200": {"description": "The answer.", "content": self._content(method.output_type)},
                "default": {"description": "An error.", "content": {JSON: error}},
            },
        }

    def _content(self, message: Any) -> Schema:
        binary = {"type": "string", "contentMediaType": PROTOBUF}
        return {JSON: {"schema": self._message(message)}, PROTOBUF: {"schema": binary}}

    def _message(self, message: Any) -> Schema:
        name = _short_name(message)
        if name not in self.named:
            schema = self.named[name] = {"type": "object", **self._described(message.full_name)}
            schema["properties"] = {
                field.json_name: self._field(field) | self._described(field.full_name)
                for field in message.fields
            }
        return {"$ref": f"#/components/schemas/{name}"}

    def _field(self, field: Any) -> Schema:
        if is_map(field):
            value = self._field(field.message_type.fields_by_name["value"])
            return {"type": "object", "additionalProperties": value}
        if field.message_type:
            one = self._message(field.message_type)
        else:
            one = self._enum(field.enum_type) if field.enum_type else _SCALARS[field.type]
        return {"type": "array", "items": one} if field.is_repeated else one

    def _enum(self, enum: Any) -> Schema:
        names = [value.name for value in enum.values]
        meanings = [
            f"- `{name}`: {comment}"
            for name in names
            if (comment := self.comments.get(f"{enum.full_name}.{name}"))
        ]
        description = "\n".join([self.comments.get(enum.full_name, ""), "", *meanings]).strip()
        self.named[_short_name(enum)] = {**_TEXT, "enum": names, "description": description}
        return {"$ref": f"#/components/schemas/{_short_name(enum)}"}

    def _described(self, full_name: str) -> Schema:
        return {"description": self.comments[full_name]} if full_name in self.comments else {}


def _short_name(descriptor: Any) -> str:
    return str(descriptor.full_name).removeprefix(f"{descriptor.file.package}.")


def _comments() -> dict[str, str]:
    """The protos' comments by full name. The generated Python code does not keep them."""
    data = resources.files("geargate.web").joinpath("protos.binpb").read_bytes()
    comments = {}
    for file in descriptor_pb2.FileDescriptorSet.FromString(data).file:
        texts = {tuple(at.path): at.leading_comments for at in file.source_code_info.location}
        for path, name in _names(file, (), file.package):
            if text := " ".join(texts.get(path, "").split()):
                comments[name] = text
    return comments


def _names(parent: Any, path: tuple[int, ...], name: str) -> Iterator[tuple[tuple[int, ...], str]]:
    """Each named part within a descriptor: the path by which protoc locates it, and its name."""
    for kind in _NAMED_PARTS.get(type(parent), ()):
        for index, part in enumerate(getattr(parent, kind)):
            place = (*path, parent.DESCRIPTOR.fields_by_name[kind].number, index)
            yield place, f"{name}.{part.name}"
            yield from _names(part, place, f"{name}.{part.name}")
