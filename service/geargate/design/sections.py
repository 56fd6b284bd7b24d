"""The optional sections of a design."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from geargate.common.limits import LARGEST
from geargate.common.schema import Flag, NotNegative, Positive, Signed, Strict
from geargate.design.fields import AsFact, optional, required


def _whole(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value


Count = Annotated[int, Field(strict=True, ge=0, le=int(LARGEST)), BeforeValidator(_whole)]
Celsius = Annotated[Signed, Field(ge=-273.15)]

Operation = Literal["smooth", "normal", "shock"]
Coupling = Literal["oldham", "rigid"]


class Impact(Strict):
    """An emergency stop or a collision."""

    torque_nm: Signed = required(
        "The torque at the output during the impact.",
        AsFact("impact_torque_nm", "impact torque", sign="magnitude"),
    )
    duration_s: Positive | None = optional(
        "How long one impact lasts.", AsFact("impact_duration_s", "impact duration")
    )
    speed_rpm: Signed | None = optional(
        "The speed at the output during the impact.",
        AsFact("impact_speed_rpm", "output speed in an impact", sign="magnitude"),
    )
    count: Count | None = optional(
        "How many impacts the gear sees in its whole life.",
        AsFact("impact_count", "number of impacts"),
    )


class Motor(Strict):
    """What the motor can do, at its own shaft."""

    max_speed_rpm: Positive | None = optional(
        "The motor's top speed.", AsFact("motor_max_speed_rpm", "motor's top speed")
    )
    peak_torque_nm: Positive | None = optional(
        "The motor's torque at full current.", AsFact("motor_peak_torque_nm", "motor's peak torque")
    )
    rated_torque_nm: Positive | None = optional(
        "The torque that the motor can give continuously.",
        AsFact("motor_rated_torque_nm", "motor's rated torque"),
    )
    inertia_kgm2: Positive | None = optional(
        "The moment of inertia of the motor's rotor, with its brake if it has one.",
        AsFact("motor_inertia_kgm2", "motor's inertia"),
    )
    brake_torque_nm: NotNegative | None = optional(
        "The holding torque of the motor's brake. Give 0 if there is no brake.",
        AsFact("brake_torque_nm", "brake's holding torque"),
    )


class InputLoad(Strict):
    """Forces on the gear's own input shaft, and their arms."""

    radial_n: Signed | None = optional("The force across the input shaft, such as a belt's pull.")
    axial_n: Signed | None = optional("The force along the input shaft.")
    radial_arm_m: NotNegative | None = optional(
        "The radial force's arm along the shaft (Lri in the gearhead catalog's figure 119-1). "
        "With 0, the force is placed where the catalog rates it."
    )
    axial_arm_m: NotNegative | None = optional(
        "The distance from the axis to the axial force (Lai)."
    )


class OutputLoad(Strict):
    """Forces on the output bearing, where they act, and how rough the running is."""

    radial_n: Signed | None = optional("The force across the axis.")
    axial_n: Signed | None = optional("The force along the axis.")
    radial_arm_m: NotNegative | None = optional(
        "The distance along the axis from the output flange's face to the radial force (Lr)."
    )
    axial_arm_m: NotNegative | None = optional(
        "The distance from the axis to the axial force (La)."
    )
    operation: Operation | None = optional(
        "How rough the running is. Without it, normal running is assumed.",
        AsFact("operation", "kind of running"),
    )
    high_precision: Flag | None = optional(
        "Whether the output must run with high accuracy. Without it, that is not assumed.",
        AsFact("high_precision", "whether high running accuracy is needed"),
    )
    load_factor: Annotated[Positive, Field(ge=1)] | None = optional(
        "The load factor fw, which allows for shock in the bearing's life. Without it, the top "
        "of the catalog's range for the `operation` is used.",
        AsFact("load_factor", "load factor"),
    )
    moment_nm: Signed | None = optional(
        "The moment that tilts the output flange, measured about the middle of its face. Give "
        "either this or the two arms."
    )


class Oscillation(Strict):
    """An output that swings to and fro."""

    swing_deg: Positive = required(
        "The whole angle from one end of the swing to the other.", AsFact("swing_deg", "swing")
    )
    cycles_per_min: Positive | None = optional(
        "The number of swings there and back in a minute.",
        AsFact("cycles_per_min", "rate of swings", unit="1/min"),
    )


class Temperature(Strict):
    """Temperatures around and in the gear."""

    ambient_min_c: Celsius | None = optional(
        "The temperature of the surrounding air at its coldest.",
        AsFact("ambient_min_c", "lowest ambient temperature", sign="kept"),
    )
    ambient_max_c: Celsius | None = optional(
        "The temperature of the surrounding air at its hottest.",
        AsFact("ambient_max_c", "highest ambient temperature", sign="kept"),
    )
    surface_c: Celsius | None = optional(
        "The temperature of the housing's surface at its hottest.",
        AsFact("surface_c", "surface temperature", sign="kept"),
    )
    lubricant_c: Celsius | None = optional(
        "The temperature of the lubricant at the teeth.",
        AsFact("lubricant_c", "lubricant temperature", sign="kept"),
    )


class Precision(Strict):
    """The greatest errors that the machine can tolerate, at the output."""

    max_backlash_arcmin: NotNegative | None = optional(
        "The greatest backlash that the machine tolerates.",
        AsFact("max_backlash_arcmin", "tolerated backlash"),
    )
    max_windup_arcmin: NotNegative | None = optional(
        "The greatest twist to one side that it tolerates at the peak torque.",
        AsFact("max_windup_arcmin", "tolerated wind-up"),
    )
    max_transmission_error_arcmin: NotNegative | None = optional(
        "The greatest angular transmission error that it tolerates.",
        AsFact("max_transmission_error_arcmin", "tolerated transmission error"),
    )
    max_repeatability_arcsec: NotNegative | None = optional(
        "The worst repeatability that it tolerates, as a ± figure.",
        AsFact("max_repeatability_arcsec", "tolerated repeatability"),
    )
    max_hysteresis_arcmin: NotNegative | None = optional(
        "The greatest hysteresis loss that it tolerates: the angle by which the output fails to "
        "return after the torque has reversed.",
        AsFact("max_hysteresis_arcmin", "tolerated hysteresis loss"),
    )
    max_tilt_arcmin: NotNegative | None = optional(
        "The greatest tilt of the output flange that it tolerates under the tilting moment.",
        AsFact("max_tilt_arcmin", "tolerated tilt"),
    )


class TorqueArm(Strict):
    """The torque arm of a shaft-mounted gear, and the driven shaft that carries it."""

    weight_n: NotNegative | None = optional(
        "The gearmotor's weight (G in the Hyponic catalog's figure J17).",
        AsFact("gearmotor_weight_n", "gearmotor's weight"),
    )
    length_m: Positive | None = optional(
        "The distance from the driven shaft's axis to the arm's stop (AR).",
        AsFact("arm_length_m", "torque arm's length"),
    )
    thickness_m: Positive | None = optional(
        "The thickness of the arm's plate.", AsFact("arm_thickness_m", "torque arm's thickness")
    )
    offset_m: Signed | None = optional(
        "The distance along the shaft from the gear's centre to the arm's stop (YR). It is "
        "negative where the stop is on the side away from the bearings.",
        AsFact("arm_offset_m", "offset of the arm's stop", sign="kept"),
    )
    overhang_m: Positive | None = optional(
        "The distance from the gear's centre to the nearer bearing (m).",
        AsFact("overhang_m", "gear's overhang"),
    )
    bearing_span_m: Positive | None = optional(
        "The distance between the driven shaft's two bearings (l).",
        AsFact("bearing_span_m", "driven shaft's bearing span"),
    )
    allowable_load_n: Positive | None = optional(
        "The force that the arm and its stop can take.",
        AsFact("allowable_arm_load_n", "allowable arm load"),
    )
    allowable_bearing_load_n: Positive | None = optional(
        "The force that the weaker of the driven shaft's bearings can take.",
        AsFact("allowable_bearing_load_n", "allowable load on a driven bearing"),
    )
    allowable_shaft_moment_nm: Positive | None = optional(
        "The bending moment that the driven shaft can take.",
        AsFact("allowable_shaft_moment_nm", "driven shaft's allowable moment"),
    )
    maker_option: Flag | None = optional(
        "Whether the arm is the maker's optional part. Its length is then the catalog's.",
        AsFact("arm_is_maker_option", "whether the arm is the maker's optional part"),
    )
    motor_side: Flag | None = optional(
        "Whether the arm points towards the motor.",
        AsFact("arm_on_motor_side", "whether the arm points towards the motor"),
    )


class WaveGenerator(Strict):
    """How the wave generator sits on your input shaft."""

    bore_mm: Positive | None = optional(
        "The wave generator's bore. For a rigid mounting, include the keyway's depth.",
        AsFact("bore_mm", "wave generator's bore"),
    )
    coupling: Coupling | None = optional(
        "How it is joined to the shaft: through the hub's Oldham coupling, which is assumed "
        "without this field, or rigidly with its plug on the shaft.",
        AsFact("coupling", "wave generator's coupling"),
    )
    thrust_capacity_n: NotNegative | None = optional(
        "The axial force that the bearings of your input shaft can take.",
        AsFact("thrust_capacity_n", "input shaft's thrust capacity"),
    )
