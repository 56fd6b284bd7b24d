"""The calculated facts of the gear itself: torques, speeds, temperature, stiffness and grease."""

from __future__ import annotations

from operator import mul, sub

from geargate.facts.gearbox import effective_ratio
from geargate.facts.kinds import FLAG, Fact
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.motion import Motion
from geargate.facts.situations import COOL_GREASE, HOT_GREASE
from geargate.formulas import elastic, life
from geargate.formulas.formula import Formula

_ROUNDING = 1 + 1e-9  # a greater quotient is more than binary rounding


def _with_tolerance(speed: float) -> float:
    return speed * (1 + THRESHOLDS.swing_tolerance_pct / 100)


def _outruns(speed: float, other: float) -> bool:
    return speed > _with_tolerance(other) * _ROUNDING


def _governing_speed(cycle: float, swings: float) -> float:
    return swings if _outruns(swings, cycle) else cycle


def _running_speed(average: float, cycle_time: float, rest_time: float) -> float:
    running = cycle_time - rest_time
    return average * cycle_time / running if running > 0 else average


def _only_speed_shortens(hours: float, rated_hours: float, speed: float, rating: float) -> bool:
    return hours < rated_hours <= hours * speed / rating * _ROUNDING and speed > rating * _ROUNDING


def _nearest_to_resonance(motion: Motion, ratio: float, low: float, high: float) -> float:
    return motion.speed_nearest(low / ratio, high / ratio)


def _resonant_speed(stiffness: float, inertia: float) -> float:
    return elastic.resonant_input_speed(elastic.natural_frequency(stiffness, inertia))


def _grease_hours(at_rated: float, rated_torque: float, torque: float, speed: float) -> float:
    return life.running_hours(life.grease_revolutions(at_rated, rated_torque, torque), speed)


# fmt: off
FACTS = (
    Fact("effective_ratio", "", "ratio from input to output", "model"),
    Fact("greatest_torque_nm", "N·m", "greatest torque, impact included", "duty_cycle"),
    Fact("average_torque_nm", "N·m", "average torque", "duty_cycle"),
    Fact("max_input_speed_rpm", "r/min", "top input speed", "max_output_speed_rpm"),
    Fact("logged_motor_speed_rpm", "r/min", "top speed in a log that was taken at the motor",
         "max_output_speed_rpm", is_reported=False),
    Fact("average_input_speed_rpm", "r/min", "average input speed", "duty_cycle"),
    Fact("governing_input_speed_rpm", "r/min", "average input speed", "duty_cycle",
         is_reported=False),
    Fact("running_input_speed_rpm", "r/min", "average input speed between rests", "duty_cycle",
         is_reported=False),
    Fact("run_at_rated_speed_s", "s", "time in which the rated speed makes the longest run's turns",
         "duty_cycle", is_reported=False),
    Fact("gear_life_h", "h", "gear life (L10)", "duty_cycle"),
    Fact("only_speed_shortens_life", "",
         "whether the gear would reach its rated life, but for a speed above its rating",
         "duty_cycle", FLAG),
    Fact("gear_life_l50_h", "h", "median gear life (L50)", "duty_cycle"),
    Fact("permitted_impacts", "", "permitted number of impacts", "impact"),
    Fact("impact_input_speed_rpm", "r/min", "input speed in an impact", "impact.speed_rpm"),
    Fact("swing_speed_rpm", "r/min", "average output speed of the swings", "oscillation"),
    Fact("swing_input_speed_rpm", "r/min", "average input speed of the swings", "oscillation"),
    Fact("greatest_swing_speed_rpm", "r/min", "highest speed of swings that fits the cycle",
         "duty_cycle", is_reported=False),
    Fact("cycle_outruns_swings", "", "whether the cycle turns much further than the swings",
         "oscillation", FLAG),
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
    Fact("output_speed_nearest_resonance_rpm", "r/min", "held output speed nearest to resonance",
         "duty_cycle"),
    Fact("resonance_separation_pct", "%", "distance from the resonant speeds",
         "output_speed_nearest_resonance_rpm"),
    Fact("wave_generator_thrust_n", "N", "wave generator's thrust", "greatest_torque_nm"),
    Fact("rated_grease_revolutions", "rev", "grease life at rated torque that is used",
         "grease_life_revolutions", is_reported=False),
    Fact("grease_change_revolutions", "rev", "input revolutions between grease changes",
         "grease_life_revolutions"),
    Fact("grease_change_h", "h", "time between grease changes", "grease_life_revolutions"),
    Fact("longest_grease_change_h", "h", "time between grease changes if the grease were cool",
         "temperature", is_reported=False),
)

_BAND = "effective_ratio resonant_input_speed_rpm loaded_resonant_input_speed_rpm"

FORMULAS = (
    Formula("effective_ratio", effective_ratio, "ratio output_member"),
    Formula("greatest_torque_nm", max, "peak_torque_nm impact_torque_nm"),
    Formula("greatest_torque_nm", float, "peak_torque_nm"),
    Formula("max_input_speed_rpm", mul, "max_output_speed_rpm effective_ratio"),
    Formula("logged_motor_speed_rpm", mul, "max_output_speed_rpm logged_ratio"),
    Formula("average_input_speed_rpm", mul, "average_output_speed_rpm effective_ratio"),
    Formula("running_input_speed_rpm", _running_speed,
            "average_input_speed_rpm cycle_time_s rest_time_s"),
    Formula("run_at_rated_speed_s", lambda run, speed, rated: run * speed / rated if speed else 0.0,
            "longest_run_s running_input_speed_rpm rated_speed_rpm"),
    Formula("impact_input_speed_rpm", mul, "impact_speed_rpm effective_ratio"),

    Formula("swing_speed_rpm", life.swing_speed, "swing_deg cycles_per_min"),
    Formula("swing_input_speed_rpm", mul, "swing_speed_rpm effective_ratio"),
    Formula("greatest_swing_speed_rpm", _with_tolerance, "average_output_speed_rpm"),
    Formula("cycle_outruns_swings", _outruns, "average_output_speed_rpm swing_speed_rpm"),
    # Where the swings are much faster than the cycle, the gear must stand them too.
    Formula("governing_input_speed_rpm", _governing_speed,
            "average_input_speed_rpm swing_input_speed_rpm"),
    Formula("governing_input_speed_rpm", float, "average_input_speed_rpm"),

    Formula("only_speed_shortens_life", _only_speed_shortens,
            "gear_life_h rated_life_h governing_input_speed_rpm average_input_speed_rating_rpm"),
    Formula("only_speed_shortens_life", lambda _: False, "family"),

    Formula("gear_temperature_c", max, "lubricant_c surface_c"),
    Formula("gear_temperature_c", float, "lubricant_c"),
    Formula("gear_temperature_c", float, "surface_c"),
    Formula("temperature_rise_k", sub, "gear_temperature_c ambient_max_c"),

    Formula("natural_frequency_hz", elastic.natural_frequency,
            "stiffness_k1_nm_per_rad load_inertia_kgm2"),
    Formula("resonant_input_speed_rpm", elastic.resonant_input_speed, "natural_frequency_hz"),
    Formula("loaded_resonant_input_speed_rpm", lambda k, least, _: _resonant_speed(k, least),
            "stiffness_k3_nm_per_rad least_load_inertia_kgm2 load_inertia_kgm2"),
    Formula("loaded_resonant_input_speed_rpm", _resonant_speed,
            "stiffness_k3_nm_per_rad load_inertia_kgm2"),
    Formula("output_speed_nearest_resonance_rpm", _nearest_to_resonance, f"motion {_BAND}"),
    Formula("resonance_separation_pct",
            lambda speed, ratio, low, high: elastic.band_separation(speed * ratio, low, high),
            f"output_speed_nearest_resonance_rpm {_BAND}"),
    Formula("wave_generator_thrust_n",
            lambda extra, *rest: extra + elastic.wave_generator_thrust(*rest),
            "thrust_extra_n greatest_torque_nm size thrust_angle_deg"),
    Formula("wave_generator_thrust_n", elastic.wave_generator_thrust,
            "greatest_torque_nm size thrust_angle_deg"),

    Formula("rated_grease_revolutions", float, "grease_life_revolutions"),
    Formula("rated_grease_revolutions", float, "grease_life_rating_revolutions", COOL_GREASE),
    Formula("grease_change_h", life.running_hours,
            "grease_change_revolutions governing_input_speed_rpm"),
    Formula("longest_grease_change_h", _grease_hours,
            "grease_life_rating_revolutions rated_torque_nm average_torque_nm "
            "governing_input_speed_rpm", HOT_GREASE),
)
# fmt: on
