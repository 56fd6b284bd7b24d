"""Finds the column that holds a quantity, and its unit. Neither is ever guessed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from geargate.common.wording import did_you_mean, listing, quoted
from geargate.parsing.tables.cells import Recogniser, name_key
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.headings import column_units, has_factor, heading_of
from geargate.parsing.units import Unit, find_unit

_MOST_LISTED = 12
_NO_UNIT = frozenset({"", "-", "none"})


class Role(NamedTuple):
    """What a column may be for, and the words by which it is known."""

    label: str
    kind: str
    """The kind of its unit."""
    words: frozenset[str]

    def is_named(self, name: str) -> bool:
        """Whether the name has one of the words."""
        words = heading_of(name).words
        return not self.words.isdisjoint(words) or any(
            known in word
            for word in words
            if not word.isascii()
            for known in self.words
            if known >= "\u3000"
        )


def role(label: str, kind: str, words: str) -> Role:
    """A role whose words are given in one string."""
    return Role(label, kind, frozenset(words.split()))


TIME = role("time", "time", "time t timestamp stamp datetime zeit temps 時間 時刻 时间")
TORQUE = role(
    "torque", "torque", "torque trq tau moment effort drehmoment couple トルク 轉矩 扭矩 转矩 扭力"
)
SPEED = role(
    "speed", "speed", "speed velocity vel qd dq omega drehzahl vitesse 速度 回転数 轉速 转速"
)


def recogniser(roles: Sequence[Role], given: Iterable[object]) -> Recogniser:
    """Knows the names that suit these roles, and those that a design gives."""
    keys = {name_key(name) for name in given if isinstance(name, str)}

    def recognise(name: str) -> bool:
        if name[:1] in "-+.":
            return False
        heading = heading_of(name)
        return (
            bool(heading.stem and heading.explicit)
            or any(each.is_named(name) for each in roles)
            or (bool(keys) and not keys.isdisjoint((name_key(name), name_key(heading.stem))))
        )

    return recognise


def _is_telling(unit: Unit) -> bool:
    """Whether a name that merely ends in this unit surely means it. A rev may be a reversal."""
    return unit.kind in ("torque", "speed", "angle") and unit.name != "rev"


class Columns:
    """The columns of one table. The methods raise ValueError with the cure."""

    def __init__(self, layout: TableLayout, file: str) -> None:
        self.width, self.file = layout.width, file
        self.has_header = bool(layout.names)
        self.names = (layout.names + [""] * self.width)[: self.width]
        self._units = (layout.units + [""] * self.width)[: self.width]

    def title(self, index: int) -> str:
        """A column as a message names it."""
        name = self.names[index]
        return f"column {index + 1}" + (f" ({quoted(name, 40)})" if name else "")

    def titles(self, indices: Sequence[int], word: str) -> str:
        """Some columns as a message lists them."""
        more = [f"{len(indices) - _MOST_LISTED} more"] if len(indices) > _MOST_LISTED else []
        return listing([*map(self.title, indices[:_MOST_LISTED]), *more], word)

    def matches(self, given: str | int) -> list[int]:
        """The columns with this number or name: spelt exactly, or else loosely."""
        if isinstance(given, int):
            return [given - 1] if given <= self.width else []
        key = name_key(given)
        return (
            [index for index, name in enumerate(self.names) if name == given]
            or [index for index, name in enumerate(self.names) if name_key(name) == key]
            or [i for i, name in enumerate(self.names) if name_key(heading_of(name).stem) == key]
        )

    def named(self, given: str | int) -> int:
        """The one column with this number or name."""
        found = self.matches(given)
        if len(found) == 1:
            return found[0]
        if found:
            raise ValueError(
                f"{quoted(given)} names {self.titles(found, 'and')} of {self.file}. Use a number."
            )
        if isinstance(given, int):
            raise ValueError(
                f"{self.file} has no column {given}, only {self.width}. "
                "Correct it, or set separator if the rows were not cut apart."
            )
        if not self.has_header:
            raise ValueError(self._no_header())
        nearest = did_you_mean(given, (quoted(name) for name in self.names if name))
        raise ValueError(f"{self.file} has no column {quoted(given)}.{nearest or self._all()}")

    def fitting(self, wanted: Role) -> list[int]:
        """The columns whose name or unit suits the role."""
        found = []
        for index, name in enumerate(self.names):
            kinds = {unit.kind for unit in self._stated(index, wanted.kind)}
            if wanted.kind in kinds if kinds else wanted.is_named(name):
                found.append(index)
        return found

    def has_unit_of(self, index: int, kind: str) -> bool:
        """Whether the header gives the column a unit of this kind."""
        return any(unit.kind == kind for unit in self._stated(index, kind))

    def only(self, wanted: Role, found: Sequence[int]) -> int:
        """The column, where exactly one fits."""
        cure = f"Name it, as in {wanted.label}: {{column: {(found or [0])[0] + 1}}}."
        if len(found) > 1:
            raise ValueError(
                f"in {self.file} the {wanted.label} could be {self.titles(found, 'or')}. {cure}"
            )
        if not found and self.width == 1:
            raise ValueError(f"{self.file} seems to have only {self.title(0)}. Set separator.")
        if not found and not any(self.names):
            raise ValueError(self._no_header())
        if not found:
            raise ValueError(
                f"no column of {self.file} is plainly the {wanted.label}.{self._all()} {cure}"
            )
        return found[0]

    def unit(self, index: int, kind: str, given: str | None, *, scaled: bool) -> Unit | None:
        """The design's unit, or else the header's. They may differ only where a scale is given."""
        where = f"{self.title(index)} of {self.file}"
        if given is not None and scaled:
            return find_unit(given, kind)
        heading, cell = heading_of(self.names[index]), self._units[index].lstrip("#% ")
        if heading.scaled or has_factor(" " + self._units[index]):
            raise ValueError(f"{where} seems to hold scaled numbers. Give both unit and scale.")
        units = self._stated(index, kind)
        if given is not None:
            units.insert(0, find_unit(given, kind))
        elif name_key(cell) not in _NO_UNIT and not column_units(cell):
            raise ValueError(f"{where} has the unit {quoted(cell)}, which is not known. Give unit.")
        if other := next((unit for unit in units if unit.kind != kind), None):
            raise ValueError(
                f"{where} is in {other.name}, a unit of {other.kind} and not of {kind}. "
                "Name another column, or give both unit and scale."
            )
        if len(names := list(dict.fromkeys(unit.name for unit in units))) > 1:
            raise ValueError(
                f"{where} is said to be in {listing(names)}. "
                "Correct one, or give unit with scale: 1 to overrule the header."
            )
        return units[0] if units else None

    def lacks_unit(self, index: int, wanted: Role, example: Unit) -> str:
        """The message for a column without a unit."""
        effort = "effort" in heading_of(self.names[index]).words
        return (
            f"{self.title(index)} of {self.file} has no known unit, and none is assumed"
            f"{' (an effort may be a current or a percentage)' if effort else ''}. "
            f"Give it, as in {wanted.label}: {{unit: {example.name}}}."
        )

    def _stated(self, index: int, kind: str) -> list[Unit]:
        """The units that the name and the row of units give."""
        heading, stated = heading_of(self.names[index]), []
        for spelling, sure in (
            (heading.unit, heading.explicit),
            (self._units[index].lstrip("#% "), True),
        ):
            # A name that is one letter, such as n or s, is more often a symbol than a unit.
            units = column_units(spelling) if spelling else []
            if not sure and not heading.stem and len(spelling) == 1 and kind != "time":
                continue
            own = [unit for unit in units if unit.kind == kind]
            stated += own or [u for u in units if sure or _is_telling(u)]
        return stated

    def _all(self) -> str:
        return f" It has {self.titles(range(self.width), 'and')}."

    def _no_header(self) -> str:
        return (
            f"{self.file} has no header that was recognised. "
            "Give the column's number and its unit, or set header_row or separator."
        )
