"""How a design names a table of segments or a log. Only files have these keys."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from geargate.common.schema import Positive, Signed, Strict, Text
from geargate.common.wording import number, printable
from geargate.errors import InputError, Problem
from geargate.parsing.tables.settings import NameOrNumber, TableSettings
from geargate.parsing.units import Unit


def _not_zero(scale: float) -> float:
    if scale == 0:
        raise ValueError("must not be zero.")
    return scale


def _spelt_out(given: Any) -> Any:
    if isinstance(given, list):
        raise ValueError(
            "must name a column. Lists of samples go under time_s, torque_nm and speed_rpm."
        )
    return given if isinstance(given, dict) else {"column": given}


_Short = BeforeValidator(_spelt_out)  # torque: tau stands for torque: {column: tau}


class Column(Strict):
    """A column, and what its numbers mean. Whatever is left out comes from the header."""

    column: NameOrNumber | None = None
    unit: Text | None = None
    scale: Annotated[Signed, AfterValidator(_not_zero)] | None = None


class LogFile(TableSettings):
    """A file of samples, and the rows of it that are wanted."""

    file: Text | None = None
    joint: Text | None = None
    joint_column: NameOrNumber | None = None
    ignore: Annotated[tuple[NameOrNumber, ...], Field(max_length=1_000)] | None = None


class TimeColumn(LogFile, Column):
    """The time stamps of a log."""


class LogColumn(LogFile, Column):
    """The torque or the speed of a log. It may have a file and a clock of its own."""

    time: Annotated[Column, _Short] | None = None


class TraceFile(LogFile):
    """A trace that is read from a log."""

    time: Annotated[TimeColumn, _Short] | None = None
    torque: Annotated[LogColumn, _Short] | None = None
    speed: Annotated[LogColumn, _Short] | None = None
    motor_side_ratio: Annotated[Positive, Field(ge=1)] | None = None
    align_starts: Annotated[bool, Field(strict=True)] | None = None


class SegmentFile(TableSettings):
    """Segments that are read from a table."""

    file: Text
    name: NameOrNumber | None = None
    duration: Annotated[Column, _Short] | None = None
    torque: Annotated[Column, _Short] | None = None
    speed: Annotated[Column, _Short] | None = None
    radial: Annotated[Column, _Short] | None = None
    axial: Annotated[Column, _Short] | None = None
    input_radial: Annotated[Column, _Short] | None = None
    input_axial: Annotated[Column, _Short] | None = None
    ignore: Annotated[tuple[NameOrNumber, ...], Field(max_length=1_000)] = ()


class CycleWithTable(SegmentFile):
    """The keys of a duty cycle that names a table."""

    max_speed_rpm: Signed | None = None


def told(what: str, title: str, unit: Unit | None, scale: float) -> str:
    """Say which column was taken for a quantity, and how."""
    factor = f" times {number(scale, 9)}" if scale != 1 else ""
    return f"{what} from {title}{factor}" + (f" in {unit.name}" if unit else "")


def path_of(name: str, folder: Path, field: str) -> Path:
    """Where a file that a design names is. Raises InputError if it is not there."""
    paths = [folder / name, folder / name.replace("\\", "/")]
    for path in paths:
        try:
            if name.strip() and path.exists():
                return path
        except OSError:
            return path  # opening it tells why
    message = (
        f"{printable(paths[1].as_posix())} does not exist. The path is relative to the design."
    )
    raise InputError(Problem(field, message))
