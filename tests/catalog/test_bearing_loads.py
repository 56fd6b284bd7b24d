"""The bearing life formula against the permissible pure loads of tables 114-2, 114-3 and 115-2."""

from collections import Counter

import pytest

from geargate.catalog import load_catalog
from geargate.formulas.life import bearing_life
from support.overlays import RATINGS, overlay

RATED_LIFE_H = 20_000
LOAD_FACTOR = 1.5
WEIGHTS = {"output_radial_rating_n": 1, "output_axial_rating_n": 0.67}


@pytest.fixture(scope="module")
def loads(tmp_path_factory):
    """Each model's pure loads. Stand-in torques bring in the two models that have no ratings."""
    table = f"model,{RATINGS},source\nHPG-14R-10,1,1,1,1,S\nHPG-20R-10,1,1,1,1,S"
    catalog = load_catalog([overlay(tmp_path_factory.mktemp("loads"), a=table)])
    return [
        (model, model.figures[name], weight)
        for model in catalog.models.values()
        if model.family == "planetary" and model.form != "right_angle"
        for name, weight in WEIGHTS.items()
    ]


def life(model, load):
    figures = {name: figure.value for name, figure in model.figures.items()}
    return bearing_life(
        figures["output_bearing_dynamic_rating_n"],
        load,
        LOAD_FACTOR,
        figures["output_bearing_exponent"],
        figures["average_input_speed_rating_rpm"] / model.ratio,
    )


def test_the_load_that_gives_the_rated_life_is_the_printed_one(loads):
    rows = set()
    for model, figure, weight in loads:
        if figure.basis != "derived":
            load, tolerance = figure.value * weight, 0.01 if model.series == "HPF" else 0.04
            longest, shortest = (life(model, load * (1 + way * tolerance)) for way in (-1, 1))
            assert shortest <= RATED_LIFE_H <= longest, model.code
            rows.add((figure.source[-5:], model.size, model.ratio))
    assert Counter(table for table, *_ in rows) == {"114-2": 30, "114-3": 31, "115-2": 2}


def test_a_derived_load_is_rounded_down_by_less_than_ten_newtons(loads):
    rows = set()
    for model, figure, weight in loads:
        if figure.basis == "derived":
            longest, shortest = (life(model, (figure.value + more) * weight) for more in (0, 10))
            assert shortest < RATED_LIFE_H <= longest, model.code
            rows.add((model.size, model.ratio))
    assert Counter(size for size, _ in rows) == {50: 3, 65: 8}


def test_a_strain_wave_units_pure_radial_and_axial_loads_give_the_same_life():
    """These tables state no speed or life, but the formula must weigh both loads alike.

    The CSF Mini is left out: its radial load acts on the middle of the shaft, and so tilts it.
    """
    units = [
        model
        for model in load_catalog().models.values()
        if model.form == "housed_unit" and "output_radial_rating_n" in model.figures
        if not model.version.startswith(("1U", "2XH"))
    ]
    assert len(units) > 600
    for model in units:
        radial, axial = (model.figures[name].value * weight for name, weight in WEIGHTS.items())
        assert life(model, radial) == pytest.approx(life(model, axial), rel=0.02), model.code


@pytest.mark.parametrize(
    ("size", "rating_n", "a_mm", "b_mm", "load_factor"),
    [
        (14, 4000, 27.0, 16.5, 1.15),
        (17, 4300, 29.0, 17.5, 1.15),
        (20, 4500, 27.0, 15.5, 1.1),
        (25, 4900, 29.5, 16.5, 1.35),
        (32, 14100, 33.0, 23.0, 1.15),
        (40, 16400, 39.5, 27.5, 0.95),
        (45, 17400, 44.0, 28.5, 1.25),
        (50, 24400, 49.0, 31.5, 1.15),
        (58, 32000, 56.2, 36.5, 1.2),
        (65, 42500, 67.0, 44.5, 1.2),
    ],
)
def test_the_hollow_shafts_permissible_load_gives_its_stated_life_with_a_load_factor_near_one(
    size, rating_n, a_mm, b_mm, load_factor
):
    """Table 2.6.26 states 2,000 r/min and 7,000 h but no load factor, which is fitted here.

    The load acts b outside bearing A, and bearing B lies a behind that.
    """
    figures = load_catalog().models[f"SHG-{size}-100-2UH"].figures
    load = figures["input_radial_rating_n"].value * (a_mm + b_mm) / a_mm
    hours = bearing_life(
        rating_n, load, load_factor, 3, figures["input_load_rating_speed_rpm"].value
    )
    assert hours == pytest.approx(figures["input_load_rating_life_h"].value, rel=0.07)
