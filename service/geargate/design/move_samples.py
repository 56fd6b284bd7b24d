"""The motion and the loads of a mechanism through its moves, as arrays. This imports NumPy."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from geargate.design.move_path import MovePath, depends_on_angle, path_of
from geargate.formulas import panels, profiles, rigid_load

if TYPE_CHECKING:
    from geargate.design.mechanism import Mechanism, Move
    from geargate.design.model import Design

Array = NDArray[np.float64]

_RPM = 30 / math.pi  # r/min in one rad/s
_PANEL_RAD = math.pi / 2  # the most that the output turns in a panel, where gravity varies
_LEAST_PANELS = 3  # in a phase; a profile that is all one curve gets twice as many
_STILL = 1e-13  # a rate below this share of the phase's average is rounding noise
_BALANCED = 1e-6  # a centre of mass within this share of the load's size is on the axis
_GRAVITY_ALONG = {"output_up": -rigid_load.GRAVITY, "output_down": rigid_load.GRAVITY}
_CURVES = {
    "minimum_jerk": profiles.minimum_jerk(),
    "cycloidal": profiles.cycloidal(),
    "modified_sine": profiles.modified_sine(),
}


class SteadyPhase(NamedTuple):
    """A part of a move in which the output turns at constant speed."""

    move: int
    """The move's index."""
    speed_rpm: float
    """Signed, and never zero."""
    duration_s: float


@dataclass(frozen=True, eq=False, slots=True)
class MoveSamples:
    """One cycle of a mechanism. The arrays have one length, and are in the order of time.

    The samples include both ends of every phase, so a time repeats where the torque jumps. They
    also include every turning point of the torque, the acceleration, the forces and the moment.
    """

    time_s: Array
    weight_s: Array
    """Σ weight·f is the integral of f over time. A turning point has the weight 0."""
    move: NDArray[np.intp]
    """The index in `duty_cycle.moves`."""
    angle_deg: Array
    speed_rpm: Array
    acceleration_rad_s2: Array
    torque_nm: Array
    """The sum of the next three."""
    inertia_torque_nm: Array
    gravity_torque_nm: Array
    other_torque_nm: Array
    """Friction and the move's own torque."""
    radial_n: Array
    axial_n: Array
    moment_nm: Array
    """About the centre of the flange's face. Like the forces, it leaves out `output_load`."""
    duration_s: float
    greatest_inertia_kgm2: float
    least_inertia_kgm2: float
    """The least J of any move or dwell. It is 0 where nothing is carried."""
    point_masses: tuple[str, ...]
    """The bodies without an inertia of their own: each one's name, or else ``bodies[i]``."""
    move_start_s: tuple[float, ...]
    move_is_dwell: tuple[bool, ...]
    steady_phases: tuple[SteadyPhase, ...]
    swept_deg: float
    """The whole angle from one end of the motion to the other."""
    swings: bool
    """Whether the output goes to and fro, rather than turning on from cycle to cycle."""
    end_gap_deg: float
    """The last angle less the first. It is exactly 0 where the cycle returns to its start."""
    repeats: bool
    """Whether these samples hold for the next cycle too.

    They do not where a swinging cycle fails to return. Nor do they where an unbalanced load on a
    horizontal axis turns on by part of a turn, because gravity then acts differently next time.
    """


class _State(NamedTuple):
    """The motion and the loads at some instants, in SI units with angles in rad."""

    angle: Array
    speed: Array
    acceleration: Array
    inertia_torque: Array
    gravity_torque: Array
    torque: Array
    radial: Array
    moment: Array


class _Cycle:
    """The phases of all moves as a table, so that NumPy evaluates them together."""

    def __init__(self, design: Design, mechanism: Mechanism, path: MovePath) -> None:
        moves = design.duty_cycle.moves or ()
        self.horizontal = design.orientation == "horizontal"
        self.gravity_along = _GRAVITY_ALONG.get(design.orientation or "", 0.0)
        self.sums = _load_sums(mechanism, moves)
        self.times = list(accumulate((m.dwell_s or m.duration_s or 0 for m in moves), initial=0.0))
        self.steady_phases: list[SteadyPhase] = []
        by_angle = depends_on_angle(design.orientation, map(vars, mechanism.bodies))
        rows = []
        for index, move in enumerate(moves):
            time, turn = self.times[index], math.radians(path.turns_deg[index])
            start = math.radians(path.angles_deg[index])
            friction = math.copysign(mechanism.friction_nm or 0.0, turn) if turn else 0.0
            other = friction + (move.torque_nm or 0.0)
            for phase in _phases(move):
                duration = phase.share * (move.dwell_s or move.duration_s or 0.0)
                count = _panel_count(phase, abs(turn) if by_angle else 0.0)
                rows.append((index, count, time, other, duration, start, turn, *phase))
                if turn and phase.steady:
                    speed = turn * phase.travel / duration * _RPM
                    self.steady_phases.append(SteadyPhase(index, speed, duration))
                time += duration
        table = np.array(rows).T
        self.move, self.panel_count = table[:2].astype(np.intp)
        self.start_s, self.other_torque, self.duration_s = table[2:5]
        self._motion = table[4:]

    @property
    def unbalanced(self) -> bool:
        """Whether gravity's torque, or its sum with the other forces, varies with the angle."""
        mass, inertia, unbalance, _, couple = np.abs(self.sums)
        return self.horizontal and bool(
            (unbalance > _BALANCED * np.sqrt(mass * inertia)).any()
            or (couple > _BALANCED * inertia).any()
        )

    def state(self, phase: NDArray[np.intp], x: Array) -> _State:
        """Evaluate the phases with these indices, where the share `x` of each has passed."""
        motion = self._motion[:, phase]
        duration, start, turn, _, travel = motion[:5]
        done, rate, change = profiles.progress(motion[3:], x)
        angle = start + turn * done
        speed = np.where(rate > _STILL * travel, rate * (turn / duration), 0.0)
        acceleration = change * (turn / duration**2)
        mass, inertia, unbalance, overhang, couple = self.sums[:, self.move[phase]]
        across = rigid_load.gravity_across(angle) if self.horizontal else np.zeros(angle.shape)
        w = rigid_load.whirl(speed, acceleration)
        inertia_torque = inertia.real * acceleration
        gravity_torque = rigid_load.gravity_torque(unbalance, across)
        return _State(
            angle,
            speed,
            acceleration,
            inertia_torque,
            gravity_torque,
            inertia_torque + gravity_torque + self.other_torque[phase],
            rigid_load.radial_force(mass, unbalance, w, across),
            rigid_load.tilting_moment(unbalance, overhang, couple, w, across, self.gravity_along),
        )


def sample_moves(design: Design) -> MoveSamples:
    """Work out the motion, the torque and the bearing's loads through one cycle.

    Args:
        design: A valid design that has a mechanism and moves.
    """
    mechanism, moves = design.mechanism, design.duty_cycle.moves
    if mechanism is None or not moves:
        raise ValueError("only a design with a mechanism and moves can be sampled")
    path = path_of(design.duty_cycle.start_deg or 0.0, map(vars, moves))
    cycle = _Cycle(design, mechanism, path)
    phase, x, share, state = _sample(cycle)
    move, duration = cycle.move[phase], cycle.duration_s[phase]
    mass, inertia = cycle.sums[:2].real
    return MoveSamples(
        # Rounding may put a phase's end a hair after the start of the next.
        time_s=np.maximum.accumulate(cycle.start_s[phase] + x * duration),
        weight_s=share * duration,
        move=move,
        angle_deg=np.degrees(state.angle),
        speed_rpm=state.speed * _RPM,
        acceleration_rad_s2=state.acceleration,
        torque_nm=state.torque,
        inertia_torque_nm=state.inertia_torque,
        gravity_torque_nm=state.gravity_torque,
        other_torque_nm=cycle.other_torque[phase],
        radial_n=state.radial,
        axial_n=mass[move] * abs(cycle.gravity_along),
        moment_nm=state.moment,
        duration_s=cycle.times[-1],
        greatest_inertia_kgm2=float(inertia.max()),
        least_inertia_kgm2=float(inertia.min()),
        point_masses=tuple(
            body.name or f"bodies[{index}]"
            for index, body in enumerate(mechanism.bodies)
            if body.inertia_kgm2 is None
        ),
        move_start_s=tuple(cycle.times[:-1]),
        move_is_dwell=tuple(m.dwell_s is not None for m in moves),
        steady_phases=tuple(cycle.steady_phases),
        swept_deg=path.swept_deg,
        swings=path.swings,
        end_gap_deg=path.end_gap_deg,
        repeats=path.ends_in_place or not (path.swings or cycle.unbalanced),
    )


def _sample(cycle: _Cycle) -> tuple[NDArray[np.intp], Array, Array, _State]:
    """Each sample's phase, its place in that phase, its share of that phase, and its state."""
    counts = cycle.panel_count
    phase = np.repeat(np.arange(len(counts)), counts)  # of each panel
    number = np.arange(len(phase)) - (np.cumsum(counts) - counts)[phase]
    count = counts[phase]
    x = (number[:, None] + panels.POINTS) / count[:, None]
    regular = cycle.state(phase[:, None], x)
    # A magnitude has a corner where it passes through zero, but its square is smooth.
    curves = regular.torque, regular.acceleration, regular.radial**2, regular.moment**2
    rows, places = panels.turning_points(np.concatenate(curves))
    panel = rows % len(phase)
    turning_x = (number[panel] + places) / count[panel]
    turning = cycle.state(phase[panel], turning_x)

    all_phase = np.concatenate((np.repeat(phase, len(panels.POINTS)), phase[panel]))
    all_x = np.concatenate((x.ravel(), turning_x))
    share = np.concatenate(((panels.WEIGHTS / count[:, None]).ravel(), np.zeros(len(panel))))
    order = np.lexsort((all_x, all_phase))
    both = zip(regular, turning, strict=True)
    state = _State(*(np.concatenate((first.ravel(), second))[order] for first, second in both))
    return all_phase[order], all_x[order], share[order], state


def _phases(move: Move) -> tuple[profiles.Phase, ...]:
    if move.duration_s is None:
        return profiles.standstill()
    if move.profile in _CURVES:
        return _CURVES[move.profile]
    return profiles.trapezoid(min(move.ramp_s / move.duration_s, 0.5) if move.ramp_s else 1 / 3)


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
