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
