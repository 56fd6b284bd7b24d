"""Designs for tests, and ways to look into their reports."""

from pathlib import Path

import pytest

from geargate.errors import InputError

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
LISTS = ("violations", "cautions", "passed", "unchecked", "waived")


def segment(torque, speed=10, duration=1, **more):
    return {"torque_nm": torque, "speed_rpm": speed, "duration_s": duration, **more}


def design(torque=20, model="HPG-20A-33", speed=10, **more):
    """A run and a rest. Table 034-1 rates HPG-20A-33 at 29, 60, 100 and 217 N·m."""
    cycle = {"segments": [segment(torque, speed), segment(0, 0)]}
    return {"model": model, "duty_cycle": cycle, **more}


def with_every_input(model, scale=1.0):
    """A design that gives all that the model can take."""
    given = design(
        3 * scale,
        model.code,
        required_life_h=1000,
        impact={"torque_nm": 5 * scale, "duration_s": 0.1, "speed_rpm": 5, "count": 10},
        motor={
            "max_speed_rpm": 3000,
            "peak_torque_nm": 2,
            "rated_torque_nm": 1,
            "inertia_kgm2": 1e-5,
            "brake_torque_nm": 1,
        },
        efficiency=0.8,
        oscillation={"swing_deg": 90, "cycles_per_min": 10},
        temperature={"ambient_min_c": 5, "ambient_max_c": 30, "surface_c": 50, "lubricant_c": 55},
        lubricant=model.lubricant or "SK-2",
        load_inertia_kgm2=2,
        grease_life_revolutions=1e9,
        precision={
            "max_backlash_arcmin": 3,
            "max_windup_arcmin": 30,
            "max_transmission_error_arcmin": 5,
            "max_repeatability_arcsec": 30,
            "max_hysteresis_arcmin": 3,
            "max_tilt_arcmin": 5,
        },
        orientation="output_up",
        application="industrial",
        surroundings="clean",
        frequent_starts=False,
        shaft_seals=True,
    )
    load = {"radial_n": 9 * scale, "axial_n": 4 * scale, "radial_arm_m": 0.01, "axial_arm_m": 0.002}
    if model.form == "torque_arm":
        given["torque_arm"] = {
            "weight_n": 300,
            "length_m": 0.3,
            "thickness_m": 0.02,
            "offset_m": -0.05,
            "overhang_m": 0.1,
            "bearing_span_m": 0.4,
            "allowable_load_n": 3000,
            "allowable_bearing_load_n": 4000,
            "allowable_shaft_moment_nm": 250,
            "maker_option": True,
            "motor_side": False,
        }
    else:
        given["output_load"] = load | {"operation": "shock", "high_precision": False}
    if model.has_input_bearings:
        given["input_load"] = load
    elif model.form in ("component_set", "housed_unit"):
        given["wave_generator"] = {"bore_mm": 10, "thrust_capacity_n": 500}
    if model.family == "strain_wave":
        given["output_member"] = "circular_spline"
    return given


def ids(checks):
    return [check.rule_id for check in checks]


def find(report, rule_id):
    """The name of the list that holds a rule, and its check."""
    (found,) = [(name, c) for name in LISTS for c in getattr(report, name) if c.rule_id == rule_id]
    return found


def refusal(call, *arguments, **options):
    """The messages, by field, with which a call is refused."""
    with pytest.raises(InputError) as raised:
        call(*arguments, **options)
    return {problem.field: problem.message for problem in raised.value.problems}
