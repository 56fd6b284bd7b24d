"""The work of an evaluation, planned for designs and gearboxes whose facts have certain names.

Which facts can be calculated, and what a rule lacks, follow from the names alone. That is worked
out once. What is left for each design is the arithmetic and the engine's run.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from geargate.evaluation.compiled_rules import RuleGroup
from geargate.evaluation.conclusions import Conclusions
from geargate.evaluation.result import Result
from geargate.facts.derivation import Derivation
from geargate.facts.kinds import Fact
from geargate.facts.registry import FIGURE_IS_MISSING, QUANTITIES
from geargate.rules import Case, Rule

Applicable = tuple[tuple[Rule, tuple[Case, ...]], ...]
"""The rules that apply to a model, each with its cases for that model."""

SharedRuns = dict[Hashable, int]
"""The engine's runs within one search. Models that give a group equal values share its run."""


class _GroupPlan:
    """Turns facts into a result for each rule of one group."""

    def __init__(
        self, group: RuleGroup, applicable: Mapping[Rule, Sequence[Case]], conclusions: Conclusions
    ) -> None:
        self._conclusions, self._group = conclusions, group
        self._rules = [
            (rule, [group.cases[case] for case in applicable[rule]])
            for rule in group.rules
            if rule in applicable
        ]
        present, names, guards = conclusions.present, set[str](), 0
        self._always = 0
        self._masks = []
        for _, cases in self._rules:
            mask = 0
            for case, guard, require, also in filter(conclusions.may_fit, cases):
                tested = {name for part in case.when for name in part.facts} & present
                if tested:
                    names, guards = names | tested, guards | guard
                else:  # a `when` fires unless something in it is false
                    self._always |= guard
                mask |= guard
                for bit, line in (*require, *also):
                    if present.issuperset(line.facts):
                        names, mask = names.union(line.facts), mask | bit
            self._masks.append(mask)
        self.reads_missing_figure = FIGURE_IS_MISSING.name in names
        self._question = group.question(frozenset(names), guards) if names else None
        self._by_rule: dict[tuple[int, int], Result] = {}
        self._results = lru_cache(maxsize=64)(self._conclude)

    def decide(
        self, facts: Mapping[str, Any], shared: SharedRuns | None
    ) -> tuple[Sequence[Result], bool]:
        """The results, and whether any of them lacks nothing but a catalog figure."""
        if (question := self._question) is None:
            return self._results(0)
        if shared is None:
            return self._results(question.ask(facts))
        key = question, question.values(facts)
        if (fired := shared.get(key)) is None:
            fired = shared[key] = question.ask(facts)
        return self._results(fired)

    def _conclude(self, fired: int) -> tuple[Sequence[Result], bool]:
        results = []
        for index, (rule, cases) in enumerate(self._rules):
            own = (fired | self._always) & self._masks[index]
            if (index, own) not in self._by_rule:
                self._by_rule[index, own] = self._conclusions.result(self._group, rule, cases, own)
            results.append(self._by_rule[index, own])
        return results, any(result.lacked_figures for result in results)


class Plan:
    """Turns facts into a result for each rule that applies. Threads may share it.

    Args:
        groups: All the rules.
        applicable: Those that apply to the model, with their cases for it.
        known: The descriptions of the facts.
        family: The model's family, which has its own formulas.
        given: The names of the facts of the design and the gearbox, and their situations.
    """

    def __init__(
        self,
        groups: Sequence[RuleGroup],
        applicable: Applicable,
        known: Mapping[str, Fact],
        family: str,
        given: Iterable[str],
    ) -> None:
        self.derivation = Derivation(family, [*given, FIGURE_IS_MISSING.name])
        self.quantities = [name for name in QUANTITIES if name in self.derivation.present]
        cases = dict(applicable)
        conclusions = Conclusions(self.derivation, known, frozenset(rule.id for rule in cases))
        self._groups = [_GroupPlan(group, cases, conclusions) for group in groups]

    def decide(self, facts: dict[str, Any], shared: SharedRuns | None = None) -> list[Result]:
        """Add the calculated facts, and put them all to the rules."""
        self.derivation.calculate(facts)
        # One fact says whether the other rules lack a figure, which shows only once they have run.
        facts[FIGURE_IS_MISSING.name] = False
        decided = [group.decide(facts, shared) for group in self._groups]
        if any(lacks for _, lacks in decided):
            facts[FIGURE_IS_MISSING.name] = True
            for index, group in enumerate(self._groups):
                if group.reads_missing_figure:
                    decided[index] = group.decide(facts, shared)
        results: list[Result] = []
        for own, _ in decided:
            results += own
        return results


def missing_figures(results: Iterable[Result]) -> list[str]:
    """The catalog figures that are all that keeps some rule from being checked."""
    return list(dict.fromkeys([name for r in results if r.lack for name in r.lacked_figures]))
