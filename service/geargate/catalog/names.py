"""Names as people type them, reduced to what tells them apart."""

from __future__ import annotations

import re
import unicodedata

# Dashes of every kind, the Japanese long-vowel mark that is typed for one, and the underscore.
_SPACES = dict.fromkeys(map(ord, "-_‐‑‒–—―−⁃ー"), " ")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u2060\ufeff®™"))
ATOM = re.compile(r"[A-Z]+|[0-9]+(?:\.[0-9]+)?|\S")
"""A run of letters, a number, or any other single character."""


def spaced(text: str) -> str:
    """Upper-case the text and put one space for each run of dashes and spaces.

    >>> spaced("ｈｐｇ－20a — 33")
    'HPG 20A 33'
    """
    if text.isascii():
        text = text.replace("-", " ").replace("_", " ")
    else:
        text = unicodedata.normalize("NFKC", text.translate(_INVISIBLE)).translate(_SPACES)
    return " ".join(text.upper().split())


def code_key(code: str) -> tuple[str, ...]:
    """The letters and numbers of a model code, without dashes and leading zeros.

    >>> code_key("HPG-20A-05") == code_key("hpg 20 a 5")
    True
    """
    return tuple([atom.lstrip("0") for atom in ATOM.findall(spaced(code))])


def lubricant_key(name: str) -> str:
    """The letters and digits of a lubricant's name.

    >>> lubricant_key("4b no. 2")
    '4BNO2'
    """
    return "".join(filter(str.isalnum, spaced(name)))


def word(text: str) -> str:
    """A column name or a keyword in its standard spelling.

    >>> word(" Housed unit")
    'housed_unit'
    """
    return spaced(text).lower().replace(" ", "_")
