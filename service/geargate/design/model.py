"""The fields of a design. protos/geargate/v1/design.proto has the same ones, and describes each."""

import hashlib
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from geargate.common.limits import LARGEST, MAX_SEGMENTS
from geargate.common.schema import Flag, NotNegative, Positive, Signed, Strict, Text
from geargate.design.trace import Trace


def _whole(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value


Count = Annotated[int, Field(strict=True, ge=0, le=int(LARGEST)), BeforeValidator(_whole)]
Celsius = Annotated[Signed, Field(ge=-273.15)]

Operation = Literal["smooth", "normal", "shock"]
Orientation = Literal["horizontal", "output_up", "output_down"]
OutputMember = Literal["flexspline", "circular_spline"]
Coupling = Literal["oldham", "rigid"]
Surroundings = Literal["clean", "water", "oil", "corrosive_gas", "explosive_gas", "dust"]
Application = Literal[
    "industrial",
    "space",
    "aircraft",
    "nuclear",
    "household",
    "vacuum",
    "automotive",
    "amusement",
    "human_body",
    "passenger_transport",
    "special_environment",
    "life_critical",
]


class Segment(Strict):
    """A stretch of constant output torque and speed. Its forces replace the design's."""

    name: Text | None = None
    torque_nm: Signed
    duration_s: Positive
    speed_rpm: Signed
    radial_n: Signed | None = None
    axial_n: Signed | None = None
    input_radial_n: Signed | None = None
    input_axial_n: Signed | None = None


class DutyCycle(Strict):
    """One period of the motion, as segments or as a trace."""

    segments: Annotated[tuple[Segment, ...], Field(max_length=MAX_SEGMENTS)] = ()
    trace: Trace | None = None
    max_speed_rpm: Signed | None = None


class Impact(Strict):
    """An emergency stop or a collision."""

    torque_nm: Signed
    duration_s: Positive | None = None
    speed_rpm: Signed | None = None
    count: Count | None = None


class Motor(Strict):
    """What the motor can do, at its own shaft."""

    max_speed_rpm: Positive | None = None
    peak_torque_nm: Positive | None = None


class InputLoad(Strict):
    """Forces on a bearing, and their arms."""

    radial_n: Signed | None = None
    axial_n: Signed | None = None
    radial_arm_m: NotNegative | None = None
    axial_arm_m: NotNegative | None = None


class OutputLoad(InputLoad):
    """Forces on the output bearing, their arms, and how rough the running is."""

    operation: Operation | None = None
    high_precision: Flag | None = None
    load_factor: Annotated[Positive, Field(ge=1)] | None = None


class Oscillation(Strict):
    """A swinging output. The swing is the whole angle from end to end."""

    swing_deg: Positive
    cycles_per_min: Positive | None = None


class Temperature(Strict):
    """Temperatures around and in the gear."""

    ambient_min_c: Celsius | None = None
    ambient_max_c: Celsius | None = None
    surface_c: Celsius | None = None
    lubricant_c: Celsius | None = None


class Precision(Strict):
    """The greatest errors that the machine can tolerate."""

    max_backlash_arcmin: NotNegative | None = None
    max_windup_arcmin: NotNegative | None = None
    max_transmission_error_arcmin: NotNegative | None = None
    max_repeatability_arcsec: NotNegative | None = None


class TorqueArm(Strict):
    """The torque arm of a shaft-mounted gear, and the driven shaft that carries it."""

    weight_n: NotNegative | None = None
    length_m: Positive | None = None
    thickness_m: Positive | None = None
    offset_m: Signed | None = None
    overhang_m: Positive | None = None
    bearing_span_m: Positive | None = None
    allowable_load_n: Positive | None = None
    allowable_bearing_load_n: Positive | None = None
    allowable_shaft_moment_nm: Positive | None = None
    maker_option: Flag | None = None
    motor_side: Flag | None = None


class WaveGenerator(Strict):
    """How the wave generator sits on the input shaft."""

    bore_mm: Positive | None = None
    coupling: Coupling | None = None
    thrust_capacity_n: NotNegative | None = None


class Design(Strict):
    """A gearbox and the conditions that it is to work under."""

    name: Text | None = None
    model: Text | None = None  # a check needs it; a selection does not
    duty_cycle: DutyCycle
    required_life_h: Positive | None = None
    impact: Impact | None = None
    motor: Motor | None = None
    output_load: OutputLoad | None = None
    input_load: InputLoad | None = None
    oscillation: Oscillation | None = None
    temperature: Temperature | None = None
    lubricant: Text | None = None
    load_inertia_kgm2: Positive | None = None
    precision: Precision | None = None
    torque_arm: TorqueArm | None = None
    orientation: Orientation | None = None
    application: Application | None = None
    surroundings: Surroundings | None = None
    output_member: OutputMember | None = None
    wave_generator: WaveGenerator | None = None
    # A count of revolutions may be far greater than any other input.
    grease_life_revolutions: (
        Annotated[float, Field(strict=True, allow_inf_nan=False, ge=1, le=1e18)] | None
    ) = None
    frequent_starts: Flag | None = None

    def digest(self) -> str:
        """Identify the values, whatever file or message they came in."""
        return design_digest(self.model or "", self.conditions_digest())

    def conditions_digest(self) -> bytes:
        """Identify all but the model, once for a design that is tried on many."""
        values = self.__pydantic_serializer__.to_json(
            self, exclude={"model"}, exclude_none=True, context="digest"
        )
        return hashlib.sha256(values).digest()


def design_digest(model: str, conditions: bytes) -> str:
    """The digest of the design that has this model and this `conditions_digest`."""
    return "sha256:" + hashlib.sha256(conditions + model.encode()).hexdigest()
