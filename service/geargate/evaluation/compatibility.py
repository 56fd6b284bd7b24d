"""Inputs that a model has no part for. They are refused, as nothing would check them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from geargate.catalog import Model
from geargate.design import Design
from geargate.errors import Problem

# A section of the design, the keys by which a segment gives the same, the part that it needs,
# and the property of a model that has the part.
_PARTS: tuple[tuple[str, tuple[str, ...], str, Callable[[Model], bool]], ...] = (
    (
        "input_load",
        ("input_radial_n", "input_axial_n"),
        "input shaft of its own, which only units with input bearings have",
        lambda model: model.has_input_bearings,
    ),
    (
        "output_load",
        ("radial_n", "axial_n", "moment_nm"),
        "output bearing that geargate can check; torque_arm gives the loads on its driven shaft",
        lambda model: model.form != "torque_arm",
    ),
    (
        "torque_arm",
        (),
        "torque arm, which only shaft-mounted gears such as RNYM have",
        lambda model: model.form == "torque_arm",
    ),
    (
        "wave_generator",
        (),
        "wave generator to mount, which only component sets and housed units without input "
        "bearings have",
        lambda model: (
            model.family == "strain_wave"
            and model.form in ("component_set", "housed_unit")
            and not model.has_input_bearings
        ),
    ),
    (
        "output_member",
        (),
        "flexspline or circular spline, which only strain-wave gears have",
        lambda model: model.family == "strain_wave",
    ),
)


class Misfit(NamedTuple):
    """An input that a model cannot take."""

    field: str
    reason: str
    """A sentence that names the part which the model lacks."""

    def problem(self) -> Problem:
        """The same, as an error in a design that names this model."""
        return Problem(self.field, f"{self.reason} Remove this input, or choose such a model.")


class NeededPart(NamedTuple):
    """A part that some inputs of a design are about."""

    fields: Sequence[str]
    part: str
    has_part: Callable[[Model], bool]


def needed_parts(design: Design) -> list[NeededPart]:
    """The parts that a model needs for a design, found once for any number of models."""
    needed = []
    for section, segment_keys, part, has_part in _PARTS:
        fields = [section] if design.__dict__[section] is not None else []
        fields += [
            f"duty_cycle.segments[{index}].{key}"
            for index, segment in enumerate(design.duty_cycle.segments if segment_keys else ())
            for key in segment_keys
            if segment.__dict__[key] is not None
        ]
        if fields:
            needed.append(NeededPart(fields, part, has_part))
    return needed


def misfits(needed: Iterable[NeededPart], model: Model) -> Iterator[Misfit]:
    """Find the inputs that this model cannot take."""
    for fields, part, has_part in needed:
        if not has_part(model):
            yield from (Misfit(field, f"{model.code} has no {part}.") for field in fields)
