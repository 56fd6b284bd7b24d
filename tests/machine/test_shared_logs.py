"""An axis never takes another joint's samples, or another file's scale, in silence."""

import json

import pytest

from geargate.files import read_designs

TWO = "time_s,lift_torque_nm,lift_speed_rpm,swing_torque_nm,swing_speed_rpm\n0,1,2,3,4\n1,1,2,3,4\n"
LONG = "time_s,joint,torque_nm,speed_rpm\n0,lift,1,2\n0,swing,3,4\n1,lift,1,2\n1,swing,3,4\n"
WIDE = (
    "time_s,name0,name1,torque_nm[0],torque_nm[1],speed_rpm[0],speed_rpm[1]\n"
    "0,lift,swing,1,3,2,4\n1,lift,swing,1,3,2,4\n"
)
PLAIN = "time_s,torque_nm,speed_rpm\n0,5,2\n1,5,2\n"


@pytest.fixture
def torques(tmp_path):
    """Each axis's first torque, or its first problem's message."""

    def reading(log, shared, **axes):
        for name in {"log.csv", "other.csv", shared.get("file") or "log.csv"}:
            (tmp_path / name).write_text(log)
        machine = {
            "duty_cycle": {"trace": {"file": "log.csv"} | shared},
            "axes": {
                name: {"duty_cycle": {"trace": own}} if own else {} for name, own in axes.items()
            },
        }
        (tmp_path / "arm.json").write_text(json.dumps(machine))
        return [
            item.design.duty_cycle.trace.torque_nm[0] if item.design else item.problems[0].message
            for item in read_designs(tmp_path / "arm.json")
        ]

    return reading


def one_joint(name):
    return f"time_s,{name}_torque_nm,{name}_speed_rpm\n0,1,2\n1,1,2\n"


@pytest.mark.parametrize("log", [TWO, LONG, WIDE])
@pytest.mark.parametrize("other", ["swing", "unlogged"])
def test_a_shared_joint_is_only_for_its_own_axis(torques, log, other):
    lift, refused = torques(log, {"joint": "lift"}, lift={}, **{other: {}})
    assert lift == 1
    assert f"the axis '{other}' would take its torque from the joint 'lift'" in refused
    assert torques(log, {"joint": "lift"}, lift={}, **{other: {"joint": "swing"}}) == [1, 3]
    assert torques(log, {"joint": "lift"}, lift={}, **{other: {"joint": "lift"}}) == [1, 1]


@pytest.mark.parametrize(("log", "column"), [(LONG, 3), (WIDE, 5)])
def test_a_column_that_all_joints_use_does_not_choose_one(torques, log, column):
    own = {"torque": column, "speed": column + 1 + (log is WIDE)}
    assert "joint 'lift'" in torques(log, {"joint": "lift"}, lift={}, swing=own)[1]


@pytest.mark.parametrize(("log", "torque", "speed"), [(TWO, 2, 3), (WIDE, 4, 6)])
def test_shared_columns_are_only_for_their_own_axis(torques, log, torque, speed):
    columns = {"torque": torque, "speed": speed}
    lift, grip, asked = torques(log, columns, lift={}, grip={}, asked=columns)
    assert (lift, asked) == (1, 1)
    assert "joint 'lift'" in grip


def test_an_own_torque_does_not_excuse_another_joints_speed(torques):
    assert "its speed from the joint 'lift'" in torques(TWO, {"speed": 3}, a={"torque": 4}, b={})[0]


@pytest.mark.parametrize(
    ("joint", "first", "second"),
    [("lift", "Lift", "swing"), ("lift_joint", "lift", "swing"), ("axis_1", "axis_1", "axis_2")],
)
def test_a_log_of_one_joint_is_only_for_that_axis(torques, joint, first, second):
    good, refused = torques(one_joint(joint), {}, **{first: {}, second: {}})
    assert good == 1
    assert f"joint '{joint}'" in refused
    assert torques(one_joint(joint), {}, **{first: {}, second: {"torque": 2}}) == [1, 1]


def test_a_numbered_joint_is_not_that_of_another_number(torques):
    assert all("joint 'j1'" in each for each in torques(one_joint("j1"), {}, j2={}, j3={}))


def test_what_is_nobodys_joint_may_be_shared(torques):
    assert torques(one_joint("shaft"), {}, left={}, right={}) == [1, 1]
    assert torques(TWO, {"joint": "swing"}, only={}) == [3]
    amperes = PLAIN.replace("torque_nm", "current (A)")
    assert torques(amperes, {"torque": {"torque_constant_nm_per_a": 2}}, A={}, B={}) == [10, 10]


@pytest.mark.parametrize("joint", ["elbow", "J4"])
def test_a_joint_that_resembles_no_axis_does_not_serve_them_all(torques, joint):
    log = one_joint(joint)
    assert all(f"joint '{joint}'" in each for each in torques(log, {}, left={}, right={}))
    assert torques(log, {}, left={"joint": joint}, right={"torque": 2}) == [1, 1]
    assert torques(log, {}, left={}, right={"file": "other.csv"}) == [1, 1]
    assert torques(log, {}, **{f"left_{joint}": {}, f"right_{joint}": {}}) == [1, 1]


def test_the_name_of_a_shared_file_may_tell_its_joint(torques):
    lift, swing = torques(PLAIN, {"file": "lift_run.csv"}, lift={}, swing={})
    assert (lift, "'lift_run' seems to be the log of one other joint" in swing) == (5, True)
    assert all("'joint2'" in each for each in torques(PLAIN, {"file": "joint2.csv"}, a={}, b={}))
    assert torques(PLAIN, {"file": "lift.csv"}, lift={}, swing={"file": "lift.csv"}) == [5, 5]
    assert torques(PLAIN, {"file": "left_right.csv"}, left={}, right={}) == [5, 5]


def test_a_shared_log_that_names_no_joint_is_noted(torques, tmp_path):
    for log, noted in ((PLAIN, True), (TWO, False)):
        torques(log, {}, lift={}, swing={})
        notes = read_designs(tmp_path / "arm.json")[0].notes
        assert any("is shared with 'swing'" in note for note in notes) == noted


def test_an_axis_may_be_called_tilt(torques):
    assert torques(TWO.replace("swing", "tilt"), {}, lift={}, tilt={}) == [1, 3]


@pytest.mark.parametrize(
    ("shared", "key"),
    [
        ({"torque": {"scale": 0.1}}, "torque.scale"),
        ({"torque": {"unit": "Nm"}}, "torque.unit"),
        ({"torque": 2}, "torque.column"),
        ({"motorSideRatio": 50}, "motor_side_ratio"),
        ({"speed": "3 rpm"}, "speed.constant"),
    ],
)
def test_the_keys_of_a_shared_file_do_not_pass_to_another(torques, shared, key):
    same, refused = torques(PLAIN, shared, a={"file": "./log.csv"}, b={"file": "other.csv"})
    assert not isinstance(same, str)
    assert f"reads 'other.csv', but would take {key} from the shared" in refused
    assert torques(PLAIN, shared, b={"file": "other.csv"} | shared) == [same]
    assert torques(PLAIN, shared, b={"file": "other.csv"} | dict.fromkeys(shared)) == [5]


def test_nor_to_one_columns_file(torques):
    own = {"torque": {"file": "other.csv"}}
    assert "torque.scale" in torques(PLAIN, {"torque": {"scale": 2}}, a=own)[0]
    assert "motor_side_ratio" in torques(PLAIN, {"motor_side_ratio": 2}, a=own)[0]
    assert torques(PLAIN, {"speed": {"scale": 2}}, a=own) == [5]


def test_keys_that_are_for_no_one_file_are_shared(torques):
    own = {"file": "other.csv"}
    assert torques(PLAIN, {"file": None, "torque": {"scale": 2}}, a=own) == [10]
    assert torques(PLAIN, {"torque": "torque_nm"}, a=own) == [5]


def test_the_scale_of_a_shared_table_does_not_pass_to_another(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.csv").write_text("duration_s,torque_nm,speed_rpm\n1,5,2\n")
    (tmp_path / "arm.yaml").write_text(
        "duty_cycle: {file: a.csv, torque: {scale: 2}, max_speed_rpm: 9}\n"
        "axes: {a: , b: {duty_cycle: {file: b.csv}}}"
    )
    same, other = read_designs(tmp_path / "arm.yaml")
    assert same.design.duty_cycle.segments[0].torque_nm == 10
    assert [problem.field for problem in other.problems] == ["axes.b.duty_cycle"]
    assert "take torque.scale from" in other.problems[0].message
