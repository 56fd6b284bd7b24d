"""What is wanted of a log, and which columns were chosen for it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from geargate.errors import Problem
from geargate.files.column_hints import AXIAL, MOMENT, RADIAL
from geargate.files.log_joints import Joints
from geargate.files.log_units import Reading
from geargate.files.sources import Column, LogColumn, LogFile
from geargate.parsing.logs import Log
from geargate.parsing.tables.columns import UnsettledError
from geargate.parsing.tables.roles import POSITION, SPEED, TORQUE

ROLES = {
    "torque": TORQUE,
    "speed": SPEED,
    "position": POSITION,
    "radial": RADIAL,
    "axial": AXIAL,
    "moment": MOMENT,
}
"""By the key under ``trace``."""
LOADS = ("radial", "axial", "moment")


class Request(NamedTuple):
    """What is wanted of one log."""

    settings: LogFile
    signals: dict[str, LogColumn]
    """What the design says of each signal that must be read, by its key."""
    time: Column
    """The time of the signals that have none of their own."""
    interval_s: float | None = None
    needs_time: Literal["always", "if_named", "if_found"] = "always"
    """Whether the log must have the time, or may leave it to another file."""
    motor_side_ratio: float | None = None
    default_joint: str = ""
    unasked: tuple[str, ...] = ()
    """The signals to read if the log plainly has them: loads, and a position for want of speed."""
    checks_loads: bool = False
    """Whether a column that holds a load on the bearing may not go unread in silence."""

    @property
    def column_names(self) -> list[object]:
        """The columns that the design names."""
        own = (spec.time for spec in self.signals.values() if spec.time)
        return [spec.column for spec in (self.time, *self.signals.values(), *own)]


class Interval(NamedTuple):
    """Evenly spaced samples without time stamps."""

    seconds: float
    start_s: float = 0.0


class Gap(NamedTuple):
    """Something that neither the file nor the design settles."""

    field: str
    """The key under ``trace``."""
    message: str
    keys: tuple[str, ...] = ()
    """What must be given under that key."""
    candidates: tuple[int, ...] = ()
    """The columns that may be meant."""

    @classmethod
    def of(cls, field: str, error: ValueError) -> Gap:
        """The gap that an error tells of."""
        if isinstance(error, UnsettledError):
            return cls(field, str(error), error.keys, error.candidates)
        return cls(field, str(error), ("unit",))


@dataclass(slots=True)
class LogPlan:
    """How a request is read from a log. It can be read if there are no gaps."""

    log: Log
    request: Request
    joints: Joints
    columns: dict[str, int] = field(default_factory=dict)
    """The column of each signal and of the ``time``, even where its unit is not settled."""
    readings: dict[str, Reading] = field(default_factory=dict)
    clocks: dict[str, Reading | Interval | None] = field(default_factory=dict)
    """The time of each signal. None where another file has it."""
    position: int | None = None
    """A column of positions that can confirm the speed's unit."""
    unread: list[int] = field(default_factory=list)
    """Columns that may hold a load on the bearing, and are not read."""
    joint_would_choose: bool = False
    """Whether several columns fit a signal, among which setting the joint would choose."""
    gaps: list[Gap] = field(default_factory=list)

    @property
    def problems(self) -> list[Problem]:
        """The gaps, with fields relative to the trace. That of the time comes first."""
        gaps = sorted(self.gaps, key=lambda gap: gap.field not in ("joint", "time"))
        return list(dict.fromkeys(Problem(gap.field, gap.message) for gap in gaps))
