"""From a design and a gearbox to a result for each rule."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain
from typing import Any

from geargate.catalog import Catalog, Lubricant, Model, Order
from geargate.design import Design
from geargate.engine import BoundMatcher
from geargate.errors import DesignError, Problem
from geargate.evaluation.compatibility import misfits
from geargate.evaluation.compiled_rules import Applicable, CompiledRules
from geargate.evaluation.plan import Plan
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


def _with_figures_written(matcher: BoundMatcher, gearbox: Gearbox) -> BoundMatcher:
    return matcher.fix(gearbox.facts)


class Evaluator:
    """Holds what is prepared for each model and each kind of design, and never an answer.

    Each cache has room for one selection over the whole catalog, and is bounded not far above that.
    """

    def __init__(self, catalog: Catalog, book: RuleBook) -> None:
        self.catalog, self.book = catalog, book
        self._programs: dict[Applicable, CompiledRules] = {}
        self._lock = threading.Lock()
        self._program = cache(self._compile)
        self._plan = lru_cache(maxsize=_MOST_PLANS)(self._make_plan)
        self.matcher_for = lru_cache(maxsize=MOST_GEARBOXES)(_with_figures_written)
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
            problems += (misfit.problem() for misfit in misfits(design, order.model))
        except DesignError as error:
            problems += error.problems
        try:
            lubricant = self.lubricant_of(design)
        except DesignError as error:
            problems += error.problems
        if problems or order is None:
            raise DesignError(problems)
        return self.gearbox(order, lubricant)

    def evaluate(self, inputs: Inputs, gearbox: Gearbox) -> Evaluation:
        """Run every rule that applies."""
        model = gearbox.model
        facts = inputs.facts | gearbox.facts
        shapes = gearbox.shape, inputs.shape, situations(facts)
        plan = self._plan(self._program(model), model.family, *shapes)
        results = plan.decide(facts, self.matcher_for(plan.matcher, gearbox))
        return Evaluation(inputs, gearbox, plan, facts, results)

    def _build(self, order: Order, lubricant: Lubricant | None) -> Gearbox:
        return build_gearbox(self.catalog, order, lubricant)

    def _compile(self, model: Model) -> CompiledRules:
        rules = self.book.rules.values()
        applicable = tuple((rule, cases) for rule in rules if (cases := rule.cases_for(model)))
        with self._lock:
            if applicable not in self._programs:
                self._programs[applicable] = CompiledRules(applicable)
            return self._programs[applicable]

    def _make_plan(self, program: CompiledRules, family: str, *names: Iterable[str]) -> Plan:
        return Plan(program, self.book.facts, family, chain(*names))
