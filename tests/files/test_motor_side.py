"""A log that is said to be the motor's, but has the joint's speed or a drive's percentages."""

import pytest

from support.logs import ANGLE, SPEED, TIME, TORQUE, table, times

AT_MOTOR = {"motor_side_ratio": 50}
SMALL = times(TORQUE, 0.02)
HEAD = "time (s),torque (Nm),velocity (rpm)"


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("motor position (deg)", times(ANGLE, 50)),
        ("encoder (deg)", times(ANGLE, 50)),
        ("motor speed (rpm)", times(SPEED, 50)),
        ("output angle (deg)", ANGLE),
        ("joint_position (deg)", ANGLE),
    ],
)
def test_another_column_shows_that_the_speed_is_the_outputs(folder, name, values):
    log = table(f"{HEAD},{name}", TIME, SMALL, SPEED, values)
    problem = folder.trace_refusal(log, speed=3, **AT_MOTOR)
    assert (problem.field, "as its scale" in problem.message) == ("duty_cycle.trace.speed", True)
    assert folder.trace(log, speed={"column": 3, "scale": 1}, **AT_MOTOR)
    assert folder.trace(log, speed=3, ignore=[4], **AT_MOTOR)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("position (deg)", times(ANGLE, 10)),
        ("output angle (deg)", times(ANGLE, 0.2)),
        ("fan speed (rpm)", times(SPEED, 500)),
    ],
)
def test_other_columns_that_suit_a_motor_change_nothing(folder, name, values):
    log = table(f"{HEAD},{name}", TIME, SMALL, times(SPEED, 10), values)
    assert folder.trace(log, speed=3, **AT_MOTOR)[2] == times(SPEED, 0.2)


@pytest.mark.parametrize(
    ("head", "torque"),
    [
        ("time (s),motor torque (Nm),qd (rpm),x", {}),
        ("time (s),current (A),velocity (rpm),name", {"torque_constant_nm_per_a": 1}),
    ],
)
def test_a_robots_slow_speed_beside_a_motors_torque_must_be_named(folder, head, torque):
    log, keys = table(head, TIME, SMALL, SPEED, "aaaaaa"), {"torque": torque, **AT_MOTOR}
    assert "slow for a motor" in folder.trace_refusal(log, **keys).message
    assert folder.trace(log, speed=3, **keys)
    assert folder.trace(table(head, TIME, SMALL, times(SPEED, 7), "aaaaaa"), **keys)


@pytest.mark.parametrize(
    ("name", "factor", "noted"),
    [("speed", 6, True), ("speed", 7, False), ("motor speed", 1, False)],
)
def test_any_other_slow_speed_is_noted(folder, name, factor, noted):
    log = table(f"time (s),torque (Nm),{name} (rpm)", TIME, SMALL, times(SPEED, factor))
    assert ("slow for a motor" in folder.trace_notes(log, **AT_MOTOR)) == noted


def test_a_drives_percentages_are_not_taken_for_newton_metres_in_silence(folder):
    log = table("time (s),torque,speed (rpm)", TIME, TORQUE, times(SPEED, 100))
    assert "rated_torque" in folder.trace_refusal(log).message
    assert "give a scale" in folder.trace_refusal(log).message
    given = {"torque": {"unit": "Nm"}}
    assert "90 N·m is much for a motor" in folder.trace_notes(log, motor_side_ratio=111, **given)
    assert "rated_torque" in folder.trace_refusal(log, motor_side_ratio=112, **given).message
    scaled = {"torque": {"unit": "Nm", "scale": 1}}
    assert "much" not in folder.trace_notes(log, motor_side_ratio=112, **scaled)
    stated = log.replace("torque", "torque (Nm)")
    assert "much" not in folder.trace_notes(stated, motor_side_ratio=112)
