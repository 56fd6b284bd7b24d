"""``geargate rules``: list the rules or their facts, or explain one rule."""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from geargate.cli import console, options
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.errors import NotFoundError, Problem

if TYPE_CHECKING:
    from geargate.formats.terminal import Terminal
    from geargate.v1.catalog_pb2 import Fact, Rule, RuleCase


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the id and flags."""
    which = parser.add_mutually_exclusive_group()
    which.add_argument("id", metavar="ID", nargs="?", help="a rule's id, such as torque.peak")
    which.add_argument("--facts", action="store_true", help="list the facts that rules can test")
    parser.add_argument("--model", metavar="CODE", default="", help="only this model's rules")
    options.add_format_argument(parser)
    options.add_backend_arguments(parser)


def run(args: argparse.Namespace) -> int:
    """Print the list, the facts or the one rule."""
    from geargate.formats.json import dumps, message_data

    with options.backend(args) as backend:
        listed = backend.list_rules(args.model)
    screen, rules = console.terminal(), {rule.id: rule for rule in listed.rules}
    if args.id is not None and args.id not in rules:
        where = f" of {args.model}" if args.model else ""
        message = f"{quoted(args.id)} is not a rule{where}.{did_you_mean(args.id, rules, 3)}"
        raise NotFoundError(Problem("", f"{message} `geargate rules` lists them."))
    data: object
    if args.facts:
        data, lines = {"facts": list(map(message_data, listed.facts))}, _facts(listed.facts, screen)
    elif args.id:
        data, lines = {"rule": message_data(rules[args.id])}, _explain(rules[args.id], screen)
    else:
        data, lines = {"rules": list(map(message_data, listed.rules))}, _table(listed.rules, screen)
    is_json = args.format == "json"
    console.show(dumps(data, unicode=screen.unicode) if is_json else screen.join(lines))
    return console.PASSED


def severity(case: RuleCase) -> str:
    """A case's severity as a word."""
    from geargate.v1.policy_pb2 import Severity

    return Severity.Name(case.severity).removeprefix("SEVERITY_").lower()


def demand(case: RuleCase, mark: str = "") -> str:
    """What a case asks, in a sentence. `mark` goes around each condition."""

    def joined(conditions: Sequence[str]) -> str:
        return listing(f"{mark}{text}{mark}" for text in conditions)

    where = [f"for {case.applies_to}"] if case.applies_to else []
    where += [f"when {joined(case.when)}"] if case.when else []
    also = f"; where given, also {joined(case.also)}" if case.also else ""
    lead = f"{', '.join(where)}: " if where else ""
    advice = f". Advice for this case: {case.advice}" if case.advice else ""
    return f"{lead}{joined(case.require)}{also} ({severity(case)}){advice}"


def _table(rules: Sequence[Rule], screen: Terminal) -> Iterator[str]:
    from geargate.formats.terminal import columns

    rows = [
        [
            rule.id,
            " or ".join(sorted(set(map(severity, rule.cases)), reverse=True)),
            rule.title + (f" (from {rule.overlay})" if rule.overlay else ""),
        ]
        for rule in rules
    ]
    yield from columns([list(map(screen.clean, row)) for row in rows])
    yield ""
    yield f"{len(rules)} rules. `geargate rules ID` explains one."


def _explain(rule: Rule, screen: Terminal) -> Iterator[str]:
    yield from screen.wrap(f"{rule.id}: {rule.title}", "bold")
    yield from screen.wrap(rule.applies_to, lead="Applies to  ")
    for index, case in enumerate(rule.cases):
        yield from screen.wrap(demand(case), lead="Or else     " if index else "Must hold   ")
    yield from screen.wrap(rule.advice, lead="Advice      ")
    yield from screen.wrap(rule.source, lead="Source      ")
    if rule.overlay:
        yield from screen.wrap(rule.overlay, lead="From        ")


def _facts(facts: Sequence[Fact], screen: Terminal) -> Iterator[str]:
    from geargate.formats.terminal import columns

    rows = [
        [f.name, f.unit, f.description + (f": {', '.join(f.values)}" if f.values else "")]
        for f in facts
    ]
    yield from columns([list(map(screen.clean, row)) for row in rows])
