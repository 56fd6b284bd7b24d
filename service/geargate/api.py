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
    """Check a design against the built-in rules, and return its report, even if it fails.

    Args:
        design: A design, or a mapping of its fields.
        policy: A policy, or a mapping of its fields.
        suggest: Whether a failing report also says what would pass.

    Raises:
        DesignError: The design cannot be checked. The error names every bad field.
        PolicyError: The policy is not valid.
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
    """Try a design on every model, and return the ranked `candidates` and the `rejected` models.

    Args:
        design: A design, or a mapping of its fields. It need not name a model.
        policy: A policy, or a mapping of its fields.
        series: Try only these series, such as "CSF".
        forms: Try only these forms, such as "gearhead".
        min_ratio: Try no model with a lower ratio.
        max_ratio: Try no model with a higher ratio.
        max_mass_kg: Try no heavier model.

    Raises:
        InputError: The design, the policy or one of the other arguments is not valid.
    """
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
