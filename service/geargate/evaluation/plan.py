"""A program, prepared for designs and gearboxes that have facts with certain names.

Which facts can be calculated, and what a rule lacks, follow from the names alone. That work is done
once, and what is left for each design is the arithmetic and the engine's run.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from geargate.engine import BoundMatcher
from geargate.evaluation.compiled_rules import CompiledCase, CompiledRules
from geargate.evaluation.result import PASSED, UNCHECKED, Result, gauge_for
from geargate.facts.derivation import Derivation, Lack
from geargate.facts.kinds import Fact
from geargate.facts.registry import FIGURE_IS_MISSING, QUANTITIES
from geargate.rules import Case, Condition, Rule
from geargate.rules.condition import GIVEN


class Plan:
    """Turns facts into a result for each rule. Threads may share it."""

    def __init__(
        self, program: CompiledRules, known: Mapping[str, Fact], family: str, given: Iterable[str]
    ) -> None:
        self._program, self._known = program, known
        self.derivation = Derivation(family, [*given, FIGURE_IS_MISSING.name])
        present = self.derivation.present
        self.quantities = [name for name in QUANTITIES if name in present]
        self._flags = {
            name: name.removeprefix(GIVEN) in present
            for name in program.names
            if name.startswith(GIVEN)
        }
        self._present = present | self._flags.keys()
        self.matcher = program.matcher.bind(self._present).fix(self._flags)
        self._unfired = [self._conclude(index, 0) for index in range(len(program.rules))]
        self._by_bits: dict[tuple[int, int], Result] = {}
        self._may_lack = [
            index
            for index, (_, cases) in enumerate(program.rules)
            if self.derivation.lack(
                self._absent(part for c in cases for part in (*c.case.when, *c.case.require))
            ).figures
        ]

    def decide(self, facts: dict[str, Any], matcher: BoundMatcher) -> list[Result]:
        """Complete the facts, and run the rules on them with `matcher` or a fixed form of it."""
        self.derivation.calculate(facts)
        # One fact says whether the other rules lack a figure, which shows only once they have run.
        facts[FIGURE_IS_MISSING.name] = False
        results = self._results_of(matcher.fired(facts))
        if any(results[index].lacked_figures for index in self._may_lack):
            facts[FIGURE_IS_MISSING.name] = True
            results = self._results_of(matcher.fired(facts))
        return results

    def _results_of(self, conditions: Iterable[int]) -> list[Result]:
        bits: dict[int, int] = {}
        owners = self._program.owners
        for condition in conditions:
            index, bit = owners[condition]
            bits[index] = bits.get(index, 0) | bit
        results, known = self._unfired.copy(), self._by_bits
        for fired in bits.items():
            results[fired[0]] = known.get(fired) or known.setdefault(fired, self._conclude(*fired))
        return results

    def _conclude(self, index: int, fired: int) -> Result:
        """What it means for a rule that just these of its conditions fired."""
        rule, cases = self._program.rules[index]
        absent: list[str] = []
        for case, guard, require, also in cases:
            if guard and not fired & guard:
                continue
            if unsure := self._absent(case.when):  # it may fit, or a later one may
                absent += (*unsure, *self._absent(case.require))
                continue
            broken, too = ([line for bit, line in of if fired & bit] for of in (require, also))
            if broken or too:
                open_facts = self._absent(case.require)
                lack = self.derivation.lack(open_facts) if open_facts else None
                return self._result(rule, case.severity, case, broken or too, broken and too, lack)
            absent += self._absent(case.require)
            if not absent:
                decided = [line for line in case.also if not self._absent([line])]
                return self._result(rule, PASSED, case, case.require, decided)
            return self._result(rule, UNCHECKED, case, lack=self.derivation.lack(absent))
        if absent:
            return self._result(rule, UNCHECKED, cases[0].case, lack=self.derivation.lack(absent))
        return self._without_case(rule, cases)

    def _without_case(self, rule: Rule, cases: Sequence[CompiledCase]) -> Result:
        if not rule.spec.instead:
            return self._result(rule, PASSED, cases[0].case)
        wanted = [
            part.subject.name
            for compiled in cases
            for part in compiled.case.when
            if part.text.startswith(GIVEN)
        ]
        covered_by = rule.spec.instead if rule.spec.instead in self._program.rule_ids else ""
        lack = self.derivation.lack(wanted)
        return self._result(rule, UNCHECKED, cases[0].case, lack=lack, covered_by=covered_by)

    def _absent(self, conditions: Iterable[Condition]) -> list[str]:
        return [name for part in conditions for name in part.facts if name not in self._present]

    def _result(
        self,
        rule: Rule,
        status: str,
        case: Case,
        conditions: Sequence[Condition] = (),
        aside: Sequence[Condition] = (),
        lack: Lack | None = None,
        covered_by: str = "",
    ) -> Result:
        conditions = tuple(conditions)
        roots = tuple(self.derivation.roots(name for part in conditions for name in part.facts))
        key = rule, status, case, conditions, tuple(aside), roots, lack, covered_by
        if key not in self._program.results:
            gauges, asides = (
                tuple(gauge_for(line, rule, self._known) for line in lines if line.numeric)
                for lines in (conditions, aside)
            )
            is_finding = status not in (PASSED, UNCHECKED)
            self._program.results[key] = Result(
                rule,
                status,
                is_finding,
                case,
                conditions,
                gauges,
                roots,
                lack=None if is_finding else lack,
                covered_by=covered_by,
                asides=asides,
                only_numbers=not is_finding or all(line.numeric for line in (*conditions, *aside)),
                undecided=lack if is_finding else None,
            )
        return self._program.results[key]


def missing_figures(results: Iterable[Result]) -> list[str]:
    """The catalog figures that are all that keeps some rule from being checked."""
    return list(dict.fromkeys([name for r in results if r.lack for name in r.lacked_figures]))
