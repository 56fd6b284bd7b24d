"""The ways in which geargate can fail to give a verdict. A failed check is none of them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong with an input, and where it is."""

    field: str
    """The path to look at, such as ``duty_cycle.segments[0].torque_nm``; empty for a whole file."""
    message: str
    """What is wrong, and the cure."""
    file: str = ""
    line: int = 0
    """Counted from 1; 0 where no line is known."""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (place, self.field, self.message) if part)


class GeargateError(Exception):
    """The base of every error that geargate raises on purpose."""


class InputError(GeargateError):
    """Something that the user supplied cannot be used. It names every problem at once."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class DesignError(InputError):
    """A design that cannot be checked."""


class NotFoundError(InputError):
    """A model or a rule that was asked for by name, and does not exist."""


class PolicyError(InputError):
    """A policy that cannot be applied."""


class RuleError(InputError):
    """A rule file that cannot be loaded."""


class CatalogError(InputError):
    """A catalog file that cannot be loaded."""


class EngineError(GeargateError):
    """The rule engine is not usable, or gave an answer that cannot be trusted."""
