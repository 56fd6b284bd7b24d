"""The two calls that most programs need. `Gate` takes users' own rules and catalogs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.gate import DesignLike, Gate
from geargate.v1.report_pb2 import Report

if TYPE_CHECKING:
    from geargate.policy import Policy
    from geargate.v1.validation_service_pb2 import SelectModelsResponse

_built_in_gate = cache(Gate)


def validate(
    design: DesignLike, policy: Policy | Mapping[str, Any] | None = None, *, suggest: bool = False
) -> Report:
    """Check a design. A design that fails is a report; one that cannot be checked raises.

    With `suggest`, a failing report also says what would pass.
    """
    return _built_in_gate().validate(design, policy, suggest=suggest)


def select(
    design: DesignLike,
    policy: Policy | Mapping[str, Any] | None = None,
    *,
    series: Sequence[str] = (),
    forms: Sequence[str] = (),
    min_ratio: float | None = None,
    max_ratio: float | None = None,
    max_mass_kg: float | None = None,
) -> SelectModelsResponse:
    """Try a design on every model: `candidates` in order of merit, and the `rejected`."""
    from geargate.v1.validation_service_pb2 import ModelFilter

    among = ModelFilter()
    given: dict[str, Any] = {
        "series": [series] if isinstance(series, str) else series,
        "forms": [forms] if isinstance(forms, str) else forms,
        "min_ratio": min_ratio,
        "max_ratio": max_ratio,
        "max_mass_kg": max_mass_kg,
    }
    for name, value in given.items():
        try:
            among.MergeFrom(ModelFilter(**{name: value}))
        except (TypeError, ValueError):
            wanted = "a list of names" if name in ("series", "forms") else "a number"
            raise InputError(Problem(name, f"must be {wanted}, not {quoted(value)}.")) from None
    return _built_in_gate().select(design, policy, among=among)
