"""A search decides without a report, and must come to what the report would say."""

import pytest

from geargate.v1 import report_pb2 as pb
from geargate.v1.validation_service_pb2 import ModelFilter
from support.designs import design, ids

SOME = ModelFilter(series=["HPG"], forms=["gearhead"], min_ratio=33, max_ratio=33)


@pytest.mark.parametrize(
    "policy",
    [
        None,
        {"fail_on": "caution"},
        {"max_utilization": {"torque.*": 0.2, "speed.*": 0.01}},
        {"require": ["life.gear", "speed.motor"]},
        {"severity": {"torque.average": "violation"}},
    ],
)
def test_a_rejection_says_what_the_report_would(gate, policy):
    given = design(70, impact={"torque_nm": 71})
    selection = gate.select(given, policy, among=SOME)
    assert selection.rejected
    for rejection in selection.rejected:
        report = gate.validate(given, policy, model=rejection.model)
        stops = report.violations or report.cautions
        assert report.verdict == pb.VERDICT_FAIL
        assert (rejection.reason, rejection.utilization) == (stops[0].message, stops[0].utilization)
        assert list(rejection.rule_ids) == ids(stops)
    assert all(each.report.verdict != pb.VERDICT_FAIL for each in selection.candidates)


@pytest.mark.parametrize("policy", [None, {"fail_on": "caution"}])
def test_each_view_holds_what_it_promises(gate, policy):
    views = pb.REPORT_VIEW_FINDINGS, pb.REPORT_VIEW_FULL, pb.REPORT_VIEW_WORKED
    reports = [gate.validate(design(), policy, view=view) for view in views]
    held = [(bool(report.passed), bool(report.calculations), report.name) for report in reports]
    assert held == [(False, False, ""), (True, False, ""), (True, True, "")]
