"""The unit of a log's column, from the design, the header and the numbers. It is never guessed."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

from geargate.common.wording import number, quoted
from geargate.files.sources import Column, PositionColumn, TorqueColumn, column_note
from geargate.parsing.documents.numbers import readings
from geargate.parsing.logs import Log
from geargate.parsing.tables.cells import STAMP
from geargate.parsing.tables.columns import Columns, UnsettledError
from geargate.parsing.tables.headings import has_factor
from geargate.parsing.tables.unknown_units import share_or_current
from geargate.parsing.units import UNITS, Unit

_LATEST_S = 1e11  # some 3,000 years: no clock has run for longer
_NANOSECONDS_SINCE_1970 = (1e18, 1e19)
_RATINGS = {"share": "rated_torque", "current": "torque_constant_nm_per_a"}
_DRIVE_UNITS = (
    "Drives often log % or A instead. For % give rated_torque too, and for A give "
    "torque_constant_nm_per_a. For any other unit, give a scale."
)


class Reading(NamedTuple):
    """A column, counted from 0, and what its numbers mean."""

    column: int
    unit: Unit
    scale: float = 1.0
    rating: float = 1.0
    """The N·m that 100 % or one ampere stands for."""

    @property
    def factor(self) -> float:
        """What brings the numbers into the first unit of their kind, such as N·m."""
        return self.unit.factor * self.scale * self.rating

    @property
    def seconds(self) -> Fraction:
        """The seconds that 1 stands for in a column of time, without rounding."""
        return Fraction(str(self.unit.factor)) * Fraction(str(self.scale))

    def described(self, what: str, columns: Columns) -> str:
        """Say which column was taken for a quantity, and how."""
        rating = number(self.rating, 9)
        endings = {"share": f" of {rating} N·m", "current": f" at {rating} N·m/A"}
        text = column_note(what, columns.title(self.column), self.unit, self.scale)
        return text + endings.get(self.unit.kind, "")


def reading_of(columns: Columns, index: int, kind: str, spec: Column) -> Reading:
    """What the numbers of a column mean. Raises ValueError with the cure.

    Args:
        columns: The log's columns.
        index: The column.
        kind: The kind of unit that is wanted, such as ``speed``.
        spec: What the design says of the column.
    """
    if isinstance(spec, TorqueColumn) and (reading := _drive_torque(columns, index, spec)):
        return reading
    if isinstance(spec, PositionColumn) and spec.steps_per_turn:
        if spec.unit or columns.has_unit_of(index, "angle"):
            raise ValueError("steps_per_turn is for a column of steps, but this one has a unit.")
        return Reading(index, UNITS["rev"], (spec.scale or 1.0) / spec.steps_per_turn)
    steps = "For encoder steps, give steps_per_turn." if isinstance(spec, PositionColumn) else ""
    try:
        unit = columns.unit(index, kind, spec.unit, scaled=spec.scale is not None)
    except UnsettledError as error:
        raise UnsettledError(f"{error} {steps}".strip(), *error.keys) from None
    if unit is None:
        raise columns.lacks_unit(
            index, kind, _DRIVE_UNITS if isinstance(spec, TorqueColumn) else steps
        )
    return Reading(index, unit, spec.scale or 1.0)


def time_reading(log: Log, index: int, spec: Column) -> Reading:
    """What a column of time stamps means. Raises ValueError with the cure."""
    first = log.first_cell(index)
    if (spec.scale or 1) < 1e-30:
        raise ValueError("the scale of time must be more than zero.")
    if STAMP.fullmatch(first):
        if spec.scale or spec.unit not in (None, "s"):
            raise ValueError("the stamps are times of day. Give no unit and no scale.")
        return Reading(index, UNITS["s"])
    size = min((abs(float(plain)) for plain in readings(first).values()), default=0.0)
    unit = log.columns.unit(index, "time", spec.unit, scaled=spec.scale is not None)
    low, high = _NANOSECONDS_SINCE_1970
    if unit is None and low <= size < high and spec.scale is None:
        unit = UNITS["ns"]  # in any other unit, no clock reads so much
    if unit is None:
        raise log.columns.lacks_unit(index, "time")
    if size * unit.factor * (spec.scale or 1) > _LATEST_S:
        raise UnsettledError(
            f"{log.columns.title(index)} of {log.file} starts at {quoted(first)}, which cannot be "
            f"in {unit.name}: that is thousands of years. Stamps since 1970 have 10 digits in s, "
            "13 in ms, 16 in µs and 19 in ns. Correct the unit.",
            "unit",
        )
    return Reading(index, unit, spec.scale or 1.0)


def header_share_or_current(columns: Columns, index: int) -> Unit | None:
    """The header's unit, if it is a percentage or a current."""
    return share_or_current(columns.unknown_unit(index))


def _drive_torque(columns: Columns, index: int, spec: TorqueColumn) -> Reading | None:
    """A torque in percent of rated or in amperes; None for any other."""
    where, text = f"{columns.title(index)} of {columns.file}", columns.unknown_unit(index)
    stated = share_or_current(text)
    unit = stated if spec.unit is None else share_or_current(spec.unit)
    ratings = {"share": spec.rated_torque_nm, "current": spec.torque_constant_nm_per_a}
    given = [kind for kind, rating in ratings.items() if rating]
    if unit is None and stated and spec.scale is None:
        message = f"{where} is in {stated.name}, and not in {quoted(spec.unit)}. Remove the unit"
        raise UnsettledError(
            f"{message} and give {_RATINGS[stated.kind]}, or give a scale.", "unit"
        )
    if extra := [kind for kind in given if unit is None or kind != unit.kind]:
        choices = "% or ‰" if extra[0] == "share" else "A or mA"
        message = f"{_RATINGS[extra[0]]} goes with the unit {choices}."
        raise UnsettledError(f"{message} Set the unit that {where} is in, or remove it.", "unit")
    if unit is None:
        return None
    said = (f" {each}".replace(text, "") for each in (columns.names[index], columns.units[index]))
    contrary = (text and stated != unit) or columns.stated_units(index, "torque")
    if (contrary or any(map(has_factor, said))) and (spec.scale is None or spec.unit is None):
        message = f"by its header, {where} may not be in plain {unit.name}."
        raise UnsettledError(f"{message} Correct the unit, or give a scale too.", "unit", "scale")
    if spec.scale is None or spec.unit is None:
        columns.check_formats(index, unit)
    if (rating := ratings[unit.kind]) is None:
        meaning = "100 % stands for" if unit.kind == "share" else "one ampere gives"
        raise UnsettledError(
            f"{where} is in {unit.name}. Give {_RATINGS[unit.kind]}, the torque that {meaning}; "
            "or give a unit of torque and a scale. For a motor's log, set motor_side_ratio too.",
            _RATINGS[unit.kind],
        )
    return Reading(index, unit, spec.scale or 1.0, rating)
