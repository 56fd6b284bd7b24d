"""Gather lubricants and load factors from their rows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from geargate.catalog.names import lubricant_key, word
from geargate.catalog.records import LUBRICANT_GRADES, LUBRICANT_KINDS, Figure, Lubricant
from geargate.catalog.rows import LOAD_FACTORS, Row
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.errors import Problem

OPERATIONS = ("smooth", "normal", "shock")
_AMBIENT = ("lubricant_ambient_min_c", "lubricant_ambient_max_c")
_OWN = ("lubricant_min_c", "lubricant_max_c")


def gather_lubricants(
    layers: Sequence[Sequence[Row]], problems: list[Problem]
) -> dict[str, Lubricant]:
    """Every lubricant, under the key of its name and of each alias."""
    names: dict[str, str] = {}
    rows_of: dict[str, list[Row]] = {}
    for layer in layers:
        given: dict[tuple[str, str], Row] = {}
        for row in layer:
            if row.kind != "lubricants":
                continue
            written = row.text.get("lubricant", "")
            if not lubricant_key(written):
                problems.append(row.problem("lubricant", "give the lubricant's name"))
                continue
            name = names.setdefault(lubricant_key(written), written)
            rows_of.setdefault(name, []).append(row)
            for column in (*row.text, *row.figures):
                first = given.setdefault((name, column), row)
                if first is not row and column != "lubricant":
                    message = f"{quoted(name)} already has this from {first.place()}; keep one"
                    problems.append(row.problem(column, message))
            for alias in row.text.get("aliases", "").split("/"):
                if (key := lubricant_key(alias)) and names.setdefault(key, name) != name:
                    message = f"{quoted(alias.strip())} already names {quoted(names[key])}"
                    problems.append(row.problem("aliases", f"{message}; remove it"))
    lubricants = {name: _lubricant(name, rows, problems) for name, rows in rows_of.items()}
    return {key: lubricants[name] for key, name in names.items()}


def _lubricant(name: str, rows: Sequence[Row], problems: list[Problem]) -> Lubricant:
    traits = {}
    for column, allowed in (("kind", LUBRICANT_KINDS), ("grade", LUBRICANT_GRADES)):
        row = _last(rows, column)
        traits[column] = word(row.text.get(column, ""))
        if traits[column] not in allowed:
            message = f"give {listing(allowed, 'or')} for {quoted(name)}"
            problems.append(row.problem(column, message))
    figures = {column: figure for row in rows for column, figure in row.figures.items()}
    for low, high in (_AMBIENT, _OWN):
        if low in figures and high in figures:
            if figures[low].value > figures[high].value:
                row = _last(rows, low, high)
                problems.append(row.problem(low, f"it is above {high}; correct one of them"))
        elif low in _AMBIENT or low in figures or high in figures:
            message = f"{quoted(name)} needs both {low} and {high}"
            problems.append(rows[-1].problem(high if low in figures else low, message))
    return Lubricant(name, traits["kind"], traits["grade"], figures, rows[-1].overlay)


def _last(rows: Sequence[Row], *columns: str) -> Row:
    giving = [row for row in rows if any(c in row.text or c in row.figures for c in columns)]
    return giving[-1] if giving else rows[0]


def unknown_lubricant(name: str, lubricants: Iterable[Lubricant]) -> str:
    """Say that a name is no lubricant's, and which ones there are."""
    names = list(dict.fromkeys(lubricant.name for lubricant in lubricants))
    hint = did_you_mean(name, names, 2) or f" Known are {listing(names)}."
    return f"{quoted(name)} is not a lubricant of the catalog.{hint} Add your own with --catalog."


def gather_load_factors(
    layers: Sequence[Sequence[Row]], problems: list[Problem]
) -> dict[str, tuple[Figure, Figure]]:
    """The least and the greatest bearing load factor of each kind of operation."""
    factors = {}
    least, greatest = LOAD_FACTORS
    for layer in layers:
        given: dict[str, Row] = {}
        for row in layer:
            if row.kind != "load factors":
                continue
            operation = word(row.text.get("operation", ""))
            if operation not in OPERATIONS:
                problems.append(row.problem("operation", f"give {listing(OPERATIONS, 'or')}"))
            elif (first := given.setdefault(operation, row)) is not row:
                message = f"{operation} is already given in {first.place()}; keep one"
                problems.append(row.problem("operation", message))
            elif missing := [column for column in LOAD_FACTORS if column not in row.figures]:
                problems.append(row.problem(missing[0], "give both ends of the range"))
            elif row.figures[least].value > row.figures[greatest].value:
                problems.append(row.problem(least, f"it is above {greatest}; correct one of them"))
            else:
                factors[operation] = (row.figures[least], row.figures[greatest])
    return factors
