"""The facts that are calculated, and from what.

This table is the one account of what depends on what. From it follow the order of the work, the
inputs that an unchecked rule lacks, and the catalog figures that a check rests on.
"""

from __future__ import annotations

from operator import mul, sub

from geargate.facts.forces import Forces
from geargate.facts.kinds import FLAG, Fact
from geargate.facts.motion import Motion
from geargate.formulas import bearing, elastic, life, torque_arm
from geargate.formulas.formula import Formula

BALL_BEARING_EXPONENT = 3.0  # G 119-2 to 119-5


def _effective_ratio(ratio: float, output_member: str) -> float:
    return ratio + (output_member == "circular_spline")


def _static_load(forces: Forces, moment: float, pitch_diameter: float) -> float:
    return bearing.static_load(
        forces.radial.greatest, forces.axial.greatest, moment, pitch_diameter
    )


def _average_moment(radial: float, axial: float, forces: Forces, offset: float) -> float:
    return bearing.moment(radial, axial, forces.radial_arm, forces.axial_arm, offset)


def _nearest_to_resonance(motion: Motion, ratio: float, low: float, high: float) -> float:
    return motion.speed_nearest(low / ratio, high / ratio)


# fmt: off
CALCULATED_FACTS = (
    Fact("effective_ratio", "", "ratio from input to output", "model"),
    Fact("greatest_torque_nm", "N·m", "greatest torque, impact included", "duty_cycle"),
    Fact("average_torque_nm", "N·m", "average torque", "duty_cycle"),
    Fact("max_input_speed_rpm", "r/min", "top input speed", "max_output_speed_rpm"),
    Fact("average_input_speed_rpm", "r/min", "average input speed", "duty_cycle"),
    Fact("gear_life_h", "h", "gear life (L10)", "duty_cycle"),
    Fact("gear_life_l50_h", "h", "median gear life (L50)", "duty_cycle"),
    Fact("permitted_impacts", "", "permitted number of impacts", "impact"),
    Fact("impact_input_speed_rpm", "r/min", "input speed in an impact", "impact.speed_rpm"),
    Fact("swing_speed_rpm", "r/min", "average output speed of the swings", "oscillation"),
    Fact("swing_input_speed_rpm", "r/min", "average input speed of the swings", "oscillation"),
    Fact("motor_output_torque_nm", "N·m", "motor's peak torque at the output",
         "motor.peak_torque_nm"),
    Fact("external_load_n", "N", "greatest external force", "output_load"),
    Fact("output_arm_lacks_force", "", "whether an output arm is given without its force",
         "output_load", FLAG),
    Fact("output_moment_nm", "N·m", "greatest moment on the output bearing", "output_load"),
    Fact("static_equivalent_load_n", "N", "static equivalent load", "output_load"),
    Fact("static_safety_factor", "", "static safety factor", "output_load"),
    Fact("average_radial_load_n", "N", "average radial load", "output_load"),
    Fact("average_axial_load_n", "N", "average axial load", "output_load"),
    Fact("average_output_moment_nm", "N·m", "moment of the average loads", "output_load"),
    Fact("dynamic_equivalent_load_n", "N", "dynamic equivalent load", "output_load"),
    Fact("output_bearing_life_h", "h", "output bearing life (L10)", "output_load"),
    Fact("oscillating_life_h", "h", "output bearing life in oscillation", "output_load"),
    Fact("input_arm_lacks_force", "", "whether an input arm is given without its force",
         "input_load", FLAG),
    Fact("input_moment_nm", "N·m", "greatest moment on the input bearing", "input_load"),
    Fact("average_input_moment_nm", "N·m", "average moment on the input bearing", "input_load"),
    Fact("average_input_axial_load_n", "N", "average axial input load", "input_load"),
    Fact("input_equivalent_load_n", "N", "input bearing's equivalent load", "input_load"),
    Fact("input_bearing_life_h", "h", "input bearing life (L10)", "input_load"),
    Fact("gear_temperature_c", "°C", "higher of the lubricant and surface temperatures",
         "temperature"),
    Fact("temperature_rise_k", "K", "temperature rise", "temperature"),
    Fact("least_temperature_rise_k", "K", "rise over the hottest air that the lubricant allows",
         "temperature"),
    Fact("windup_arcmin", "arcmin", "wind-up at the peak torque", "peak_torque_nm"),
    Fact("elastic_windup_arcmin", "arcmin", "elastic part of the wind-up", "peak_torque_nm"),
    Fact("natural_frequency_hz", "Hz", "natural frequency", "load_inertia_kgm2"),
    Fact("resonant_input_speed_rpm", "r/min", "resonant input speed at light load",
         "load_inertia_kgm2"),
    Fact("loaded_resonant_input_speed_rpm", "r/min", "resonant input speed at heavy load",
         "load_inertia_kgm2"),
    Fact("output_speed_nearest_resonance_rpm", "r/min", "output speed nearest to resonance",
         "duty_cycle"),
    Fact("resonance_separation_pct", "%", "distance from the resonant speeds",
         "output_speed_nearest_resonance_rpm"),
    Fact("wave_generator_thrust_n", "N", "wave generator's thrust", "greatest_torque_nm"),
    Fact("grease_change_revolutions", "rev", "input revolutions between grease changes",
         "grease_life_revolutions"),
    Fact("grease_change_h", "h", "time between grease changes", "grease_life_revolutions"),
    Fact("torque_arm_load_n", "N", "load on the torque arm", "torque_arm"),
    Fact("driven_bearing_1_load_n", "N", "load on the far driven bearing", "torque_arm"),
    Fact("driven_bearing_2_load_n", "N", "load on the near driven bearing", "torque_arm"),
    Fact("driven_shaft_moment_nm", "N·m", "driven shaft's bending moment", "torque_arm"),
)

_OUTPUT_LIFE = (
    "output_bearing_dynamic_rating_n dynamic_equivalent_load_n load_factor output_bearing_exponent"
)
_ARM = "greatest_torque_nm gearmotor_weight_n gravity_offset_m arm_length_m"
_BAND = "effective_ratio resonant_input_speed_rpm loaded_resonant_input_speed_rpm"

# These hold for any gear; catalog/families.py has each family's own.
# An argument that a function ignores is a precondition.
FORMULAS = (
    Formula("effective_ratio", _effective_ratio, "ratio output_member"),
    Formula("greatest_torque_nm", max, "peak_torque_nm impact_torque_nm"),
    Formula("greatest_torque_nm", float, "peak_torque_nm"),
    Formula("max_input_speed_rpm", mul, "max_output_speed_rpm effective_ratio"),
    Formula("average_input_speed_rpm", mul, "average_output_speed_rpm effective_ratio"),
    Formula("impact_input_speed_rpm", mul, "impact_speed_rpm effective_ratio"),
    Formula("swing_speed_rpm", life.swing_speed, "swing_deg cycles_per_min"),
    Formula("swing_input_speed_rpm", mul, "swing_speed_rpm effective_ratio"),
    Formula("motor_output_torque_nm", mul, "motor_peak_torque_nm effective_ratio"),

    Formula("external_load_n", Forces.greatest, "output_forces"),
    Formula("output_arm_lacks_force", Forces.arm_lacks_force, "output_forces"),
    Formula("output_moment_nm", Forces.moment, "output_forces output_bearing_offset_m"),
    Formula("static_equivalent_load_n", _static_load,
            "output_forces output_moment_nm output_bearing_pitch_diameter_m"),
    Formula("static_safety_factor", bearing.static_safety,
            "output_bearing_static_rating_n static_equivalent_load_n"),
    Formula("average_radial_load_n", lambda forces, p, _: forces.mean("radial", p),
            "output_forces output_bearing_exponent average_output_speed_rpm"),
    Formula("average_axial_load_n", lambda forces, p, _: forces.mean("axial", p),
            "output_forces output_bearing_exponent average_output_speed_rpm"),
    Formula("average_output_moment_nm", _average_moment,
            "average_radial_load_n average_axial_load_n output_forces output_bearing_offset_m"),
    Formula("dynamic_equivalent_load_n", bearing.dynamic_load,
            "average_radial_load_n average_axial_load_n average_output_moment_nm "
            "output_bearing_pitch_diameter_m"),
    Formula("output_bearing_life_h", life.bearing_life,
            f"{_OUTPUT_LIFE} average_output_speed_rpm"),
    Formula("oscillating_life_h", life.oscillating_life,
            f"{_OUTPUT_LIFE} swing_deg cycles_per_min"),

    Formula("input_arm_lacks_force", Forces.arm_lacks_force, "input_forces"),
    Formula("input_moment_nm", Forces.moment, "input_forces"),
    Formula("average_input_moment_nm", lambda f, _: f.mean("moment", BALL_BEARING_EXPONENT),
            "input_forces average_output_speed_rpm"),
    Formula("average_input_axial_load_n", lambda f, _: f.mean("axial", BALL_BEARING_EXPONENT),
            "input_forces average_output_speed_rpm"),
    Formula("input_equivalent_load_n", bearing.input_dynamic_load,
            "average_input_moment_nm average_input_axial_load_n input_bearing_moment_factor "
            "input_bearing_axial_factor"),
    Formula("input_bearing_life_h",
            lambda c, p, n: life.bearing_life(c, p, 1, BALL_BEARING_EXPONENT, n),
            "input_bearing_dynamic_rating_n input_equivalent_load_n average_input_speed_rpm"),

    Formula("gear_temperature_c", max, "lubricant_c surface_c"),
    Formula("gear_temperature_c", float, "lubricant_c"),
    Formula("gear_temperature_c", float, "surface_c"),
    Formula("temperature_rise_k", sub, "gear_temperature_c ambient_max_c"),
    Formula("natural_frequency_hz", elastic.natural_frequency,
            "stiffness_k1_nm_per_rad load_inertia_kgm2"),
    Formula("resonant_input_speed_rpm", elastic.resonant_input_speed, "natural_frequency_hz"),
    Formula("loaded_resonant_input_speed_rpm",
            lambda k, j: elastic.resonant_input_speed(elastic.natural_frequency(k, j)),
            "stiffness_k3_nm_per_rad load_inertia_kgm2"),
    Formula("output_speed_nearest_resonance_rpm", _nearest_to_resonance, f"motion {_BAND}"),
    Formula("resonance_separation_pct",
            lambda speed, ratio, low, high: elastic.band_separation(speed * ratio, low, high),
            f"output_speed_nearest_resonance_rpm {_BAND}"),
    Formula("wave_generator_thrust_n", elastic.wave_generator_thrust,
            "greatest_torque_nm size thrust_angle_deg"),
    Formula("grease_change_h", life.running_hours,
            "grease_change_revolutions average_input_speed_rpm"),

    Formula("torque_arm_load_n", torque_arm.arm_load, _ARM),
    Formula("driven_bearing_1_load_n", torque_arm.far_bearing_load,
            f"overhang_m bearing_span_m {_ARM} arm_offset_m"),
    Formula("driven_bearing_2_load_n", torque_arm.near_bearing_load,
            f"overhang_m bearing_span_m {_ARM} arm_offset_m"),
    Formula("driven_shaft_moment_nm", torque_arm.shaft_moment, f"overhang_m {_ARM} arm_offset_m"),
)
# fmt: on
