"""A request's policy may tighten a server's, and never loosen it."""

import pytest

from geargate.gate import Gate
from geargate.policy import parse_policy
from geargate.v1 import report_pb2 as pb
from support.designs import design, ids, refusal
from support.policies import HOT, LOAD, waiver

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


def test_requiring_a_waived_stand_in_does_not_loosen_a_floor():
    floor = parse_policy({"require": ["lubricant.ambient_h*"], "waivers": [waiver()]})
    for asked in (None, {"require": ["temperature.ambient_high"]}):
        report = Gate(floor=floor).validate(design(), asked)
        assert ids(report.violations) == ["lubricant.ambient_high"]


@pytest.mark.parametrize("asked", [{}, {"severity": {"torque.peak": "violation"}}])
def test_a_severity_that_the_floor_raises_holds_whatever_else_is_asked(asked):
    floor = parse_policy({"severity": {"torque.average": "violation"}})
    assert ids(Gate(floor=floor).validate(design(70), asked).violations) == ["torque.average"]


def test_a_severity_that_the_request_raises_holds_over_the_floors():
    gate = Gate(floor=parse_policy({"severity": {"torque.*": "caution"}}))
    assert not gate.validate(design(120), {"severity": {"torque.peak": "caution"}}).violations
    report = gate.validate(design(120), {"severity": {"torque.peak": "violation"}})
    assert ids(report.violations) == ["torque.peak"]


@pytest.mark.parametrize("swapped", [False, True])
def test_a_pattern_on_one_side_does_not_weaken_an_id_on_the_other(swapped):
    policies = [{"require": ["output_bearing.fretting"]}, {"require": ["output_bearing.*"]}]
    floor, asked = policies[::-1] if swapped else policies
    turning = design(output_load=LOAD, required_life_h=100)
    report = Gate(floor=parse_policy(floor)).validate(turning, asked)
    assert ids(report.violations) == ["output_bearing.fretting"]


def test_a_pattern_on_either_side_stays_a_pattern():
    policy = {"require": ["output_bearing.*"]}
    turning = design(output_load=LOAD, required_life_h=100)
    assert (
        not Gate(floor=parse_policy({"fail_on": "violation"})).validate(turning, policy).violations
    )


def test_a_request_may_fail_on_cautions_and_add_a_margin_where_the_floor_does_not():
    gate = Gate(floor=parse_policy({"waivers": [waiver()]}))
    assert gate.validate(design(70), {}).verdict == pb.VERDICT_CAUTION
    assert gate.validate(design(70), {"fail_on": "caution"}).verdict == pb.VERDICT_FAIL
    report = gate.validate(HOT, {"max_utilization": {"torque.peak": 0.1}})
    assert (ids(report.violations), ids(report.waived)) == (["torque.peak"], [waiver()["rule"]])


def test_the_digest_tells_of_both_policies(floored):
    other = Gate(floor=parse_policy({"fail_on": "caution"}))
    asked = [(floored, {}), (floored, {"require": ["life.gear"]}), (other, {})]
    assert len({gate.terms(policy).digest for gate, policy in asked}) == 3


@pytest.mark.parametrize("floor_key", ["require", "require_inputs"])
@pytest.mark.parametrize("asked_key", ["require", "require_inputs"])
def test_a_missing_figure_is_excused_only_where_both_excuse_it(floor_key, asked_key):
    gate = Gate(floor=parse_policy({floor_key: ["torque.peak"]}))
    report = gate.validate(design(model="RNYM-1320"), {asked_key: ["torque.peak"]})
    assert bool(report.violations) == ("require" in (floor_key, asked_key))


@pytest.mark.parametrize("swapped", [False, True])
def test_a_missing_figure_stays_excused_where_only_one_side_speaks_of_it(swapped):
    policies = [{"require_inputs": ["torque.peak"]}, {"fail_on": "violation"}]
    floor, asked = policies[::-1] if swapped else policies
    assert not Gate(floor=parse_policy(floor)).validate(design(model="RNYM-1320"), asked).violations
