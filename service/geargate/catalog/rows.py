"""Turn the cells of a catalog table into rows, refusing what a cell cannot hold."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import compress

from geargate.catalog.figures import FIGURES, LUBRICANT_FIGURES, MODEL_FIGURES
from geargate.catalog.names import word
from geargate.catalog.records import BASES, FLAGS, Figure
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.errors import Problem

LOAD_FACTORS = ("least_load_factor", "greatest_load_factor")
_CITATION = ("source", "basis", "note")
_PICKS = ("model", "series", "form", "version", "size", "ratio")
MODEL_TRAITS = ("lubricant", "options", "suffixes", "size_letter", "flanges_not_made", *FLAGS)
_LINE = ("series", "form", "version", "default_version", "family", "maker")

KINDS: dict[str, frozenset[str]] = {
    kind: frozenset((*columns, *_CITATION))
    for kind, columns in {
        "models": (*_PICKS, *MODEL_TRAITS, "unrated", *MODEL_FIGURES),
        "series": (*_LINE, *MODEL_TRAITS, *MODEL_FIGURES),
        "lubricants": ("lubricant", "kind", "grade", "aliases", *LUBRICANT_FIGURES),
        "listed greases": ("lubricant", *_PICKS, "listed"),
        "load factors": ("operation", *LOAD_FACTORS),
    }.items()
}
"""The columns that each kind of table may have. A table is of the kind that its header fits."""
COLUMNS: frozenset[str] = frozenset().union(*KINDS.values())

_Range = tuple[float, float, str]
_POSITIVE = (1e-12, 1e12, "leave the cell empty where there is no figure")
_RANGE_OF_UNIT: dict[str, _Range] = {
    "°C": (-273, 1000, "give it in °C"),
    "m": (1e-6, 2, "give it in metres, not millimetres"),
    "1/m": (1, 1e6, "give it per N·m, which is 1000 times a factor per N·mm"),
    "deg": (1, 89, "give it in degrees"),
}
_EXPONENT = (1, 10, "write 3 or 10/3, as text where a spreadsheet makes a date of it")
_RANGES: dict[str, _Range] = {
    **{name: _RANGE_OF_UNIT.get(kind.unit, _POSITIVE) for name, kind in FIGURES.items()},
    **{name: _EXPONENT for name in FIGURES if name.endswith("_exponent")},
    "backlash_arcmin": (0, 1e12, "leave the cell empty where there is no figure"),
    **dict.fromkeys(LOAD_FACTORS, (1, 100, "give the factor by which the load is multiplied")),
}
_SIZE = (1e-3, 1e9, "give the size number of the maker's table")
_RATIO = (1, 1e9, "write a reduction of 1:100 as 100")


class Row:
    """One line of a table. Empty cells are left out."""

    __slots__ = ("figures", "file", "kind", "line", "overlay", "ratios", "sizes", "source", "text")

    def __init__(self, kind: str, file: str, line: int, overlay: str) -> None:
        self.kind = kind
        self.file = file
        self.line = line
        self.overlay = overlay
        self.source = ""
        self.text: dict[str, str] = {}
        self.figures: dict[str, Figure] = {}
        self.sizes: tuple[float, ...] = ()
        self.ratios: tuple[tuple[float, bool], ...] = ()
        """Each ratio, and whether those above it are meant too, as in ``80+``."""

    def problem(self, column: str, message: str) -> Problem:
        """A problem in one cell of this row."""
        return Problem(column, message, self.file, self.line)

    def place(self) -> str:
        """Where the row is, for a message about another row."""
        return f"{self.file}:{self.line}"

    def content(self) -> str:
        """What the row says, however its file was named and saved."""
        figures = sorted((name, *figure[:4]) for name, figure in self.figures.items())
        return ascii((self.source, sorted(self.text.items()), self.sizes, self.ratios, figures))


def read_rows(
    header: Sequence[str],
    lines: Iterable[tuple[int, Sequence[str]]],
    problems: list[Problem],
    *,
    file: str,
    header_line: int = 1,
    overlay: str = "",
    number: Callable[[str], float] = float,
) -> list[Row]:
    """Read a table's rows, adding to ``problems`` what is wrong with them."""
    columns = [name if name in COLUMNS else word(name) for name in header]
    kind = max(KINDS, key=lambda kind: len(KINDS[kind].intersection(columns)))
    if wrong := list(_header_problems(header, columns, kind)):
        problems += (Problem(column, message, file, header_line) for column, message in wrong)
        return []
    rows, width = [], len(columns)
    for line, cells in lines:
        row = Row(kind, file, line, overlay)
        given = dict(compress(zip(columns, cells, strict=False), cells))
        if "" in given or (len(cells) > width and any(cells[width:])):
            message = "a cell has no column name; name the column, or quote text that has commas"
            problems.append(row.problem("", message))
        elif given:
            _fill(row, given, number, problems)
            rows.append(row)
    return rows


def _header_problems(
    header: Sequence[str], columns: Sequence[str], kind: str
) -> Iterable[tuple[str, str]]:
    for index, (written, name) in enumerate(zip(header, columns, strict=True)):
        if name and name in columns[:index]:
            yield name, "the column is there twice; keep one"
        elif name in COLUMNS and name not in KINDS[kind]:
            yield name, f"a table of {kind} has no such column; move it to a file of its own"
        elif name and name not in COLUMNS:
            hint = did_you_mean(name, sorted(KINDS[kind])) or " Remarks go in the column note."
            yield quoted(written), f"a table of {kind} has no such column.{hint}"
    if "source" not in columns:
        yield "source", "the column is missing; add it, and name the document of each row in it"


def _fill(
    row: Row, given: dict[str, str], number: Callable[[str], float], problems: list[Problem]
) -> None:
    row.source = source = given.pop("source", "")
    basis = given.pop("basis", "printed").lower()
    note = given.pop("note", "")
    if not source:
        problems.append(row.problem("source", "name the document that the row comes from"))
    if basis not in BASES:
        problems.append(row.problem("basis", f"{quoted(basis)} is not {listing(BASES, 'or')}"))
    elif basis != "printed" and not note:
        problems.append(row.problem("note", f"give the formula or reason for a {basis} figure"))
    figures, overlay = row.figures, row.overlay
    for name, cell in given.items():
        try:
            if limits := _RANGES.get(name):
                # Thousands are read at each start, so the usual cell costs no Python call.
                if "/" in cell or not limits[0] <= (value := number(cell)) <= limits[1]:
                    value = _value(name, cell, number, limits)
                figures[name] = tuple.__new__(Figure, (value, source, basis, note, overlay))
            elif name == "size":
                row.sizes = _sizes(cell, number)
            elif name == "ratio":
                row.ratios = _ratios(cell, number)
            elif name in _PICKS and not cell.isascii():
                row.text[name] = unicodedata.normalize("NFKC", cell)
            else:
                row.text[name] = cell
        except ValueError as error:
            problems.append(row.problem(name, str(error)))


def _parts(cell: str) -> Sequence[str]:
    # A single value keeps its type, which may mark it as a workbook's exact number.
    parts = cell.split()
    return parts if len(parts) > 1 else (cell,)


@lru_cache(maxsize=128, typed=True)
def _sizes(cell: str, number: Callable[[str], float]) -> tuple[float, ...]:
    return tuple(_value("size", part, number, _SIZE) for part in _parts(cell))


@lru_cache(maxsize=128, typed=True)
def _ratios(cell: str, number: Callable[[str], float]) -> tuple[tuple[float, bool], ...]:
    return tuple(
        (_value("ratio", part[:-1] if part[-1] == "+" else part, number, _RATIO), part[-1] == "+")
        for part in _parts(cell)
    )


def _value(name: str, cell: str, number: Callable[[str], float], limits: _Range) -> float:
    """Read a number. Exponents and angles may be fractions: 10/3, or 36/60 for 36 arcsec."""
    if "/" in cell and name.endswith(("_exponent", "_arcmin")):
        top, _, bottom = cell.partition("/")
        value = number(top) / (number(bottom) or float("nan"))
    else:
        value = number(cell)
    least, greatest, cure = limits
    if least <= value <= greatest:
        return value
    span = "above zero" if value <= 0 < least < 1 else f"from {least:g} to {greatest:g}"
    raise ValueError(f"{quoted(cell)} must be a number {span}; {cure}")
