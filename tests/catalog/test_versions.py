"""Overlays and the versions of a series: no figure reaches a version that it was not meant for."""

from geargate.catalog import load_catalog
from support.overlays import RATINGS, overlay

MODEL = (
    f"model,series,form,size,ratio,{RATINGS},"
    "average_input_speed_rating_rpm,max_input_speed_rating_rpm,source"
)


def changed(catalog):
    return {(model.series, model.version) for model in catalog.models.values() if model.overlay}


def test_a_row_without_a_version_reaches_the_default_versions_or_else_all(tmp_path):
    table = "series,version,size,mass_kg,source\nCSG,,20,1,S\nSHF,,20,1,S\nCSD,2uf,20,1,S"
    assert changed(load_catalog([overlay(tmp_path, a=table)])) == {
        *(("CSG", version) for version in ("GH", "2A", "2UH")),
        *(("SHF", version) for version in ("2A", "2UH", "2SO", "2SH")),
        ("CSD", "2UF"),
    }


def test_all_stands_for_every_version(tmp_path):
    table = "series,form,version,mass_kg,source\nCSG,housed_unit,all,1,S"
    assert changed(load_catalog([overlay(tmp_path, a=table)])) == {
        ("CSG", "2UH"),
        ("CSG", "2UH-LW"),
    }


def test_an_overlay_that_declares_a_built_in_series_keeps_its_own_models_and_figures(tmp_path):
    folder = overlay(
        tmp_path,
        series="series,form,family,maker,rated_life_h,life_exponent,rated_speed_rpm,lubricant,source"
        "\nSHG,hollow_shaft,strain_wave,Harmonic Drive,9000,3,2000,SK-1A,S",
        models=f"{MODEL}\nSHG-20-100-2UH,SHG,hollow_shaft,20,100,50,60,100,190,3500,6500,S",
        sizes="series,size,mass_kg,source\nSHG,20,9,S",
    )
    catalog = load_catalog([folder])
    own = catalog.resolve("shg 20 100 2uh").model
    assert (own.form, own.figures["mass_kg"].value) == ("hollow_shaft", 9)
    assert {figure.overlay for figure in own.figures.values()} == {"mine"}
    assert [model for model in catalog.models.values() if model.overlay] == [own]


def test_a_model_declared_among_the_default_version_replaces_the_built_in_one(tmp_path):
    folder = overlay(
        tmp_path,
        models=f"{MODEL}\nCSF-8-30-1U,CSF,housed_unit,8,30,1,2,3,4,3500,8500,S",
        sizes="series,form,size,mass_kg,source\nCSF,housed_unit,8,0.2,S",
    )
    model = load_catalog([folder]).models["CSF-8-30-1U"]
    assert (model.figures["mass_kg"].value, model.lubricant) == (0.2, "SK-2")


def test_a_model_added_to_a_version_takes_the_figures_of_that_version(tmp_path):
    table = (
        f"model,series,form,version,size,ratio,{RATINGS},source\n"
        "CSF-25-100-2UH-LW,CSF,housed_unit,2UH-LW,25,100,67,108,157,284,S"
    )
    figures = load_catalog([overlay(tmp_path, a=table)]).models["CSF-25-100-2UH-LW"].figures
    assert figures["output_moment_rating_nm"].value == 127.9


def test_a_users_ratings_do_not_give_way_to_the_built_in_ones_on_oil(tmp_path):
    folder = overlay(
        tmp_path,
        a="model,rated_torque_nm,source\nCSF-50-50-2A,100,S",
        b=f"{MODEL}\nCSF-20-100-2A-SP,CSF,component_set,20,100,30,40,70,140,2000,4000,S",
    )
    models = load_catalog([folder]).models
    assert "oil_rated_torque_nm" not in models["CSF-50-50-2A"].figures
    assert "rating_is_halved_on_grease" not in models["CSF-50-50-2A"].flags
    assert not [name for name in models["CSF-20-100-2A-SP"].figures if name.startswith("oil_")]


def test_printed_figures_from_the_user_end_the_doubt_about_the_built_in_ones(tmp_path):
    table = (
        f"model,{RATINGS},output_moment_rating_nm,source\n"
        "SHF-20-100-2UH,40,49,82,147,,S\nSHF-20-80-2UH,30,,,,,S\nSHG-20-80-2UH-LW,,,,,150,S"
    )
    models = load_catalog([overlay(tmp_path, a=table)]).models
    assert "ratings_are_inferred" not in models["SHF-20-100-2UH"].flags
    assert "ratings_are_inferred" in models["SHF-20-80-2UH"].flags
    assert "bearing_needs_confirming" not in models["SHG-20-80-2UH-LW"].flags
    assert "bearing_needs_confirming" in models["SHG-20-100-2UH-LW"].flags
