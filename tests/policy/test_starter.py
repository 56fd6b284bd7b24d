"""The policy that ``geargate init --policy`` writes."""

import re

import pytest
import yaml

from geargate.policy.starter import STARTER_POLICY
from geargate.v1.report_pb2 import VERDICT_FAIL, VERDICT_PASS
from support.designs import design, ids, segment, with_every_input


@pytest.fixture(scope="module")
def strict(gate):
    return gate.terms(yaml.safe_load(STARTER_POLICY))


def complete(gate, code):
    """A light duty, with only the inputs that the policy's comments ask for."""
    model = gate.catalog.resolve(code).model
    rated = model.figures.get("rated_torque_nm")
    torque = rated.value / 2 if rated else 50
    given = design(
        model=code,
        duty_cycle={"segments": [segment(torque, 5), segment(-torque / 2, -5), segment(0, 0)]},
        required_life_h=5000,
        impact={"torque_nm": 2 * torque, "duration_s": 0.1, "speed_rpm": 5, "count": 10},
        motor={
            "max_speed_rpm": 3000,
            "peak_torque_nm": torque,
            "rated_torque_nm": torque,
            "brake_torque_nm": 0,
        },
        temperature={"ambient_min_c": 15, "ambient_max_c": 30},
        application="industrial",
        surroundings="clean",
    )
    unloaded = {"radial_n": 0, "axial_n": 0}
    if model.form == "torque_arm":
        given["torque_arm"] = with_every_input(model)["torque_arm"] | {"maker_option": False}
        given["efficiency"] = 0.9
    elif model.form != "component_set":
        given["output_load"] = unloaded
    if model.has_input_bearings:
        given["input_load"] = unloaded
    return given


def test_a_good_and_complete_design_passes_on_every_series_and_version(gate, strict):
    lines = {}
    for model in gate.catalog.models.values():
        lines.setdefault((model.series, model.form, model.version), []).append(model.code)
    for codes in lines.values():
        report = gate.validate(complete(gate, codes[len(codes) // 2]), strict)
        assert not report.violations, [check.message for check in report.violations]
    for code in ("HPG-20A-33", "CSF-32-100-GH"):
        given = complete(gate, code)
        given["motor"]["peak_torque_nm"] = 2  # too little to harm the gear
        assert gate.validate(given, strict).verdict == VERDICT_PASS


@pytest.mark.parametrize("code", ["HPG-20A-33-U1", "CSF-32-100-2A", "RNYM1-1320-B-60"])
def test_a_design_fails_without_any_one_of_those_inputs(gate, strict, code):
    given = complete(gate, code)
    assert not gate.validate(given, strict).violations
    # No rule on the application or the surroundings applies to an RNYM frame.
    spared = {"model", "duty_cycle", *(["application", "surroundings"] if "RNYM" in code else [])}
    lacking = [given | {key: None} for key in given if key not in spared]
    for section in ("motor", "temperature"):
        lacking += [given | {section: given[section] | {key: None}} for key in given[section]]
    for each in lacking:
        assert gate.validate(each, strict).verdict == VERDICT_FAIL, each


def test_it_fails_what_is_only_a_caution_without_it(gate, strict):
    given = complete(gate, "HPG-20A-33") | design(70) | {"required_life_h": 1}
    assert "torque.average" in ids(gate.validate(given).cautions)
    assert "torque.average" in ids(gate.validate(given, strict).violations)


def test_its_examples_are_valid_once_their_comment_signs_are_removed(gate):
    text = re.sub(r"^# (?=\w+:$|  )", "", STARTER_POLICY, flags=re.MULTILINE)
    policy = gate.terms(yaml.safe_load(text))
    assert (len(policy.margins), len(policy.waivers)) == (2, 1)
