"""Keeps one joint's rows of a table, in the long form or in the wide form."""

from __future__ import annotations

from collections.abc import Sequence

from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.parsing.logs.log import JointRows, Log
from geargate.parsing.tables.joints import JointFilter, folded, no_such_joint


class JointPicker:
    """Follows one joint through a log's rows."""

    def __init__(self, log: Log, joint: JointRows) -> None:
        self._file, self._joint = log.file, joint
        title = f"{log.columns.title(joint.column)} of {log.file}"
        self.filter = JointFilter(joint.column, title, joint.name)
        self._usual: set[str] = set()
        """In the wide form, the joints that share a row with the wanted one."""
        for line, cells in log.head if joint.name is not None else log.head[:1]:
            try:
                row = self.arranged(cells)
                if row and any(row[joint.column : joint.column + 1]):
                    self.filter.meet(row[joint.column], line)
            except ValueError:
                break  # the row is refused when it is read

    def arranged(self, cells: list[str]) -> list[str] | None:
        """A wide row with the joint in its usual slot, or None if it is of other joints alone.

        Raises ValueError with the cure.
        """
        slots, name = self._joint.slots, self._joint.name
        if slots is None or name is None:
            return cells
        slot, home = slots.find(cells, name), slots.names.index(self._joint.column)
        if slot is None:
            if folded(name) in map(folded, cells):
                raise ValueError("names the joint outside the columns of names. Correct the row.")
            self.check_absence(slots.joints_in(cells))
            return None
        self._usual = self._usual or set(slots.joints_in(cells))
        return cells if slot == home else slots.moved(cells, slot, home)

    def check_absence(self, joints: Sequence[str]) -> None:
        """Raise ValueError if a wide row lacks the joint, but is otherwise like its rows."""
        numeric = any(
            name[:1] in "-.0123456789" and name not in self._usual for name in joints if name
        )
        if not numeric and len(self._usual.intersection(joints)) == len(joints) - 1 > 0:
            raise ValueError(
                f"lacks the joint {quoted(self._joint.name)}, but has those that go with it, so a "
                "sample would be lost. Correct or remove the row."
            )

    def finish(self, count: int) -> None:
        """Raise InputError if the joint was never met, or if a row of it may be misspelt."""
        if damaged := self.filter.damaged():
            raise InputError(Problem("", damaged[1], self._file, damaged[0]))
        if self._joint.name is not None and not count:
            message = no_such_joint(self._file, self._joint.name, self.filter.seen)
            raise InputError(Problem("joint", message))
