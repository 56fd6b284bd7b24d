"""Every fact that a rule can name."""

from __future__ import annotations

from geargate.catalog import FIGURES, Catalog
from geargate.facts.calculated import CALCULATED_FACTS
from geargate.facts.cycle import CYCLE_FACTS
from geargate.facts.fields import FIELD_FACTS
from geargate.facts.forces import FORCE_FACTS
from geargate.facts.gearbox import gearbox_facts, is_variant
from geargate.facts.inputs import DEFAULTED_FACTS
from geargate.facts.kinds import FLAG, Fact

# These two tell of the other rules, so the plan of a check fills them in.
FIGURE_IS_MISSING = Fact(
    "figure_is_missing", "", "whether a rule lacks nothing but a catalog figure", "model", FLAG
)
MISSING_FIGURES = Fact("missing_figures", "", "figures that are lacking", for_messages_only=True)

QUANTITIES = tuple(
    fact.name
    for fact in (*CYCLE_FACTS, *FORCE_FACTS, *CALCULATED_FACTS)
    if fact.is_reported and not fact.values
)
"""The facts that a report lists."""


def known_facts(catalog: Catalog) -> dict[str, Fact]:
    """The facts by name. The catalog supplies the choices of series and lubricant."""
    facts = (
        *FIELD_FACTS,
        *DEFAULTED_FACTS,
        *CYCLE_FACTS,
        *FORCE_FACTS,
        *CALCULATED_FACTS,
        *gearbox_facts(catalog),
        *(Fact(name, f.unit, f.about) for name, f in FIGURES.items() if not is_variant(name)),
        FIGURE_IS_MISSING,
        MISSING_FIGURES,
    )
    return {fact.name: fact for fact in facts}
