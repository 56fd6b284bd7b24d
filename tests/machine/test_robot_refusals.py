"""A robot that cannot be worked out gets a clear message, at the place to correct."""

import sys
from pathlib import Path

import numpy as np
import pytest

from support.designs import segment
from support.robots import TIME, joint, link, read_robot, urdf, wave

pytest.importorskip("mujoco")

Q, W, _ = wave(1.2, 3.0)
ARM, HINGE = link("arm", 3, "0.4 0 0"), joint("j", "base", "arm")
GOOD = urdf(ARM, HINGE)
HAND = link("hand", 1)
CYCLE = {"segments": [segment(5)]}


def only_problem(found):
    (item,) = found
    assert item.design is None
    (problem,) = item.problems
    return problem


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (urdf(link("arm"), HINGE), 3, "moves with the joint 'j', but has no mass"),
        (GOOD.replace('value="3"', 'value="0"'), 3, "has no mass"),
        (GOOD.replace('value="3"', 'value="-3"'), 3, "mass of -3 kg"),
        (GOOD.replace('value="3"', 'value="3,5"'), 3, "decimal points"),
        (GOOD.replace('value="3"', 'value="nan"'), 3, "a finite number"),
        (GOOD.replace('ixx="0"', 'ixx="-1"'), 3, "negative about some axis"),
        (GOOD.replace(' izz="0"', ""), 3, "has no izz"),
        (GOOD.replace('<origin xyz="0.4', '<orign xyz="0.4'), 3, "would go unread"),
        (GOOD.replace('xyz="0.4', 'xzy="0.4'), 3, "would go unread"),
        (GOOD.replace("0.4 0 0", "0.4 0"), 3, "3 finite numbers"),
        (GOOD.replace('value="3"', 'value="${mass}"'), 3, "is a xacro file"),
        (urdf('<xacro:include filename="a.xacro"/>'), 3, "is a xacro file"),
        ('<robot xmlns:x="http://ros.org/wiki/xacro">\n<x:arm/></robot>', 2, "is a xacro file"),
        (urdf(ARM, HINGE, joint("k", "base", "arm")), 5, "closed chain"),
        (urdf(ARM, HINGE, joint("k", "arm", "base")), 4, "closed chain"),
        (urdf(ARM, HINGE, '<loop_joint name="k"/>'), 5, "closed chain"),
        (urdf(ARM, HINGE, "<gazebo><joint><child>arm</child></joint></gazebo>"), 5, "closed chain"),
        (urdf(ARM, HINGE, HAND), 5, "is not joined to 'base'"),
        (urdf(ARM, ARM, HINGE), 4, "is repeated"),
        (urdf(HINGE), 3, "names the link 'arm', which is not in the file"),
        (GOOD.replace("continuous", "floating"), 4, "has the type 'floating'"),
        (GOOD.replace("0 0 1", "0 0 0"), 4, "length 0"),
        (urdf(ARM, joint("j", "base", "arm", more='<mimic joint="j"/>')), 4, "Correct <mimic>"),
        (urdf(ARM, joint("j", "base", "arm", more='<mimic joint="x"/>')), 4, "Correct <mimic>"),
        (GOOD[:-9], 5, "is not valid XML"),
        ("", 1, "is not valid XML"),
        ("<mujoco><worldbody/></mujoco>", 1, "is not a URDF file"),
        ("<a>" * 70, 1, "nested deeper"),
        (urdf(*(f'<link name="l{n}"/>' for n in range(500))), 1, "limit of 500"),
        ('<!DOCTYPE robot [<!ENTITY m "3">]>\n' + GOOD.replace('"3"', '"&m;"'), 1, "DOCTYPE"),
        ('<!DOCTYPE robot SYSTEM "run.csv">\n' + GOOD, 1, "DOCTYPE"),
        (GOOD.replace('"3"', '"&m;"'), 3, "undefined entity"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_urdf(tmp_path, text, line, words):
    problem = only_problem(read_robot(tmp_path, text, {"j": Q}))
    assert (Path(problem.file).name, problem.line) == ("arm.urdf", line)
    assert words in problem.message


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_urdf_as_windows_saves_it(tmp_path, encoding):
    text = f'\n<?xml version="1.0" encoding="utf-8"?>\n<!-- 90° für Größe 20 -->\n{GOOD}'
    (item,) = read_robot(tmp_path, text.replace("\n", "\r\n").encode(encoding), {"j": Q})
    assert item.problems == ()


TWO = urdf(ARM, HINGE, HAND, joint("k", "arm", "hand"))
SLIDE = TWO.replace('"k" type="continuous"', '"k" type="prismatic"')
LIMITED = urdf(
    ARM, joint("j", "base", "arm", kind="revolute", more='<limit lower="-2" upper="2"/>')
)
PAYLOAD = {"link": "arm", "mass_kg": 1, "center_m": [0, 0, 0]}
LOG = "robot.trajectory"


@pytest.mark.parametrize(
    ("given", "field", "words"),
    [
        ({"axes": {"elbow": None}}, "axes.elbow", "is not a joint of the URDF"),
        ({"text": TWO}, f"{LOG}.positions.k", "is missing"),
        ({"positions": {"j": Q, "x": Q}}, f"{LOG}.positions.x", "not a moving joint"),
        ({"text": SLIDE, "positions": {"j": Q, "k": Q}, "axes": {"k": None}}, "axes.k", "sliding"),
        ({"text": GOOD.replace("continuous", "fixed")}, "robot.urdf", "no joint that moves"),
        ({"text": LIMITED, "positions": {"j": Q * 57.3}}, f"{LOG}.positions.j", "far outside"),
        ({"positions": {"j": Q + (TIME > 1)}}, f"{LOG}.positions.j", "jumps by 1 rad"),
        (
            {"positions": {"j": [0, 0.1, 0.1, 0]}, "time": range(4)},
            f"{LOG}.positions.j",
            "waypoints",
        ),
        ({"positions": {"j": [0, 1]}, "time": range(2)}, f"{LOG}.file", "fewer than 3"),
        ({"time": TIME * 1e-200}, f"{LOG}.file", "fewer than 3"),
        ({"speeds": {"j": W * 0}}, f"{LOG}.speeds.j", "does not match the positions"),
        ({"speeds": {"j": -W}}, f"{LOG}.speeds.j", "does not match the positions"),
        ({"speeds": {"j": W / (2 * np.pi)}}, f"{LOG}.speeds.j", "does not match the positions"),
        ({"robot": {"urdf": "gone.urdf"}}, "robot.urdf", "does not exist"),
        ({"robot": {"gravity_m_s2": [0, -9.8]}}, "robot.gravity_m_s2", "needs 3"),
        ({"robot": {"paylod": PAYLOAD}}, "robot.paylod", "Did you mean payload?"),
        ({"robot": {"payload": PAYLOAD | {"link": "x"}}}, "robot.payload.link", "not a link"),
        ({"robot": {"payload": PAYLOAD | {"link": "base"}}}, "robot.payload.link", "never moves"),
        (
            {"robot": {"payload": {"link": "arm", "mass_kg": 1}}},
            "robot.payload.center_m",
            "missing",
        ),
        ({"flange_offset_m": True}, "flange_offset_m", "must be a number"),
        ({"output_load": {"radial_n": 5}}, "output_load.radial_arm_m", "is missing"),
        ({"output_load": {"radial_n": "x", "radial_arm_m": 0}}, "output_load.radial_n", "number"),
        ({"duty_cycle": CYCLE}, "duty_cycle", "the place of the robot's motion"),
        ({"duty_cycle": {"max_speed_rpm": 1}}, "duty_cycle.max_speed_rpm", "below"),
        (
            {"axes": {"j": {"duty_cycle": CYCLE, "flange_offset_m": 1}}},
            "axes.j.flange_offset_m",
            "is only used for a joint",
        ),
    ],
)
def test_keys_that_do_not_fit_the_robot(tmp_path, given, field, words):
    given = {"text": GOOD, "positions": {"j": Q}, "axes": {"j": None}} | given
    problem = only_problem(read_robot(tmp_path, **given))
    assert problem.field == field
    assert words in problem.message
    lines = Path(problem.file).read_text().splitlines()
    assert lines[problem.line - 1].split(":")[0].strip() in field.split(".")


def test_an_axis_beside_the_robot_has_its_own_cycle(tmp_path):
    axes = {"j": None, "positioner": {"duty_cycle": CYCLE}}
    arm, beside = read_robot(tmp_path, GOOD, {"j": Q}, axes, flange_offset_m=0.1)
    assert arm.design.duty_cycle.trace
    assert beside.design.duty_cycle.segments[0].torque_nm == 5
    assert "of its own" in beside.notes[0]


def test_without_mujoco_the_extra_is_named(tmp_path, monkeypatch):
    for name in ("joint_loads", "dynamics"):
        monkeypatch.delitem(sys.modules, f"geargate.files.robot.{name}", raising=False)
    monkeypatch.setitem(sys.modules, "mujoco", None)
    problem = only_problem(read_robot(tmp_path, GOOD, {"j": Q}))
    assert problem.field == "robot"
    assert "not installed. Install geargate again with the extra geargate[robot]" in problem.message


@pytest.mark.parametrize("gravity", [[0, 0, -1], [0, 0.707, -0.707], [0, 1, -1]])
def test_gravity_that_is_only_a_direction(tmp_path, gravity):
    problem = only_problem(read_robot(tmp_path, GOOD, {"j": Q}, robot={"gravity_m_s2": gravity}))
    assert (problem.field, "direction" in problem.message) == ("robot.gravity_m_s2", True)


@pytest.mark.parametrize("gravity", [[0, 0, 0], [0, 0, -1.62]])
def test_gravity_may_be_weak(tmp_path, gravity):
    (item,) = read_robot(tmp_path, GOOD, {"j": Q}, robot={"gravity_m_s2": gravity})
    assert item.problems == ()


@pytest.mark.parametrize(("largest", "refused"), [(6.2, True), (6.4, False), (0, False)])
def test_degrees_that_look_like_radians(tmp_path, largest, refused):
    trajectory = {"file": "run.csv", "time": {"column": 1, "unit": "s"}, "positions": {"j": 2}}
    robot = {"trajectory": trajectory | {"position_unit": "degrees"}}
    (item,) = read_robot(tmp_path, GOOD, {"j": Q / np.abs(Q).max() * largest}, robot=robot)
    fields = [problem.field for problem in item.problems if "radians" in problem.message]
    assert fields == ["robot.trajectory.position_unit"] * refused


def read_as_degrees(tmp_path, first, second, limit=""):
    """The second joint has the limits, if there are any."""
    kind = "revolute" if limit else "continuous"
    wrist = joint("k", "arm", "hand", kind=kind, more=f"<limit {limit}/>" * bool(limit))
    trajectory = {"file": "run.csv", "time": {"column": 1, "unit": "s"}, "position_unit": "deg"}
    robot = {"trajectory": trajectory | {"positions": {"j": 2, "k": 3}}}
    text = urdf(ARM, HINGE, HAND, wrist)
    return read_robot(tmp_path, text, {"j": first, "k": second}, robot=robot)[0]


@pytest.mark.parametrize(
    ("first", "second", "limit", "outcome"),
    [
        (Q, 5 * TIME, "", "refused"),
        (0 * Q, 4.5 * TIME, 'lower="-10" upper="10" velocity="5"', "refused"),
        (30 + TIME, Q - 2, 'lower="-3.3" upper="-0.5"', "refused"),
        (Q, 5 * TIME, 'lower="-10" upper="10" velocity="3"', "accepted"),  # too fast for radians
        (Q, 5 * TIME, 'lower="-1" upper="1"', "accepted"),  # and too far
        (Q, 45 * TIME, "", "accepted"),
        (Q, 15 * TIME, "", "noted"),
    ],
)
def test_radians_are_noticed_where_a_joint_goes_past_a_turn(
    tmp_path, first, second, limit, outcome
):
    item = read_as_degrees(tmp_path, first, second, limit)
    fields = [problem.field for problem in item.problems]
    assert fields == ["robot.trajectory.position_unit"] * (outcome == "refused")
    assert any("also allow radians" in note for note in item.notes) == (outcome == "noted")


def test_a_unit_that_every_joint_lacks_is_one_problem(tmp_path):
    trajectory = {"file": "run.csv", "time": {"column": 1, "unit": "s"}}
    robot = {"trajectory": trajectory | {"positions": {"j": 2, "k": 3}}}
    text = urdf(ARM, HINGE, HAND, joint("k", "arm", "hand"))
    found = read_robot(tmp_path, text, {"j": Q, "k": Q}, {"j": None}, robot=robot)
    assert only_problem(found).field == "robot.trajectory.position_unit"
