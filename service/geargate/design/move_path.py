"""The angles that a list of moves passes through."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

_SAME_ANGLE_DEG = 1e-9  # sums of decimal angles miss each other by less than this
_SAME_PLACE_DEG = 0.05  # seven steps of 51.43° are meant as one turn


class MovePath(NamedTuple):
    """Where the output is between its moves."""

    angles_deg: list[float]
    """The angle before each move, and then the angle after the last."""
    turns_deg: list[float]
    """The signed angle that each move turns through; 0 for a dwell."""
    has_targets: bool
    """Whether any move ends at a stated angle, `to_deg`."""

    @property
    def swept_deg(self) -> float:
        """The whole angle from one end of the motion to the other."""
        return max(self.angles_deg) - min(self.angles_deg)

    @property
    def end_gap_deg(self) -> float:
        """The last angle less the first."""
        gap = self.angles_deg[-1] - self.angles_deg[0]
        return gap if abs(gap) > _SAME_ANGLE_DEG else 0.0

    @property
    def ends_in_place(self) -> bool:
        """Whether the cycle ends at its start, or whole turns on from it."""
        gap = self.end_gap_deg
        return not gap or (abs(gap) > 180 and abs(math.remainder(gap, 360)) < _SAME_PLACE_DEG)

    @property
    def swings(self) -> bool:
        """Whether the output goes to and fro, rather than turning on from cycle to cycle.

        A cycle that stops at `to_deg` has to come back before it can run again, so it swings even
        if its moves all go one way. One that ends whole turns on does not.
        """
        if self.end_gap_deg and self.ends_in_place:
            return False
        return self.has_targets or min(self.turns_deg) < 0 < max(self.turns_deg)


def path_of(start_deg: float, moves: Iterable[Mapping[str, Any]]) -> MovePath:
    """Follow the moves from the first angle.

    Args:
        start_deg: The angle before the first move.
        moves: The fields of each move. `to_deg` and `by_deg` must be numbers where they are given.

    >>> path_of(-30, [{"to_deg": 60}, {"dwell_s": 1}, {"by_deg": -90}]).angles_deg
    [-30, 60, 60, -30]
    """
    angles, turns, has_targets = [start_deg], [], False
    for move in moves:
        if (end := move.get("to_deg")) is None:
            turn = move.get("by_deg") or 0
            end = angles[-1] + turn
        else:
            turn, has_targets = end - angles[-1], True
        angles.append(end)
        turns.append(turn if abs(turn) > _SAME_ANGLE_DEG else 0.0)
    return MovePath(angles, turns, has_targets)


def depends_on_angle(orientation: object, bodies: Iterable[Mapping[str, Any]]) -> bool:
    """Whether the loads can vary with the output's angle, so that every turn must be followed.

    Args:
        orientation: The design's orientation.
        bodies: The fields of each body.
    """
    return orientation == "horizontal" and any(body.get("radius_m") for body in bodies)
