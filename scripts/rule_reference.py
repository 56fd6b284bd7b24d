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

A **violation** fails a design. A **caution** needs a second look or the maker's word. Where a rule
has several cases, the first that fits decides. A report adds the table of each figure that it used.
`geargate rules --facts` explains the names in the conditions, [the method](method.md) the formulas
behind them, and [Your own rules](../pipelines/own-rules.md) the way in which they are written.
"""


def lines() -> Iterator[str]:
    gate = Gate()
    rules = list_rules(gate.catalog, gate.book).rules
    topics = [(t, list(of)) for t, of in groupby(rules, lambda rule: rule.id.partition(".")[0])]
    yield INTRODUCTION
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
