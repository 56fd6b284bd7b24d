"""The rules for one kind of model, compiled to the engine's conditions.

Each `when` becomes one condition that fires unless something in it is false. Each line of `require`
and `also` becomes one that fires when that line is broken.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from geargate.engine import Comparison, Matcher
from geargate.evaluation.result import Result
from geargate.rules import Case, Condition, Rule

Applicable = tuple[tuple[Rule, tuple[Case, ...]], ...]
"""The rules that apply to a model, each with its cases for that model."""


class CompiledCase(NamedTuple):
    """A case, with a bit for each of its conditions among those of its rule."""

    case: Case
    guard: int
    """0 if it always fits."""
    require: Sequence[tuple[int, Condition]]
    also: Sequence[tuple[int, Condition]]


class CompiledRules:
    """One native ruleset costs about 1 MB that is never freed, so like models share a program."""

    def __init__(self, applicable: Applicable) -> None:
        self.rules: list[tuple[Rule, list[CompiledCase]]] = []
        self.owners: list[tuple[int, int]] = []
        """For each of the engine's conditions, its rule's index and its bit."""
        self.results: dict[Hashable, Result] = {}
        """Every result so far, so that the layouts of this program share them."""
        self.rule_ids = frozenset(rule.id for rule, _ in applicable)
        self.conditions: list[list[Comparison]] = []

        def add(comparisons: list[Comparison]) -> int:
            index = len(self.rules)
            follows = bool(self.owners) and self.owners[-1][0] == index
            self.owners.append((index, self.owners[-1][1] << 1 if follows else 1))
            self.conditions.append(comparisons)
            return self.owners[-1][1]

        for rule, cases in applicable:
            compiled = []
            for case in cases:
                when = [part.comparison._replace(if_missing=True) for part in case.when]
                guard = add(when) if when else 0
                require = [(add([line.comparison.negated()]), line) for line in case.require]
                also = [(add([line.comparison.negated()]), line) for line in case.also]
                compiled.append(CompiledCase(case, guard, require, also))
            self.rules.append((rule, compiled))
        self.matcher = Matcher(self.conditions)
        self.names = frozenset(
            term.fact
            for parts in self.conditions
            for part in parts
            for term in (part.left, part.right)
        )
        """The facts that the engine is asked about."""
