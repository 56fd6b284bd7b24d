"""Write the field reference, and the comments in design.proto, from the fields' declarations."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from pydantic import BaseModel

from geargate.common.schema import model_in
from geargate.design import Design
from geargate.design.fields import DeclaredField, choices, declared_fields, is_flag
from geargate.parsing.units import split_field

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "designers" / "fields.md"
PROTO = ROOT / "protos" / "geargate" / "v1" / "design.proto"
INTRODUCTION = """\
# Field reference

<!-- Written by `make docs` from service/geargate/design. Edit the declarations, not this page. -->

These are the fields of a design. A design file, the `Design` message and the Python `Design` all
have the same ones. [Describing a design](design.md) explains how they fit together, and [Files
and units](files.md) how to write a value in your own unit."""
_PROTO_FIELD = re.compile(r"(?:  //.*\n)*(  (?:optional |repeated )?\w+ (\w+) = \d+;\n)")


def _row(field: DeclaredField) -> str:
    name, meaning = field.path.rpartition(".")[2], field.info.description
    unit = split_field(name)[1]
    takes = unit.name if unit else field.fact.unit if field.fact else ""
    if words := choices(field.info):
        takes = ", ".join(f"`{word}`" for word in words)
    elif is_flag(field.info):
        takes = "`true`, `false`"
    elif model_in(field.info.annotation):
        takes = f"[see below](#{field.path.replace('.', '').replace('[]', '')})"
    return f"| `{name}` | {takes} | {meaning}{' Required.' * field.info.is_required()} |"


def _lines() -> Iterator[str]:
    def section_of(field: DeclaredField) -> str:
        return field.path.rpartition(".")[0]

    fields = list(declared_fields(Design))
    order = list(dict.fromkeys(map(section_of, fields)))
    yield INTRODUCTION
    for section, own in groupby(
        sorted(fields, key=lambda f: order.index(section_of(f))), section_of
    ):
        yield f"\n## {section.replace('[]', '') or 'The design'}\n"
        if section.endswith("[]"):
            yield "This is a list. Each entry has these fields.\n"
        yield "| field | unit or choices | meaning |\n| --- | --- | --- |"
        yield from map(_row, own)


def page() -> str:
    """The whole field reference."""
    return "\n".join(_lines()) + "\n"


def proto() -> str:
    """design.proto, with each field's comment replaced by its declared description."""
    inner = (model_in(field.info.annotation) for field in declared_fields(Design))
    models = {model.__name__: model for model in (Design, *inner) if model}

    def described(model: type[BaseModel], field: re.Match[str]) -> str:
        info = model.model_fields[field[2]]
        text = f"{info.description}{' Required.' * info.is_required()}"
        return "".join(f"  // {line}\n" for line in textwrap.wrap(text, 95)) + field[1]

    def message(match: re.Match[str]) -> str:
        return _PROTO_FIELD.sub(lambda field: described(models[match[1]], field), match[0])

    return re.sub(r"(?ms)^message (\w+) \{\n.*?^\}", message, PROTO.read_text("utf-8"))


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
    PROTO.write_text(proto(), encoding="utf-8")
