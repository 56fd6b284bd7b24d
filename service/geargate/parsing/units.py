"""The closed table of units that a file may use, and their spellings."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from geargate.common.wording import listing, quoted
from geargate.parsing.documents.numbers import NumberReader


class Unit(NamedTuple):
    """A value in this unit is ``(value + offset) * factor`` in the first unit of its kind."""

    name: str
    kind: str
    factor: float
    offset: float = 0.0


_KGF = 9.80665
_LB = 0.45359237
_LBF = _LB * _KGF
_IN = 0.0254
_FT = 0.3048

# Each unit's factor and further spellings. Signs of multiplication and plurals need no entry.
_TABLE: dict[str, dict[str, tuple[float, str]]] = {
    "torque": {
        "N·m": (1, ""),
        "kN·m": (1e3, ""),
        "mN·m": (1e-3, ""),
        "N·cm": (1e-2, "cNm"),
        "N·mm": (1e-3, ""),
        "kgf·m": (_KGF, "kgm kpm"),
        "kgf·cm": (_KGF / 100, "kgcm"),
        "in-lb": (_LBF * _IN, "inlbf lbin lbfin lbsin"),
        "ft-lb": (_LBF * _FT, "ftlbf lbft lbfft lbsft"),
        "kin-lb": (1e3 * _LBF * _IN, "kinlbf klbin klbfin kipin inkip"),
        "kft-lb": (1e3 * _LBF * _FT, "kftlbf klbft klbfft kipft ftkip"),
        "oz-in": (_LBF * _IN / 16, "ozfin inoz inozf"),
    },
    "speed": {
        "r/min": (1, "rpm rev/min 1/min min-1 U/min tr/min"),
        "rad/s": (30 / math.pi, "radps rads-1"),
        "deg/s": (1 / 6, "degps dps °/s degs-1 Grad/s"),
        "rev/s": (60, "rps r/s revps U/s"),
    },
    "time": {
        "s": (1, "sec second 秒"),
        "ms": (1e-3, "msec millisecond millis"),
        "µs": (1e-6, "us usec microsecond micros"),
        "ns": (1e-9, "nsec nanosec nanosecond"),
        "min": (60, "minute"),
        "h": (3600, "hr hrs hour"),
    },
    "force": {
        "N": (1, ""),
        "kN": (1e3, ""),
        "kgf": (_KGF, "kp"),
        "lbf": (_LBF, "lb lbs"),
    },
    "length": {
        "m": (1, "metre meter"),
        "cm": (1e-2, "centimetre centimeter"),
        "mm": (1e-3, "millimetre millimeter"),
        "in": (_IN, 'inch inches "'),
    },
    "temperature": {
        "°C": (1, "C degC celsius degreeC degreesC"),
        "°F": (5 / 9, "F degF fahrenheit degreeF degreesF"),
        "K": (1, "kelvin"),
    },
    "angle": {
        "deg": (1, "° degree"),
        "rad": (180 / math.pi, "radian"),
        "rev": (360, "revolution turn"),
        "arcmin": (1 / 60, "arcminute '"),
        "arcsec": (1 / 3600, "arcsecond \" ''"),
    },
    "inertia": {
        "kg·m²": (1, ""),
        "kg·cm²": (1e-4, ""),
        "g·cm²": (1e-7, ""),
        "kgf·m·s²": (_KGF, ""),
        "kgf·cm·s²": (_KGF / 100, ""),
        "lb·in²": (_LB * _IN**2, ""),
        "lb·ft²": (_LB * _FT**2, ""),
        "lbf·in·s²": (_LBF * _IN, "lbins2 inlbs2"),
        "oz·in·s²": (_LBF * _IN / 16, ""),
    },
    "mass": {
        "kg": (1, "kilogram"),
        "g": (1e-3, "gram"),
        "t": (1e3, "tonne"),
        "lb": (_LB, "lbs lbm"),
        "oz": (_LB / 16, ""),
    },
    "acceleration": {
        "m/s²": (1, "ms-2"),
        "mm/s²": (1e-3, ""),
        "in/s²": (_IN, ""),
        "ft/s²": (_FT, ""),
    },
    "torque constant": {
        "N·m/A": (1, ""),
        "mN·m/A": (1e-3, ""),
        "N·cm/A": (1e-2, ""),
        "in-lb/A": (_LBF * _IN, "lbin/A lbfin/A inlbf/A"),
        "oz-in/A": (_LBF * _IN / 16, "ozfin/A inoz/A"),
    },
}
_OFFSETS = {"°F": -32.0, "K": -273.15}
UNITS = {
    name: Unit(name, kind, factor, _OFFSETS.get(name, 0.0))
    for kind, units in _TABLE.items()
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
    for units in _TABLE.values():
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
    return list(_TABLE[kind])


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
    cure = f"Use {listing(_TABLE[kind], 'or')}."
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
