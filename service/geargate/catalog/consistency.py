"""What must hold among the figures of one model."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from geargate.catalog.families import FAMILIES, TORQUE_RATINGS
from geargate.catalog.figures import MODEL_FIGURES
from geargate.catalog.model_builder import Draft
from geargate.common.wording import listing, number
from geargate.errors import Problem


def _starting(*prefixes: str) -> frozenset[str]:
    return frozenset(name for name in MODEL_FIGURES if name.startswith(prefixes))


_SPEEDS = ("average_input_speed_rating_rpm", "max_input_speed_rating_rpm")
_OIL_SPEEDS = ("oil_average_input_speed_rating_rpm", "oil_max_input_speed_rating_rpm")
_OIL_TORQUES = ("oil_rated_torque_nm", "oil_average_torque_rating_nm")

_OUTPUT_BEARING = frozenset(
    {
        "output_bearing_pitch_diameter_m",
        "output_bearing_offset_m",
        "output_bearing_dynamic_rating_n",
        "output_bearing_static_rating_n",
        "output_bearing_exponent",
        "output_moment_rating_nm",
    }
)
_OUTPUT = _starting("output_bearing_", "output_moment_", "output_radial_", "output_axial_")
_INPUT = _starting("input_")
# The maker gives either a formula for the input bearing's load, or one radial load and its life.
_INPUT_POINT = _starting("input_load_rating_")
_INPUT_FORMULA = _INPUT - _INPUT_POINT
_PIECEWISE = _starting("stiffness_t", "stiffness_k")
_LINEAR = frozenset({"windup_offset_arcmin", "stiffness_nm_per_rad"})
_BL1 = _starting("bl1_windup", "bl1_stiffness")

# A model with any figure of the first set needs all of the second.
_GROUPS = (
    (_OUTPUT - {"output_bearing_exponent"}, _OUTPUT_BEARING),
    (_INPUT_POINT, _INPUT_POINT | {"input_radial_rating_n"}),
    (_PIECEWISE, _PIECEWISE),
    (_LINEAR | _BL1, _LINEAR),
    *(
        (frozenset(pair), frozenset(pair))
        for pair in (
            _OIL_SPEEDS,
            _OIL_TORQUES,
            ("ambient_min_rating_c", "ambient_max_rating_c"),
            ("hub_min_bore_mm", "hub_max_bore_mm"),
        )
    ),
)
_RISING = tuple(
    pair
    for chain in (
        TORQUE_RATINGS,
        _SPEEDS,
        _OIL_SPEEDS,
        _OIL_TORQUES,
        ("continuous_run_rating_s", "no_load_continuous_run_rating_s"),
        ("ambient_min_rating_c", "ambient_max_rating_c"),
        ("stiffness_t1_nm", "stiffness_t2_nm"),
        ("stiffness_k1_nm_per_rad", "stiffness_k2_nm_per_rad", "stiffness_k3_nm_per_rad"),
        ("hub_min_bore_mm", "standard_bore_mm", "hub_max_bore_mm", "plug_max_bore_mm"),
        ("hub_min_bore_mm", "hub_max_bore_mm"),
        ("output_bearing_offset_m", "output_bearing_pitch_diameter_m"),
    )
    for pair in pairwise(chain)
)


def inconsistencies(draft: Draft, *, unrated: bool, has_input_bearings: bool) -> Iterator[Problem]:
    """Each missing, misplaced or contradictory figure, at the row that can mend it."""
    figures, line = draft.figures, draft.line
    gaps = _missing_and_misplaced(
        line.family, line.form, frozenset(figures), unrated, has_input_bearings
    )
    for column, cause, message in gaps:
        yield draft.row_of(*cause).problem(column, f"{draft.code} {message}")
    for low, high in _RISING:
        if low in figures and high in figures and figures[low].value > figures[high].value:
            row = draft.row_of(low, high)
            yield row.problem(
                low if low in row.figures else high,
                f"{draft.code} has {low} {number(figures[low].value)} above "
                f"{high} {number(figures[high].value)}; correct one of them",
            )


@cache
def _missing_and_misplaced(
    family: str, form: str, names: frozenset[str], unrated: bool, has_input_bearings: bool
) -> list[tuple[str, frozenset[str], str]]:
    """For each problem: its column, the figures that led to it, and its message.

    Many models have the same set of figures, so the result is cached.
    """
    gaps: list[tuple[str, frozenset[str], str]] = []
    for name in FAMILIES[family].required_figures:
        if name not in names and not (unrated and name in TORQUE_RATINGS):
            cause = names.intersection(TORQUE_RATINGS if name in TORQUE_RATINGS else ())
            gaps.append((name, cause, "needs this figure; add it"))
    foreign = names & _foreign(family, form, has_input_bearings)
    for name in sorted(foreign):
        message = f"is a {family} {form}, which has no use for this figure; remove it"
        gaps.append((name, frozenset({name}), message))
    formula_signs = _INPUT_FORMULA - ({"input_radial_rating_n"} if names & _INPUT_POINT else set())
    formula = (formula_signs, _INPUT_FORMULA - {"input_bearing_static_rating_n"})
    for signs, needed in (*_GROUPS, formula):
        if (given := (names - foreign) & signs) and (missing := sorted(needed - names)):
            message = f"has {min(given)}, so it needs {listing(missing)} too"
            gaps.append((missing[0], given, message))
    return gaps


def _foreign(family: str, form: str, has_input_bearings: bool) -> frozenset[str]:
    """The figures that no check of such a model would read."""
    own = _starting(*FAMILIES[family].own_figures)
    if not FAMILIES[family].has_gear_ratings:
        return frozenset(MODEL_FIGURES) - own - {"mass_kg"}
    foreign = _starting(*(start for each in FAMILIES.values() for start in each.own_figures)) - own
    if form == "component_set":
        foreign |= _OUTPUT
    return foreign if has_input_bearings else foreign | _INPUT
