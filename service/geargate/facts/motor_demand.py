"""What a cycle asks of the motor, reduced so that each gearbox needs only a few operations.

The motor's torque at an instant is L/R + Ts·u + J·R·α, where

- L is the output torque, divided by the gear's efficiency while the gear drives the load,
- R is the ratio and α the output's acceleration,
- Ts is the gear's starting torque, with u = ±1 along L while the output turns and 0 at rest,
- J is the inertia on the motor's shaft.

While the gear brakes or holds the load, its friction helps the motor. That is not counted on.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple


class MotorDemand(NamedTuple):
    """The extremes of L and α, and the averages over time of the products of L, u and α."""

    loads: Any
    """The values of L among which the peak lies: a list for segments, or else an array."""
    accelerations: Any
    """The α that goes with each of those, in rad/s²."""
    load_load: float
    load_direction: float
    direction_direction: float
    resting_load_load: float
    """The part of `load_load` that falls in rests."""
    load_acceleration: float
    direction_acceleration: float
    acceleration_acceleration: float

    def peak(self, ratio: float, starting_torque: float, inertia: float) -> float:
        """The motor's greatest torque, in N·m."""
        spin = inertia * ratio**2
        if isinstance(self.loads, list):
            pairs = zip(self.loads, self.accelerations, strict=True)
            greatest = max([load + alpha * spin for load, alpha in pairs])
        else:
            greatest = abs(self.loads + self.accelerations * spin).max()
        return float(greatest) / ratio + starting_torque

    def rms(
        self, ratio: float, starting_torque: float, inertia: float, *, braked: bool = False
    ) -> float:
        """The motor's RMS torque over the cycle, in N·m. If `braked`, it gives none at rest."""
        load, start, spin = 1 / ratio, starting_torque, inertia * ratio
        square = (
            load**2 * (self.load_load - braked * self.resting_load_load)
            + start**2 * self.direction_direction
            + spin**2 * self.acceleration_acceleration
            + 2 * load * start * self.load_direction
            + 2 * load * spin * self.load_acceleration
            + 2 * start * spin * self.direction_acceleration
        )
        return math.sqrt(max(square, 0.0))
