"""The smallest model of the same series and form that does not fail."""

from __future__ import annotations

import math

from geargate.catalog import Model
from geargate.errors import DesignError
from geargate.evaluation import Evaluation
from geargate.evaluation.plan import missing_figures
from geargate.policy.resolve import ResolvedPolicy
from geargate.policy.reviewer import Reviewer
from geargate.search.model_filter import by_size
from geargate.v1.report_pb2 import VERDICT_CAUTION, VERDICT_PASS, Report


def smallest_passing(
    reviewer: Reviewer, evaluation: Evaluation, report: Report, terms: ResolvedPolicy | None
) -> str:
    """Its order code, with the design's options; empty if there is none.

    Within a size, the ratio nearest to the design's comes first. A model that passes only because
    we lack its figures is never offered, nor one that would stretch a waiver to another limit.
    """
    inputs, chosen = evaluation.inputs, evaluation.gearbox
    own, options = chosen.model, sorted(chosen.options - {"SP"})
    lubricant = reviewer.lubricant_of(inputs.design)
    lacked = set(missing_figures(evaluation.results))
    waived = _limits_waived(report)

    def order(model: Model) -> tuple[float, ...]:
        apart = abs(math.log((model.ratio or 1) / (own.ratio or 1)))
        return model.size, apart, *by_size(model)

    for model in sorted(reviewer.catalog.models.values(), key=order):
        if (model.series, model.form) != (own.series, own.form):
            continue
        if "peak_torque_rating_nm" not in model.figures:
            continue
        code = "-".join([model.code, *options])
        try:
            gearbox = reviewer.gearbox(reviewer.catalog.resolve(code), lubricant)
        except DesignError:  # it is not offered with these options
            continue
        trial = reviewer.evaluate(inputs, gearbox)
        found = reviewer.weigh(trial, terms)
        passes = (
            found.verdict in (VERDICT_PASS, VERDICT_CAUTION) and _limits_waived(found) <= waived
        )
        if passes and lacked.issuperset(missing_figures(trial.results)):
            return code
    return ""


def _limits_waived(report: Report) -> set[tuple[str, float, float]]:
    return {(check.rule_id, check.limit, check.actual) for check in report.waived}
