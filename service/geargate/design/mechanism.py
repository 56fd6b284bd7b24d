"""A rigid load and its moves, from which geargate works out the duty cycle."""

from typing import Annotated, Literal

from pydantic import Field

from geargate.common.schema import NotNegative, Positive, Signed, Strict, Text
from geargate.design.fields import optional, required

MAX_BODIES = 1_000
MAX_MOVES = 1_000

Profile = Literal["trapezoid", "minimum_jerk", "cycloidal", "modified_sine"]


class Body(Strict):
    """One part that turns with the output."""

    name: Text | None = optional("A label for reports, and the name that `without` refers to.")
    mass_kg: Positive = required("The part's mass.")
    radius_m: NotNegative = required(
        "The distance from the axis to the part's centre of mass; 0 for a part centred on the axis."
    )
    offset_m: Signed = required(
        "How far the centre of mass lies beyond the output flange's face, along the axis."
    )
    inertia_kgm2: NotNegative | None = optional(
        "The moment of inertia about the part's own centre of mass, parallel to the axis. Without "
        "it, the part is taken as a point mass."
    )
    angle_deg: Signed | None = optional(
        "How far the centre of mass lies ahead of the output's angle. The default is 0."
    )


class Mechanism(Strict):
    """The rigid load that the output carries."""

    bodies: Annotated[tuple[Body, ...], Field(min_length=1, max_length=MAX_BODIES)] = required(
        "The parts that turn with the output."
    )
    friction_nm: NotNegative | None = optional(
        "The load's friction torque, which opposes every move. It does not act in a dwell."
    )


class Move(Strict):
    """One move of a mechanism from rest to rest, or a dwell."""

    name: Text | None = optional("A label for reports.")
    to_deg: Signed | None = optional(
        "The angle at which the move ends. On a horizontal axis 0 is level, and 90 is straight up."
    )
    by_deg: Signed | None = optional(
        "The angle that the move turns through, in place of `to_deg`. It suits an index table "
        "that keeps turning."
    )
    duration_s: Positive | None = optional("How long the move takes, with its ramps.")
    profile: Profile | None = optional("The shape of the move. The default is `trapezoid`.")
    ramp_s: Positive | None = optional(
        "How long each of a trapezoid's two ramps takes. The default is a third of the duration."
    )
    dwell_s: Positive | None = optional("How long the output stands still, in place of a move.")
    torque_nm: Signed | None = optional(
        "A process torque that the gear must add in this move or dwell. It is positive in the "
        "direction of a rising angle, so a torque that overcomes a resistance has the move's sign."
    )
    without: Annotated[tuple[Text, ...], Field(max_length=MAX_BODIES)] = optional(
        "The names of the bodies that are not carried in this move or dwell.", default=()
    )
