"""The makers' figures: models, lubricants, order codes and users' overlays."""

from geargate.catalog.families import FAMILIES, FORMS
from geargate.catalog.figures import FIGURES, FigureKind
from geargate.catalog.loading import load_catalog
from geargate.catalog.lookup import Catalog
from geargate.catalog.records import AssemblyNote, Figure, Lubricant, Model, Order

__all__ = [
    "FAMILIES",
    "FIGURES",
    "FORMS",
    "AssemblyNote",
    "Catalog",
    "Figure",
    "FigureKind",
    "Lubricant",
    "Model",
    "Order",
    "load_catalog",
]
