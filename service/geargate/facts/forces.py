"""The forces and the tilting moment on one bearing through the cycle."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, cast

from geargate.design import Design
from geargate.design.sections import InputLoad, OutputLoad
from geargate.facts.kinds import Fact
from geargate.facts.motion import Motion
from geargate.facts.places import Place
from geargate.facts.segment_motion import SegmentMotion
from geargate.formulas import bearing

if TYPE_CHECKING:
    from geargate.facts.mechanism_motion import MechanismMotion
    from geargate.facts.trace_motion import TraceMotion

FORCE_FACTS = (
    Fact("max_radial_load_n", "N", "greatest radial load", "output_load.radial_n"),
    Fact("max_axial_load_n", "N", "greatest axial load", "output_load.axial_n"),
    Fact("max_input_radial_load_n", "N", "greatest radial input load", "input_load.radial_n"),
    Fact("max_input_axial_load_n", "N", "greatest axial input load", "input_load.axial_n"),
)
FORCE_SECTIONS = {"output_forces": ("output_load", ""), "input_forces": ("input_load", "input_")}
"""The names under which formulas take `Forces`, each with its section and its segments' prefix."""

_NO_LOAD = OutputLoad.model_construct()
_KEYS_WITHOUT_LOAD = frozenset({"name", "torque_nm", "duration_s", "speed_rpm"})  # of a segment
_PLACES = {
    (section, key): Place(f"{section}.{key}")
    for section, _ in FORCE_SECTIONS.values()
    for key in ("radial_n", "axial_n", "moment_nm")
}


@dataclass(slots=True)
class Load:
    """The magnitude of one force, or of the moment."""

    greatest: float
    place: Place
    values: Any = None
    """One for each segment or sample, or None where it is the same throughout."""
    stated: bool = True
    """False where the design gives it nowhere."""
    has_gaps: bool = False
    """True where some of the cycle is left without a value, and taken as unloaded."""


@dataclass(slots=True)
class Forces:
    """A radial and an axial force, with either their arms or their tilting moment."""

    motion: Motion
    radial: Load
    axial: Load
    radial_arm: float
    axial_arm: float
    tilting: Load | None
    """The moment about the centre of the flange's face, where it takes the place of the arms."""
    arm_lacks_force: bool
    """Whether an arm is given for a force that is not, which is then likely forgotten."""
    _means: dict[tuple[str, float, float], float] = field(default_factory=dict, init=False)

    def mean(self, which: str, exponent: float) -> float:
        """The power mean of the "radial", "axial" or "tilting" load, over a cycle that moves."""
        load: Load = getattr(self, which)
        if load.values is None:
            return load.greatest
        if (key := (which, exponent, 0.0)) not in self._means:
            self._means[key] = self.motion.mean(load.values, load.greatest, exponent)
        return self._means[key]

    def greatest(self) -> float:
        """The greater of the two forces at their greatest."""
        return max(self.radial.greatest, self.axial.greatest)

    def is_loaded(self) -> bool:
        """Whether any force or moment is more than zero."""
        return bool(self.greatest() or self.moment())

    def is_radial_without_arm(self) -> bool:
        """Whether there is only a radial force, with an arm of 0."""
        return not (self.radial_arm or self.axial.greatest)

    def moment(self, offset: float = 0.0) -> float:
        """The moment of the greatest loads, as if they came together, `offset` behind the face."""
        tilting = self.tilting.greatest if self.tilting else 0.0
        radial, axial = self.radial.greatest, self.axial.greatest
        return tilting + bearing.moment(radial, axial, self.radial_arm, self.axial_arm, offset)

    def average_moment(self, radial: float, axial: float, offset: float, exponent: float) -> float:
        """The same for the average loads, of which the two forces are given."""
        tilting = self.mean("tilting", exponent) if self.tilting else 0.0
        return tilting + bearing.moment(radial, axial, self.radial_arm, self.axial_arm, offset)

    def moments(self, radial_arm: float) -> list[float]:
        """The forces' moment in each segment, with this arm; empty if it is steady."""
        if self.radial.values is None and self.axial.values is None:
            return []
        count = len(self.motion.torques)
        radial, axial = (f.values or [f.greatest] * count for f in (self.radial, self.axial))
        pairs = zip(radial, axial, strict=True)
        return [bearing.moment(r, a, radial_arm, self.axial_arm) for r, a in pairs]

    def mean_moment(self, radial_arm: float, exponent: float) -> float:
        """The power mean of `moments`, over a cycle that moves."""
        if (key := ("moments", exponent, radial_arm)) not in self._means:
            values = self.moments(radial_arm)
            steady = self.radial.greatest, self.axial.greatest, radial_arm, self.axial_arm
            self._means[key] = (
                self.motion.mean(values, max(values), exponent)
                if values
                else bearing.moment(*steady)
            )
        return self._means[key]


def gather_forces(design: Design, name: str, motion: Motion) -> Forces | None:
    """The loads of one of the `FORCE_SECTIONS`, or None if the design gives none anywhere."""
    section, prefix = FORCE_SECTIONS[name]
    given: InputLoad | OutputLoad | None = design.__dict__[section]
    if given is None and isinstance(motion, SegmentMotion) and motion.keys <= _KEYS_WITHOUT_LOAD:
        return None
    given = given or _NO_LOAD
    radial = _load(design, motion, given.radial_n, section, prefix, "radial_n")
    axial = _load(design, motion, given.axial_n, section, prefix, "axial_n")
    tilting = None
    if isinstance(given, OutputLoad) and not prefix:
        tilting = _load(design, motion, given.moment_nm, section, prefix, "moment_nm")
    # A valid design lacks an arm only where its force is zero, or the moment is given.
    arms = given.radial_arm_m or 0.0, given.axial_arm_m or 0.0
    lone_arm = bool((arms[0] and not radial.stated) or (arms[1] and not axial.stated))
    stated = tilting if tilting and tilting.stated else None
    forces = Forces(motion, radial, axial, *arms, stated, lone_arm)
    if design.mechanism and not prefix:
        return _with_mechanism(forces, cast("MechanismMotion", motion))
    return forces if radial.stated or axial.stated or forces.tilting else None


def _load(
    design: Design, motion: Motion, steady: float | None, section: str, prefix: str, key: str
) -> Load:
    """A section's `steady` load, which segments or a trace may replace with their own."""
    usual, place, own_key = abs(steady or 0.0), _PLACES[section, key], prefix + key
    if isinstance(motion, SegmentMotion):
        own = [s.__dict__[own_key] for s in motion.segments] if own_key in motion.keys else []
        if own.count(None) < len(own):
            values = [usual if value is None else abs(value) for value in own]
            greatest = max(values)
            if greatest > usual:
                place = motion.place(values.index(greatest), own_key)
            return Load(max(greatest, usual), place, values, True, steady is None and None in own)
    elif (samples := getattr(design.duty_cycle.trace, own_key, None)) is not None:
        greatest, at = cast("TraceMotion", motion).extreme(samples, own_key)
        return Load(max(greatest, usual), at if greatest > usual else place, samples)
    return Load(usual, place, None, steady is not None, steady is None)


def _with_mechanism(added: Forces, motion: MechanismMotion) -> Forces:
    """A mechanism's loads. Those of `output_load` are added as if they acted the same way."""

    def load(key: str, steady: float) -> Load:
        values = getattr(motion.samples, key) + steady
        return Load(*motion.extreme(values, key), values)

    radial, axial = load("radial_n", added.radial.greatest), load("axial_n", added.axial.greatest)
    return Forces(
        motion, radial, axial, 0.0, 0.0, load("moment_nm", added.moment()), added.arm_lacks_force
    )
