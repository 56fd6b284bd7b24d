"""A progress bar that appears only on a terminal, and only once the work has proved slow."""

from __future__ import annotations

import sys
import time
from typing import Any, Self

_DELAY_S = 0.3


class Progress:
    """Call it with the amount of work that is done, and the total amount."""

    def __init__(self, label: str, unit: str) -> None:
        self._label, self._unit = label, unit
        self._due = time.monotonic() + _DELAY_S
        self._bar: Any = None

    def __call__(self, done: int, total: int) -> None:
        if self._bar is None:
            if done >= total or time.monotonic() < self._due or not sys.stderr.isatty():
                return
            from tqdm import tqdm

            self._bar = tqdm(
                desc=self._label,
                initial=done,
                total=total,
                unit=self._unit,
                unit_scale=self._unit == "B",
                leave=False,
            )
        self._bar.total = total
        self._bar.update(done - self._bar.n)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()
