"""Binds a formula to the facts that it takes and the fact that it gives."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple


class Formula(NamedTuple):
    """One way to calculate a fact. Of several, the first whose needs are met is used."""

    name: str
    function: Callable[..., Any]
    needs: str
    """The facts that are its arguments, with spaces between."""
    situation: str = ""
    """One of those in ``facts/situations.py``, if the formula holds only there."""
