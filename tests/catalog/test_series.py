"""The strain-wave series against each other, and against plain mechanics."""

import csv
from pathlib import Path

import pytest

from geargate.catalog import load_catalog
from geargate.catalog.families import TORQUE_RATINGS

CATALOG = load_catalog()
MODELS = CATALOG.models
EVERY = list(MODELS.values())
FOLDER = Path(__file__).parents[2] / "catalog"


def of(series, *versions):
    return [m for m in MODELS.values() if m.series == series and m.version in versions]


def twin(model, series, version):
    return MODELS.get(f"{series}-{model.size:g}-{model.ratio:g}-{version}")


def values(model, *names):
    return [model.figures[name].value for name in names]


@pytest.mark.parametrize(
    ("series", "versions", "other"),
    [
        ("SHG", ("2A", "2UH", "2UH-LW", "2SO", "2SH"), "CSG"),
        ("HFUS", ("2A", "2UH", "2UH-LW", "2SO", "2SH"), "CSF"),
        ("HFUC", ("2A", "2UH"), "CSF"),
        ("CPU", ("M", "H", "S"), "CSF"),
        ("CPL", ("2A",), "CSF"),
    ],
)
def test_a_series_has_the_working_torques_of_the_set_in_the_other_catalog(series, versions, other):
    for model in of(series, *versions):
        working = TORQUE_RATINGS[:3]
        assert values(model, *working) == values(twin(model, other, "2A"), *working), model.code


def test_shf_is_never_stronger_than_a_series_that_it_is_inferred_from():
    for model in of("SHF", "2A", "2UH", "2SO", "2SH"):
        housing = twin(model, "SHG", model.version) or twin(model, "HFUS", model.version)
        both = (values(each, *TORQUE_RATINGS) for each in (housing, twin(model, "CSF", "2A")))
        assert values(model, *TORQUE_RATINGS) == list(map(min, *both)), model.code
        for name in ("average_input_speed_rating_rpm", "stiffness_k1_nm_per_rad"):
            assert values(model, name) == values(housing, name)
        assert {model.figures[name].basis for name in TORQUE_RATINGS} == {"derived"}
        assert "ratings_are_inferred" in model.flags


def test_a_closed_hollow_shaft_unit_has_the_sealed_speed_of_the_open_one():
    for series in ("SHG", "HFUS", "SHF"):
        for model in of(series, "2SH"):
            (sealed,) = values(model, "sealed_average_input_speed_rating_rpm")
            assert 800 <= sealed <= 1100
            assert values(twin(model, series, "2UH"), "average_input_speed_rating_rpm") == [sealed]


def test_a_lightweight_unit_is_lighter_and_takes_a_lower_moment():
    for model in of("CSG", "2UH-LW") + of("CSF", "2UH-LW"):
        standard = twin(model, model.series, "2UH")
        for name in ("mass_kg", "output_moment_rating_nm"):
            assert values(model, name) < values(standard, name), model.code


def test_ratio_50_from_size_50_has_half_the_torque_on_grease():
    halved = [m for m in MODELS.values() if "rating_is_halved_on_grease" in m.flags]
    assert halved == [
        m
        for m in MODELS.values()
        if m.family == "strain_wave" and m.ratio == 50 and m.size >= 50 and m.series != "CSD"
    ]
    for model in halved:
        on_oil = values(twin(model, "CSF", "2A"), *(f"oil_{name}" for name in TORQUE_RATINGS[:2]))
        assert values(model, *TORQUE_RATINGS[:2]) == [torque // 2 for torque in on_oil]


def test_the_back_driving_torque_is_about_the_starting_torque_times_the_ratio():
    """A slipped row or a wrong unit would show as a factor far from one."""
    for model in MODELS.values():
        if "back_driving_torque_nm" in model.figures:
            starting, back = values(model, "starting_torque_nm", "back_driving_torque_nm")
            low, high = (0.95, 1.15) if model.family == "planetary" else (0.5, 2.1)
            assert low <= back / (starting * model.ratio) <= high, model.code


def test_a_joint_transmits_what_friction_gives_for_its_bolts():
    """T = n × F × μ × d / 2, with the clamping force F = tightening torque / (0.2 × thread).

    This checks the count, thread, circle and both torques of every joint against each other.
    The maker is more cautious with CPL, CPU and the smallest screws.
    """
    checked = 0
    for path in FOLDER.glob("*/*/assembly-bolts.csv"):
        for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
            if not row["pitch_circle_mm"]:
                continue
            clamping = float(row["tightening_torque_nm"]) / (0.2 * float(row["thread"][1:]))
            expected = int(row["count"]) * clamping * 0.15 * float(row["pitch_circle_mm"]) / 2
            is_output = row["joint"] in ("output flange", "flexspline", "inner flange")
            name = "output_bolts_torque_nm" if is_output else "mounting_bolts_torque_nm"
            for model in _models_of(row):
                shim = 0.4 / 0.15 if (model.series, is_output) == ("CPL", True) else 1
                least = 0.5 if model.series in ("CPL", "CPU") or model.size == 5 else 0.75
                assert least <= values(model, name)[0] / (expected * shim) <= 1.3, (
                    model.code,
                    name,
                )
                checked += 1
    assert checked > 2500


def _models_of(row):
    series, sizes = row["series"].split(), set(map(float, row["size"].split()))
    versions = row.get("version", "").split() or [""]
    return [m for m in EVERY if m.size in sizes and m.series in series and m.version in versions]
