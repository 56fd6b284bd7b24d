"""Which models would pass."""

import math

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from geargate.errors import DesignError
from geargate.facts.trace_motion import TraceMotion
from geargate.search.model_filter import filter_models
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, VERDICT_FAIL
from geargate.v1.validation_service_pb2 import ModelFilter
from support.designs import design, ids, refusal

EXTRAS = {
    "required_life_h": st.floats(100, 1e5),
    "impact": st.builds(dict, torque_nm=st.floats(0, 3000)),
    "output_load": st.builds(dict, radial_n=st.floats(0, 5000), radial_arm_m=st.just(0.05)),
    "input_load": st.just({"axial_n": 50, "axial_arm_m": 0}),
    "temperature": st.builds(dict, ambient_min_c=st.floats(-12, 10)),
    "precision": st.builds(dict, max_backlash_arcmin=st.floats(0, 4)),
    "lubricant": st.sampled_from(["SK-2", "oil"]),
}
SAMPLE = ModelFilter(series=["HPG", "CSG", "SHD"], min_ratio=45, max_ratio=50)
POLICIES = [None, {"fail_on": "caution"}, {"max_utilization": {"*": 0.6}}, {"require": ["bolts.*"]}]


def listed(gate, given, policy=None, among=None, **options):
    among = among or ModelFilter(series=["HPG", "CSF"])
    return gate.select(given, policy, among=among, view=REPORT_VIEW_FINDINGS, **options)


@settings(max_examples=8, phases=[Phase.generate])
@given(
    st.floats(0, 900),
    st.floats(0, 90),
    st.fixed_dictionaries({}, optional=EXTRAS),
    st.sampled_from(POLICIES),
)
def test_a_model_is_offered_only_if_check_does_not_fail_it(gate, torque, speed, extras, policy):
    terms, wanted = gate.terms(policy), design(torque, None, speed, **extras)
    selection = gate.select(wanted, terms, among=SAMPLE)
    for candidate in selection.candidates:
        report = gate.validate(wanted | {"model": candidate.model}, terms)
        assert report.verdict != VERDICT_FAIL
        assert candidate.report == report
        assert candidate.governing_rule == report.governing_rule
        assert candidate.utilization == report.governing_utilization
    for rejection in (r for r in selection.rejected if r.rule_ids):
        assert gate.validate(wanted | {"model": rejection.model}, terms).verdict == VERDICT_FAIL
    tried = [entry.model for entry in (*selection.candidates, *selection.rejected)]
    assert sorted(tried) == sorted(model.code for model in filter_models(gate.catalog, SAMPLE))


def test_models_without_cautions_come_first_then_the_small_and_light(gate):
    candidates = listed(gate, design(70)).candidates
    keys = [
        (bool(c.report.cautions), gate.catalog.models[c.model].size, c.mass_kg or math.inf)
        for c in candidates
    ]
    assert keys == sorted(keys)
    ours = next(c for c in candidates if c.model == "HPG-20A-33")
    assert (ours.governing_rule, ours.utilization) == ("torque.average", pytest.approx(70 / 60))
    assert ours.gear_life_h == pytest.approx(20_000 * (29 / 70) ** (10 / 3) * 3000 / 165)


def test_the_filters_narrow_the_catalog(gate):
    among = ModelFilter(series=["csf"], forms=["Gearhead"], min_ratio=80, max_ratio=100)
    codes = {c.model for c in gate.select(design(1), among=among).candidates}
    assert {"CSF-14-80-GH", "CSF-65-100-GH"} <= codes
    assert all(code.startswith("CSF") and code.endswith(("-80-GH", "-100-GH")) for code in codes)
    light = gate.select(design(1), among=ModelFilter(max_mass_kg=0.5)).candidates
    assert light
    assert all(0 < candidate.mass_kg <= 0.5 for candidate in light)


@pytest.mark.parametrize(
    ("among", "field"),
    [
        (ModelFilter(series=["HGP"]), "filter.series[0]"),
        (ModelFilter(forms=["gearhead", "unit"]), "filter.forms[1]"),
        (ModelFilter(min_ratio=9, max_ratio=8), "filter.min_ratio"),
        (ModelFilter(max_mass_kg=math.nan), "filter.max_mass_kg"),
    ],
)
def test_a_filter_that_makes_no_sense_is_refused(gate, among, field):
    assert list(refusal(gate.select, design(), among=among)) == [field]


def test_a_model_that_cannot_take_an_input_is_rejected_with_that_reason(gate):
    load = {"radial_n": 10, "radial_arm_m": 0}
    reasons = {
        r.model: r.reason for r in gate.select(design(output_load=load), page=slice(0, 1)).rejected
    }
    assert "no output bearing" in reasons["CSF-40-120-2A"]
    assert "CSF-40-120-2UH" not in reasons
    reasons = {
        r.model: r.reason for r in gate.select(design(input_load=load), page=slice(0, 1)).rejected
    }
    assert "cannot take input_load" in reasons["HPG-32A-33"]
    assert "HPG-32A-33-U1" not in reasons


def test_a_gear_without_ratings_is_not_offered_for_a_torque_alone(gate):
    assert not gate.select(design(1e6)).candidates


def test_where_nothing_passes_the_nearest_misses_come_with_reports(gate):
    selection = gate.select(design(250), among=ModelFilter(series=["HPF"]))
    assert not selection.candidates
    nearest, next_nearest = selection.rejected
    assert (nearest.model, list(nearest.rule_ids)) == ("HPF-32A-11", ["torque.peak"])
    assert nearest.utilization == pytest.approx(250 / 220)
    assert nearest.reason == nearest.report.violations[0].message
    assert next_nearest.utilization == pytest.approx(250 / 100)


def test_a_trace_is_reduced_once_for_each_exponent(gate, monkeypatch):
    exponents, real = [], TraceMotion.mean
    monkeypatch.setattr(TraceMotion, "mean", lambda *a: exponents.append(a[-1]) or real(*a))
    trace = {"time_s": [0, 1, 2], "torque_nm": [1, 2, 3], "speed_rpm": [1, 2, 0]}
    assert len(listed(gate, {"duty_cycle": {"trace": trace}}).candidates) > 200
    assert sorted(exponents) == pytest.approx([3, 10 / 3])


def test_the_designs_own_model_is_ignored_but_its_errors_are_not(gate):
    assert listed(gate, design(model="anything")).candidates
    with pytest.raises(DesignError, match="lubricant"):
        gate.select(design(lubricant="butter"))


def test_a_candidate_holds_what_a_list_shows(gate):
    load = {"radial_n": 1500, "axial_n": 0, "radial_arm_m": 0.05}
    given = design(30, output_load=load, efficiency=0.5, required_life_h=100)
    ours = next(c for c in listed(gate, given).candidates if c.model == "CSF-20-100-GH")
    assert (ours.series, ours.version, ours.form, ours.ratio) == ("CSF", "GH", "gearhead", 100)
    assert ours.required_motor_speed_rpm == 1000
    assert 0.6 <= ours.required_motor_peak_torque_nm < 0.8  # 30 / 100 / 0.5, and to start it
    assert ours.required_motor_rms_torque_nm == pytest.approx(
        ours.required_motor_peak_torque_nm / 2**0.5
    )
    report = gate.validate(given, model=ours.model)
    assert ours.shortest_life_h == report.quantities["output_bearing_life_h"] < ours.gear_life_h
    greatest = max((*report.passed, *report.cautions), key=lambda check: check.utilization)
    assert (ours.greatest_utilization, ours.greatest_utilization_rule) == (
        greatest.utilization,
        greatest.rule_id,
    )


@pytest.mark.parametrize(
    ("sort", "key"),
    [
        (api.CANDIDATE_ORDER_MASS, lambda c: c.mass_kg or math.inf),
        (api.CANDIDATE_ORDER_LIFE, lambda c: -c.shortest_life_h),
        (api.CANDIDATE_ORDER_MARGIN, lambda c: c.greatest_utilization),
    ],
)
def test_sorting_changes_the_order_and_nothing_else(gate, sort, key):
    for best in (False, True):
        usual = listed(gate, design(300), best_of_each_series=best).candidates
        ours = listed(gate, design(300), sort=sort, best_of_each_series=best).candidates
        assert list(map(key, ours)) == sorted(map(key, usual))
        assert {c.model for c in ours} == {c.model for c in usual}


def test_an_order_that_is_not_known_is_refused(gate):
    assert list(refusal(gate.select, design(), sort=99)) == ["sort"]


@pytest.mark.parametrize(
    ("speed", "motor", "ratio"),
    [(14, None, 45), (0.5, None, 45), (140, None, 21), (600, None, 5), (140, 1600, 11)],
)
def test_the_recommended_ratio_is_the_one_that_suits_the_motor(gate, speed, motor, ratio):
    given = design(20, speed=speed, motor={"max_speed_rpm": motor}, required_life_h=20_000)
    among = ModelFilter(series=["HPG"], forms=["gearhead"], max_ratio=45)
    first = listed(gate, given, among=among, sort=api.CANDIDATE_ORDER_RECOMMENDED).candidates[0]
    assert first.ratio == ratio


def test_the_best_of_each_series_leaves_the_rest_out_and_counts_them(gate):
    every = listed(gate, design(300), sort=api.CANDIDATE_ORDER_RECOMMENDED)
    best = listed(gate, design(300), sort=api.CANDIDATE_ORDER_RECOMMENDED, best_of_each_series=True)
    first = {}
    for each in every.candidates:
        first.setdefault((each.series, each.form, each.version), each.model)
    assert [each.model for each in best.candidates] == list(first.values())
    assert (best.total_size, best.omitted_size) == (len(first), every.total_size - len(first))


@pytest.mark.parametrize("policy", [None, {"fail_on": "caution"}])
def test_a_log_that_was_taken_behind_another_ratio_counts_against_no_model(gate, policy):
    def ranking(given):
        among = ModelFilter(series=["CSF"], forms=["gearhead"])
        return listed(gate, given, policy, among, sort=api.CANDIDATE_ORDER_RECOMMENDED).candidates

    plain, logged = design(120), design(120)
    logged["duty_cycle"]["logged_ratio"] = 80
    ranked = ranking(logged)
    assert [c.model for c in ranked][:10] == [c.model for c in ranking(plain)][:10]
    assert all(("duty.logged_ratio" in ids(c.report.cautions)) == (c.ratio != 80) for c in ranked)
