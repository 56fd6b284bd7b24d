"""The facts of one gearbox as it is ordered and lubricated."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from geargate.catalog import FAMILIES, FORMS, Catalog, Figure, Lubricant, Model, Order
from geargate.catalog.records import FLAGS, LUBRICANT_GRADES, LUBRICANT_KINDS
from geargate.facts.kinds import FLAG, Fact, shape_of

# A figure with one of these prefixes replaces its plain namesake under that option, or on oil.
_VARIANTS = ("bl1_", "nr6_", "oil_")
# The maker gives these figures of a lubricant for strain-wave gears only.
_STRAIN_WAVE_ONLY = ("grease_life_", "lubricant_life_")

_ABOUT_FLAGS = {
    "has_option_d": "whether the order code has option D",
    "has_shaft_output": "whether the output is a shaft and not a flange",
    "has_input_bearings": "whether it has an input shaft in bearings of its own",
    "flange_is_made": "whether the motor flange in the order code is made for the model",
    "ratings_are_inferred": "whether its ratings are inferred from those of other series",
    "bearing_needs_confirming": "whether its output bearing figures are those of another version",
    "rating_is_halved_on_grease": "whether its torque ratings are already halved for grease",
}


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
    order: Order
    """All that the order code says."""


def build_gearbox(catalog: Catalog, order: Order, lubricant: Lubricant | None) -> Gearbox:
    """Choose the figures and state the facts of a gearbox.

    Args:
        catalog: The catalog that holds the model.
        order: The model as it is ordered.
        lubricant: What it runs on; None for its factory or standard lubricant.
    """
    model = order.model
    own = catalog.lubricant(model.lubricant) if model.lubricant else None
    lubricant = lubricant or own
    figures = _figures(order, lubricant)
    facts = _order_facts(order)
    if lubricant:
        facts |= {
            "lubricant": lubricant.name,
            "lubricant_kind": lubricant.kind,
            "lubricant_grade": lubricant.grade,
            "grease_is_listed": catalog.grease_listed(lubricant, model),
        }
        facts["rating_is_halved_on_grease"] &= lubricant.kind == "grease"
    if own:
        facts |= {"factory_lubricant": own.name, "has_factory_lubricant": lubricant is own}
    facts |= {name: figure.value for name, figure in figures.items()}
    shape = shape_of(tuple(sorted(facts)))
    return Gearbox(model, order.options, lubricant, figures, facts, shape, order)


def _figures(order: Order, lubricant: Lubricant | None) -> dict[str, Figure]:
    """The model's figures for these options and this lubricant, and those of the lubricant."""
    model = order.model
    figures = {name: f for name, f in model.figures.items() if not name.startswith(_VARIANTS)}
    if "NR6" in order.options:  # its wider backlash voids these, unless it has its own
        figures.pop("backlash_arcmin", None)
        figures.pop("windup_offset_arcmin", None)
    chosen = {option.lower() for option in order.options} | {lubricant.kind if lubricant else ""}
    for name, figure in model.figures.items():
        if name.startswith(_VARIANTS) and name[:3] in chosen:
            figures[name[4:]] = figure
    for name, figure in lubricant.figures.items() if lubricant else ():
        if model.family == "strain_wave" or not name.startswith(_STRAIN_WAVE_ONLY):
            figures[name] = figure
    limit = figures.get("lubricant_life_limit_h")
    if limit and limit.value < figures["rated_life_h"].value:
        figures["rated_life_h"] = limit
    return figures


def _order_facts(order: Order) -> dict[str, Any]:
    model = order.model
    facts: dict[str, Any] = {
        "model": model.code,
        "series": model.series,
        "form": model.form,
        "version": model.version,
        "family": model.family,
        "size": model.size,
        **{name: name in model.flags for name in FLAGS},
        "has_option_d": "D" in order.options,
        "has_shaft_output": order.has_shaft_output,
    }
    if order.ratio is not None:
        facts["ratio"] = order.ratio
    if flange := order.motor_flange:
        facts["motor_flange"] = flange
        facts["flange_is_made"] = not flange.startswith(tuple(model.flanges_not_made))
    return facts


def effective_ratio(ratio: float, output_member: str) -> float:
    """The catalog's ratio, which is greater by 1 where the circular spline is the output."""
    return ratio + (output_member == "circular_spline")


def is_variant(figure: str) -> bool:
    """Whether a figure reaches the rules only under another's name."""
    return figure.startswith(_VARIANTS)


def gearbox_facts(catalog: Catalog) -> list[Fact]:
    """Describe the facts of a gearbox that are not figures."""
    lubricants = tuple(catalog.lubricants)
    return [
        Fact("model", "", "model code", "model", for_messages_only=True),
        Fact("series", "", "series", "model", catalog.series),
        Fact("form", "", "form", "model", tuple(FORMS)),
        Fact("version", "", "version", "model", catalog.versions),
        Fact("family", "", "family", "model", tuple(FAMILIES)),
        Fact("size", "", "size or frame number", "model"),
        Fact("ratio", "", "reduction ratio", "model"),
        Fact("motor_flange", "", "motor flange", "model", for_messages_only=True),
        *(Fact(name, "", about, "model", FLAG) for name, about in _ABOUT_FLAGS.items()),
        Fact("lubricant", "", "lubricant", "lubricant", lubricants),
        Fact("lubricant_kind", "", "kind of lubricant", "lubricant", LUBRICANT_KINDS),
        Fact("lubricant_grade", "", "grade of lubricant", "lubricant", LUBRICANT_GRADES),
        Fact("grease_is_listed", "", "whether the grease is listed for it", "lubricant", FLAG),
        Fact("factory_lubricant", "", "factory or standard lubricant", "lubricant", lubricants),
        Fact("has_factory_lubricant", "", "whether it runs on that lubricant", "lubricant", FLAG),
    ]
