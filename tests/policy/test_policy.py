"""What a policy makes of a report. HPG-20A-33 is rated 60 N·m on average and 100 N·m at peak."""

import datetime
import json

import pytest

from geargate.gate import Gate
from geargate.policy import parse_policy
from geargate.v1 import report_pb2 as pb
from geargate.v1.validation_service_pb2 import ModelFilter
from support.designs import design, find, ids, refusal, segment

TODAY = datetime.datetime.now(datetime.UTC).date()
LOAD = {"radial_n": 100, "axial_n": 0, "radial_arm_m": 0.01}
HOT = design(name="Oven door", temperature={"ambient_max_c": 50})


def waiver(rule="temperature.ambient_high", days=30, **more):
    expires = TODAY + datetime.timedelta(days)
    return {"rule": rule, "reason": "Maker's letter 114", "expires": expires.isoformat(), **more}


@pytest.fixture
def under(gate):
    def report(given, **policy):
        full = gate.validate(given, gate.terms(policy))
        short = gate.validate(given, gate.terms(policy), view=pb.REPORT_VIEW_FINDINGS)
        for name in ("verdict", "governing_rule", "violations", "cautions", "waived"):
            assert getattr(short, name) == getattr(full, name)
        return full

    return report


def test_fail_on_caution_fails_a_caution_and_leaves_it_one(under):
    assert under(design(70), fail_on="violation").verdict == pb.VERDICT_CAUTION
    report = under(design(70), fail_on="caution")
    assert (report.verdict, ids(report.cautions)) == (pb.VERDICT_FAIL, ["torque.average"])
    assert under(design(60), fail_on="caution").verdict == pb.VERDICT_PASS


def test_a_severity_can_be_raised_or_lowered_and_the_check_says_so(under):
    raised = under(design(70), severity={"torque.average": "violation"})
    assert (raised.verdict, ids(raised.violations)) == (pb.VERDICT_FAIL, ["torque.average"])
    assert raised.violations[0].policy_notes
    assert under(design(120), severity={"torque.peak": "caution"}).verdict == pb.VERDICT_CAUTION


@pytest.mark.parametrize(
    ("severity", "violations"),
    [
        ({"torque.average": "caution", "torque.*": "violation"}, ["torque.peak"]),
        ({"*": "violation", "torque.*": "caution"}, ["torque.average", "torque.peak"]),
    ],
)
def test_an_id_outranks_a_pattern_and_the_stricter_pattern_wins(under, severity, violations):
    assert ids(under(design(120), severity=severity).violations) == violations


def test_a_required_rule_fails_where_it_is_left_unchecked(under):
    report = under(design(), require=["life.gear", "torque.peak", "torque_arm.*"])
    (check,) = report.violations
    assert (check.rule_id, list(check.missing_inputs)) == ("life.gear", ["required_life_h"])
    assert "life.gear" not in ids(report.unchecked)
    assert under(design(required_life_h=1), require=["life.gear"]).verdict == pb.VERDICT_PASS


def test_lowering_a_required_rule_does_not_let_it_go_unchecked(under):
    report = under(design(), require=["life.gear"], severity={"life.gear": "caution"})
    assert report.verdict == pb.VERDICT_FAIL


def test_a_pattern_does_not_ask_a_turning_output_for_a_swing(under):
    turning = design(output_load=LOAD, required_life_h=100)
    assert under(turning, require=["output_bearing.*"]).verdict == pb.VERDICT_PASS
    by_id = under(turning, require=["output_bearing.fretting"])
    assert ids(by_id.violations) == ["output_bearing.fretting"]
    assert "output_bearing.life" in ids(under(design(), require=["output_bearing.*"]).violations)


def test_a_required_rule_fails_where_its_stand_in_is_unchecked_too(under):
    assert ids(under(design(), require=["lubricant.ambient_h*"]).violations)
    assert not under(
        HOT | {"temperature": {"ambient_max_c": 9}}, require=["lubricant.ambient_high"]
    ).violations


@pytest.mark.parametrize(("torque", "where"), [(80, "passed"), (80.001, "violations")])
def test_a_margin_is_a_limit_on_the_utilization(under, torque, where):
    report = under(design(torque), max_utilization={"torque.peak": 0.8, "torque.p*": 0.9})
    found, check = find(report, "torque.peak")
    assert (found, check.limit, bool(check.advice)) == (where, 100, where != "passed")
    assert ("margin of 80 %" in check.message) == (where != "passed")


def test_a_margin_holds_for_a_minimum_and_keeps_the_rules_severity(under):
    given = design(58, required_life_h=30_000)  # it lives 36,077 h
    report = under(given, max_utilization={"life.*": 0.8, "torque.average": 0.9})
    assert (ids(report.violations), ids(report.cautions)) == (["life.gear"], ["torque.average"])


@pytest.mark.parametrize("more", [{}, {"days": 0}, {"up_to": 50}, {"design": "Oven door"}])
def test_a_waived_finding_stays_visible(under, more):
    report = under(HOT, waivers=[waiver(**more)], fail_on="caution")
    assert (report.verdict, ids(report.waived)) == (pb.VERDICT_PASS, ["temperature.ambient_high"])
    assert report.waived[0].waiver.reason == "Maker's letter 114"
    assert (report.governing_rule, list(report.unused_waivers)) == ("torque.average", [])


@pytest.mark.parametrize(
    ("more", "says"),
    [({"days": -1}, "expired on"), ({"up_to": 49.9}, "accepts up to 49.9 °C, and the value is 50")],
)
def test_an_expired_or_outgrown_waiver_lets_the_finding_stand_and_says_why(under, more, says):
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


@pytest.mark.parametrize(
    ("policy", "field", "says"),
    [
        ({"require": ["life.gaer"]}, "require[0]", "Did you mean life.gear?"),
        ({"require": ["torque"]}, "require[0]", "matches no rule"),
        ({"require": ["torque.pea?*"]}, "require[0]", "matches no rule"),
        ({"severity": {"bolt.*": "violation"}}, "severity.bolt.*", "Did you mean bolts.*?"),
        ({"severity": {"torque.peak": "off"}}, "severity.torque.peak", "violation or caution"),
        ({"max_utilization": {"x*": 0.5}}, "max_utilization.x*", "matches no rule"),
        ({"max_utilization": {"torque.*": 80}}, "max_utilization.torque.*", "at most 1"),
        ({"max_utilization": {"temperature.cold": 0.5}},
         "max_utilization.temperature.cold", "no utilization"),
        ({"waivers": [waiver("nothing")]}, "waivers[0].rule", "matches no rule"),
        ({"waivers": [waiver(reason=" ")]}, "waivers[0].reason", "must not be empty"),
        ({"waivers": [{"rule": "*", "reason": "r"}]}, "waivers[0].expires", "is missing"),
        ({"waivers": [waiver(expires="2027-02-30")]}, "waivers[0].expires", "YYYY-MM-DD"),
        ({"fail": "caution"}, "fail", "Did you mean fail_on?"),
    ],
)  # fmt: skip
def test_a_bad_policy_is_refused(gate, policy, field, says):
    assert says in refusal(gate.terms, policy)[field]


def test_the_report_identifies_its_policy(gate, under):
    policies = [{"fail_on": "caution"}, {"require": ["*"]}, {"waivers": [waiver()]}]
    assert len({under(design(), **policy).policy_digest for policy in policies}) == 3
    assert not gate.validate(design()).policy_digest


FLOOR = {
    "fail_on": "caution",
    "severity": {"bolts.*": "violation"},
    "require": ["speed.motor"],
    "max_utilization": {"torque.peak": 0.5},
}
MOTOR = {"max_speed_rpm": 3000}


@pytest.fixture(scope="module")
def floored():
    return Gate(floor=parse_policy(FLOOR))


@pytest.mark.parametrize(
    "asked", [None, {}, {"fail_on": "violation", "require": [], "max_utilization": {"*": 1}}]
)
def test_a_request_cannot_loosen_the_floor(floored, asked):
    def verdict(given):
        return floored.validate(given, floored.terms(asked)).verdict

    assert verdict(design(motor=MOTOR)) == pb.VERDICT_PASS
    assert verdict(design()) == pb.VERDICT_FAIL
    assert verdict(design(51, motor=MOTOR)) == pb.VERDICT_FAIL
    assert verdict(design(motor=MOTOR, surroundings="dust")) == pb.VERDICT_FAIL


def test_a_request_can_tighten_the_floor(floored):
    terms = floored.terms({"max_utilization": {"torque.peak": 0.1}, "require": ["life.gear"]})
    report = floored.validate(design(), terms)
    assert set(ids(report.violations)) == {"torque.peak", "life.gear", "speed.motor"}


@pytest.mark.parametrize("rule", ["torque.peak", "bolts.output_flange", "torque.average", "*"])
def test_a_request_that_lowers_a_severity_is_refused(floored, rule):
    assert "may only tighten" in refusal(floored.terms, {"severity": {rule: "caution"}})["severity"]


def test_waivers_in_a_request_need_the_operators_leave(floored):
    asked = {"waivers": [waiver("speed.motor")]}
    assert "--allow-waivers" in refusal(floored.terms, asked)["waivers"]
    lenient = Gate(floor=parse_policy(FLOOR), allow_waivers=True)
    assert ids(lenient.validate(design(), lenient.terms(asked)).waived) == ["speed.motor"]


def with_impact_at(speed, impact_speed):
    """Ratio 33 and a rating of 6,000 r/min: 190 r/min is 6,270 at the input."""
    cycle = {"segments": [segment(10, speed, 0.1), segment(0, 0, 10)]}
    return design(duty_cycle=cycle, impact={"torque_nm": 50, "speed_rpm": impact_speed})


@pytest.mark.parametrize(("impact_speed", "where"), [(196, "waived"), (197, "violations")])
def test_up_to_bounds_every_value_that_breaks_the_rule(under, impact_speed, where):
    report = under(
        with_impact_at(190, impact_speed), waivers=[waiver("speed.input_max", up_to=6500)]
    )
    found, check = find(report, "speed.input_max")
    assert (found, check.actual) == (where, 6270)
    assert f"{33 * impact_speed} r/min" in check.message


def test_up_to_does_not_waive_what_is_amiss_in_another_direction(under):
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


@pytest.mark.parametrize(("impact_speed", "where"), [(145, "passed"), (146, "violations")])
def test_a_margin_holds_for_a_value_that_the_check_does_not_show(gate, impact_speed, where):
    terms = gate.terms({"max_utilization": {"speed.input_max": 0.8}})  # 4,800 r/min
    report = gate.validate(with_impact_at(20, impact_speed), terms, suggest=True)
    found, check = find(report, "speed.input_max")
    assert (found, check.actual) == (where, 660 if where == "passed" else 4818)
    assert list(check.suggestions) == []  # no other top speed would mend it


def test_a_margin_given_in_percent_is_refused_with_the_share(gate):
    problems = refusal(gate.terms, {"max_utilization": {"torque.*": 80}})
    assert "write 0.8" in problems["max_utilization.torque.*"]


@pytest.mark.parametrize("hottest", [5, -5])
def test_a_worse_value_does_not_stand_in_for_a_required_input(under, hottest):
    report = under(design(temperature={"ambient_max_c": hottest}), require=["temperature.cold"])
    assert ids(report.violations) == ["temperature.cold"]


def test_up_to_does_not_waive_a_value_that_is_not_given(under):
    report = under(design(temperature={"ambient_min_c": 50}), waivers=[waiver(up_to=55)])
    assert ids(report.violations) == ["temperature.ambient_high"]


def test_requiring_a_waived_stand_in_does_not_loosen_a_floor():
    floor = parse_policy({"require": ["lubricant.ambient_h*"], "waivers": [waiver()]})
    for asked in (None, {"require": ["temperature.ambient_high"]}):
        report = Gate(floor=floor).validate(design(), asked)
        assert ids(report.violations) == ["lubricant.ambient_high"]


def test_waiving_a_required_rule_does_not_fail_those_that_it_stands_in_for(under):
    policy = {"require": ["output_bearing.*"], "waivers": [waiver("output_bearing.life")]}
    report = under(design(output_load=LOAD), **policy)
    assert (report.verdict, ids(report.waived)) == (pb.VERDICT_PASS, ["output_bearing.life"])


def test_rules_that_stand_in_for_each_other_cannot_both_go_unchecked(tmp_path):
    rule = {"title": "t", "severity": "caution", "message": "m", "advice": "a", "source": "s"}
    rules = [
        rule | {"id": own, "instead": other, "when": f"given {fact}", "require": f"{fact} <= 50"}
        for own, other, fact in (("own.a", "own.b", "surface_c"), ("own.b", "own.a", "lubricant_c"))
    ]
    (tmp_path / "own.json").write_text(json.dumps({"rules": rules}))
    report = Gate(rules=[tmp_path]).validate(design(), {"require": ["own.*"]})
    assert ids(report.violations) == ["own.a", "own.b"]
