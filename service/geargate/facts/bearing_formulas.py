"""The calculated facts of the output and input bearings."""

from __future__ import annotations

from geargate.facts.forces import Forces
from geargate.facts.kinds import FLAG, Fact
from geargate.facts.situations import INPUT_LOAD_AS_RATED
from geargate.formulas import bearing, elastic, life
from geargate.formulas.formula import Formula

BALL_BEARING_EXPONENT = 3.0  # Harmonic Drive gearhead catalog, formulas 119-2 to 119-5


def _static_load(forces: Forces, moment: float, pitch_diameter: float) -> float:
    radial, axial = forces.radial.greatest, forces.axial.greatest
    return bearing.static_load(radial, axial, moment, pitch_diameter)


def _input_arm(forces: Forces, moment_rating: float, radial_rating: float) -> float:
    """An arm of 0 would hide the force, so it then acts where the catalog rates it."""
    return forces.radial_arm or moment_rating / radial_rating


def _input_moment(forces: Forces, radial_arm: float) -> float:
    radial, axial = forces.radial.greatest, forces.axial.greatest
    return bearing.moment(radial, axial, radial_arm, forces.axial_arm)


def _life_from_rated_load(
    rated_life: float, rated_load: float, load: float, rated_speed: float, speed: float
) -> float:
    return life.gear_life(rated_life, rated_load, load, BALL_BEARING_EXPONENT, rated_speed, speed)


# fmt: off
FACTS = (
    Fact("external_load_n", "N", "greatest external force", "output_load"),
    Fact("output_is_loaded", "", "whether any force or moment acts on the output", "output_load",
         FLAG),
    Fact("output_arm_lacks_force", "", "whether an output arm is given without its force",
         "output_load", FLAG),
    Fact("flange_moment_nm", "N·m", "greatest tilting moment at the flange's face", "output_load"),
    Fact("output_moment_nm", "N·m", "greatest moment on the output bearing", "flange_moment_nm"),
    Fact("output_tilt_arcmin", "arcmin", "tilt of the output flange", "flange_moment_nm"),
    Fact("static_equivalent_load_n", "N", "static equivalent load", "flange_moment_nm"),
    Fact("static_safety_factor", "", "static safety factor", "flange_moment_nm"),
    Fact("average_radial_load_n", "N", "average radial load", "output_load"),
    Fact("average_axial_load_n", "N", "average axial load", "output_load"),
    Fact("average_output_moment_nm", "N·m", "moment of the average loads", "output_load"),
    Fact("dynamic_equivalent_load_n", "N", "dynamic equivalent load", "output_load"),
    Fact("output_bearing_life_h", "h", "output bearing life (L10)", "output_load"),
    Fact("oscillating_life_h", "h", "output bearing life in oscillation", "output_load"),
    Fact("governing_bearing_life_h", "h", "output bearing life (L10)", "output_load",
         is_reported=False),
    Fact("target_life_h", "h", "required life, or else the gear's rated life", "required_life_h",
         is_reported=False),
    Fact("input_arm_lacks_force", "", "whether an input arm is given without its force",
         "input_load", FLAG),
    Fact("input_load_is_as_rated", "", "whether the input load is radial, with an arm of 0",
         "input_load", FLAG),
    Fact("input_radial_arm_m", "m", "arm of the radial input load that is used",
         "input_load.radial_arm_m", is_reported=False),
    Fact("input_moment_nm", "N·m", "greatest moment on the input bearing", "input_load"),
    Fact("average_input_moment_nm", "N·m", "average moment on the input bearing", "input_load"),
    Fact("average_input_radial_load_n", "N", "average radial input load", "input_load"),
    Fact("average_input_axial_load_n", "N", "average axial input load", "input_load"),
    Fact("input_equivalent_load_n", "N", "input bearing's equivalent load", "input_load"),
    Fact("input_bearing_life_h", "h", "input bearing life (L10)", "input_load"),
)

_OUTPUT_LIFE = (
    "output_bearing_dynamic_rating_n dynamic_equivalent_load_n load_factor output_bearing_exponent"
)

# An argument that a function ignores is a precondition.
FORMULAS = (
    Formula("external_load_n", Forces.greatest, "output_forces"),
    Formula("output_is_loaded", Forces.is_loaded, "output_forces"),
    Formula("output_arm_lacks_force", lambda forces: forces.arm_lacks_force, "output_forces"),
    Formula("flange_moment_nm", Forces.moment, "output_forces"),
    Formula("output_moment_nm", Forces.moment, "output_forces output_bearing_offset_m"),
    Formula("output_tilt_arcmin", elastic.tilt,
            "output_moment_nm output_moment_stiffness_nm_per_rad"),
    Formula("static_equivalent_load_n", _static_load,
            "output_forces output_moment_nm output_bearing_pitch_diameter_m"),
    Formula("static_safety_factor", bearing.static_safety,
            "output_bearing_static_rating_n static_equivalent_load_n"),
    Formula("average_radial_load_n", lambda forces, p, _: forces.mean("radial", p),
            "output_forces output_bearing_exponent average_output_speed_rpm"),
    Formula("average_axial_load_n", lambda forces, p, _: forces.mean("axial", p),
            "output_forces output_bearing_exponent average_output_speed_rpm"),
    Formula("average_output_moment_nm", Forces.average_moment,
            "output_forces average_radial_load_n average_axial_load_n output_bearing_offset_m "
            "output_bearing_exponent"),
    Formula("dynamic_equivalent_load_n", bearing.dynamic_load,
            "average_radial_load_n average_axial_load_n average_output_moment_nm "
            "output_bearing_pitch_diameter_m"),
    Formula("output_bearing_life_h", life.bearing_life,
            f"{_OUTPUT_LIFE} average_output_speed_rpm"),
    Formula("oscillating_life_h", life.oscillating_life,
            f"{_OUTPUT_LIFE} swing_deg cycles_per_min"),
    Formula("governing_bearing_life_h", lambda turning, swinging, far: turning if far else swinging,
            "output_bearing_life_h oscillating_life_h cycle_outruns_swings"),
    Formula("governing_bearing_life_h", float, "output_bearing_life_h"),
    Formula("target_life_h", float, "required_life_h"),
    Formula("target_life_h", float, "rated_life_h"),

    Formula("input_arm_lacks_force", lambda forces: forces.arm_lacks_force, "input_forces"),
    Formula("input_load_is_as_rated", Forces.is_radial_without_arm, "input_forces"),
    Formula("input_radial_arm_m", _input_arm,
            "input_forces input_moment_rating_nm input_radial_rating_n"),
    Formula("input_moment_nm", _input_moment, "input_forces input_radial_arm_m"),
    Formula("average_input_moment_nm", lambda f, arm, _: f.mean_moment(arm, BALL_BEARING_EXPONENT),
            "input_forces input_radial_arm_m average_output_speed_rpm"),
    Formula("average_input_radial_load_n", lambda f, _: f.mean("radial", BALL_BEARING_EXPONENT),
            "input_forces average_output_speed_rpm"),
    Formula("average_input_axial_load_n", lambda f, _: f.mean("axial", BALL_BEARING_EXPONENT),
            "input_forces average_output_speed_rpm"),
    Formula("input_equivalent_load_n", bearing.input_dynamic_load,
            "average_input_moment_nm average_input_radial_load_n average_input_axial_load_n "
            "input_bearing_moment_factor input_bearing_axial_factor"),
    Formula("input_bearing_life_h",
            lambda c, p, n: life.bearing_life(c, p, 1, BALL_BEARING_EXPONENT, n),
            "input_bearing_dynamic_rating_n input_equivalent_load_n governing_input_speed_rpm"),
    Formula("input_bearing_life_h", _life_from_rated_load,
            "input_load_rating_life_h input_radial_rating_n average_input_radial_load_n "
            "input_load_rating_speed_rpm governing_input_speed_rpm", INPUT_LOAD_AS_RATED),
)
# fmt: on
