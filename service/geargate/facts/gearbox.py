"""The facts of one gearbox as it is ordered and lubricated."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from geargate.catalog import FAMILIES, FORMS, Catalog, Figure, Lubricant, Model, Order
from geargate.facts.kinds import FLAG, Fact, shape_of

# A figure with one of these prefixes replaces its plain namesake under that option, or on oil.
_VARIANTS = ("bl1_", "nr6_", "oil_")


@dataclass(frozen=True, eq=False)
class Gearbox:
    """A model with its options and its lubricant."""

    model: Model
    options: frozenset[str]
    lubricant: Lubricant | None
    figures: dict[str, Figure]
    """The figures that hold for this very gearbox."""
    facts: dict[str, Any]
    shape: frozenset[str]
    """The names of the facts."""


def build_gearbox(catalog: Catalog, order: Order, lubricant: Lubricant | None) -> Gearbox:
    """Choose the figures for an order; without a lubricant, for the model's own."""
    model = order.model
    own = catalog.lubricant(model.lubricant) if model.lubricant else None
    lubricant = lubricant or own
    figures = {name: f for name, f in model.figures.items() if not name.startswith(_VARIANTS)}
    if "NR6" in order.options:  # its wider backlash voids these, unless it has its own
        figures.pop("backlash_arcmin", None)
        figures.pop("windup_offset_arcmin", None)
    chosen = {option.lower() for option in order.options} | {lubricant.kind if lubricant else ""}
    for name, figure in model.figures.items():
        if name.startswith(_VARIANTS) and name[:3] in chosen:
            figures[name[4:]] = figure
    facts: dict[str, Any] = {
        "model": model.code,
        "series": model.series,
        "form": model.form,
        "family": model.family,
        "size": model.size,
        "version": model.version,
        "has_option_d": "D" in order.options,
        "has_shaft_output": order.output.startswith("J"),
        "ratings_are_inferred": False,
        "bearing_needs_confirming": False,
        "rating_is_halved_on_grease": False,
    }
    if order.ratio is not None:
        facts["ratio"] = order.ratio
    if lubricant:
        figures |= lubricant.figures
        facts |= {
            "lubricant": lubricant.name,
            "lubricant_kind": lubricant.kind,
            "lubricant_grade": lubricant.grade,
            "grease_is_listed": catalog.grease_listed(lubricant, model),
        }
    if own:
        facts |= {"factory_lubricant": own.name, "has_factory_lubricant": lubricant is own}
    facts |= {name: figure.value for name, figure in figures.items()}
    return Gearbox(model, order.options, lubricant, figures, facts, shape_of(tuple(sorted(facts))))


def is_variant(figure: str) -> bool:
    """Whether a figure reaches the rules only under another's name."""
    return figure.startswith(_VARIANTS)


def gearbox_facts(catalog: Catalog) -> list[Fact]:
    """Describe the facts of a gearbox that are not figures."""
    series = tuple(dict.fromkeys(model.series for model in catalog.models.values()))
    versions = tuple(dict.fromkeys(model.version for model in catalog.models.values()))
    lubricants = tuple(lubricant.name for lubricant in catalog.lubricants.values())
    grades = ("standard", "food", "high_temperature", "low_temperature")
    return [
        Fact("model", "", "model code", "model", for_messages_only=True),
        Fact("series", "", "series", "model", series),
        Fact("form", "", "form", "model", tuple(FORMS)),
        Fact("version", "", "version", "model", versions),
        Fact("family", "", "family", "model", tuple(FAMILIES)),
        Fact("size", "", "size or frame number", "model"),
        Fact("ratio", "", "reduction ratio", "model"),
        Fact("has_option_d", "", "whether the order code has option D", "model", FLAG),
        Fact("has_shaft_output", "", "whether the output is a shaft", "model", FLAG),
        Fact("motor_flange", "", "motor flange", "model", for_messages_only=True),
        Fact("flange_is_made", "", "whether the motor flange is made for it", "model", FLAG),
        Fact("ratings_are_inferred", "", "whether its ratings are inferred", "model", FLAG),
        Fact("bearing_needs_confirming", "", "whether its bearing is in doubt", "model", FLAG),
        Fact("rating_is_halved_on_grease", "", "whether grease halves its rating", "model", FLAG),
        Fact("lubricant", "", "lubricant", "lubricant", lubricants),
        Fact("lubricant_kind", "", "kind of lubricant", "lubricant", ("grease", "oil")),
        Fact("lubricant_grade", "", "grade of lubricant", "lubricant", grades),
        Fact("grease_is_listed", "", "whether the grease is listed for it", "lubricant", FLAG),
        Fact("factory_lubricant", "", "factory or standard lubricant", "lubricant", lubricants),
        Fact("has_factory_lubricant", "", "whether it runs on that lubricant", "lubricant", FLAG),
    ]
