"""What holds for every report."""

import math
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geargate
from geargate.catalog import load_catalog
from geargate.errors import EngineError
from geargate.gate import Gate
from geargate.v1 import report_pb2 as pb
from support.designs import EXAMPLES, LISTS, design, find, ids, segment, with_every_input

MODELS = list(load_catalog().models.values())
ONE_OF_EACH = list({(model.series, model.form): model for model in MODELS}.values())


def numbers(message):
    for field, value in message.ListFields():
        if field.name == "quantities":
            yield from value.values()
        elif field.message_type:
            for inner in value if field.is_repeated else [value]:
                yield from numbers(inner)
        elif isinstance(value, float):
            yield value


def assert_whole(gate, report):
    model = gate.catalog.models[report.model]
    listed = [rule_id for name in LISTS for rule_id in ids(getattr(report, name))]
    applying = [rule.id for rule in gate.book.rules.values() if rule.cases_for(model)]
    assert sorted(listed) == sorted(applying)
    assert all(map(math.isfinite, numbers(report)))
    for check in (check for name in LISTS for check in getattr(report, name)):
        assert all((check.title, check.message, check.source, check.field)), check
        assert not re.search(r"[{}]|\b(nan|inf)\b|not given\)", check.message), check


def test_with_every_input_each_rule_is_in_one_list_for_every_model(gate):
    for model in MODELS:
        for scale in (1, 1e5):
            report = gate.validate(with_every_input(model, scale), view=pb.REPORT_VIEW_WORKED)
            assert_whole(gate, report)
            for check in report.unchecked:
                assert not check.missing_inputs, (model.code, check)
                assert check.covered_by or "catalog.figure_missing" in ids(report.cautions)
        assert report.verdict == pb.VERDICT_FAIL


@pytest.mark.parametrize("model", ONE_OF_EACH, ids=lambda model: model.code)
def test_with_the_least_input_each_unchecked_rule_says_what_it_lacks(gate, model):
    report = gate.validate(design(1, model.code))
    assert_whole(gate, report)
    assert all(c.missing_inputs or c.missing_figures or c.covered_by for c in report.unchecked)
    assert list(find(report, "life.gear")[1].missing_inputs) == ["required_life_h"]


EXTREME = st.sampled_from([0, 5e-324, 1e-300, 1e-12, 1, 1e12])


def replaced(data, draw):
    """The design with its numbers drawn anew from the ends of their ranges."""
    if isinstance(data, list):
        return [replaced(item, draw) for item in data]
    if not isinstance(data, dict):
        return data
    changed = {}
    for key, value in data.items():
        if key.endswith(("torque_nm", "speed_rpm", "radial_n", "axial_n", "arm_m", "weight_n")):
            changed[key] = max(draw(EXTREME), 1e-12 * key.startswith(("max", "peak", "rated")))
        elif key.endswith(("_s", "_m", "_h", "_deg", "_min", "_kgm2", "_mm", "_arcmin")):
            changed[key] = max(draw(EXTREME), 1e-12)
        else:
            changed[key] = replaced(value, draw)
    return changed


@pytest.mark.parametrize("model", ONE_OF_EACH, ids=lambda model: model.code)
@settings(max_examples=20)
@given(data=st.data())
def test_no_extreme_value_breaks_a_report(gate, model, data):
    extreme = replaced(with_every_input(model), data.draw)
    assert_whole(gate, gate.validate(extreme, view=pb.REPORT_VIEW_WORKED))


@given(
    st.sampled_from([model for model in MODELS if model.ratio]),
    st.lists(
        st.tuples(st.floats(-3, 3), st.floats(-2, 2), st.floats(0.01, 9)), min_size=1, max_size=4
    ),
    st.floats(1, 5),
    st.floats(1, 5),
)
def test_more_torque_or_speed_never_turns_a_violation_into_a_pass(gate, model, cycle, more, faster):
    torque = model.figures["rated_torque_nm"].value
    speed = model.figures["average_input_speed_rating_rpm"].value / model.ratio

    def violations(k, v):
        segments = [segment(k * torque * t, v * speed * n, d) for t, n, d in cycle]
        report = gate.validate(with_every_input(model) | {"duty_cycle": {"segments": segments}})
        found = set(ids(report.violations))
        # A motor that cannot even drive the load gets one violation, which stands for both.
        return found | {"motor.least_torque"} if "motor.torque" in found else found

    assert violations(1, 1) <= violations(more, 1) <= violations(more, faster)


def test_findings_come_worst_first_and_the_worst_governs(gate):
    hot = {"ambient_max_c": 50}
    report = gate.validate(design(110, impact={"torque_nm": 434}, temperature=hot))
    assert ids(report.violations) == ["torque.momentary", "torque.peak", "temperature.ambient_high"]
    assert (report.governing_rule, report.governing_utilization) == ("torque.momentary", 2)


@pytest.mark.parametrize("view", [pb.REPORT_VIEW_FULL, pb.REPORT_VIEW_FINDINGS])
def test_the_check_nearest_its_limit_governs_a_pass(gate, view):
    report = gate.validate(design(45), view=view)
    assert (report.verdict, report.governing_rule) == (pb.VERDICT_PASS, "torque.average")
    assert report.governing_utilization == pytest.approx(45 / 60)


@pytest.mark.parametrize("torque", [20, 70, 120])
def test_the_findings_view_is_the_full_report_without_five_parts(gate, torque):
    full = gate.validate(design(torque))
    for name in ("passed", "unchecked", "quantities", "assumptions", "coverage"):
        assert getattr(full, name)
        full.ClearField(name)
    assert gate.validate(design(torque), view=pb.REPORT_VIEW_FINDINGS) == full


def test_a_passed_check_has_its_numbers(gate):
    check = find(gate.validate(design(-25.5)), "torque.peak")[1]
    assert check.message == "The peak torque is 25.5 N·m; the maximum is 100 N·m."
    assert (check.actual, check.limit, check.unit, check.utilization) == (25.5, 100, "N·m", 0.255)
    assert check.field == "duty_cycle.segments[0].torque_nm"
    assert "table 034-1" in check.source


def test_a_finding_shows_enough_digits_to_differ_from_its_limit(gate):
    message = find(gate.validate(design(100.00002)), "torque.peak")[1].message
    assert "100.00002 N·m exceeds the start/stop rating of 100 N·m" in message


def test_unlimited_life_is_said_in_words_and_left_out_of_the_numbers(gate):
    report = gate.validate(design(0, required_life_h=200_000))
    where, check = find(report, "life.gear")
    assert check.message == "The gear life (L10) is unlimited; the minimum is 200000 h."
    assert (where, check.HasField("actual"), check.utilization) == ("passed", False, 0)
    assert "gear_life_h" not in report.quantities


def test_a_check_on_a_figure_that_is_not_simply_printed_says_so(gate):
    report = gate.validate(design(5, "HPG-14A-33"))
    (note,) = find(report, "torque.average")[1].basis_notes
    assert "13 N·m, is a bound" in note
    assert not find(gate.validate(design()), "torque.average")[1].basis_notes


def test_each_default_that_was_used_is_stated(gate):
    load = {"radial_n": 100, "radial_arm_m": 0}
    said = " ".join(gate.validate(design(5, "CSF-20-100-GH-SP", output_load=load)).assumptions)
    for default in ("SK-1A", "1.5 is used", "normal", "flexspline", "axial_n", "option SP"):
        assert default in said
    assert "load_factor" not in " ".join(gate.validate(design()).assumptions)


def test_an_overlay_is_checked_by_its_own_exponents_and_is_named():
    load = {"radial_n": 1000, "axial_n": 0, "radial_arm_m": 0.01, "load_factor": 1.5}
    given = design(36, "demo 16 100 hu", 20, output_load=load, required_life_h=1000)
    report = Gate(catalog=[EXAMPLES / "overlay"]).validate(given)
    assert report.quantities["gear_life_h"] == pytest.approx(8000 * (18 / 36) ** 3 * 2000 / 1000)
    equivalent = 1000 + 2 * 1000 * (0.01 + 0.01) / 0.04
    bearing_life = 1e6 / (60 * 10) * (6000 / (1.5 * equivalent)) ** 3
    assert report.quantities["output_bearing_life_h"] == pytest.approx(bearing_life)
    assert list(report.catalog_overlays) == ["overlay"]
    assert "overlay 'overlay'" in find(report, "torque.peak")[1].basis_notes[0]


def test_threads_that_share_a_new_gate_get_the_same_reports(gate):
    designs = [with_every_input(model, scale) for model in ONE_OF_EACH for scale in (1, 500)] * 8
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(Gate().validate, designs)) == list(map(gate.validate, designs))


def test_the_self_check_notices_an_engine_that_decides_wrongly(monkeypatch):
    Gate().self_check()
    monkeypatch.setattr("geargate.engine.BoundMatcher.fired", lambda *_: [])
    with pytest.raises(EngineError, match="known bad design"):
        Gate().self_check()


def test_the_python_api_loads_checks_and_selects():
    loaded = geargate.load_design(EXAMPLES / "hpg-20a-33.yaml")
    assert geargate.validate(loaded).verdict == geargate.Verdict.VERDICT_PASS
    assert geargate.validate(loaded, {"max_utilization": {"life.*": 0.5}}).violations
    assert geargate.select(loaded, series="HPG", min_ratio=33).candidates[0].model == "HPG-20A-33"
    assert all(getattr(geargate, name) for name in geargate.__all__)


def test_a_gate_takes_a_policy_as_it_is(gate):
    strict = {"fail_on": "caution"}
    for policy in (strict, geargate.Policy(**strict), gate.terms(strict)):
        assert gate.validate(design(70), policy).verdict == pb.VERDICT_FAIL
        assert not any(c.report.cautions for c in gate.select(design(70), policy).candidates)


@pytest.mark.parametrize("given", [{"min_ratio": "5"}, {"series": [5]}, {"max_mass_kg": []}])
def test_a_filter_of_the_wrong_type_is_refused_by_name(given):
    with pytest.raises(geargate.InputError, match=next(iter(given))):
        geargate.select(design(), **given)
