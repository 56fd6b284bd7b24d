"""From a design and a gearbox to a result for each rule."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain
from typing import Any

from geargate.catalog import Catalog, Lubricant, Model, Order
from geargate.design import Design
from geargate.errors import DesignError, Problem
from geargate.evaluation.compatibility import misfits, needed_parts
from geargate.evaluation.compiled_rules import compile_groups
from geargate.evaluation.plan import Applicable, Plan, SharedRuns
from geargate.evaluation.result import Result
from geargate.facts.gearbox import Gearbox, build_gearbox
from geargate.facts.inputs import Inputs, read_inputs
from geargate.facts.motion import Motion
from geargate.facts.situations import situations
from geargate.rules import RuleBook

MOST_GEARBOXES = 2_048
"""The size of a cache with an entry for each gearbox: room for a search of the whole catalog."""
_MOST_PLANS = 256
_NO_MODEL = Problem("model", "is missing. Give a model code; `geargate models` lists them.")


@dataclass(slots=True)
class Evaluation:
    """A design on a gearbox, decided but not yet put into words."""

    inputs: Inputs
    gearbox: Gearbox
    plan: Plan
    facts: dict[str, Any]
    results: list[Result]
    """One for each rule that applies, in the rules' order."""

    def result_of(self, rule_id: str) -> Result:
        """The result of a rule that applies."""
        return next(result for result in self.results if result.rule.id == rule_id)


@dataclass(frozen=True, eq=False)
class _Kind:
    """Stands for all the models that have the same rules, and is quick to hash."""

    applicable: Applicable


class Evaluator:
    """Holds what is prepared for each model and each kind of design, and never an answer.

    Each cache has room for one selection over the whole catalog, and is bounded not far above that.
    """

    def __init__(self, catalog: Catalog, book: RuleBook) -> None:
        self.catalog, self.book = catalog, book
        self.groups = list(compile_groups(book.rules.values()))
        self._kinds: dict[Applicable, _Kind] = {}
        self._kind_of = cache(self._find_kind)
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
        names = gearbox.shape, inputs.shape, situations(facts)
        plan = self._plan(self._kind_of(model), model.family, *names)
        return Evaluation(inputs, gearbox, plan, facts, plan.decide(facts, shared))

    def _build(self, order: Order, lubricant: Lubricant | None) -> Gearbox:
        return build_gearbox(self.catalog, order, lubricant)

    def _find_kind(self, model: Model) -> _Kind:
        rules = self.book.rules.values()
        applicable = tuple((rule, cases) for rule in rules if (cases := rule.cases_for(model)))
        return self._kinds.setdefault(applicable, _Kind(applicable))

    def _make_plan(self, kind: _Kind, family: str, *names: Iterable[str]) -> Plan:
        return Plan(self.groups, kind.applicable, self.book.facts, family, chain(*names))
