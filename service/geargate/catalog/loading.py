"""Load the built-in catalog and users' overlays."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from geargate.catalog.assembly_notes import AssemblyTables
from geargate.catalog.built_in import BuiltInFiles, maker_folder
from geargate.catalog.layers import build_models
from geargate.catalog.lookup import Catalog
from geargate.catalog.lubricants import gather_load_factors, gather_lubricants
from geargate.catalog.names import spaced
from geargate.catalog.records import Lubricant, Model
from geargate.catalog.rows import Row
from geargate.catalog.sections import Section
from geargate.errors import CatalogError, Problem


def load_catalog(overlays: Sequence[Path] = (), *, at_once: bool = False) -> Catalog:
    """Load the catalog, with each overlay folder on top of those before it.

    The product lines that an overlay names are built and validated here. Any other is built
    when one of its models is first asked for.

    Args:
        overlays: Folders of the user's own tables.
        at_once: Whether to build and validate every product line here.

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
    folders = list(files.lines) if at_once else _folders_named(files, layers[1:])
    try:
        models = _build(files, folders, lubricants, layers[1:], problems)
    except CatalogError as error:
        if all(problem.field != "series" for problem in error.problems):
            raise
        # With every product line at hand, the message can name the nearest series.
        models = _build(files, list(files.lines), lubricants, layers[1:], problems)
    return Catalog(
        sections=list(_sections(files, folders, models, lubricants)),
        lubricants=lubricants,
        load_factors=load_factors,
        assembly=AssemblyTables(files),
        overlays=tuple(names),
        digest=f"sha256:{digest.hexdigest()}",
    )


def _folders_named(files: BuiltInFiles, overlays: Sequence[Sequence[Row]]) -> list[str]:
    """The folders of each series that a row of an overlay names, or whose code it gives."""
    rows = [row.text for layer in overlays for row in layer]
    named = {name for text in rows for name in text.get("series", "").upper().split()}
    named.update(spaced(text.get("model", "")).replace(" ", "") for text in rows)
    return [
        folder
        for folder in files.lines
        if any(name.startswith(series) for series, _ in files.versions(folder) for name in named)
    ]


def _sections(
    files: BuiltInFiles,
    folders: Sequence[str],
    models: Sequence[Model],
    lubricants: Mapping[str, Lubricant],
) -> Iterator[Section]:
    """A section for each folder, and a last one for the product lines that overlays add.

    ``models`` are those of the ``folders`` that are already built, and those of the overlays.
    """
    for folder in files.lines:
        versions = files.versions(folder)
        if folder in folders:
            yield Section.of([each for each in models if (each.series, each.version) in versions])
            models = [each for each in models if (each.series, each.version) not in versions]
        else:
            yield Section(versions, partial(_build, files, [folder], lubricants))
    if models:
        yield Section.of(models)


def _build(
    files: BuiltInFiles,
    folders: Sequence[str],
    lubricants: Mapping[str, Lubricant],
    overlays: Sequence[Sequence[Row]] = (),
    problems: Sequence[Problem] = (),
) -> list[Model]:
    """The models of some folders and of the overlays. Raises CatalogError with all problems."""
    found = list(problems)
    with _collector_paused():
        rows = [row for folder in folders for row in files.series_rows(folder, found)]
        for folder in (*folders, *dict.fromkeys(map(maker_folder, folders))):
            rows += files.rows(folder, found)
        is_whole = len(folders) == len(files.lines)
        return build_models([rows, *overlays], lubricants, found, is_whole=is_whole)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Pause Python's garbage collector, which would scan the many new records and free none."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()
