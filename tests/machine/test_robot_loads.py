"""A robot's torques and bearing loads, against closed forms."""

import numpy as np
import pytest

from support.mechanisms import G
from support.robots import TIME, joint, link, read_robot, urdf, wave

pytest.importorskip("mujoco")

Q, W, A = wave(1.2, 3.0, 0.3)


def agree(item, torque, radial=None, axial=None, moment=None):
    """Compare all samples but the first and last, whose differences are one-sided."""
    assert item.problems == ()
    trace = item.design.duty_cycle.trace
    got = trace.torque_nm, trace.radial_n, trace.axial_n, trace.moment_nm
    for values, expected in zip(got, (torque, radial, axial, moment), strict=True):
        if expected is not None:
            expected = np.broadcast_to(expected, TIME.shape)
            tolerance = 1e-4 * np.abs(expected).max() + 1e-7
            np.testing.assert_allclose(values[1:-1], expected[1:-1], rtol=0, atol=tolerance)


def pendulum(mass, radius, offset, inertia):
    """Torque, radial force, axial force and moment on a level axis, where 0 is level."""
    force = mass * np.hypot(radius * W**2 - G * np.sin(Q), radius * A + G * np.cos(Q))
    torque = (inertia + mass * radius**2) * A + mass * G * radius * np.cos(Q)
    return torque, force, 0, abs(offset) * force


PENDULUMS = {  # each has 3 kg at a radius of 0.4 m, 0.1 m along the axis, with 0.05 kg·m²
    "about -y": urdf(
        link("arm", 3, "0.4 -0.1 0", (0.03, 0.05, 0.04)), joint("j", "base", "arm", "0 -2 0")
    ),
    "about x": urdf(
        link("arm", 3, "0.1 0.4 0", (0.05, 0.03, 0.04)), joint("j", "base", "arm", "1 0 0")
    ),
    "about z, rolled and yawed, with turned inertia": urdf(
        link("arm", 3, "0.4 0 0.1", (0.05, 0.03, 0.04), rpy=f"0 {np.pi / 2} 0.4"),
        joint("j", "base", "arm", at="5 6 7", rpy=f"{np.pi / 2} 0 0.7"),
    ),
    "a frame without mass, with two links fixed to it": urdf(
        link("frame"),
        link("inner", 1.5, "0 0 0", (0, 0.01, 0)),
        link("outer", 1.5, "0 -0.2 0", (0.01, 0, 0)),
        joint("j", "base", "frame", "0 -1 0"),
        joint("a", "frame", "inner", at="0.3 -0.1 0", kind="fixed"),
        joint("b", "inner", "outer", rpy=f"0 0 {np.pi / 2}", kind="fixed"),
    ),
}


@pytest.mark.parametrize("name", PENDULUMS)
def test_a_pendulum(tmp_path, name):
    (item,) = read_robot(tmp_path, PENDULUMS[name], {"j": Q})
    agree(item, *pendulum(3, 0.4, 0.1, 0.05))
    speed = item.design.duty_cycle.trace.speed_rpm
    np.testing.assert_allclose(speed[1:-1], W[1:-1] * 30 / np.pi, atol=1e-3)


@pytest.mark.parametrize("offset", [0.1, 0.03, -0.2])
def test_the_moment_is_taken_at_the_flanges_face(tmp_path, offset):
    axes = {"j": {"flange_offset": f"{offset * 1000} mm"}}
    (item,) = read_robot(tmp_path, PENDULUMS["about -y"], {"j": Q}, axes)
    agree(item, *pendulum(3, 0.4, 0.1 - offset, 0.05))
    assert "flange_offset_m" not in " ".join(item.design.assumptions)


@pytest.mark.parametrize(("gravity", "down"), [(None, G), ([0, 0, G], -G)])
def test_a_turntable_on_the_floor_and_on_the_ceiling(tmp_path, gravity, down):
    text = urdf(link("table", 8, "0.25 0 0.15", (0.2, 0.2, 0.3)), joint("j", "base", "table"))
    robot = {"gravity_m_s2": gravity} if gravity else {}
    (item,) = read_robot(tmp_path, text, {"j": Q}, robot=robot)
    tipping = 8 * 0.25 * np.hypot(0.15 * W**2 + down, 0.15 * A)
    agree(item, (0.3 + 8 * 0.25**2) * A, 8 * 0.25 * np.hypot(W**2, A), 8 * G, tipping)


def test_products_of_inertia_tip_the_bearing(tmp_path):
    rotor = link("rotor", 2, inertia=(0.2, 0.25, 0.3), products=(0.01, 0.03, -0.04))
    (item,) = read_robot(tmp_path, urdf(rotor, joint("j", "base", "rotor")), {"j": Q})
    agree(item, 0.3 * A, 0, 2 * G, 0.05 * np.hypot(W**2, A))


@pytest.mark.parametrize("with_speeds", [False, True])
def test_a_two_link_arm(tmp_path, with_speeds):
    m1, m2, i1, i2, l1, c1, c2, z1, z2, elbow_z = 5, 3, 0.12, 0.05, 0.5, 0.22, 0.3, 0.06, 0.04, 0.1
    text = urdf(
        link("upper", m1, f"{c1} {-z1} 0", (0.1, i1, 0.1)),
        link("fore", m2, f"{c2} {-z2} 0", (0.04, i2, 0.04)),
        joint("elbow", "upper", "fore", "0 -1 0", f"{l1} {-elbow_z} 0"),
        joint("shoulder", "base", "upper", "0 -1 0"),
    )
    q2, w2, a2 = wave(0.9, 4.3, -0.5)
    speeds = {"shoulder": W, "elbow": w2} if with_speeds else None
    elbow, shoulder = read_robot(tmp_path, text, {"elbow": q2, "shoulder": Q}, speeds=speeds)
    # Lagrange's equations of the planar arm.
    both, h = i2 + m2 * c2**2 + m2 * l1 * c2 * np.cos(q2), m2 * l1 * c2 * np.sin(q2)
    first = i1 + i2 + m1 * c1**2 + m2 * (l1**2 + c2**2 + 2 * l1 * c2 * np.cos(q2))
    weight = m2 * G * c2 * np.cos(Q + q2)
    torque2 = both * A + (i2 + m2 * c2**2) * a2 + h * W**2 + weight
    torque1 = first * A + both * a2 - h * (2 * W * w2 + w2**2) + weight
    torque1 += (m1 * c1 + m2 * l1) * G * np.cos(Q)
    # Newton's law for each centre of mass, as a complex number in the arm's plane.
    upper = (1j * A - W**2) * np.exp(1j * Q)
    fore = (1j * (A + a2) - (W + w2) ** 2) * np.exp(1j * (Q + q2))
    force1, force2 = m1 * (c1 * upper + 1j * G), m2 * (l1 * upper + c2 * fore + 1j * G)
    agree(elbow, torque2, abs(force2), 0, z2 * abs(force2))
    agree(shoulder, torque1, abs(force1 + force2), 0, abs(z1 * force1 + (elbow_z + z2) * force2))


def test_a_payload_on_a_tool_frame(tmp_path):
    text = urdf(
        link("arm", 1, "0.4 -0.1 0"),
        link("tool0"),
        joint("j", "base", "arm", "0 -1 0"),
        joint("mount", "arm", "tool0", at="0.35 -0.1 0", rpy=f"0 {np.pi / 2} 0", kind="fixed"),
    )
    payload = {"link": "tool0", "mass_kg": 2, "center_m": [0, 0, 0.05]}
    (item,) = read_robot(tmp_path, text, {"j": Q}, robot={"payload": payload})
    agree(item, *pendulum(3, 0.4, 0.1, 0))
    assert "The payload is a point mass" in " ".join(item.design.assumptions)
    payload["inertia_kgm2"] = [0.5, 0.6, 0.5]
    (item,) = read_robot(tmp_path, text, {"j": Q}, robot={"payload": payload})
    agree(item, *pendulum(3, 0.4, 0.1, 0.6))


def test_a_slide_on_a_turntable(tmp_path):
    text = urdf(
        link("table", 1),
        link("slide", 4),
        joint("j", "base", "table"),
        joint("reach", "table", "slide", "1 0 0", kind="prismatic"),
    )
    r, v, a = wave(0.2, 2.0, 0.5)
    (item,) = read_robot(tmp_path, text, {"j": Q, "reach": r}, {"j": None})
    sideways = 4 * (r * A + 2 * v * W)  # with Coriolis's force
    agree(item, r * sideways, np.hypot(4 * (a - r * W**2), sideways), 5 * G, 4 * G * r)


def test_a_mimic_joint_is_driven_by_the_joint_that_it_follows(tmp_path):
    """A level platform at the end of an arm loads it like a point mass at the hinge."""
    mimic = '<mimic joint="j" multiplier="-1"/>'
    text = urdf(
        link("arm", 1, "0.4 0 0"),
        link("platform", 2, "0.3 0 0", (1, 1, 1)),
        joint("j", "base", "arm", "0 -1 0"),
        joint("level", "arm", "platform", "0 -1 0", "0.4 0 0", more=mimic),
    )
    (item,) = read_robot(tmp_path, text, {"j": Q})
    agree(item, *pendulum(3, 0.4, 0, 0)[:2])
    assert "mimic joint" in " ".join(item.design.assumptions)
    arm, platform = read_robot(tmp_path, text, {"j": Q}, {"j": None, "level": None})
    levelling = 2 * 0.3 * (G + 0.4 * (A * np.cos(Q) - W**2 * np.sin(Q)))
    agree(platform, levelling)
    agree(arm, pendulum(3, 0.4, 0, 0)[0] + levelling)


@pytest.mark.parametrize(
    "load",
    [
        {"radial_n": -100, "radial_arm_m": 0.2, "axial_n": 50, "axial_arm_m": 0.1},
        {"radial_n": 100, "axial_n": 50, "moment_nm": 25},
    ],
)
def test_output_load_is_added_to_the_robots_loads(tmp_path, load):
    load |= {"operation": "shock"}
    (item,) = read_robot(tmp_path, PENDULUMS["about x"], {"j": Q}, output_load=load)
    torque, radial, _, moment = pendulum(3, 0.4, 0.1, 0.05)
    agree(item, torque, radial + 100, 50, moment + 25)
    assert item.design.output_load.operation == "shock"


def test_limits_damping_friction_and_shapes_play_no_part(tmp_path):
    extras = '<limit lower="0" upper="0.1" effort="1"/><dynamics damping="9" friction="9"/>'
    mesh = '<geometry><mesh filename="package://gone/$(find x)/arm.stl"/></geometry>'
    arm = link("arm", 3, "0.1 0.4 0", (0.05, 0, 0))
    arm = arm.replace("</link>", f"<visual>{mesh}</visual><collision>{mesh}</collision></link>")
    text = urdf(
        arm,
        joint("j", "base", "arm", "1 0 0", kind="revolute", more=extras),
        '<mujoco><include file="gone.xml"/><option gravity="0 0 0"/></mujoco>',
    )
    agree(*read_robot(tmp_path, text, {"j": Q}), *pendulum(3, 0.4, 0.1, 0.05))


def test_mujoco_prints_and_writes_nothing_for_a_point_mass_on_its_axis(
    tmp_path, monkeypatch, capfd
):
    monkeypatch.chdir(tmp_path)
    agree(*read_robot(tmp_path, urdf(link("a", 2), joint("j", "base", "a")), {"j": Q}), 0, 0, 2 * G)
    assert capfd.readouterr() == ("", "")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["arm.urdf", "arm.yaml", "run.csv"]


def test_what_the_design_says_of_its_origin(tmp_path):
    text = PENDULUMS["about x"].replace(
        "</robot>",
        '<link name="tool"><visual/></link>' + joint("f", "arm", "tool", kind="fixed")
        + link("hand", 1) + joint("wrist", "arm", "hand") + "</robot>",
    )  # fmt: skip
    (item,) = read_robot(tmp_path, text, {"j": Q, "wrist": Q}, {"j": None}, assumptions=["Mine."])
    said = " ".join(item.design.assumptions)
    assert (item.design.name, item.design.assumptions[0]) == ("Arm / j", "Mine.")
    for words in (
        "rigid model of the robot, without cable, seal or process loads",
        "No smoothing was needed",
        "flange_offset_m is not given",
        "no payload",
        "a shape but no mass, and weigh nothing: 'tool'",
    ):
        assert words in said
    assert "were not checked: 'wrist'" in " ".join(item.notes)
    assert item.line_of("duty_cycle.trace.torque_nm[5]") == item.line_of("")


@pytest.mark.parametrize(("given", "held"), [(0, 39.2266), (39, 39.2266), (40, 40)])
def test_a_design_may_add_to_the_weight_of_a_robot_but_not_take_from_it(tmp_path, given, held):
    text = urdf(link("arm", 10, "0.4 0 0"), joint("j", "base", "arm", axis="0 1 0"))
    fields = {"motor": {"brake_torque_nm": 0.02}, "duty_cycle": {"holding_torque_nm": given}}
    (item,) = read_robot(tmp_path, text, {"j": 0.1 * TIME**2}, **fields)
    assert item.design.duty_cycle.holding_torque_nm == pytest.approx(held, rel=1e-4)


def test_a_brake_must_hold_the_weight_wherever_the_joint_passes(tmp_path):
    """One whole turn from upright to upright, in which the weight's mean torque is zero."""
    u = np.clip(TIME - 0.5, 0, 1)
    turn = -np.pi / 2 + 2 * np.pi * u**3 * (10 - 15 * u + 6 * u**2)
    text = urdf(link("arm", 10, "0.4 0 0"), joint("j", "base", "arm", axis="0 1 0"))
    (item,) = read_robot(tmp_path, text, {"j": turn}, motor={"brake_torque_nm": 0.02})
    assert item.design.duty_cycle.holding_torque_nm == pytest.approx(10 * 9.80665 * 0.4, rel=1e-4)
