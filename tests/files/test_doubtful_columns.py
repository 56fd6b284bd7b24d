"""Columns that fit by their units, but may not hold the whole load or the right speed."""

import pytest

from geargate.files import read_designs
from support.logs import ANGLE, SPEED, TIME, TORQUE, table, times

AMPERES = {"torque_constant_nm_per_a": 2}


@pytest.mark.parametrize("name", ["id", "i_d", "Iu", "i_a", "DC bus current", "phase current"])
def test_a_current_that_is_not_the_torque_must_be_named(folder, name):
    log = table(f"time (s),{name} (A),speed (rpm)", TIME, TORQUE, SPEED)
    assert "not in proportion" in folder.trace_refusal(log, torque=AMPERES).message
    assert folder.trace(log, torque={"column": 2, **AMPERES})[1] == times(TORQUE, 2)


@pytest.mark.parametrize("name", ["iq", "i_q", "current", "torque current"])
def test_the_current_that_makes_the_torque_need_not(folder, name):
    log = table(f"time (s),{name} (A),speed (rpm)", TIME, TORQUE, SPEED)
    assert folder.trace(log, torque=AMPERES)[1] == times(TORQUE, 2)


@pytest.mark.parametrize("word", ["d", "ripple", "std", "cogging", "threshold", "min", "mean"])
def test_a_part_of_the_torque_must_be_named(folder, word):
    log = table(f"time (s),torque_{word} (Nm),speed (rpm)", TIME, TORQUE, SPEED)
    assert "only a part" in folder.trace_refusal(log).message
    assert folder.trace(log, torque=2)[1] == TORQUE


def test_a_joint_called_d_does_not_give_way_to_another(folder):
    log = table("time (s),torque_C (Nm),torque_D (Nm),speed (rpm)", TIME, TORQUE, TORQUE, SPEED)
    assert "could be" in folder.trace_refusal(log).message


@pytest.mark.parametrize(
    ("names", "torque"),
    [
        ("motor torque (Nm),joint speed (rpm)", {}),
        ("torque (Nm),link_position (deg)", {}),
        ("joint current (A),joint speed (rpm)", AMPERES),
    ],
)
def test_the_joints_speed_is_not_divided_by_the_ratio(folder, names, torque):
    log = table(f"time (s),{names}", TIME, TORQUE, SPEED)
    assert "as its scale" in folder.trace_refusal(log, motor_side_ratio=50, torque=torque).message


def test_the_cure_for_a_motors_torque_beside_the_joints_speed(folder):
    log = table("time (s),motor torque (Nm),joint speed (rpm)", TIME, TORQUE, SPEED)
    assert folder.trace(log, torque={"column": 2, "scale": 50})[1:] == [times(TORQUE, 50), SPEED]
    log = log.replace("motor", "joint")
    assert folder.trace(log, motor_side_ratio=2)[2] == times(SPEED, 0.5)


@pytest.mark.parametrize(("other", "moments"), [("tilt_speed", 0), ("fan_speed", 1)])
def test_tilt_is_a_moment_unless_it_moves(folder, other, moments):
    head = f"time (s),yaw_torque (Nm),yaw_speed (rpm),tilt_torque (Nm),{other} (rpm)"
    assert (
        len(folder.trace(table(head, TIME, TORQUE, SPEED, ANGLE, SPEED), joint="yaw"))
        == 3 + moments
    )


@pytest.mark.parametrize(("name", "values"), [("speed (rpm)", SPEED), ("angle (deg)", ANGLE)])
def test_a_constant_speed_may_not_hide_a_faster_column(folder, name, values):
    log = table(f"time (s),torque (Nm),{name}", TIME, TORQUE, values)
    assert "reaches 30 r/min" in folder.trace_refusal(log, speed="28 rpm").message
    assert folder.trace(log, speed="-29 rpm")[2] == [-29] * 6
    assert folder.trace(log, speed="1 rpm", ignore=[3])[2] == [1] * 6


@pytest.mark.parametrize("names", ["speed,x", "speed a (rpm),speed b (rpm)"])
def test_a_speed_that_cannot_be_compared_is_named_in_the_notes(folder, names):
    folder.trace(table(f"time (s),torque (Nm),{names}", TIME, TORQUE, SPEED, SPEED), speed="1 rpm")
    (item,) = read_designs(folder.path / "design.yaml")
    assert any("takes the place of column 3" in note for note in item.notes)
