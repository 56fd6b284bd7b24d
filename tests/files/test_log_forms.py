"""One motion, as drives, simulators and robots log it."""

import math

import numpy as np
import pytest

import geargate
from geargate.files import read_designs
from support.logs import ANGLE, RAD_S, SPEED, STAMPS, TIME, TORQUE, same_motion, table, times

HEAD = "time (s),torque (Nm),speed (rpm)"
NM, RAD = {"unit": "Nm"}, {"unit": "rad/s"}
MS = times(range(6), 200)


def labview(x_columns, header, *columns, units="Nm\trpm", dimension="Time\tTime"):
    return table(
        "LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\nDecimal_Separator\t.\n"
        f"X_Columns\t{x_columns}\nTime_Pref\tRelative\n***End_of_Header***\t\n\t\nChannels\t2\t\n"
        f"Samples\t6\t6\t\nTime\t10:00:00\t10:00:00\t\nY_Unit_Label\t{units}\t\n"
        f"X_Dimension\t{dimension}\t\nX0\t0.0E+0\t0.0E+0\t\nDelta_X\t0.200000\t0.200000\t\n"
        f"***End_of_Header***\t\t\t\n{header}\tComment",
        *columns,
        sign="\t",
    )


def twincat(header, *columns):
    start = "Name\tScope\t\nFile\tC:\\a.csv\t\nStarttime of export\t133000000000000000\tMonday\n\n"
    return table(f"{start}{header}\n", *columns, sign="\t")


def interleaved(*rows):
    return "".join(f"{row}\n" for group in zip(*rows, strict=True) for row in group)


WIDE = "%time,field.name0,field.name1,field.velocity0,field.velocity1,field.effort0,field.effort1\n"
WIDE_ROWS = [
    f"{stamp},swing,lift,0.1,{speed},12,{torque}\n"
    if at % 2
    else f"{stamp},lift,swing,{speed},0.1,{torque},12\n"
    for at, (stamp, speed, torque) in enumerate(zip(STAMPS, RAD_S, TORQUE, strict=True))
]
OURS = [f"{t},{torque},{speed}," for t, torque, speed in zip(TIME, TORQUE, SPEED, strict=True)]
PERCENT = times(TORQUE, 1 / 0.64)
AT_MOTOR = {"motor_side_ratio": 100}
FORMS = {
    "labview": (labview("One", "X_Value\tTorque\tSpeed", TIME, TORQUE, SPEED), {}),
    "labview without times": (labview("No", "X_Value\tTorque\tSpeed", [""] * 6, TORQUE, SPEED), {}),
    "labview with several clocks": (
        labview(
            "Multi",
            "X_Value\tTorque\tX_Value\tSpeed",
            *(TIME, TORQUE, TIME, SPEED),
            units="Nm\t\trpm",
            dimension="Time\t\tTime",
        ),
        {},
    ),
    "twincat": (
        twincat("Name\tActTorque\tName\tSetVelo\tName\tActVelo", MS, TORQUE, MS, MS, MS, SPEED),
        {"torque": NM, "speed": {"unit": "rpm"}},
    ),
    "opensim": (
        table(
            "Loads\nversion=1\ninDegrees=no\n\nA load is a push (N) or a torque (Nm), in time.\n"
            "A speed is linear (m/s) or a turning speed (deg/s or rad/s).\n\nendheader\ntime\ta\tb",
            *(TIME, TORQUE, SPEED),
            sign="\t     ",
        ),
        {"torque": {"column": "a", **NM}, "speed": {"column": "b", "unit": "rpm"}},
    ),
    "solidworks": (
        table(
            '"Plot3"\n"Time (sec)","Torque4 (newton-mm)","Angular Velocity2 (deg/sec)"',
            *(TIME, times(TORQUE, 1000), times(SPEED, 6)),
        ),
        {},
    ),
    "ansys": (
        table("Time [s],J.Torque [mNewtonMeter],J.Speed [rpm]", TIME, times(TORQUE, 1e3), SPEED),
        {},
    ),
    "a point for per": (table("time, torque, speed\ns, N.m, rad.s", TIME, TORQUE, RAD_S), {}),
    "another joint's tilt": (
        table("t_s,hip_moment_Nm,hip_speed_rpm,pelvis_tilt_moment_Nm", TIME, TORQUE, SPEED, MS),
        {"torque": 2},
    ),
    "a rare spelling beside": (table(f"{HEAD},velo", TIME, TORQUE, SPEED, MS), {}),
    "kilo foot pounds": (
        table("t (s),Torque (kft_lb),Speed (RPM)", TIME, times(TORQUE, 1 / 1355.8179483), SPEED),
        {},
    ),
    "servo scope": (
        table(
            "Axis2\nSampling time interval(ms),200.000\nTime,Analog 1,Analog 2\n"
            "ms,Servo motor speed,Torque",
            *(MS, times(SPEED, 100), PERCENT),
        ),
        {"torque": {"unit": "%", "rated_torque": "0.64 Nm"}, "speed": {"unit": "rpm"}, **AT_MOTOR},
    ),
    "interval in the preamble": (
        table("Sample rate: 5 Hz\ntorque (Nm),speed (rpm)", TORQUE, SPEED),
        {},
    ),
    "interval in the design": (
        table("torque (Nm),speed (rpm)", TORQUE, SPEED),
        {"sample_interval": "200 ms"},
    ),
    "percent in the header": (
        table("t (s),torque (%),speed (rpm)", TIME, times(TORQUE, 2), SPEED),
        {"torque": {"rated_torque_nm": 50}},
    ),
    "percent in the cells": (
        table("t (s),torque,speed (rpm)", TIME, [f"{2 * each}%" for each in TORQUE], SPEED),
        {"torque": {"rated_torque_nm": 50}},
    ),
    "tenths of a percent": (
        table("t (s),torque [0.1%],speed (rpm)", TIME, times(TORQUE, 20), SPEED),
        {"torque": {"rated_torque_nm": 50}},
    ),
    "amperes": (
        table("t (s),iq,speed (rpm)", TIME, times(TORQUE, 1 / 11), times(SPEED, 100)),
        {"torque": {"column": "iq", "unit": "A", "torque_constant_nm_per_a": 0.11}, **AT_MOTOR},
    ),
    "milliamperes in the header": (
        table("t (s),current_mA,speed (rpm)", TIME, times(TORQUE, 500), SPEED),
        {"torque": {"torque_constant": "2 Nm/A"}},
    ),
    "label in the first unit's place": (
        table("No,time,torque,speed\nUnit,s,Nm,rpm", range(6), TIME, TORQUE, SPEED),
        {},
    ),
    "label before the units": (table("time,torque,speed\nUnits,s,Nm,rpm", TIME, TORQUE, SPEED), {}),
    "label in a remark": (table("time,torque,speed\n# units: s,Nm,rpm", TIME, TORQUE, SPEED), {}),
    "units above the header": (table("Einheit;s;Nm;rpm\nt;M;n", TIME, TORQUE, SPEED, sign=";"), {}),
    "set-points beside": (
        table(
            f"{HEAD},torque_cmd (Nm),tau_ext (Nm),Solldrehzahl (rpm)", *[TIME, TORQUE, SPEED] * 2
        ),
        {},
    ),
    "wide": (WIDE + "".join(WIDE_ROWS), {"joint": "lift", "torque": NM, "speed": RAD}),
    "wide, with another publisher": (
        WIDE + "".join(f"{row}{row[:19]},finger,0.5,3\n" for row in WIDE_ROWS),
        {"joint": "lift", "torque": {"column": "field.effort1", **NM}, "speed": RAD},
    ),
    "joints in the names": (
        table("t_s,tau_a_Nm,vel_a_rpm,tau_ab_Nm,vel_ab_rpm", TIME, TORQUE, SPEED, MS, MS),
        {"joint": "a"},
    ),
    "another topic": (f"{HEAD},volts\n" + interleaved(OURS, [f"{t},,,47.9" for t in TIME]), {}),
    "a rare topic": (f"{HEAD},volts\n" + "\n".join([*OURS[:3], "0.5,,,47.9", *OURS[3:]]), {}),
    "torque and speed in different rows": (
        f"{HEAD}\n"
        + interleaved(
            [f"{t},{torque}," for t, torque in zip(TIME, TORQUE, strict=True)],
            [f"{t},,{speed}" for t, speed in zip(TIME, SPEED, strict=True)],
        ),
        {},
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_motion(folder, form):
    log, keys = FORMS[form]
    same_motion(folder.trace(log, **keys))


@pytest.mark.parametrize("speed", ["30 rpm", {"constant": "0.5 rev/s"}, {"constant_rpm": 30}])
def test_a_simulation_may_have_a_constant_speed(folder, speed):
    log = table("#X,Crank\n#Time(sec),Torque(N-m)", TIME, TORQUE)
    assert folder.trace(log, speed=speed) == [TIME, TORQUE, [30] * 6]
    assert "Time" not in folder.trace_refusal(log).message


def test_each_channel_of_a_scope_keeps_its_own_clock(folder):
    log = twincat(
        "Name\ttorque_Nm\tName\tvel_rpm", [0, 500, 1000], [1, 9, 1], [0, 250, 1000], [0, 6, 0]
    )
    expected = [[0, 0.25, 0.5, 1], [1, 5, 9, 1], [0, 6, 4, 0]]
    assert folder.trace(log) == folder.trace(log, time={"column": 1, "unit": "ms"}) == expected


def test_loads_on_the_bearing_are_read_and_are_not_geared(folder):
    header = f"{HEAD},radial (kN),axial force (N),tilting moment (Nm),fr2 (N)"
    folder.write(table(header, TIME, TORQUE, SPEED, TIME, MS, SPEED, MS), "log.csv")
    text = "duty_cycle: {trace: {file: log.csv, motor_side_ratio: 80, radial: 4}}"
    (found,) = read_designs(folder.write(text))
    cycle = found.design.duty_cycle
    loads = [cycle.trace.radial_n, cycle.trace.axial_n, cycle.trace.moment_nm]
    same_motion(loads, [MS, MS, SPEED])
    assert (cycle.logged_ratio, found.line_of("duty_cycle.logged_ratio")) == (80, 1)
    assert "Column 7 ('fr2 (N)') went unchecked" in found.notes[0]


@pytest.mark.parametrize(
    ("names", "has_moment"),
    [
        ("torque (Nm),moment (Nm)", True),
        ("Moment (Nm),x", False),
        ("Moment_Nm,Kippmoment_Nm", True),
    ],
)
def test_a_moment_is_the_torque_unless_a_torque_stands_beside_it(folder, names, has_moment):
    log = table(f"time (s),speed (rpm),{names}", TIME, SPEED, TORQUE, MS)
    assert folder.trace(log) == [TIME, TORQUE, SPEED, *[MS] * has_moment]
    segment = folder.segments(f"duration (s),speed (rpm),{names}\n1,2,3,4\n", arms=False)[0]
    assert (segment["torque_nm"], segment.get("moment_nm")) == (3, 4 if has_moment else None)


def test_the_report_of_a_position_log_has_its_mean_and_top_speed(folder):
    folder.write(table("time (s),position (deg),torque (Nm)", TIME, ANGLE, TORQUE), "log.csv")
    design = folder.design("model: CSG-25-100-2UH\nduty_cycle: {trace: {file: log.csv}}")
    found = geargate.validate(design).quantities
    names = "peak_torque_nm", "average_output_speed_rpm", "max_output_speed_rpm"
    assert [found[name] for name in names] == pytest.approx([90, 18, 30])


def swing(count, seconds=2.0):
    """Two turns out and back, with a top speed of 60π r/min times 2 s over the duration."""
    time = np.linspace(0, seconds, count)
    return time, 360 * (1 - np.cos(2 * np.pi * time / seconds)), 120 * np.pi / seconds


def speeds_of(folder, time, position, **keys):
    log = table("time (s),torque (Nm),position", time, [5] * len(time), position)
    time, _, speed = map(np.array, folder.trace(log, position=keys))
    return abs(speed).max(), np.trapezoid(abs(speed), time) / np.ptp(time)


@pytest.mark.parametrize(
    ("logged", "keys"),
    [
        (lambda deg: deg % 360, {"unit": "deg"}),
        (lambda deg: (np.radians(deg) + math.pi) % math.tau - math.pi, {"unit": "rad"}),
        (lambda deg: (deg / 360 + 0.5) % 2, {"unit": "rev"}),
        (lambda deg: np.floor(deg * 4096 / 360) % 4096, {"steps_per_turn": 4096}),
        (lambda deg: (np.floor(deg * 10_000 / 360) + 60_000) % 2**16, {"steps_per_turn": 10_000}),
        (lambda deg: np.round(deg * 2) / 2, {"unit": "deg"}),
        (lambda deg: deg + np.random.default_rng(1).normal(0, 0.05, len(deg)), {"unit": "deg"}),
    ],
)
def test_wraps_steps_and_noise_neither_invent_nor_hide_speed(folder, logged, keys):
    time, angle, top = swing(4001)
    found = speeds_of(folder, time, logged(angle), **keys)
    assert found == pytest.approx((top, top * 2 / math.pi), rel=0.02)


def test_smoothing_keeps_a_short_burst_of_speed(folder):
    time = np.arange(4000) / 1000
    angle = 60 * time + 1800 * np.clip(time - 2, 0, 0.005)  # 300 r/min more, for 5 ms
    top, _ = speeds_of(folder, time, np.round(angle * 10) / 10, unit="deg")
    assert top == pytest.approx(310, rel=0.05)


def test_an_angle_that_does_not_wrap_may_move_far_between_samples(folder):
    assert speeds_of(folder, [0, 1, 2, 3], [0, 300, 600, 900], unit="deg") == (50, 50)


def test_a_jump_that_may_or_may_not_be_a_wrap_is_refused(folder):
    log = table("time (s),torque (Nm),angle (deg)", [0, 1, 2, 3], [5] * 4, [0, 10, 210, 220])
    assert "whether the angle wraps" in folder.trace_refusal(log).message


def test_dates_are_read_alike_in_blocks_and_row_by_row(folder, monkeypatch):
    stamps = [f"2026-03-01T23:59:{at / 7:012.9f}+02:00" for at in range(400)]
    log = table(HEAD.replace(" (s)", ""), stamps, [1] * 400, [2] * 400)
    with monkeypatch.context() as patch:
        patch.delattr("geargate.parsing.logs.table_samples.SampleReader._row_by_row")
        quick = folder.trace(log)
    monkeypatch.setattr("geargate.parsing.tables.timestamps.Clock.all_at_once", lambda *_: None)
    assert folder.trace(log) == quick
    assert quick[0][-1] == 57
