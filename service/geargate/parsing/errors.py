"""The refusals that a caller may want to tell apart without reading their text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from geargate.errors import InputError, Problem


class EmptyTableError(InputError):
    """A file or a sheet that holds no cell at all."""


class SettingError(InputError):
    """A table that cannot be read until one of its settings is given or corrected."""


class PartError(SettingError):
    """A file whose sheet or topic must be chosen."""

    def __init__(
        self, problems: Problem | Iterable[Problem], key: str = "", parts: Sequence[str] = ()
    ) -> None:
        super().__init__(problems)
        self.key = key
        """The setting that chooses: ``sheet`` or ``topic``."""
        self.parts = tuple(parts)
        """The names that it may be set to."""


class DecimalMarkError(ValueError):
    """A number that cannot be read until the table's decimal mark is set."""
