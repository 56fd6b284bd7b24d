"""How a log tells its joints apart, and which of them is read.

A log may have a row for each joint (the long form), a list of names in each row (the wide form),
or the joints' names in its column names. Another joint is never read in place of the wanted one.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import groupby

from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.files.column_hints import has_tilt_axis
from geargate.files.joint_names import joint_in, joints_in_names
from geargate.files.sources import LogFile
from geargate.parsing.logs import JointRows, Log
from geargate.parsing.tables.cells import HEAD_ROWS, is_value, name_key
from geargate.parsing.tables.columns import Columns, UnsettledError
from geargate.parsing.tables.joint_slots import JointSlots, find_slots
from geargate.parsing.tables.joints import (
    EVERY_ROW,
    folded,
    joint_choices,
    joint_column,
    no_such_joint,
    several_joints,
)


class Joints:
    """The joints of a log that has none. The subclasses are for the three forms."""

    picks_columns = False
    """Whether each joint has columns of its own."""

    def __init__(self, names: Sequence[str] = (), name: str | None = None, why: str = "") -> None:
        self.names = tuple(names)
        self.name = name
        """The joint that is read."""
        self.unsettled = why
        """Why the joint must be set; empty if it need not."""
        self.cure = ""
        """A sentence to add where several columns fit, if setting the joint would choose."""

    def own(self, found: Sequence[int]) -> list[int]:
        """Some columns without those of other joints."""
        return list(found)

    def named(self, index: int) -> int:
        """The column to read for one that the design names. Raises ValueError with the cure."""
        return index

    def are_of_one_joint(self, first: str, second: str) -> bool:
        """Whether two columns, given by their names, belong together."""
        return name_key(joint_in(first)) == name_key(joint_in(second))

    def rows(self, index: int) -> JointRows | None:
        """Which rows of a column are the joint's."""
        return None

    def joint_of(self, columns: Columns, index: int) -> str:
        """The joint whose samples are read from a column, or what in its name may be a joint."""
        if self.name and self.rows(index):
            return self.name
        name, unit = columns.names[index], columns.unknown_unit(index)
        name = "".join(name.rsplit(unit, 1)) if unit else name  # the A of current (A) is no joint
        return joint_in(name, tilt_axis=has_tilt_axis(columns))


class _Long(Joints):
    def __init__(self, log: Log, column: int, wanted: str | None) -> None:
        names = log.labels(column)
        super().__init__(names, wanted or (names[0] if len(names) == 1 else None))
        self._rows = JointRows(column, wanted)
        if wanted is None and len(names) > 1:
            self.unsettled = several_joints(f"{log.columns.title(column)} of {log.file}", names)
        elif wanted and _is_all_known(log) and folded(wanted) not in map(folded, names):
            self.unsettled = no_such_joint(log.file, wanted, names)
        if self.unsettled and not _take_turns(log, column):
            self.unsettled += f" If these name no joints, '{EVERY_ROW}' keeps every row."

    def rows(self, index: int) -> JointRows:
        return self._rows


class _Wide(Joints):
    picks_columns = True

    def __init__(self, log: Log, slots: JointSlots, wanted: str | None, *, by_column: bool) -> None:
        listed = [(n, at) for _, row in log.head for at, n in enumerate(slots.joints_in(row))]
        listed = [(name, slot) for name, slot in listed if name and not is_value(name)]
        super().__init__(list(dict.fromkeys(name for name, _ in listed)), wanted)
        self._slots, self._first = slots, {slot: name for name, slot in reversed(listed)}
        self._slot = next((at for name, at in listed if folded(name) == folded(wanted or "")), None)
        if wanted is not None and self._slot is None:
            self.unsettled, self._slot = no_such_joint(log.file, wanted, self.names), 0
        elif wanted is None and not by_column and len(self.names) > 1:
            self.unsettled, self._slot = several_joints(log.file, self.names), 0

    def own(self, found: Sequence[int]) -> list[int]:
        return [index for index in found if self.named(index) == index]

    def named(self, index: int) -> int:
        return index if self._slot is None else self._slots.in_slot(index, self._slot)

    def rows(self, index: int) -> JointRows | None:
        slot = self._slots.slot_of(index) if self._slot is None else self._slot
        return None if slot is None else JointRows(self._slots.names[slot], self.name, self._slots)

    def joint_of(self, columns: Columns, index: int) -> str:
        slot = self._slots.slot_of(index)
        return "" if slot is None else self.name or self._first.get(slot, "")


class _InColumnNames(Joints):
    picks_columns = True

    def __init__(self, log: Log, joints: dict[int, str], wanted: str | None) -> None:
        names = list({name_key(name): name for name in reversed(joints.values())}.values())
        super().__init__(sorted(names, key=list(joints.values()).index), wanted)
        self._columns, self._keys = log.columns, {i: name_key(name) for i, name in joints.items()}
        if wanted is None:
            self.cure = f" Or set joint to {joint_choices(self.names)}."
        elif name_key(wanted) not in self._keys.values():
            self.unsettled = no_such_joint(log.file, wanted, self.names)
            self.name = self.names[0]  # so that whatever else is missing is found too

    def own(self, found: Sequence[int]) -> list[int]:
        if self.name is None:
            return list(found)
        own = [index for index in found if self._keys.get(index) == name_key(self.name)]
        return own or [index for index in found if index not in self._keys]

    def named(self, index: int) -> int:
        if not self.unsettled and not self.own([index]):
            raise UnsettledError(
                f"{self._columns.title(index)} of {self._columns.file} is not of the joint "
                f"{quoted(self.name)}. Name another column, or set joint.",
                "column",
            )
        return index


def find_joints(
    log: Log,
    settings: LogFile,
    default: str,
    *,
    named: Sequence[int | None],
    time: int | None,
    samples: Collection[int],
) -> Joints:
    """How a log tells its joints apart. Raises InputError for a wrong ``joint_column``.

    Args:
        log: The log.
        settings: What the design says of it.
        default: The joint to read where the log names its joints and the design sets none.
        named: For each wanted signal, the column that the design names for it, if it does.
        time: The column of time stamps, as far as it is known.
        samples: The columns that hold samples, and so cannot name the joints.
    """
    every_row = settings.joint == EVERY_ROW
    given = None if every_row else settings.joint
    by_column = named[0] is not None
    if settings.joint_column is None and (slots := find_slots(log.columns.names, log.head)):
        wide = _Wide(log, slots, given or default or None, by_column=by_column)
        overruled = wide.unsettled and given is None and by_column
        return _Wide(log, slots, None, by_column=True) if overruled else wide
    column = _joint_column(log, settings, time, samples)
    if column is not None and every_row and not _take_turns(log, column):
        return Joints()
    if column is not None and (given or log.labels(column)):
        return _Long(log, column, given or default or None)
    joints = {} if every_row else joints_in_names(log.columns, given or default)
    if not joints:
        why = f"{log.file} does not plainly name any joints. Set joint_column, or remove joint."
        return Joints(why=why if given else "")
    keys = set(map(name_key, joints.values()))
    if given or name_key(default) in keys or (default and named[0] is None):
        return _InColumnNames(log, joints, given or default)
    # The columns that are left to be found belong to the same joint as those that are named.
    implied = {name_key(joints[index]): joints[index] for index in named if index in joints}
    return _InColumnNames(log, joints, implied.popitem()[1] if len(implied) == 1 else None)


def _joint_column(
    log: Log, settings: LogFile, time: int | None, samples: Collection[int]
) -> int | None:
    if settings.joint_column is None:
        return None if log.ragged else joint_column(log.columns, log.head, time, samples)
    try:
        if (index := log.columns.named(settings.joint_column)) in samples:
            raise ValueError(f"{log.columns.title(index)} holds samples, not joints. Name another.")
    except ValueError as error:
        raise InputError(Problem("joint_column", str(error))) from None
    return index


def _is_all_known(log: Log) -> bool:
    """Whether a joint that is not among the labels is sure not to come later in the log."""
    return log.is_in_memory or len(log.head) < HEAD_ROWS // 2


def _take_turns(log: Log, column: int) -> bool:
    """Whether the names come back row after row, as joints do and the phases of a move do not."""
    names = [name for name, _ in groupby("".join(row[column : column + 1]) for _, row in log.head)]
    return len(names) > max(len(set(names)), 0.8 * len(log.head))
