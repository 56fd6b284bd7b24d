"""How much of a gear's size is explained by something other than its torque.

A torque that is far too small for its gear is probably in the wrong unit, or is the motor's. It may
be right if the gear was chosen for its bearings or its precision. Only what gets better with the
size counts here, so the hysteresis loss and a planetary gear's backlash do not.
"""

from __future__ import annotations

from collections.abc import Callable

from geargate.facts.kinds import Fact
from geargate.formulas.formula import Formula


def _share(value: float, limit: float) -> float:
    return 100 * value / limit if limit else 100.0


def _share_by_life(life: float, target: float, exponent: float = 3) -> float:
    """The load as a share of the one at which a bearing would just reach its target life."""
    return float(100 * (target / life) ** (1 / exponent)) if life else 100.0


# Each row names a use, what it is, its formula, and the facts that the formula takes.
# fmt: off
_USES: tuple[tuple[str, str, Callable[..., float], str], ...] = (
    ("output_moment_use_pct", "output bearing's permissible moment", _share,
     "output_moment_nm output_moment_rating_nm"),
    ("output_static_use_pct", "output bearing's static rating", _share,
     "static_equivalent_load_n output_bearing_static_rating_n"),
    ("output_life_use_pct", "load at which the output bearing just lasts", _share_by_life,
     "governing_bearing_life_h target_life_h output_bearing_exponent"),
    ("input_radial_use_pct", "permissible radial input load", _share,
     "max_input_radial_load_n input_radial_rating_n"),
    ("input_life_use_pct", "load at which the input bearing just lasts", _share_by_life,
     "input_bearing_life_h target_life_h"),
    ("windup_use_pct", "tolerated wind-up", _share, "windup_arcmin max_windup_arcmin"),
    ("tilt_use_pct", "tolerated tilt", _share, "output_tilt_arcmin max_tilt_arcmin"),
    ("transmission_error_use_pct", "tolerated transmission error", _share,
     "transmission_error_arcmin max_transmission_error_arcmin"),
    ("repeatability_use_pct", "tolerated repeatability", _share,
     "repeatability_arcsec max_repeatability_arcsec"),
    ("backlash_use_pct", "tolerated backlash, on a strain-wave gear,",
     lambda value, limit, family: _share(value, limit) * (family == "strain_wave"),
     "backlash_arcmin max_backlash_arcmin family"),
)
# fmt: on

FACTS = (
    *(
        Fact(name, "%", f"share of the {about} that is used", "model", is_reported=False)
        for name, about, _, _ in _USES
    ),
    Fact(
        "size_use_pct",
        "%",
        "greatest share of a limit on the bearings or the precision that is used",
        "model",
        is_reported=False,
    ),
)

# A use is 0 where its facts are not at hand.
FORMULAS = (
    *(Formula(name, share, needs) for name, _, share, needs in _USES),
    *(Formula(name, lambda _: 0.0, "family") for name, *_ in _USES),
    Formula("size_use_pct", max, " ".join(name for name, *_ in _USES)),
)
