"""The sentences that tell a reader which defaults a report rests on."""

from __future__ import annotations

from collections.abc import Iterator

from geargate.common.wording import listing, number
from geargate.evaluation import Evaluation
from geargate.facts.situations import LOGGED_AT_THIS_MOTOR


def assumptions(evaluation: Evaluation) -> Iterator[str]:
    """The design's own assumptions, and each default that was used."""
    facts, gearbox = evaluation.facts, evaluation.gearbox
    yield from (text for fact, text in evaluation.inputs.assumptions if not fact or fact in facts)
    if gearbox.lubricant and evaluation.inputs.design.lubricant is None:
        which = "standard" if gearbox.model.form == "component_set" else "factory"
        yield f"lubricant is not given: the {which} {gearbox.lubricant.name} is assumed."
    if "SP" in gearbox.options:
        yield "The order code has option SP: the standard model's figures are assumed to hold."
    if "grease_change_revolutions" in facts and "grease_life_revolutions" not in facts:
        yield (
            "grease_life_revolutions is not given: the catalog's figure for a grease at "
            f"{number(facts['grease_life_rating_c'])} °C is used."
        )
    if facts.get("max_input_radial_load_n"):
        yield from _input_arm(evaluation)
    if "required_motor_peak_torque_nm" in facts:
        yield from _motor(evaluation)


def _input_arm(evaluation: Evaluation) -> Iterator[str]:
    facts = evaluation.facts
    if "input_radial_arm_m" not in facts:
        yield (
            "The catalog rates this input shaft for a radial load at one point of its drawing. An "
            "input_load.radial_arm_m of 0 stands for that point, and no other load can be checked."
        )
    elif not facts["input_forces"].radial_arm:
        yield (
            "input_load.radial_arm_m is 0: the force is placed where the catalog rates it, at "
            f"{number(1000 * facts['input_radial_arm_m'], 3)} mm."
        )


def _motor(evaluation: Evaluation) -> Iterator[str]:
    facts = evaluation.facts
    if LOGGED_AT_THIS_MOTOR in evaluation.situations:
        yield "The log has the motor's own torque, so no losses are added to what the motor needs."
        return
    if "efficiency" not in facts:
        yield f"efficiency is not given: {number(facts['gear_efficiency'])} is used for the motor."
    left_out = [] if "starting_torque_nm" in facts else ["the gear's starting torque"]
    if getattr(evaluation.inputs.motion, "ramps", None):
        yield "A segment that is named as a ramp is taken to gain or lose twice its average speed."
    elif evaluation.inputs.design.duty_cycle.segments:
        left_out.append("the torque that accelerates the rotor, as segments have no accelerations")
    else:
        left_out += [] if "inertia_kgm2" in facts else ["the gear's own inertia"]
        left_out += [] if "motor_inertia_kgm2" in facts else ["the rotor's inertia"]
    if left_out:
        yield f"The torque that the motor needs leaves out {listing(left_out)}."
