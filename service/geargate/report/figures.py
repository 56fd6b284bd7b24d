"""Catalog figures as the API describes them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from geargate.catalog import FIGURES, Figure
from geargate.v1 import catalog_pb2


def describe_figures(
    figures: Mapping[str, Figure], names: Iterable[str] = FIGURES
) -> list[catalog_pb2.Figure]:
    """Those of the named figures that are there."""
    return [
        catalog_pb2.Figure(
            name=name,
            description=FIGURES[name].about,
            value=figure.value,
            unit=FIGURES[name].unit,
            source=figure.source,
            basis=catalog_pb2.Basis.Value(f"BASIS_{figure.basis.upper()}"),
            note=figure.note,
            overlay=figure.overlay,
        )
        for name in names
        if (figure := figures.get(name))
    ]
