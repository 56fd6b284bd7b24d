"""Load the built-in catalog and users' overlays."""

from __future__ import annotations

import csv
import gc
import hashlib
from collections.abc import Sequence
from importlib import resources
from pathlib import Path

from geargate.catalog.assemble import assemble
from geargate.catalog.lookup import Catalog
from geargate.catalog.rows import Row, read_rows
from geargate.errors import CatalogError, Problem


def load_catalog(overlays: Sequence[Path] = ()) -> Catalog:
    """Load and validate the catalog, with each overlay folder on top of those before it.

    Raises CatalogError with the file, line and column of every problem.

    >>> load_catalog().resolve("hpg 20a 5").model.figures["peak_torque_rating_nm"].value
    100.0
    """
    # The collector would go over the many new records again and again, and find no garbage.
    collecting = gc.isenabled()
    gc.disable()
    try:
        return _load(overlays)
    finally:
        if collecting:
            gc.enable()


def _load(overlays: Sequence[Path]) -> Catalog:
    problems: list[Problem] = []
    digest = hashlib.sha256()
    built_in: list[Row] = []
    for file in sorted(resources.files("geargate_catalog").iterdir(), key=lambda file: file.name):
        if file.name.endswith(".csv"):
            lines = file.read_text(encoding="utf-8").removeprefix("\ufeff").splitlines()
            digest.update("\n".join([*lines, "\0"]).encode())
            header, *cells = csv.reader(lines)
            built_in += read_rows(
                header, enumerate(cells, 2), problems, file=f"catalog/{file.name}"
            )

    layers, names = [built_in], []
    for folder in overlays:
        from geargate.catalog.overlay import overlay_name, read_overlay

        names.append(overlay_name(Path(folder)))
        layers.append(read_overlay(Path(folder), names[-1], problems))
        digest.update("\n".join([*sorted(row.content() for row in layers[-1]), "\0"]).encode())
    if problems:
        raise CatalogError(problems)
    return assemble(layers, tuple(names), f"sha256:{digest.hexdigest()}")
