import math
import random

import pytest

from geargate.files import read_designs
from geargate.parsing.logs.table_samples import SampleReader
from geargate.parsing.tables.decimals import read_decimals
from support.files import NUMBERED, workbook

HEAD = "time (s),torque (Nm),speed (rpm)\n"
ROS = {"time": {"unit": "ns"}, "torque": {"unit": "Nm"}, "speed": {"unit": "rpm"}}
EPOCH = 1_700_000_000_000_000_001


def long_log(count=30_000):
    return [f"{at / 1000},{at % 900}.5,{at % 14}\n" for at in range(count)]


def test_columns_are_named_or_numbered_and_scaled(folder):
    log = "t,iq,qd,note\n0,2,3.0,a\n300,-4,6.0,b\n"
    time, torque, speed = folder.trace(
        log,
        time={"column": "T", "unit": "ms"},
        torque={"column": 2, "unit": "Nm", "scale": 0.5},
        speed={"column": "qd", "unit": "rad/s"},
        motorSideRatio=100,
    )
    assert (time, torque) == ([0, 0.3], [100, -200])
    assert speed == pytest.approx([0.9 / math.pi, 1.8 / math.pi])


def test_one_joint_of_a_wide_log_takes_its_units_from_the_names(folder):
    log = "time_s,step,vel_1_degps,torque_1_Nm,vel_2_degps,torque_2_Nm\n0,a,1,1,6,5\n1,a,1,1,12,7\n"
    assert folder.trace(log, torque="torque_2", speed="vel_2_degps") == [[0, 1], [5, 7], [1, 2]]
    assert "column 4 ('torque_1_Nm') or column 6" in folder.trace_refusal(log).message


@pytest.mark.parametrize(
    ("name", "keys", "cause"),
    [
        ("torque", {}, "none is assumed"),
        ("effort", {}, "an effort may be a current"),
        ("torque (%)", {"torque": {"unit": "Nm"}}, "give rated_torque, or give a scale"),
        ("torque x10 (Nm)", {}, "Give both unit and scale"),
        ("torque (kN·m)", {"torque": {"unit": "Nm"}}, "said to be in N·m and kN·m"),
        ("torque (N)", {"torque": 2}, "unit of force"),
        ("torque", {"torque": {"unit": "rpm"}}, "unit of speed"),
        ("motor torque (Nm)", {}, "motor_side_ratio"),
        ("output torque (Nm)", {"motor_side_ratio": 50}, "motor_side_ratio"),
        ("torque error (Nm)", {}, "may not be the torque"),
        ("current (A)", {}, "is plainly the torque"),
        ("torque (Nm)", {"torque": "torqe (Nm)"}, "Did you mean 'torque (Nm)'?"),
        ("torque (Nm)", {"torque": 4}, "no column 4, only 3"),
        ("torque (Nm)", {"torque": {"scale": 0}}, "must not be zero"),
        ("torque (Nm)", {"motor_side_ratio": 0.01}, "at least 1"),
        ("torque (Nm)", {"torque": {"colum": 2}}, "Did you mean column?"),
        ("torque (Nm)", {"file": "none.csv"}, "does not exist"),
    ],
)
def test_a_column_or_unit_is_never_guessed(folder, name, keys, cause):
    problem = folder.trace_refusal(f"time (s),{name},speed (rpm)\n0,1,2\n1,1,2\n", **keys)
    assert cause in problem.message
    assert (problem.file.endswith("design.yaml"), problem.line > 0) == (True, True)


def test_a_unit_with_a_scale_overrules_the_header(folder):
    log = "time (s),torque (kN·m),speed (rpm)\n0,1,2\n1,3,2\n"
    assert folder.trace(log, torque={"unit": "Nm", "scale": 1})[1] == [1, 3]


@pytest.mark.parametrize(
    ("stamps", "unit", "expected"),
    [
        ([EPOCH, EPOCH + 1, EPOCH + 1001], "ns", [0, 1e-9, 1.001e-6]),
        ([f"{EPOCH}.0", f'"{EPOCH + 1:,}"'], "ns", [0, 1e-9]),
        ([1_700_000_000_001, 1_700_000_000_003], "ms", [0, 0.002]),
        ([1_700_000_000.25, 1_700_000_000.75], "s", [0, 0.5]),
        ([446.5, 446.5, 449], "s", [446.5, 446.5, 449]),
        ([-2, 1], "min", [-120, 60]),
        (["2026-01-31T23:59:59.999999999Z", "2026-02-01T01:00:00+01:00"], None, [0, 1e-9]),
        (["12:59:59.5", "13:00:01"], None, [0, 1.5]),
    ],
)
def test_any_clock_keeps_its_precision(folder, stamps, unit, expected):
    log = "time,torque (Nm),speed (rpm)\n" + "".join(f"{stamp},1,2\n" for stamp in stamps)
    assert folder.trace(log, time={"unit": unit})[0] == pytest.approx(expected, rel=1e-6, abs=0)


def test_seconds_and_nanoseconds_in_two_columns_are_one_clock(folder):
    log = "stamp.sec,stamp.nanosec,tau_nm,vel_rpm\n1700000000,750000000,1,2\n1700000001,0,1,2\n"
    assert folder.trace(log)[0] == [0, 0.25]


@pytest.mark.parametrize("at", [0, 2, 29_000])
@pytest.mark.parametrize(
    "row",
    ["{},,7", "{},NaN,7", "{},5,inf", "{},#N/A,7", "{},5", "{},1,400,7", ",5,7", "{},1e999,7"],
)
def test_a_lost_sample_is_refused_with_its_row(folder, row, at):
    rows = long_log(at + 5)
    rows[at] = row.format(at / 1000) + "\n"
    problem = folder.trace_refusal(HEAD + "".join(rows))
    assert (problem.file.endswith("log.csv"), problem.line) == (True, at + 2)


def test_time_that_runs_backwards_is_refused_on_any_row(folder, monkeypatch):
    monkeypatch.setattr("geargate.parsing.tables.delimited._BLOCK", 64)
    for at in range(2, 40):
        rows = long_log(40)
        rows[at] = "0,1,1\n"
        problem = folder.trace_refusal(HEAD + "".join(rows))
        assert (problem.line, "backwards" in problem.message) == (at + 2, True)


def test_a_note_may_close_a_log_but_not_interrupt_it(folder):
    assert folder.trace(HEAD + "0,1,2\n1,3,4\nEnd of log\n")[1] == [1, 3]
    assert folder.trace_refusal(HEAD + "0,1,2\nBuffer overrun\n1,3,4\n").line == 3


@pytest.mark.parametrize(
    "save",
    [
        lambda log: log,
        lambda log: log.replace(",", ";").replace(".", ","),
        lambda log: log.replace(",", " "),
        lambda log: log.replace("\n", ',"a, b",\r\n'),
    ],
)
def test_a_clean_log_is_not_read_row_by_row(folder, monkeypatch, save):
    monkeypatch.delattr(SampleReader, "_row_by_row")
    assert folder.trace(save(HEAD + "".join(long_log())))[1][-1] == 299.5


@pytest.mark.parametrize("end", ["a", "-3"])
def test_both_ways_of_reading_agree_on_damaged_logs(folder, monkeypatch, end):
    chance = random.Random(2)
    monkeypatch.setattr("geargate.parsing.tables.delimited._BLOCK", 64)
    path = folder.write("duty_cycle: {trace: {file: log.csv}}")

    def outcome():
        (found,) = read_designs(path)
        return found.design or [problem.line for problem in found.problems]

    for _ in range(200):
        rows = "".join(row.replace("\n", f",{end}\n") for row in long_log(20))
        at = chance.randrange(len(rows))
        log = HEAD[:-1] + ",mode\n" + rows[:at] + chance.choice(',.;"# \n\te-_x0') + rows[at + 1 :]
        folder.write(chance.choice([log, log.replace(",", ";").replace(".", ",")]), "log.csv")
        quick = outcome()
        with monkeypatch.context() as patch:
            patch.setattr(SampleReader, "_at_once", lambda *_: None)
            assert outcome() == quick


def test_short_decimals_are_read_to_the_last_bit():
    chance = random.Random(3)
    cells = [f"{chance.uniform(-1e5, 1e5):.{chance.randrange(11)}f}" for _ in range(20_000)]
    (column,) = read_decimals("\n".join(cells), ",", ".", 1, [0], None)
    assert column.tolist() == list(map(float, cells))


@pytest.mark.parametrize(
    "row",
    [".-5,1", "1.2.3,1", "-,1", ",1", "1-2,1", "1\n1,1,1", "0.9007199254740993,1", "9" * 19 + ",1"],
)
def test_anything_but_short_decimals_is_left_to_the_other_readers(row):
    assert read_decimals(f"1.5,2\n{row}\n", ",", ".", 2, [0, 1], None) is None


def test_a_long_read_reports_its_progress(folder):
    size = folder.write(HEAD + "".join(long_log(80_000)), "log.csv").stat().st_size
    calls = []
    read_designs(folder.write("duty_cycle: {trace: {file: log.csv}}"), lambda *c: calls.append(c))
    assert len(calls) > 2
    assert calls == sorted(calls)
    assert calls[-1] == (size, size)


def test_a_finding_on_a_log_points_at_its_column_in_the_design(folder):
    folder.write(HEAD + "0,1,2\n1,1,2\n", "log.csv")
    (found,) = read_designs(folder.write("duty_cycle:\n trace:\n  file: log.csv\n  torque: 2\n"))
    assert [found.line_of(f"duty_cycle.trace.{k}[1]") for k in ("torque_nm", "speed_rpm")] == [4, 3]


def ros_log(column="name"):
    rows = (
        f"{EPOCH + at * 1000},{name},0.1,{at},{effort}\n"
        for at in range(3)
        for name, effort in (("shoulder", 100 + at), ("shoulder_pan", 1), ("gripper", ""))
    )
    return f"time,{column},position,velocity,effort\n" + "".join(rows)


@pytest.mark.parametrize("lost", ["", "nan"])
@pytest.mark.parametrize("column", ["name", "dof"])
def test_a_long_form_log_is_filtered_by_joint(folder, column, lost):
    log = ros_log(column).replace(",\n", f",{lost}\n")
    assert folder.trace(log, joint="Shoulder", **ROS) == [
        [0, 1e-6, 2e-6],
        [100, 101, 102],
        [0, 1, 2],
    ]
    assert "'shoulder', 'shoulder_pan' or 'gripper'" in folder.trace_refusal(log, **ROS).message
    assert "no joint 'knee'" in folder.trace_refusal(log, joint="knee", **ROS).message
    assert folder.trace_refusal(log, joint="gripper", **ROS).line == 4


@pytest.mark.parametrize("name", ["", "shoulder.", "shoul"])
def test_a_damaged_joint_name_does_not_lose_a_sample(folder, name):
    log = ros_log().replace("shoulder,0.1,1,", f"{name},0.1,1,")
    assert folder.trace_refusal(log, joint="shoulder", **ROS).line == 5


def test_names_that_are_not_joints_can_be_let_through(folder):
    assert folder.trace(HEAD[:-1] + ",name\n0,1,2,up\n1,3,4,down\n", joint="*")[1] == [1, 3]


def test_a_scope_export_has_channels_that_end_at_different_rows(folder):
    log = (
        "Name\tscope\nStart\t1329\tMontag\t15:56:24.376\n\n"
        "Name\tvel\tName\ttrq\t\nData-Type\tREAL32\tData-Type\tREAL32\n"
        "SampleTime[ms]\t0,5\tSampleTime[ms]\t1\nUnit\trpm\tUnit\tNm\n\n"
        "0\t1,5\t0\t10\n0,5\t2\t1\t30,5\n1\t3\nEOF\n"
    )
    clocks = [{"time": {"column": column, "unit": "ms", "scale": 1}} for column in (1, 3)]
    assert folder.trace(log, speed=clocks[0], torque=clocks[1]) == [
        [0, 0.0005, 0.001],
        [10, 20.25, 30.5],
        [1.5, 2, 3],
    ]


def test_logs_on_different_clocks_keep_every_peak_and_step(folder):
    folder.write("stamp (ms);speed (rpm)\n0;0\n1500;30\n1500;10\n4000;10\n", "speed.csv")
    log = "t (s),torque (Nm)\n0,0\n1,100\n2,900\n2,-950\n2,0\n4.125,0\n"
    assert folder.trace(log, speed={"file": "speed.csv"}) == [
        [0, 1, 1.5, 1.5, 2, 2, 2, 4, 4.125],
        [0, 100, 500, 500, 900, -950, 0, 0, 0],
        [0, 20, 30, 10, 10, 10, 10, 10, 10],
    ]


def test_epoch_clocks_of_two_logs_are_matched_exactly(folder):
    folder.write(f"t_ns,speed_rpm\n{EPOCH + 1},5\n{EPOCH + 100},5\n", "speed.csv")
    log = f"t_ns,torque_nm\n{EPOCH},1\n{EPOCH + 100},101\n"
    assert folder.trace(log, speed={"file": "speed.csv"})[1][:2] == pytest.approx([1, 2])


def test_logs_of_different_spans_are_refused_unless_they_began_together(folder):
    folder.write("t (s),speed (rpm)\n100,1\n102,3\n", "speed.csv")
    log, speed = "t (s),torque (Nm)\n0,5\n1,9\n2,5\n", {"file": "speed.csv"}
    assert "align_starts" in folder.trace_refusal(log, speed=speed).message
    assert folder.trace(log, speed=speed, align_starts=True) == [[0, 1, 2], [5, 9, 5], [1, 2, 3]]


def test_files_of_one_column_are_paired_row_by_row(folder):
    keys = {key: {"column": 1, "unit": spec["unit"], "file": key} for key, spec in NUMBERED.items()}
    for name, text in {"time": "0\n1\n", "torque": "5\n6\n", "speed": "7\n8\n"}.items():
        folder.write(text, name)
    assert folder.trace("", **keys) == [[0, 1], [5, 6], [7, 8]]
    for text, cause in {"5\n6\n7\n": "3 samples for 2", "1,234\n1,500\n": "Set separator"}.items():
        folder.write(text, "torque")
        assert cause in folder.trace_refusal("", **keys).message


def test_columns_may_come_from_different_sheets(folder):
    book = workbook(A=[["t_s", "tau_nm"], [0, 5], [2, 9]], B=[["t_s", "v_rpm"], [0, 1], [2, 3]])
    assert folder.trace(book, torque={"sheet": "A"}, speed={"sheet": "B"}) == [
        [0, 2],
        [5, 9],
        [1, 3],
    ]


@pytest.mark.parametrize(
    "name",
    [
        *("Motordrehmoment", "Antriebsmoment", "motortorque", "mot_trq", "servo torque"),
        *("couple moteur", "モータトルク", "馬達扭矩", "Drehmomentgrenze", "brake", "定格トルク"),
    ],
)
def test_a_column_that_may_not_be_the_outputs_torque_must_be_named(folder, name):
    log = f"time (s),{name} (Nm),speed (rpm)\n0,10,1\n1,30,5\n"
    assert "may not be the torque at the output" in folder.trace_refusal(log).message
    assert folder.trace(log, torque=2)[1] == [10, 30]


@pytest.mark.parametrize("name", ["Abtriebsmoment", "出力トルク", "loadTorque"])
def test_an_outputs_torque_is_not_taken_for_the_motors(folder, name):
    log = f"time (s),{name} (Nm),speed (rpm)\n0,10,1\n1,30,5\n"
    assert folder.trace(log)[1] == [10, 30]
    assert "at the motor" in folder.trace_refusal(log, motor_side_ratio=5).message


def test_a_force_on_the_input_must_be_ignored_knowingly(folder):
    log = "time (s),torque (Nm),speed (rpm),input radial (kN)\n0,10,1,90\n1,30,5,90\n"
    assert folder.trace_refusal(log).field == "duty_cycle.trace.ignore"
    assert folder.trace(log, ignore=["input radial"])[1] == [10, 30]


def test_an_ignored_column_is_never_taken(folder):
    log = "time (s),torque cmd (Nm),speed (rpm),{}\n0,10,1,500\n1,30,5,600\n"
    assert folder.trace(log.format("torque act (Nm)"), ignore=[2])[1] == [500, 600]
    assert folder.trace_refusal(log.format("M_ist"), ignore=[2]).field == "duty_cycle.trace.torque"


@pytest.mark.parametrize("name", ["axial position (mm)", "Radial runout (um)", "accel_triaxial_x"])
def test_a_logs_other_radial_and_axial_channels_are_no_forces(folder, name):
    assert folder.trace(f"{HEAD[:-1]},{name}\n0,10,1,9\n1,30,5,9\n")[1] == [10, 30]


@pytest.mark.parametrize("cell", ["-", "1-2", "--1", "5-", "-.", ""])
def test_a_stray_sign_among_decimals_is_no_number(folder, cell):
    log = f"time (s),torque (Nm),speed (rpm)\n0,1.5,2\n1,{cell},2\n2,-.5,2\n"
    assert folder.trace_refusal(log).line == 3
