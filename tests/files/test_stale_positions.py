"""Positions that are logged more often than they are renewed."""

import numpy as np
import pytest

from geargate.files.position_speed import speed_from_position
from support.logs import table


def smooth_move(time):
    """90° in 1 s with minimum jerk, whose top speed is 15/8 of the mean: 28.125 r/min."""
    u = np.clip(time - 1, 0, 1)
    return 90 * u**3 * (10 - 15 * u + 6 * u**2)


def swing(time):
    """It is at its top speed of 120°/s, or 20 r/min, when the log starts."""
    return 40 * np.sin(3 * time)


@pytest.mark.parametrize(("motion", "top"), [(smooth_move, 28.125), (swing, 20)])
@pytest.mark.parametrize(
    ("logged_hz", "renewed_hz"),
    [(1000, 100), (1000, 30), (1000, 400), (1000, 980), (125, 100), (100, 60), (200, 20)],
)
def test_the_speed_is_that_of_the_true_motion(motion, top, logged_hz, renewed_hz):
    time = np.arange(3 * logged_hz) / logged_hz
    found = speed_from_position(time, motion(np.floor(time * renewed_hz + 0.37) / renewed_hz))
    assert abs(found.speed_rpm).max() == pytest.approx(top, rel=0.01)
    assert "only repeat the position" in found.note


def test_a_rest_stays_a_rest_and_the_report_gives_the_period(folder):
    time = np.arange(300) / 100
    angle = 60 * np.clip(np.arange(300) // 10 / 10 - 0.5, 0, 2)
    log = table("time (s),torque (Nm),angle (deg)", time, [5] * 300, angle)
    stamps, _, speed = map(np.array, folder.trace(log))
    assert speed[(stamps > 0.51) & (stamps < 2.49)] == pytest.approx(10)
    assert not speed[(stamps < 0.49) | (stamps > 2.51)].any()
    assert "changes about every 0.1 s" in folder.trace_notes(log)


def test_the_steps_of_a_slow_encoder_are_not_stale_rows():
    time = np.arange(4000) / 1000
    angle = 6 * time + 114 * np.clip(time - 2, 0, 0.1)  # 1 r/min, and for a moment 20
    found = speed_from_position(time, np.round(angle * 4096 / 360) * 360 / 4096)
    assert found.speed_rpm.max() == pytest.approx(20, rel=0.03)
    assert "repeat" not in found.note


def test_the_dwells_of_an_index_table_are_not_stale_rows():
    corners = speed_from_position(np.arange(40) / 2, np.arange(40) // 2 * 30.0)
    assert corners.speed_rpm.max() == pytest.approx(10)
    moves = np.tile([0] * 10 + [1, 3, 3, 1], 20)
    sampled = speed_from_position(np.arange(280) / 100, np.cumsum(moves) * 1.0)
    assert "repeat" not in corners.note + sampled.note


@pytest.mark.parametrize(("degrees", "noted"), [(6, True), (13, False)])
def test_small_angles_that_only_the_design_calls_degrees_are_noted(folder, degrees, noted):
    log = table("time (s),torque (Nm),angle", [0, 1], [5, 5], [0, degrees])
    assert ("radians" in folder.trace_notes(log, position={"unit": "deg"})) == noted
    assert "radians" not in folder.trace_notes(log.replace("angle", "angle (deg)"))
