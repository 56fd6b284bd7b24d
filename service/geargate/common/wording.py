"""How numbers, lists and users' text are written for people."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterable

_UNPRINTABLE = frozenset({"Cc", "Cf", "Cs", "Co", "Cn", "Zl", "Zp"})


def number(value: float, digits: int = 5) -> str:
    """Round for display, with an exponent only for the very large and the very small.

    >>> number(319.7386), number(35336.2), number(1234567.8), number(3.2e13), number(math.inf)
    ('319.74', '35336', '1234568', '3.2e+13', 'unlimited')
    """
    if math.isinf(value):
        return "unlimited"
    text = f"{value + 0.0:.{digits}g}"
    return f"{value:.0f}" if "e+" in text and abs(value) < 1e9 else text


def numbers_apart(first: float, second: float, fewest: int = 5) -> tuple[str, str]:
    """Round two numbers, keeping enough digits to show that they differ.

    >>> numbers_apart(100.00004, 100), numbers_apart(100, 100)
    (('100.00004', '100'), ('100', '100'))
    """
    for digits in range(fewest, 13):
        if (shown := (number(first, digits), number(second, digits)))[0] != shown[1]:
            return shown
    return number(first, fewest), number(second, fewest)


def measure(shown: str, unit: str) -> str:
    """Put a unit after a number that is already written.

    >>> measure("5", "h"), measure("5", ""), measure("unlimited", "h")
    ('5 h', '5', 'unlimited')
    """
    return f"{shown} {unit}" if unit and shown != "unlimited" else shown


def listing(items: Iterable[str], word: str = "and") -> str:
    """Join items as a sentence does.

    >>> listing(["a", "b", "c"], "or")
    'a, b or c'
    """
    *head, last = list(items) or [""]
    return f"{', '.join(head)} {word} {last}" if head else last


def printable(text: str) -> str:
    r"""Spell out control and invisible characters, so that the text stays one harmless line.

    >>> print(printable("a\x1b[31m\nb"))
    a\x1b[31m\nb
    """
    if text.isprintable():
        return text
    return "".join(
        char.encode("unicode_escape").decode()
        if unicodedata.category(char) in _UNPRINTABLE
        else char
        for char in text
    )


def quoted(value: object, longest: int = 60) -> str:
    """Quote a user's value in a message, cut short if it is long.

    >>> print(quoted("x" * 100, 5))
    'xxxxx…'
    """
    text = str(value)
    return "'" + printable(text[:longest]) + ("…'" if len(text) > longest else "'")


def did_you_mean(word: str, known: Iterable[str], most: int = 1) -> str:
    """Suggest the nearest known names as a sentence with a leading space, or nothing.

    >>> did_you_mean("torqe_nm", ["torque_nm", "speed_rpm"])
    ' Did you mean torque_nm?'
    """
    import difflib

    by_folded = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(word[:200].casefold(), by_folded, most)
    return f" Did you mean {listing((by_folded[n] for n in nearest), 'or')}?" if nearest else ""
