"""A suggested value or model, once it is applied, clears its finding."""

import copy
import math
import random
import re

import pytest

from geargate.v1 import report_pb2 as pb
from support.designs import find, segment, with_every_input
from support.mechanisms import body

MODELS = {
    "planetary": ["HPG-20A-33", "HPG-14A-21-U1", "HPG-32A-21-RA3", "HPF-25A-11"],
    "strain_wave": ["CSF-20-50-GH", "CSG-17-100-2A", "CSF-25-160-2UH", "SHG-20-100-2SO"],
    "hyponic": ["RNYM1-1320-B-60"],
}
POLICIES = [None, None, {"fail_on": "caution"}, {"max_utilization": {"*": 0.7}}]
DESIGNS = 8  # for each family and each kind of cycle


def segments(chance, torque, speed):
    def some():
        return (
            chance.uniform(-torque, torque),
            chance.uniform(-speed, speed),
            chance.uniform(0.1, 3),
        )

    parts = [segment(*some()) for _ in range(3)]
    return {"duty_cycle": {"segments": [*parts, segment(torque / 4, 0)]}}


def log(chance, torque, speed):
    phases, lead = [n * math.tau / 40 for n in range(41)], chance.uniform(0, 3)
    trace = {
        "time_s": [n / 10 for n in range(41)],
        "torque_nm": [torque * math.sin(phase + lead) for phase in phases],
        "speed_rpm": [speed * max(math.sin(phase), 0) for phase in phases],
    }
    return {"duty_cycle": {"trace": trace}}


def moves(chance, torque, speed):
    time, profile = 25 / speed, chance.choice(["minimum_jerk", "cycloidal", "modified_sine"])
    steps = [
        {"to_deg": 90, "duration_s": time, "ramp_s": time / 4},
        {"dwell_s": 1, "torque_nm": torque / 5},
        {"to_deg": 0, "duration_s": time * 1.2, "profile": profile, "without": ["part"]},
    ]
    bodies = [
        body(torque / 20, 0.2, 0.05, name="arm", inertia_kgm2=0.05),
        body(torque / 10, 0.4, 0.08, name="part"),
    ]
    return {
        "duty_cycle": {"moves": steps},
        "mechanism": {"bodies": bodies},
        "orientation": chance.choice(["horizontal", "output_up"]),
        "output_load": None,
        "oscillation": None,
        "load_inertia_kgm2": None,
    }


def random_design(chance, gate, family, cycle):
    code = chance.choice(MODELS[family])
    model = gate.catalog.resolve(code).model
    rating = model.figures["peak_torque_rating_nm"].value if family != "hyponic" else 1000
    torque, ratio = rating * chance.uniform(0.5, 2), model.ratio or 60
    given = with_every_input(model, torque / chance.uniform(1, 6))
    given |= cycle(chance, torque, chance.uniform(10, 60)) | {"model": code}
    given["required_life_h"] = chance.uniform(1000, 30_000)
    if chance.random() < 0.5:
        torques = ("peak_torque_nm", "rated_torque_nm", "brake_torque_nm")
        given["motor"] = {key: torque / ratio * chance.uniform(0.05, 2) for key in torques}
        given["motor"] |= {"max_speed_rpm": chance.uniform(500, 5000), "inertia_kgm2": 1e-5}
        given["precision"] |= {"max_tilt_arcmin": chance.uniform(0.01, 1)}
    else:  # with fewer demands, another model can often pass
        for key in ("motor", "precision", "wave_generator", "oscillation"):
            given[key] = None
    return given


def applied(given, suggestion):
    """Follow report.proto's description of a suggestion, as a plugin would."""
    given = copy.deepcopy(given)
    for target in suggestion.targets:
        places = [({"": given}, "")]
        for step in re.findall(r"\w+|\*", target):
            nodes = [parent[key] for parent, key in places]
            if step == "*":
                places = [(node, n) for node in nodes for n in range(len(node))]
            elif step.isdigit():
                places = [(node, int(step)) for node in nodes]
            else:
                is_set = suggestion.action == pb.SUGGESTION_ACTION_SET
                places = [(node, step) for node in nodes if is_set or node.get(step) is not None]
        for parent, key in places:
            if suggestion.action == pb.SUGGESTION_ACTION_SET:
                parent[key] = suggestion.value
            elif suggestion.action == pb.SUGGESTION_ACTION_SCALE:
                parent[key] *= suggestion.factor
            else:
                assert suggestion.action == pb.SUGGESTION_ACTION_CAP
                parent[key] = max(-suggestion.value, min(parent[key], suggestion.value))
    return given


@pytest.mark.parametrize("cycle", [segments, log, moves])
@pytest.mark.parametrize("family", MODELS)
def test_a_suggestion_that_is_applied_clears_its_finding(gate, family, cycle):
    chance, values, models = random.Random(f"{family} {cycle.__name__}"), 0, 0
    for _ in range(DESIGNS):
        given, policy = random_design(chance, gate, family, cycle), chance.choice(POLICIES)
        policy = gate.terms(policy)
        report = gate.validate(given, policy, suggest=True)
        for check in (*report.violations, *report.cautions):
            for suggestion in check.suggestions:
                values += 1
                assert "required_life_h" not in suggestion.targets
                after = gate.validate(applied(given, suggestion), policy)
                assert find(after, check.rule_id)[0] == "passed", (given, suggestion)
        if report.suggested_model:
            models += 1
            after = gate.validate(given | {"model": report.suggested_model}, policy)
            assert after.verdict != pb.VERDICT_FAIL, given
            assert all(each.rule_id in report.suggested_model_message for each in after.cautions)
    print(f"{values} values and {models} models were applied")
    assert values >= DESIGNS
    assert bool(models) == (family != "hyponic")  # the catalog holds no gear ratings for those
