"""Deciding the rules, facts in and fired conditions out, here and in zen-engine."""

from __future__ import annotations

import json
import random
from collections.abc import Container, Iterator, Sequence
from typing import Any

import zen

from benchmarks.designs import full_design
from benchmarks.timing import Row, faster, medians
from geargate.design import parse_design
from geargate.engine import Comparison, Matcher, Term
from geargate.evaluation import Evaluator
from geargate.gate import Gate

DESIGNS = 1_000
MODEL = "CSG-32-100-GH"


def _key(fact: str) -> str:
    return fact.replace(" ", "_")


def _side(term: Term) -> str:
    if not term.fact:
        return repr(term.scale)
    return _key(term.fact) if term.scale == 1 else f"{term.scale!r} * {_key(term.fact)}"


def _test(comparison: Comparison, facts: dict[str, Any]) -> str:
    """A comparison as one would write it for zen-engine, without our tolerance."""
    left, operator, right, if_missing = comparison
    if any(term.fact and term.fact not in facts for term in (left, right)):
        return json.dumps(if_missing)
    if left.among is not None:
        test = f"{_key(left.fact)} in {json.dumps(sorted(left.among))}"
    elif isinstance(facts[left.fact], bool):
        test = _key(left.fact)
    else:
        return f"{_side(left)} {operator} {_side(right)}"
    return test if operator[0] == ">" else f"not ({test})"


def _table(tests: Sequence[str]) -> str:
    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": "test", "name": "test", "type": "expression"}],
        "outputs": [{"id": "n", "name": "n", "field": "n", "type": "expression"}],
        "rules": [{"_id": str(n), "test": test, "n": str(n)} for n, test in enumerate(tests)],
    }
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": source, "sourceId": source, "targetId": target}
        for source, target in (("in", "table"), ("table", "out"))
    ]
    return json.dumps({"nodes": nodes, "edges": edges})


def _named(facts: dict[str, Any], names: Container[str]) -> dict[str, Any]:
    return {_key(name): value for name, value in facts.items() if name in names}


def measure(gate: Gate) -> Iterator[Row]:
    """Both get the facts ready made, and zen-engine only those that the rules name."""
    evaluator, model = Evaluator(gate.catalog, gate.book), gate.catalog.models[MODEL]
    chance = random.Random(0)
    designs = [parse_design(full_design(model, chance)) for _ in range(DESIGNS)]
    every = [evaluator.evaluate(evaluator.read(d), evaluator.gearbox_of(d)).facts for d in designs]
    conditions = [
        [line.comparison.negated()]
        for rule in gate.book.rules.values()
        for line in {c.text: c for case in rule.cases_for(model) for c in case.require}.values()
        if line.facts and all(name in every[0] for name in line.facts)
    ]
    names = {term.fact for (part,) in conditions for term in (part.left, part.right)}
    pairs = [(facts, _named(facts, names)) for facts in every]

    matcher = Matcher(conditions).bind(every[0])
    tests = [" and ".join(f"({_test(c, every[0])})" for c in parts) for parts in conditions]
    decision = zen.ZenEngine().create_decision(_table(tests))
    expression = zen.compile_expression(f"[{', '.join(tests)}]")

    def by_us(pair: tuple[Any, Any]) -> set[int]:
        return set(matcher.fired(pair[0]))

    def by_table(pair: tuple[Any, Any]) -> set[int]:
        return {row["n"] for row in decision.evaluate(pair[1])["result"]}

    def by_expression(pair: tuple[Any, Any]) -> set[int]:
        return {n for n, fired in enumerate(expression.evaluate(pair[1])) if fired}

    if not all(by_us(pair) == by_table(pair) == by_expression(pair) for pair in pairs):
        raise SystemExit("The engines disagree, so their times cannot be compared.")
    ours, table, one = medians(pairs, by_us, by_table, by_expression, turn=100)
    what = f"deciding {len(tests)} limits"
    yield faster(what, ours, "zen-engine decision table", table, 4)
    yield faster(what, ours, "zen-engine, one expression", one, None)
