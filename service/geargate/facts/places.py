"""Where in a design to look for the cause of a value."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NamedTuple

from geargate.facts.kinds import Fact


class Place(NamedTuple):
    """Where in the design a value comes from."""

    field: str
    kind: Literal["field", "segment", "trace", "move"] = "field"
    name: str | None = None
    """The name of the segment or the move, if it has one."""
    time_s: float | None = None
    elapsed_s: float = 0.0
    """The time since the cycle's start."""
    next_highest: str = ""
    """Where one sample stands far above all others: the highest of those, with its unit."""


NEAREST_TO_RESONANCE = "output_speed_nearest_resonance_rpm"

MOVABLE = frozenset(
    {
        "peak_torque_nm",
        "driving_torque_nm",
        "greatest_torque_nm",
        "least_ramp_torque_nm",
        "flange_moment_nm",
        "max_output_speed_rpm",
        "max_radial_load_n",
        "max_axial_load_n",
        "max_input_radial_load_n",
        "max_input_axial_load_n",
        NEAREST_TO_RESONANCE,
    }
)
"""The facts whose place differs from design to design, such as the segment with the peak torque."""


def anchor(fact: Fact, known: Mapping[str, Fact]) -> Fact:
    """The fact that holds the place of this one: itself, or the one whose place it shares."""
    while fact.field != fact.name and fact.field in known and known[fact.field].field:
        if fact.name in MOVABLE:
            break
        fact = known[fact.field]
    return fact
