"""The names of the figures that a catalog can hold, each with its unit and meaning."""

from __future__ import annotations

from typing import NamedTuple


class FigureKind(NamedTuple):
    """What a figure's name stands for."""

    unit: str
    about: str


_K = FigureKind

MODEL_FIGURES: dict[str, FigureKind] = {
    "rated_torque_nm": _K("N·m", "rated torque"),
    "average_torque_rating_nm": _K("N·m", "average torque rating"),
    "peak_torque_rating_nm": _K("N·m", "start/stop peak torque rating"),
    "momentary_torque_rating_nm": _K("N·m", "momentary torque rating"),
    "oil_rated_torque_nm": _K("N·m", "rated torque on oil"),
    "oil_average_torque_rating_nm": _K("N·m", "average torque rating on oil"),
    "ratcheting_torque_nm": _K("N·m", "ratcheting torque"),
    "buckling_torque_nm": _K("N·m", "buckling torque"),
    "starting_torque_nm": _K("N·m", "greatest no-load starting torque, at the input"),
    "back_driving_torque_nm": _K("N·m", "greatest no-load back-driving torque, at the output"),
    "max_input_speed_rating_rpm": _K("r/min", "top input speed rating on grease"),
    "average_input_speed_rating_rpm": _K("r/min", "average input speed rating on grease"),
    "oil_max_input_speed_rating_rpm": _K("r/min", "top input speed rating on oil"),
    "oil_average_input_speed_rating_rpm": _K("r/min", "average input speed rating on oil"),
    "sealed_average_input_speed_rating_rpm": _K(
        "r/min", "average input speed rating with seals on the hollow shaft"
    ),
    "continuous_run_rating_s": _K("s", "longest continuous run at rated torque and speed"),
    "no_load_continuous_run_rating_s": _K("s", "longest continuous run at rated speed, unloaded"),
    "rated_speed_rpm": _K("r/min", "rated input speed of the life formula"),
    "rated_life_h": _K("h", "life at rated torque and speed"),
    "life_exponent": _K("", "exponent of the gear life formula"),
    "mass_kg": _K("kg", "mass with flange output"),
    "shaft_mass_kg": _K("kg", "mass with shaft output"),
    "inertia_kgm2": _K("kg·m²", "moment of inertia at the input, with flange output"),
    "shaft_inertia_kgm2": _K("kg·m²", "moment of inertia at the input, with shaft output"),
    "ambient_min_rating_c": _K("°C", "lowest ambient temperature"),
    "ambient_max_rating_c": _K("°C", "highest ambient temperature"),
    "surface_rating_c": _K("°C", "highest surface temperature"),
    "output_bearing_pitch_diameter_m": _K("m", "output bearing pitch diameter"),
    "output_bearing_offset_m": _K("m", "output bearing offset from the flange face"),
    "output_bearing_dynamic_rating_n": _K("N", "output bearing dynamic load rating"),
    "output_bearing_static_rating_n": _K("N", "output bearing static load rating"),
    "output_bearing_exponent": _K("", "exponent of the output bearing life formula"),
    "output_moment_rating_nm": _K("N·m", "permissible output moment"),
    "output_moment_stiffness_nm_per_rad": _K("N·m/rad", "output bearing moment stiffness"),
    "output_radial_rating_n": _K("N", "permissible pure radial output load"),
    "output_axial_rating_n": _K("N", "permissible pure axial output load"),
    "input_bearing_dynamic_rating_n": _K("N", "input bearing dynamic load rating"),
    "input_bearing_static_rating_n": _K("N", "input bearing static load rating"),
    "input_bearing_moment_factor": _K("1/m", "input bearing load per unit of moment"),
    "input_bearing_axial_factor": _K("", "input bearing load per unit of axial load"),
    "input_moment_rating_nm": _K("N·m", "permissible input moment"),
    "input_radial_rating_n": _K("N", "permissible radial input load"),
    "input_axial_rating_n": _K("N", "permissible axial input load"),
    "input_load_rating_life_h": _K("h", "input bearing life at the permissible radial input load"),
    "input_load_rating_speed_rpm": _K("r/min", "input speed for that input bearing life"),
    "output_bolts_torque_nm": _K("N·m", "torque that the output flange bolts transmit"),
    "mounting_bolts_torque_nm": _K("N·m", "torque that the mounting flange bolts transmit"),
    "backlash_arcmin": _K("arcmin", "backlash"),
    "bl1_backlash_arcmin": _K("arcmin", "backlash with option BL1"),
    "nr6_backlash_arcmin": _K("arcmin", "backlash with option NR6"),
    "hysteresis_arcmin": _K("arcmin", "hysteresis loss"),
    "transmission_error_arcmin": _K("arcmin", "transmission error"),
    "repeatability_arcsec": _K("arcsec", "repeatability (±)"),
    "windup_offset_arcmin": _K("arcmin", "wind-up at 15 % of rated torque"),
    "bl1_windup_offset_arcmin": _K("arcmin", "wind-up at 15 % of rated torque with option BL1"),
    "stiffness_nm_per_rad": _K("N·m/rad", "torsional stiffness"),
    "bl1_stiffness_nm_per_rad": _K("N·m/rad", "torsional stiffness with option BL1"),
    "stiffness_t1_nm": _K("N·m", "end of the first stiffness range"),
    "stiffness_t2_nm": _K("N·m", "end of the second stiffness range"),
    "stiffness_k1_nm_per_rad": _K("N·m/rad", "torsional stiffness up to T1"),
    "stiffness_k2_nm_per_rad": _K("N·m/rad", "torsional stiffness from T1 to T2"),
    "stiffness_k3_nm_per_rad": _K("N·m/rad", "torsional stiffness above T2"),
    "thrust_angle_deg": _K("deg", "angle in the wave generator thrust formula"),
    "thrust_extra_n": _K("N", "wave generator thrust that does not depend on the torque"),
    "standard_bore_mm": _K("mm", "standard wave generator bore"),
    "hub_min_bore_mm": _K("mm", "pilot bore of the wave generator hub"),
    "hub_max_bore_mm": _K("mm", "largest bore of the wave generator hub"),
    "plug_max_bore_mm": _K("mm", "largest bore of the wave generator plug"),
    "gravity_offset_m": _K("m", "distance from the hollow shaft to the centre of gravity"),
    "recommended_arm_length_m": _K("m", "recommended torque arm length"),
    "recommended_arm_thickness_m": _K("m", "recommended torque arm thickness"),
    "recommended_arm_bore_mm": _K("mm", "recommended torque arm bore"),
    "recommended_arm_stop_hole_mm": _K("mm", "recommended hole for the torque arm's stop"),
    "recommended_arm_bolt_hole_mm": _K("mm", "recommended torque arm bolt holes"),
    "optional_arm_length_m": _K("m", "length of the maker's optional torque arm"),
    "optional_arm_thickness_m": _K("m", "thickness of the maker's optional torque arm"),
}

LUBRICANT_FIGURES: dict[str, FigureKind] = {
    "lubricant_ambient_min_c": _K("°C", "lowest ambient temperature for the lubricant"),
    "lubricant_ambient_max_c": _K("°C", "highest ambient temperature for the lubricant"),
    "lubricant_min_c": _K("°C", "lowest temperature of the lubricant"),
    "lubricant_max_c": _K("°C", "highest temperature of the lubricant"),
    "grease_life_rating_revolutions": _K(
        "", "input revolutions to a grease change at rated torque"
    ),
    "lubricant_life_limit_h": _K("h", "longest rated life of a strain-wave gear on the lubricant"),
    "grease_life_rating_c": _K("°C", "grease temperature up to which that grease life holds"),
}

FIGURES: dict[str, FigureKind] = MODEL_FIGURES | LUBRICANT_FIGURES
