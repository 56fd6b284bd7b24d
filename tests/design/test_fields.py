"""A field is declared once, and its facts follow from that."""

import pytest

from geargate.common.schema import Positive, Signed, Strict
from geargate.design import Design, parse_design
from geargate.design.fields import AsFact, declared_fields, optional
from geargate.facts.fields import describe, field_values
from support.designs import design


def test_every_field_has_a_description_in_full_sentences():
    for field in declared_fields(Design):
        assert field.info.description.endswith("."), field.path


def test_a_signed_field_must_say_what_its_sign_means():
    class Added(Strict):
        drag_nm: Signed | None = optional("A drag.", AsFact("added_drag_nm", "drag"))
        span_m: Positive | None = optional("A span.", AsFact("added_span_m", "span"))

    drag, span = declared_fields(Added)
    assert describe(span, span.fact).unit == "m"
    with pytest.raises(TypeError, match="drag_nm may be negative"):
        describe(drag, drag.fact)


def test_two_fields_cannot_declare_one_fact():
    with pytest.raises(TypeError, match="impact_torque_nm"):
        optional("Another.", AsFact("impact_torque_nm", "x"))


def test_loads_reach_the_rules_as_magnitudes_and_temperatures_with_their_sign():
    given = design(impact={"torque_nm": -500, "speed_rpm": -3}, temperature={"ambient_min_c": -20})
    facts = field_values(parse_design(given))
    assert facts == {"impact_torque_nm": 500, "impact_speed_rpm": 3, "ambient_min_c": -20}
