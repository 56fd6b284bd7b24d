"""Say what is wrong with an unknown model code, and name the real codes nearest to it.

Series and versions with like names have unlike ratings. So a hint stays within the series and the
version that the code names, and any other is mentioned only with what sets it apart.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache

from geargate.catalog.names import code_key, spaced
from geargate.catalog.records import Model
from geargate.common.wording import listing, number, quoted

_OWN = "For a part that the catalog lacks, supply its figures with --catalog."
_MOST = 3
_model_key = lru_cache(maxsize=4096)(code_key)
"""Every hint goes through the codes of all models, so their keys are kept."""

_SERIES_NOT_HELD = {
    "FB": "Harmonic Drive's FB pancake gears",
    "FR": "Harmonic Drive's FR pancake gears",
    "PMG": "Harmonic Drive's PMG gears",
    **dict.fromkeys(
        ("TRISHG", "TRI"),  # The ordering code has "Tri" as a part of its own.
        "Harmonic Drive's TriSHG gears, whose stiffness and accuracy differ from SHG's",
    ),
}
_VERSIONS_NOT_HELD = ("2UJ", "CPM", "CPH", "CPS")
_FEW_RATIOS = {
    "HFUC": ("CSG", "CSF", "has HFUC's torques wherever both are printed"),
    "HFUS": ("SHG", "SHF", "geargate infers its ratings from CSF and HFUS"),
}
"""The series that the maker lists only where a stronger one has gaps.

Each has that stronger series, the series that is most like it, and what they have in common.
"""


def unknown_code(code: str, models: Sequence[Model]) -> str:
    """The message for a code that fits none of the models."""
    key = code_key(code)
    if not key:
        return "the model code is empty. `geargate models` lists the codes."
    series = [model for model in models if _model_key(model.code)[0] == key[0]]
    if not series:
        return _unknown_series(code, models)
    letters = "".join(spaced(code).split()[1:])
    if version := next((name for name in _VERSIONS_NOT_HELD if name in letters), None):
        held = listing(dict.fromkeys(model.version for model in series if model.version))
        others = f" The versions of {key[0]} that it holds are other parts: {held}." if held else ""
        return f"{quoted(code)} is of version {version}, which the catalog lacks.{others} {_OWN}"
    return _nearest(code, _of_named_version(letters, series), models)


def _unknown_series(code: str, models: Sequence[Model]) -> str:
    name, *rest = code_key(code)
    if what := _SERIES_NOT_HELD.get(name):
        return f"{quoted(code)} is one of {what}. The catalog does not hold that series. {_OWN}"
    swapped = {name[:at] + name[at : at + 2][::-1] + name[at + 2 :] for at in range(len(name) - 1)}
    keys = {(series, *rest) for series in swapped}
    meant = [model.code for model in models if _model_key(model.code) in keys]
    hint = f" If two letters are swapped, it is {listing(meant, 'or')}." if meant else ""
    names = listing(dict.fromkeys(model.series for model in models))
    return f"{quoted(code)} is not of a series that the catalog holds ({names}).{hint} {_OWN}"


def _of_named_version(letters: str, series: Sequence[Model]) -> Sequence[Model]:
    """The models of the longest version that a code spells; all of them if it spells none."""
    versions = {model.version for model in series if model.version}
    named = [each for each in versions if all(word in letters for word in each.split("-"))]
    longest = max(map(len, named), default=0)
    best = {each for each in named if len(each) == longest}
    return [model for model in series if model.version in best] or series


def _nearest(code: str, candidates: Sequence[Model], models: Sequence[Model]) -> str:
    key = code_key(code)
    ranked = sorted(candidates, key=lambda model: _distance(code, model))
    if not _has_stem_of(key, ranked[0]):
        # An ending such as RA3 may exist only in other sizes; then those come first.
        others = _other_numbers(key, ranked, models)
        return f"{quoted(code)} is not in the catalog. {others} {_OWN}"
    ranked = [model for model in ranked if _has_stem_of(key, model)]
    if whole := [model.code for model in ranked if _model_key(model.code)[: len(key)] == key]:
        if len(whole) == len(ranked):
            return f"{quoted(code)} is not a whole model code. Did you mean {listing(whole, 'or')}?"
        ranked.sort(key=lambda model: model.code not in whole)
    nearest = listing((model.code for model in ranked[:_MOST]), "or")
    return (
        f"{quoted(code)} has a suffix that is unknown, repeated or out of place. The catalog holds "
        f"{nearest}, whose ratings need not hold for another version. {_OWN}"
    )


def _other_numbers(key: tuple[str, ...], ranked: Sequence[Model], models: Sequence[Model]) -> str:
    """What the catalog holds in place of a size or ratio that it lacks."""
    first = ranked[0]
    line = (first.series, first.form, first.version)
    ratios = [
        number(model.ratio)
        for model in sorted(ranked, key=lambda model: model.ratio or 0)
        if model.ratio and (model.series, model.form, model.version) == line
        if model.size == first.size and number(model.size) in key[1:2]
    ]
    held = ""
    if ratios and first.version:
        held = f"It holds {first.series}-{first.version} in size {number(first.size)} only with "
        held += f"ratio {listing(ratios, 'or')}. "
    if first.series in _FEW_RATIOS:
        stronger, like, likeness = _FEW_RATIOS[first.series]
        same = (like, *key[1:3], *_model_key(first.code)[3:])
        name = next((model.code for model in models if _model_key(model.code) == same), like)
        return (
            f"{held}The maker lists {first.series} only in the sizes and ratios that {stronger} "
            f"lacks. {stronger} is a stronger series, so a pass on it says nothing of your part. "
            f"The nearest in its ratings is {name}. That is another series too, but {likeness}."
        )
    nearest = [model.code for model in ranked[:_MOST]]
    if held:  # the code is well formed, so it may be a real part that is sold elsewhere
        return f"{held}The nearest that it holds are other parts: {listing(nearest)}."
    return f"Did you mean {listing(nearest, 'or')}?"


def _has_stem_of(key: tuple[str, ...], model: Model) -> bool:
    """Whether a code starts with a model's series, size and ratio."""
    words = spaced(model.code).split()[:3]
    stems = [words, [*words[:2], model.size_letter, *words[2:]]]
    keys = (code_key(" ".join(stem)) for stem in stems)
    return model.ratio is not None and any(key[: len(stem)] == stem for stem in keys)


def _distance(code: str, model: Model) -> float:
    """How far a model is from a code of its series: by ending, size, design letter and ratio."""
    key, text = code_key(code), spaced(code)
    own = _model_key(model.code)
    numbers = [float(atom) for atom in key if atom[:1].isascii() and atom[:1].isdigit()]
    if model.ratio is None:
        return _apart(max(numbers, default=model.size), model.size)
    tail = spaced(model.code).split()[3:]
    distance = sum(-3.0 if word in text.split(" ", 1)[-1] else 0.5 for word in tail)
    if len(key) > 2 and key[2].isalpha() and own[2:3] != key[2:3]:
        distance += 1
    for written, actual, weight in zip(numbers, (model.size, model.ratio), (3, 1), strict=False):
        distance += weight * min(_apart(written, actual), 0.9) + 0.01 * _apart(written, actual)
    return distance


def _apart(first: float, second: float) -> float:
    return abs(math.log(first / second))
