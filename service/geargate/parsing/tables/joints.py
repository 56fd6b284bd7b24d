"""Logs in the long form, which have a row for each joint at each time."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable
from itertools import groupby

from geargate.common.wording import listing, quoted
from geargate.parsing.tables.cells import Row, is_value, name_key
from geargate.parsing.tables.columns import Columns

EVERY_ROW = "*"
JOINT_NAMES = ("joint", "jointname", "jointid", "name", "axis", "axisname", "fieldname")

_MOST_NAMES = 64


def joint_column(
    columns: Columns, rows: list[Row], time: int | None, used: Collection[int]
) -> int | None:
    """The column that tells the joints apart, by its name or by how its cells take turns."""
    keys = [name_key(name) if index not in used else "" for index, name in enumerate(columns.names)]
    if named := [keys.index(key) for key in JOINT_NAMES if key in keys]:
        return named[0]
    table = [cells for _, cells in rows[: 4 * _MOST_NAMES] if len(cells) >= columns.width]
    moments = [list(group) for _, group in groupby(table, lambda cells: cells[time or 0])][:3]
    if time is None or len(moments) < 2 or len(moments[0]) < 2:
        return None
    for index in sorted(set(range(columns.width)) - set(used)):
        turns = {tuple(cells[index] for cells in moment) for moment in moments}
        turn = turns.pop()
        labels = {cell for cell in turn if cell.isdecimal() or (cell and not is_value(cell))}
        if not turns and len(labels) == len(turn):
            return index
    return None


def folded(name: str) -> str:
    """A joint's name as it is compared."""
    return unicodedata.normalize("NFKC", name).strip().casefold()


class JointFilter:
    """Keeps one joint's rows. Without a joint's name, the log must hold only one."""

    def __init__(self, column: int, title: str, wanted: str | None) -> None:
        self.column, self._title, self._wanted = column, title, wanted
        self.seen: dict[str, bool] = {}
        """The first names that were met, and whether the rows of each are kept."""
        self.rows: Counter[str] = Counter()
        """How many rows have been read of each of those."""
        self._lines: dict[str, int] = {}

    def keeps(self, name: str, line: int) -> bool:
        """Count a row, and tell whether it is wanted. Raises ValueError with the cure."""
        kept = self.meet(name, line)
        if name in self.seen:
            self.rows[name] += 1
        return kept

    def meet(self, name: str, line: int) -> bool:
        """Note a name, and tell whether its rows are wanted. Raises ValueError with the cure."""
        if name in self.seen:
            return self.seen[name]
        if self._wanted is None:
            if self.seen:
                raise ValueError(several_joints(self._title, [*self.seen, name]))
            kept = True
        elif not name:
            raise ValueError(
                f"{self._title} is empty, so the row's joint is not known. Fill it in."
            )
        else:
            kept = folded(name) == folded(self._wanted)
        if len(self.seen) < _MOST_NAMES:
            self.seen[name], self._lines[name] = kept, line
        return kept

    def damaged(self) -> tuple[int, str] | None:
        """The line and message for a rare name so like the wanted one that a sample may be lost."""
        wanted = folded(self._wanted or "")
        usual = sum(self.rows[name] for name, kept in self.seen.items() if kept)
        for name, kept in self.seen.items():
            alike = wanted in folded(name) or folded(name) in wanted
            if alike and not kept and usual > 1 and self.rows[name] <= max(1, usual // 100):
                return self._lines[name], (
                    f"{quoted(name)} may be a damaged {quoted(self._wanted)}, so that a sample "
                    "would be lost. Correct or remove the row."
                )
        return None


def joint_choices(names: Iterable[str]) -> str:
    """Joints as a message lists them."""
    known = list(dict.fromkeys(names))
    return listing([*map(quoted, known[:20]), *["another"] * (len(known) > 20)], "or")


def several_joints(where: str, names: Iterable[str]) -> str:
    """The message for a log of several joints, of which none was chosen."""
    return f"{where} holds several joints. Set joint to {joint_choices(names)}."


def no_such_joint(file: str, wanted: str, names: Iterable[str]) -> str:
    """The message for a joint that the log does not have."""
    return f"{file} has no joint {quoted(wanted)}. Set joint to {joint_choices(names)}."
