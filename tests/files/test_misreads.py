"""Logs that could give a wrong number, and the refusals that stand in its way."""

import json
import math
import re

import pytest
import yaml

from geargate.files import read_designs
from support.logs import ANGLE, RAD_S, SPEED, STAMPS, TIME, TORQUE, same_motion, table, times

HEAD = "time (s),torque (Nm),speed (rpm)"
NM, RPM = {"unit": "Nm"}, {"unit": "rpm"}
RADIANS = list(map(math.radians, ANGLE))


@pytest.mark.parametrize(
    "name",
    [
        *(
            "torque (daNm)",
            "torque [gf·cm]",
            "torque_kNm_",
            "torque (A)",
            "torque_mA",
            "torque_k_Nm",
        ),
        *("torque (counts)", "torque [V]", "torque_lbf", "torque (0.1 Nm)", "torque (newton-mm)"),
        *("torque (dyne cm)", "torque (uNm)", "torque (% rated)", "torque (Nm per 10)"),
        *("torque_pu", "torque p.u.", "torque (pu)", "torque per unit"),
    ],
)
def test_a_unit_against_the_headers_own_needs_a_scale(folder, name):
    log = table(f"time (s),{name},speed (rpm)", TIME, TORQUE, SPEED)
    assert folder.trace_refusal(log, torque={"column": 2, **NM}).field == "duty_cycle.trace.torque"
    assert folder.trace(log, torque={"column": 2, "scale": 2, **NM})[1] == times(TORQUE, 2)


@pytest.mark.parametrize("unit", ["krpm", "mm/s", "counts/s", "Hz", "rad/min", "erpm", "pps"])
@pytest.mark.parametrize("header", ["time (s),torque (Nm),speed ({})", "t,torque,speed\ns,Nm,{}"])
def test_so_does_a_speeds_unit(folder, header, unit):
    log = table(header.format(unit), TIME, TORQUE, SPEED)
    assert "scale" in folder.trace_refusal(log, speed=RPM).message


@pytest.mark.parametrize(
    "names", ["torque (J2),x", "torque (filtered),x", "torque (Nm rms),x", "torque_A,torque_B"]
)
def test_other_text_in_a_header_is_no_unit(folder, names):
    log = table(f"time (s),speed (rpm),{names}", TIME, SPEED, TORQUE, TORQUE)
    assert folder.trace(log, torque={"column": 3, **NM})[1] == TORQUE


@pytest.mark.parametrize(
    ("position", "angles", "speeds", "right"),
    [
        ("position", RADIANS, RAD_S, {"rad/s", "deg/s", "rev/s"}),
        ("position (rad)", RADIANS, RAD_S, {"rad/s"}),
        ("position (deg)", ANGLE, RAD_S, {"rad/s"}),
        ("position (deg)", ANGLE, SPEED, {"r/min"}),
        ("position (deg)", ANGLE, times(SPEED, 100), {"r/min", "rad/s", "deg/s", "rev/s"}),
    ],
)
def test_the_slope_of_the_position_rules_units_out(folder, position, angles, speeds, right):
    log = table(f"time (s),torque (Nm),velocity,{position}", TIME, TORQUE, speeds, angles)
    for unit in ("r/min", "rad/s", "deg/s", "rev/s"):
        if unit in right:
            assert folder.trace(log, speed={"unit": unit})
        else:
            assert "cannot be in" in folder.trace_refusal(log, speed={"unit": unit}).message
            assert folder.trace(log, speed={"unit": unit, "scale": 1})


def test_the_slope_shows_a_wrong_unit_of_time_and_a_dead_speed(folder):
    header = "time,torque (Nm),speed (rpm),angle (deg)"
    log = table(header, times(TIME, 1000), TORQUE, SPEED, ANGLE)
    assert folder.trace_refusal(log, time={"unit": "s"}).field == "duty_cycle.trace.time"
    same_motion(folder.trace(log, time={"unit": "ms"}))
    dead = table(header, TIME, TORQUE, [0] * 6, ANGLE)
    assert "zero throughout" in folder.trace_refusal(dead, time={"unit": "s"}).message


def test_a_damaged_position_does_not_stop_the_speed(folder):
    same_motion(
        folder.trace(table(f"{HEAD},angle (deg)", TIME, TORQUE, SPEED, [*ANGLE[:5], "NaN"]))
    )


@pytest.mark.parametrize(
    ("name", "keys"), [("time (s)", {}), ("time", {"unit": "s"}), ("time", {"unit": "us"})]
)
def test_stamps_of_19_digits_are_nanoseconds(folder, name, keys):
    log = table(f"{name},torque (Nm),speed (rpm)", STAMPS, TORQUE, SPEED)
    assert "thousands of years" in folder.trace_refusal(log, time=keys).message
    same_motion(folder.trace(log.replace(name, "time")))


@pytest.mark.parametrize(
    "name",
    [
        *("tau_ext", "gravity_compensated_torque", "actuator_force", "qfrc_actuator", "tau_J_d"),
        *(
            "target_moment",
            "TorqueCmd",
            "torque setpoint",
            "Sollmoment",
            "トルク指令",
            "ref torque",
        ),
    ],
)
def test_a_set_point_or_a_part_is_never_chosen_unasked(folder, name):
    log = table(f"time (s),{name} (Nm),speed (rpm)", TIME, TORQUE, SPEED)
    assert "may not be the torque" in folder.trace_refusal(log).message
    assert folder.trace(log, torque=2)[1] == TORQUE


WIDE = "time (s),name[0],name[1],effort[0],effort[1],speed (rpm)\n0,a,b,1,2,3\n"


def test_a_place_in_a_list_of_joints_is_read_only_while_it_holds_one_joint(folder):
    torque = {"column": "effort[0]", **NM}
    assert folder.trace(WIDE + "1,a,b,4,5,6\n", torque=torque)[1] == [1, 4]
    assert folder.trace_refusal(WIDE + "1,b,a,4,5,6\n", torque=torque).line == 3


@pytest.mark.parametrize("row", ["1,a.,b,900,5,6", "1,x,y,a,900,5,6", "1,b,a,5,,6"])
def test_a_damaged_wide_row_does_not_lose_a_sample(folder, row):
    log = f"{WIDE}{row}\n2,a,b,1,2,3\n"
    assert folder.trace_refusal(log, joint="a", torque=NM).line == 3


@pytest.mark.parametrize("row", ["3,,,40,", "3,,7,40,", "3,,,,overrun", "3,,,,"])
def test_a_lost_sample_is_not_taken_for_another_topics_row(folder, row):
    rows = [f"{at},5,7,40," for at in range(9)]
    rows[3] = row
    assert folder.trace_refusal("\n".join([f"{HEAD},temperature,event", *rows])).line == 5


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"sample_interval": "2 ms"}, "0.2 s apart, not 0.002 s"),
        ({"sample_interval": "0.2 s", "time": 1}, "takes the place of time"),
        ({"position": 3, "speed": 3}, "takes the place of speed"),
        ({"speed": {"constant": "3 rpm", "column": 3}}, "Give it alone"),
        ({"speed": "1.500 rpm"}, "may group thousands"),
        ({"torque": {"rated_torque": "3 Nm"}}, "goes with the unit %"),
        ({"torque": {"unit": "%", "rated_torque": "3 Nm"}}, "may not be in plain %"),
        ({"torque": {"unit": "<choose>"}}, "is still <choose>"),
        ({"topic": "/a"}, "is no ROS bag"),
        ({"joint": "a"}, "does not plainly name any joints"),
    ],
)
def test_keys_that_contradict_the_log_or_each_other_are_refused(folder, keys, cause):
    assert cause in folder.trace_refusal(table(HEAD, TIME, TORQUE, SPEED), **keys).message


def test_one_refusal_names_all_that_is_missing(folder):
    rows = [f"{at};{name};1,234;1,500" for at in range(3) for name in "ab"]
    folder.write("\n".join(["time;name;torque_cmd;velocity", *rows]), "log.csv")
    problems = folder.problems("duty_cycle: {trace: {file: log.csv}}")
    fields = [problem.field.removeprefix("duty_cycle.trace.") for problem in problems]
    assert sorted(fields) == ["decimal", "joint", "speed", "time", "torque"]
    assert "no known unit" in problems[fields.index("torque")].message


def test_long_names_are_shortened_where_they_agree(folder):
    names = [
        f"/{side}_arm/controller/manager/joint_states/shoulder/effort" for side in ("left", "right")
    ]
    log = table(f"time (s),speed (rpm),{','.join(names)}", TIME, SPEED, TORQUE, TORQUE)
    listed = re.findall(r"\('(.*?)'\)", folder.trace_refusal(log).message)
    assert [("left" in name, "right" in name, len(name) <= 40) for name in listed] == [
        (True, False, True),
        (False, True, True),
    ]


# Logs of the one motion, each in a form that the keys beside it do not settle.
TRAPS = [
    (table("time,torque,velocity", times(TIME, 1e3), times(TORQUE, 1e3), RAD_S), {}),
    (table("time (s),torque (Nm),velocity", TIME, TORQUE, RAD_S), {}),
    (table("time (s),torque (daNm),speed (rpm)", TIME, times(TORQUE, 0.1), SPEED), {}),
    (table("time (s),torque (kNm),speed (rpm)", TIME, times(TORQUE, 1e-3), SPEED), {"torque": NM}),
    (table("time (s),torque (%),speed (rpm)", TIME, times(TORQUE, 0.5), SPEED), {}),
    (table("time (s),iq (A),speed (rpm)", TIME, times(TORQUE, 0.1), SPEED), {"torque": 2}),
    (table("time (s),tau_ext (Nm),speed (rpm)", TIME, times(TORQUE, 0.1), SPEED), {}),
    (table("time (s),motor torque (Nm),speed (rpm)", TIME, times(TORQUE, 0.01), SPEED), {}),
    (table("time (s),a (Nm),b (Nm),speed (rpm)", TIME, [1] * 6, TORQUE, SPEED), {}),
    (table("time (s),torque (Nm)", TIME, TORQUE), {}),
    (table("torque (Nm),speed (rpm)", TORQUE, SPEED), {}),
    (table("time (s),torque (Nm),position", TIME, TORQUE, RADIANS), {}),
    (table("", TORQUE, times(TIME, 1e3), RAD_S), {}),
    (table(HEAD, STAMPS, TORQUE, SPEED), {}),
    (table(f"{HEAD},name", TIME, TORQUE, SPEED, "ababab"), {}),
    (table("t (s),torque (Nm)", TIME, TORQUE), {"speed": {"constant": 0.5}}),
    (table("torque (Nm),speed (rpm)", TORQUE, SPEED), {"sample_interval": 200}),
    (table("t (s),torque (%),speed (rpm)", TIME, TORQUE, SPEED), {"torque": {"rated_torque": 1}}),
]
_VALUE = r"(\{[^}]*\}+|[^\s,;]+(?: (?:N·m|r/min|s)\b)?)"
_KEYS = "time|torque|speed|position|unit|scale|column|joint|constant|align_starts|[a-z]+_[a-z_]+"


def examples_in(problem):
    """Whatever a hurried user could paste: a ``key: value``, or a lone value that is offered."""
    owner = problem.field.removeprefix("duty_cycle.trace.").split(".")[0]
    pairs = re.findall(rf"\b({_KEYS}): {_VALUE}", problem.message)
    pairs += re.findall(rf"\b[Ss]et ({_KEYS}) to {_VALUE}(?=\.(?:\s|\Z))", problem.message)
    pairs += re.findall(r"()such as (\d\S* [^\s,]+)", problem.message)
    for key, text in pairs:
        value = yaml.safe_load(text.rstrip("."))
        inner = key in ("unit", "scale", "column", "constant", "rated_torque")
        yield {owner: {key: value}} if inner else {key or owner: value}


def test_the_search_for_examples_finds_them(folder):
    (problem,) = folder.problems("duty_cycle: {trace: {file: none.csv}}")
    message = "Give it, as in speed: {unit: r/min}. Or set joint to 'a'. Or give scale: 1 there."
    found = list(examples_in(type(problem)("duty_cycle.trace.torque", message)))
    assert found == [{"speed": {"unit": "r/min"}}, {"torque": {"scale": 1}}, {"joint": "a"}]


@pytest.mark.parametrize(("log", "keys"), TRAPS)
def test_pasting_every_example_in_a_refusal_gives_no_wrong_number(folder, log, keys):
    folder.write(log, "log.csv")
    trace = {"file": "log.csv", **keys}
    for attempt in range(4):
        (found,) = read_designs(folder.write(json.dumps({"duty_cycle": {"trace": trace}})))
        if found.design:
            assert attempt > 0
            read = found.design.duty_cycle.trace
            same_motion([read.time_s, read.torque_nm, read.speed_rpm])
        for example in (each for problem in found.problems for each in examples_in(problem)):
            for key, value in example.items():
                both = isinstance(value, dict) and isinstance(trace.get(key), dict)
                trace[key] = trace[key] | value if both else value
