"""The motion and the loads of a mechanism through its moves, as arrays. This imports NumPy."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from geargate.design.move_path import path_of
from geargate.design.move_phases import RPM, Array, MoveState, PhaseTable
from geargate.formulas import panels

if TYPE_CHECKING:
    from geargate.design.model import Design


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
    turns_deg: list[float]
    """The signed angle that each move turns through; 0 for a dwell."""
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


def sample_moves(design: Design) -> MoveSamples:
    """Work out the motion, the torque and the bearing's loads through one cycle.

    Args:
        design: A valid design that has a mechanism and moves.
    """
    mechanism, moves = design.mechanism, design.duty_cycle.moves
    if mechanism is None or not moves:
        raise ValueError("only a design with a mechanism and moves can be sampled")
    path = path_of(design.duty_cycle.start_deg or 0.0, map(vars, moves))
    cycle = PhaseTable(design, mechanism, path)
    phase, x, share, state = _sample(cycle)
    move, duration = cycle.move[phase], cycle.duration_s[phase]
    mass, inertia = cycle.sums[:2].real
    return MoveSamples(
        # Rounding may put a phase's end a hair after the start of the next.
        time_s=np.maximum.accumulate(cycle.start_s[phase] + x * duration),
        weight_s=share * duration,
        move=move,
        angle_deg=np.degrees(state.angle),
        speed_rpm=state.speed * RPM,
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
        turns_deg=path.turns_deg,
        swept_deg=path.swept_deg,
        swings=path.swings,
        end_gap_deg=path.end_gap_deg,
        repeats=path.ends_in_place or not (path.swings or cycle.unbalanced),
    )


def _sample(cycle: PhaseTable) -> tuple[NDArray[np.intp], Array, Array, MoveState]:
    """Each sample's phase, its place in that phase, its share of that phase, and its state."""
    counts, points = cycle.panel_count, len(panels.POINTS)
    phase = np.arange(len(counts)).repeat(counts)  # of each panel
    number = np.arange(len(phase)) - (counts.cumsum() - counts)[phase]
    count = counts[phase]

    def sampled(panel: NDArray[np.intp], place: Array, weight: Array) -> Array:
        """The rows are a position to sort by, the place in the phase, the share, and the state."""
        x = (number[panel] + place) / count[panel]
        return np.array(
            (panel + place / 2, x, weight / count[panel], *cycle.state(phase[panel], x))
        )

    panel, point = np.divmod(np.arange(len(phase) * points), points)
    regular = sampled(panel, panels.POINTS[point], panels.WEIGHTS[point])
    state = MoveState(*regular[3:])
    # A magnitude has a corner where it passes through zero, but its square is smooth.
    curves = np.concatenate((state.torque, state.acceleration, state.radial**2, state.moment**2))
    rows, places = panels.turning_points(curves.reshape(-1, points))
    turning = sampled(rows % len(phase), places, np.zeros(len(rows)))

    both = np.concatenate((regular, turning), axis=1)
    position, x, share, *loads = both.take(both[0].argsort(kind="stable"), axis=1)
    return phase[position.astype(np.intp)], x, share, MoveState(*loads)
