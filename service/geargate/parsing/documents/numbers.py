"""Numbers as people and spreadsheets write them: either decimal mark, and grouped thousands."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from geargate.common.wording import quoted
from geargate.parsing.errors import DecimalMarkError

PLAIN = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?")
"""A number as a program writes it."""
UNCALCULATED = "#UNCALCULATED!"
"""Stands for a workbook's formula that has no saved result."""
RECALCULATE = "a formula has no saved result. Open the workbook in a spreadsheet, and save it."

_TYPOGRAPHY = str.maketrans(
    "０１２３４５６７８９．，＋－−–\xa0\u202f\u2009’", "0123456789.,+---   '"
)
_FORMS = {
    mark: re.compile(
        rf"[-+]?(?:(?:[1-9][0-9]{{0,2}}([{group} '])[0-9]{{3}}(?:\1[0-9]{{3}})*|[0-9]++)"
        rf"(?:[{mark}][0-9]++)?|[0-9]++[{mark}]|[{mark}][0-9]++)(?:[eE][-+]?[0-9]++)?"
    )
    for mark, group in (".,", ",.")
}
_TO_PLAIN = {".": str.maketrans("", "", ", '"), ",": str.maketrans(",", ".", ". '")}
_MARK_NAMES = {".": "point", ",": "comma"}
_ONE_GROUP = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}")


class Exact(str):
    """A number that a workbook stores as a number, so that no decimal mark is in doubt."""

    __slots__ = ()


class Percentage(Exact):
    """A number that a workbook shows as a percentage. The text is the stored 1.2, not 120."""

    __slots__ = ()


def is_percentage(cell: str) -> bool:
    """Whether a cell is shown as a percentage, in a workbook or in text."""
    return isinstance(cell, Percentage) or (cell.endswith("%") and is_number(cell[:-1].strip()))


def readings(text: str) -> dict[str, str]:
    """The plain number that the text is under each decimal mark that suits it.

    >>> readings("1,234"), readings("1.234,5"), readings("n/a")
    ({'.': '1234', ',': '1.234'}, {',': '1234.5'}, {})
    """
    if not text.isascii():
        text = text.translate(_TYPOGRAPHY)
    return {
        mark: text.translate(_TO_PLAIN[mark])
        for mark, form in _FORMS.items()
        if form.fullmatch(text)
    }


def point_may_group_thousands(written: str, *, zeros: int = 2) -> bool:
    """Whether a number reads just as well with its point between the thousands.

    Much of the world writes twenty thousand as 20.000.

    Args:
        written: The number as it was typed.
        zeros: How many zeros it must end in. Typed figures are mostly round.

    >>> [point_may_group_thousands(n) for n in ("20.000", "1.200", "1.234", "0.300", "20.00")]
    [True, True, False, False, False]
    >>> point_may_group_thousands("1.234", zeros=0)
    True
    """
    return bool(_ONE_GROUP.fullmatch(written)) and written.endswith("0" * zeros)


def is_number(text: str) -> bool:
    """Whether the text is a number under either decimal mark."""
    return bool(PLAIN.fullmatch(text) or readings(text))


class NumberReader:
    """Reads the numbers of one table, which has one decimal mark throughout."""

    def __init__(self, mark: str | None = None, *, trust_point: bool = False) -> None:
        self.mark = mark
        """None until a cell has shown it."""
        self.trust_point = trust_point
        """Whether ``1.234`` has a decimal point, unless other cells show a decimal comma."""

    def learn(self, cells: Iterable[str]) -> None:
        """Take the decimal mark that most of the telling cells have."""
        if self.mark:
            return
        votes = [
            mark
            for cell in cells
            if not isinstance(cell, Exact) and len(found := readings(cell)) == 1
            for mark in found
        ]
        if votes:
            self.mark = max(".,", key=votes.count)

    def plain(self, cell: str) -> str:
        """The cell as a program would write it. Raises ValueError with the cure."""
        if isinstance(cell, Exact) or (self.mark == "." and PLAIN.fullmatch(cell)):
            return cell
        if cell == UNCALCULATED:
            raise ValueError(RECALCULATE)
        found = readings(cell.strip())
        if self.mark in found:
            return found[self.mark]
        if not found:
            raise ValueError(
                f"{quoted(cell)} is not a number. Write digits alone, with any sign in front."
                if cell
                else "the cell is empty. Fill it in; no value is assumed."
            )
        if self.mark:
            raise DecimalMarkError(
                f"{quoted(cell)} does not suit the table's decimal {_MARK_NAMES[self.mark]}. "
                "Use one decimal mark throughout, or set decimal."
            )
        if len(set(found.values())) > 1 and not (self.trust_point and PLAIN.fullmatch(cell)):
            raise DecimalMarkError(
                f"{quoted(cell)} could be {found['.']} or {found[',']}, as nothing shows the "
                "decimal mark. Set decimal to point or comma, or write no thousands separators "
                "and other than three decimals."
            )
        return next(iter(found.values()))

    def percent(self, cell: str) -> float:
        """The number before the % of a cell that is shown as a percentage."""
        return round(100 * self(cell), 10) if isinstance(cell, Percentage) else self(cell[:-1])

    def __call__(self, cell: str) -> float:
        """The cell's finite value. Raises ValueError with the cure."""
        value = float(self.plain(cell))
        if not math.isfinite(value):
            raise ValueError(f"{quoted(cell)} is not a finite number.")
        return value
