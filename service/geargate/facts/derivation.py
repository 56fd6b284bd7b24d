"""Which facts follow from those at hand, and what the others lack."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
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


class Derivation:
    """The calculations that a family of gears allows, given certain facts and situations."""

    def __init__(self, family: str, given: Iterable[str]) -> None:
        self.present = set(given)
        self.used: dict[str, Formula] = {}
        self._formulas: dict[str, list[Formula]] = {}
        self._steps: list[tuple[str, Callable[..., Any], Callable[..., Any], bool]] = []
        for formula in (*FAMILIES[family].formulas, *FORMULAS):
            if not formula.situation or formula.situation in self.present:
                self._formulas.setdefault(formula.name, []).append(formula)
        self._tried: set[str] = set()
        for name in self._formulas:
            self._derive(name)

    def _derive(self, name: str) -> bool:
        """Plan the calculation of a fact after those that it needs. True if it will be at hand."""
        if name not in self.present and name not in self._tried:
            self._tried.add(name)
            for formula in self._formulas.get(name, ()):
                needs = formula.needs.split()
                if all(map(self._derive, needs)):
                    self.present.add(name)
                    self.used[name] = formula
                    self._steps.append((name, formula.function, itemgetter(*needs), len(needs) > 1))
                    break
        return name in self.present

    def calculate(self, facts: dict[str, Any]) -> None:
        """Add the calculated facts."""
        for name, function, fetch, several in self._steps:
            facts[name] = function(*fetch(facts)) if several else function(fetch(facts))

    def roots(self, names: Iterable[str]) -> list[str]:
        """The facts, not themselves calculated, that these rest on or would need."""
        return list(dict.fromkeys(root for name in names for root in self._roots(name)))

    def _roots(self, name: str) -> Iterator[str]:
        if name not in self._formulas:
            yield name
            return
        ways = [self.used[name]] if name in self.used else self._formulas[name]
        yield from min(
            (self.roots(way.needs.split()) for way in ways),
            key=lambda roots: len(set(roots) - self.present),
        )

    def lack(self, names: Iterable[str]) -> Lack:
        """Why some of these facts are absent."""
        absent = [
            root
            for root in self.roots(name for name in names if name not in self.present)
            if root not in self.present
        ]
        still = [root for root in absent if root not in _NEEDS_MOTION]
        return Lack(
            tuple(dict.fromkeys(path for root in still for path in _PATHS.get(root, ()))),
            tuple(root for root in still if root not in _PATHS),
            len(still) < len(absent),
        )
