"""Severities, required rules and margins. HPG-20A-33 is rated 60 N·m on average, 100 at peak."""

import hashlib
import json

import pytest

from geargate.gate import Gate
from geargate.policy import parse_policy
from geargate.v1 import report_pb2 as pb
from geargate.v1.policy_pb2 import SEVERITY_VIOLATION
from support.designs import LISTS, design, find, ids, refusal
from support.policies import HOT, LOAD, waiver, with_impact_at


def test_fail_on_caution_fails_a_caution_and_leaves_it_one(under):
    assert under(design(70), fail_on="violation").verdict == pb.VERDICT_CAUTION
    report = under(design(70, required_life_h=1), fail_on="caution")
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
    assert ids(under(design(120, required_life_h=1), severity=severity).violations) == violations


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
        ({"waivers": [waiver(expires="20270228")]}, "waivers[0].expires", "not '20270228'"),
        ({"require_inputs": ["life.gaer"]}, "require_inputs[0]", "'life.gaer' matches no rule"),
        ({"fail": "caution"}, "fail", "Did you mean fail_on?"),
    ],
)  # fmt: skip
def test_a_bad_policy_is_refused(gate, policy, field, says):
    assert says in refusal(gate.terms, policy)[field]


def test_the_report_identifies_its_policy(gate, under):
    policies = [{"fail_on": "caution"}, {"require": ["*"]}, {"waivers": [waiver()]}]
    assert len({under(design(), **policy).policy_digest for policy in policies}) == 3
    assert not gate.validate(design()).policy_digest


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


def test_a_margin_that_is_met_exactly_is_not_broken_by_rounding(under):
    torque = 0.1 * 3 * 100  # 30.000000000000004
    assert torque / 100 > 0.3
    assert under(design(torque), max_utilization={"torque.peak": 0.3}).verdict == pb.VERDICT_PASS
    assert under(design(30.0001), max_utilization={"torque.peak": 0.3}).verdict == pb.VERDICT_FAIL


def test_a_margins_finding_takes_the_policys_severity_and_is_listed_once(under):
    policy = {"max_utilization": {"torque.*": 0.4}, "severity": {"torque.average": "violation"}}
    report = under(design(50), **policy)
    assert ids(report.violations) == ["torque.average", "torque.peak"]  # 83 % and 50 %
    check = find(report, "torque.average")[1]
    assert check.severity == SEVERITY_VIOLATION
    assert check.message.endswith("60 N·m. That uses 83.3 %, beyond the policy's margin of 40 %.")
    assert "The policy allows a utilization of 40 %." in check.policy_notes


@pytest.mark.parametrize(
    ("margins", "more", "failing"),
    [
        ({"own.with_life": 0.49}, {}, ["own.otherwise"]),
        ({"own.with_life": 0.5}, {}, []),
        ({"own.with_life": 0.49, "own.otherwise": 0.9}, {}, ["own.otherwise"]),
        ({"own.with_life": 0.9, "own.otherwise": 0.49}, {}, ["own.otherwise"]),
        ({"own.with_life": 0.49}, {"required_life_h": 1}, []),  # It uses 10 % itself.
    ],
)
def test_a_rule_that_stands_in_for_another_takes_on_its_margin(gate_with, margins, more, failing):
    first = {"when": "given required_life_h", "instead": "own.otherwise"}
    gate = gate_with(
        {"id": "own.with_life", "require": "peak_torque_nm <= 100", **first},
        {"id": "own.otherwise", "require": "peak_torque_nm <= 20"},
    )
    assert (
        ids(gate.validate(design(10, **more), {"max_utilization": margins}).violations) == failing
    )


def test_swings_do_not_escape_a_margin_on_the_bearings_life(under):
    swings = {"swing_deg": 60, "cycles_per_min": 10}
    given = design(10, output_load=LOAD, required_life_h=1000, oscillation=swings)
    assert not under(given).violations
    (check,) = under(given, max_utilization={"output_bearing.life": 1e-9}).violations
    assert check.rule_id == "output_bearing.oscillating_life"
    assert "That is the margin of a rule that this one stands in for." in check.policy_notes


def test_a_rule_that_does_not_bear_on_the_design_meets_every_part_of_a_policy(gate_with):
    gate = gate_with(
        {"id": "own.fast", "when": "max_output_speed_rpm > 50", "require": "peak_torque_nm <= 5"}
    )
    policy = {"require": ["own.fast"], "max_utilization": {"own.fast": 0.1}, "fail_on": "caution"}
    report = gate.validate(design(), policy | {"waivers": [waiver("own.fast", up_to=1)]})
    assert (report.verdict, find(report, "own.fast")[0]) == (pb.VERDICT_PASS, "passed")
    assert [unused.rule for unused in report.unused_waivers] == ["own.fast"]
    assert ids(gate.validate(design(speed=51), policy).violations) == ["own.fast"]


def test_a_required_rule_says_what_would_check_it(under):
    (check,) = under(design(), require=["life.gear"], severity={"life.*": "caution"}).violations
    assert (check.advice, check.covered_by) == ("Give required_life_h.", "")
    assert check.message.startswith("The policy requires this rule. ")
    assert check.severity == SEVERITY_VIOLATION


def test_a_required_rule_fails_where_the_catalog_lacks_its_figure(under):
    (check,) = under(design(model="RNYM-1320"), require=["torque.peak"]).violations
    assert check.advice == "Supply peak_torque_rating_nm with --catalog."


@pytest.mark.parametrize("order", [1, -1])
def test_a_pattern_does_not_weaken_a_rule_that_is_required_by_its_id(under, order):
    require = ["output_bearing.fretting", "output_bearing.*"][::order]
    report = under(design(output_load=LOAD, required_life_h=100), require=require)
    assert ids(report.violations) == ["output_bearing.fretting"]


def test_one_missing_input_is_one_finding_unless_a_rule_is_named(under):
    def swing_rules(*require):
        found = ids(under(design(), require=["output_bearing.*", *require]).violations)
        return [rule for rule in found if rule.endswith(("oscillating_life", "fretting"))]

    assert swing_rules() == []
    assert swing_rules("output_bearing.fretting") == ["output_bearing.fretting"]


def test_a_policy_keeps_each_rule_in_exactly_one_list(gate, under):
    def listed(report):
        return sorted(rule for name in LISTS for rule in ids(getattr(report, name)))

    given = HOT | design(70)
    policy = {"require": ["life.*"], "max_utilization": {"*": 0.1}, "waivers": [waiver()]}
    assert listed(under(given, **policy)) == listed(gate.validate(given))


def test_every_entry_of_a_policy_holds_whatever_their_order(under):
    severity = {"torque.average": "violation", "temperature.cold": "violation"}
    assert ids(under(design(70), severity=severity).violations) == ["torque.average"]
    for margins in ({"torque.p*": 0.1, "torque.peak": 0.9}, {"torque.peak": 0.1, "torque.p*": 0.9}):
        assert ids(under(design(), max_utilization=margins).violations) == ["torque.peak"]


def test_a_required_rule_that_is_checked_keeps_its_own_severity(under):
    assert under(design(70), require=["torque.average"]).verdict == pb.VERDICT_CAUTION


def test_a_required_rule_with_a_finding_says_what_it_still_needs(under):
    report = under(design(temperature={"ambient_max_c": -5}), require=["temperature.cold"])
    assert "still needs temperature.ambient_min_c." in report.violations[0].policy_notes[0]


def test_require_inputs_asks_for_the_designs_inputs_and_not_for_the_catalogs_figures(under):
    frame = design(model="RNYM-1320", required_life_h=1000)  # its gear ratings are not held
    assert not under(frame, require_inputs=["life.gear"]).violations
    assert ids(under(frame, require_inputs=["life.*"], require=["life.gear"]).violations)
    for lacking in (
        frame | {"required_life_h": None},
        design(),
        design(speed=0, required_life_h=1),
    ):
        assert "life.gear" in ids(under(lacking, require_inputs=["life.gear"]).violations)


@pytest.mark.parametrize(("key", "fails"), [("require", True), ("require_inputs", False)])
def test_require_inputs_excuses_a_stand_in_that_lacks_only_a_figure(gate_with, key, fails):
    gate = gate_with(
        {
            "id": "own.hot",
            "when": "given surface_c",
            "require": "surface_c <= 50",
            "instead": "torque.peak",
        }
    )
    assert bool(gate.validate(design(model="RNYM-1320"), {key: ["own.*"]}).violations) == fails


def test_the_digest_is_that_of_the_values_that_are_given():
    """The hash is of the sorted JSON of what is given, so a key that is added changes none."""
    expected = hashlib.sha256(b'{"max_utilization": {"a": 0.5, "b": 0.5}}').hexdigest()
    assert parse_policy({"max_utilization": {"b": 0.5, "a": 0.5}}).digest() == f"sha256:{expected}"
