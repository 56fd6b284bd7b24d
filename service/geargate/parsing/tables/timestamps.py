"""Time stamps, counted from an origin so that a large clock loses no digits."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from geargate.common.wording import quoted
from geargate.parsing.documents.numbers import NumberReader, readings
from geargate.parsing.tables.cells import STAMP

_LONG_WHOLE = re.compile(r"([1-8]\d{18}|[1-9]\d{15,17})(\.0*)?")  # too long for a double
_ISO = r"(?:19[789]\d|2[01]\d\d)-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{1,9}+)?+"
_TIME_OF_DAY = r"\d\d:\d\d:\d\d(?:\.\d{1,9}+)?+"
_EPOCH = datetime.datetime(1970, 1, 1, tzinfo=datetime.UTC)


class Clock:
    """Reads one column of stamps, in the form that its first cell has."""

    def __init__(self, first: str, numbers: NumberReader, *, split: bool) -> None:
        self._numbers = numbers
        self.written_out = bool(STAMP.fullmatch(first))
        """Whether the stamps are times of day, which are read as seconds."""
        long = next(filter(None, map(_LONG_WHOLE.fullmatch, readings(first).values())), None)
        self.whole = bool(long) or (split and first.isdecimal() and len(first) < 16)
        """Whether they are whole numbers that must not pass through a double."""
        self.origin = int(long[1] if long else first) if self.whole else 0
        if stamp := STAMP.fullmatch(first):
            self._dated, self._zone = bool(stamp[1]), stamp[5] or ""
            try:
                self.origin = int(_seconds(first))
            except ValueError:
                self.origin = 0  # the row is refused when it is read

    def __call__(self, cell: str) -> float:
        """The time since the origin, in the column's unit. Raises ValueError with the cure."""
        if self.written_out:
            return float(_seconds(cell) - self.origin)
        value = self._numbers(cell)
        if self.whole and abs(value) > 1e15:
            return float(Decimal(self._numbers.plain(cell)) - self.origin)
        return value - self.origin

    def all_at_once(self, cells: Sequence[str]) -> NDArray[np.float64] | None:
        """Read many stamps that are written out; None unless all have the usual form."""
        text = "\n".join(cells) + "\n"
        form = (_ISO if self._dated else _TIME_OF_DAY) + re.escape(self._zone)
        if not re.fullmatch(f"(?:{form}\n)++", text, re.ASCII):
            return None
        text = text.replace(self._zone + "\n", "\n")[:-1]
        if not self._dated:
            text = "1970-01-01T" + text.replace("\n", "\n1970-01-01T")
        try:
            ahead = -int(_seconds("00:00:00" + self._zone))
            stamps = np.array(text.split("\n"), "datetime64[ns]").view(np.int64)
            since = stamps - (self.origin + ahead) * 10**9
        except (ValueError, OverflowError):
            return None
        return since / 1e9 if len(since) == len(cells) and abs(since).max() < 2**53 else None


def _seconds(cell: str) -> Fraction:
    stamp = STAMP.fullmatch(cell) if len(cell) < 60 else None
    try:
        if stamp is None:
            raise ValueError
        day, hours, minutes, seconds, zone = stamp.groups("")
        midnight = datetime.datetime.fromisoformat(
            f"{day[:10].replace('/', '-') or '1970-01-01'}T00:00{zone or 'Z'}"
        )
    except ValueError:
        raise ValueError(
            f"{quoted(cell)} is not a time like the first row's, such as 2026-01-31 12:00:00.250."
        ) from None
    whole = int((midnight - _EPOCH).total_seconds()) + 3600 * int(hours) + 60 * int(minutes)
    return whole + Fraction(seconds.replace(",", "."))
