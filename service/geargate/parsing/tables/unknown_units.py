"""Text in a table's head that looks like a unit, although it is not in the table of units.

Such text must not be overruled in passing: N·m given for a column in daN·m is ten times too small.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection

from geargate.parsing.tables.headings import BRACKETED, column_units, heading_of
from geargate.parsing.units import Unit

_SYMBOLS = (
    r"(?:[kmcdμu]|da|kilo|milli|micro|centi|deci|deka|deca)?"
    r"(?:n[-_ .·*]?[cm]?m|(?:ft|in)?lbf?s?(?:ft|in)?|ozf?|gf(?:[cm]?m)?|g[-_ .·*]?cm|dyne?|"
    r"newtons?(?:met(?:er|re)s?)?|pounds?|kips?|e?rpm|rps|rad(?:ian)?s?|deg(?:ree)?s?|"
    r"volts?|amps?|amperes?|hz|counts|cnts?|ticks|pulses|steps|lsb|pps|cps|permille|percent|pct)"
)
# These two take long to compile and few tables need them, so they are compiled on first use.
_ANYWHERE = (
    rf"(?i:(?<![a-z])(?:{_SYMBOLS}|revs?|count|tick|pulse|incr?|increments?|digits?|p\.?u|"
    r"units?(?! ?\d))"
    r"(?![a-z])|/(?:s|sec|ms|min)(?![a-z]))|[%‰°]|\A[mk]?(?:[AVW]|Arms|Apk)\Z|\A(?:da|m)N\Z"
)
_AT_THE_END = (
    rf"(?:\A|(?<=[\s_.,:/-]))(?:(?i:(?:(?:k|da)[_ ])?{_SYMBOLS}(?:[-_/ ](?:ft|in|s|sec|min))?|"
    r"[cm]?m(?:[_/]s(?:ec)?|ps)|kn|p\.?u\.?|per[_ ]unit)|m?[AV]|Arms)\Z|[%‰]\Z"
)
_SHARES = {
    r"(%|percent|pct)( ?(of )?(rated|nominal|nom|nenn\w*)( torque)?)?": Unit("%", "share", 1e-2),
    r"‰|per ?mille|0[.,]1 ?%": Unit("‰", "share", 1e-3),
    r"a|amps?|amperes?|arms|apk": Unit("A", "current", 1.0),
    r"(?-i:m)a": Unit("mA", "current", 1e-3),
}


def share_or_current(spelling: str) -> Unit | None:
    """A unit that is a share of some rating, or an electric current.

    >>> [share_or_current(text).name for text in ("% of rated", "0.1%", "Amps", "mA")]
    ['%', '‰', 'A', 'mA']
    """
    text = spelling[:50].strip(" []()")
    return next((u for form, u in _SHARES.items() if re.fullmatch(form, text, re.IGNORECASE)), None)


def unknown_unit(name: str, cell: str, names: Collection[str]) -> str:
    """The text that seems to be a column's unit and is not known; empty if there is none.

    Args:
        name: The column's name.
        cell: What the row of units has for it.
        names: The names of all the columns.

    >>> [unknown_unit(name, "", ()) for name in ("M (daNm)", "vel_counts", "M (J2)", "M (Nm)")]
    ['daNm', 'counts', '', '']
    """
    cell = unicodedata.normalize("NFKC", cell[:200]).strip("[] ")
    if cell and not column_units(cell) and re.search(_ANYWHERE, cell.strip("()")):
        return cell
    if heading_of(name).unit:
        return ""
    name = unicodedata.normalize("NFKC", name[:200]).strip()
    found = [match[1].strip() for match in BRACKETED.finditer(name)]
    found = [text for text in found if re.search(_ANYWHERE, text)]
    found = found or re.findall(_AT_THE_END, BRACKETED.sub("", name).strip())
    # Beside torque B, torque A is not in amperes.
    if found == ["A"] and "B".join(name.rsplit("A", 1)) in names:
        return ""
    return found[-1] if found else ""


def agrees_with(text: str, unit: Unit) -> bool:
    """Whether the text is the unit with plain words around it, as in ``Nm, filtered``."""
    words = re.split(r"[\s,;()]+", text)
    others = [word for word in words if unit not in column_units(word)]
    doubtful = (column_units(word) or re.search(_ANYWHERE, word) for word in others if word)
    return len(others) < len(words) and not any(doubtful) and "per" not in others
