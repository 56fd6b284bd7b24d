"""The words on the form. An input that is not listed here is labelled from its key."""

from typing import NamedTuple


class FormSection(NamedTuple):
    """One part of the form."""

    title: str
    summary: str
    """What filling it in is good for."""
    keys: tuple[str, ...]
    """The design's fields that it shows."""


ON_TOP = ("name", "model", "duty_cycle", "mechanism", "required_life_h")
"""The fields that the page lays out itself, above the sections."""

SECTIONS = (
    FormSection("Forces on the output", "Checks the output bearing", ("output_load",)),
    FormSection(
        "Motor", "Checks that the motor and the gear suit each other", ("motor", "efficiency")
    ),
    FormSection("Emergency stop", "Checks stops and collisions", ("impact",)),
    FormSection(
        "Temperature and lubricant",
        "Checks the seals and the grease",
        ("temperature", "lubricant", "grease_life_revolutions"),
    ),
    FormSection(
        "Accuracy and vibration",
        "Checks backlash, twist and resonance",
        ("precision", "load_inertia_kgm2"),
    ),
    FormSection("Swinging motion", "For an output that swings to and fro", ("oscillation",)),
    FormSection(
        "Mounting and use",
        "Checks the position, the surroundings and the purpose",
        (
            *("orientation", "application", "surroundings"),
            *("output_member", "frequent_starts", "shaft_seals"),
        ),
    ),
    FormSection(
        "Forces on the input shaft", "For gears with their own input shaft", ("input_load",)
    ),
    FormSection("Wave generator", "For component sets and housed units", ("wave_generator",)),
    FormSection("Torque arm", "For shaft-mounted gears", ("torque_arm",)),
)
LAST_SECTION = FormSection("More", "Assumptions and any other inputs", ())
"""It takes every field that is named nowhere else."""

# By `Model.key`, or else by the key alone.
LABELS = {
    "AxisFields.name": "Name of the design",
    "model": "Gear",
    "duty_cycle": "Motion",
    "DutyCycle.max_speed_rpm": "Top speed",
    "start_deg": "Starting angle",
    "trace": "Log",
    "impact": "Emergency stop",
    "output_load": "Forces on the output",
    "input_load": "Forces on the input shaft",
    "precision": "Accuracy",
    "Segment.duration_s": "Duration",
    "radial_n": "Radial force",
    "axial_n": "Axial force",
    "moment_nm": "Tilting moment",
    "input_radial_n": "Input radial force",
    "input_axial_n": "Input axial force",
    "OutputLoad.radial_n": "Radial force Fr",
    "OutputLoad.axial_n": "Axial force Fa",
    "OutputLoad.radial_arm_m": "Radial force's arm Lr",
    "OutputLoad.axial_arm_m": "Axial force's arm La",
    "OutputLoad.moment_nm": "Or tilting moment M0",
    "radial_arm_m": "Radial force's arm",
    "axial_arm_m": "Axial force's arm",
    "operation": "Running",
    "high_precision": "High running accuracy",
    "Impact.count": "Number in its life",
    "Motor.max_speed_rpm": "Top speed",
    "Motor.rated_torque_nm": "Continuous torque",
    "Motor.inertia_kgm2": "Rotor inertia",
    "efficiency": "Gear's efficiency",
    "ambient_min_c": "Coldest air",
    "ambient_max_c": "Hottest air",
    "surface_c": "Housing temperature",
    "lubricant_c": "Lubricant temperature",
    "grease_life_revolutions": "Grease life in revolutions",
    "max_backlash_arcmin": "Backlash allowed",
    "max_windup_arcmin": "Twist allowed",
    "max_transmission_error_arcmin": "Transmission error allowed",
    "max_repeatability_arcsec": "Repeatability needed",
    "max_hysteresis_arcmin": "Hysteresis allowed",
    "max_tilt_arcmin": "Flange tilt allowed",
    "swing_deg": "Angle from end to end",
    "cycles_per_min": "Swings a minute",
    "application": "Purpose",
    "output_member": "Part that drives the load",
    "mechanism": "Load",
    "bodies": "Parts that turn",
    "Body.inertia_kgm2": "Own inertia",
    "to_deg": "To angle",
    "by_deg": "Or by angle",
    "Move.duration_s": "Duration",
    "dwell_s": "Or wait",
    "Move.torque_nm": "Process torque",
    "Move.without": "Parts not carried",
    "motor_side_ratio": "Ratio, if logged at the motor",
    "sample_interval_s": "Time between samples",
    "calculated": "Calculated, not measured",
    "logged_ratio": "Ratio already applied to the log",
    "Payload.link": "Link that carries the payload",
    "Payload.mass_kg": "Payload's mass",
    "Payload.center_m": "Payload's centre, in m",
    "Payload.inertia_kgm2": "Payload's inertia, in kg·m²",
    "urdf": "Description (URDF)",
    "trajectory": "Log of its motion",
    "position_unit": "Unit of the positions",
    "positions": "Position",
    "gravity_m_s2": "Gravity, in m/s²",
    "scale": "Factor",
    "constant_rpm": "Constant speed",
    "torque_constant_nm_per_a": "Torque constant in N·m/A",
    "moment": "Tilting moment",
    "radial": "Radial force",
    "axial": "Axial force",
    "ignore": "Columns to leave unread",
}

# In place of a field's description, where that speaks of files and keys. Keyed as LABELS is.
HELP = {
    "AxisFields.name": "The report shows it as its title.",
    "motor_side_ratio": "For a log taken at the motor, the ratio of the gear that it drove. "
    "For one taken at the output, 1.",
    "logged_ratio": "For values that were logged at the motor and have already been converted to "
    "the output, the ratio that was used. It converts nothing itself.",
    "DutyCycle.max_speed_rpm": "Give the output's top speed if it is higher than any speed above, "
    "as it is when those are the averages of ramps.",
    "Body.name": "A label for reports, and for a move's “Parts not carried”.",
}

# The columns that a table shows from the start. Its others appear on request, or when filled.
MAIN_COLUMNS = {
    "Segment": ("name", "duration_s", "torque_nm", "speed_rpm"),
    "Body": ("name", "mass_kg", "radius_m", "offset_m", "inertia_kgm2"),
    "Move": ("name", "to_deg", "duration_s", "dwell_s", "profile"),
}
