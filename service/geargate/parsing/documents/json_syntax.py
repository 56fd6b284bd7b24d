"""JSON. The standard library judges the syntax and reads the values; this finds their lines."""

from __future__ import annotations

import json
import re

from geargate.parsing.documents.building import Builder
from geargate.parsing.documents.document import Document

_SPACE = re.compile(r"[ \t\n]*")
_BETWEEN = re.compile(r"[ \t\n,:]*")
_NUMBER_LIST = re.compile(r"\[[-+0-9.eE, \t\n]{200,}+\]")


def _integer(text: str) -> int | float:
    return int(text) if len(text) <= 100 else float(text)


_decode = json.JSONDecoder(parse_int=_integer).raw_decode


def parse_json(text: str, file: str) -> list[Document]:
    """The values in the text, one after another. Raises JSONDecodeError for bad syntax."""
    builder, documents = Builder(file), []
    line, counted, position = 1, 0, 0
    while (position := _skip(_SPACE, text, position)) < len(text):
        try:
            end = _decode(text, position)[1]
        except RecursionError:
            end = len(text)  # the builder refuses the depth, and names the line
        builder.begin()
        while position < end:
            position = _skip(_BETWEEN, text, position)
            line, counted = line + text.count("\n", counted, position), position
            position = _take(builder, text, position, line)
        documents.append(builder.end())
    return documents


def _skip(pattern: re.Pattern[str], text: str, position: int) -> int:
    return match.end() if (match := pattern.match(text, position)) else position


def _take(builder: Builder, text: str, position: int, line: int) -> int:
    """Hand one token to the builder, and return where it ends."""
    char = text[position]
    if char in "]}":
        builder.close()
    elif char == "{":
        builder.open({}, line)
    elif char == "[" and not _NUMBER_LIST.match(text, position):
        builder.open([], line)
    else:
        value, end = _decode(text, position)
        builder.scalar(value, value if char == '"' else text[position:end], line)
        return end
    return position + 1
