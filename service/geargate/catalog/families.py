"""Everything that sets one family of gears apart from the others, in one record each.

A family has only the formulas that its record lists. A rule that needs a value for which the family
has no formula is reported as unchecked, so a new family never borrows another's formula.
"""

from __future__ import annotations

from operator import sub
from typing import NamedTuple

from geargate.formulas import elastic, life
from geargate.formulas.formula import Formula


class Family(NamedTuple):
    """One kind of gear."""

    forms: tuple[str, ...]
    """The forms in which geargate's own catalog holds it."""
    required_figures: tuple[str, ...]
    """The figures without which a model of this family is refused."""
    formulas: tuple[Formula, ...]
    """Its own formulas. Those that hold for any gear are in ``facts/calculated.py``."""
    own_figures: tuple[str, ...] = ()
    """The prefixes of the names of the figures that only this family uses."""
    other_forms: tuple[str, ...] = ()
    """Further forms in which an overlay may declare it."""

    @property
    def has_gear_ratings(self) -> bool:
        """Whether its models are rated gears with a lubricant, and not mere frames."""
        return "rated_torque_nm" in self.required_figures


TORQUE_RATINGS = (
    "rated_torque_nm",
    "average_torque_rating_nm",
    "peak_torque_rating_nm",
    "momentary_torque_rating_nm",
)
_GEAR_RATINGS = (
    *TORQUE_RATINGS,
    "average_input_speed_rating_rpm",
    "max_input_speed_rating_rpm",
    "rated_life_h",
    "life_exponent",
)

# fmt: off
_POWER_LAW_LIFE = (
    Formula("average_torque_nm", lambda motion, exponent: motion.average_torque(exponent),
            "motion life_exponent"),
    Formula("gear_life_h", life.gear_life,
            "rated_life_h rated_torque_nm average_torque_nm life_exponent rated_speed_rpm "
            "governing_input_speed_rpm"),
)

FAMILIES = {
    "planetary": Family(
        forms=("gearhead", "helical", "right_angle", "input_shaft", "hollow_shaft"),
        required_figures=_GEAR_RATINGS,
        own_figures=("windup_", "stiffness_nm_", "bl1_windup_", "bl1_stiffness_"),
        formulas=(
            *_POWER_LAW_LIFE,
            Formula("windup_arcmin", elastic.planetary_windup,
                    "peak_torque_nm rated_torque_nm windup_offset_arcmin stiffness_nm_per_rad"),
            Formula("elastic_windup_arcmin",
                    lambda torque, rated, k: elastic.planetary_windup(torque, rated, 0, k),
                    "peak_torque_nm rated_torque_nm stiffness_nm_per_rad"),
        ),
    ),
    "strain_wave": Family(
        forms=("gearhead", "component_set", "housed_unit"),
        required_figures=(*_GEAR_RATINGS, "rated_speed_rpm"),
        own_figures=(
            "stiffness_t", "stiffness_k", "hysteresis_", "ratcheting_", "buckling_", "oil_",
            "thrust_", "standard_bore_", "hub_", "plug_",
        ),
        other_forms=("right_angle", "input_shaft", "hollow_shaft"),
        formulas=(
            *_POWER_LAW_LIFE,
            Formula("gear_life_l50_h", life.median_life, "gear_life_h"),
            Formula("permitted_impacts", life.permitted_impacts,
                    "impact_speed_rpm effective_ratio impact_duration_s"),
            Formula("least_temperature_rise_k", sub, "gear_temperature_c lubricant_ambient_max_c"),
            Formula("windup_arcmin", elastic.strain_wave_windup,
                    "peak_torque_nm stiffness_t1_nm stiffness_t2_nm stiffness_k1_nm_per_rad "
                    "stiffness_k2_nm_per_rad stiffness_k3_nm_per_rad"),
            Formula("grease_change_revolutions", life.grease_revolutions,
                    "rated_grease_revolutions rated_torque_nm average_torque_nm"),
        ),
    ),
    "hyponic": Family(
        forms=("torque_arm",),
        required_figures=(
            "gravity_offset_m", "recommended_arm_length_m", "recommended_arm_thickness_m"
        ),
        own_figures=("gravity_", "recommended_arm_", "optional_arm_"),
        # No gear ratings are held, so these only tell a report which figures are lacking.
        formulas=_POWER_LAW_LIFE,
    ),
}
# fmt: on

FORMS = tuple(dict.fromkeys(form for family in FAMILIES.values() for form in family.forms))
