"""The work of an evaluation, planned for designs and gearboxes whose facts have certain names.

Which facts can be calculated, and what a rule lacks, follow from the names alone. That is worked
out once. What is left for each design is the arithmetic and the engine's run.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from geargate.evaluation.group_plan import GroupPlan, SharedRuns
from geargate.evaluation.result import Result
from geargate.facts.derivation import Derivation
from geargate.facts.registry import FIGURE_IS_MISSING, QUANTITIES


class Plan:
    """Turns facts into a result for each rule that applies. Threads may share it.

    Args:
        derivation: Says which facts can be calculated, and how.
        groups: The plan of each group of rules, for those facts.
    """

    def __init__(self, derivation: Derivation, groups: Sequence[GroupPlan]) -> None:
        self.quantities = [name for name in QUANTITIES if name in derivation.present]
        self._calculation = derivation.calculation
        self._groups = groups

    def decide(self, facts: dict[str, Any], shared: SharedRuns | None = None) -> list[Result]:
        """Add the calculated facts, and put them all to the rules."""
        self._calculation.run(facts)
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
