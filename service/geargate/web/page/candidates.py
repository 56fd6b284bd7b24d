"""A selection as the page's table and plot show it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from geargate.common.wording import number
from geargate.formats import check_text
from geargate.v1.validation_service_pb2 import Candidate, SelectModelsResponse
from geargate.web.page.results import verdict_of

Json = dict[str, Any]

_NEAREST_MISSES = 5
_FIGURES = (
    "ratio",
    "mass_kg",
    "shortest_life_h",
    "required_motor_speed_rpm",
    "required_motor_peak_torque_nm",
)


def selection(response: SelectModelsResponse, titles: Mapping[str, str]) -> Json:
    """The candidates and the nearest misses of `response`. `titles` has each rule's, by its id."""
    return {
        "candidates": [_candidate(candidate, titles) for candidate in response.candidates],
        "omitted": response.omitted_size,
        "rejected": len(response.rejected),
        "nearest_misses": [
            {"model": rejection.model, "reason": rejection.reason}
            for rejection in response.rejected[:_NEAREST_MISSES]
        ],
    }


def _candidate(candidate: Candidate, titles: Mapping[str, str]) -> Json:
    figures: dict[str, Json] = {"margin": {"value": None, "text": ""}}
    if candidate.HasField("greatest_utilization"):
        margin = 1 - candidate.greatest_utilization
        text = check_text.percent(margin) if margin >= 0 else f"−{number(-100 * margin, 2)} %"
        figures["margin"] = {"value": 100 * margin, "text": text}
    for name in _FIGURES:
        value = getattr(candidate, name) if candidate.HasField(name) else None  # type: ignore[arg-type]
        figures[name] = {"value": value, "text": "" if value is None else number(value, 3)}
    report = candidate.report
    return {
        "model": candidate.model,
        "kind": candidate.form.replace("_", " "),
        "verdict": verdict_of(report),
        "cautions": [
            *(check.title for check in report.cautions),
            *(f"{check.title} (waived)" for check in report.waived),
        ],
        "tightest": titles.get(candidate.greatest_utilization_rule, ""),
        "figures": figures,
    }
