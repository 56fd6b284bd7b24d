"""A reviewer who redoes a worked calculation by hand gets its result."""

import math
import re

import pytest

from geargate.facts.calculated import CALCULATED_FACTS
from geargate.v1.report_pb2 import REPORT_VIEW_WORKED
from support.designs import segment, with_every_input

CODES = ["HPG-20A-33-U1", "HPGP-14A-11", "CSF-20-100-GH", "CSG-25-50-2UH", "RNYM-1320"]


def by_hand(working):
    text = working.translate(str.maketrans({"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi"}))
    text = re.sub(r"tan\((\S+)°\)", r"tan(radians(\1))", text)
    return eval(re.sub(r"\|([^|]+)\|", r"abs(\1)", text), vars(math))


def worked(gate, code, segments):
    model = gate.catalog.models[code]
    own = {} if model.form == "torque_arm" else {"radial_n": 300, "axial_n": 700}
    own |= {"input_radial_n": 30, "input_axial_n": 70} if model.form == "input_shaft" else {}
    cycle = [segment(30, 20, 0.5, **own), *[segment(-7, -35, 2)] * segments, segment(1, 0)]
    given = with_every_input(model, 4) | {"duty_cycle": {"segments": cycle}}
    return gate.validate(given, view=REPORT_VIEW_WORKED)


@pytest.mark.parametrize("segments", [1, 20])
@pytest.mark.parametrize("code", CODES)
def test_each_working_gives_its_result(gate, code, segments):
    report = worked(gate, code, segments)
    assert len(report.calculations) >= 6
    for step in report.calculations:
        assert by_hand(step.working) == pytest.approx(step.value, rel=1e-4), step
        assert step.value == report.quantities[step.quantity]


def test_every_quantity_that_takes_arithmetic_has_a_working(gate):
    shown = {step.quantity for code in CODES for step in worked(gate, code, 1).calculations}
    assert {
        fact.name for fact in CALCULATED_FACTS if fact.is_reported and not fact.values
    } - shown == {
        "holding_torque_nm",
        "effective_ratio",
        "external_load_n",
        "output_speed_nearest_resonance_rpm",
    }
