"""The loads on a bearing, from a section, from segments, from a trace and from a mechanism."""

import pytest

from geargate.design import parse_design
from geargate.facts.cycle import reduce_cycle
from geargate.facts.forces import gather_forces
from support.designs import design, segment
from support.mechanisms import G, body, machine

ARMS = {"radial_arm_m": 0.1, "axial_arm_m": 0.02}


def forces_of(given, name="output_forces"):
    valid = parse_design(given)
    return gather_forces(valid, name, reduce_cycle(valid))


@pytest.mark.parametrize(
    ("steady", "greatest", "cubes", "field"),
    [
        (None, 20, 2000, "duty_cycle.segments[0].radial_n"),
        (-10, 20, 2750, "duty_cycle.segments[0].radial_n"),
        (-40, 40, 50_000, "output_load.radial_n"),
    ],
)
def test_a_segment_without_its_own_force_takes_the_sections(steady, greatest, cubes, field):
    cycle = {"segments": [segment(1, radial_n=-20), segment(1, duration=3)]}
    load = ARMS | ({"radial_n": steady} if steady else {})
    forces = forces_of({"duty_cycle": cycle, "output_load": load})
    assert (forces.radial.greatest, forces.radial.place.field) == (greatest, field)
    assert forces.mean("radial", 3) == pytest.approx(cubes ** (1 / 3))
    assert forces.radial.has_gaps == (steady is None)


@pytest.mark.parametrize(
    ("steady", "greatest", "field"),
    [(5, 20, "duty_cycle.trace.radial_n[1]"), (30, 30, "output_load.radial_n")],
)
def test_the_sections_force_counts_among_the_greatest_beside_a_traces(steady, greatest, field):
    trace = {"time_s": [0, 1], "torque_nm": [1, 1], "speed_rpm": [1, 3], "radial_n": [0, -20]}
    forces = forces_of({"duty_cycle": {"trace": trace}, "output_load": ARMS | {"radial_n": steady}})
    assert (forces.radial.greatest, forces.radial.place.field) == (greatest, field)
    assert forces.mean("radial", 3) == pytest.approx(6000 ** (1 / 3))


def test_the_input_moment_is_averaged_segment_by_segment():
    cycle = {"segments": [segment(1, input_radial_n=0), segment(1, duration=3, input_radial_n=30)]}
    forces = forces_of({"duty_cycle": cycle, "input_load": ARMS | {"axial_n": 50}}, "input_forces")
    assert not forces.radial.has_gaps
    assert forces.mean_moment(0.1, 3) == pytest.approx(((1 + 3 * 4**3) / 4) ** (1 / 3))
    assert forces.mean_moment(0.2, 3) == pytest.approx(((1 + 3 * 7**3) / 4) ** (1 / 3))


@pytest.mark.parametrize(
    ("load", "lacks"),
    [
        (ARMS | {"radial_n": 5, "axial_n": 5}, False),
        (ARMS | {"radial_n": 5}, True),
        (ARMS | {"axial_n": 5}, True),
        ({"axial_n": 5, "axial_arm_m": 0.02}, False),
        ({"radial_n": 5, "radial_arm_m": 0.1}, False),
    ],
)
def test_an_arm_without_its_force_is_noticed(load, lacks):
    assert forces_of(design(output_load=load)).arm_lacks_force == lacks


def test_a_mechanisms_loads_reach_the_output_bearing_with_the_sections_added():
    given = machine([body(2, 0, 0.25)], [{"by_deg": 360, "duration_s": 2}])
    assert forces_of(given).moment() == pytest.approx(0.5 * G)
    assert forces_of(given, "input_forces") is None
    forces = forces_of(given | {"output_load": ARMS | {"radial_n": 30, "axial_n": 50}})
    radial, moment = 2 * G + 30, 0.5 * G + 4
    assert (forces.radial.greatest, forces.axial.greatest) == pytest.approx((radial, 50))
    assert forces.moment(0.01) == pytest.approx(moment + 0.01 * radial)
    assert forces.average_moment(20, 50, 0.01, 3) == pytest.approx(moment + 0.2)
