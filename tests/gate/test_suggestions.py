"""What a failing report says would pass."""

import json
import math
import re

import pytest

from geargate.facts import inputs
from geargate.gate import Gate
from geargate.search import value_suggestions
from geargate.v1 import report_pb2 as pb
from geargate.v1.validation_service_pb2 import ModelFilter
from support.designs import design, find, segment
from support.mechanisms import body, machine

ARM = {"weight_n": 3e3, "length_m": 1, "allowable_load_n": 2500}  # a smaller frame would do


def suggested(gate, given, rule, policy=None):
    report = gate.validate(given, gate.terms(policy), suggest=True)
    return [(s.field, s.value) for s in find(report, rule)[1].suggestions]


def test_a_plain_call_and_a_design_that_does_not_fail_get_no_suggestions(gate):
    for report in (gate.validate(design(120)), gate.validate(design(70), suggest=True)):
        assert not report.suggested_model
        assert not any(check.suggestions for check in (*report.violations, *report.cautions))


def test_an_input_over_its_limit_may_have_the_limit(gate):
    assert suggested(gate, design(-500), "torque.peak") == [
        ("duty_cycle.segments[0].torque_nm", 100)
    ]
    cold = design(temperature={"ambient_min_c": -30})
    assert suggested(gate, cold, "temperature.ambient_low") == [("temperature.ambient_min_c", -10)]


def test_no_value_is_suggested_that_is_over_five_times_from_the_present_one(gate):
    assert suggested(gate, design(-501), "torque.peak") == []
    for motor, fields in (
        (660, ["duty_cycle.segments[0].speed_rpm", "motor.max_speed_rpm"]),
        (659, []),
    ):
        given = design(speed=100, motor={"max_speed_rpm": motor})  # it needs 3,300 r/min
        assert [field for field, _ in suggested(gate, given, "speed.motor")] == fields


@pytest.mark.parametrize(("torque", "offered"), [(216, [6.575]), (218, [])])
def test_no_value_is_suggested_that_brings_a_new_violation(gate, torque, offered):
    """A current limit of 217 / 33 = 6.575 N·m protects the gear, but must still drive the load."""
    given = design(torque, motor={"peak_torque_nm": 10})
    assert [value for _, value in suggested(gate, given, "torque.motor_peak")] == offered


def test_a_suggested_motor_can_also_brake_the_load(gate):
    """Driving takes 33 / 33 = 1 N·m, but braking takes 99 · 0.85 / 33 = 2.55 N·m."""
    cycle = {"segments": [segment(33, 10, 1), segment(-99, 10, 1)]}
    given = design(duty_cycle=cycle, motor={"peak_torque_nm": 0.9})
    assert dict(suggested(gate, given, "motor.torque")) == {"motor.peak_torque_nm": 2.55}


def test_a_solved_value_is_rounded_to_the_safe_side(gate):
    fast = design(speed=200, motor={"max_speed_rpm": 6000})
    assert suggested(gate, fast, "speed.motor") == [
        ("duty_cycle.segments[0].speed_rpm", 181.8),  # 6000 / 33 = 181.82
        ("motor.max_speed_rpm", 6600),
    ]
    life = 20_000 * (29 / 58) ** (10 / 3) * 3000 / 165  # 36,077 h
    torque = 58 * (life / 50_000) ** 0.3
    assert suggested(gate, design(58, required_life_h=50_000), "life.gear") == [
        ("duty_cycle", math.floor(100 * torque) / 100),
        ("duty_cycle", math.floor(1000 * 10 * life / 50_000) / 1000),
    ]


def test_a_count_is_a_whole_number(gate):
    impact = {"torque_nm": 900, "duration_s": 3, "speed_rpm": 14, "count": 100}
    given = design(model="CSF-45-120-GH", impact=impact)
    assert suggested(gate, given, "impact.flex_cycles")[0] == ("impact.count", 59)  # 10⁴ / 168


def test_a_suggestion_keeps_the_policys_margin(gate):
    policy = {"max_utilization": {"torque.peak": 0.8}}
    for torque in (90, 120):
        assert suggested(gate, design(torque), "torque.peak", policy)[0][1] == 80


@pytest.mark.parametrize(
    ("given", "model"),
    [
        (design(150), "HPG-32A-33"),  # size 20 peaks at 100 N·m
        (design(150, "HPG-20A-33-J6GCJ-BL1"), "HPG-32A-33-BL1"),
        (design(150, "HPG-20A-33-J2U1"), "HPG-32A-33-U1"),
        (design(150, "HPF-25A-11"), "HPF-32A-11"),
        (design(250, "HPF-25A-11"), ""),
        (design(2000, "RNYM-1320", torque_arm=ARM), ""),
    ],
)  # fmt: skip
def test_the_smallest_passing_model_is_of_the_same_series_and_form(gate, given, model):
    report = gate.validate(given, suggest=True)
    assert report.violations
    assert report.suggested_model == model


def test_a_larger_gear_is_suggested_before_another_ratio(gate):
    """Table 058-1: size 20 peaks at 56 N·m with ratio 50, and at 74 N·m with ratio 80."""
    cycle = {"segments": [segment(70, 5, 0.2), segment(10, 10, 2), segment(0, 0, 2)]}
    given = design(model="CSF-20-50-GH", duty_cycle=cycle)
    assert gate.validate(given, model="CSF-20-80-GH").verdict == pb.VERDICT_PASS
    report = gate.validate(given, suggest=True)
    assert report.suggested_model == "CSF-32-50-GH"
    assert report.suggested_model_message == "CSF-32-50-GH would pass, with the same ratio."


def test_another_ratio_is_named_with_what_the_motor_must_give(gate):
    given = design(20, speed=100, motor={"max_speed_rpm": 1200}, efficiency=1)
    report = gate.validate(given, suggest=True)
    assert report.suggested_model.endswith("-11")  # the nearest to 33 that is not above 12
    message = report.suggested_model_message
    assert "another ratio: 11 in place of 33" in message
    torque = float(re.search(r"must then reach 1100 r/min and give ([\d.]+) N·m", message)[1])
    assert 20 / 11 <= torque < 20 / 11 + 0.5  # and the starting torque


def test_a_model_without_cautions_is_preferred_and_cautions_that_remain_are_named(gate):
    """At 70 N·m, size 20 is over its average rating of 60 N·m, which is a caution."""
    small = design(70, "HPG-14A-33", required_life_h=100)
    assert gate.validate(small, suggest=True).suggested_model == "HPG-32A-33"
    report = gate.validate(small | {"surroundings": "dust"}, suggest=True)
    assert report.suggested_model == "HPG-32A-33"
    assert "a caution from application.surroundings (" in report.suggested_model_message


@pytest.mark.parametrize(("peak", "model"), [(1.3, ""), (3.1, ""), (6, "CSF-32-50-GH")])
def test_no_model_is_suggested_that_the_motor_cannot_drive(gate, peak, model):
    """3,000 r/min allows a ratio of 50, which takes 3 N·m without losses and 5 N·m with them."""
    cycle = {"segments": [segment(150, 20, 0.2), segment(40, 50, 2), segment(0, 0, 2)]}
    motor = {"max_speed_rpm": 3000, "peak_torque_nm": peak}
    given = design(model="CSF-32-160-GH", duty_cycle=cycle, motor=motor, required_life_h=7000)
    report = gate.validate(given, suggest=True)
    assert (report.suggested_model, bool(report.suggested_model_message)) == (model, bool(model))


def test_a_suggested_model_is_of_the_same_version(gate):
    for version in ("2UH", "2SH", "2SO"):
        report = gate.validate(design(100, f"SHG-14-100-{version}"), suggest=True)
        assert report.suggested_model.endswith(f"-100-{version}")


def test_a_weak_motor_or_brake_gets_the_torque_that_it_needs(gate):
    cycle = {"segments": [segment(66, 10), segment(33, 0)]}
    motor = {"peak_torque_nm": 1, "rated_torque_nm": 0.1, "brake_torque_nm": 0}
    given = design(duty_cycle=cycle, motor=motor)
    assert ("motor.peak_torque_nm", 2) in suggested(gate, given, "motor.torque")
    assert ("motor.brake_torque_nm", 1) in suggested(gate, given, "holding.back_drive")
    lossy = given | {"efficiency": 0.5, "motor": motor | {"peak_torque_nm": 3}}
    fields = dict(suggested(gate, lossy, "motor.torque_with_losses"))
    assert "efficiency" not in fields
    assert 4 <= fields["motor.peak_torque_nm"] < 4.5  # with the starting torque
    assert "motor.rated_torque_nm" in dict(suggested(gate, given, "motor.rms_torque"))


def test_a_mechanism_gets_its_shortest_move_and_its_greatest_mass(gate):
    """A turn through θ in thirds of T accelerates at 4.5 θ / T², against a rating of 100 N·m."""
    moves = [{"by_deg": 180, "duration_s": 0.5}, {"dwell_s": 20}]
    table = machine([body(10, 0.5)], moves, "output_up", model="HPG-20A-33")
    torque = 10 * 0.5**2 * 4.5 * math.pi / 0.5**2  # 141.37 N·m
    assert suggested(gate, table, "torque.peak") == [
        ("duty_cycle.moves[0].duration_s", math.ceil(5000 * math.sqrt(torque / 100)) / 10_000),
        ("mechanism.bodies[0].mass_kg", math.floor(10_000 * 100 / torque) / 1000),
    ]


def test_where_one_move_or_body_is_not_enough_all_are_scaled(gate):
    moves = [{"to_deg": to, "duration_s": 0.5, "ramp_s": 0.25} for to in (180, 0)]
    discs = [body(5, 0, inertia_kgm2=2)] * 2
    table = machine(discs, [*moves, {"dwell_s": 20}], "output_up", model="HPG-20A-33")
    torque = 4 * 4 * math.pi / 0.5**2  # 201.06 N·m
    time, mass = find(gate.validate(table, suggest=True), "torque.peak")[1].suggestions
    assert (time.field, mass.field) == ("duty_cycle.moves", "mechanism.bodies")
    assert time.factor == pytest.approx(math.sqrt(torque / 100), rel=1e-3)
    assert mass.factor == pytest.approx(100 / torque, rel=1e-3)


def count_reads(monkeypatch):
    reads, real = [], inputs.reduce_cycle
    for module in (inputs, value_suggestions):
        monkeypatch.setattr(module, "reduce_cycle", lambda *given: reads.append(1) or real(*given))
    return reads


def test_a_long_log_is_read_only_a_few_times(gate, monkeypatch):
    reads = count_reads(monkeypatch)
    trace = {"time_s": [0, 1, 2, 3], "torque_nm": [130, 90, 70, 0], "speed_rpm": [9, 10, 9, 0]}
    report = gate.validate(design(duty_cycle={"trace": trace}, required_life_h=2e4), suggest=True)
    offered = sum(len(check.suggestions) for check in (*report.violations, *report.cautions))
    assert offered >= 4
    assert len(reads) <= 6 * offered


@pytest.mark.parametrize(("clean_from", "size"), [(32, 32), (40, 20)])
def test_a_caution_is_not_avoided_with_a_far_larger_gear(tmp_path, clean_from, size):
    """Size 20 is the smallest CSG housed unit for 80 N·m, and the next are 25, 32 and 40."""
    rule = {"id": "own.size", "title": "t", "message": "m", "advice": "a", "source": "s"}
    rule |= {"severity": "caution", "require": f"size >= {clean_from}"}
    (tmp_path / "own.json").write_text(json.dumps({"rules": [rule]}))
    gate = Gate(rules=[tmp_path])
    cycle = {"segments": [segment(80, 5, 0.1), segment(30, 10, 2), segment(0, 0)]}
    given = design(model="CSG-17-100-2UH", duty_cycle=cycle)
    assert gate.validate(given, suggest=True).suggested_model == f"CSG-{size}-100-2UH"
    among = ModelFilter(series=["CSG"], forms=["housed_unit"], min_ratio=100, max_ratio=100)
    best = gate.select(given, among=among, best_of_each_series=True).candidates
    assert f"CSG-{size}-100-2UH" in [candidate.model for candidate in best]


def test_a_very_long_log_is_read_a_bounded_number_of_times_for_its_worst_finding(gate, monkeypatch):
    reads = count_reads(monkeypatch)
    monkeypatch.setattr(value_suggestions, "_MOST_SAMPLES_READ", 1)
    trace = {"time_s": [0, 1, 2, 3], "torque_nm": [130, 90, 70, 0], "speed_rpm": [9, 10, 9, 0]}
    given = design(duty_cycle={"trace": trace}, required_life_h=1e5, motor={"max_speed_rpm": 329})
    report = gate.validate(given, suggest=True)
    assert len(reads) == 1 + 4
    assert report.violations[0].suggestions
    assert [s.value for s in find(report, "speed.motor")[1].suggestions] == [330]
