"""The calculated facts of the motor and its brake. They are reported also without a motor."""

from __future__ import annotations

from operator import add, mul, truediv

from geargate.facts.kinds import Fact
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.motion import Motion
from geargate.facts.situations import EFFICIENCY_IS_ASSUMED, LOGGED_AT_THIS_MOTOR
from geargate.formulas import motor
from geargate.formulas.formula import Formula


def _peak(cycle: Motion, ratio: float, efficiency: float, start: float, inertia: float) -> float:
    return cycle.motor_demand(efficiency).peak(ratio, start, inertia)


def _least_peak(cycle: Motion, ratio: float, efficiency: float, inertia: float, _: float) -> float:
    """Nothing is lost while the gear drives, and its losses help while it brakes or holds."""
    return efficiency * cycle.motor_demand(efficiency).peak(ratio, 0.0, inertia / efficiency)


def _rms(cycle: Motion, ratio: float, efficiency: float, start: float, inertia: float) -> float:
    return cycle.motor_demand(efficiency).rms(ratio, start, inertia)


def _lossless_rms(
    cycle: Motion, ratio: float, inertia: float, _: float, brake: float = 0, needed: float = 0
) -> float:
    """A brake that can hold the load may be applied at rest, which spares the motor."""
    return cycle.motor_demand(1.0).rms(ratio, 0.0, inertia, braked=brake > 0 and brake >= needed)


def _nothing(_: str) -> float:
    return 0.0


# fmt: off
FACTS = (
    Fact("motor_output_torque_nm", "N·m", "motor's peak torque at the output",
         "motor.peak_torque_nm"),
    Fact("gear_efficiency", "", "gear's efficiency that is used", "efficiency", is_reported=False),
    Fact("counted_starting_torque_nm", "N·m", "gear's starting torque that is counted", "model",
         is_reported=False),
    Fact("input_inertia_kgm2", "kg·m²", "inertia of the rotor and the gear's input that is counted",
         "motor.inertia_kgm2", is_reported=False),
    Fact("required_motor_speed_rpm", "r/min", "motor speed that the design needs",
         "max_output_speed_rpm"),
    Fact("required_motor_peak_torque_nm", "N·m", "motor's peak torque that the design needs",
         "motor.peak_torque_nm"),
    Fact("required_motor_output_torque_nm", "N·m", "motor's needed peak torque times the ratio",
         "motor.peak_torque_nm", is_reported=False),
    Fact("least_motor_peak_torque_nm", "N·m", "peak torque that the motor needs at the least",
         "motor.peak_torque_nm", is_reported=False),
    Fact("required_motor_rms_torque_nm", "N·m", "motor's RMS torque that the design needs",
         "motor.rated_torque_nm"),
    Fact("lossless_motor_rms_torque_nm", "N·m", "motor's RMS torque without the gear's losses",
         "motor.rated_torque_nm"),
    Fact("inertia_ratio", "", "inertia of the load and the gear over the motor's own",
         "motor.inertia_kgm2"),
    Fact("holding_torque_nm", "N·m", "greatest torque to be held", "duty_cycle"),
    Fact("required_brake_torque_nm", "N·m", "brake torque that holds the load",
         "motor.brake_torque_nm"),
)

_DRIVE = "cycle effective_ratio gear_efficiency counted_starting_torque_nm input_inertia_kgm2"
_LOSSLESS = "cycle effective_ratio input_inertia_kgm2 motor_rated_torque_nm"

# An argument that a function ignores is a precondition.
FORMULAS = (
    Formula("motor_output_torque_nm", mul, "motor_peak_torque_nm effective_ratio"),

    # A log of the motor's own torque has the losses and the rotor's inertia in it already.
    Formula("gear_efficiency", lambda _: 1.0, "family", LOGGED_AT_THIS_MOTOR),
    Formula("counted_starting_torque_nm", _nothing, "family", LOGGED_AT_THIS_MOTOR),
    Formula("input_inertia_kgm2", _nothing, "family", LOGGED_AT_THIS_MOTOR),

    Formula("gear_efficiency", float, "efficiency"),
    Formula("gear_efficiency", THRESHOLDS.efficiency.get, "family", EFFICIENCY_IS_ASSUMED),
    Formula("counted_starting_torque_nm", float, "starting_torque_nm"),
    Formula("counted_starting_torque_nm", _nothing, "family"),
    Formula("input_inertia_kgm2", add, "motor_inertia_kgm2 inertia_kgm2"),
    Formula("input_inertia_kgm2", float, "motor_inertia_kgm2"),
    Formula("input_inertia_kgm2", float, "inertia_kgm2"),
    Formula("input_inertia_kgm2", _nothing, "family"),

    Formula("required_motor_speed_rpm", float, "max_input_speed_rpm"),
    Formula("required_motor_peak_torque_nm", _peak, _DRIVE),
    Formula("required_motor_output_torque_nm", mul,
            "required_motor_peak_torque_nm effective_ratio"),
    Formula("least_motor_peak_torque_nm", _least_peak,
            "cycle effective_ratio gear_efficiency input_inertia_kgm2 motor_peak_torque_nm"),
    Formula("required_motor_rms_torque_nm", _rms, _DRIVE),
    Formula("lossless_motor_rms_torque_nm", _lossless_rms,
            f"{_LOSSLESS} brake_torque_nm required_brake_torque_nm"),
    Formula("lossless_motor_rms_torque_nm", _lossless_rms, _LOSSLESS),
    Formula("inertia_ratio", motor.inertia_ratio,
            "load_inertia_kgm2 effective_ratio inertia_kgm2 motor_inertia_kgm2"),
    Formula("inertia_ratio", lambda load, ratio, rotor: motor.inertia_ratio(load, ratio, 0, rotor),
            "load_inertia_kgm2 effective_ratio motor_inertia_kgm2"),
    Formula("holding_torque_nm", lambda cycle, weight, _: max(cycle.holding_torque, weight),
            "cycle weight_torque_nm brake_torque_nm"),
    Formula("holding_torque_nm", lambda cycle, _: cycle.holding_torque, "cycle brake_torque_nm"),
    Formula("required_brake_torque_nm", truediv, "holding_torque_nm effective_ratio"),
)
# fmt: on
