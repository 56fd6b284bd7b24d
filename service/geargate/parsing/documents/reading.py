"""From a path to its documents."""

from __future__ import annotations

import re
from pathlib import Path

from geargate.common.limits import MAX_DESIGN_FILE_BYTES
from geargate.errors import InputError, Problem
from geargate.parsing.documents.document import Document
from geargate.parsing.documents.text import read_text

_LIKE_JSON = re.compile(r"\s*[\[{]")


def read_documents(path: Path) -> list[Document]:
    """The documents of a YAML or JSON file; none if it is empty. Raises InputError."""
    found = scan_documents(path)
    if problems := [item for item in found if isinstance(item, Problem)]:
        raise InputError(problems)
    return [item for item in found if isinstance(item, Document)]


def scan_documents(path: Path) -> list[Document | Problem]:
    """The documents of a file, with a problem in place of each whose syntax is wrong."""
    text = read_text(path, MAX_DESIGN_FILE_BYTES)
    named_json = path.suffix.lower() == ".json"
    if named_json or _LIKE_JSON.match(text):
        from json import JSONDecodeError

        from geargate.parsing.documents.json_syntax import parse_json

        try:
            return list(parse_json(text, path.as_posix()))
        except JSONDecodeError as error:
            if named_json:
                message = (
                    f"is not valid JSON: {error.msg.removesuffix(' at')} at column {error.colno}. "
                    "JSON takes double quotes, no comments and no comma before a closing bracket."
                )
                return [Problem("", message, path.as_posix(), error.lineno)]

    from geargate.parsing.documents.yaml_syntax import parse_yaml

    return parse_yaml(text, path.as_posix())
