"""Which models would pass."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geargate.errors import DesignError
from geargate.facts.trace_motion import TraceMotion
from geargate.v1.report_pb2 import VERDICT_FAIL
from geargate.v1.validation_service_pb2 import ModelFilter
from support.designs import design, refusal

EXTRAS = {
    "required_life_h": st.floats(100, 1e5),
    "impact": st.builds(dict, torque_nm=st.floats(0, 3000)),
    "output_load": st.builds(dict, radial_n=st.floats(0, 5000), radial_arm_m=st.just(0.05)),
    "input_load": st.just({"axial_n": 50, "axial_arm_m": 0}),
    "temperature": st.builds(dict, ambient_min_c=st.floats(-12, 10)),
    "precision": st.builds(dict, max_backlash_arcmin=st.floats(0, 4)),
    "lubricant": st.sampled_from(["SK-2", "oil"]),
}
POLICIES = [None, {"fail_on": "caution"}, {"max_utilization": {"*": 0.6}}, {"require": ["bolts.*"]}]


@settings(max_examples=15)
@given(
    st.floats(0, 900),
    st.floats(0, 90),
    st.fixed_dictionaries({}, optional=EXTRAS),
    st.sampled_from(POLICIES),
)
def test_a_model_is_offered_only_if_check_does_not_fail_it(gate, torque, speed, extras, policy):
    terms, wanted = gate.terms(policy), design(torque, None, speed, **extras)
    selection = gate.select(wanted, terms)
    for candidate in selection.candidates:
        report = gate.validate(wanted | {"model": candidate.model}, terms)
        assert report.verdict != VERDICT_FAIL
        assert candidate.report == report
        assert candidate.governing_rule == report.governing_rule
        assert candidate.utilization == report.governing_utilization
    for rejection in (r for r in selection.rejected if r.rule_ids):
        assert gate.validate(wanted | {"model": rejection.model}, terms).verdict == VERDICT_FAIL
    tried = [entry.model for entry in (*selection.candidates, *selection.rejected)]
    assert sorted(tried) == sorted(gate.catalog.models)


def test_models_without_cautions_come_first_then_the_small_and_light(gate):
    candidates = gate.select(design(70)).candidates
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
    reasons = {r.model: r.reason for r in gate.select(design(output_load=load)).rejected}
    assert "no output bearing" in reasons["CSF-40-120-2A"]
    assert "CSF-40-120-2UH" not in reasons
    reasons = {r.model: r.reason for r in gate.select(design(input_load=load)).rejected}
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
    exponents, real = [], TraceMotion._power_mean
    monkeypatch.setattr(TraceMotion, "_power_mean", lambda m, p: exponents.append(p) or real(m, p))
    trace = {"time_s": [0, 1, 2], "torque_nm": [1, 2, 3], "speed_rpm": [1, 2, 0]}
    assert len(gate.select({"duty_cycle": {"trace": trace}}).candidates) > 300
    assert sorted(exponents) == pytest.approx([3, 10 / 3])


def test_the_designs_own_model_is_ignored_but_its_errors_are_not(gate):
    assert gate.select(design(model="anything")).candidates
    with pytest.raises(DesignError, match="lubricant"):
        gate.select(design(lubricant="butter"))
