"""What a column's name says: its words, and any unit."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from geargate.parsing.units import Unit, units_spelt

BRACKETED = re.compile(r"[(\[{<]([^()\[\]{}<>]*)[)\]}>]")
_INDEX = re.compile(r"\[\d{1,2}\]")  # as in torque_Nm[2]
_BREAK = re.compile(r"[\s_.,:/-]+|(?<=[a-z]{3})(?=[A-Z])")
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[^\W\d_a-zA-Z]+")
_FACTOR = re.compile(
    r"(?i)(?<![a-z])[x×*]\s?10|10+\s?[x×](?![a-z])|(?<![\d.])1000*(?![\d:])|10\^|1e[-+]?\d|"
    r"[(\[]\s*10\s|0[.,]0*1|\d/10|(?<=.)%|percent|pct|permille|(?<![a-z])(kilo|milli|centi|deci)(?![a-z])"
)
_NO_COLUMNS = ("mass", "acceleration", "torque constant")
_PREFIXES = frozenset({"k", "K", "m", "M", "c", "d", "da", "u", "μ"})


class Heading(NamedTuple):
    """A column's name, taken apart."""

    stem: str
    """The name without its unit."""
    words: frozenset[str]
    unit: str
    """A known unit as it is spelt; empty if the name has none."""
    explicit: bool
    """Whether the unit is in brackets, so that it cannot be a part of the name."""
    scaled: bool
    """Whether the name seems to hold a factor, as ``torque (x10 Nm)`` does."""


@lru_cache(maxsize=4096)
def heading_of(name: str) -> Heading:
    """Take a name apart.

    >>> [heading_of(name).unit for name in ("Torque [N·m]", "vel_5_degps", "speed/rpm", "tau_m_Nm")]
    ['N·m', 'degps', 'rpm', '']
    """
    name = unicodedata.normalize("NFKC", name[:200]).strip()
    stem, unit, explicit = _split(name)
    words = frozenset(word.casefold() for word in _WORD.findall(stem))
    return Heading(stem, words, unit, explicit, has_factor(name))


def has_factor(text: str) -> bool:
    """Whether a name or a unit seems to say that the numbers are scaled."""
    return bool(_FACTOR.search(text))


def column_units(spelling: str) -> list[Unit]:
    """The units that a spelling in a table's head can mean.

    No column is read in a unit of mass or acceleration, and t or g is more often a symbol there.
    """
    return [unit for unit in units_spelt(spelling, any_case=True) if unit.kind not in _NO_COLUMNS]


def _is_unit(text: str) -> bool:
    return bool(column_units(text))


def _split(name: str) -> tuple[str, str, bool]:
    brackets = list(BRACKETED.finditer(name))
    if units := [match for match in brackets if _is_unit(match[1])]:
        last = units[-1]
        return (name[: last.start()] + name[last.end() :]).strip(), last[1].strip(), True
    if not all(_INDEX.fullmatch(match[0]) for match in brackets):
        return name, "", False  # what is in brackets may be a unit that is not in the table
    if brackets and brackets[-1].end() == len(name):
        stem, unit, _ = _split(name[: brackets[-1].start()])
        return stem + brackets[-1][0], unit, False
    previous = 0
    for end, start in [(0, 0), *(match.span() for match in _BREAK.finditer(name))]:
        ending = name[start:]
        if _is_unit(ending):
            # In tau_m_Nm the m may be milli or motor, and in speed_mm/s the s is no time.
            doubtful = {
                name[previous:end],
                _BREAK.split(ending)[0] if _BREAK.search(ending) else "",
            }
            if doubtful & _PREFIXES or (
                name[end:start] == "/" and _is_unit(name[previous:end]) and previous
            ):
                break
            return name[:end], ending, False
        previous = start
    return name, "", False
