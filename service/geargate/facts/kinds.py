"""Declares `Fact`, which describes a value that rules can name."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

FLAG = ("true", "false")


class Fact(NamedTuple):
    """A value that rules can name."""

    name: str
    unit: str
    about: str
    """A noun phrase, as it would stand within a sentence."""
    field: str = ""
    """The design path that gives it, or for a calculated fact the one to look at. In place of a
    path, the name of a fact whose place it shares."""
    values: tuple[str, ...] = ()
    """`FLAG`, the values of a choice, or nothing for a number."""
    for_messages_only: bool = False
    is_reported: bool = True
    """False for a step within the calculations, which a report's quantities leave out."""


@lru_cache(maxsize=1024)
def shape_of(names: tuple[str, ...]) -> frozenset[str]:
    """The names of some facts. Equal shapes are one object, and so compare at once."""
    return frozenset(names)
