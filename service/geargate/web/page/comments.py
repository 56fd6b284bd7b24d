"""Carries the comments of an opened design file over to the file that is downloaded.

The page writes a design anew, and its rows may have been removed or replaced meanwhile. A comment
that went back to its old place could therefore stand beside something that it was never about. The
comments are gathered at the top instead, each with the line that it belonged to.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

import yaml

from geargate.common.wording import printable
from geargate.parsing.documents import Document

_Loader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")  # as YAML counts lines
_LONGEST_QUOTE = 120


def gather_comments(text: str, documents: Sequence[Document]) -> str:
    r"""The comments of a design file, as lines that can stand at the top of another.

    Args:
        text: The file's text, which has been read without a problem.
        documents: What was read from it.

    >>> print(gather_comments("# Wrist\nname: 'no #1'  # as on the drawing\n", []))
    # Wrist
    # Beside "name: 'no #1'": as on the drawing
    """
    lines = _LINE_BREAK.split(text)
    columns = dict(_comment_starts(lines)) if "#" in text else {}
    if not columns:
        return ""
    parents = dict[int, str]()
    for document in documents:
        _note_parents(document, document.data, "", parents)
    gathered, above, is_top = list[str](), list[str](), True
    for index, line in enumerate(lines):
        column = columns.get(index, len(line))
        content, comment = line[:column].strip(), line[column:].rstrip()
        if content in ("", "---"):
            (gathered if is_top else above).extend([comment] if comment else [])
            continue
        place = _place(content, parents.get(index + 1, ""))
        gathered += [f"# Above {place}: {_words(one)}" for one in above if _words(one)]
        gathered += [f"# Beside {place}: {_words(comment)}"] if _words(comment) else []
        above, is_top = [], False
    return "\n".join(gathered + [f"# At the end: {_words(one)}" for one in above if _words(one)])


def as_comments(text: str) -> str:
    r"""Make sure that each line of `text` is a comment, so that it cannot add to a design.

    >>> as_comments("# Wrist\rmodel: A")
    '# Wrist\n# model: A\n'
    """
    lines = (printable(line.expandtabs()) for line in text.splitlines())
    return "".join(f"{line}\n" if line.startswith("#") else f"# {line}\n" for line in lines)


def _comment_starts(lines: list[str]) -> Iterator[tuple[int, int]]:
    """The line and the column of each comment, both counted from 0.

    PyYAML passes over comments, so they are what is left between its tokens.
    """
    starts = [0, *accumulate(len(line) + 1 for line in lines)]
    text = "\n".join(lines)
    blanked = list(text)
    try:
        for token in yaml.scan(text, _Loader):
            start, end = (starts[m.line] + m.column for m in (token.start_mark, token.end_mark))
            if getattr(token, "style", None) in ("|", ">"):  # its first line may have a comment
                start = starts[token.start_mark.line + 1]
            blanked[start:end] = " " * (end - start)
    except yaml.YAMLError:
        return  # only JSON can be read and yet not be YAML, and it has no comments
    rest = "".join(blanked)
    for index, line in enumerate(lines):
        if (found := rest.find("#", starts[index], starts[index] + len(line))) >= 0:
            yield index, found - starts[index]


def _note_parents(document: Document, data: Any, path: str, parents: dict[int, str]) -> None:
    """By line number, note the path of the group or list that the line's first entry is in."""
    marks = document.marks.get(id(data))
    if marks and isinstance(data, dict):
        for key, value in data.items():
            parents.setdefault(marks[key][0], path)
            _note_parents(document, value, f"{path}.{key}".removeprefix("."), parents)
    elif marks and isinstance(data, list):
        for line, item in zip(marks, data, strict=True):
            parents.setdefault(line, path)
            _note_parents(document, item, path, parents)


def _place(content: str, parent: str) -> str:
    quote = content if len(content) <= _LONGEST_QUOTE else f"{content[:_LONGEST_QUOTE]}…"
    return f'"{quote}" in {parent[:_LONGEST_QUOTE]}' if parent else f'"{quote}"'


def _words(comment: str) -> str:
    return comment.lstrip("#").strip()
