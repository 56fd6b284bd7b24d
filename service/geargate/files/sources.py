"""How a design names a table of segments or a log. Only files have these keys."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from geargate.common.schema import Flag, Positive, Signed, Strict, Text
from geargate.common.wording import number, printable, quoted
from geargate.design.fields import optional, required
from geargate.errors import InputError, Problem
from geargate.parsing.documents.numbers import point_may_group_thousands
from geargate.parsing.tables.settings import LogSettings, NameOrNumber, TableSettings
from geargate.parsing.units import UNITS, Unit, convert, read_number, split_quantity, units_spelt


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


def _constant_or_column(given: Any) -> Any:
    """``speed: 30 rpm`` stands for ``speed: {constant: 30 rpm}``."""
    written, spelling = (isinstance(given, str) and split_quantity(given)) or ("", "")
    unit = next((unit for unit in units_spelt(spelling) if unit.kind == "speed"), None)
    if unit is None:
        return _spelt_out(given)
    if point_may_group_thousands(written):
        raise ValueError(f"the point in {quoted(written)} may group thousands. Write it without.")
    return {"constant_rpm": convert(read_number(written), unit, UNITS["r/min"])}


_Short = BeforeValidator(_spelt_out)  # torque: tau stands for torque: {column: tau}
_Columns = Annotated[tuple[NameOrNumber, ...], Field(max_length=1_000)]
_ByJoint = Annotated[dict[Text, NameOrNumber], Field(max_length=1_000)]
_IGNORE = "Columns that are to go unread, each by its name or its number."
_INTERVAL = "The time from one sample to the next, for a log without time stamps."


class Column(Strict):
    """A column, and what its numbers mean. Whatever is left out comes from the header."""

    column: NameOrNumber | None = optional("The column's name, or its number counted from 1.")
    unit: Text | None = optional(
        "The unit of the column's numbers, after any scale. The default is the header's."
    )
    scale: Annotated[Signed, AfterValidator(_not_zero)] | None = optional(
        "A factor for the column's numbers. Together with a unit, it overrules the header."
    )


class LogFile(LogSettings):
    """A file of samples, and the rows of it that are wanted."""

    file: Text | None = optional(
        "The log, relative to this file: delimited text, a workbook, a ROS bag, or a Parquet, "
        "NumPy, MATLAB or TDMS file."
    )
    joint: Text | None = optional("The joint to read from a log of several joints.")
    joint_column: NameOrNumber | None = optional("The column that names each row's joint.")
    ignore: _Columns | None = optional(_IGNORE)


class TimeColumn(LogFile, Column):
    """The time stamps of a log."""


class LogColumn(LogFile, Column):
    """One signal of a log. It may have a file and a clock of its own."""

    time: Annotated[Column, _Short] | None = optional("This column's own time stamps.")


class TorqueColumn(LogColumn):
    """The torque, which a drive may log as a percentage or as a current."""

    rated_torque_nm: Positive | None = optional("The torque that 100 % stands for.")
    torque_constant_nm_per_a: Positive | None = optional(
        "The torque for each ampere, for a column of currents."
    )


class SpeedColumn(LogColumn):
    """The speed, which a simulation may hold constant."""

    constant_rpm: Signed | None = optional("A speed that holds throughout, in place of a column.")


class PositionColumn(LogColumn):
    """The angle, whose slope is the speed."""

    steps_per_turn: Positive | None = optional(
        "For a column of encoder steps, how many make one turn. It takes the place of a unit."
    )


class TraceFile(LogFile):
    """A trace that is read from a log."""

    time: Annotated[TimeColumn, _Short] | None = optional("The column of time stamps.")
    sample_interval_s: Positive | None = optional(_INTERVAL)
    torque: Annotated[TorqueColumn, _Short] | None = optional("The column of torques.")
    speed: Annotated[SpeedColumn, BeforeValidator(_constant_or_column)] | None = optional(
        "The column of speeds, or a constant speed."
    )
    position: Annotated[PositionColumn, _Short] | None = optional(
        "The column of angles, in place of the speed."
    )
    radial: Annotated[LogColumn, _Short] | None = optional(
        "The column of radial forces on the output."
    )
    axial: Annotated[LogColumn, _Short] | None = optional(
        "The column of axial forces on the output."
    )
    moment: Annotated[LogColumn, _Short] | None = optional(
        "The column of tilting moments on the output."
    )
    motor_side_ratio: Annotated[Positive, Field(ge=1)] | None = optional(
        "Says that the log was taken at the motor, behind a gear of this ratio."
    )
    align_starts: Flag | None = optional(
        "Says that logs on different clocks began at the same moment."
    )


class TrajectoryFile(LogSettings):
    """The motion of a robot's joints, read from a log."""

    file: Text = required("The log of the joints' positions, relative to this file.")
    joint_column: NameOrNumber | None = optional("The column that names each row's joint.")
    time: Annotated[Column, _Short] | None = optional("The column of time stamps.")
    sample_interval_s: Positive | None = optional(_INTERVAL)
    positions: _ByJoint | None = optional(
        "For each joint, its column of positions. A joint that the log names needs no entry."
    )
    position_unit: Text | None = optional("The unit of the positions. The default is the log's.")
    speeds: _ByJoint | None = optional("For each joint, its column of speeds.")
    speed_unit: Text | None = optional(
        "The unit of the speeds. With it, the speeds of the joints that the log names are read."
    )


class SegmentFile(TableSettings):
    """Segments that are read from a table."""

    file: Text = required("The table, relative to this file: delimited text or a workbook.")
    name: NameOrNumber | None = optional("The column of the segments' names.")
    duration: Annotated[Column, _Short] | None = optional("The column of durations.")
    torque: Annotated[Column, _Short] | None = optional("The column of torques.")
    speed: Annotated[Column, _Short] | None = optional("The column of speeds.")
    radial: Annotated[Column, _Short] | None = optional(
        "The column of radial forces on the output."
    )
    axial: Annotated[Column, _Short] | None = optional("The column of axial forces on the output.")
    moment: Annotated[Column, _Short] | None = optional(
        "The column of tilting moments on the output."
    )
    input_radial: Annotated[Column, _Short] | None = optional(
        "The column of radial forces on the input shaft."
    )
    input_axial: Annotated[Column, _Short] | None = optional(
        "The column of axial forces on the input shaft."
    )
    ignore: _Columns = optional(_IGNORE, default=())


class CycleWithTable(SegmentFile):
    """The keys of a duty cycle that names a table."""

    max_speed_rpm: Signed | None = optional("The top output speed, where ramp averages hide it.")


def column_note(what: str, title: str, unit: Unit | None, scale: float) -> str:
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
