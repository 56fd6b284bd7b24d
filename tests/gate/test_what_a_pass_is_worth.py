"""A report says what was checked, what was not, and what the design needs of its motor."""

import math

import pytest

from geargate.v1 import report_pb2 as pb
from support.designs import design, find, with_every_input

TOPICS = ["torque", "speed", "life", "impacts", "bearings", "temperature", "lubricant", "motor"]
CHECKED, PARTLY, NOT = (
    pb.COVERAGE_STATE_CHECKED,
    pb.COVERAGE_STATE_PARTLY_CHECKED,
    pb.COVERAGE_STATE_NOT_CHECKED,
)


def states(report):
    return {entry.topic: entry.state for entry in report.coverage}


def test_a_bare_design_has_only_its_torque_and_speed_checked(gate):
    report = gate.validate(design())
    assert states(report) == dict(zip(TOPICS, [CHECKED] * 2 + [PARTLY] + [NOT] * 5, strict=True))
    assert list(report.coverage[2].missing_inputs) == ["required_life_h"]


@pytest.mark.parametrize("code", ["HPG-20A-33-U1", "CSF-20-100-GH", "CSG-25-100-2UH"])
def test_with_every_input_every_topic_is_checked_also_where_it_fails(gate, code):
    for scale in (1, 1e4):
        report = gate.validate(with_every_input(gate.catalog.models[code], scale))
        assert states(report) == dict.fromkeys(TOPICS, CHECKED)


def test_what_a_model_has_no_figures_or_no_part_for_is_not_checked(gate):
    frame, bare_set = (gate.catalog.models[code] for code in ("RNYM-1320", "CSF-25-100-2A"))
    assert states(gate.validate(with_every_input(frame)))["torque"] == NOT
    assert states(gate.validate(with_every_input(bare_set)))["bearings"] == NOT


def test_one_of_a_topics_inputs_checks_it_partly(gate):
    assert states(gate.validate(design(motor={"max_speed_rpm": 3000})))["motor"] == PARTLY


def test_a_rule_that_does_not_bear_on_the_design_is_marked_among_the_passed(gate):
    report = gate.validate(design())
    where, check = find(report, "duty.gap")
    assert (where, check.not_applicable) == ("passed", True)
    assert not any(
        find(report, rule)[1].not_applicable for rule in ("torque.peak", "duty.no_motion")
    )


def test_what_the_motor_needs_is_reported_without_a_motor(gate):
    """HPG-20A-33 starts with 0.064 N·m (table 035-1), and runs for half of the cycle."""
    report = gate.validate(design(56.1, speed=50))
    needs = {name: value for name, value in report.quantities.items() if "required_motor" in name}
    assert needs == pytest.approx(
        {
            "required_motor_speed_rpm": 1650,
            "required_motor_peak_torque_nm": 2.064,
            "required_motor_rms_torque_nm": 2.064 / math.sqrt(2),
        }
    )
    assert any("0.85 is used" in sentence for sentence in report.assumptions)


def test_the_inertia_ratio_counts_the_gears_own_inertia(gate):
    """The CSF & CSG catalog gives size 32 an inertia of 1.69 kg·cm²."""
    given = design(100, "CSF-32-100-2UH", load_inertia_kgm2=5, motor={"inertia_kgm2": 2e-4})
    assert gate.validate(given).quantities["inertia_ratio"] == pytest.approx((5 + 1.69) / 2)


def test_a_designs_own_assumptions_are_repeated(gate):
    assert gate.validate(design(assumptions=["No cables."])).assumptions[0] == "No cables."


def test_the_worked_report_has_the_notes_for_assembly(gate):
    notes = gate.validate(design(), view=pb.REPORT_VIEW_WORKED).assembly
    assert any("bolts" in note.topic and note.text and note.source for note in notes)
    assert not gate.validate(design()).assembly
