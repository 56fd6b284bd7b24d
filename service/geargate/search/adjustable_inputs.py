"""The inputs that a designer can change, each as a way to alter the facts of a design."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from geargate.facts.forces import Force
from geargate.facts.inputs import FIELD_FACTS, FORCE_SECTIONS, Inputs, add_forces
from geargate.facts.motion import Motion

# These describe the world, or may be signed, so they are changed only where they are the very value
# that a rule finds wrong. Nobody cures a hot gear with a hotter room.
_GIVENS = frozenset(
    {
        "ambient_min_c",
        "ambient_max_c",
        "arm_offset_m",
        "gearmotor_weight_n",
        "grease_life_revolutions",
        "load_factor",
        "load_inertia_kgm2",
        "swing_deg",
    }
)


class Lever(NamedTuple):
    """One input, and the design that another value of it gives."""

    fact: str
    field: str
    unit: str
    value: float
    about: str
    set_to: Callable[[float], Inputs]
    scales_cycle: bool = False
    is_greatest: bool = False
    """Whether `field` holds only the greatest of several values, so others may be over too."""


@dataclass(frozen=True)
class _ScaledTorque:
    """Stands in for the motion of a cycle whose torques are all scaled."""

    motion: Motion
    factor: float

    def average_torque(self, exponent: float) -> float:
        return self.motion.average_torque(exponent) * self.factor

    def speed_nearest(self, low: float, high: float) -> float:
        return self.motion.speed_nearest(low, high)


def levers(inputs: Inputs, roots: Collection[str], subject: str) -> Iterator[Lever]:
    """The levers on a check that rests on these facts."""
    yield from _cycle_levers(inputs, roots)
    for name in FORCE_SECTIONS:
        yield from _force_levers(inputs, roots, name)
    for fact in FIELD_FACTS:
        if (
            fact.name in roots
            and not fact.values
            and (fact.name == subject or fact.name not in _GIVENS)
        ):
            value, set_to = inputs.facts[fact.name], _setter(inputs, fact.name)
            yield Lever(fact.name, fact.field, fact.unit, value, fact.about, set_to)


def _with(inputs: Inputs, **facts: object) -> Inputs:
    return replace(inputs, facts=inputs.facts | facts, places=dict(inputs.places))


def _setter(inputs: Inputs, name: str) -> Callable[[float], Inputs]:
    return lambda value: _with(inputs, **{name: value})


def _cycle_levers(inputs: Inputs, roots: Collection[str]) -> Iterator[Lever]:
    facts = inputs.facts
    peak, top = facts["peak_torque_nm"], facts["max_output_speed_rpm"]

    def torque(value: float) -> Inputs:
        motion = {"motion": _ScaledTorque(inputs.motion, value / peak)} if facts["moves"] else {}
        return _with(inputs, peak_torque_nm=value, **motion)

    def speed(value: float) -> Inputs:
        average = facts.get("average_output_speed_rpm", 0) * value / top
        moving = {"average_output_speed_rpm": average} if average else {}
        return _with(inputs, max_output_speed_rpm=value, **moving)

    for name, mean, unit, about, set_to in (
        ("peak_torque_nm", "motion", "N·m", "torque", torque),
        ("max_output_speed_rpm", "average_output_speed_rpm", "r/min", "output speed", speed),
    ):
        if facts[name] and (mean in roots or name in roots):
            whole = mean in roots
            field = "duty_cycle" if whole else inputs.places[name].field
            yield Lever(name, field, unit, facts[name], about, set_to, whole, is_greatest=True)


def _force_levers(inputs: Inputs, roots: Collection[str], name: str) -> Iterator[Lever]:
    if not (forces := inputs.facts.get(name)):
        return
    prefix = FORCE_SECTIONS[name][1]
    for which in ("radial", "axial"):
        force: Force = getattr(forces, which)
        fact = f"max_{prefix}{which}_load_n"
        if not force.greatest or not (name in roots or fact in roots):
            continue

        def set_to(value: float, which: str = which, force: Force = force) -> Inputs:
            by_segment = [load * value / force.greatest for load in force.by_segment]
            scaled, changed = replace(force, greatest=value, by_segment=by_segment), _with(inputs)
            add_forces(changed, name, replace(forces, **{which: scaled}))
            return changed

        about = f"{which} {prefix.replace('_', ' ')}load"
        whole = bool(force.by_segment) and name in roots
        several = bool(force.by_segment)
        yield Lever(fact, force.place.field, "N", force.greatest, about, set_to, whole, several)
