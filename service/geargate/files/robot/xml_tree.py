"""Reads untrusted XML into elements that know their lines. It opens no file but the one named."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn
from xml.parsers import expat

from geargate.common.limits import MAX_DESIGN_FILE_BYTES
from geargate.errors import InputError, Problem
from geargate.parsing.documents.text import read_text

MAX_DEPTH = 64
MAX_ELEMENTS = 200_000
XACRO = (
    "is a xacro file, whose macros have not been expanded. "
    "Run the xacro program on it, and name the URDF file that it writes."
)


@dataclass(slots=True)
class Element:
    """An XML element without its text. A tag keeps its prefix, as in ``drake:joint``."""

    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)

    def all(self, tag: str) -> list[Element]:
        """The children that have this tag."""
        return [child for child in self.children if child.tag == tag]


def read_xml(path: Path) -> Element:
    """The root element of the file at `path`.

    Raises InputError for bad XML, for xacro's macros, and for any document type declaration, which
    is the only place where entities can be defined or other files be named.
    """
    parser, open_elements, count = expat.ParserCreate("utf-8"), [Element("", {}, 0)], 0
    macro_prefixes = {"xacro"}

    def refuse(message: str) -> NoReturn:
        raise InputError(Problem("", message, path.as_posix(), parser.CurrentLineNumber))

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1
        if len(open_elements) > MAX_DEPTH:
            refuse(f"is nested deeper than the limit of {MAX_DEPTH} levels.")
        if count > MAX_ELEMENTS:
            refuse(f"has more than the limit of {MAX_ELEMENTS:,} elements.")
        for name, value in attributes.items():
            if name.startswith("xmlns:") and "xacro" in value:
                macro_prefixes.add(name.removeprefix("xmlns:"))
        if ":" in tag and tag.partition(":")[0] in macro_prefixes:
            refuse(XACRO)
        element = Element(tag, attributes, parser.CurrentLineNumber)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.StartDoctypeDeclHandler = lambda *_: refuse(
        "has a DOCTYPE, which could define entities or name other files. Remove it."
    )
    text = read_text(path, MAX_DESIGN_FILE_BYTES)
    # XML allows nothing before its declaration, but a pasted file often has blank lines there.
    body = text.lstrip()
    if body.startswith("<?xml") and "?>" in body:
        declaration, _, rest = text.partition("?>")
        text = "\n" * declaration.count("\n") + rest
    try:
        parser.Parse(text.encode(errors="replace"), True)
    except expat.ExpatError as error:
        message = f"is not valid XML: {expat.ErrorString(error.code)}. Export the URDF again."
        raise InputError(Problem("", message, path.as_posix(), error.lineno)) from None
    return open_elements[0].children[0]
