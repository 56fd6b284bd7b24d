"""The inputs that a designer could change to satisfy a rule."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from geargate.common.wording import measure, number, quoted
from geargate.design import Design
from geargate.design.mechanism import Body, Move
from geargate.evaluation import Evaluation, Result
from geargate.facts.fields import FIELD_FACTS
from geargate.facts.kinds import Fact
from geargate.search.design_edits import greatest_at
from geargate.v1 import report_pb2 as pb

SET, CAP, SCALE = pb.SUGGESTION_ACTION_SET, pb.SUGGESTION_ACTION_CAP, pb.SUGGESTION_ACTION_SCALE

# Changing one of these would hide a fault and leave the machine as it is.
_NEVER_CHANGED = frozenset({"required_life_h", "logged_ratio", "efficiency", "weight_torque_nm"})

# These describe the surroundings or the load, so they are changed only where they are the very
# value that a rule finds wrong. Nobody cures a hot gear with a hotter room.
_CHANGED_ONLY_IF_WRONG = frozenset(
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

# A machine that carries a fifth of its load, or takes five times as long, is another machine. So no
# suggestion goes further than this, except for a value that the catalog or the load sets outright.
_GREATEST_FACTOR = 5
_UNBOUNDED = frozenset(
    {
        "bore_mm",
        "brake_torque_nm",
        "impact_count",
        "motor_peak_torque_nm",
        "motor_rated_torque_nm",
    }
)


class Adjustment(NamedTuple):
    """One way to change a design, for which a value is still to be found."""

    action: pb.SuggestionAction.ValueType
    targets: tuple[str, ...]
    field: str
    """The path that the suggestion names."""
    value: float
    """The present value; of several, the greatest magnitude."""
    unit: str
    about: str
    """A noun phrase for what is changed."""
    direction: Literal["lower", "higher", "either"] = "either"
    fact: str = ""
    """The fact that holds this very value, if there is one."""

    def is_usable(self, value: float) -> bool:
        """Whether a value is near enough to the present one for a designer to use it."""
        if self.fact in _UNBOUNDED or self.unit == "°C" or not self.value:
            return True
        return self.value / _GREATEST_FACTOR <= value <= self.value * _GREATEST_FACTOR

    def to(self, value: float) -> pb.Suggestion:
        """The suggestion of one value."""
        return pb.Suggestion(
            field=self.field,
            value=value,
            unit=self.unit,
            message=self._sentence(value),
            action=self.action,
            targets=self.targets,
            factor=value / self.value if self.action == SCALE else 0,
        )

    def _sentence(self, value: float) -> str:
        shown = measure(number(value), self.unit)
        if self.action == SCALE:
            share = number(100 * value / self.value, 3)
            return (
                f"Scale every {self.about} to about {share} % of what it is. "
                f"The greatest is then {shown}."
            )
        if self.action == CAP:
            return (
                f"Keep the {self.about} to {shown} or less throughout (greatest at {self.field})."
            )
        if value < self.value:
            return f"Keep the {self.about} to {shown} or less ({self.field})."
        return f"Raise the {self.about} to {shown} or more ({self.field})."


class _Varying(NamedTuple):
    """A quantity that may vary through the cycle, with every place where a design can give it."""

    about: str
    unit: str
    targets: tuple[str, ...]
    source: str
    """The fact under which formulas take all its values through the cycle."""


def _in_cycle(key: str) -> tuple[str, str]:
    return f"duty_cycle.segments[*].{key}", f"duty_cycle.trace.{key}[*]"


def _load(about: str, unit: str, section: str, key: str) -> _Varying:
    in_cycle = _in_cycle(key if section == "output" else f"input_{key}")
    return _Varying(about, unit, (f"{section}_load.{key}", *in_cycle), f"{section}_forces")


_TORQUE = _Varying(
    "torque", "N·m", (*_in_cycle("torque_nm"), "duty_cycle.holding_torque_nm"), "motion"
)
_SPEED = _Varying(
    "output speed", "r/min", ("duty_cycle.max_speed_rpm", *_in_cycle("speed_rpm")), "motion"
)
_VARYING = (
    _TORQUE,
    _SPEED,
    _Varying("process torque", "N·m", ("duty_cycle.moves[*].torque_nm",), "motion"),
    _load("radial load", "N", "output", "radial_n"),
    _load("axial load", "N", "output", "axial_n"),
    _load("tilting moment", "N·m", "output", "moment_nm"),
    _load("radial input load", "N", "input", "radial_n"),
    _load("axial input load", "N", "input", "axial_n"),
)
_NUMBER_FIELDS = {fact.name: fact for fact in FIELD_FACTS if not fact.values}
_FIELDS = frozenset(fact.name for fact in FIELD_FACTS)
_MOST_BODIES_TRIED = 4


def adjustments(
    evaluation: Evaluation, result: Result, place: str, known: Mapping[str, Fact]
) -> Iterator[Sequence[Adjustment]]:
    """The ways to change what a finding rests on.

    Args:
        evaluation: The design on its gearbox.
        result: The finding, which must compare numbers.
        place: The design path that the finding points to.
        known: The descriptions of the facts.

    Yields:
        Groups of alternatives. Of each group, only the first that works is to be suggested.
    """
    design, given = evaluation.inputs.design, evaluation.inputs.facts
    subject = result.gauge(evaluation.facts).subject.name
    from_cycle = [root for root in result.roots if root in given and root not in _FIELDS]
    if from_cycle and design.mechanism and design.duty_cycle.moves:
        yield _move_times(design.duty_cycle.moves, place)
        yield _masses(design.mechanism.bodies, design.duty_cycle.moves)
    histories = {"motion" if root == "cycle" else root for root in from_cycle}
    units = {known[root].unit for root in from_cycle if root in known}
    for quantity in _VARYING:
        if quantity is _SPEED and subject == "required_brake_torque_nm":  # a brake acts at rest
            continue
        if quantity.source in histories or quantity.unit in units:
            # A mean rests on the whole cycle, and a ceiling would change the cycle's shape.
            on_mean = quantity.source in histories or any("average" in r for r in from_cycle)
            yield _throughout(design, quantity, SCALE if on_mean else CAP)
    for name, fact in _NUMBER_FIELDS.items():
        unchanged = name in _NEVER_CHANGED or (name in _CHANGED_ONLY_IF_WRONG and name != subject)
        if name in result.roots and name in given and not unchanged:
            path = fact.field
            yield [Adjustment(SET, (path,), path, given[name], fact.unit, fact.about, fact=name)]


def _throughout(
    design: Design, quantity: _Varying, action: pb.SuggestionAction.ValueType
) -> list[Adjustment]:
    found = {target: at for target in quantity.targets if (at := greatest_at(design, target))}
    value, field = max(found.values(), key=lambda at: at[0], default=(0.0, ""))
    if not value or (design.mechanism and quantity is _TORQUE):  # moves have no torques to change
        return []
    if list(found) == [field]:
        action = SET
    elif action == SCALE and quantity in (_TORQUE, _SPEED):
        field = "duty_cycle"
    # A speed may also be too low, or near a resonance. No load is cured by a greater one.
    direction: Literal["lower", "either"] = "lower"
    if quantity is _SPEED and action == SCALE:
        direction = "either"
    targets = tuple(found)
    return [Adjustment(action, targets, field, value, quantity.unit, quantity.about, direction)]


def _move_times(moves: Sequence[Move], place: str) -> list[Adjustment]:
    """A longer time for the move that a finding points to, or else for every move."""
    timed = {n: move.duration_s for n, move in enumerate(moves) if move.duration_s}
    pointed = re.match(r"duty_cycle\.moves\[(\d+)\]", place)
    index = next(iter(timed)) if len(timed) == 1 else int(pointed[1]) if pointed else None
    choices = []
    if index is not None and index in timed:
        path, move = f"duty_cycle.moves[{index}].duration_s", moves[index]
        about = f"time of the move {quoted(move.name)}" if move.name else "move's time"
        choices.append(Adjustment(SET, (path,), path, timed[index], "s", about, "higher"))
    if timed:
        targets = "duty_cycle.moves[*].duration_s", "duty_cycle.moves[*].ramp_s"
        longest = max(timed.values())
        about = "move's time"
        choices.append(
            Adjustment(SCALE, targets, "duty_cycle.moves", longest, "s", about, "higher")
        )
    return choices


def _masses(bodies: Sequence[Body], moves: Sequence[Move]) -> list[Adjustment]:
    """A lower mass for one body, or else for all. A body that is set down is likely the payload."""
    set_down = {name for move in moves for name in move.without or ()}
    order = sorted(range(len(bodies)), key=lambda n: (bodies[n].name not in set_down, -n))
    choices = []
    for index in order[:_MOST_BODIES_TRIED]:
        path, body = f"mechanism.bodies[{index}].mass_kg", bodies[index]
        about = f"mass of {quoted(body.name)}" if body.name else "body's mass"
        choices.append(Adjustment(SET, (path,), path, body.mass_kg, "kg", about, "lower"))
    targets = "mechanism.bodies[*].mass_kg", "mechanism.bodies[*].inertia_kgm2"
    heaviest = max((body.mass_kg for body in bodies), default=0.0)
    about = "body's mass, with its inertia,"
    choices.append(Adjustment(SCALE, targets, "mechanism.bodies", heaviest, "kg", about, "lower"))
    return [choice for choice in choices if choice.value]
