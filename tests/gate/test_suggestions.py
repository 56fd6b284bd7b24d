"""What a failing report says would pass."""

import copy
import math

import pytest

from support.designs import design, find, segment, with_every_input

ARM = {"weight_n": 3e3, "length_m": 1, "allowable_load_n": 2500}  # a smaller frame would do


def suggested(gate, given, rule, policy=None):
    report = gate.validate(given, gate.terms(policy), suggest=True)
    return [(s.field, s.value) for s in find(report, rule)[1].suggestions]


def test_a_plain_call_and_a_design_that_does_not_fail_get_no_suggestions(gate):
    for report in (gate.validate(design(120)), gate.validate(design(70), suggest=True)):
        assert not report.suggested_model
        assert not any(check.suggestions for check in (*report.violations, *report.cautions))


def test_an_input_over_its_limit_may_have_the_limit(gate):
    assert suggested(gate, design(-5e6), "torque.peak") == [
        ("duty_cycle.segments[0].torque_nm", 100)
    ]
    cold = design(temperature={"ambient_min_c": -30})
    assert suggested(gate, cold, "temperature.ambient_low") == [("temperature.ambient_min_c", -10)]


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
    impact = {"torque_nm": 1, "duration_s": 3, "speed_rpm": 14, "count": 100}
    given = design(model="CSF-45-120-GH", impact=impact)
    assert suggested(gate, given, "impact.flex_cycles")[0] == ("impact.count", 59)  # 10⁴ / 168


def test_a_suggestion_keeps_the_policys_margin(gate):
    policy = {"max_utilization": {"torque.peak": 0.8}}
    for torque in (90, 120):
        assert suggested(gate, design(torque), "torque.peak", policy)[0][1] == 80


def changed(given, suggestion):
    """The design with a suggestion followed as its sentence says."""
    given = copy.deepcopy(given)
    if suggestion.field.startswith("duty_cycle"):
        key = {"N·m": "torque_nm", "r/min": "speed_rpm"}[suggestion.unit]
        segments = given["duty_cycle"]["segments"]
        top = max(abs(each[key]) for each in segments)
        for each in segments:
            scaled = each[key] * suggestion.value / top
            capped = math.copysign(min(abs(each[key]), suggestion.value), each[key])
            each[key] = scaled if suggestion.message.startswith("Scale") else capped
    else:
        section, _, key = suggestion.field.rpartition(".")
        (given[section] if section else given)[key] = suggestion.value
    return given


@pytest.mark.parametrize("code", ["HPG-14A-21-U1", "CSF-14-50-2UH", "CSG-14-100-GH", "RNYM-1320"])
def test_following_a_suggestion_satisfies_its_rule(gate, code):
    given = with_every_input(gate.catalog.models[code], 300 if "RNYM" in code else 90)
    given["duty_cycle"] = {"segments": [segment(60, 150), segment(-40, -300), segment(0, 0)]}
    report = gate.validate(given, suggest=True)
    tried = [(c.rule_id, s) for c in (*report.violations, *report.cautions) for s in c.suggestions]
    assert len(tried) >= 4
    for rule, suggestion in tried:
        assert find(gate.validate(changed(given, suggestion)), rule)[0] == "passed", suggestion


@pytest.mark.parametrize(
    ("given", "model"),
    [
        (design(150), "HPG-32A-33"),  # size 20 peaks at 100 to 117 N·m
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
