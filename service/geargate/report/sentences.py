"""The sentences of a report."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from geargate.catalog import Figure
from geargate.common.wording import listing, measure, number, numbers_apart, quoted
from geargate.evaluation import Evaluation, Gauge, Result
from geargate.evaluation.plan import missing_figures
from geargate.facts.kinds import Fact
from geargate.facts.places import Place
from geargate.facts.registry import MISSING_FIGURES
from geargate.rules.rule import PLACEHOLDER

_BASES = {
    "corrected": "is corrected",
    "derived": "is derived",
    "bound": "is a bound",
    "secondary": "is from a secondary source",
}


def statement(gauge: Gauge, actual: str, limit: str) -> str:
    """Say plainly what a value is, and what its limit."""
    about, unit = gauge.subject.about, gauge.subject.unit
    kind = "maximum" if gauge.is_maximum else "minimum"
    return f"The {about} is {measure(actual, unit)}; the {kind} is {measure(limit, unit)}."


_split = lru_cache(maxsize=4096)(PLACEHOLDER.split)


def finding(
    evaluation: Evaluation,
    known: Mapping[str, Fact],
    result: Result,
    reading: tuple[Gauge, float, float] | None,
    place: Place | None,
) -> str:
    """A rule's message with the numbers put in, and where in the cycle they come from."""
    facts, shown = evaluation.facts, {}
    if reading:
        gauge, (actual, limit) = reading[0], numbers_apart(reading[1], reading[2])
        if result.conditions[0] in result.case.also:  # the rule's message tells of another fact
            return statement(gauge, actual, limit)
        unit = gauge.subject.unit
        shown = {"actual": measure(actual, unit), "limit": measure(limit, unit)}
    parts = _split(result.case.message).copy()
    for index in range(1, len(parts), 2):
        name = parts[index]
        if name in facts:
            parts[index] = _shown(facts[name], known[name])
        elif name == MISSING_FIGURES.name:
            parts[index] = listing([known[n].about for n in missing_figures(evaluation.results)])
        else:
            parts[index] = shown.get(name, "(not given)")
    return "".join(parts) + _whereabouts(place) + _further(result, facts)


def _further(result: Result, facts: Mapping[str, Any]) -> str:
    return "".join(
        f" {statement(gauge, *numbers_apart(*gauge.read(facts)[:2]))}"
        for gauge in result.further_gauges
    )


def _shown(value: Any, fact: Fact) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return value.replace("_", " ") if value.islower() else value
    return measure(number(value), fact.unit)


def _whereabouts(place: Place | None) -> str:
    if place is None:
        return ""
    elapsed = f"{number(place.elapsed_s, 7 if place.kind == 'trace' else 4)} s into the"
    if place.next_highest:
        return (
            f" The cause is one sample, {elapsed} trace; the next highest is {place.next_highest}. "
            "Remove that sample only if you know that it is a glitch."
        )
    if place.kind == "trace":
        return f" It occurs {elapsed} trace."
    if place.kind == "move":
        move = f"in the move {quoted(place.name)}, " if place.name else ""
        return f" It occurs {move}{elapsed} cycle."
    return f" It occurs in the segment {quoted(place.name)}." if place.name else ""


def holds(result: Result) -> str:
    """Why a rule that compares no numbers is passed."""
    spec = result.rule.spec
    if result.conditions:
        return spec.holds or f"It holds: {listing(part.text for part in result.conditions)}."
    when = listing(part.text for part in result.case.when)
    return spec.otherwise or f"It restricts only designs where {when}."


def not_checked(result: Result, known: Mapping[str, Fact]) -> str:
    """What a rule lacks."""
    inputs, figures, motion = result.lack or ((), (), False)
    if result.covered_by:
        unless = f"Without {listing(inputs)}" if inputs else "For this design"
        return f"{unless}, {result.covered_by} stands in its place."
    wanted = [*inputs, *(["a cycle that moves"] if motion else [])]
    wanted += (f"the catalog's {known[name].about}" for name in figures)
    return f"Not checked: it needs {listing(wanted) or 'a case that fits this design'}."


def basis_note(about: str, unit: str, figure: Figure) -> str:
    """Say how far a figure can be trusted; nothing for a printed one of our own catalog."""
    remarks = [_BASES[figure.basis]] if figure.basis in _BASES else []
    if figure.overlay:
        remarks.append(f"comes from the overlay {quoted(figure.overlay)}")
    if not remarks:
        return ""
    value = measure(number(figure.value), unit)
    return f"The {about}, {value}, {listing(remarks)}. {figure.note}".rstrip()


def citation(sources: list[str]) -> str:
    """Join sources, naming each catalog once and each of its tables and pages once.

    >>> citation(["A, table 1; B, page 2", "A, page 3", "A, pages 3 and 4", "Ours: a, b"])
    'A, table 1, pages 3 and 4; B, page 2; Ours: a, b'
    """
    by_catalog: dict[str, dict[str, None]] = {}
    for part in "; ".join(sources).split("; "):
        catalog, _, where = part.partition(", ")
        by_catalog.setdefault(catalog, {})[where] = None
    return "; ".join(
        ", ".join([catalog, *(where for where in places if where and not _among(where, places))])
        for catalog, places in by_catalog.items()
    )


def _among(place: str, places: Iterable[str]) -> bool:
    kind, _, label = place.partition(" ")
    return any(other.startswith(f"{kind}s ") and label in other.split() for other in places)
