"""An input that a model has no part for is refused, because no rule would check it."""

import pytest

from support.designs import design, refusal, segment


@pytest.mark.parametrize("model", ["HPG-20A-33", "CSF-20-100-GH", "CSF-3B-30-1U"])
def test_a_wave_generator_needs_a_model_that_leaves_it_to_the_designer(gate, model):
    given = design(model=model, wave_generator={"bore_mm": 10})
    assert list(refusal(gate.validate, given)) == ["wave_generator"]


def test_a_load_is_refused_also_where_only_a_segment_gives_it(gate):
    given = design(input_load={"radial_arm_m": 0.01})
    given["duty_cycle"]["segments"].append(segment(1, input_radial_n=5))
    assert "duty_cycle.segments[2].input_radial_n" in refusal(gate.validate, given)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        (design(model=None), "model"),
        (design(model="HPG-99A-33"), "model"),
        (design(output_member="flexspline"), "output_member"),
    ],
)
def test_a_wrong_lubricant_is_named_beside_what_else_is_wrong(gate, given, field):
    assert refusal(gate.validate, given | {"lubricant": "butter"}).keys() == {field, "lubricant"}
