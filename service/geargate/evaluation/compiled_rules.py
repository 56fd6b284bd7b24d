"""The rules, compiled in groups to the engine's conditions.

Each `when` becomes one condition that fires unless something in it is false. Each line of `require`
and `also` becomes one that fires when that line is broken. Whether a fact is `given` follows from
the names of the facts alone, so a plan settles that and the engine is not asked.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from geargate.engine import BoundMatcher, Comparison, Matcher, Term
from geargate.evaluation.result import Result
from geargate.rules import Case, Condition, Rule

_GROUP_SIZE = 20  # the rules of short files are joined up to this many

Applicable = tuple[tuple[Rule, tuple[Case, ...]], ...]
"""Rules that apply to a model, each with its cases for that model."""


class CompiledCase(NamedTuple):
    """A case, with a bit for each of its conditions among those of its group.

    The bit is 0 where there is nothing for the engine to decide.
    """

    case: Case
    guard: int
    require: Sequence[tuple[int, Condition]]
    also: Sequence[tuple[int, Condition]]


class Question:
    """Asks the engine which of a group's conditions hold, for facts with certain names."""

    def __init__(self, matcher: BoundMatcher, names: Sequence[str]) -> None:
        self._matcher = matcher
        self.values: Callable[[Mapping[str, Any]], Hashable] = (
            itemgetter(*names) if names else lambda _: ()
        )
        """Picks out all the values that the answer depends on."""

    def ask(self, facts: Mapping[str, Any]) -> int:
        """The bits of the conditions that hold."""
        return sum([1 << number for number in self._matcher.fired(facts)])


class RuleGroup:
    """Some rules on one subject, with all their cases, compiled once for every model.

    A native ruleset takes about 1 MB that is never freed, so none is made for a single model. The
    groups are small because a search runs each only once for all models that give it equal values.
    """

    def __init__(self, rules: Sequence[Rule]) -> None:
        self.rules = rules
        self.results: dict[Hashable, Result] = {}
        """Every result so far, so that all plans share them."""
        self._numbers: dict[tuple[Comparison, ...], int] = {}
        self.cases = {case: self._compile(case) for rule in rules for case in rule.cases}
        self.question = lru_cache(maxsize=128)(self._question)

    def _compile(self, case: Case) -> CompiledCase:
        tests = [p.comparison._replace(if_missing=True) for p in case.when if not p.tests_presence]
        require, also = (
            [(0 if c.tests_presence else self._bit([c.comparison.negated()]), c) for c in lines]
            for lines in (case.require, case.also)
        )
        return CompiledCase(case, self._bit(tests) if tests else 0, require, also)

    def _bit(self, tests: Sequence[Comparison]) -> int:
        return 1 << self._numbers.setdefault(tuple(tests), len(self._numbers))

    @cached_property
    def conditions(self) -> list[list[Comparison]]:
        """What the engine is given. A `when` would fire on missing facts, so it has a switch."""
        conditions = []
        for tests, number in self._numbers.items():
            switch = Comparison(Term(_switch(number)), ">", Term(scale=0.5))
            conditions.append([switch, *tests] if tests[0].if_missing else list(tests))
        return conditions

    @cached_property
    def _matcher(self) -> Matcher:
        return Matcher(self.conditions)

    def _question(self, names: frozenset[str], guards: int) -> Question:
        """`names` are the facts to send, and `guards` the bits of each `when` to switch on."""
        switches = {_switch(n): True for n in range(len(self._numbers)) if guards >> n & 1}
        return Question(self._matcher.bind(names | switches.keys()).fix(switches), sorted(names))


class GroupForModel:
    """The rules of a group that apply to some models, each with its cases for those models.

    Args:
        group: The group.
        applicable: Those of its rules, each with those cases.
        stand_ins: Of the rules that they name under `instead`, the ids of those that apply too.
    """

    def __init__(self, group: RuleGroup, applicable: Applicable, stand_ins: frozenset[str]) -> None:
        self.group, self.stand_ins = group, stand_ins
        self.cases = [(rule, [group.cases[case] for case in cases]) for rule, cases in applicable]
        conditions = (
            part
            for _, cases in applicable
            for case in cases
            for part in (*case.when, *case.require, *case.also)
        )
        self.facts = sorted({name for c in conditions for name in (c.subject.name, *c.facts)})
        """The names of all the facts that these cases ask about."""


def _switch(number: int) -> str:
    return f"condition {number} is in use"


def compile_groups(rules: Iterable[Rule]) -> Iterator[RuleGroup]:
    """Group the rules in their order, keeping those of one file together."""
    pending: list[Rule] = []
    for _, of_one_file in groupby(rules, lambda rule: rule.file):
        added = list(of_one_file)
        if pending and len(pending) + len(added) > _GROUP_SIZE:
            yield RuleGroup(pending)
            pending = []
        pending = pending + added
    yield RuleGroup(pending)
