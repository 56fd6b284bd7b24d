"""Finds the column that holds a quantity, and its unit. Neither is ever guessed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from geargate.common.wording import did_you_mean, listing, quoted
from geargate.parsing.tables.cells import name_key
from geargate.parsing.tables.headings import column_units, has_factor, heading_of
from geargate.parsing.tables.roles import Role
from geargate.parsing.tables.short_names import short_name
from geargate.parsing.tables.unknown_units import agrees_with, share_or_current, unknown_unit
from geargate.parsing.units import Unit, find_unit, units_of_kind

_MOST_LISTED = 12
_NO_UNIT = frozenset({"", "-", "none"})


def _is_telling(unit: Unit) -> bool:
    """Whether a name that merely ends in this unit surely means it. A rev may be a reversal."""
    return unit.kind in ("torque", "speed", "angle", "force") and unit.name not in ("rev", "N")


class UnsettledError(ValueError):
    """Something that the user must say of a column, because the file does not."""

    def __init__(self, message: str, *keys: str, candidates: Sequence[int] = ()) -> None:
        super().__init__(message)
        self.keys = keys
        """What to give, such as ``column``, or ``unit`` and ``scale``."""
        self.candidates = tuple(candidates)
        """The columns that may be meant."""


class Columns:
    """The names and units of a table's or a log's columns, which are counted from 0.

    The methods raise ValueError with the cure. A message lists the choices and never makes one.

    Args:
        names: The header, or nothing if there is none.
        units: The row of units.
        width: How many columns there are.
        file: The file, as messages name it.
        labels: By column, the texts that a workbook's number formats show beside the numbers.
    """

    def __init__(
        self,
        names: Sequence[str],
        units: Sequence[str],
        width: int,
        file: str,
        labels: Mapping[int, Sequence[str]] | None = None,
    ) -> None:
        self.width, self.file = width, file
        self.has_header = bool(names)
        self.names = [*names, *[""] * width][:width]
        self.units = [
            cell.lstrip("#% ") or cell.strip("# ") for cell in [*units, *[""] * width][:width]
        ]
        """What the row of units, or a binary log's description, has for each column."""
        self._shown = {
            index: [text for text in texts if column_units(text) or unknown_unit("", text, ())]
            for index, texts in (labels or {}).items()
        }

    def title(self, index: int, *, short: bool = False) -> str:
        """A column as a message names it. Among others, a long name is shortened."""
        name = short_name(self.names[index], self.names if short else ())
        return f"column {index + 1}" + (f" ({quoted(name, 200)})" if name else "")

    def titles(self, indices: Sequence[int], word: str) -> str:
        """Some columns as a message lists them."""
        more = [f"{len(indices) - _MOST_LISTED} more"] if len(indices) > _MOST_LISTED else []
        shown = (self.title(index, short=len(indices) > 1) for index in indices[:_MOST_LISTED])
        return listing([*shown, *more], word)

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
            titles = self.titles(found, "and")
            message = f"{quoted(given)} names {titles} of {self.file}. Use a number."
        elif isinstance(given, int):
            message = (
                f"{self.file} has no column {given}, only {self.width}. "
                "Correct it, or set separator if the rows were not cut apart."
            )
        elif not self.has_header:
            message = self._no_header()
        else:
            nearest = did_you_mean(given, (quoted(name, 200) for name in self.names if name), 3)
            everything = f" It has {self.titles(range(self.width), 'and')}."
            message = f"{self.file} has no column {quoted(given)}.{nearest or everything}"
        raise UnsettledError(message, "column", candidates=found)

    def fitting(self, wanted: Role) -> list[int]:
        """The columns whose name or unit suits the role."""
        found = []
        for index, name in enumerate(self.names):
            kinds = {unit.kind for unit in self.stated_units(index, wanted.kind)}
            if wanted.kind in kinds if kinds else wanted.is_named(name):
                found.append(index)
        return found

    def has_unit_of(self, index: int, kind: str) -> bool:
        """Whether the header gives the column a unit of this kind."""
        return any(unit.kind == kind for unit in self.stated_units(index, kind))

    def only(self, wanted: Role, found: Sequence[int], free: Sequence[int]) -> int:
        """The column, where exactly one fits.

        Args:
            wanted: What the column is for.
            found: The columns that fit.
            free: The columns to offer if none does. They exclude those that have another use.
        """
        if len(found) == 1:
            return found[0]
        cure = f"Name the right one under {wanted.label}."
        if found:
            titles = self.titles(found, "or")
            message = f"in {self.file} the {wanted.label} could be {titles}. {cure}"
        elif self.width == 1 and self.has_header:
            message = f"{self.file} seems to have only {self.title(0)}. Set separator."
        elif not any(self.names):
            message = self._no_header()
        else:
            message = f"no column of {self.file} is plainly the {wanted.label}."
            message += f" It could be {self.titles(free, 'or')}. {cure}" if free else ""
        raise UnsettledError(message, "column", candidates=found or free)

    def unit(self, index: int, kind: str, given: str | None, *, scaled: bool) -> Unit | None:
        """The design's unit, or else the header's. They may differ only where a scale is given."""
        if given is not None and scaled:
            return find_unit(given, kind)
        where, cell = f"{self.title(index)} of {self.file}", self.units[index]
        cure = "Give both unit and scale, the factor that brings its numbers into that unit."
        if self.is_scaled(index):
            raise UnsettledError(f"{where} seems to hold scaled numbers. {cure}", "unit", "scale")
        units = self.stated_units(index, kind)
        if given is not None:
            units.insert(0, find_unit(given, kind))
        text = self.unknown_unit(index)
        if text and not (agrees_with(text, units[0]) if units else column_units(text)):
            unknown = "" if column_units(text) else f", which is not a known unit of {kind}"
            message = f"{where} seems to be in {quoted(text)}{unknown}."
            raise UnsettledError(f"{message} {cure}", "unit", "scale")
        if given is None and name_key(cell) not in _NO_UNIT and not column_units(cell):
            choices = listing(units_of_kind(kind), "or")
            message = f"{where} has the unit {quoted(cell)}, which is not known."
            raise UnsettledError(f"{message} Set unit to {choices}.", "unit")
        if other := next((unit for unit in units if unit.kind != kind), None):
            message = f"{where} is in {other.name}, a unit of {other.kind} and not of {kind}."
            raise UnsettledError(
                f"{message} Name another column, or give both unit and scale.", "unit", "scale"
            )
        if len(names := list(dict.fromkeys(unit.name for unit in units))) > 1:
            message = f"{where} is said to be in {listing(names)}. Correct the one that is wrong."
            raise UnsettledError(f"{message} Only a scale overrules a header.", "unit")
        if units:
            self.check_formats(index, units[0])
        return units[0] if units else None

    def check_formats(self, index: int, unit: Unit) -> None:
        """Raise ValueError if a column that is read in this unit is shown in another."""
        for text in self._shown.get(index, ()):
            shown = column_units(text) or list(filter(None, [share_or_current(text)]))
            # If the header has a unit, a format of another kind was just copied from a neighbour.
            is_copied = (
                column_units(text)
                and self.has_unit_of(index, unit.kind)
                and all(each.kind != unit.kind for each in shown)
            )
            if unit not in shown and not is_copied and not agrees_with(text, unit):
                raise UnsettledError(
                    f"{self.title(index)} of {self.file} is said to be in {unit.name}, but its "
                    f"cells are formatted to show {quoted(text)}. Correct the one that is wrong, "
                    "or give both unit and scale.",
                    "unit",
                    "scale",
                )

    def lacks_unit(self, index: int, kind: str, also: str = "") -> UnsettledError:
        """The error for a column without a unit. ``also`` is a sentence with further choices."""
        effort = "effort" in heading_of(self.names[index]).words
        return UnsettledError(
            f"{self.title(index)} of {self.file} has no known unit, and none is assumed"
            f"{' (an effort may be a current or a percentage)' if effort else ''}. "
            f"Find out which it is in, and set unit to {listing(units_of_kind(kind), 'or')}."
            f"{' ' if also else ''}{also}",
            "unit",
        )

    def is_scaled(self, index: int) -> bool:
        """Whether the header seems to give the column a factor, as x10 or % does."""
        return heading_of(self.names[index]).scaled or has_factor(" " + self.units[index])

    def unknown_unit(self, index: int) -> str:
        """The text that seems to be the column's unit, and is not in the table of units."""
        return unknown_unit(self.names[index], self.units[index], self.names)

    def stated_units(self, index: int, kind: str) -> list[Unit]:
        """The units that the name and the row of units give. Those of ``kind`` are preferred."""
        heading, stated = heading_of(self.names[index]), []
        for spelling, sure in ((heading.unit, heading.explicit), (self.units[index], True)):
            # A name that is one letter, such as n or s, is more often a symbol than a unit.
            units = column_units(spelling) if spelling else []
            if not sure and not heading.stem and len(spelling) == 1 and kind != "time":
                continue
            own = [unit for unit in units if unit.kind == kind]
            stated += own or [u for u in units if sure or _is_telling(u)]
        return stated

    def _no_header(self) -> str:
        return (
            f"{self.file} has no header that was recognised. "
            "Give the column's number and its unit, or set header_row or separator."
        )
