"""The fields of a design. protos/geargate/v1/design.proto has the same ones."""

import hashlib
from typing import Annotated, Literal

from pydantic import Field

from geargate.common.limits import MAX_ASSUMPTIONS
from geargate.common.schema import Flag, Positive, Strict, Text
from geargate.design.cycle import DutyCycle
from geargate.design.fields import AsFact, optional, required
from geargate.design.mechanism import Mechanism
from geargate.design.sections import (
    Impact,
    InputLoad,
    Motor,
    Oscillation,
    OutputLoad,
    Precision,
    Temperature,
    TorqueArm,
    WaveGenerator,
)

# A count of revolutions may be far greater than any other input.
Revolutions = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=1, le=1e18)]
Orientation = Literal["horizontal", "output_up", "output_down"]
OutputMember = Literal["flexspline", "circular_spline"]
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


class Design(Strict):
    """A gearbox and the conditions that it is to work under."""

    name: Text | None = optional("A label for reports. A waiver refers to a design by it.")
    model: Text | None = optional(
        "A model code or a full order code, such as CSF-45-120-GH. A check needs it, and a "
        "search for a model ignores it."
    )
    duty_cycle: DutyCycle = required("One period of the motion that repeats, with its rests.")
    required_life_h: Positive | None = optional(
        "How many hours of the duty cycle the gear, its bearings and its grease must last (L10).",
        AsFact("required_life_h", "required life"),
    )
    impact: Impact | None = optional("An emergency stop or a collision.")
    motor: Motor | None = optional("What the motor can do, at its own shaft.")
    output_load: OutputLoad | None = optional(
        "Forces on the output flange or shaft. A force needs its arm, unless the tilting moment "
        "is given."
    )
    input_load: InputLoad | None = optional(
        "Forces on the input shaft, for gears that have one with bearings of its own. A force "
        "needs its arm."
    )
    oscillation: Oscillation | None = optional("The swing of an output that moves to and fro.")
    temperature: Temperature | None = optional("Temperatures around and in the gear.")
    lubricant: Text | None = optional(
        "The lubricant's name. Without it, the factory's grease is assumed, or for a component "
        "set the standard one."
    )
    load_inertia_kgm2: Positive | None = optional(
        "The load's moment of inertia about the output axis. A mechanism supplies it where it "
        "is not given, or is less than that of the bodies.",
        AsFact("load_inertia_kgm2", "load inertia"),
    )
    precision: Precision | None = optional(
        "The greatest errors that the machine can tolerate, at the output."
    )
    torque_arm: TorqueArm | None = optional(
        "The torque arm of an RNYM gearmotor, and the driven shaft that carries it."
    )
    orientation: Orientation | None = optional(
        "Which way the output faces. With `output_up` the motor is below the gear.",
        AsFact("orientation", "orientation"),
    )
    application: Application | None = optional(
        "What the machine is for. Every use but `industrial` needs the maker's consent.",
        AsFact("application", "application"),
    )
    surroundings: Surroundings | None = optional(
        "What the gear is exposed to. Where several apply, give any of them.",
        AsFact("surroundings", "surroundings"),
    )
    output_member: OutputMember | None = optional(
        "The part of a strain-wave gear that drives the load. The flexspline is assumed without "
        "it; the circular spline makes the ratio one higher.",
        AsFact("output_member", "output member"),
    )
    wave_generator: WaveGenerator | None = optional(
        "How the wave generator of a component set or housed unit sits on your input shaft."
    )
    grease_life_revolutions: Revolutions | None = optional(
        "The input revolutions between grease changes at rated torque (LGTn). Read it from the "
        "maker's graph at the grease's temperature.",
        AsFact("grease_life_revolutions", "grease life at rated torque", unit="rev"),
    )
    frequent_starts: Flag | None = optional(
        "Whether the machine starts and stops often.",
        AsFact("frequent_starts", "whether the machine starts often"),
    )
    efficiency: Annotated[Positive, Field(le=1)] | None = optional(
        "The gear's efficiency, from 0 to 1. Read it from the maker's graph at your speed, "
        "torque and temperature.",
        AsFact("efficiency", "gear's efficiency"),
    )
    shaft_seals: Flag | None = optional(
        "Whether shaft seals are fitted to a hollow-shaft simplicity unit (2SH). They lower its "
        "permitted speed, so they are assumed without this field.",
        AsFact("shaft_seals", "whether shaft seals are fitted"),
    )
    mechanism: Mechanism | None = optional(
        "The rigid load that the output carries. It goes with `duty_cycle.moves` and `orientation`."
    )
    assumptions: Annotated[tuple[Text, ...] | None, Field(max_length=MAX_ASSUMPTIONS)] = optional(
        "What you assumed in working out the design's values, in sentences. The report lists "
        "them with its own assumptions."
    )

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
