"""What a catalog holds: figures, models and lubricants."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

BASES = ("printed", "corrected", "derived", "bound", "secondary")
OPTIONS = ("BL1", "NR6", "D", "SP")
FLAGS = (
    "has_input_bearings",
    "has_shaft_output",
    "ratings_are_inferred",
    "bearing_needs_confirming",
    "rating_is_halved_on_grease",
)
"""What a table can say of a model with yes or no. Each is also a fact of the same name."""
LUBRICANT_KINDS = ("grease", "oil")
LUBRICANT_GRADES = ("standard", "food", "high_temperature", "low_temperature")


class Figure(NamedTuple):
    """One number of a catalog, and how far it can be trusted."""

    value: float
    source: str
    """The maker's catalog and table."""
    basis: str = "printed"
    """One of ``BASES``."""
    note: str = ""
    """The formula or the reason; always there unless the figure is simply printed."""
    overlay: str = ""
    """The name of the user's folder that gave the figure; empty for a built-in one."""


@dataclass(frozen=True, eq=False, slots=True)
class Model:
    """One size and ratio of a product line. It hashes by identity."""

    code: str
    maker: str
    series: str
    form: str
    family: str
    size: float
    ratio: float | None
    """None for a torque-arm frame, which takes many ratios."""
    lubricant: str
    """The factory grease, or the standard one for a component set; empty for a torque arm."""
    lubricant_source: str
    options: frozenset[str]
    """Those of ``OPTIONS`` that can be ordered."""
    figures: Mapping[str, Figure] = field(repr=False)
    """A figure that the catalog lacks is absent."""
    overlay: str = ""
    """The last overlay that added the model or changed anything of it."""
    version: str = ""
    """The maker's name for the build, such as 2A, 2UH or GH; empty where a series has only one."""
    flags: frozenset[str] = frozenset()
    """Those of ``FLAGS`` that are true of it."""
    listed_greases: frozenset[str] = frozenset()
    """The names of the greases that the maker lists for its size and ratio."""
    suffixes: str = ""
    """The words that its order code may carry, in groups with spaces between them.

    ``/`` separates alternatives, ``*`` lets a motor flange follow, and ``#`` is any number.
    """
    size_letter: str = ""
    """A letter that its order code may carry after the size, as in CPU-25A-100-M."""
    flanges_not_made: frozenset[str] = frozenset()
    """The first letters of the motor flanges that are not made for it."""
    unrated: str = ""
    """Why it has no torque ratings and cannot be checked; empty for nearly every model."""

    @property
    def has_input_bearings(self) -> bool:
        """Whether it has an input shaft in bearings of its own, so takes no motor shaft."""
        return "has_input_bearings" in self.flags


@dataclass(frozen=True, eq=False, slots=True)
class Lubricant:
    """A grease or an oil. It hashes by identity."""

    name: str
    kind: str
    grade: str
    figures: Mapping[str, Figure] = field(repr=False)
    overlay: str = ""


class Order(NamedTuple):
    """What an order code says."""

    model: Model
    options: frozenset[str]
    ratio: float | None
    """The model's, or for a torque-arm frame the one in the order code, if it has one."""
    output: str = ""
    """The output that the order code names, such as F0 or J6; empty if it names none."""
    motor_flange: str = ""
    """The letters of the motor flange and coupling, such as GCJ; empty if it names none."""

    @property
    def has_shaft_output(self) -> bool:
        """Whether the output is a shaft, by the model's version or by J2 or J6 in the code."""
        return self.output.startswith("J") or "has_shaft_output" in self.model.flags


class AssemblyNote(NamedTuple):
    """One thing to know before a gearbox is assembled."""

    topic: str
    """A short heading, such as "Output bolts"."""
    text: str
    """One or more full sentences."""
    source: str
    """The maker's catalog and table."""
