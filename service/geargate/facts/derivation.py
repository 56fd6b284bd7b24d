"""Which facts follow from those at hand, and what the others lack."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from operator import itemgetter
from typing import Any, NamedTuple

from geargate.catalog.families import FAMILIES
from geargate.facts.calculated import FORMULAS
from geargate.facts.cycle import CYCLE_FACTS
from geargate.facts.fields import FIELD_FACTS
from geargate.facts.forces import FORCE_FACTS, FORCE_SECTIONS
from geargate.formulas.formula import Formula

_NEEDS_MOTION = frozenset({"motion", "average_output_speed_rpm", "reverse_travel_pct"})
_PATHS = {
    **{fact.name: (fact.field,) for fact in (*FIELD_FACTS, *CYCLE_FACTS, *FORCE_FACTS)},
    **{name: (f"{s}.radial_n", f"{s}.axial_n") for name, (s, _) in FORCE_SECTIONS.items()},
    **dict.fromkeys(("flat_peak_pct", "gap_pct", "speed_step_pct"), ("duty_cycle.trace",)),
}


class Lack(NamedTuple):
    """What stands between the facts at hand and some others."""

    inputs: tuple[str, ...]
    """Design paths."""
    figures: tuple[str, ...]
    motion: bool


class Origin(NamedTuple):
    """Whether a fact is at hand, and where it comes from."""

    is_present: bool
    roots: tuple[str, ...]
    """The facts, not themselves calculated, that it rests on or would need."""
    absent_roots: tuple[str, ...]
    """Those that keep it from being at hand."""


def roots_of(origins: Iterable[Origin]) -> tuple[str, ...]:
    """The roots of several facts, each named once."""
    return tuple(dict.fromkeys([root for origin in origins for root in origin.roots]))


def lack_of(origins: Iterable[Origin]) -> Lack:
    """Why some of these facts are absent."""
    absent = dict.fromkeys(root for origin in origins for root in origin.absent_roots)
    still = [root for root in absent if root not in _NEEDS_MOTION]
    return Lack(
        tuple(dict.fromkeys(path for root in still for path in _PATHS.get(root, ()))),
        tuple(root for root in still if root not in _PATHS),
        len(still) < len(absent),
    )


class Calculation:
    """Formulas in an order in which each finds the facts that it takes."""

    def __init__(self, formulas: Iterable[Formula]) -> None:
        self._steps = tuple(map(_step, formulas))

    def run(self, facts: dict[str, Any]) -> None:
        """Add the calculated facts."""
        for name, function, fetch, several in self._steps:
            facts[name] = function(*fetch(facts)) if several else function(fetch(facts))


@cache
def _step(formula: Formula) -> tuple[str, Callable[..., Any], Callable[..., Any], bool]:
    needs = formula.needs.split()
    return formula.name, formula.function, itemgetter(*needs), len(needs) > 1


class Derivation:
    """The calculations that a family of gears allows, given certain facts and situations."""

    def __init__(self, family: str, given: Iterable[str]) -> None:
        self.present = set(given)
        self._formulas: dict[str, list[Formula]] = {}
        for formula in (*FAMILIES[family].formulas, *FORMULAS):
            if not formula.situation or formula.situation in self.present:
                self._formulas.setdefault(formula.name, []).append(formula)
        self._used: dict[str, Formula] = {}
        self._tried: set[str] = set()
        self._origins: dict[str, Origin] = {}
        for name in self._formulas:
            self._derive(name)
        self.calculation = Calculation(self._used.values())

    def _derive(self, name: str) -> bool:
        """Plan the calculation of a fact after those that it needs. True if it will be at hand."""
        if name not in self.present and name not in self._tried:
            self._tried.add(name)
            for formula in self._formulas.get(name, ()):
                if all(map(self._derive, formula.needs.split())):
                    self.present.add(name)
                    self._used[name] = formula
                    break
        return name in self.present

    def origin(self, name: str) -> Origin:
        """Where a fact comes from. If it is absent, this tells of the formula that lacks least."""
        if name not in self._origins:
            roots, is_present = self._roots(name), name in self.present
            absent = () if is_present else tuple([r for r in roots if r not in self.present])
            self._origins[name] = Origin(is_present, roots, absent)
        return self._origins[name]

    def _roots(self, name: str) -> tuple[str, ...]:
        if name not in self._formulas:
            return (name,)
        ways = [self._used[name]] if name in self._used else self._formulas[name]
        return min(
            [roots_of(map(self.origin, way.needs.split())) for way in ways],
            key=lambda roots: len(set(roots) - self.present),
        )
