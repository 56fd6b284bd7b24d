"""Builds models from layers of rows: the built-in rows, and then those of each overlay.

A figure in a later layer replaces the same figure in an earlier one.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from geargate.catalog.consistency import inconsistencies
from geargate.catalog.families import FAMILIES, TORQUE_RATINGS
from geargate.catalog.model_builder import Draft, Drafts
from geargate.catalog.records import FLAGS, Figure, Lubricant, Model
from geargate.catalog.rows import Row
from geargate.catalog.traits import TRAITS, check_yes_or_no, lubricant_name, standardize
from geargate.common.wording import quoted
from geargate.errors import CatalogError, Problem


def build_models(
    layers: Sequence[Sequence[Row]],
    lubricants: Mapping[str, Lubricant],
    problems: list[Problem],
    *,
    is_whole: bool = True,
) -> list[Model]:
    """Build the models that some rows declare, by product line, size and ratio.

    Args:
        layers: The built-in rows, and then those of each overlay.
        lubricants: Every lubricant, under the key of each of its names.
        problems: The faults found so far.
        is_whole: False where the built-in rows are those of only some folders.

    Raises:
        CatalogError: With every problem, once for each cell.
    """
    drafts = Drafts(layers, problems, is_whole=is_whole)
    in_order = list(drafts.in_order())
    listed: dict[Draft, dict[str, bool]] = {draft: {} for draft in in_order}
    for layer in layers:
        _give_figures(layer, drafts, in_order, lubricants, problems)
        for (name, draft), row in _listings(layer, drafts, lubricants, problems).items():
            listed[draft][name] = row.text["listed"] == "yes"
    models = [_model(each, listed[each], problems) for each in in_order if not each.is_replaced]
    if problems:
        once = {(each.file, each.line, each.field): each for each in reversed(problems)}
        raise CatalogError(sorted(once.values(), key=lambda each: (each.file, each.line)))
    return models


def _give_figures(
    layer: Sequence[Row],
    drafts: Drafts,
    every: Iterable[Draft],
    lubricants: Mapping[str, Lubricant],
    problems: list[Problem],
) -> None:
    """Apply one layer's rows. Within a layer no row outranks another, so a repeat is refused."""
    start = {draft: len(draft.rows) for draft in every}
    figures: dict[Draft, dict[str, Figure]] = {draft: {} for draft in start}
    traits: dict[Draft, dict[str, Row]] = {draft: {} for draft in start}
    counts = dict.fromkeys(start, 0)
    for row in layer:
        if row.kind not in ("models", "series"):
            continue
        own = {} if TRAITS.isdisjoint(row.text) else dict.fromkeys(TRAITS & row.text.keys(), row)
        if own:
            standardize(row, lubricants, problems)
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
        for column in (*row.figures, *sorted(TRAITS & row.text.keys())):
            if column in first:
                place = first[column].place()
                yield row.problem(column, f"{draft.code} already has this from {place}; keep one")
            first.setdefault(column, row)


def _listings(
    layer: Sequence[Row],
    drafts: Drafts,
    lubricants: Mapping[str, Lubricant],
    problems: list[Problem],
) -> dict[tuple[str, Draft], Row]:
    """The row of the layer that says whether a grease is listed for a model."""
    given: dict[tuple[str, Draft], Row] = {}
    for row in layer:
        if row.kind != "listed greases":
            continue
        name = lubricant_name(row, lubricants, problems)
        check_yes_or_no(row, "listed", problems)
        for draft in drafts.matching(row):
            if (first := given.setdefault((name, draft), row)) is not row:
                message = f"{quoted(name)} on {draft.code} is already in {first.place()}; keep one"
                problems.append(row.problem("listed", message))
    return given


@lru_cache(maxsize=64)
def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _model(draft: Draft, listed: Mapping[str, bool], problems: list[Problem]) -> Model:
    line, figures, grease = draft.line, draft.figures, draft.traits.get("lubricant")
    traits = {column: row.text[column] for column, row in draft.traits.items()}
    flags = {name for name in FLAGS if traits.get(name) == "yes"}
    if line.form in ("input_shaft", "hollow_shaft"):
        flags.add("has_input_bearings")
    unrated = traits.get("unrated", "") if figures.keys().isdisjoint(TORQUE_RATINGS) else ""
    problems += inconsistencies(
        draft, unrated=bool(unrated), has_input_bearings="has_input_bearings" in flags
    )
    options = _words(traits.get("options", ""))
    if not FAMILIES[line.family].has_gear_ratings:
        if grease:
            problems.append(grease.problem("lubricant", "a torque arm takes none; remove it"))
    elif not grease:
        message = f"{draft.code} needs its standard lubricant; name it here or for its series"
        problems.append(draft.declared.problem("lubricant", message))
    if "NR6" in options and "backlash_arcmin" in figures and "nr6_backlash_arcmin" not in figures:
        message = f"{draft.code} is offered with NR6, so it needs that option's larger backlash"
        problems.append(draft.traits["options"].problem("nr6_backlash_arcmin", message))
    if speed := figures.get("average_input_speed_rating_rpm"):
        # Where a family does not require a rated speed, its life is rated at this speed.
        figures.setdefault("rated_speed_rpm", speed)
    overlay = draft.rows[-1].overlay or draft.declared.overlay
    if overlay:
        _drop_superseded(draft, flags)
    return Model(
        code=draft.code,
        maker=traits.get("maker", ""),
        series=line.series,
        form=line.form,
        family=line.family,
        size=draft.size,
        ratio=draft.ratio,
        lubricant=traits.get("lubricant", ""),
        lubricant_source=grease.source if grease else "",
        options=options,
        figures=figures,
        overlay=overlay,
        version=line.version,
        flags=frozenset(flags),
        listed_greases=frozenset([name for name, is_listed in listed.items() if is_listed]),
        suffixes=traits.get("suffixes", ""),
        size_letter=traits.get("size_letter", ""),
        flanges_not_made=_words(traits.get("flanges_not_made", "")),
        unrated=unrated,
    )


def _drop_superseded(draft: Draft, flags: set[str]) -> None:
    """Remove the built-in figures and flags that would contradict the figures of an overlay.

    The built-in ratings on oil must not replace a user's own torque rating, or reach a user's own
    model. A flag that warns of built-in figures is removed once the user has replaced them.
    """
    figures = draft.figures
    own = {name for name, figure in figures.items() if figure.overlay}
    for name in [name for name in figures.keys() - own if name.startswith("oil_")]:
        plain = name.removeprefix("oil_")
        if draft.declared.overlay or (plain in TORQUE_RATINGS and plain in own):
            del figures[name]
    for flag, about in (
        ("ratings_are_inferred", TORQUE_RATINGS),
        ("bearing_needs_confirming", ("output_moment_rating_nm",)),
        ("rating_is_halved_on_grease", ("rated_torque_nm",)),
    ):
        if flag in flags and not draft.traits[flag].overlay and own.issuperset(about):
            flags.remove(flag)
