"""The part of a plan that turns facts into a result for each rule of one group.

It depends only on the facts that the group's own rules name, so many plans share each one.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from geargate.evaluation.compiled_rules import GroupForModel
from geargate.evaluation.conclusions import Conclusions
from geargate.evaluation.result import Result
from geargate.facts.derivation import Origin
from geargate.facts.kinds import Fact
from geargate.facts.registry import FIGURE_IS_MISSING

SharedRuns = dict[Hashable, int]
"""The engine's runs within one search. Models that give a group equal values share its run."""

Decided = tuple[Sequence[Result], bool]
"""A group's results, and whether any of them lacks nothing but a catalog figure."""

_MOST_PATTERNS = 256


class GroupPlan:
    """Asks the engine about one group of rules. Threads may share it.

    Args:
        known: The descriptions of the facts.
        rules: The group's rules that apply to the model.
        origins: The origin of each of `rules.facts`, in the same order.
    """

    def __init__(
        self, known: Mapping[str, Fact], rules: GroupForModel, origins: Sequence[Origin]
    ) -> None:
        by_name = dict(zip(rules.facts, origins, strict=True))
        self._conclusions = conclusions = Conclusions(rules, by_name, known)
        self._rules = rules.cases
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
        self._question = rules.group.question(frozenset(names), guards) if names else None
        self._by_rule: dict[tuple[int, int], Result] = {}
        self._by_pattern: dict[int, Decided] = {}
        """What each pattern of fired conditions means."""

    def decide(self, facts: Mapping[str, Any], shared: SharedRuns | None) -> Decided:
        """Put the facts to the engine, unless a search has `shared` a run with equal values."""
        fired: int | None
        if (question := self._question) is None:
            fired = 0
        elif shared is None:
            fired = question.ask(facts)
        elif (fired := shared.get(key := (question, question.values(facts)))) is None:
            fired = shared[key] = question.ask(facts)
        return self._by_pattern.get(fired) or self._conclude(fired)

    def _conclude(self, fired: int) -> Decided:
        results = []
        for index, (rule, cases) in enumerate(self._rules):
            own = (fired | self._always) & self._masks[index]
            if (index, own) not in self._by_rule:
                self._by_rule[index, own] = self._conclusions.result(rule, cases, own)
            results.append(self._by_rule[index, own])
        if len(self._by_pattern) >= _MOST_PATTERNS:
            self._by_pattern.clear()
        self._by_pattern[fired] = decided = results, any(r.lacked_figures for r in results)
        return decided
