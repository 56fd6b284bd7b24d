"""``geargate inspect``, and the block that it offers to paste."""

import json
import math

import pytest

from geargate.cli import main
from geargate.files import read_designs
from geargate.files.inspection import PLACEHOLDER, inspect_log
from support.files import workbook
from support.logs import (
    ANGLE,
    RAD_S,
    SPEED,
    TIME,
    TORQUE,
    joint_states,
    same_motion,
    table,
    times,
    write_bag,
)

HEAD = "time (s),torque (Nm),speed (rpm)"


def shown(capsys, *arguments):
    assert main(["inspect", *map(str, arguments)]) == 0
    return capsys.readouterr().out


def pasted(folder, output, *answers):
    block = output[output.index("  trace:") :]
    for answer in answers:
        block = block.replace(PLACEHOLDER, answer, 1)
    (found,) = read_designs(folder.write(f"duty_cycle:\n{block}"))
    return found


@pytest.mark.parametrize(
    ("log", "answers"),
    [
        (table(HEAD, TIME, TORQUE, SPEED), []),
        (table('t (s),"a: {b} ""c"" ##[d] \\ (Nm)",転 (rpm)', TIME, TORQUE, SPEED), []),
        (table("time,torque,velocity", TIME, TORQUE, RAD_S), ["s", "Nm", "rad/s"]),
        (table("t (s),torque (Nm),velocity,angle (deg)", TIME, TORQUE, RAD_S, ANGLE), []),
        (table("torque (Nm),speed (rpm)", TORQUE, SPEED), ["200 ms"]),
        (table("", TIME, TORQUE, SPEED), ["1", "s", "2", "Nm", "3", "rpm"]),
        (table("t (s),torque (daNm),speed (rpm)", TIME, times(TORQUE, 0.1), SPEED), ["Nm", "10"]),
        (table("t (s),torque (%),speed (rpm)", TIME, TORQUE, times(SPEED, 50)), ["2 Nm", "50"]),
        (table("t (s),tau_ext (Nm),speed (rpm)", TIME, TORQUE, SPEED), ["2"]),
        (
            table("t_s,a_tau_Nm,a_vel_rpm,b_tau_Nm,b_vel_rpm", TIME, TIME, TIME, TORQUE, SPEED),
            ["b"],
        ),
    ],
)
def test_the_block_is_refused_until_each_placeholder_is_replaced(folder, capsys, log, answers):
    output = shown(capsys, folder.write(log, "log.csv"))
    for count in range(len(answers)):
        problems = pasted(folder, output, *answers[:count]).problems
        assert sum(PLACEHOLDER in each.message for each in problems) == len(answers) - count
    trace = pasted(folder, output, *answers).design.duty_cycle.trace
    same_motion([trace.time_s, trace.torque_nm, trace.speed_rpm])


def test_a_bag_shows_its_topics_joints_rate_units_and_ranges(folder, capsys):
    bag = write_bag(folder.path / "run", [*joint_states(), ("/volts", 1, 48.0)])
    output = " ".join(shown(capsys, bag, "--joint", "lift").split())
    assert "Topics /joint_states (shown), /volts Joints lift (shown), swing" in output
    assert "6 over 1 s, at 5 Hz" in output
    assert "5 velocity rad/s 0 3.1416 6 effort -60 90" in output
    assert pasted(folder, shown(capsys, bag), "lift", "Nm").design


def test_several_sheets_are_listed_and_one_can_be_chosen(folder, capsys):
    rows = [HEAD.split(","), *zip(TIME, TORQUE, SPEED, strict=True)]
    path = folder.write(workbook(A=rows, B=rows), "log.xlsx")
    summary = inspect_log(path)
    assert (summary.parts, summary.columns, summary.settled) == (("A", "B"), (), False)
    data = json.loads(shown(capsys, path, "--sheet", "2", "--format", "json"))
    assert (data["part"], data["samples"], data["trace"]["sheet"]) == ("B", 6, 2)


def test_a_preview_keeps_the_peaks_and_bad_cells_do_not_stop_it(folder):
    torques = [math.sin(at) for at in range(5000)]
    torques[1234], torques[7] = 900, "NaN"
    summary = inspect_log(folder.write(table(HEAD, range(5000), torques, [1] * 5000), "log.csv"))
    column = summary.columns[1]
    assert (len(column.preview), max(column.preview), column.maximum) == (200, 900, 900)
    assert "log.csv:9" in summary.notes[0]


@pytest.mark.parametrize(
    ("given", "key"),
    [
        ({"torque": {"column": "none"}}, "torque.column"),
        ({"torque": {"unit": "furlong"}}, "torque.unit"),
        ({"position": {"column": PLACEHOLDER}}, "position.column"),
        ({"speed": {"constant": PLACEHOLDER}}, "speed.constant"),
        ({"speed": {"constant": "fast"}}, "speed.constant"),
        ({"sample_interval": PLACEHOLDER}, "sample_interval"),
        ({"motor_side_ratio": 0.5}, "motor_side_ratio"),
    ],
)
def test_a_wrong_or_unmade_choice_comes_back_open(folder, given, key):
    summary = inspect_log(folder.write(table(HEAD, TIME, TORQUE, SPEED), "log.csv"), given)
    assert key in [choice.key for choice in summary.choices if choice.value is None]
    assert len(summary.columns) == 3


def test_a_file_that_cannot_be_read_ends_with_status_2(folder, capsys):
    assert main(["inspect", str(folder.write(b"\x89HDF\r\n", "log.h5"))]) == 2
    assert "HDF5" in capsys.readouterr().err
