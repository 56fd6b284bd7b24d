"""YAML, with scalars read much as YAML 1.2 reads them, and no tags that make objects."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import yaml

from geargate.common.wording import printable, quoted
from geargate.errors import InputError, Problem
from geargate.parsing.documents.building import MERGE, Builder
from geargate.parsing.documents.document import Document

MAX_EVENTS = 2_500_000
"""The most keys and values in a YAML file. A list or a group counts as two."""

_Loader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

_WORDS: dict[str, Any] = {
    spelling: value
    for word, value in {"null": None, "true": True, "false": False}.items()
    for spelling in (word, word.title(), word.upper())
} | {"": None, "~": None, "<<": MERGE}
_WORDS |= dict.fromkeys((".nan", ".NaN", ".NAN"), math.nan)
_WORDS |= {
    sign + word: -math.inf if sign == "-" else math.inf
    for sign in ("", "+", "-")
    for word in (".inf", ".Inf", ".INF")
}
# A whole number with a leading zero stays text: some read it as octal, and it may be a name.
_NUMBER = re.compile(
    r"([-+]?(?:0|[1-9][0-9]{0,99}))|(?![-+]?0[0-9]+\Z)[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)"
    r"(?:[eE][-+]?[0-9]++)?"
)
_STANDARD = "tag:yaml.org,2002:"
_TEXT_TAGS = {"!", _STANDARD + "str"}
_TAGS = _TEXT_TAGS | {_STANDARD + tag for tag in ("int", "float", "bool", "null", "map", "seq")}
_DOCUMENT_START = re.compile(r"^(?=---(?:\s|\Z))", re.MULTILINE)
_MOST_SYNTAX_ERRORS = 100
_LONG_TEXT = 2**17
_DEEPEST_CHECKED = 64


@lru_cache(maxsize=1024)
def plain_value(text: str) -> Any:
    """The meaning of a scalar without quotes.

    >>> [plain_value(text) for text in ("1e4", "7", "010", "1:30", "no", "2027-06-30", "true")]
    [10000.0, 7, '010', '1:30', 'no', '2027-06-30', True]
    """
    if text in _WORDS:
        return _WORDS[text]
    if number := _NUMBER.fullmatch(text):
        return int(text) if number[1] else float(text)
    return text


def parse_yaml(text: str, file: str) -> list[Document | Problem]:
    """The documents that are not empty, with a problem in place of each whose syntax is wrong."""
    try:
        return list(_documents(text, Builder(file), 1))
    except yaml.YAMLError as error:
        first_error = _syntax_problem(error, text, file, 1)
    parts = _DOCUMENT_START.split(text)
    if len(parts) == 1:
        return [first_error]
    found: list[Document | Problem] = []
    builder, line, errors = Builder(file), 1, 0
    for part in parts:
        try:
            found += list(_documents(part, builder, line))
        except yaml.YAMLError as error:
            found.append(_syntax_problem(error, part, file, line))
            if (errors := errors + 1) == _MOST_SYNTAX_ERRORS:
                raise InputError(first_error) from None
        line += part.count("\n")
    return found if errors else [first_error]


def _documents(text: str, builder: Builder, first_line: int) -> Iterator[Document]:
    if len(text) > _LONG_TEXT:
        _check_quickly(text, builder, first_line)
    loader, filled = _Loader(text), False
    for event in iter(loader.get_event, None):
        kind = type(event)
        line = event.start_mark.line + first_line
        if kind is yaml.ScalarEvent and not (event.tag or event.style or event.anchor):
            builder.plain(event.value, line, plain_value)  # nearly every event of a long file
            filled = filled or bool(event.value)
            continue
        tag = getattr(event, "tag", None)
        if tag and tag not in _TAGS:
            shown = quoted(tag.replace(_STANDARD, "!!"))
            raise builder.refusal(
                line, f"the tag {shown} is not allowed. Put text that starts with ! in quotes."
            )
        if kind is yaml.ScalarEvent:
            is_text = tag in _TEXT_TAGS if tag else event.style
            value = event.value if is_text else plain_value(event.value)
            builder.scalar(value, event.value, line, event.anchor)
            filled = filled or bool(event.value or event.style)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            builder.open({} if kind is yaml.MappingStartEvent else [], line, event.anchor)
            filled = True
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            builder.close()
        elif kind is yaml.AliasEvent:
            builder.alias(event.anchor, line)
        elif kind is yaml.DocumentStartEvent:
            builder.begin()
            filled = False
        elif kind is yaml.DocumentEndEvent and filled:
            yield builder.end()


def _check_quickly(text: str, builder: Builder, first_line: int) -> None:
    """Let libyaml alone go through a long text, which finds a syntax error ten times as fast."""
    import numpy as np

    chars = np.frombuffer(text.encode(errors="replace"), np.uint8)
    signs = np.zeros(256, np.int8)
    signs[list(b"[{")], signs[list(b"]}")] = 1, -1
    depth = np.cumsum(np.append(0, signs[chars][signs[chars] != 0]))
    # libyaml slows down with the square of the depth, and the builder soon refuses that anyway.
    shallow = (depth - np.minimum.accumulate(depth)).max() < _DEEPEST_CHECKED
    if shallow and hasattr(_Loader, "raw_parse") and _Loader(text).raw_parse() > MAX_EVENTS:
        message = f"has more than the limit of {MAX_EVENTS:,} keys and values."
        raise builder.refusal(first_line, f"{message} Put a long trace in a log of its own.")


def _syntax_problem(error: yaml.YAMLError, text: str, file: str, first_line: int) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = re.search("[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        if not control:
            return Problem("", f"is not valid YAML: {printable(str(error))}", file)
        line = text.count("\n", 0, control.start()) + first_line
        return Problem(
            "", f"has the control character {quoted(control[0])}. Remove it.", file, line
        )
    index = error.problem_mark.line
    message = f"is not valid YAML: {printable(str(error.problem))}"
    if error.context and error.context_mark and error.context_mark.line != index:
        message += f" ({error.context} that starts on line {error.context_mark.line + first_line})"
    source = "".join(text.split("\n", index + 1)[index : index + 1])
    cure = (
        "Indent with plain spaces, not with tabs or wide spaces."
        if re.match(r" *[^\S ]", source)
        else "Check the indentation and brackets, and quote text that holds ': ' or starts with *."
    )
    if re.search(
        r":[\xa0\u3000]", "".join(text.split("\n", index + 1)[max(index - 1, 0) : index + 1])
    ):
        cure = "A no-break or wide space follows a colon here or just above. Type a plain space."
    last = text.rstrip("\n").count("\n")
    return Problem("", f"{message}. {cure}", file, min(index, last) + first_line)
