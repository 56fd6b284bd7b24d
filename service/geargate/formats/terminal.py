"""Colour, wrapping, bars and columns for a terminal or a build log."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from geargate.common.wording import printable

Style = Literal["bold", "dim", "red", "green", "yellow", "magenta", "cyan"]

_CODES = {"bold": 1, "dim": 2, "red": 31, "green": 32, "yellow": 33, "magenta": 35, "cyan": 36}
_PAINT = re.compile(r"\x1b\[[0-9;]*m")
# A build runner obeys "::" at the start of a line, and "##[", "##vso[" and the like anywhere.
_LEADING_COMMAND = re.compile(rf"^((?:[^\S\n]|{_PAINT.pattern})*)::", re.MULTILINE)
_INNER_COMMAND = re.compile(r"(##[A-Za-z]*)\[")
_NARROWEST = 20
_ASCII = str.maketrans(
    {
        "·": "*", "×": "x", "−": "-", "–": "-", "—": "-", "…": "...", "≤": "<=", "≥": ">=",
        "±": "+/-", "°": "deg", "²": "^2", "³": "^3", "⁴": "^4", "√": "sqrt", "π": "pi",
        "θ": "theta", "Σ": "sum", "µ": "u", "μ": "u", "→": "->", "‘": "'", "’": "'", "“": '"',
        "”": '"', "\N{NO-BREAK SPACE}": " ",
    }
)  # fmt: skip


def display_width(text: str) -> int:
    """Count the columns that a line takes: two for a wide character, none for colour or accents.

    >>> display_width("肩 J2"), display_width("\\x1b[1mJ2\\x1b[0m")
    (5, 2)
    """
    text = _PAINT.sub("", text)
    if text.isascii():
        return len(text)
    return sum(
        2 if unicodedata.east_asian_width(char) in "WF" else 1
        for char in text
        if unicodedata.category(char) not in ("Mn", "Me")
    )


def pad(text: str, width: int, *, right: bool = False) -> str:
    """Fill with spaces to a number of columns; `right` sets the text against the right edge."""
    fill = " " * (width - display_width(text))
    return fill + text if right else text + fill


def columns(
    rows: Sequence[Sequence[str]], *, right: Container[int] = (), gap: int = 2
) -> list[str]:
    """Line up rows of cleaned cells. `right` holds the columns, from 0, to set to the right.

    >>> columns([["a", "1"], ["bcd", "22"]], right={1})
    ['a     1', 'bcd  22']
    """
    widths = [max(map(display_width, column)) for column in zip(*rows, strict=True)]
    return [
        (" " * gap)
        .join(pad(cell, widths[i], right=i in right) for i, cell in enumerate(row) if widths[i])
        .rstrip()
        for row in rows
    ]


def inert(line: str) -> str:
    r"""Put a backslash into whatever a build runner would take for a command.

    >>> print(inert("  ::error::a ##[group]b"))
      \::error::a ##\[group]b
    """
    return _INNER_COMMAND.sub(r"\1\\[", _LEADING_COMMAND.sub(r"\1\\::", line))


def inert_markup(document: str, *, unicode: bool = True) -> str:
    """Do for XML, HTML or Markdown what `inert` does, by references that read back unchanged.

    >>> inert_markup("::a ##[b] 5 °C", unicode=False)
    '&#58;:a ##&#91;b] 5 &#176;C'
    """
    document = _INNER_COMMAND.sub(r"\1&#91;", _LEADING_COMMAND.sub(r"\1&#58;:", document))
    return document if unicode else document.encode("ascii", "xmlcharrefreplace").decode()


@dataclass(frozen=True, slots=True)
class Terminal:
    """What the reader's terminal can show. `clean` or `wrap` all text, then `join` the lines."""

    color: bool = False
    width: int = 100
    unicode: bool = True

    def clean(self, text: str) -> str:
        """Make any text one harmless line, in characters that the terminal has."""
        text = printable(text)
        if self.unicode or text.isascii():
            return text
        return text.translate(_ASCII).encode("ascii", "backslashreplace").decode()

    def paint(self, text: str, *styles: Style) -> str:
        """Colour text that is already clean."""
        if not (self.color and text and styles):
            return text
        return f"\x1b[{';'.join(str(_CODES[style]) for style in styles)}m{text}\x1b[0m"

    def wrap(self, text: str, *styles: Style, lead: str = "") -> list[str]:
        """Clean text and break it between words. It follows `lead`, and hangs under itself.

        A word is never split, so that a long path can still be copied.
        """
        indent = display_width(lead)
        room = max(self.width - indent, _NARROWEST)
        lines: list[str] = []
        used = 0
        for word in re.split(r" (?!%)", self.clean(text)):
            size = display_width(word)
            if lines and used + 1 + size <= room:
                lines[-1] += " " + word
                used += 1 + size
            else:
                lines.append(word)
                used = size
        return [
            (" " * indent if number else lead) + self.paint(line, *styles)
            for number, line in enumerate(lines)
        ]

    def bar(self, utilization: float, cells: int = 10) -> str:
        """Draw a utilization. Only one at its limit fills the bar; one past it gets an arrow.

        >>> [Terminal(unicode=False).bar(u, 5) for u in (0, 0.4, 0.99, 1, 1.2)]
        ['..... ', '##... ', '####. ', '##### ', '#####>']
        """
        full, empty, arrow = "█░▶" if self.unicode else "#.>"
        filled = round(min(max(utilization, 0), 1) * cells)
        if utilization < 1 - 1e-9:
            filled = min(filled, cells - 1)
        return full * filled + empty * (cells - filled) + (arrow if utilization > 1 + 1e-9 else " ")

    def join(self, lines: Iterable[str]) -> str:
        """End the lines, having seen to it that none is a command to a build runner."""
        return "".join(inert(line.rstrip()) + "\n" for line in lines)
