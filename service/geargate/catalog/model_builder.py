"""Declare series and models from their rows, and find the models that a row is about."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain

from geargate.catalog.names import code_key, spaced, word
from geargate.catalog.records import FAMILIES, FORMS, Figure
from geargate.catalog.rows import Row
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.errors import Problem

_FAMILIES_OF_FORM = {
    **dict.fromkeys(FORMS, ("planetary", "strain_wave")),
    "helical": ("planetary",),
    "component_set": ("strain_wave",),
    "housed_unit": ("strain_wave",),
    "torque_arm": ("hyponic",),
}
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9./+_ -]{0,59}")
_ANY_RATIO = ((0.0, True),)


class Draft:
    """A model while its figures are being gathered."""

    __slots__ = (
        "code", "declared", "family", "figures", "form", "ratio", "rows", "series", "size", "traits"
    )  # fmt: skip

    def __init__(self, code: str, line: tuple[str, str], family: str, row: Row) -> None:
        self.code = code
        self.series, self.form = line
        self.family = family
        self.size = row.sizes[0]
        self.ratio = row.ratios[0][0] if row.ratios else None
        self.declared = row
        self.figures: dict[str, Figure] = {}
        self.traits: dict[str, Row] = {}
        """The row that has the last word on the maker, lubricant, options and so on."""
        self.rows: list[Row] = []

    def row_of(self, *columns: str) -> Row:
        """The last row that gave any of these figures, or else the one that declared the model.

        A user cannot mend a built-in row, so none answers for a model that an overlay declared.
        """
        giving = (row for row in reversed(self.rows) if not row.figures.keys().isdisjoint(columns))
        row = next(giving, self.declared)
        return row if row.overlay or not self.declared.overlay else self.declared


class Drafts:
    """All the product lines and models of a catalog."""

    def __init__(self, layers: Sequence[Sequence[Row]], problems: list[Problem]) -> None:
        self._problems = problems
        self._families: dict[tuple[str, str], str] = {}
        self._sizes: dict[tuple[str, str], dict[float, list[Draft]]] = {}
        self._by_code: dict[str, Draft] = {}
        self.by_key: dict[tuple[str, ...], Draft] = {}
        for layer in layers:
            declared: dict[object, Row] = {}
            for row in layer:
                if row.kind == "series":
                    self._declare_line(row, declared)
            for row in layer:
                if row.kind == "models" and "model" in row.text and "series" in row.text:
                    self._declare_model(row, declared)

    def in_order(self) -> Iterable[Draft]:
        """The models by product line, size and ratio."""
        for sizes in self._sizes.values():
            for size in sorted(sizes):
                yield from sorted(sizes[size], key=lambda draft: (draft.ratio or 0, draft.code))

    def _refuse(self, row: Row, column: str, message: str) -> None:
        self._problems.append(row.problem(column, message))

    def _declare_line(self, row: Row, declared: dict[object, Row]) -> None:
        line = series, form = _line(row)
        family = word(row.text.get("family", self._families.get(line, "")))
        if not _NAME.fullmatch(series) or " " in series:
            self._refuse(row, "series", "give one name of letters, digits and dashes")
        elif form not in FORMS:
            self._refuse(row, "form", f"give one of {listing(FORMS, 'or')}")
        elif family not in FAMILIES:
            self._refuse(row, "family", f"give {listing(FAMILIES, 'or')}")
        elif family not in _FAMILIES_OF_FORM[form]:
            self._refuse(row, "family", f"a {form} is {listing(_FAMILIES_OF_FORM[form], 'or')}")
        elif (first := declared.setdefault(line, row)) is not row:
            self._refuse(row, "series", f"{series} {form} is already declared in {first.place()}")
        elif self._families.get(line, family) != family:
            message = f"{series} {form} is {self._families[line]}; give your series its own name"
            self._refuse(row, "family", message)
        elif line not in self._families:
            if "maker" not in row.text:
                self._refuse(row, "maker", "give the maker's name")
            self._families[line] = family
            self._sizes[line] = {}

    def _declare_model(self, row: Row, declared: dict[object, Row]) -> None:
        code, line = row.text["model"], _line(row)
        key = code_key(code)
        ratios = 0 if line[1] == "torque_arm" else 1
        if (first := declared.setdefault(key, row)) is not row:
            message = (
                f"{quoted(code)} is already declared in {first.place()}; remove this row, or "
                "leave its series empty if it only adds figures"
            )
            self._refuse(row, "model", message)
        elif key in self.by_key:
            return  # The row overrides the model; `matching` sees that the two agree.
        elif not _NAME.fullmatch(code):
            self._refuse(row, "model", "write the code in up to 60 letters, digits and dashes")
        elif line not in self._families:
            self._refuse(row, "form" if self._has(line[0]) else "series", self._no_line(*line))
        elif len(row.sizes) != 1:
            self._refuse(row, "size", "give the model's one size")
        elif len(row.ratios) != ratios or (row.ratios and row.ratios[0][1]):
            message = "give the model's one ratio" if ratios else "a frame has none; leave it empty"
            self._refuse(row, "ratio", message)
        else:
            draft = Draft(code, line, self._families[line], row)
            if row.overlay and _code_gives_another_ratio(draft):
                self._refuse(row, "ratio", f"it is not the ratio in {code}; correct one of them")
            self.by_key[key] = self._by_code[code] = draft
            self._sizes[line].setdefault(draft.size, []).append(draft)

    def _has(self, series: str) -> bool:
        return any(series == known for known, _ in self._families)

    def _no_line(self, series: str, form: str) -> str:
        cure = "declare it in a table with the columns series, form, family and maker"
        if forms := [known for name, known in self._families if name == series]:
            return f"{series} comes as {listing(forms, 'or')}, not {quoted(form)}; or {cure}"
        hint = did_you_mean(series, [name for name, _ in self._families])
        return f"there is no series {quoted(series)}; {cure}.{hint}"

    def matching(self, row: Row) -> list[Draft]:
        """The models that a row is about. Each value that it lists must pick out some model."""
        if "model" in row.text:
            return self._named(row)
        if "series" not in row.text:
            self._refuse(row, "model", "give a model, or a series, to say what the row is about")
            return []
        names, forms = _names_and_forms(row.text["series"], row.text.get("form", ""))
        ratios = row.ratios
        found: list[Draft] = []
        used: set[object] = set()
        for series in names:
            for form in forms or FORMS:
                if not (sizes := self._sizes.get((series, form))):
                    continue
                for size in row.sizes or sizes:
                    of_size = sizes.get(size, ())
                    for ratio in ratios or _ANY_RATIO:
                        if drafts := _with_ratio(of_size, *ratio):
                            found += drafts
                            used.update((series, form, size, ratio))
        listed = (names, forms, row.sizes, ratios)
        if not found:
            self._refuse_unmatched(row, names)
        elif not used.issuperset(chain(*listed)):
            for column, values in zip(("series", "form", "size", "ratio"), listed, strict=True):
                if not used.issuperset(values):
                    message = f"a {column} listed here fits none of the row's models; remove it"
                    self._refuse(row, column, message)
        return found

    def _refuse_unmatched(self, row: Row, names: Sequence[str]) -> None:
        if unknown := [name for name in names if not self._has(name)]:
            self._refuse(row, "series", self._no_line(unknown[0], ""))
        else:
            column = "ratio" if row.ratios else "size" if row.sizes else "form"
            self._refuse(row, column, "no model has this series, form, size and ratio")

    def _no_model(self, code: str) -> str:
        key = code_key(code)
        stems = (self.by_key.get(key[:end]) for end in range(len(key) - 1, 0, -1))
        if ordered := next(filter(None, stems), None):
            hint = f" For every order code of {ordered.code}, write just that."
        else:
            hint = did_you_mean(code, self._by_code)
        cure = "to add it, give its series, form, size and ratio"
        return f"there is no model {quoted(code)}; {cure}.{hint}"

    def _named(self, row: Row) -> list[Draft]:
        code = row.text["model"]
        draft = self._by_code.get(code) or self.by_key.get(code_key(code))
        if draft is None:
            if "series" not in row.text or row.kind != "models":
                self._refuse(row, "model", self._no_model(code))
            return []
        if row is not draft.declared:
            series, form = _line(row)
            for column, agrees in (
                ("series", series in ("", draft.series)),
                ("form", form in ("", draft.form)),
                ("size", row.sizes in ((), (draft.size,))),
                ("ratio", row.ratios in ((), ((draft.ratio, False),))),
            ):
                if not agrees:
                    cure = "correct it, or give your model a code of its own"
                    self._refuse(row, column, f"{draft.code} has another {column}; {cure}")
        return [draft]


def _line(row: Row) -> tuple[str, str]:
    form = row.text.get("form", "")
    return row.text.get("series", "").upper(), form if form in FORMS or not form else word(form)


@lru_cache(maxsize=128)
def _names_and_forms(series: str, forms: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    listed = [forms] if word(forms) in FORMS else forms.split()
    return tuple(series.upper().split()), tuple(map(word, listed))


def _with_ratio(drafts: Sequence[Draft], ratio: float, and_up: bool) -> Sequence[Draft]:
    if not drafts or not ratio:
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
