"""The smooth phases of a mechanism's moves, and the loads at any instant of them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from geargate.design.move_path import MovePath, depends_on_angle
from geargate.formulas import profiles, rigid_load

if TYPE_CHECKING:
    from geargate.design.mechanism import Mechanism, Move
    from geargate.design.model import Design

Array = NDArray[np.float64]

RPM = 30 / math.pi  # r/min in one rad/s
_PANEL_RAD = math.pi / 2  # the most that the output turns in a panel, where gravity varies
_LEAST_PANELS = 3  # in a phase; a profile that is all one curve gets twice as many
_STILL = 1e-13  # a rate below this share of the phase's average is rounding noise
_BALANCED = 1e-6  # a centre of mass within this share of the load's size is on the axis
_GRAVITY_ALONG = {"output_up": -rigid_load.GRAVITY, "output_down": rigid_load.GRAVITY}
_PROFILES = {
    "trapezoid": profiles.trapezoid(1 / 3),
    "minimum_jerk": profiles.minimum_jerk(),
    "cycloidal": profiles.cycloidal(),
    "modified_sine": profiles.modified_sine(),
}


class MoveState(NamedTuple):
    """The motion and the loads at some instants, in SI units with angles in rad."""

    angle: Array
    speed: Array
    acceleration: Array
    inertia_torque: Array
    gravity_torque: Array
    torque: Array
    radial: Array
    moment: Array


class PhaseTable:
    """The phases of all moves as a table, so that NumPy evaluates them together."""

    def __init__(self, design: Design, mechanism: Mechanism, path: MovePath) -> None:
        moves = design.duty_cycle.moves or ()
        self.horizontal = design.orientation == "horizontal"
        self.gravity_along = _GRAVITY_ALONG.get(design.orientation or "", 0.0)
        self.sums = _load_sums(mechanism, moves)
        self.times = list(accumulate((m.dwell_s or m.duration_s or 0 for m in moves), initial=0.0))
        by_angle = depends_on_angle(design.orientation, map(vars, mechanism.bodies))
        rows: list[float] = []
        for index, move in enumerate(moves):
            time, turn = self.times[index], math.radians(path.turns_deg[index])
            start, whole = (
                math.radians(path.angles_deg[index]),
                move.dwell_s or move.duration_s or 0,
            )
            friction = math.copysign(mechanism.friction_nm or 0.0, turn) if turn else 0.0
            other = friction + (move.torque_nm or 0.0)
            for phase in _phases(move):
                duration = phase.share * whole
                count = _panel_count(phase, abs(turn) if by_angle else 0.0)
                rows += index, count, time, other, duration, start, turn, *phase
                time += duration
        table = np.array(rows).reshape(-1, 7 + len(profiles.Phase._fields)).T
        self.move, self.panel_count = table[:2].astype(np.intp)
        self.start_s, self.other_torque, self.duration_s = table[2:5]
        self._motion = table[4:].copy()

    @property
    def unbalanced(self) -> bool:
        """Whether gravity's torque, or its sum with the other forces, varies with the angle."""
        mass, inertia, unbalance, _, couple = np.abs(self.sums)
        return self.horizontal and bool(
            (unbalance > _BALANCED * np.sqrt(mass * inertia)).any()
            or (couple > _BALANCED * inertia).any()
        )

    def state(self, phase: NDArray[np.intp], x: Array) -> MoveState:
        """Evaluate the phases with these indices, where the share `x` of each has passed."""
        motion = self._motion.take(phase, axis=1)
        duration, start, turn, _, travel = motion[:5]
        done, rate, change = profiles.progress(motion[3:], x)
        angle = start + turn * done
        speed = np.where(rate > _STILL * travel, rate * (turn / duration), 0.0)
        acceleration = change * (turn / duration**2)
        mass, inertia, unbalance, overhang, couple = self.sums.take(self.move[phase], axis=1)
        across = rigid_load.gravity_across(angle) if self.horizontal else np.zeros(angle.shape)
        w = rigid_load.whirl(speed, acceleration)
        inertia_torque = inertia.real * acceleration
        gravity_torque = rigid_load.gravity_torque(unbalance, across)
        return MoveState(
            angle,
            speed,
            acceleration,
            inertia_torque,
            gravity_torque,
            inertia_torque + gravity_torque + self.other_torque[phase],
            rigid_load.radial_force(mass, unbalance, w, across),
            rigid_load.tilting_moment(unbalance, overhang, couple, w, across, self.gravity_along),
        )


def _phases(move: Move) -> tuple[profiles.Phase, ...]:
    if move.duration_s is None:
        return profiles.standstill()
    if move.ramp_s:
        return profiles.trapezoid(min(move.ramp_s / move.duration_s, 0.5))
    return _PROFILES[move.profile or "trapezoid"]


def _panel_count(phase: profiles.Phase, turn: float) -> int:
    """Enough panels to follow the profile, and gravity through a move of `turn` rad."""
    if phase.steady:
        least, fastest = (_LEAST_PANELS if turn else 1), 1
    else:  # no profile's top speed in a phase is much over twice its average there
        least, fastest = _LEAST_PANELS * (2 if phase.travel > 0.5 else 1), 2
    return max(least, math.ceil(fastest * phase.travel * turn / _PANEL_RAD))


def _load_sums(mechanism: Mechanism, moves: Sequence[Move]) -> NDArray[Any]:
    """The five sums of `formulas.rigid_load` as rows, with a column for each move."""
    terms = []
    for body in mechanism.bodies:
        mass, offset = body.mass_kg, body.offset_m
        unbalance = cmath.rect(mass * body.radius_m, math.radians(body.angle_deg or 0.0))
        inertia = (body.inertia_kgm2 or 0.0) + mass * body.radius_m**2
        terms.append((mass, inertia, unbalance, mass * offset, unbalance * offset))
    carried = np.ones((len(terms), len(moves)))
    row_of = {body.name: row for row, body in enumerate(mechanism.bodies)}
    for column, move in enumerate(moves):
        for name in move.without:
            carried[row_of[name], column] = 0
    return np.asarray(np.array(terms).T @ carried)
