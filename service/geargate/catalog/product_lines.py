"""Declare the product lines, and find those that a row is about."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from geargate.catalog.families import FAMILIES, FORMS
from geargate.catalog.names import word
from geargate.catalog.rows import Row
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.errors import Problem

NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9./+_ -]{0,59}")
"""What a series, a version or a model code may be called."""
ALL_VERSIONS = "ALL"


class ProductLine(NamedTuple):
    """One series in one form and version, such as CSG housed units in version 2UH-LW."""

    series: str
    form: str
    version: str
    family: str
    is_default: bool
    """Whether a row that names no version is about this line rather than its other versions."""


class ProductLines:
    """The product lines of a catalog, in the order in which they were declared."""

    def __init__(self, problems: list[Problem]) -> None:
        self._problems = problems
        self._of_series: dict[str, list[ProductLine]] = {}
        self._all: list[ProductLine] = []

    def declare(self, row: Row, declared: dict[object, Row]) -> None:
        """Add the line of a row in a table of series, or check that it agrees with the known one.

        ``declared`` holds what the row's layer has declared so far.
        """
        series, form, version = named_line(row)
        known = self.named_by(row)
        family = word(row.text.get("family", known.family if known else ""))
        name = " ".join(filter(None, (series, form, version)))
        key = known[:3] if known else (series, form, version)
        if not NAME.fullmatch(series) or " " in series:
            self._refuse(row, "series", "give one name of letters, digits and dashes")
        elif form not in FORMS:
            self._refuse(row, "form", f"give one of {listing(FORMS, 'or')}")
        elif version and (not NAME.fullmatch(version) or " " in version or version == ALL_VERSIONS):
            self._refuse(row, "version", "give one name of letters, digits and dashes")
        elif family not in FAMILIES:
            self._refuse(row, "family", f"give {listing(FAMILIES, 'or')}")
        elif family not in _families_of(form):
            self._refuse(row, "family", f"a {form} is {listing(_families_of(form), 'or')}")
        elif (first := declared.setdefault(key, row)) is not row:
            self._refuse(row, "series", f"{name} is already declared in {first.place()}")
        elif known and known.family != family:
            self._refuse(row, "family", f"{name} is {known.family}; give your series its own name")
        elif not known:
            if "maker" not in row.text:
                self._refuse(row, "maker", "give the maker's name")
            is_default = not version or row.text.get("default_version") == "yes"
            self._all.append(ProductLine(series, form, version, family, is_default))
            self._of_series.setdefault(series, []).append(self._all[-1])

    def named_by(self, row: Row) -> ProductLine | None:
        """The one line that a row names. Without a version, that is the form's default line."""
        series, form, version = named_line(row)
        for line in self._of_series.get(series, ()):
            if line.form == form and (line.version == version if version else line.is_default):
                return line
        return None

    def fitting(
        self, series: str, forms: Sequence[str] = (), versions: Sequence[str] = ()
    ) -> list[ProductLine]:
        """The lines of a series in these forms and versions.

        No forms means every form. No versions means the default lines if there are any, and
        otherwise every version. So a row about CSF housed units never gives the standard unit's
        bearing to the lighter LW unit.
        """
        lines = [
            line for line in self._of_series.get(series, ()) if not forms or line.form in forms
        ]
        if not versions:
            return [line for line in lines if line.is_default] or lines
        return [line for line in lines if line.version in versions or ALL_VERSIONS in versions]

    def has(self, series: str) -> bool:
        """Whether the series is declared in any form."""
        return series in self._of_series

    def why_unknown(self, series: str, form: str, version: str = "") -> tuple[str, str]:
        """The column at fault and the message, for a row that names no one line."""
        cure = "declare it in a table with the columns series, form, family and maker"
        lines = self._of_series.get(series, ())
        if versions := [line.version for line in lines if line.form == form and line.version]:
            written = f", not {quoted(version)}" if version else ""
            has = f"{series} {form} comes in version {listing(versions, 'or')}{written}"
            return "version", f"{has}; give one of these, or {cure}"
        if any(line.form == form for line in lines):
            return "version", f"{series} {form} has no versions; leave the cell empty, or {cure}"
        if forms := list(dict.fromkeys(line.form for line in lines)):
            has = f"{series} comes as {listing(forms, 'or')}"
            return "form", f"{has}, not {quoted(form)}; or {cure}"
        hint = did_you_mean(series, list(self._of_series))
        return "series", f"there is no series {quoted(series)}; {cure}.{hint}"

    def __iter__(self) -> Iterator[ProductLine]:
        return iter(self._all)

    def _refuse(self, row: Row, column: str, message: str) -> None:
        self._problems.append(row.problem(column, message))


def named_line(row: Row) -> tuple[str, str, str]:
    """The series, form and version in a row, in their standard spelling."""
    text = row.text
    form = text.get("form", "")
    return (
        text.get("series", "").upper(),
        form if form in FORMS or not form else word(form),
        text.get("version", "").upper(),
    )


def _families_of(form: str) -> list[str]:
    return [name for name, each in FAMILIES.items() if form in (*each.forms, *each.other_forms)]
