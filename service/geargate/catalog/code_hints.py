"""Say what is wrong with an unknown model code, and name the real codes nearest to it."""

from __future__ import annotations

import math
from collections.abc import Sequence

from geargate.catalog.names import code_key, spaced
from geargate.catalog.records import Model
from geargate.common.wording import did_you_mean, listing, quoted

_OWN = "For a part that the catalog lacks, supply its figures with --catalog."
_MOST = 3


def unknown_code(code: str, same_stem: Sequence[Model], models: Sequence[Model]) -> str:
    """The message for a code that fits no model; ``same_stem`` share its series, size and ratio."""
    key = code_key(code)
    if not key:
        return "the model code is empty. `geargate models` lists the codes."
    series = [model for model in models if code_key(model.code)[0] == key[0]]
    if not series:
        names = listing(dict.fromkeys(model.series for model in models))
        hint = did_you_mean(spaced(code).replace(" ", "-"), (model.code for model in models), _MOST)
        return f"{quoted(code)} is not of a series in the catalog ({names}).{hint} {_OWN}"
    # An ending such as RA3 may exist only in other sizes; then those come first.
    ranked = sorted(series, key=lambda model: _distance(code, model))
    if same_stem and ranked[0] in same_stem:
        ranked = [model for model in ranked if model in same_stem]
        if all(code_key(model.code)[: len(key)] == key for model in ranked):
            fits = listing((model.code for model in ranked), "or")
            return f"{quoted(code)} is not a whole model code. Did you mean {fits}?"
        trouble = "has a suffix that is unknown, repeated or out of place"
    else:
        trouble = "is not in the catalog"
    nearest = listing((model.code for model in ranked[:_MOST]), "or")
    return f"{quoted(code)} {trouble}. Did you mean {nearest}? {_OWN}"


def _distance(code: str, model: Model) -> float:
    """How far a model is from a code of its series: by ending, size, design letter and ratio."""
    key, text = code_key(code), spaced(code)
    own = code_key(model.code)
    numbers = [float(atom) for atom in key if atom[:1].isascii() and atom[:1].isdigit()]
    if model.ratio is None:
        return _apart(max(numbers, default=model.size), model.size)
    tail = spaced(model.code).split()[3:]
    distance = sum(-3.0 if word in text else 0.5 for word in tail)
    if len(key) > 2 and key[2].isalpha() and own[2:3] != key[2:3]:
        distance += 1
    for number, actual, weight in zip(numbers, (model.size, model.ratio), (3, 1), strict=False):
        distance += weight * min(_apart(number, actual), 0.9) + 0.01 * _apart(number, actual)
    return distance


def _apart(first: float, second: float) -> float:
    return abs(math.log(first / second))
