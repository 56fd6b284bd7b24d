"""Several joints from one log: for the axes of a machine, and for a robot's trajectory."""

import math

import numpy as np
import pytest

from geargate.design import Design
from geargate.errors import InputError
from geargate.files.axes import Axis
from geargate.files.cycles import CycleFiles, cycle_form
from geargate.files.joint_motion import read_joint_motion
from geargate.files.normalizing import normalize
from geargate.files.sources import TrajectoryFile
from geargate.parsing.documents.yaml_syntax import parse_yaml
from geargate.parsing.tables.delimited import DelimitedText
from support.logs import ANGLE, RAD_S, TIME, TORQUE, joint_states, same_motion, table, write_bag

MESSAGES = [(stamp, message) for _, stamp, message in joint_states()]
FIELDS = ("name", "position", "velocity", "effort")
RADIANS = list(map(math.radians, ANGLE))
SWING = [at / 50 for at in range(6)]
TEXTS = {
    "long": f"time,{','.join(FIELDS)}\n"
    + "".join(
        f"{stamp},{','.join(str(message[field][at]) for field in FIELDS)}\n"
        for stamp, message in MESSAGES
        for at in range(2)
    ),
    "wide": f"%time,{','.join(f'field.{field}{at}' for field in FIELDS for at in range(2))}\n"
    + "".join(
        f"{stamp},{','.join(str(each) for field in FIELDS for each in message[field])}\n"
        for stamp, message in MESSAGES
    ),
    "named": table(
        "t_s,"
        + ",".join(f"{joint}/{field}" for joint in ("lift", "swing") for field in FIELDS[1:]),
        *(TIME, RADIANS, RAD_S, TORQUE, SWING, [0.1] * 6, [12] * 6),
    ),
}
UNITS = "torque: {unit: Nm}, speed: {unit: rad/s}"


@pytest.fixture(params=[*TEXTS, "bag"])
def log(request, folder):
    if request.param == "bag":
        return write_bag(folder.path / "log", joint_states())
    return folder.write(TEXTS[request.param], "log")


def axis(files, joint, keys=UNITS):
    (written,) = parse_yaml(f"duty_cycle: {{trace: {{file: log, {keys}}}}}", "design.yaml")
    document = normalize(written, Design, cycle_form)
    problems = files.resolve(document, Axis("", joint, document, frozenset())).problems
    return problems[0].message if problems else list(document.data["duty_cycle"]["trace"].values())


def test_an_axis_reads_its_own_joint_and_the_log_is_read_once(log, monkeypatch):
    files = CycleFiles(log.parent, None)
    same_motion(axis(files, "lift"))
    monkeypatch.delattr(DelimitedText, "blocks")
    monkeypatch.delattr("geargate.files.log_files.open_log")
    assert axis(files, "swing")[1].tolist() == [12] * 6
    same_motion(axis(files, "elbow", f"joint: lift, {UNITS}"))


def test_an_axis_never_gets_another_joint(log):
    assert "Set joint to 'lift' or 'swing'" in axis(CycleFiles(log.parent, None), "elbow")


def test_an_axis_does_not_get_a_column_that_is_named_for_another(folder):
    folder.write(TEXTS["named"], "log")
    files, keys = CycleFiles(folder.path, None), UNITS.replace("{", "{column: 4, ", 1)
    assert "is not of the joint 'swing'" in axis(files, "swing", keys)
    same_motion(axis(files, "elbow", keys))


def test_a_log_that_names_no_joint_serves_any_axis(folder):
    folder.write(table("time (s),shaft torque,speed", TIME, TORQUE, RAD_S), "log")
    same_motion(axis(CycleFiles(folder.path, None), "elbow"))


@pytest.mark.parametrize("cell", ["", "NaN", "1,400", "x"])
def test_a_lost_sample_stops_only_its_own_axis(folder, cell):
    folder.write(
        TEXTS["named"].replace(",12\n", f",{cell}\n", 1).replace(",", ";").replace("1;400", "1,4"),
        "log",
    )
    files = CycleFiles(folder.path, None)
    same_motion(axis(files, "lift"))
    assert "swing/effort" in axis(files, "swing")


@pytest.mark.parametrize(
    "damage", [(",90\n", ",1,090\n"), ("lift,0.157", "lif,0.157"), (",90\n", "\n")]
)
def test_a_damaged_row_of_a_shared_log_does_not_lose_a_sample(folder, damage):
    folder.write(TEXTS["long"].replace(*damage), "log")
    assert isinstance(axis(CycleFiles(folder.path, None), "lift"), str)


def motion(path, joints=("lift", "swing"), sliding=(), **keys):
    source = TrajectoryFile.model_validate({"file": path.name, **keys})
    return read_joint_motion(source, joints, path.parent, sliding=sliding)


def test_a_trajectory_finds_each_joint_by_its_name(log):
    found = motion(log, position_unit="rad", speed_unit="rad/s")
    read = [found.time_s, *found.positions.values(), found.speeds["lift"]]
    same_motion(read, [TIME, RADIANS, SWING, RAD_S])
    assert "joint 'swing'" in found.notes[1]


def test_a_trajectory_names_each_joint_that_is_missing_or_unknown(log):
    with pytest.raises(InputError) as refusal:
        motion(log, ["lift", "elbow"], position_unit="rad", positions={"knee": 2})
    assert [p.field for p in refusal.value.problems] == ["positions.knee", "positions.elbow"]


def test_a_trajectory_may_number_its_columns_wrap_and_slide(folder):
    path = folder.write(table("", TIME, [(a + 300) % 360 for a in ANGLE], SWING), "log")
    keys = {"time": {"column": 1, "unit": "s"}, "positions": {"lift": 2, "swing": 3}}
    found = motion(path, position_unit="deg", **keys)
    same_motion(found.positions["lift"], np.radians(ANGLE) + math.radians(300))
    assert found.speeds == {}
    with pytest.raises(InputError, match="of a sliding joint"):
        motion(path, sliding=["swing"], position_unit="deg", **keys)
    path = folder.write(table("t (s),lift (deg),swing (mm)", TIME, ANGLE, ANGLE), "log")
    found = motion(path, sliding=["swing"])
    same_motion(list(found.positions.values()), [RADIANS, np.divide(ANGLE, 1000)])
