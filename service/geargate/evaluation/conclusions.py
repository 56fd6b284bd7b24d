"""What it means for a rule that certain of its conditions fired."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from geargate.evaluation.compiled_rules import CompiledCase, GroupForModel
from geargate.evaluation.result import PASSED, UNCHECKED, Result, gauge_for
from geargate.facts.derivation import Lack, Origin, lack_of, roots_of
from geargate.facts.kinds import Fact
from geargate.rules import Case, Condition, Rule


class Conclusions:
    """Draws results for facts with certain names. A rule passes only if all its facts were there.

    Args:
        rules: The rules of one group that apply to the model.
        origins: For each fact that they name, whether it is at hand and what it rests on.
        known: The descriptions of the facts.
    """

    def __init__(
        self, rules: GroupForModel, origins: Mapping[str, Origin], known: Mapping[str, Fact]
    ) -> None:
        self._results, self._stand_ins = rules.group.results, rules.stand_ins
        self._origins, self._known = origins, known
        self.present = frozenset(name for name, origin in origins.items() if origin.is_present)

    def may_fit(self, compiled: CompiledCase) -> bool:
        """Whether the facts that a case wants given, or not given, are so."""
        return all(self._is_met(part) for part in compiled.case.when if part.tests_presence)

    def result(self, rule: Rule, cases: Sequence[CompiledCase], fired: int) -> Result:
        """The result of a rule, from its cases for the model and the bits that fired."""
        absent: list[str] = []
        for case, guard, require, also in filter(self.may_fit, cases):
            if guard and not fired & guard:
                continue
            if unsure := self._absent(case.when):  # this case may fit, or a later one may
                absent += (*unsure, *self._absent(case.require))
                continue
            broken, broken_too = self._broken(require, fired), self._broken(also, fired)
            if broken or broken_too:
                open_facts = self._absent(case.require)
                lack = self._lack(open_facts) if open_facts else None
                shown, further = (broken, broken_too) if broken else (broken_too, [])
                return self._shared(rule, case.severity, case, shown, further, lack)
            absent += self._absent(case.require)
            if not absent:
                decided = [line for line in case.also if not self._absent([line])]
                return self._shared(rule, PASSED, case, case.require, decided)
            return self._shared(rule, UNCHECKED, case, lack=self._lack(absent))
        first = cases[0].case
        if absent:
            return self._shared(rule, UNCHECKED, first, lack=self._lack(absent))
        if not rule.spec.instead:
            return self._shared(rule, PASSED, first)
        wanted = [
            part.subject.name
            for compiled in cases
            for part in compiled.case.when
            if part.tests_presence and part.wants_true
        ]
        covered_by = rule.spec.instead if rule.spec.instead in self._stand_ins else ""
        lack = self._lack(wanted)
        return self._shared(rule, UNCHECKED, first, lack=lack, covered_by=covered_by)

    def _is_met(self, presence: Condition) -> bool:
        return (presence.subject.name in self.present) == presence.wants_true

    def _broken(self, lines: Iterable[tuple[int, Condition]], fired: int) -> list[Condition]:
        return [
            line
            for bit, line in lines
            if (not self._is_met(line) if line.tests_presence else fired & bit)
        ]

    def _absent(self, conditions: Iterable[Condition]) -> list[str]:
        return [name for part in conditions for name in part.facts if name not in self.present]

    def _lack(self, names: Iterable[str]) -> Lack:
        return lack_of(self._origins[name] for name in names)

    def _shared(
        self,
        rule: Rule,
        status: str,
        case: Case,
        conditions: Sequence[Condition] = (),
        further: Sequence[Condition] = (),
        lack: Lack | None = None,
        covered_by: str = "",
    ) -> Result:
        """The one `Result` object for this way of ending, whichever plan arrives at it."""
        conditions = tuple(conditions)
        roots = roots_of(self._origins[name] for part in conditions for name in part.facts)
        key = rule, status, case, conditions, tuple(further), roots, lack, covered_by
        if key in self._results:
            return self._results[key]
        gauges, further_gauges = (
            tuple(gauge_for(line, rule, self._known) for line in lines if line.numeric)
            for lines in (conditions, further)
        )
        is_finding = status not in (PASSED, UNCHECKED)
        result = Result(
            rule,
            status,
            is_finding,
            case,
            conditions,
            gauges,
            roots,
            lack=None if is_finding else lack,
            covered_by=covered_by,
            further_gauges=further_gauges,
            only_numbers=not is_finding or all(line.numeric for line in (*conditions, *further)),
            undecided=lack if is_finding else None,
        )
        return self._results.setdefault(key, result)
