"""The forces on one bearing through the cycle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from geargate.design.sections import InputLoad, OutputLoad
from geargate.facts.motion import Motion, Place, SegmentMotion
from geargate.formulas import bearing
from geargate.formulas.life import power_mean

_NO_LOAD = InputLoad.model_construct()


@dataclass(slots=True)
class Force:
    """One force's magnitude."""

    greatest: float
    place: Place
    by_segment: Sequence[float] = ()
    """Empty where it is the same throughout."""
    stated: bool = True
    """False where the design gives it nowhere."""
    has_gaps: bool = False
    """True where some of the cycle is left without a value, and taken as unloaded."""


@dataclass(slots=True)
class Forces:
    """A radial and an axial force, with their arms."""

    radial: Force
    axial: Force
    radial_arm: float
    axial_arm: float
    weights: Sequence[float]
    _means: dict[tuple[str, float], float] = field(default_factory=dict, init=False)

    def series(self, which: str) -> Sequence[float]:
        """The radial force, the axial force or their moment by segment; empty if steady."""
        if which != "moment":
            return (self.radial if which == "radial" else self.axial).by_segment
        if not (self.radial.by_segment or self.axial.by_segment):
            return ()
        radial, axial = (
            force.by_segment or [force.greatest] * len(self.weights)
            for force in (self.radial, self.axial)
        )
        return [
            bearing.moment(r, a, self.radial_arm, self.axial_arm)
            for r, a in zip(radial, axial, strict=True)
        ]

    def mean(self, which: str, exponent: float) -> float:
        """The power mean of `series`, over a cycle that moves."""
        key = which, exponent
        if key not in self._means:
            if values := self.series(which):
                self._means[key] = power_mean(values, self.weights, exponent)
            elif which == "moment":
                self._means[key] = self.moment()
            else:
                self._means[key] = (self.radial if which == "radial" else self.axial).greatest
        return self._means[key]

    def greatest(self) -> float:
        """The greater of the two forces at their greatest."""
        return max(self.radial.greatest, self.axial.greatest)

    def arm_lacks_force(self) -> bool:
        """Whether an arm is given for a force that is not, which is then likely forgotten."""
        pairs = (self.radial_arm, self.radial), (self.axial_arm, self.axial)
        return any(arm and not force.stated for arm, force in pairs)

    def moment(self, offset: float = 0.0) -> float:
        """The moment of the greatest forces, as if they came together."""
        return bearing.moment(
            self.radial.greatest, self.axial.greatest, self.radial_arm, self.axial_arm, offset
        )


def gather_forces(
    load: InputLoad | OutputLoad | None, section: str, prefix: str, motion: Motion
) -> Forces | None:
    """The forces of one section and of the segments, or None if the design gives neither."""
    load = load or _NO_LOAD
    radial = _force(load.radial_n, f"{section}.radial_n", f"{prefix}radial_n", motion)
    axial = _force(load.axial_n, f"{section}.axial_n", f"{prefix}axial_n", motion)
    if not (radial.stated or axial.stated):
        return None
    weights = motion.weights if isinstance(motion, SegmentMotion) else ()
    # A valid design lacks an arm only where its force is zero.
    return Forces(radial, axial, load.radial_arm_m or 0.0, load.axial_arm_m or 0.0, weights)


def _force(steady: float | None, path: str, segment_key: str, motion: Motion) -> Force:
    usual, place = abs(steady or 0.0), Place(path)
    if isinstance(motion, SegmentMotion):
        own = [segment.__dict__[segment_key] for segment in motion.segments]
        if own.count(None) < len(own):
            values = [usual if value is None else abs(value) for value in own]
            greatest = max(values)
            if greatest > usual:
                place = motion.place(values.index(greatest), segment_key)
            return Force(max(greatest, usual), place, values, True, steady is None and None in own)
    return Force(usual, place, (), steady is not None, steady is None)
