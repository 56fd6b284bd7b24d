"""Write docs/designers/rules.md from the rules themselves."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from geargate.cli.rules import demand
from geargate.gate import Gate
from geargate.search.listings import list_rules

PAGE = Path(__file__).resolve().parents[1] / "docs" / "designers" / "rules.md"
INTRODUCTION = """\
# Rule reference

<!-- Written by `make docs` from rules/. Edit the rules, not this page. -->

This page lists every built-in rule. A **violation** fails a design. A **caution** asks for a
second look, or for the maker's word. Where a rule has several cases, the first one that fits the
design decides.

Each rule names its source, and a report adds the catalog table of every figure that it used.
{makers} rules rest on the makers' catalogs, although some of those use a threshold that we chose.
The other {ours} are geargate's own, and their source begins with "Ours". They are: {our_ids}.

`geargate rules --facts` explains the names in the conditions, and [the method](method.md) gives
the formulas behind them. [Your own rules](../pipelines/own-rules.md) explains how conditions are
written.
"""


def lines() -> Iterator[str]:
    gate = Gate()
    rules = list_rules(gate.catalog, gate.book).rules
    topics = [(t, list(of)) for t, of in groupby(rules, lambda rule: rule.id.partition(".")[0])]
    ours = [
        r.id for r in gate.book.rules.values() if all(c.source.startswith("Ours") for c in r.cases)
    ]
    our_ids = ", ".join(f"[{rule_id}](#{rule_id.replace('.', '')})" for rule_id in ours)
    yield INTRODUCTION.format(makers=len(rules) - len(ours), ours=len(ours), our_ids=our_ids)
    yield " · ".join(f"[{topic}](#{topic})" for topic, _ in topics)
    for topic, of_topic in topics:
        yield f"\n## {topic}"
        for rule in of_topic:
            yield f"\n### {rule.id}\n\n{rule.title}. Applies to: {rule.applies_to}.\n"
            yield from (f"- {demand(case, '`')}" for case in rule.cases)
            if instead := gate.book.rules[rule.id].spec.instead:
                yield f"- otherwise `{instead}` stands in its place"
            yield f"\nAdvice: {rule.advice}\n\nSource: {rule.source}."


def page() -> str:
    """The whole page."""
    return "\n".join(lines()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
