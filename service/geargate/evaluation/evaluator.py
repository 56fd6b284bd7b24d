"""From a design and a gearbox to a result for each rule."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import chain
from typing import Any

from geargate.catalog import Catalog, Lubricant, Model, Order
from geargate.design import Design
from geargate.errors import DesignError, Problem
from geargate.evaluation.compatibility import misfits, needed_parts
from geargate.evaluation.compiled_rules import GroupForModel, compile_groups
from geargate.evaluation.group_plan import GroupPlan, SharedRuns
from geargate.evaluation.plan import Plan
from geargate.evaluation.result import Result
from geargate.facts.derivation import Derivation
from geargate.facts.gearbox import Gearbox, build_gearbox
from geargate.facts.inputs import Inputs, read_inputs
from geargate.facts.motion import Motion
from geargate.facts.registry import FIGURE_IS_MISSING
from geargate.facts.situations import situations
from geargate.rules import RuleBook

MOST_GEARBOXES = 2_048
"""The size of a cache with an entry for each gearbox: room for a search of the whole catalog."""
_MOST_PLANS = 2_048  # A search needs about 90, and each takes about 1 kB of its own.
_MOST_GROUP_PLANS = 512
_NO_MODEL = Problem("model", "is missing. Give a model code; `geargate models` lists them.")


@dataclass(slots=True)
class Evaluation:
    """A design on a gearbox, decided but not yet put into words."""

    inputs: Inputs
    gearbox: Gearbox
    plan: Plan
    situations: tuple[str, ...]
    """Those of ``facts/situations.py`` that hold."""
    facts: dict[str, Any]
    results: list[Result]
    """One for each rule that applies, in the rules' order."""

    def result_of(self, rule_id: str) -> Result:
        """The result of a rule that applies."""
        return next(result for result in self.results if result.rule.id == rule_id)


class Evaluator:
    """Holds what is prepared for each model and each kind of design, and never an answer.

    Each cache has room for one selection over the whole catalog, and is bounded not far above that.
    """

    def __init__(self, catalog: Catalog, book: RuleBook) -> None:
        self.catalog, self.book = catalog, book
        self.groups = list(compile_groups(book.rules.values()))
        self._group_for_model = cache(GroupForModel)
        self._rules_of = cache(self._find_rules)
        self._group_plan = lru_cache(maxsize=_MOST_GROUP_PLANS)(partial(GroupPlan, book.facts))
        self._plan = lru_cache(maxsize=_MOST_PLANS)(self._make_plan)
        self.gearbox = lru_cache(maxsize=MOST_GEARBOXES)(self._build)

    def read(self, design: Design, motion: Motion | None = None) -> Inputs:
        """Reduce a valid design, once for any number of gearboxes.

        `motion` may be that of another design with the same duty cycle and mechanism.
        """
        return read_inputs(design, self.catalog.load_factors, motion)

    def lubricant_of(self, design: Design) -> Lubricant | None:
        """The lubricant that a design names. Raises DesignError."""
        return None if design.lubricant is None else self.catalog.lubricant(design.lubricant)

    def gearbox_of(self, design: Design) -> Gearbox:
        """The gearbox that a design names. Raises DesignError with all that does not fit."""
        problems: list[Problem] = []
        order = lubricant = None
        try:
            if design.model is None:
                raise DesignError(_NO_MODEL)
            order = self.catalog.resolve(design.model)
            problems += (misfit.problem() for misfit in misfits(needed_parts(design), order.model))
        except DesignError as error:
            problems += error.problems
        try:
            lubricant = self.lubricant_of(design)
        except DesignError as error:
            problems += error.problems
        if problems or order is None:
            raise DesignError(problems)
        return self.gearbox(order, lubricant)

    def evaluate(
        self, inputs: Inputs, gearbox: Gearbox, shared: SharedRuns | None = None
    ) -> Evaluation:
        """Run every rule that applies.

        Args:
            inputs: The design's facts.
            gearbox: The gearbox to try it on.
            shared: A search passes one new dictionary here for all of its models.
        """
        model = gearbox.model
        facts = inputs.facts | gearbox.facts
        found = situations(facts)
        plan = self._plan(self._rules_of(model), model.family, gearbox.shape, inputs.shape, found)
        return Evaluation(inputs, gearbox, plan, found, facts, plan.decide(facts, shared))

    def _build(self, order: Order, lubricant: Lubricant | None) -> Gearbox:
        return build_gearbox(self.catalog, order, lubricant)

    def _find_rules(self, model: Model) -> tuple[GroupForModel, ...]:
        """The rules that apply to a model. Models with the same rules get the same objects."""
        cases = {rule.id: rule.cases_for(model) for rule in self.book.rules.values()}
        found = []
        for group in self.groups:
            applicable = tuple((rule, cases[rule.id]) for rule in group.rules if cases[rule.id])
            named = (rule.spec.instead for rule, _ in applicable)
            stand_ins = frozenset(name for name in named if name and cases.get(name))
            found.append(self._group_for_model(group, applicable, stand_ins))
        return tuple(found)

    def _make_plan(
        self, groups: Sequence[GroupForModel], family: str, *names: Iterable[str]
    ) -> Plan:
        derivation = Derivation(family, chain([FIGURE_IS_MISSING.name], *names))
        plans = [self._group_plan(g, tuple(map(derivation.origin, g.facts))) for g in groups]
        return Plan(derivation, plans)
