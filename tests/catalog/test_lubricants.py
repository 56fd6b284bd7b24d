"""Lubricants: their names, their ranges and the models that they are listed for."""

import pytest

from geargate.catalog import load_catalog
from geargate.errors import DesignError

CATALOG = load_catalog()


def test_every_lubricant_has_its_printed_kind_grade_and_ranges():
    names = [f"lubricant_{end}_c" for end in ("ambient_min", "ambient_max", "min", "max")]
    assert {
        name: (each.kind, each.grade, *(each.figures[n].value for n in names if n in each.figures))
        for name, each in CATALOG.lubricants.items()
    } == {
        "SK-1A": ("grease", "standard", 0, 40),
        "SK-2": ("grease", "standard", 0, 40),
        "4B No.2": ("grease", "standard", -10, 70, -10, 110),
        "HFL-1": ("grease", "food", 0, 40),
        "ISO VG68": ("oil", "standard", 0, 40),
        "Mobil Grease 28": ("grease", "high_temperature", -5, 160, -5, 160),
        "Mobil SHC-626": ("oil", "high_temperature", -5, 140, -5, 140),
        "Multemp SH-KII": ("grease", "low_temperature", -30, 50, -30, 50),
        "Isoflex LDS-18 Special A": ("grease", "low_temperature", -25, 80, -25, 80),
        "SH-200-100CS": ("oil", "low_temperature", -40, 140, -40, 140),
        "Syntheso D-32EP": ("oil", "low_temperature", -25, 90, -25, 90),
        "Flexolub-A1": ("grease", "standard", -40, 70),
        "Berulub FG-H 2 SL": ("grease", "food", 0, 40, -40, 120),
        "EPNOC AP(N)2": ("grease", "standard", -10, 40),
        "Multemp AC-P": ("grease", "standard", -10, 40),
        "PYRONOC UNIVERSAL 00": ("grease", "standard", -10, 40),
    }


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("sk1a", "SK-1A"),
        ("Harmonic Grease® SK‐1A", "SK-1A"),
        ("ＳＫ－２", "SK-2"),
        ("4B No2", "4B No.2"),
        ("4bno.2", "4B No.2"),
        ("Oil", "ISO VG68"),
        ("VG68", "ISO VG68"),
        (" ISO VG 68 ", "ISO VG68"),
        ("Mobilgrease 28", "Mobil Grease 28"),
        ("multemp SH-KⅡ", "Multemp SH-KII"),
        ("EPNOC GREASE AP（N）2", "EPNOC AP(N)2"),
    ],
)
def test_a_name_is_read_as_people_write_it(written, name):
    assert CATALOG.lubricant(written) is CATALOG.lubricants[name]


@pytest.mark.parametrize(
    ("written", "hint"),
    [("SK-1", "SK-1A"), ("VG 680", "ISO VG68"), ("butter", "SK-2"), ("", "SK-2")],
)
def test_an_unknown_name_is_refused_with_real_ones(written, hint):
    with pytest.raises(DesignError) as refusal:
        CATALOG.lubricant(written)
    (problem,) = refusal.value.problems
    assert problem.field == "lubricant"
    assert hint in problem.message


@pytest.mark.parametrize(
    ("code", "grease"),
    [
        ("HPG-11B-05", "EPNOC AP(N)2"),
        ("HPGP-20A-05", "SK-2"),
        ("HPG-32A-05-U1", "SK-2"),
        ("HPG-50A-05", "EPNOC AP(N)2"),
        ("HPF-32A-11", "EPNOC AP(N)2"),
        ("HPG-20R-04", "Multemp AC-P"),
        ("HPG-32A-05-RA3", "PYRONOC UNIVERSAL 00"),
        ("CSG-14-50-GH", "SK-2"),
        ("CSF-20-50-GH", "SK-1A"),
        ("CSF-17-30-2A", "SK-2"),
        ("CSG-20-50-2UH", "SK-1A"),
        ("CPL-20-30-2A", "Flexolub-A1"),
        ("CPL-20-50-2A", "SK-1A"),
        ("HFUC-11-30-2A", "SK-2"),
        ("HFUC-14-30-2A", "Flexolub-A1"),
        ("RNYM-1320", ""),
    ],
)
def test_a_model_has_the_grease_of_its_series_and_size(code, grease):
    model = CATALOG.models[code]
    assert (model.lubricant, bool(model.lubricant_source)) == (grease, bool(grease))


def test_greases_are_listed_by_size_and_ratio():
    for model in CATALOG.models.values():
        size, low = model.size, model.ratio == 30
        expected = {model.lubricant} - {""}
        if model.family == "strain_wave":
            marked = {"SK-1A": size >= 20, "SK-2": size <= (17 if low else 40)}
            marked["4B No.2"] = size >= (8 if low else 14)
            marked["Flexolub-A1"] = model.series in ("HFUC", "HFUS", "CPL") and 14 <= size <= 58
            expected |= {name for name, yes in marked.items() if yes}
        assert expected == {
            name for name, each in CATALOG.lubricants.items() if CATALOG.grease_listed(each, model)
        }, model.code
