"""Our conversion to and from JSON, against protobuf's own."""

import functools
import json

import pytest
from google.protobuf import json_format, message_factory
from hypothesis import given, settings
from hypothesis import strategies as st

from geargate.errors import InputError
from geargate.server.methods import DESCRIPTOR
from geargate.v1 import validation_service_pb2 as api
from geargate.web import protojson

KINDS = [kind for method in DESCRIPTOR.methods for kind in (method.input_type, method.output_type)]


def values(field):
    if protojson.is_map(field):
        item = values(field.message_type.fields_by_name["value"])
        return st.dictionaries(st.text(max_size=3), item, max_size=2)
    if field.message_type:
        one = contents(field.message_type)
    elif field.enum_type:
        one = st.sampled_from([*field.enum_type.values_by_number, 99])
    else:
        one = {  # A new type of field must be added here, and to json_values.py and openapi.py.
            field.TYPE_BOOL: st.booleans(),
            field.TYPE_DOUBLE: st.floats(),
            field.TYPE_INT32: st.integers(-(2**31), 2**31 - 1),
            field.TYPE_INT64: st.integers(-(2**63), 2**63 - 1),
            field.TYPE_STRING: st.text(max_size=3),
        }[field.type]
    return st.lists(one, max_size=2) if field.is_repeated else one


@functools.cache
def contents(descriptor):
    return st.fixed_dictionaries({}, optional={f.name: values(f) for f in descriptor.fields})


@pytest.mark.parametrize("descriptor", KINDS, ids=lambda descriptor: descriptor.name)
@settings(max_examples=15, derandomize=True, deadline=None, database=None)
@given(data=st.data())
def test_any_message_converts_as_protobuf_converts_it(descriptor, data):
    kind = message_factory.GetMessageClass(descriptor)
    message = kind(**data.draw(contents(descriptor)))
    expected = json_format.MessageToDict(message)
    assert protojson.to_data(message) == expected
    for snake_case in False, True:
        text = json_format.MessageToJson(message, preserving_proto_field_name=snake_case)
        assert json_format.MessageToDict(protojson.parse(json.loads(text), kind)) == expected


def test_null_is_absent_but_zero_and_an_empty_section_are_present():
    fields = {"requiredLifeH": None, "outputLoad": {"radialN": 0, "axialN": "2.5"}, "impact": {}}
    design = protojson.parse({"design": fields}, api.ValidateDesignRequest).design
    assert [field.name for field, _ in design.ListFields()] in (
        ["output_load", "impact"],
        ["impact", "output_load"],
    )
    assert design.output_load.HasField("radial_n")
    assert design.output_load.axial_n == 2.5


def problems(data, kind=api.ValidateDesignRequest):
    with pytest.raises(InputError) as raised:
        protojson.parse(data, kind)
    return {problem.field: problem.message for problem in raised.value.problems}


@pytest.mark.parametrize("value", [True, "", "1,5", "5 Nm", " 1", "1_0", "inf", [1], {}, 10**400])
def test_only_a_number_is_taken_for_a_number(value):
    cycle = {"segments": [{}, {"torqueNm": value}], "trace": {"timeS": [0.5, value]}}
    assert problems({"design": {"dutyCycle": cycle}}).keys() == {
        "design.duty_cycle.segments[1].torque_nm",
        "design.duty_cycle.trace.time_s[1]",
    }


def test_every_bad_field_is_named():
    design = {
        "name": "\ud800",
        "model": 5,
        "orientation": "horizontal",
        "outputLoad": {"radialN": 1, "radial_n": 2, "radial_arm": 3},
        "duty_cycle": {"segments": [None], "trace": {"time_s": 1}},
        "impact": [],
    }
    policy = {"maxUtilization": {"torque.*": None}, "severity": []}
    found = problems({"design": design, "policy": policy, "suggest": "true"})
    assert found.keys() == {
        *(f"design.{name}" for name in ("name", "model", "orientation", "impact")),
        *("design.output_load.radial_n", "design.output_load.radial_arm"),
        *("design.duty_cycle.segments[0]", "design.duty_cycle.trace.time_s"),
        *("policy.max_utilization.torque.*", "policy.severity", "suggest"),
    }
    assert "ORIENTATION_HORIZONTAL" in found["design.orientation"]
    assert "Did you mean radial_arm_m?" in found["design.output_load.radial_arm"]


@pytest.mark.parametrize("value", [1.5, True, 2**31, "many"])
def test_a_whole_number_is_never_rounded_or_wrapped(value):
    assert problems({"pageSize": value}, api.ListRulesRequest).keys() == {"page_size"}


def test_the_search_for_problems_ends_at_a_hundred():
    assert len(problems({"design": {"dutyCycle": {"segments": [{"x": 1}] * 500}}})) == 100
