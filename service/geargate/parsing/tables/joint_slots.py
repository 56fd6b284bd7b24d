"""Logs in ROS's wide form: each row lists the joints' names, and then their values in that order.

The order may change from row to row, so effort0 is not always the same joint's.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from geargate.parsing.tables.cells import Row, is_value
from geargate.parsing.tables.joints import folded

_NUMBERED = re.compile(r"(.*?)[._\[]?(\d{1,3})\]?")
_NAMES = re.compile(r"(?i)(.*[./_])?(joint_?)?names?")


@dataclass(frozen=True, slots=True)
class JointSlots:
    """The columns of a wide log. A slot is one place in the list of joints."""

    names: tuple[int, ...]
    """For each slot, the column that says which joint it holds."""
    families: tuple[tuple[int, ...], ...]
    """For the names and for each quantity, its column in each slot."""

    def slot_of(self, column: int) -> int | None:
        """The slot that a column belongs to."""
        return next((family.index(column) for family in self.families if column in family), None)

    def in_slot(self, column: int, slot: int) -> int:
        """The column of the same quantity in another slot. Any other column stays as it is."""
        return next((family[slot] for family in self.families if column in family), column)

    def joints_in(self, cells: Sequence[str]) -> list[str]:
        """The joint in each slot of a row."""
        return [cells[index] if index < len(cells) else "" for index in self.names]

    def find(self, cells: Sequence[str], joint: str) -> int | None:
        """The slot that holds a joint in a row. Raises ValueError if several do."""
        slots = [
            at for at, name in enumerate(self.joints_in(cells)) if folded(name) == folded(joint)
        ]
        if len(slots) > 1:
            raise ValueError("names the joint twice. Correct or remove the row.")
        return slots[0] if slots else None

    def moved(self, cells: list[str], source: int, target: int) -> list[str]:
        """The row with the cells of one slot copied into another."""
        row = list(cells)
        for family in self.families:
            if family[target] < len(row):
                row[family[target]] = cells[family[source]] if family[source] < len(cells) else ""
        return row


def find_slots(names: Sequence[str], head: Sequence[Row]) -> JointSlots | None:
    """The slots of a header such as field.name0, field.name1, field.effort0, field.effort1."""
    numbered: dict[str, dict[int, int]] = {}
    for index, name in enumerate(names):
        if match := _NUMBERED.fullmatch(name[:200]):
            numbered.setdefault(match[1], {})[int(match[2])] = index
    for stem, joints in numbered.items():
        first = (
            cell
            for index in joints.values()
            for _, row in head[:20]
            for cell in row[index : index + 1]
        )
        if _NAMES.fullmatch(stem) and any(cell and not is_value(cell) for cell in first):
            families = [each for each in numbered.values() if each.keys() == joints.keys()]
            if len(families) > 1:
                order = sorted(joints)
                return JointSlots(
                    tuple(joints[slot] for slot in order),
                    tuple(tuple(family[slot] for slot in order) for family in families),
                )
    return None
