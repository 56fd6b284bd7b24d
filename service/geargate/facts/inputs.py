"""The facts that a design gives, whatever the model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from geargate.catalog import Figure
from geargate.common.wording import number
from geargate.design import Design
from geargate.facts.cycle import reduce_cycle
from geargate.facts.fields import FIELD_FACTS as FIELD_FACTS
from geargate.facts.fields import field_values
from geargate.facts.forces import Forces, gather_forces
from geargate.facts.kinds import FLAG, Fact, shape_of
from geargate.facts.motion import Motion, Place

# fmt: off
CYCLE_FACTS = (
    Fact("peak_torque_nm", "N·m", "peak torque", "duty_cycle"),
    Fact("max_output_speed_rpm", "r/min", "top output speed", "duty_cycle"),
    Fact("average_output_speed_rpm", "r/min", "average output speed", "duty_cycle"),
    Fact("cycle_time_s", "s", "cycle time", "duty_cycle"),
    Fact("rest_time_s", "s", "time at rest in a cycle", "duty_cycle"),
    Fact("torque_variation_pct", "%", "spread of the torque below its peak", "duty_cycle"),
    Fact("flat_peak_pct", "%", "share of the trace that is flat at the peak torque",
         "peak_torque_nm"),
    Fact("gap_pct", "%", "share of the trace's span that lies in gaps", "duty_cycle.trace.time_s"),
    Fact("moves", "", "whether the output turns at all", "duty_cycle", FLAG),
    Fact("reverses", "", "whether the output turns both ways", "duty_cycle", FLAG),
    Fact("max_radial_load_n", "N", "greatest radial load", "output_load.radial_n"),
    Fact("max_axial_load_n", "N", "greatest axial load", "output_load.axial_n"),
    Fact("max_input_radial_load_n", "N", "greatest radial input load", "input_load.radial_n"),
    Fact("max_input_axial_load_n", "N", "greatest axial input load", "input_load.axial_n"),
)
LEAST_LOAD_FACTOR = Fact(
    "least_load_factor", "", "least load factor for the stated running", "output_load.operation"
)
# fmt: on

# Formulas also take three objects: the `motion` of a cycle that moves, and these two.
FORCE_SECTIONS = {"output_forces": ("output_load", ""), "input_forces": ("input_load", "input_")}
NEEDS_MOTION = frozenset({"motion", "average_output_speed_rpm"})

_DEFAULTS = {
    "operation": "normal",
    "high_precision": False,
    "output_member": "flexspline",
    "coupling": "oldham",
}
_NORMAL_RUNNING = "output_load.operation is not given: the static safety is that of normal running."
_IMPACT = Place("impact.torque_nm")


@dataclass(slots=True)
class Inputs:
    """A design as facts. A fact that it does not give is absent."""

    design: Design
    motion: Motion
    facts: dict[str, Any]
    places: dict[str, Place]
    """For a greatest value, the segment, sample or field that sets it."""
    assumptions: list[tuple[str, str]]
    """Each default that was filled in, after the fact that it matters to, or "" for any."""
    shape: frozenset[str] = frozenset()
    """The names of the facts."""


def read_inputs(
    design: Design, load_factors: Mapping[str, tuple[Figure, Figure]], motion: Motion | None = None
) -> Inputs:
    """Reduce a valid design."""
    facts = field_values(design)
    inputs = Inputs(design, motion or reduce_cycle(design.duty_cycle), facts, {}, [])
    _add_cycle(inputs)
    for name, (section, prefix) in FORCE_SECTIONS.items():
        if forces := gather_forces(design.__dict__[section], section, prefix, inputs.motion):
            add_forces(inputs, name, forces)
            _assume_unloaded(inputs, forces, section)
    _add_defaults(inputs, load_factors)
    inputs.shape = shape_of(tuple(facts))
    return inputs


def _add_cycle(inputs: Inputs) -> None:
    motion, facts, cycle = inputs.motion, inputs.facts, inputs.design.duty_cycle
    peak = facts["peak_torque_nm"] = motion.peak_torque
    inputs.places["peak_torque_nm"] = motion.peak_torque_place
    inputs.places["greatest_torque_nm"] = (
        _IMPACT if facts.get("impact_torque_nm", 0) > peak else motion.peak_torque_place
    )
    if cycle.max_speed_rpm is not None and abs(cycle.max_speed_rpm) >= motion.top_speed:
        facts["max_output_speed_rpm"] = abs(cycle.max_speed_rpm)
        inputs.places["max_output_speed_rpm"] = Place("duty_cycle.max_speed_rpm")
    else:
        facts["max_output_speed_rpm"] = motion.top_speed
        inputs.places["max_output_speed_rpm"] = motion.top_speed_place
    if cycle.max_speed_rpm is None and cycle.trace is None:
        inputs.assumptions.append(
            ("", "duty_cycle.max_speed_rpm is not given: the fastest segment sets the top speed.")
        )
    facts["cycle_time_s"], facts["rest_time_s"] = motion.duration, motion.rest_time
    facts["torque_variation_pct"] = 100 * (1 - motion.least_torque / peak) if peak else 0.0
    facts["moves"], facts["reverses"] = motion.average_speed > 0, motion.reverses
    if facts["moves"]:
        facts["motion"], facts["average_output_speed_rpm"] = motion, motion.average_speed
    if motion.flat_peak_share is not None:
        facts["flat_peak_pct"] = 100 * motion.flat_peak_share
    if motion.gap_share is not None:
        facts["gap_pct"] = 100 * motion.gap_share


def add_forces(inputs: Inputs, name: str, forces: Forces) -> None:
    """Set one of the `FORCE_SECTIONS`, and the greatest value of each force that it states."""
    inputs.facts[name] = forces
    for which, force in (("radial", forces.radial), ("axial", forces.axial)):
        if force.stated:
            fact = f"max_{FORCE_SECTIONS[name][1]}{which}_load_n"
            inputs.facts[fact], inputs.places[fact] = force.greatest, force.place


def _assume_unloaded(inputs: Inputs, forces: Forces, section: str) -> None:
    for which, force in (("radial", forces.radial), ("axial", forces.axial)):
        if force.has_gaps:
            scope = "in segments without their own" if force.stated else "in moments and lives"
            inputs.assumptions.append(
                ("", f"{section}.{which}_n is not given: no {which} force is counted {scope}.")
            )


def _add_defaults(inputs: Inputs, load_factors: Mapping[str, tuple[Figure, Figure]]) -> None:
    facts, notes = inputs.facts, inputs.assumptions
    if "impact_torque_nm" not in facts:
        notes.append(("", "No impact is given: the cycle's peak is taken as the greatest torque."))
    if "output_member" not in facts:
        notes.append(("gear_life_l50_h", "output_member is not given: the flexspline is assumed."))
    if "coupling" not in facts and "bore_mm" in facts:
        notes.append(("", "wave_generator.coupling is not given: the Oldham hub is assumed."))
    if "operation" not in facts:
        notes.append(("output_moment_nm", _NORMAL_RUNNING))
    if "high_precision" not in facts:
        notes.append(
            ("output_moment_nm", "output_load.high_precision is not given: false is assumed.")
        )
    facts["least_load_factor"] = load_factors[facts.get("operation", "smooth")][0].value
    for name, default in _DEFAULTS.items():
        facts.setdefault(name, default)
    if "load_factor" not in facts:
        factor = facts["load_factor"] = load_factors[facts["operation"]][1].value
        notes.append(
            (
                "output_bearing_life_h",
                f"output_load.load_factor is not given: {number(factor)} is used, the top of the "
                f"range for {facts['operation']} running.",
            )
        )
