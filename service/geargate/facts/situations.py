"""The situations that decide which of several formulas gives a fact.

Which facts can be calculated must follow from names alone, so that the work is planned once for all
designs of a kind. Where it depends on a value, that value is turned into a name here. A `Formula`
names the situation that it is for.
"""

from __future__ import annotations

from collections.abc import Mapping
from math import inf
from typing import Any

from geargate.facts.gearbox import effective_ratio
from geargate.facts.method_files import THRESHOLDS

MAKERS_ARM = "the torque arm is the maker's"
EFFICIENCY_IS_ASSUMED = "the family has an assumed efficiency"
LOGGED_AT_THIS_MOTOR = "the log was taken at the motor of a gear with this ratio"
COOL_GREASE = "the grease is no hotter than the catalog's grease life allows"
HOT_GREASE = "the grease is hotter than that, so it lasts less"
INPUT_LOAD_AS_RATED = "the input shaft has only a radial load, where the catalog rates it"


def situations(facts: Mapping[str, Any]) -> tuple[str, ...]:
    """The situations that hold for the facts of a design and a gearbox."""
    found = [MAKERS_ARM] if facts["has_makers_arm"] else []
    if facts["family"] in THRESHOLDS.efficiency:
        found.append(EFFICIENCY_IS_ASSUMED)
    if "logged_ratio" in facts and "ratio" in facts:
        ratio = effective_ratio(facts["ratio"], facts["output_member"])
        if facts["logged_ratio"] == ratio:
            found.append(LOGGED_AT_THIS_MOTOR)
    if "grease_life_rating_c" in facts:
        hottest = max(facts.get("lubricant_c", -inf), facts.get("surface_c", -inf))
        if hottest > facts["grease_life_rating_c"]:
            found.append(HOT_GREASE)
        elif "lubricant_c" in facts:
            found.append(COOL_GREASE)
    if "input_forces" not in facts or facts["input_forces"].is_radial_without_arm():
        found.append(INPUT_LOAD_AS_RATED)
    return tuple(found)
