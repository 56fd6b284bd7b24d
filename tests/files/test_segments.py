import numpy as np
import pytest

import geargate
from geargate.errors import Problem
from geargate.files import read_designs

HEAD = "phase,duration (s),torque (Nm),speed (rpm)"


def test_names_units_and_forces_are_read(folder):
    table = (
        "Segment,Start (s),Duration (ms),Torque (kgf·m),Speed (rev/s),Radial (kN),"
        "Input axial (N),Power (W),Radius (mm),Ratio\n"
        "lift,0,300,10,0.5,2,30,1,1,1\nrest,0.3,200,0,0,,,0,1,1\n"
    )
    lift = {"duration_s": 0.3, "torque_nm": 98.0665, "speed_rpm": 30, "radial_n": 2000}
    assert folder.segments(table) == [
        {"name": "lift", **lift, "input_axial_n": 30},
        {"name": "rest", "duration_s": 0.2, "torque_nm": 0, "speed_rpm": 0},
    ]


def test_cells_may_carry_their_units(folder):
    table = "name,duration,torque,speed\nC,300 ms,2 kN·m,1 rev/s\nD,1 min,5 Nm,0 rpm\n"
    assert [tuple(segment.values()) for segment in folder.segments(table)] == [
        ("C", 2000, 0.3, 60),
        ("D", 5, 60, 0),
    ]


def test_the_design_may_name_the_columns(folder):
    keys = {
        "duration": {"column": 3, "unit": "ms"},
        "torque": {"column": 1, "unit": "Nm", "scale": 100},
        "speed": {"column": 2, "unit": "rpm"},
    }
    assert folder.segments("4,7,300\n", **keys) == [
        {"torque_nm": 400, "duration_s": 0.3, "speed_rpm": 7}
    ]


def test_every_bad_cell_is_named_with_its_row(folder):
    problems = folder.segment_problems(f"{HEAD}\na,1,,7\n\nb,0,5,fast\nTotal,1,5,7\n")
    assert [(p.line, p.field.removeprefix("duty_cycle.segments")) for p in problems] == [
        (2, "[0].torque_nm"),
        (4, "[1].duration_s"),
        (4, "[1].speed_rpm"),
        (5, "[2]"),
    ]


@pytest.mark.parametrize("name", ["radail_n", "Side load (kN)", "axal"])
def test_a_column_that_looks_like_a_force_does_not_go_unread(folder, name):
    table = f"{HEAD},{name}\na,1,5,7,900\n"
    assert "would go unchecked" in folder.segment_problems(table)[0].message
    assert len(folder.segments(table, ignore=[name])) == 1


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("duration,torque (Nm),speed (rpm)\n1,5,7\n", "none is assumed"),
        ("time (s),torque (Nm),speed (rpm)\n1,5,7\n2,5,7\n3,5,7\n", "as time stamps do"),
        ("duration (s),motor torque (Nm),speed (rpm)\n1,5,7\n", "may not be the torque"),
        (f"{HEAD},peak (Nm)\na,1,5,7,9\n", "could be column 3"),
        (f"{HEAD}\na,1,5 ft-lb,7\n", "not in the column's unit"),
    ],
)
def test_a_doubtful_table_is_refused(folder, table, cause):
    (problem,) = folder.segment_problems(table)
    assert cause in problem.message


def test_a_table_cannot_stand_beside_segments(folder):
    segments = [{"torque_nm": 900, "duration_s": 1, "speed_rpm": 1}]
    (problem,) = folder.segment_problems(f"{HEAD}\na,1,5,7\n", segments=segments)
    assert "cannot stand beside" in problem.message


def test_findings_point_at_the_design_and_problems_at_the_row(folder):
    table = folder.write(f"{HEAD}\na,1,5,7\n\nb,1,5,7\n", "data/cycle.csv")
    (found,) = read_designs(folder.write("name: a\nduty_cycle:\n  file: data\\cycle.csv\n"))
    field = "duty_cycle.segments[1].torque_nm"
    assert found.line_of(field) == 3
    assert found.locate([Problem(field, "")]) == (Problem(field, "", table.as_posix(), 4),)


def test_a_segment_table_and_the_same_motion_sampled_finely_agree(folder):
    motion = [(0.3, 400, 7), (3, 320, 14), (0.4, -200, 7), (0.2, 0, 0)]
    rows = "".join(f"a,{d},{torque},{speed}\n" for d, torque, speed in motion)
    folder.write(f"{HEAD}\n{rows}", "cycle.csv")
    samples = np.repeat(motion, [round(10_000 * row[0]) for row in motion], axis=0)
    log = "".join(f"{at / 10},{t},{n}\n" for at, (_, t, n) in enumerate(samples.tolist()))
    folder.write("t (ms),torque (Nm),speed (rpm)\n" + log, "log.csv")
    table, trace = (
        dict(geargate.validate(folder.design(f"model: CSF-45-120-GH\nduty_cycle: {c}")).quantities)
        for c in ("{file: cycle.csv}", "{trace: {file: log.csv}}")
    )
    turns = sum(d * n for d, _, n in motion)
    cubic_mean = (sum(d * n * abs(t) ** 3 for d, t, n in motion) / turns) ** (1 / 3)
    assert table["average_torque_nm"] == pytest.approx(cubic_mean)
    assert {name: trace[name] for name in table} == pytest.approx(table, rel=1e-3)


@pytest.mark.parametrize(
    ("header", "field"),
    [
        ("Motordrehmoment (Nm),speed (rpm),x", "torque"),
        ("torque (Nm),Motordrehzahl (rpm),x", "speed"),
        ("torque (Nm),speed (rpm),side load (kg)", "ignore"),
        ("rated torque (Nm),speed (rpm),x", "torque"),
        ("torque (Nm),speed (rpm),motor radial (N)", "ignore"),
        ("torque (Nm),speed (rpm),radial_in (N)", "ignore"),
        ("torque (Nm),speed (rpm),Radialkraft (daN)", "ignore"),
    ],
)
def test_a_doubtful_column_is_neither_taken_nor_dropped_in_silence(folder, header, field):
    (problem,) = folder.segment_problems(f"duration (s),{header}\n1,2,3,4\n")
    assert problem.field == f"duty_cycle.{field}"


def test_a_force_is_known_by_the_unit_in_its_cells_and_not_by_a_rhyme(folder):
    head = "duration (s),torque (Nm),speed (rpm),"
    assert folder.segment_problems(f"{head}load\n1,2,3,90 kN\n")[0].field == "duty_cycle.ignore"
    assert folder.segment_problems(f"{head}maximal current (A)\n1,2,3,9\n") == []


def test_in_before_a_unit_does_not_mean_the_input(folder):
    (segment,) = folder.segments("duration (s),torque (Nm),speed (rpm),Fr in kN\n1,2,3,4\n")
    assert segment["radial_n"] == 4000
