"""The cells of a model that hold words and not figures: its lubricant, options and flags."""

from __future__ import annotations

import re
from collections.abc import Mapping

from geargate.catalog.lubricants import unknown_lubricant
from geargate.catalog.names import lubricant_key
from geargate.catalog.records import FLAGS, OPTIONS, Lubricant
from geargate.catalog.rows import MODEL_TRAITS, Row
from geargate.common.wording import listing
from geargate.errors import Problem

TRAITS = frozenset({"maker", "unrated", *MODEL_TRAITS})
_LISTS = ("options", "suffixes", "size_letter", "flanges_not_made")
_SUFFIX = re.compile(r"[A-Z0-9]+\*?|#")


def standardize(row: Row, lubricants: Mapping[str, Lubricant], problems: list[Problem]) -> None:
    """Check a row's traits, and give them their standard spelling."""
    text = row.text
    if "lubricant" in text:
        text["lubricant"] = lubricant_name(row, lubricants, problems)
    for column in text.keys() & _LISTS:
        text[column] = "" if text[column].lower() == "none" else text[column].upper()
    for column in text.keys() & FLAGS:
        check_yes_or_no(row, column, problems)
    if not set(text.get("options", "").split()).issubset(OPTIONS):
        message = f"list any of {listing(OPTIONS)} with spaces between them, or write none"
        problems.append(row.problem("options", message))
    suffixes = [name for group in text.get("suffixes", "").split() for name in group.split("/")]
    if not all(_SUFFIX.fullmatch(name) and name.rstrip("*") not in OPTIONS for name in suffixes):
        message = "write them like F0*/J2* GR, and put options in the column options"
        problems.append(row.problem("suffixes", message))
    if not re.fullmatch("[A-Z]?", text.get("size_letter", "")):
        problems.append(row.problem("size_letter", "give one letter, or write none"))
    if not re.fullmatch("[A-Z9 ]*", text.get("flanges_not_made", "")):
        message = "list the flanges' letters with spaces between them, such as CB CG"
        problems.append(row.problem("flanges_not_made", message))


def check_yes_or_no(row: Row, column: str, problems: list[Problem]) -> None:
    """Lower-case a cell, and refuse it unless it says yes or no."""
    row.text[column] = row.text.get(column, "").lower()
    if row.text[column] not in ("yes", "no"):
        problems.append(row.problem(column, "write yes or no"))


def lubricant_name(row: Row, lubricants: Mapping[str, Lubricant], problems: list[Problem]) -> str:
    """The standard name of the row's lubricant. An unknown one is refused."""
    written = row.text.get("lubricant", "")
    if found := lubricants.get(lubricant_key(written)):
        return found.name
    problems.append(row.problem("lubricant", unknown_lubricant(written, lubricants.values())))
    return written
