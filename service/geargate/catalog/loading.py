"""Load the built-in catalog and users' overlays."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from geargate.catalog.assemble import assemble, refuse_any
from geargate.catalog.assembly_notes import AssemblyTables
from geargate.catalog.built_in import BuiltInFiles, maker_folder
from geargate.catalog.lookup import Catalog
from geargate.catalog.lubricants import gather_load_factors, gather_lubricants
from geargate.catalog.records import Lubricant, Model
from geargate.catalog.rows import Row
from geargate.catalog.sections import Section
from geargate.errors import CatalogError, Problem


def load_catalog(overlays: Sequence[Path] = (), *, at_once: bool = False) -> Catalog:
    """Load the catalog, with each overlay folder on top of those before it.

    Without overlays, the models of a product line are built when one of them is first asked for.
    An overlay may speak of any model, so with one the whole catalog is built and validated here.

    Args:
        overlays: Folders of the user's own tables.
        at_once: Whether to build and validate the whole catalog even without an overlay.

    Raises:
        CatalogError: With the file, line and column of every problem.

    >>> load_catalog().resolve("hpg 20a 5").model.figures["peak_torque_rating_nm"].value
    100.0
    """
    files = BuiltInFiles()
    digest = files.digest.copy()
    problems: list[Problem] = []
    layers, names = [files.rows("", problems)], []
    for folder in overlays:
        from geargate.catalog.overlay import overlay_name, read_overlay

        names.append(overlay_name(Path(folder)))
        layers.append(read_overlay(Path(folder), names[-1], problems))
        digest.update("\n".join([*sorted(row.content() for row in layers[-1]), "\0"]).encode())
    if problems:
        raise CatalogError(problems)
    lubricants = gather_lubricants(layers, problems)
    load_factors = gather_load_factors(layers, problems)
    if overlays or at_once:
        with _collector_paused():
            built_in = _rows_of(files, list(files.lines), problems)
            models = assemble([built_in, *layers[1:]], lubricants, problems)
        sections = [Section([(model.series, model.version) for model in models], lambda: models)]
    else:
        refuse_any(problems)
        sections = [
            Section(files.versions(folder), partial(_build_folder, files, folder, lubricants))
            for folder in files.lines
        ]
    return Catalog(
        sections=sections,
        lubricants=lubricants,
        load_factors=load_factors,
        assembly=AssemblyTables(files),
        overlays=tuple(names),
        digest=f"sha256:{digest.hexdigest()}",
    )


def _build_folder(
    files: BuiltInFiles, folder: str, lubricants: Mapping[str, Lubricant]
) -> list[Model]:
    problems: list[Problem] = []
    with _collector_paused():
        rows = _rows_of(files, [folder], problems)
        return assemble([rows], lubricants, problems, is_whole=False)


def _rows_of(files: BuiltInFiles, folders: Sequence[str], problems: list[Problem]) -> list[Row]:
    """The rows of some product lines' folders, with those that their makers' lines share."""
    rows = [row for folder in folders for row in files.series_rows(folder, problems)]
    for folder in (*folders, *dict.fromkeys(map(maker_folder, folders))):
        rows += files.rows(folder, problems)
    return rows


@contextmanager
def _collector_paused() -> Iterator[None]:
    """The collector would go over the many new records again and again, and find no garbage."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()
