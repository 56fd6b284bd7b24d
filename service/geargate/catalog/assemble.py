"""Put rows together into a catalog. Each layer of rows overrides the ones before it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from geargate.catalog.consistency import TORQUE_RATINGS, inconsistencies
from geargate.catalog.lookup import Catalog
from geargate.catalog.lubricants import gather_load_factors, gather_lubricants, unknown_lubricant
from geargate.catalog.model_builder import Draft, Drafts
from geargate.catalog.names import lubricant_key
from geargate.catalog.order_codes import Entry
from geargate.catalog.records import OPTIONS, Figure, Lubricant, Model
from geargate.catalog.rows import Row
from geargate.common.wording import listing, quoted
from geargate.errors import CatalogError, Problem

_TRAITS = frozenset({"maker", "lubricant", "options", "suffixes", "unrated"})
_SUFFIX = re.compile(r"[A-Z0-9]+\*?")


def assemble(layers: Sequence[Sequence[Row]], overlays: tuple[str, ...], digest: str) -> Catalog:
    """Build the catalog. Raises CatalogError with every problem, once a cell."""
    problems: list[Problem] = []
    lubricants = gather_lubricants(layers, problems)
    load_factors = gather_load_factors(layers, problems)
    drafts = Drafts(layers, problems)
    listed: dict[tuple[str, str], bool] = {}
    for layer in layers:
        _give_figures(layer, drafts, lubricants, problems)
        listed |= _listings(layer, drafts, lubricants, problems)

    entries, unrated = [], {}
    for draft in drafts.in_order():
        lacking = "unrated" in draft.traits and draft.figures.keys().isdisjoint(TORQUE_RATINGS)
        problems += inconsistencies(draft, unrated=lacking)
        entries.append(Entry(_model(draft, problems), _trait(draft, "suffixes")))
        if lacking:
            unrated[draft.code] = (
                f"{draft.code} cannot be checked: {_trait(draft, 'unrated')}. Take its ratings "
                f"from the maker and supply them with --catalog, in a table with the columns "
                f"model, {', '.join(TORQUE_RATINGS)} and source."
            )
    if problems:
        once = {(each.file, each.line, each.field): each for each in reversed(problems)}
        raise CatalogError(sorted(once.values(), key=lambda each: (each.file, each.line)))
    return Catalog(
        entries=entries,
        unrated=unrated,
        lubricants=lubricants,
        listed={
            name: frozenset(code for (each, code), yes in listed.items() if yes and each == name)
            for name in {name for name, _ in listed}
        },
        load_factors=load_factors,
        overlays=overlays,
        digest=digest,
    )


def _give_figures(
    layer: Sequence[Row],
    drafts: Drafts,
    lubricants: Mapping[str, Lubricant],
    problems: list[Problem],
) -> None:
    """Apply one layer's rows. Within a layer no row outranks another, so a repeat is refused."""
    start = {draft: len(draft.rows) for draft in drafts.by_key.values()}
    figures: dict[Draft, dict[str, Figure]] = {draft: {} for draft in start}
    traits: dict[Draft, dict[str, Row]] = {draft: {} for draft in start}
    counts = dict.fromkeys(start, 0)
    for row in layer:
        if row.kind not in ("models", "series"):
            continue
        own = {} if _TRAITS.isdisjoint(row.text) else dict.fromkeys(_TRAITS & row.text.keys(), row)
        if own:
            _standardize(row, lubricants, problems)
        elif not row.figures and not ("model" in row.text and "series" in row.text):
            problems.append(row.problem("", "the row gives no figure; fill it in or remove it"))
        count = len(row.figures) + len(own)
        for draft in drafts.matching(row):
            figures[draft] |= row.figures
            counts[draft] += count
            draft.rows.append(row)
            if own:
                traits[draft] |= own
    for draft, count in counts.items():
        if count > len(figures[draft]) + len(traits[draft]):
            problems += _repeats(draft, draft.rows[start[draft] :])
        draft.figures |= figures[draft]
        draft.traits |= traits[draft]


def _repeats(draft: Draft, rows: Sequence[Row]) -> Iterator[Problem]:
    first: dict[str, Row] = {}
    for row in rows:
        for column in (*row.figures, *sorted(_TRAITS & row.text.keys())):
            if column in first:
                place = first[column].place()
                yield row.problem(column, f"{draft.code} already has this from {place}; keep one")
            first.setdefault(column, row)


def _standardize(row: Row, lubricants: Mapping[str, Lubricant], problems: list[Problem]) -> None:
    """Check a row's lubricant, options and suffixes, and give them their standard spelling."""
    text = row.text
    if "lubricant" in text:
        text["lubricant"] = _lubricant_name(row, lubricants, problems)
    for column in ("options", "suffixes"):
        if column in text:
            text[column] = "" if text[column].lower() == "none" else text[column].upper()
    if not _options(text.get("options", "")).issubset(OPTIONS):
        message = f"list any of {listing(OPTIONS)} with spaces between them, or write none"
        problems.append(row.problem("options", message))
    suffixes = [name for group in text.get("suffixes", "").split() for name in group.split("/")]
    if not all(_SUFFIX.fullmatch(name) and name.rstrip("*") not in OPTIONS for name in suffixes):
        message = "write them like F0*/J2* GR, and put options in the column options"
        problems.append(row.problem("suffixes", message))


def _lubricant_name(row: Row, lubricants: Mapping[str, Lubricant], problems: list[Problem]) -> str:
    written = row.text.get("lubricant", "")
    if found := lubricants.get(lubricant_key(written)):
        return found.name
    problems.append(row.problem("lubricant", unknown_lubricant(written, lubricants.values())))
    return written


def _listings(
    layer: Sequence[Row],
    drafts: Drafts,
    lubricants: Mapping[str, Lubricant],
    problems: list[Problem],
) -> dict[tuple[str, str], bool]:
    """Whether each grease that the layer speaks of is listed for each model."""
    given: dict[tuple[str, str], Row] = {}
    for row in layer:
        if row.kind != "listed greases":
            continue
        name = _lubricant_name(row, lubricants, problems)
        row.text["listed"] = row.text.get("listed", "").lower()
        if row.text["listed"] not in ("yes", "no"):
            problems.append(row.problem("listed", "write yes or no"))
        for draft in drafts.matching(row):
            if (first := given.setdefault((name, draft.code), row)) is not row:
                message = f"{quoted(name)} on {draft.code} is already in {first.place()}; keep one"
                problems.append(row.problem("listed", message))
    return {pair: row.text["listed"] == "yes" for pair, row in given.items()}


def _trait(draft: Draft, column: str) -> str:
    row = draft.traits.get(column)
    return row.text[column] if row else ""


@lru_cache(maxsize=64)
def _options(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _model(draft: Draft, problems: list[Problem]) -> Model:
    figures, grease = draft.figures, draft.traits.get("lubricant")
    options = _options(_trait(draft, "options"))
    if draft.family == "hyponic":
        if grease:
            problems.append(grease.problem("lubricant", "a torque arm takes none; remove it"))
    elif not grease:
        message = f"{draft.code} needs its standard lubricant; name it here or for its series"
        problems.append(draft.declared.problem("lubricant", message))
    if "NR6" in options and "backlash_arcmin" in figures and "nr6_backlash_arcmin" not in figures:
        message = f"{draft.code} is offered with NR6, so it needs that option's larger backlash"
        problems.append(draft.traits["options"].problem("nr6_backlash_arcmin", message))
    if draft.family == "planetary" and (speed := figures.get("average_input_speed_rating_rpm")):
        figures.setdefault("rated_speed_rpm", speed)
    return Model(
        code=draft.code,
        maker=_trait(draft, "maker"),
        series=draft.series,
        form=draft.form,
        family=draft.family,
        size=draft.size,
        ratio=draft.ratio,
        lubricant=_trait(draft, "lubricant"),
        lubricant_source=grease.source if grease else "",
        options=options,
        figures=figures,
        overlay=draft.rows[-1].overlay or draft.declared.overlay,
    )
