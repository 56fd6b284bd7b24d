"""The calls of the API, from request to response."""

import pytest
from google.protobuf.json_format import ParseDict

from geargate.errors import NotFoundError
from geargate.handlers import Handlers
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.catalog_pb2 import BASIS_BOUND
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, VERDICT_FAIL, VERDICT_PASS
from support.designs import design, ids, refusal, segment

FIELD_999 = b"\xb8\x3e\x01"


@pytest.fixture
def handlers(gate):
    return Handlers(gate)


def validation(given=None, **more):
    return ParseDict({"design": given or design(), **more}, api.ValidateDesignRequest())


def batch(*designs, **more):
    return ParseDict({"designs": list(designs), **more}, api.BatchValidateDesignsRequest())


def test_a_request_gets_the_in_process_report(gate, handlers):
    policy = {"severity": {"torque.average": "SEVERITY_VIOLATION"}}
    report = handlers.validate_design(validation(design(70), policy=policy, suggest=True)).report
    terms = gate.terms({"severity": {"torque.average": "violation"}})
    assert report == gate.validate(design(70), terms, suggest=True)
    assert (report.verdict, bool(report.suggested_model)) == (VERDICT_FAIL, True)


def test_the_problems_of_design_and_policy_are_named_together(handlers):
    bad = {"model": "HPG-20", "duty_cycle": {"segments": [{"duration_s": 0, "speed_rpm": 1}]}}
    request = validation(bad, policy={"require": ["x"]})
    request.view = 9
    assert set(refusal(handlers.validate_design, request)) == {
        "view",
        "policy.require[0]",
        "design.model",
        "design.duty_cycle.segments[0].torque_nm",
        "design.duty_cycle.segments[0].duration_s",
    }
    empty = refusal(handlers.validate_design, api.ValidateDesignRequest())
    assert set(empty) == {"design.model", "design.duty_cycle"}


@pytest.mark.parametrize(
    ("part", "field"),
    [
        (lambda r: r, "#999"),
        (lambda r: r.design, "design.#999"),
        (lambda r: r.design.motor, "design.motor.#999"),
        (lambda r: r.design.duty_cycle.segments[1], "design.duty_cycle.segments[1].#999"),
        (lambda r: r.design.duty_cycle.trace, "design.duty_cycle.trace.#999"),
        (lambda r: r.policy, "policy.#999"),
    ],
)
def test_a_field_that_the_server_does_not_know_is_refused(handlers, part, field):
    request = validation()
    part(request).MergeFromString(FIELD_999)
    assert "would go unchecked" in refusal(handlers.validate_design, request)[field]


def test_an_enum_value_that_the_server_does_not_know_is_refused(handlers):
    request = validation()
    request.design.application, request.policy.fail_on = 99, 99
    request.policy.severity["torque.peak"] = 0
    assert set(refusal(handlers.validate_design, request)) == {
        "design.application",
        "policy.fail_on",
        "policy.severity.torque.peak",
    }


def test_in_a_batch_a_bad_design_fails_alone(handlers):
    designs = [design(), design(model="x"), design(120)] * 30
    results = handlers.batch_validate_designs(batch(*designs)).results
    assert [result.WhichOneof("result") for result in results] == ["report", "error", "report"] * 30
    assert [r.report.verdict for r in results] == [VERDICT_PASS, 0, VERDICT_FAIL] * 30
    assert [bad.field for bad in results[1].error.field_violations] == ["model"]
    assert results[2].report == handlers.validate_design(validation(design(120))).report


def test_a_full_batch_of_findings_fits_a_default_client(handlers):
    failing = design(120, impact={"torque_nm": 300}, required_life_h=1e5)
    request = batch(*[failing] * 1000, view=REPORT_VIEW_FINDINGS)
    response = handlers.batch_validate_designs(request)
    assert len(response.results[999].report.violations) == 3
    assert response.ByteSize() < 4 * 2**20


def test_a_request_past_a_limit_is_refused_by_name(handlers):
    assert "1,000" in refusal(handlers.batch_validate_designs, batch(*[{}] * 1001))["designs"]
    long = validation({"model": "HPG-20A-33", "duty_cycle": {"segments": [segment(1)] * 10_001}})
    assert "10,000" in refusal(handlers.validate_design, long)["design.duty_cycle.segments"]
    long.design.duty_cycle.Clear()
    long.design.duty_cycle.trace.time_s.extend([0.0] * 2_000_001)
    assert "2,000,000" in refusal(handlers.validate_design, long)["design.duty_cycle.trace.time_s"]


def test_a_checkpoint_can_stop_a_batch_or_a_selection(handlers):
    def stop():
        raise TimeoutError

    with pytest.raises(TimeoutError):
        handlers.batch_validate_designs(batch(design()), stop)
    with pytest.raises(TimeoutError):
        handlers.select_models(api.SelectModelsRequest(design=validation().design), stop)


def pages(call, request):
    for _ in range(100):
        yield (page := call(request))
        if not page.next_page_token:
            return
        request.page_token = page.next_page_token


def test_a_client_that_asks_for_no_further_page_gets_the_whole_catalog(gate, handlers):
    page = handlers.list_models(api.ListModelsRequest())
    assert len(page.models) == len(gate.catalog.models)
    assert page.ByteSize() < 4 * 2**20


def test_a_request_may_put_another_model_in_the_designs_place(handlers):
    design = validation().design
    one = handlers.validate_design(api.ValidateDesignRequest(design=design, model="HPG-32A-33"))
    request = api.BatchValidateDesignsRequest(designs=[design], model="HPG-32A-33")
    assert one.report.model == "HPG-32A-33" != design.model
    assert handlers.batch_validate_designs(request).results[0].report == one.report


def test_a_selection_is_sorted_and_grouped_as_the_request_asks(handlers):
    request = api.SelectModelsRequest(
        design=validation().design, filter={"series": ["HPGP", "HPG"]}
    )
    request.sort, request.best_of_each_series = api.CANDIDATE_ORDER_MARGIN, True
    response = handlers.select_models(request)
    used = [candidate.greatest_utilization for candidate in response.candidates]
    assert len(used) > 1
    assert used == sorted(used)
    assert response.omitted_size > 0


def test_pages_hold_everything_once(gate, handlers):
    listed = list(pages(handlers.list_models, api.ListModelsRequest(page_size=200)))
    assert {len(page.models) for page in listed[:-1]} == {200}
    codes = [model.code for page in listed for model in page.models]
    assert sorted(codes) == sorted(model.code for model in gate.catalog.models.values())
    rules = list(pages(handlers.list_rules, api.ListRulesRequest(page_size=50)))
    assert [rule.id for page in rules for rule in page.rules] == list(gate.book.rules)
    assert [bool(page.facts) for page in rules] == [True, False]
    request = api.SelectModelsRequest(design=validation().design, page_size=999)
    first, *later = pages(handlers.select_models, request)
    whole = gate.select(design())
    assert len(first.candidates) == 100
    assert first.ByteSize() < 4 * 2**20
    assert [c for page in (first, *later) for c in page.candidates] == list(whole.candidates)
    assert (first.rejected, any(page.rejected for page in later)) == (whole.rejected, False)


def test_a_bad_selection_names_all_its_problems(handlers):
    request = api.SelectModelsRequest(page_token="2", filter={"series": ["X"]})
    problems = refusal(handlers.select_models, request)
    assert set(problems) == {"page_token", "filter.series[0]", "design.duty_cycle"}
    assert "page_size" in refusal(handlers.list_models, api.ListModelsRequest(page_size=-1))


def test_a_model_is_found_by_its_order_code_with_every_figure(handlers):
    model = handlers.get_model(api.GetModelRequest(model="hpg-14a-33-j6abc-bl1")).model
    average = next(f for f in model.figures if f.name == "average_torque_rating_nm")
    assert (model.code, average.value, average.basis) == ("HPG-14A-33", 13, BASIS_BOUND)
    assert all(figure.source for figure in model.figures)
    with pytest.raises(NotFoundError, match="HPG-14A-33"):
        handlers.get_model(api.GetModelRequest(model="HPG-14A-34"))


def test_the_rules_of_a_model_are_those_in_its_reports(gate, handlers):
    report = gate.validate(design())
    listed = handlers.list_rules(api.ListRulesRequest(model="HPG-20A-33")).rules
    assert {rule.id for rule in listed} == {*ids(report.passed), *ids(report.unchecked)}
