"""Reports on a pendulum, a turntable and a two-link arm hold the closed-form loads."""

import numpy as np
import pytest

from geargate import load_designs, validate
from geargate.common.wire import to_data, to_message
from geargate.design import parse_design
from geargate.v1.design_pb2 import Design as DesignMessage
from support.designs import EXAMPLES, find, ids
from support.mechanisms import G, body, machine
from support.robots import joint, link, read_robot, urdf

LOADS = "peak_torque_nm", "max_radial_load_n", "max_axial_load_n", "flange_moment_nm"


def loads(report):
    return [report.quantities[name] for name in LOADS]


def power_mean(values, exponent):
    return np.mean(np.abs(values) ** exponent) ** (1 / exponent)


def pendulum(mass=20):
    """It swings from −30° to 150° and back, speeding up for 1 s and slowing for 1 s each way."""
    swing = {"duration_s": 2, "ramp_s": 1}
    moves = [{"name": "up", "to_deg": 150, **swing}, {"name": "down", "to_deg": -30, **swing}]
    return machine([body(mass, 0.5, 0.1, inertia_kgm2=1)], moves, start=-30, friction=4)


def test_a_pendulum():
    # Along the angle, α = ±π and ω² = 2π times the angle to the nearer end.
    turned = (np.arange(200_000) + 0.5) / 200_000 * np.pi
    angle, alpha = turned - np.pi / 6, np.where(turned < np.pi / 2, np.pi, -np.pi)
    squared = 2 * np.pi * np.minimum(turned, np.pi - turned)
    torque = 6 * alpha + 20 * G * 0.5 * np.cos(angle)
    force = 20 * np.hypot(0.5 * squared - G * np.sin(angle), 0.5 * alpha + G * np.cos(angle))
    report = validate(pendulum())
    peak = 6 * np.pi + 20 * G * 0.5 + 4
    assert loads(report) == pytest.approx([peak, force.max(), 0, 0.1 * force.max()], rel=1e-8)
    found = report.quantities
    assert found["max_output_speed_rpm"] == pytest.approx(30)
    assert found["average_output_speed_rpm"] == pytest.approx(15)
    average = power_mean([torque + 4, torque - 4], 3)
    assert found["average_torque_nm"] == pytest.approx(average, rel=1e-4)
    assert found["average_radial_load_n"] == pytest.approx(power_mean(force, 10 / 3), rel=1e-4)
    assert find(report, "torque.peak")[1].field == "duty_cycle.moves[0]"


def test_the_mass_at_which_a_pendulum_fails():
    limit = find(validate(pendulum()), "torque.peak")[1].limit
    mass = (limit - np.pi - 4) / (0.25 * np.pi + 0.5 * G)
    assert "torque.peak" in ids(validate(pendulum(mass * 0.999999)).passed)
    where, check = find(validate(pendulum(mass * 1.000001)), "torque.peak")
    assert where == "violations"
    assert "'up'" in check.message


@pytest.mark.parametrize(("orientation", "down"), [("output_up", G), ("output_down", -G)])
def test_a_turntable(orientation, down):
    bodies = [body(30, 0, 0.02, inertia_kgm2=2), body(10, 0.4, 0.15)]
    moves = [{"by_deg": 90, "duration_s": 0.9}, {"dwell_s": 1}]
    omega, alpha = 1.5 * (np.pi / 2) / 0.9, 4.5 * (np.pi / 2) / 0.81
    # Hanging, the centrifugal force works against the weight, so the moment is greatest at rest.
    moment = 4 * np.hypot(max(abs(0.15 * omega**2 + down), G), 0.15 * alpha)
    expected = np.array([3.6 * alpha, 4 * np.hypot(omega**2, alpha), 40 * G, moment])
    report = validate(machine(bodies, moves, orientation))
    assert loads(report) == pytest.approx(expected, rel=1e-9)
    assert "'bodies[1]'" in " ".join(report.assumptions)
    belt = {"radial_n": 500, "radial_arm_m": 0.04, "axial_n": 100, "axial_arm_m": 0}
    report = validate(machine(bodies, moves, orientation, output_load=belt))
    assert loads(report) == pytest.approx(expected + np.array([0, 500, 100, 20]), rel=1e-9)


def test_a_two_link_arm(tmp_path):
    """The shoulder swings evenly through 1 rad in a level plane while the elbow stays square."""
    pytest.importorskip("mujoco")
    text = urdf(
        link("upper", 10, "0.25 0 0", (0, 0.2, 0.2)),
        link("fore", 6, "0.3 0 0", (0, 0.1, 0.1)),
        joint("shoulder", "base", "upper"),
        joint("elbow", "upper", "fore", at="0.5 0 0"),
    )
    time = np.linspace(0, 1, 1001)
    positions = {"shoulder": 2 * time**2 - 4 * np.maximum(time - 0.5, 0) ** 2}
    positions["elbow"] = np.full(len(time), np.pi / 2)
    axes = {"shoulder": {"flange_offset_m": 0}, "elbow": {"flange_offset_m": 0}}
    found = read_robot(tmp_path, text, positions, axes, time)
    shoulder, elbow = (validate(item.design) for item in found)
    whirl = np.hypot(2**2, 4)  # at the top speed of 2 rad/s, with 4 rad/s²
    inertia = 0.2 + 10 * 0.25**2 + 0.1 + 6 * (0.5**2 + 0.3**2)
    unbalance = np.hypot(10 * 0.25 + 6 * 0.5, 6 * 0.3)
    expected = [4 * inertia, unbalance * whirl, 16 * G, unbalance * G]
    assert loads(shoulder) == pytest.approx(expected, rel=3e-3)
    torque = (0.1 + 6 * 0.3**2) * 4 + 6 * 0.5 * 0.3 * 2**2
    expected = [torque, 6 * np.hypot(0.5, 0.3) * whirl, 6 * G, 6 * 0.3 * G]
    assert loads(elbow) == pytest.approx(expected, rel=3e-3)
    assert "duty.clipped" not in ids(shoulder.cautions)  # though its torque is flat throughout
    assert any("without cable, seal or process loads" in said for said in elbow.assumptions)


def test_a_swing_that_does_not_return_is_a_caution():
    given = pendulum()
    assert "duty.open_cycle" in ids(validate(given).passed)
    given["duty_cycle"]["moves"][1]["to_deg"] = -20
    assert "duty.open_cycle" in ids(validate(given).cautions)


def test_a_mechanism_survives_the_wire():
    design = load_designs(EXAMPLES / "pick-arm.yaml")[1]
    sent = to_message(design, DesignMessage()).SerializeToString()
    assert parse_design(to_data(DesignMessage.FromString(sent))) == design


@pytest.mark.parametrize(
    ("file", "axes"), [("index-table.yaml", 1), ("pick-arm.yaml", 2), ("robot/arm.yaml", 6)]
)
def test_the_examples_pass_without_a_caution(file, axes):
    if file.startswith("robot"):
        pytest.importorskip("mujoco")
    reports = [validate(design) for design in load_designs(EXAMPLES / file)]
    assert [ids([*report.violations, *report.cautions]) for report in reports] == [[]] * axes
    assert all("output_bearing.moment" in ids(report.passed) for report in reports)


@pytest.mark.parametrize(("given", "used"), [(0.001, 2), (1.89, 2), (1.9, 1.9), (5, 5)])
def test_a_load_inertia_below_that_of_the_bodies_is_not_believed(gate, given, used):
    table = machine([body(20, 0, inertia_kgm2=2)], [{"by_deg": 90, "duration_s": 2}], "output_up")
    report = gate.validate(table | {"model": "CSF-20-100-GH", "load_inertia_kgm2": given})
    frequency = report.quantities["natural_frequency_hz"]
    assert frequency == pytest.approx((16_000 / used) ** 0.5 / 2 / np.pi)  # √(K1/J)/2π
    assert any("less than the bodies'" in text for text in report.assumptions) == (given != used)
