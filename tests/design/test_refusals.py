"""What is refused, with every bad field named at once."""

import math

import pytest
from pydantic import BaseModel

from geargate.common import wire
from geargate.common.schema import model_in
from geargate.design import Design, parse_design
from geargate.policy import Policy
from geargate.v1 import design_pb2, policy_pb2
from support.designs import design, refusal, segment, with_every_input

FIRST = "duty_cycle.segments[0]"
TRACE = {"time_s": [0, 1], "torque_nm": [1, 1], "speed_rpm": [1, 1]}


def cycle(*segments, **more):
    return {"duty_cycle": {"segments": list(segments), **more}}


def traced(**change):
    return {"duty_cycle": {"trace": TRACE | change}}


@pytest.mark.parametrize(
    ("change", "field", "says"),
    [
        ({"required_life": 5}, "required_life", "Did you mean required_life_h?"),
        ({"impact": {"torque_nm": 1, "cuont": 5}}, "impact.cuont", "Did you mean count?"),
        ({"impact": {"count": 5}}, "impact.torque_nm", "is missing"),
        ({"impact": {"torque_nm": 1, "count": 1.5}}, "impact.count", "whole number"),
        ({"impact": {"torque_nm": 1, "count": -1}}, "impact.count", "at least 0"),
        ({"model": None}, "model", "is missing"),
        ({"model": "HPG-20A-34"}, "model", "HPG-20A-33"),
        ({"model": "HPG-20R-10"}, "model", "--catalog"),
        ({"lubricant": "SK-1"}, "lubricant", "SK-1A"),
        (cycle({"duration_s": 1, "speed_rpm": 1}), f"{FIRST}.torque_nm", "is missing"),
        (cycle({"duration_s": 1, "torque_nm": 1}), f"{FIRST}.speed_rpm", "is missing"),
        (cycle({"speed_rpm": 1, "torque_nm": 1}), f"{FIRST}.duration_s", "is missing"),
        (cycle(segment(None)), f"{FIRST}.torque_nm", "must be a number"),
        (cycle(segment(True)), f"{FIRST}.torque_nm", "must be a number"),
        (cycle(segment(math.nan)), f"{FIRST}.torque_nm", "finite"),
        (cycle(segment(1, -math.inf)), f"{FIRST}.speed_rpm", "finite"),
        (cycle(segment(1e300)), f"{FIRST}.torque_nm", "at most"),
        (cycle(segment(10**400)), f"{FIRST}.torque_nm", "must be"),
        (cycle(segment(1, 1, 0)), f"{FIRST}.duration_s", "more than zero"),
        (cycle(segment(1, 1, -1)), f"{FIRST}.duration_s", "more than zero"),
        (cycle(), "duty_cycle.segments", "is empty"),
        (cycle(*[segment(1)] * 10_001), "duty_cycle.segments", "limit of 10,000"),
        (cycle(segment(1, -20), max_speed_rpm=19), "duty_cycle.max_speed_rpm", "below the 20"),
        (cycle(segment(1), trace=TRACE), "duty_cycle", "both"),
        (cycle(segment(1, radial_n=5)), "output_load.radial_arm_m", "needs its arm"),
        (traced(time_s=[1, 0]), "duty_cycle.trace.time_s", "backwards"),
        (traced(time_s=[1, 1]), "duty_cycle.trace.time_s", "never advances"),
        (traced(torque_nm=[1, math.nan]), "duty_cycle.trace.torque_nm", "sample [1]"),
        (traced(speed_rpm=[1, "2"]), "duty_cycle.trace.speed_rpm", "sample [1]"),
        (traced(speed_rpm=[1, 2, 3]), "duty_cycle.trace", "same number"),
        ({"output_load": {"axial_n": -5}}, "output_load.axial_arm_m", "needs its arm"),
        ({"output_load": {"radial_n": 5, "radial_arm_m": -1}}, "output_load.radial_arm_m", "least"),
        ({"output_load": {"load_factor": 0.5}}, "output_load.load_factor", "at least 1"),
        ({"required_life_h": 0}, "required_life_h", "more than zero"),
        ({"temperature": {"ambient_min_c": 9, "ambient_max_c": 8}},
         "temperature.ambient_min_c", "above"),
        ({"input_load": {"radial_n": 0}}, "input_load", "has no input shaft"),
        (cycle(segment(1, input_axial_n=0)), f"{FIRST}.input_axial_n", "has no input shaft"),
        ({"torque_arm": {"length_m": 1}}, "torque_arm", "has no torque arm"),
        ({"wave_generator": {"bore_mm": 9}}, "wave_generator", "has no wave generator"),
        ({"output_member": "circular_spline"}, "output_member", "only strain-wave"),
        ({"model": "RNYM-1320", "output_load": {"radial_n": 0}}, "output_load", "torque_arm"),
    ],
)  # fmt: skip
def test_a_bad_field_is_refused_with_its_cure(gate, change, field, says):
    problems = refusal(gate.validate, design() | change)
    assert list(problems) == [field]
    assert says in problems[field]


def test_bad_fields_of_every_kind_are_named_at_once(gate):
    bad = cycle(segment(math.nan, 30), segment(1, 1, 0), max_speed_rpm=20) | {
        "model": "CSF-20-100-GH",
        "lubricant": "butter",
        "colour": "red",
        "input_load": {"radial_n": 5},
    }
    assert set(refusal(gate.validate, bad)) == {
        f"{FIRST}.torque_nm",
        "duty_cycle.segments[1].duration_s",
        "duty_cycle.max_speed_rpm",
        "lubricant",
        "colour",
        "input_load",
        "input_load.radial_arm_m",
    }


@pytest.mark.parametrize("given", [None, 5, "HPG-20A-33", [design()]])
def test_what_is_no_design_at_all_is_refused(gate, given):
    assert list(refusal(gate.validate, given)) == [""]


def test_a_design_that_was_altered_past_its_validation_is_validated_again(gate):
    altered = parse_design(design()).model_copy(update={"required_life_h": math.nan})
    assert list(refusal(gate.validate, altered)) == ["required_life_h"]


@pytest.mark.parametrize(
    ("model", "message"), [(Design, design_pb2.Design), (Policy, policy_pb2.Policy)]
)
def test_the_models_and_the_messages_have_the_same_fields(model, message):
    def same(model: type[BaseModel], descriptor):
        assert set(model.model_fields) == set(descriptor.fields_by_name)
        for field in descriptor.fields:
            assert field.has_presence or field.is_repeated, f"{field.name}: absent must not be zero"
            if inner := model_in(model.model_fields[field.name].annotation):
                same(inner, field.message_type)

    same(model, message.DESCRIPTOR)


@pytest.mark.parametrize("code", ["HPG-20A-33-U1", "CSG-20-100-2UH", "RNYM-1320"])
def test_a_design_and_its_digest_survive_the_wire(gate, code):
    for change in ({}, traced(torque_nm=[-0.1, 1e-300])):
        sent = parse_design(with_every_input(gate.catalog.models[code]) | change)
        received = parse_design(wire.to_data(wire.to_message(sent, design_pb2.Design())))
        assert received == sent
        assert received.digest() == sent.digest()


def test_the_digest_tells_designs_apart():
    changes = [{}, {"model": "HPG-20A-21"}, {"name": ""}, {"required_life_h": 1}, cycle(segment(1))]
    changes += [traced(), traced(torque_nm=[1, 2]), traced(speed_rpm=[1, 2])]
    assert len({parse_design(design() | change).digest() for change in changes}) == len(changes)
