"""Finds a unit by its spelling, and converts values between units."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from geargate.common.wording import listing, quoted
from geargate.parsing.documents.numbers import NumberReader
from geargate.parsing.unit_table import UNIT_TABLE


class Unit(NamedTuple):
    """A value in this unit is ``(value + offset) * factor`` in the first unit of its kind."""

    name: str
    kind: str
    factor: float
    offset: float = 0.0


_OFFSETS = {"°F": -32.0, "K": -273.15}
UNITS = {
    name: Unit(name, kind, factor, _OFFSETS.get(name, 0.0))
    for kind, units in UNIT_TABLE.items()
    for name, (factor, _) in units.items()
}
SUFFIXES = {
    suffix: UNITS[name]
    for suffix, name in {
        "nm": "N·m",
        "rpm": "r/min",
        "s": "s",
        "h": "h",
        "n": "N",
        "m": "m",
        "mm": "mm",
        "c": "°C",
        "deg": "deg",
        "arcmin": "arcmin",
        "arcsec": "arcsec",
        "kgm2": "kg·m²",
        "kg": "kg",
        "m_s2": "m/s²",
        "nm_per_a": "N·m/A",
    }.items()
}
"""The unit that each ending of a field's name stands for."""

# In another letter case these are other units (nano-, mega-), so a value must have them right.
_CASE_MATTERS = {
    "nm": ("Nm", "NM"),
    "mm": ("mm",),
    "ms": ("ms",),
    "mnm": ("mNm",),
    "mnm/a": ("mNm/A",),
}
# Tried where a spelling is not in the table, so that newton-mm and mNewtonMeter need no entry.
_WORDS = {
    re.compile(word, re.IGNORECASE): symbol
    for word, symbol in {
        "newtons?": "N",
        "met(?:er|re)s?": "m",
        "milli": "m",
        "centi": "c",
        "kilo": "k",
        "grams?": "g",
        "pounds?": "lb",
        "ounces?": "oz",
        "force": "f",
        "inch(?:es)?": "in",
        "foot|feet": "ft",
        "radians?": "rad",
        "degrees?": "deg",
        "revolutions?|revs|turns?": "rev",
        "/(?:seconds?|secs?)": "/s",
        "/minutes?": "/min",
    }.items()
}
_SIGNS = str.maketrans("º˚′’″”−⁄∕", "°°''\"\"-//")
_QUANTITY = r"([-+−–－]?[\d.,]++(?:[ '’\xa0\u202f\u2009]\d{3}[\d.,]*+)*+(?:[eE][-+]?\d++)?)\s*(.*)"


def _squeezed(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling.translate(_SIGNS)).translate(_SIGNS)
    text = re.sub(r"(?i:[ _-]per[ _-])|(?<=[a-z])Per(?=[A-Z])", "/", text)
    return re.sub(r"[\s_.*×·⋅∙•・‧^()\[\]]|[-–‐](?!1)", "", text)


@cache
def _spellings() -> dict[str, list[Unit]]:
    found: dict[str, list[Unit]] = {}
    for units in UNIT_TABLE.values():
        for name, (_, others) in units.items():
            for spelling in {_squeezed(word).casefold() for word in (name, *others.split())}:
                found.setdefault(spelling, []).append(UNITS[name])
    return found


@lru_cache(maxsize=4096)
def units_spelt(spelling: str, *, any_case: bool = False) -> list[Unit]:
    """The units that a spelling can mean, at most one of each kind.

    ``any_case`` is for column names, where ``TORQUE_NM`` and ``torque_nm`` are usual.

    >>> [[unit.name for unit in units_spelt(word)] for word in ("lbf.in", "RPM", "Mm", "MNm")]
    [['in-lb'], ['r/min'], [], []]
    """
    text = _squeezed(spelling[:50])
    if found := _units_of(text, spelling, any_case=any_case):
        return found
    symbols = text
    for word, symbol in _WORDS.items():
        symbols = word.sub(symbol, symbols)
    found = _units_of(symbols, spelling, any_case=any_case) if symbols != text else []
    # Alone, the words force and milli must not turn into °F and metres.
    return [unit for unit in found if unit.kind not in ("temperature", "length", "time")]


def _units_of(text: str, spelling: str, *, any_case: bool) -> list[Unit]:
    folded = text.casefold()
    strict = folded in _CASE_MATTERS and (not any_case or folded == "mnm")
    if strict and text not in _CASE_MATTERS[folded]:
        return []
    if folded in ("ms", "ns") and len(spelling.strip(" ()[].")) > 2:
        return []  # a product, such as N·s
    if rate := re.fullmatch(r"(?i)\W*(rad|deg|rev)[-_ .](s|sec|min)\W*", spelling[:50]):
        folded = f"{rate[1]}/{rate[2]}".lower()  # as in the name vel_rad_s
    singular = folded.removesuffix("s") if len(folded) > 3 and folded != "mnms" else folded
    return _spellings().get(folded) or _spellings().get(singular, [])


def units_of_kind(kind: str) -> list[str]:
    """The names of the units of one kind, such as ``speed``."""
    return list(UNIT_TABLE[kind])


def split_field(name: str) -> tuple[str, Unit | None]:
    """A field's name without the ending that stands for its unit, and that unit.

    >>> [split_field(name)[0] for name in ("torque_constant_nm_per_a", "mass_kg", "count")]
    ['torque_constant', 'mass', 'count']
    """
    for suffix, unit in SUFFIXES.items():
        if name.endswith("_" + suffix):
            return name[: -len(suffix) - 1], unit
    return name, None


def find_unit(spelling: str, kind: str, *, any_case: bool = False) -> Unit:
    """The unit of this kind with this spelling. Raises ValueError with the cure."""
    units = units_spelt(spelling, any_case=any_case)
    for unit in units:
        if unit.kind == kind:
            return unit
    cure = f"Use {listing(UNIT_TABLE[kind], 'or')}."
    if units:
        raise ValueError(f"{quoted(spelling)} is a unit of {units[0].kind}, not of {kind}. {cure}")
    if _squeezed(spelling[:50]).casefold() in _CASE_MATTERS:
        cure = f"Letter case matters here. {cure}"
    raise ValueError(f"{quoted(spelling)} is not a known unit of {kind}. {cure}")


def convert(value: float, source: Unit, target: Unit) -> float:
    """Change a value's unit, to 15 digits, so that 104 °F is 40 °C and not a hair more.

    >>> convert(104, UNITS["°F"], UNITS["°C"]), convert(313.15, UNITS["K"], UNITS["°C"])
    (40.0, 40.0)
    """
    if source == target:
        return value
    shifted = round(value + source.offset, 10) if source.offset else value
    return float(f"{shifted * source.factor / target.factor - target.offset:.15g}")


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number and the unit of a value, as written; None if it starts with no number."""
    match = re.fullmatch(_QUANTITY, text.strip(), re.DOTALL)
    return (match[1], match[2]) if match else None


def read_number(text: str) -> float:
    """A number that stands alone, with no table to show its decimal mark. Raises ValueError.

    >>> read_number("1,5"), read_number("12 000"), read_number("1.234")
    (1.5, 12000.0, 1.234)
    """
    try:
        return NumberReader(trust_point=True)(text)
    except ValueError:
        raise ValueError(
            f"{quoted(text)} is not a clear, finite number. "
            "Write it with a decimal point and no thousands separator."
        ) from None
