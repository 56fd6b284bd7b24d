"""The tables that say which facts each formula takes, and in which order.

The facts are made up, and so unequal that a swapped argument changes the result.
"""

from math import pi

import pytest

from geargate.design import Segment
from geargate.facts import situations as named
from geargate.facts.derivation import Derivation, Lack, lack_of
from geargate.facts.forces import Forces, Load
from geargate.facts.places import Place
from geargate.facts.segment_motion import SegmentMotion
from geargate.facts.situations import situations

ARCMIN = 10_800 / pi  # in one radian
SEGMENTS = [
    Segment(torque_nm=40, speed_rpm=12, duration_s=1),
    Segment(torque_nm=20, speed_rpm=0, duration_s=3),
]


def calculated(family="strain_wave", *found, **facts):
    facts |= {"family": family}
    Derivation(family, [*facts, *found]).calculation.run(facts)
    return facts


def gives(facts, **expected):
    assert {name: facts.get(name) for name in expected} == pytest.approx(expected)


def forces(radial, axial, radial_arm, axial_arm):
    loads = (Load(force, Place("")) for force in (radial, axial))
    return Forces(SegmentMotion(SEGMENTS), *loads, radial_arm, axial_arm, None, False)


@pytest.mark.parametrize("family", ["planetary", "strain_wave", "hyponic"])
def test_life_and_speeds(family):
    facts = calculated(
        family,
        motion=SegmentMotion(SEGMENTS),
        ratio=49,
        output_member="circular_spline",
        average_output_speed_rpm=3,
        max_output_speed_rpm=12,
        cycle_time_s=4,
        rest_time_s=3,
        rated_life_h=7000,
        rated_torque_nm=80,
        life_exponent=3,
        rated_speed_rpm=1500,
    )
    gives(facts, max_input_speed_rpm=600, average_input_speed_rpm=150, running_input_speed_rpm=600)
    gives(facts, average_torque_nm=40, gear_life_h=7000 * 8 * 10, required_motor_speed_rpm=600)
    gives(facts, gear_life_l50_h=2.8e6 if family == "strain_wave" else None, target_life_h=7000)


@pytest.mark.parametrize(
    ("cycle", "governing", "life"),
    [(3.9, 250, 4e5 / 15), (4, 200, 4e5 / 15), (6.25, 312.5, 4e5 / 15), (6.4, 320, 8e6 / 384)],
)
def test_swings_and_cycle_govern_only_beyond_a_quarter_more(cycle, governing, life):
    facts = calculated(
        effective_ratio=50,
        average_output_speed_rpm=cycle,
        swing_deg=45,
        cycles_per_min=20,  # 5 r/min
        output_bearing_dynamic_rating_n=6000,
        dynamic_equivalent_load_n=2000,
        load_factor=1.5,
        output_bearing_exponent=3,
    )
    gives(facts, governing_input_speed_rpm=governing, governing_bearing_life_h=life)
    gives(facts, greatest_swing_speed_rpm=1.25 * cycle)


def test_impacts_and_thrust():
    facts = calculated(
        effective_ratio=100,
        peak_torque_nm=40,
        impact_torque_nm=254,
        impact_speed_rpm=15,
        impact_duration_s=0.2,
        size=20,
        thrust_angle_deg=45,
    )
    gives(facts, permitted_impacts=1000, impact_input_speed_rpm=1500, wave_generator_thrust_n=700)
    facts = calculated(peak_torque_nm=254, size=20, thrust_angle_deg=45, thrust_extra_n=16)
    gives(facts, wave_generator_thrust_n=716)
    gives(calculated(peak_torque_nm=40, impact_torque_nm=30), greatest_torque_nm=40)


@pytest.mark.parametrize(
    "given",
    [
        {"lubricant_c": 70},
        {"surface_c": 70},
        {"lubricant_c": 70, "surface_c": 60},
        {"lubricant_c": 60, "surface_c": 70},
    ],
)
def test_the_hotter_temperature_counts(given):
    facts = calculated(**given, ambient_max_c=25, lubricant_ambient_max_c=40)
    gives(facts, temperature_rise_k=45, least_temperature_rise_k=30)


def test_stiffness():
    planetary = {"rated_torque_nm": 200, "windup_offset_arcmin": 1.5, "stiffness_nm_per_rad": 4e4}
    facts = calculated("planetary", peak_torque_nm=70, **planetary)
    gives(facts, windup_arcmin=1.5 + 1e-3 * ARCMIN, elastic_windup_arcmin=1e-3 * ARCMIN)
    given = {
        "peak_torque_nm": 76,
        "stiffness_t1_nm": 8,
        "stiffness_t2_nm": 58,
        "stiffness_k1_nm_per_rad": 4e4,
        "stiffness_k2_nm_per_rad": 5e4,
        "stiffness_k3_nm_per_rad": 9e4,
        "load_inertia_kgm2": 4,
        "effective_ratio": 50,
        "motion": SegmentMotion(
            [Segment(torque_nm=1, speed_rpm=speed, duration_s=1) for speed in (1, 8, 17, 90)]
        ),
    }
    facts = calculated(**given)
    gives(facts, windup_arcmin=1.4e-3 * ARCMIN, natural_frequency_hz=50 / pi)
    gives(facts, resonant_input_speed_rpm=1500 / pi, loaded_resonant_input_speed_rpm=2250 / pi)
    gives(facts, output_speed_nearest_resonance_rpm=8, resonance_separation_pct=100 - 80 * pi / 3)
    facts = calculated(**given, least_load_inertia_kgm2=2.25)
    gives(facts, loaded_resonant_input_speed_rpm=3000 / pi, resonance_separation_pct=0)


def test_the_printed_grease_life_counts_only_for_cool_grease():
    given = {
        "grease_life_rating_revolutions": 4.8e8,
        "rated_torque_nm": 20,
        "average_torque_nm": 40,
        "governing_input_speed_rpm": 500,
    }
    gives(calculated(**given), grease_change_h=None)
    gives(calculated("strain_wave", named.COOL_GREASE, **given), grease_change_h=2000)
    facts = calculated("strain_wave", named.COOL_GREASE, **given, grease_life_revolutions=2.4e8)
    gives(facts, grease_change_h=1000)


@pytest.mark.parametrize(("moment_rating", "use"), [(88, 75), (6600, 50)])
def test_the_output_bearing(moment_rating, use):
    facts = calculated(
        output_forces=forces(200, 50, 0.3, 0.04),
        average_output_speed_rpm=20,
        output_bearing_offset_m=0.02,
        output_bearing_pitch_diameter_m=0.06,
        output_bearing_exponent=3,
        output_bearing_static_rating_n=4844,
        output_bearing_dynamic_rating_n=6502.5,
        output_moment_rating_nm=moment_rating,
        output_moment_stiffness_nm_per_rad=33_000,
        load_factor=1.2,
    )
    gives(facts, flange_moment_nm=62, output_moment_nm=66, average_output_moment_nm=66)
    gives(facts, static_safety_factor=2, dynamic_equivalent_load_n=2422.5, external_load_n=200)
    gives(facts, output_tilt_arcmin=2e-3 * ARCMIN, size_use_pct=use)
    gives(facts, governing_bearing_life_h=1e6 / 1200 * (6502.5 / 2907) ** 3)
    assert (facts["output_is_loaded"], facts["output_arm_lacks_force"]) == (True, False)
    gives(calculated(), size_use_pct=0)


@pytest.mark.parametrize(("arm", "moment"), [(0.01, 4), (0, 6)])
def test_the_input_bearing(arm, moment):
    facts = calculated(
        input_forces=forces(200, 50, arm, 0.04),
        average_output_speed_rpm=20,
        governing_input_speed_rpm=500,
        input_moment_rating_nm=8,
        input_radial_rating_n=400,
        input_bearing_moment_factor=110,
        input_bearing_axial_factor=1.2,
        input_bearing_dynamic_rating_n=3000,
    )
    gives(facts, input_moment_nm=moment, average_input_moment_nm=moment)
    gives(facts, input_bearing_life_h=1e6 / 30_000 * (3000 / (110 * moment + 60)) ** 3)
    assert facts["input_arm_lacks_force"] is False


def test_a_life_for_one_radial_load_is_not_used_under_an_axial_load():
    given = {
        "input_load_rating_life_h": 7000,
        "input_radial_rating_n": 400,
        "average_input_radial_load_n": 200,
        "input_load_rating_speed_rpm": 2000,
        "governing_input_speed_rpm": 500,
    }
    gives(calculated(**given), input_bearing_life_h=None)
    facts = calculated("strain_wave", named.INPUT_LOAD_AS_RATED, **given)
    gives(facts, input_bearing_life_h=7000 * 8 * 4)


MOTOR = {
    "effective_ratio": 50,
    "efficiency": 0.8,
    "starting_torque_nm": 0.2,
    "motor_inertia_kgm2": 5e-4,
    "inertia_kgm2": 2e-3,
    "load_inertia_kgm2": 10,
    "motor_peak_torque_nm": 3,
    "motor_rated_torque_nm": 2,
}


@pytest.mark.parametrize(
    ("brake", "at_rest"),
    [({}, 0.4), ({"brake_torque_nm": 0.39}, 0.4), ({"brake_torque_nm": 0.4}, 0)],
)
def test_the_motor_is_spared_at_rest_only_by_a_brake_that_holds(brake, at_rest):
    facts = calculated(cycle=SegmentMotion(SEGMENTS), **MOTOR, **brake)
    gives(facts, required_motor_peak_torque_nm=1.2, motor_output_torque_nm=150, inertia_ratio=12)
    gives(facts, required_motor_rms_torque_nm=((1.2**2 + 3 * 0.4**2) / 4) ** 0.5)
    gives(facts, lossless_motor_rms_torque_nm=((0.8**2 + 3 * at_rest**2) / 4) ** 0.5)
    gives(facts, required_brake_torque_nm=0.4 if brake else None, input_inertia_kgm2=2.5e-3)


def test_what_is_known_of_losses_and_inertia_is_counted_once():
    facts = calculated("strain_wave", named.LOGGED_AT_THIS_MOTOR, **MOTOR)
    gives(facts, gear_efficiency=1, counted_starting_torque_nm=0, input_inertia_kgm2=0)
    facts = calculated("strain_wave", named.EFFICIENCY_IS_ASSUMED, inertia_kgm2=2e-3)
    gives(facts, gear_efficiency=0.6, counted_starting_torque_nm=0, input_inertia_kgm2=2e-3)
    facts = calculated("hyponic", motor_inertia_kgm2=5e-4, load_inertia_kgm2=10, effective_ratio=50)
    gives(facts, gear_efficiency=None, input_inertia_kgm2=5e-4, inertia_ratio=8)
    gives(calculated(), input_inertia_kgm2=0)


@pytest.mark.parametrize(("situation", "own", "makers"), [("", 0.4, 9), (named.MAKERS_ARM, 9, 0.4)])
def test_the_torque_arm(situation, own, makers):
    facts = calculated(
        "hyponic",
        situation,
        peak_torque_nm=90,
        gearmotor_weight_n=200,
        gravity_offset_m=0.15,
        arm_length_m=own,
        optional_arm_length_m=makers,
        arm_offset_m=0.1,
        overhang_m=0.2,
        bearing_span_m=0.5,
    )
    gives(facts, torque_arm_load_n=300, driven_shaft_moment_nm=55)
    gives(facts, driven_bearing_1_load_n=110, driven_bearing_2_load_n=460)


def test_the_makers_arm_never_stands_in_for_the_designers():
    gives(calculated("hyponic", optional_arm_length_m=9), used_arm_length_m=None)


def test_a_fact_that_is_given_is_not_calculated_again():
    gives(calculated(peak_torque_nm=40, greatest_torque_nm=90), greatest_torque_nm=90)


def test_a_motion_that_takes_no_time_runs_at_its_average_speed():
    facts = calculated(average_input_speed_rpm=7, cycle_time_s=4, rest_time_s=4)
    gives(facts, running_input_speed_rpm=7)


def test_a_fact_rests_on_the_way_that_is_used_or_else_on_the_one_that_lacks_least():
    given = ["peak_torque_nm", "impact_torque_nm", "family", "motor_inertia_kgm2", "ratio"]
    derivation = Derivation("planetary", [*given, "output_member"])
    assert derivation.origin("greatest_torque_nm").roots == tuple(given[:2])
    assert lack_of([derivation.origin("inertia_ratio")]) == Lack(("load_inertia_kgm2",), (), False)
    assert "gear_efficiency" not in derivation.present


@pytest.mark.parametrize(
    ("situation", "facts", "holds"),
    [
        (named.MAKERS_ARM, {"has_makers_arm": True}, True),
        (named.MAKERS_ARM, {}, False),
        (named.EFFICIENCY_IS_ASSUMED, {}, True),
        (named.EFFICIENCY_IS_ASSUMED, {"family": "hyponic"}, False),
        (named.LOGGED_AT_THIS_MOTOR, {"logged_ratio": 50, "ratio": 50}, True),
        (named.LOGGED_AT_THIS_MOTOR, {"logged_ratio": 50, "ratio": 80}, False),
        (named.LOGGED_AT_THIS_MOTOR, {}, False),
        (named.COOL_GREASE, {"lubricant_c": 40}, True),
        (named.COOL_GREASE, {"lubricant_c": 41, "surface_c": 30}, False),
        (named.COOL_GREASE, {"lubricant_c": 30, "surface_c": 41}, False),
        (named.COOL_GREASE, {"surface_c": 30}, False),
        (named.HOT_GREASE, {"lubricant_c": 40}, False),
        (named.HOT_GREASE, {"surface_c": 41}, True),
        (named.HOT_GREASE, {}, False),
    ],
)
def test_a_situation_holds_only_where_it_should(situation, facts, holds):
    usual = {"has_makers_arm": False, "family": "planetary", "grease_life_rating_c": 40}
    usual["output_member"] = "flexspline"
    assert (situation in situations(usual | facts)) == holds


def test_a_fact_that_cannot_be_calculated_is_absent_and_says_what_it_lacks():
    given = {"ratio": 50, "output_member": "flexspline", "peak_torque_nm": 9, "size": 20}
    derivation = Derivation("strain_wave", given)
    derivation.calculation.run(facts := dict(given))
    assert facts.keys() - given.keys() == {"effective_ratio", "greatest_torque_nm"}
    assert derivation.present == facts.keys()
    assert lack_of([derivation.origin("wave_generator_thrust_n")]) == Lack(
        (), ("thrust_angle_deg",), False
    )
    assert lack_of([derivation.origin("impact_input_speed_rpm")]) == Lack(
        ("impact.speed_rpm",), (), False
    )
    assert lack_of([derivation.origin("average_input_speed_rpm")]) == Lack((), (), True)
    assert lack_of([derivation.origin("effective_ratio")]) == Lack((), (), False)
