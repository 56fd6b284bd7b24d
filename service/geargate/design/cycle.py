"""The fields of a duty cycle."""

from typing import Annotated

from pydantic import Field

from geargate.common.limits import MAX_SEGMENTS
from geargate.common.schema import Flag, NotNegative, Positive, Signed, Strict, Text
from geargate.design.fields import AsFact, optional, required
from geargate.design.mechanism import MAX_MOVES, Move
from geargate.design.trace import Trace


class Segment(Strict):
    """A stretch of constant output torque and speed."""

    name: Text | None = optional("A label for messages, such as `accelerate`.")
    torque_nm: Signed = required(
        "The torque at the output. It has the sign of the speed where the gear drives the load, "
        "and the other sign where it brakes it."
    )
    duration_s: Positive = required("How long the segment lasts.")
    speed_rpm: Signed = required(
        "The speed at the output: 0 for a rest, and for a ramp its average speed."
    )
    radial_n: Signed | None = optional("Replaces `output_load.radial_n` in this segment.")
    axial_n: Signed | None = optional("Replaces `output_load.axial_n` in this segment.")
    input_radial_n: Signed | None = optional("Replaces `input_load.radial_n` in this segment.")
    input_axial_n: Signed | None = optional("Replaces `input_load.axial_n` in this segment.")
    moment_nm: Signed | None = optional("Replaces `output_load.moment_nm` in this segment.")


class DutyCycle(Strict):
    """One period of the motion, as segments, as a trace or as the moves of a mechanism."""

    segments: Annotated[tuple[Segment, ...], Field(max_length=MAX_SEGMENTS)] = optional(
        "Stretches of constant torque and speed, in order, with the rests.", default=()
    )
    trace: Trace | None = optional("Samples of the motion, as a drive or a simulation logs them.")
    max_speed_rpm: Signed | None = optional(
        "The top output speed, where the segments' speeds are ramp averages that hide it."
    )
    moves: Annotated[tuple[Move, ...] | None, Field(max_length=MAX_MOVES)] = optional(
        "The moves and dwells of a `mechanism`, in order. geargate works out the torques from them."
    )
    start_deg: Signed | None = optional(
        "The output's angle before the first move. The default is 0."
    )
    calculated: Flag | None = optional(
        "Whether a trace was calculated at the output from a model of the machine, rather than "
        "logged. A flat peak or a very small torque is then no sign of a faulty log."
    )
    logged_ratio: Annotated[Positive, Field(ge=1)] | None = optional(
        "The gear ratio with which a log that was taken at the motor has been converted to the "
        "output. It converts nothing itself. In a file, `motor_side_ratio` sets it.",
        AsFact("logged_ratio", "ratio with which the log was converted"),
    )
    holding_torque_nm: NotNegative | None = optional(
        "The greatest torque that the load's weight exerts on the output anywhere in the cycle. A "
        "brake must hold this, or what the cycle itself shows if that is more. It must also be "
        "within the gear's start/stop rating.",
        AsFact("weight_torque_nm", "greatest torque of the load's weight"),
    )
