"""When a waiver holds, and when the finding stands."""

import datetime
import json
import time
from types import SimpleNamespace

import pytest

from geargate.gate import Gate
from geargate.v1 import report_pb2 as pb
from geargate.v1.validation_service_pb2 import ModelFilter
from support.designs import design, find, ids, refusal, segment
from support.policies import HOT, waiver, with_impact_at


@pytest.mark.parametrize("more", [{}, {"up_to": 50}, {"design": "Oven door"}])
def test_a_waived_finding_stays_visible(under, more):
    report = under(HOT, waivers=[waiver(**more)], fail_on="caution")
    assert (report.verdict, ids(report.waived)) == (pb.VERDICT_PASS, ["temperature.ambient_high"])
    assert report.waived[0].waiver.reason == "Maker's letter 114"
    assert (report.governing_rule, list(report.unused_waivers)) == ("torque.average", [])


@pytest.mark.parametrize(
    ("more", "says"),
    [({"days": -1}, "expired on"), ({"up_to": 49.9}, "accepts up to 49.9 °C, but the value is 50")],
)
def test_an_expired_or_exceeded_waiver_lets_the_finding_stand_and_says_why(under, more, says):
    report = under(HOT, waivers=[waiver(**more)])
    assert (report.verdict, list(report.waived)) == (pb.VERDICT_FAIL, [])
    assert says in report.violations[0].policy_notes[0]
    assert under(HOT, waivers=[waiver(**more), waiver()]).verdict == pb.VERDICT_PASS


@pytest.mark.parametrize(("up_to", "where"), [(36_000, "waived"), (36_100, "violations")])
def test_against_a_minimum_up_to_is_the_lowest_value_accepted(under, up_to, where):
    report = under(design(58, required_life_h=50_000), waivers=[waiver("life.gear", up_to=up_to)])
    assert find(report, "life.gear")[0] == where


def test_a_bounded_waiver_does_not_cover_a_finding_without_a_value(under):
    report = under(design(), require=["life.gear"], waivers=[waiver("life.gear", up_to=5)])
    assert report.verdict == pb.VERDICT_FAIL


def test_a_waiver_covers_only_its_design_and_its_rule(under):
    assert under(HOT, waivers=[waiver(design="Oven")]).verdict == pb.VERDICT_FAIL
    assert under(HOT | {"name": None}, waivers=[waiver(design="Oven door")]).violations
    report = under(HOT, waivers=[waiver("torque.*")])
    assert report.verdict == pb.VERDICT_FAIL
    assert [unused.rule for unused in report.unused_waivers] == ["torque.*"]


@pytest.mark.parametrize(("impact_speed", "where"), [(196, "waived"), (197, "violations")])
def test_up_to_bounds_every_value_that_breaks_the_rule(under, impact_speed, where):
    report = under(
        with_impact_at(190, impact_speed), waivers=[waiver("speed.input_max", up_to=6500)]
    )
    found, check = find(report, "speed.input_max")
    assert (found, check.actual) == (where, 6270)
    assert f"{33 * impact_speed} r/min" in check.message


def test_up_to_does_not_waive_what_is_broken_in_another_direction(under):
    def report(**temperature):
        given = design(20, "CSF-20-100-2A", temperature=temperature)
        return under(given, waivers=[waiver("lubricant.temperature", up_to=-30)])

    assert ids(report(lubricant_c=-20).waived) == ["lubricant.temperature"]
    assert ids(report(lubricant_c=-20, surface_c=300).waived) == []


def test_up_to_does_not_waive_a_broken_condition_without_a_number(tmp_path):
    rule = {"id": "own.mixed", "title": "t", "severity": "violation", "message": "m"}
    rule |= {
        "advice": "a",
        "source": "s",
        "require": ["peak_torque_nm <= 5", "not frequent_starts"],
    }
    (tmp_path / "own.json").write_text(json.dumps({"rules": [rule]}))
    gate = Gate(rules=[tmp_path])
    terms = gate.terms({"waivers": [waiver("own.mixed", up_to=30)]})
    assert ids(gate.validate(design(frequent_starts=False), terms).waived) == ["own.mixed"]
    assert ids(gate.validate(design(frequent_starts=True), terms).violations) == ["own.mixed"]


@pytest.mark.parametrize("pattern", ["output_bearing.*", "temperature.ambient_*", "*"])
def test_one_bound_for_limits_of_several_kinds_is_refused(gate, pattern):
    problems = refusal(gate.terms, {"waivers": [waiver(pattern, up_to=170)]})
    assert "a waiver for each rule" in problems["waivers[0].up_to"]
    assert gate.terms({"waivers": [waiver(pattern), waiver("*.ambient_high", up_to=55)]})


def test_up_to_does_not_waive_a_value_that_is_not_given(under):
    report = under(design(temperature={"ambient_min_c": 50}), waivers=[waiver(up_to=55)])
    assert ids(report.violations) == ["temperature.ambient_high"]


@pytest.mark.parametrize(
    ("up_to", "where"), [(-31, "waived"), (-30, "waived"), (-29, "violations")]
)
def test_up_to_is_the_lowest_value_below_zero_too(under, up_to, where):
    cold = design(temperature={"ambient_min_c": -30})
    report = under(cold, waivers=[waiver("temperature.ambient_low", up_to=up_to)])
    found, check = find(report, "temperature.ambient_low")
    assert found == where
    note = "Its waiver accepts down to -29 °C, but the value is -30 °C, so the finding stands."
    assert (note in check.policy_notes) == (where == "violations")


@pytest.mark.parametrize(("up_to", "where"), [(4, "waived"), (5, "violations")])
def test_up_to_bounds_the_lowest_of_several_values(gate_with, up_to, where):
    gate = gate_with({"id": "own.warm", "require": ["surface_c >= 10", "lubricant_c >= 10"]})
    given = design(temperature={"surface_c": 8, "lubricant_c": 4})
    report = gate.validate(given, {"waivers": [waiver("own.warm", up_to=up_to)]})
    assert find(report, "own.warm")[0] == where


def test_up_to_that_is_met_exactly_is_not_exceeded_by_rounding(under):
    assert 1.1 * 100 > 110
    assert under(design(1.1 * 100), waivers=[waiver("torque.peak", up_to=110)]).waived


@pytest.mark.parametrize(("up_to", "where"), [(90, "waived"), (89, "violations")])
def test_up_to_bounds_a_value_that_is_only_beyond_a_margin(under, up_to, where):
    waivers = [waiver("torque.peak", up_to=up_to)]
    report = under(design(90), max_utilization={"torque.peak": 0.8}, waivers=waivers)
    assert find(report, "torque.peak")[0] == where


def test_under_a_margin_up_to_bounds_only_the_values_that_are_beyond_it(gate_with):
    gate = gate_with(
        {"id": "own.two", "require": ["peak_torque_nm <= 25", "impact_torque_nm <= 100"]}
    )
    policy = {"max_utilization": {"own.two": 0.5}, "waivers": [waiver("own.two", up_to=30)]}
    assert ids(gate.validate(design(20, impact={"torque_nm": 50}), policy).waived) == ["own.two"]
    assert ids(gate.validate(design(20, impact={"torque_nm": 51}), policy).violations) == [
        "own.two"
    ]


# Table 058-1 rates the peak of CSF-20-GH at 92 N·m with ratio 160, and at 56 N·m with ratio 50.
WRIST = design(
    model="CSF-20-160-GH",
    duty_cycle={"segments": [segment(95, 5, 0.05), segment(15, 15, 2), segment(0, 0, 2)]},
    required_life_h=7000,
)


def peak_is_waived(gate, named, own="CSF-20-160-GH", instead=None):
    policy = {"waivers": [waiver("torque.peak", up_to=95, model=named)]}
    report = gate.validate(WRIST | {"model": own}, policy, model=instead)
    return find(report, "torque.peak")[0] == "waived"


@pytest.mark.parametrize(
    ("named", "own", "instead", "holds"),
    [
        (None, "CSF-20-160-GH", None, True),
        (None, "CSF-20-160-GH", "CSF-20-50-GH", False),
        (None, "CSF-20-160-GH", "csf-20-160-gh", True),
        (None, None, "CSF-20-160-GH", False),
        (None, "no such model", "CSF-20-160-GH", False),
        ("CSF-20-160-GH", "CSF-20-160-GH", None, True),
        ("csf-20-160-gh", "CSF-20-160-GH", None, True),
        ("CSF-20-160-GH", "CSF-20-50-GH", None, False),
        ("CSF-20-160-GH", "CSF-20-160-GH", "CSF-20-50-GH", False),
        ("CSF-20-160-GH", "CSF-20-50-GH", "CSF-20-160-GH", True),
        ("HPG-14A-21", "HPG-14A-21-BL1", None, True),
        ("HPG-14A-21-BL1", "HPG-14A-21-J6ABL-BL1", None, True),
        ("HPG-14A-21-BL1", "HPG-14A-21", None, False),
        (None, "HPG-14A-21-BL1", "HPG-14A-21", False),
        (None, "HPG-14A-21", "HPG-14A-21-NR6", False),
    ],
)
def test_a_waiver_holds_for_one_model(gate, named, own, instead, holds):
    assert peak_is_waived(gate, named, own, instead) == holds


@pytest.mark.parametrize(
    ("named", "holds"), [("RNYM-1320", True), ("RNYM1-1320-B-60", True), ("RNYM1-1320-B-50", False)]
)
def test_a_waiver_for_a_frame_holds_for_the_ratio_that_it_states(under, named, holds):
    report = under(design(model="RNYM1-1320-B-60"), waivers=[waiver("catalog.*", model=named)])
    assert bool(report.waived) == holds


def test_the_report_says_which_model_a_waiver_holds_for(gate):
    def notes(named, instead):
        policy = {"waivers": [waiver("torque.peak", model=named)]}
        report = gate.validate(WRIST, policy, model=instead)
        return " ".join(find(report, "torque.peak")[1].policy_notes)

    assert "names no model, so it holds for CSF-20-160-GH only" in notes(None, None)
    assert "names no model" in notes(None, "CSF-20-50-GH")
    assert "holds only for CSF-20-160-GH" in notes("CSF-20-160-GH", "CSF-20-50-GH")
    assert notes("CSF-20-160-GH", None) == ""


def test_a_design_on_another_model_has_the_report_of_the_design_that_names_it(gate):
    assert gate.validate(WRIST, model="CSF-32-50-GH") == gate.validate(
        WRIST | {"model": "CSF-32-50-GH"}
    )


def test_a_waivers_unknown_model_is_refused(gate):
    problems = refusal(gate.terms, {"waivers": [waiver("none"), waiver(model="CSF-20-161-GH")]})
    assert list(problems) == ["waivers[0].rule", "waivers[1].model"]
    assert "CSF-20-161-GH" in problems["waivers[1].model"]


def test_one_bound_for_a_rule_with_two_units_is_refused(gate_with):
    gate = gate_with({"id": "own.two", "require": ["peak_torque_nm <= 25", "surface_c <= 50"]})
    assert "waivers[0].up_to" in refusal(gate.terms, {"waivers": [waiver("own.two", up_to=30)]})


def test_an_unused_waiver_is_listed_for_the_design_that_it_names(under):
    waivers = [waiver("torque.peak", design=name) for name in ("Oven door", "Another")]
    assert [each.design for each in under(HOT, waivers=waivers).unused_waivers] == ["Oven door"]


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="The time zone cannot be set here.")
@pytest.mark.parametrize("zone", ["WEST+23", "EAST-23"])
@pytest.mark.parametrize(
    ("now", "holds"), [("2030-06-30T23:59:59Z", True), ("2030-07-01T00:00:00Z", False)]
)
def test_a_waiver_expires_by_utc_wherever_it_is_checked(under, monkeypatch, zone, now, holds):
    clock = SimpleNamespace(now=datetime.datetime.fromisoformat(now).astimezone)
    stopped = SimpleNamespace(datetime=clock, UTC=datetime.UTC)
    try:
        monkeypatch.setattr("geargate.policy.waivers.datetime", stopped)
        monkeypatch.setenv("TZ", zone)
        time.tzset()
        assert bool(under(HOT, waivers=[waiver(expires="2030-06-30")]).waived) == holds
    finally:
        monkeypatch.undo()
        time.tzset()


@pytest.mark.parametrize(("named", "needs_it"), [(None, "CSF-20-160-GH"), ("CSF-20-120-GH",) * 2])
def test_a_selection_uses_a_waiver_for_its_one_model_and_ranks_that_last(gate, named, needs_it):
    policy = {"waivers": [waiver("torque.peak", model=named)]}
    among = ModelFilter(series=["CSF"], forms=["gearhead"])
    *others, last = gate.select(WRIST, policy, among=among).candidates
    assert (last.model, ids(last.report.waived)) == (needs_it, ["torque.peak"])
    assert not any(other.report.waived for other in others)


def test_a_suggested_model_does_not_borrow_the_waiver_of_the_designs_own(gate):
    """The motor allows a ratio of 100 at most, at which size 20 is rated 82 N·m."""
    given = WRIST | {"motor": {"max_speed_rpm": 1500}}
    report = gate.validate(given, {"waivers": [waiver("torque.peak")]}, suggest=True)
    assert report.suggested_model == "CSF-32-100-GH"


def test_a_waivers_last_day_may_be_given_as_a_date(under):
    assert under(HOT, waivers=[waiver() | {"expires": datetime.date(2999, 1, 1)}]).waived
