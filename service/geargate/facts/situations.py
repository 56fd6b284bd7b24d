"""The situations that decide which of several formulas gives a fact.

Which facts can be calculated must follow from names alone, so that the work is planned once for all
designs of a kind. Where it depends on a value, that value is turned into a name here. A `Formula`
names the situation that it is for.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from geargate.facts.method_files import THRESHOLDS

MAKERS_ARM = "the torque arm is the maker's"
OWN_ARM = "the torque arm is the designer's"
EFFICIENCY_IS_ASSUMED = "the family has an assumed efficiency"
LOGGED_AT_THIS_MOTOR = "the log was taken at the motor of a gear with this ratio"
COOL_GREASE = "the grease is no hotter than the catalog's grease life allows"
RADIAL_INPUT_LOAD_ONLY = "the input shaft has no axial load"


def situations(facts: Mapping[str, Any]) -> tuple[str, ...]:
    """The situations that hold for the facts of a design and a gearbox."""
    found = [MAKERS_ARM if facts["has_makers_arm"] else OWN_ARM]
    if facts["family"] in THRESHOLDS.efficiency:
        found.append(EFFICIENCY_IS_ASSUMED)
    if "logged_ratio" in facts and facts["logged_ratio"] == facts.get("ratio"):
        found.append(LOGGED_AT_THIS_MOTOR)
    if "lubricant_c" in facts and "grease_life_rating_c" in facts:
        hottest = max(facts["lubricant_c"], facts.get("surface_c", facts["lubricant_c"]))
        if hottest <= facts["grease_life_rating_c"]:
            found.append(COOL_GREASE)
    if not facts.get("max_input_axial_load_n"):
        found.append(RADIAL_INPUT_LOAD_ONLY)
    return tuple(found)
