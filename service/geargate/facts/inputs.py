"""The facts that a design gives, whatever the model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from geargate.catalog import Figure
from geargate.common.wording import number
from geargate.design import Design
from geargate.facts.cycle import cycle_values, reduce_cycle
from geargate.facts.fields import FIELD_FACTS, field_values
from geargate.facts.forces import FORCE_SECTIONS, Forces, gather_forces
from geargate.facts.kinds import FLAG, Fact, shape_of
from geargate.facts.motion import Motion
from geargate.facts.places import Place
from geargate.facts.ramps import Ramp

# fmt: off
DEFAULTED_FACTS = (
    Fact("least_load_factor", "", "least load factor for the running", "output_load.operation"),
    Fact("has_makers_arm", "", "whether the design says that the torque arm is the maker's",
         "torque_arm.maker_option", FLAG),
)
"""Facts that every design has, as they follow from its fields or from their absence."""
# fmt: on

# A fact, the value that it has where the design does not give it, the fact whose presence makes
# that worth saying, and the sentence that says it.
_DEFAULTS = (
    ("output_member", "flexspline", "gear_life_l50_h", "the flexspline is assumed"),
    ("coupling", "oldham", "bore_mm", "the Oldham hub is assumed"),
    ("operation", "normal", "output_moment_nm", "the static safety is that of normal running"),
    ("high_precision", False, "output_moment_nm", "false is assumed"),
    ("shaft_seals", True, "sealed_average_input_speed_rating_rpm", "seals are assumed"),
)
_PATHS = {fact.name: fact.field for fact in FIELD_FACTS}
_IMPACT = Place("impact.torque_nm")


@dataclass(slots=True)
class Inputs:
    """A design as facts. A fact that it does not give is absent."""

    design: Design
    motion: Motion
    facts: dict[str, Any]
    places: dict[str, Place]
    """For a greatest value, the segment, sample, move or field that sets it."""
    assumptions: list[tuple[str, str]]
    """Each default that was filled in, after the fact that it matters to, or "" for any."""
    shape: frozenset[str] = frozenset()
    """The names of the facts."""


def read_inputs(
    design: Design, load_factors: Mapping[str, tuple[Figure, Figure]], motion: Motion | None = None
) -> Inputs:
    """Reduce a valid design to facts.

    Args:
        design: The design.
        load_factors: The catalog's least and greatest load factor for each kind of running.
        motion: The design's reduced cycle, if that is at hand already.
    """
    motion = motion or reduce_cycle(design)
    facts = field_values(design) | cycle_values(design, motion)
    assumed = [("", text) for text in (*(design.assumptions or ()), *motion.assumptions)]
    inputs = Inputs(design, motion, facts, {}, assumed)
    _add_cycle_places(inputs)
    _add_ramp(inputs)
    for name in FORCE_SECTIONS:
        if forces := gather_forces(design, name, motion):
            _add_forces(inputs, name, forces)
    _add_defaults(inputs, load_factors)
    inputs.shape = shape_of(tuple(facts))
    return inputs


def _add_cycle_places(inputs: Inputs) -> None:
    motion, places, cycle = inputs.motion, inputs.places, inputs.design.duty_cycle
    impact_is_greater = inputs.facts.get("impact_torque_nm", 0) > motion.peak_torque
    places["peak_torque_nm"] = motion.peak_torque_place
    places["driving_torque_nm"] = motion.driving_torque_place
    places["greatest_torque_nm"] = _IMPACT if impact_is_greater else motion.peak_torque_place
    places["max_output_speed_rpm"] = motion.top_speed_place
    if cycle.max_speed_rpm is not None and abs(cycle.max_speed_rpm) >= motion.top_speed:
        places["max_output_speed_rpm"] = Place("duty_cycle.max_speed_rpm")
    elif cycle.max_speed_rpm is None and cycle.segments:
        inputs.assumptions.append(
            ("", "duty_cycle.max_speed_rpm is not given: the fastest segment sets the top speed.")
        )


def _add_ramp(inputs: Inputs) -> None:
    inertia = inputs.design.load_inertia_kgm2
    if inertia and (found := inputs.motion.understated_ramp(inertia)):
        ramp, inputs.places["least_ramp_torque_nm"] = found
    else:
        ramp = Ramp(0.0, 0.0, 0)
    inputs.facts["least_ramp_torque_nm"] = ramp.least_torque
    inputs.facts["given_ramp_torque_nm"] = ramp.given_torque


def _add_forces(inputs: Inputs, name: str, forces: Forces) -> None:
    section, prefix = FORCE_SECTIONS[name]
    inputs.facts[name] = forces
    for which, force in (("radial", forces.radial), ("axial", forces.axial)):
        if force.stated:
            fact = f"max_{prefix}{which}_load_n"
            inputs.facts[fact], inputs.places[fact] = force.greatest, force.place
        if force.has_gaps:
            scope = "in segments without their own" if force.stated else "in moments and lives"
            inputs.assumptions.append(
                ("", f"{section}.{which}_n is not given: no {which} force is counted {scope}.")
            )
    if forces.tilting:
        inputs.places["flange_moment_nm"] = forces.tilting.place
        if forces.tilting.has_gaps:
            text = "no moment is counted in segments without their own"
            inputs.assumptions.append(("", f"output_load.moment_nm is not given: {text}."))


def _add_defaults(inputs: Inputs, load_factors: Mapping[str, tuple[Figure, Figure]]) -> None:
    facts, notes = inputs.facts, inputs.assumptions
    if "impact_torque_nm" not in facts:
        notes.append(("", "No impact is given: the cycle's peak is taken as the greatest torque."))
    for name, default, matters_to, consequence in _DEFAULTS:
        if name not in facts:
            facts[name] = default
            notes.append((matters_to, f"{_PATHS[name]} is not given: {consequence}."))
    least, greatest = load_factors[facts["operation"]]
    facts["least_load_factor"] = least.value
    facts["has_makers_arm"] = facts.get("arm_is_maker_option", False)
    if "load_factor" not in facts:
        facts["load_factor"] = greatest.value
        notes.append(
            (
                "output_bearing_life_h",
                f"output_load.load_factor is not given: {number(greatest.value)} is used, the top "
                f"of the range for {facts['operation']} running.",
            )
        )
