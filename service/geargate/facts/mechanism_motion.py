"""The reduction of a mechanism's moves. Its samples hold the exact extremes of every load."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from geargate.common.wording import listing, number, quoted
from geargate.design import Design
from geargate.design.move_samples import sample_moves
from geargate.design.trace import Array
from geargate.facts.places import Place
from geargate.facts.runs import longest_run
from geargate.facts.sampled_motion import SampledMotion
from geargate.facts.sampled_speeds import SampledSpeeds, extremes

_MOST_NAMES = 5  # of point masses, in an assumption
_ROUNDED_DOWN = 0.95  # a given inertia of this share of the bodies' is meant as theirs


class MechanismMotion(SampledMotion):
    """A cycle that is worked out from a rigid load and its moves."""

    def __init__(self, design: Design) -> None:
        self.samples = samples = sample_moves(design)
        self._moves = moves = design.duty_cycle.moves or ()
        # A move has its direction from its first instant to its last, where the speed is zero.
        ways = [(turn > 0) - (turn < 0) for turn in samples.turns_deg]
        speed, directions = samples.speed_rpm, np.array(ways, np.float64)[samples.move]
        speeds = SampledSpeeds(samples.time_s, samples.weight_s, speed, extremes(speed), directions)
        super().__init__(speeds, samples.torque_nm)
        durations = (move.dwell_s or move.duration_s or 0.0 for move in moves)
        parts = [(t, 0.0) if way else (0.0, t) for t, way in zip(durations, ways, strict=True)]
        self.rest_time = sum(rest for _, rest in parts)
        self.longest_run = longest_run(parts)
        self.reverses = min(ways) < 0 < max(ways)
        self.own_facts |= {
            "moves_repeat": samples.repeats,
            "swings": samples.swings,
            "end_gap_deg": abs(samples.end_gap_deg),
            "has_point_mass_on_axis": any(
                body.inertia_kgm2 is None and not body.radius_m
                for body in (design.mechanism.bodies if design.mechanism else ())
            ),
        }
        self._add_inertia(design.load_inertia_kgm2)
        self.assumptions.append("The bodies and their mounting are taken to be rigid.")
        if names := samples.point_masses:
            shown = [*map(quoted, names[:_MOST_NAMES]), *["others"] * (len(names) > _MOST_NAMES)]
            self.assumptions.append(
                f"inertia_kgm2 is not given for {listing(shown)}: each such body is taken as a "
                "point mass, which understates the torque to accelerate it."
            )
        if design.mechanism and design.mechanism.friction_nm is None:
            self.assumptions.append("mechanism.friction_nm is not given: no friction is counted.")

    def _add_inertia(self, given: float | None) -> None:
        """The bodies give the load's inertia, unless the design gives one that can include them."""
        least, greatest = self.samples.least_inertia_kgm2, self.samples.greatest_inertia_kgm2
        if given is not None:
            if given >= _ROUNDED_DOWN * (least or greatest):
                return
            self.assumptions.append(
                f"load_inertia_kgm2 is less than the bodies' own {number(greatest)} kg·m², which "
                "is used instead."
            )
        if greatest:
            self.own_facts["load_inertia_kgm2"] = greatest
        if least:
            self.own_facts["least_load_inertia_kgm2"] = least

    def place(self, index: int, key: str) -> Place:
        move, time = self.samples.move.item(index), self.samples.time_s.item(index)
        return Place(f"duty_cycle.moves[{move}]", "move", self._moves[move].name, time, time)

    def _accelerations(self) -> Array:
        return self.samples.acceleration_rad_s2

    def _resting_torque(self) -> float:
        return float(np.abs(self.torques[self._speeds.still]).max(initial=0.0))

    @cached_property
    def holding_torque(self) -> float:
        """The power may fail anywhere, so a weight's torque counts along the whole path.

        A process torque that drives any move forwards is no resistance but a weight's, as on a rope
        drum. It counts in every move in which it has that sign.
        """
        samples, torques = self.samples, [move.torque_nm or 0.0 for move in self._moves]
        pairs = zip(torques, samples.turns_deg, strict=True)
        signs = {torque > 0 for torque, turn in pairs if torque * turn < 0}
        weight = samples.gravity_torque_nm
        held = max(self._resting_torque(), extremes(weight).greatest)
        if signs:
            hanging = np.array([torque if (torque > 0) in signs else 0.0 for torque in torques])
            held = max(held, extremes(weight + hanging[samples.move]).greatest)
        return held

    def swept_angle(self) -> float:
        return self.samples.swept_deg
