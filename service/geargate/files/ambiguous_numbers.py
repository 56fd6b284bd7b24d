"""Finds numbers whose point may stand between their thousands.

20.000 h is 20,000 hours to much of the world, and read as 20 would let a design pass.
"""

from __future__ import annotations

from geargate.common.wording import quoted
from geargate.files.keys import Key
from geargate.parsing.documents.numbers import point_may_group_thousands
from geargate.parsing.units import convert, find_unit

# By a key's unit, the greatest value that is likely to be typed as 1.200 for 1200.
_LIKELY = {"h": 1e6, "N": 1e5, "N·m": 1e4, "r/min": 1e4, "kg·m²": 1e3, "": 1e6}
_SMALL = (
    *("load_factor", "max_utilization", "cycles_per_min", "scale", "motor_side_ratio"),
    *("peak_torque_nm", "rated_torque_nm"),  # a motor's
)
_SELDOM_FRACTIONAL = ("required_life_h", "count", "up_to")

Doubt = tuple[str, int, str]
"""A field, its line and the message."""


class Points:
    """The numbers with a point in one design or policy."""

    def __init__(self) -> None:
        self.comma_line = 0
        """Where a decimal comma is, if there is one."""
        self._groupable: list[tuple[str, int, str]] = []
        self._round: list[tuple[Doubt, bool]] = []
        self._all_three = True
        self._one_sure = False

    def meet(self, key: Key, written: str, spelling: str, path: str, line: int) -> None:
        """Take note of a number. Raises ValueError if its unit is wrong."""
        if "." not in written:
            return
        unit = key.unit.name if key.unit else ""
        self._all_three &= len(written.partition(".")[2]) == 3
        groupable = point_may_group_thousands(written, zeros=0)
        if groupable:
            self._groupable.append((path, line, written))
        if not groupable or unit not in _LIKELY or key.field in _SMALL:
            self._one_sure = True
            return
        grouped = size = float(written.replace(".", ""))
        if spelling and key.unit:
            size = convert(grouped, find_unit(spelling, key.unit.kind), key.unit)
        whole = key.field in _SELDOM_FRACTIONAL
        is_round = point_may_group_thousands(written, zeros=1 if whole else 2)
        if is_round and abs(size) < _LIKELY[unit]:
            message = f"{quoted(written)} could be {float(written):g} or {grouped:g}. Write one."
            self._round.append(((path, line, message), whole))

    def doubts(self) -> list[Doubt]:
        """The numbers to refuse."""
        if self.comma_line:
            why = (
                f"may have a thousands separator, as line {self.comma_line} has a decimal comma. "
                "Use decimal points throughout, and no separators."
            )
            return [(path, line, f"{quoted(n)} {why}") for path, line, n in self._groupable]
        by_a_program = self._all_three and self._one_sure
        return [doubt for doubt, whole in self._round if whole or not by_a_program]
