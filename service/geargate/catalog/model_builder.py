"""Declare models from their rows, and find the models that a row is about."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from geargate.catalog.families import FORMS
from geargate.catalog.names import code_key, spaced, word
from geargate.catalog.product_lines import (
    ALL_VERSIONS,
    NAME,
    ProductLine,
    ProductLines,
    named_line,
)
from geargate.catalog.records import Figure
from geargate.catalog.rows import Row
from geargate.common.wording import did_you_mean, quoted
from geargate.errors import Problem

_ANY_RATIO = ((0.0, True),)


class Draft:
    """A model while its figures are being gathered."""

    __slots__ = (
        "code", "declared", "figures", "is_replaced", "line", "ratio", "rows", "size", "traits"
    )  # fmt: skip

    def __init__(self, code: str, line: ProductLine, row: Row) -> None:
        self.code = code
        self.line = line
        self.size = row.sizes[0]
        self.ratio = row.ratios[0][0] if row.ratios else None
        self.declared = row
        self.figures: dict[str, Figure] = {}
        self.traits: dict[str, Row] = {}
        """For each trait, such as the maker or the lubricant, the last row that gave it."""
        self.rows: list[Row] = []
        self.is_replaced = False
        """Whether an overlay declares a model of its own under this built-in code."""

    def row_of(self, *columns: str) -> Row:
        """The last row that gave any of these figures, or else the one that declared the model.

        A user cannot mend a built-in row, so an overlay's own model never points to one.
        """
        giving = (row for row in reversed(self.rows) if not row.figures.keys().isdisjoint(columns))
        row = next(giving, self.declared)
        return row if row.overlay or not self.declared.overlay else self.declared


class Drafts:
    """All the models of a catalog, or of some of its folders.

    Args:
        layers: The built-in rows, and then those of each overlay.
        problems: Where the faults of the rows are added.
        is_whole: False for only some folders. The maker's shared rows then also list models of
            other folders, which is no fault.
    """

    def __init__(
        self, layers: Sequence[Sequence[Row]], problems: list[Problem], *, is_whole: bool
    ) -> None:
        self._problems = problems
        self._is_whole = is_whole
        self._lines = ProductLines(problems)
        self._sizes: dict[ProductLine, dict[float, list[Draft]]] = {}
        self._picked: dict[object, list[ProductLine]] = {}
        self._built_in: dict[str, Draft] = {}
        self._by_key: dict[tuple[str, ...], Draft] = {}
        for layer in layers:
            declared: dict[object, Row] = {}
            for row in layer:
                if row.kind == "series":
                    self._lines.declare(row, declared)
            for row in layer:
                if row.kind == "models" and "model" in row.text and "series" in row.text:
                    self._declare_model(row, declared)

    def in_order(self) -> Iterable[Draft]:
        """The models by product line, size and ratio, with those that an overlay replaced."""
        for line in self._lines:
            for _, drafts in sorted(self._sizes.get(line, {}).items()):
                yield from sorted(drafts, key=lambda draft: (draft.ratio or 0, draft.code))

    def matching(self, row: Row) -> list[Draft]:
        """The models that a row is about. Each value that it lists must pick out some model."""
        if "model" in row.text:
            return self._named(row)
        if "series" not in row.text:
            self._refuse(row, "model", "give a model, or a series, to say what the row is about")
            return []
        text = row.text
        names, forms, versions = _picks(text["series"], text.get("form"), text.get("version"))
        found: list[Draft] = []
        used: set[object] = {ALL_VERSIONS}
        must_all_fit = self._is_whole or row.overlay
        for line in self._lines_of(names, forms, versions):
            sizes = self._sizes.get(line, {})
            for size in row.sizes or sizes:
                if of_size := sizes.get(size):
                    for ratio in row.ratios or _ANY_RATIO:
                        found += (drafts := _with_ratio(of_size, *ratio))
                        if drafts and must_all_fit:
                            used.update((line.series, line.form, line.version, size, ratio))
        if must_all_fit:
            listed = {"series": names, "form": forms, "version": versions}
            self._refuse_unused(row, {**listed, "size": row.sizes, "ratio": row.ratios}, used)
        return found

    def _lines_of(
        self, names: Sequence[str], forms: Sequence[str], versions: Sequence[str]
    ) -> list[ProductLine]:
        """The lines that a row picks. Most rows pick the same as many others."""
        if (key := (names, forms, versions)) not in self._picked:
            fitting = (self._lines.fitting(name, forms, versions) for name in names)
            self._picked[key] = [line for lines in fitting for line in lines]
        return self._picked[key]

    def _refuse(self, row: Row, column: str, message: str) -> None:
        self._problems.append(row.problem(column, message))

    def _declare_model(self, row: Row, declared: dict[object, Row]) -> None:
        code, line = row.text["model"], self._lines.named_by(row)
        key = code_key(code)
        known = self._by_key.get(key)
        ratios = 0 if line and line.form == "torque_arm" else 1
        if (first := declared.setdefault(key, row)) is not row:
            message = (
                f"{quoted(code)} is already declared in {first.place()}; remove this row, or "
                "leave its series empty if it only adds figures"
            )
            self._refuse(row, "model", message)
        elif known and not _is_replaced_by(known, line):
            return  # The row overrides the model; `matching` sees that the two agree.
        elif not NAME.fullmatch(code):
            self._refuse(row, "model", "write the code in up to 60 letters, digits and dashes")
        elif line is None:
            self._refuse(row, *self._lines.why_unknown(*named_line(row)))
        elif len(row.sizes) != 1:
            self._refuse(row, "size", "give the model's one size")
        elif len(row.ratios) != ratios or (row.ratios and row.ratios[0][1]):
            message = "give the model's one ratio" if ratios else "a frame has none; leave it empty"
            self._refuse(row, "ratio", message)
        else:
            draft = self._by_key[key] = Draft(code, line, row)
            self._sizes.setdefault(line, {}).setdefault(draft.size, []).append(draft)
            if known:
                known.is_replaced = True
            if not row.overlay:
                self._built_in[code] = draft
            elif _code_gives_another_ratio(draft):
                self._refuse(row, "ratio", f"it is not the ratio in {code}; correct one of them")

    def _refuse_unused(
        self, row: Row, listed: dict[str, Sequence[object]], used: set[object]
    ) -> None:
        """Refuse each column that lists a value by which no model was picked."""
        if len(used) > 1:
            for column, values in listed.items():
                if not used.issuperset(values):
                    message = f"a {column} listed here fits none of the row's models; remove it"
                    self._refuse(row, column, message)
        elif unknown := [str(name) for name in listed["series"] if not self._lines.has(str(name))]:
            self._refuse(row, *self._lines.why_unknown(unknown[0], ""))
        else:
            column = next((name for name in ("ratio", "size", "version") if listed[name]), "form")
            message = "no model has this series, form, size and ratio"
            self._refuse(row, column, f"{message}; check them, and give the version if it has one")

    def _no_model(self, code: str) -> str:
        key = code_key(code)
        stems = (self._by_key.get(key[:end]) for end in range(len(key) - 1, 0, -1))
        if ordered := next(filter(None, stems), None):
            hint = f" For every order code of {ordered.code}, write just that."
        else:
            same_series = (draft.code for own, draft in self._by_key.items() if own[:1] == key[:1])
            hint = did_you_mean(code, same_series)
        cure = "to add it, give its series, form, size and ratio"
        return f"there is no model {quoted(code)}; {cure}.{hint}"

    def _named(self, row: Row) -> list[Draft]:
        code = row.text["model"]
        draft = self._by_key.get(code_key(code)) if row.overlay else self._built_in.get(code)
        if draft is None:
            if "series" not in row.text or row.kind != "models":
                self._refuse(row, "model", self._no_model(code))
            return []
        if row is not draft.declared:
            series, form, version = named_line(row)
            for column, agrees in (
                ("series", series in ("", draft.line.series)),
                ("form", form in ("", draft.line.form)),
                ("version", version in ("", draft.line.version)),
                ("size", row.sizes in ((), (draft.size,))),
                ("ratio", row.ratios in ((), ((draft.ratio, False),))),
            ):
                if not agrees:
                    cure = "correct it, or give your model a code of its own"
                    self._refuse(row, column, f"{draft.code} has another {column}; {cure}")
        return [draft]


def _is_replaced_by(known: Draft, line: ProductLine | None) -> bool:
    """Whether a row that declares a known code in this line makes a model of the user's own.

    An overlay that describes a gear without naming a version, such as a whole SHG series, keeps
    its meaning however many versions the built-in catalog holds.
    """
    return bool(line and line.is_default and not (known.line.is_default or known.declared.overlay))


@lru_cache(maxsize=256)
def _picks(series: str, forms: str | None, versions: str | None) -> tuple[tuple[str, ...], ...]:
    """The series, forms and versions that a row lists, in their standard spelling."""
    listed = [forms] if forms and word(forms) in FORMS else (forms or "").split()
    return (
        tuple(series.upper().split()),
        tuple(map(word, listed)),
        tuple((versions or "").upper().split()),
    )


def _with_ratio(drafts: Sequence[Draft], ratio: float, and_up: bool) -> Sequence[Draft]:
    if not ratio:
        return drafts
    if and_up:
        return [draft for draft in drafts if (draft.ratio or 0) >= ratio]
    return [draft for draft in drafts if draft.ratio == ratio]


def _code_gives_another_ratio(draft: Draft) -> bool:
    """Whether a code of the shape series-size-ratio disagrees with the ratio column."""
    shape = re.fullmatch(r"\S+ ([0-9]+)[A-Z]* ([0-9.]+)( .*)?", spaced(draft.code))
    if not shape or draft.ratio is None or float(shape[1]) != draft.size:
        return False
    # Makers round the ratio in a code: 57.27 is sold as 57.
    numbers = re.findall(r"[0-9]+(?:\.[0-9]+)?", shape[2] + (shape[3] or ""))
    return not any(abs(float(number) - draft.ratio) < 1 for number in numbers)
