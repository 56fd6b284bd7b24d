"""Narrows the catalog, and orders models by size."""

from __future__ import annotations

import math
from collections.abc import Sequence

from geargate.catalog import FORMS, Catalog, Model
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.errors import InputError, Problem
from geargate.v1.validation_service_pb2 import ModelFilter


def filter_models(catalog: Catalog, among: ModelFilter | None) -> list[Model]:
    """The models that meet a filter, in the catalog's order.

    Args:
        catalog: The catalog.
        among: The filter. Without one, every model is returned.

    Raises:
        InputError: The filter names an unknown series or form, or has impossible bounds.
    """
    among = among or ModelFilter()
    models = list(catalog.models.values())
    problems: list[Problem] = []
    series = _known(among.series, {model.series for model in models}, "series", problems)
    forms = _known(among.forms, set(FORMS), "forms", problems)
    bounds = {}
    for field, value in among.ListFields():
        if isinstance(value, float):
            bounds[field.name] = value
            if not 0 <= value < math.inf:
                problems.append(Problem(f"filter.{field.name}", f"must be 0 or more, not {value}."))
    low, high = bounds.get("min_ratio", 0), bounds.get("max_ratio", math.inf)
    if low > high:
        problems.append(Problem("filter.min_ratio", "is above max_ratio. Swap or correct them."))
    if problems:
        raise InputError(problems)
    any_ratio = bounds.keys().isdisjoint(("min_ratio", "max_ratio"))
    return [
        model
        for model in models
        if (not series or model.series in series)
        and (not forms or model.form in forms)
        and (any_ratio or (model.ratio is not None and low <= model.ratio <= high))
        and ("max_mass_kg" not in bounds or mass_of(model) <= bounds["max_mass_kg"])
    ]


def _known(given: Sequence[str], known: set[str], key: str, problems: list[Problem]) -> set[str]:
    by_key = {name.casefold().replace("-", "_"): name for name in known}
    found = set()
    for index, name in enumerate(given[:100]):
        if match := by_key.get(name.strip().casefold().replace("-", "_").replace(" ", "_")):
            found.add(match)
        else:
            cure = did_you_mean(name, known) or f" Use {listing(sorted(known), 'or')}."
            problems.append(Problem(f"filter.{key}[{index}]", f"{quoted(name)} is unknown.{cure}"))
    if len(given) > 100:
        problems.append(Problem(f"filter.{key}", "has more than 100 entries. Name each once."))
    return found


def mass_of(model: Model) -> float:
    """A model's mass in kg. It is infinite where the catalog lacks it, so that it sorts last."""
    figure = model.figures.get("mass_kg")
    return figure.value if figure else math.inf


def by_size(model: Model) -> tuple[float, float]:
    """A key that sorts models by size, and within a size by mass."""
    return model.size, mass_of(model)
