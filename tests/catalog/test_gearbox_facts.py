"""The facts and the assembly notes of a gearbox as it is ordered and lubricated."""

import csv
from pathlib import Path

import pytest

from geargate.catalog import load_catalog
from geargate.facts.gearbox import build_gearbox, gearbox_facts

CATALOG = load_catalog()


def facts(code, lubricant=None):
    return build_gearbox(
        CATALOG, CATALOG.resolve(code), lubricant and CATALOG.lubricant(lubricant)
    ).facts


def notes(code, lubricant=None):
    found = CATALOG.assembly_notes(
        CATALOG.resolve(code), lubricant and CATALOG.lubricant(lubricant)
    )
    return {note.topic: note.text for note in found}


@pytest.mark.parametrize(
    ("code", "lubricant", "name", "expected"),
    [
        ("HPG-20A-33", None, "has_shaft_output", False),
        ("HPG-20A-33-F0GCJ", None, "has_shaft_output", False),
        ("HPG-20A-33-J6GCJ", None, "has_shaft_output", True),
        ("CSF-8-30-2XH-J", None, "has_shaft_output", True),
        ("CSF-8-30-2XH-F", None, "has_shaft_output", False),
        ("HPG-65A-40-F0CBC", None, "flange_is_made", False),
        ("HPG-65A-50-J2CGC", None, "flange_is_made", False),
        ("HPG-65A-50-F0CCB", None, "flange_is_made", False),
        ("HPG-65A-50-F0BBC", None, "flange_is_made", True),
        ("HPG-65A-25-F0CBC", None, "flange_is_made", True),
        ("HPG-65A-40", None, "flange_is_made", None),
        ("HPG-65A-40-F0CBC", None, "motor_flange", "CBC"),
        ("HPF-25A-11", None, "has_input_bearings", True),
        ("SHG-20-100-2UH", None, "has_input_bearings", True),
        ("SHG-20-100-2SH", None, "has_input_bearings", False),
        ("CSF-8-30-1U", None, "has_input_bearings", True),
        ("CSF-8-30-1U-CC", None, "has_input_bearings", False),
        ("SHG-20-100-2UH-LW", None, "version", "2UH-LW"),
        ("SHG-20-100-2UH-LW", None, "bearing_needs_confirming", True),
        ("CSG-20-100-2UH-LW", None, "bearing_needs_confirming", False),
        ("SHF-20-100-2SO", None, "ratings_are_inferred", True),
        ("SHG-20-100-2SO", None, "ratings_are_inferred", False),
        ("CSF-50-50-2A", None, "rated_torque_nm", 122),
        ("CSF-50-50-2A", None, "rating_is_halved_on_grease", True),
        ("CSF-50-50-2A", "oil", "rated_torque_nm", 245),
        ("CSF-50-50-2A", "oil", "average_torque_rating_nm", 350),
        ("CSF-50-50-2A", "oil", "rating_is_halved_on_grease", False),
        ("HFUS-50-50-2A", "oil", "rated_torque_nm", 122),
        ("CSG-20-100-2UH", None, "rated_life_h", 10_000),
        ("CSG-20-100-2UH", "Berulub", "rated_life_h", 7000),
        ("FBS-25-50-2UH", "Berulub", "rated_life_h", 5000),
        ("HPG-20A-33", "Berulub", "rated_life_h", 20_000),
        ("CSG-17-80-2UH", None, "grease_life_rating_revolutions", 8.5e8),
        ("CSG-17-80-2UH", "4B", "grease_life_rating_revolutions", None),
        ("HPG-20A-33", None, "grease_life_rating_revolutions", None),
        ("CPU-25-100-M", None, "lubricant", "Flexolub-A1"),
    ],
)
def test_a_fact_follows_the_order_code_and_the_lubricant(code, lubricant, name, expected):
    assert facts(code, lubricant).get(name) == expected


def test_every_fact_that_is_no_figure_is_described():
    gearbox = build_gearbox(CATALOG, CATALOG.resolve("HPG-20A-33-J6GCJ"), None)
    described = {fact.name for fact in gearbox_facts(CATALOG)}
    assert gearbox.facts.keys() - gearbox.figures.keys() == described


def test_the_notes_give_a_joints_bolts_with_their_class_and_tightening_torque():
    assert notes("HPG-20A-33")["Output flange bolts"] == (
        "Fasten the output flange with 6 M6 bolts of class 12.9 on a circle of 45 mm, and tighten "
        "each to 15.3 N·m."
    )
    assert "4 M8 bolts" in notes("HPG-20A-33")["Mounting flange bolts"]
    assert "16 M4 bolts" in notes("SHG-25-100-2SO")["Inner flange bolts"]
    assert "HFUS's" in notes("SHF-25-100-2SO")["Inner flange bolts"]


def test_a_shaft_output_has_no_output_flange_bolts():
    assert notes("HPG-20A-33").keys() - notes("HPG-20A-33-J6GCJ").keys() == {"Output flange bolts"}
    assert "Output shaft" in notes("HPG-20A-33-J6GCJ")


def test_the_notes_follow_the_lubricant():
    assert "16 g if its axis is horizontal" in notes("CSG-20-100-2A")["Grease amount"]
    assert "add 6.6 g" in notes("CSG-32-100-GH")["Grease amount"]
    assert "Grease amount" not in notes("CSG-20-100-2A", "oil")
    assert "Run-in" not in notes("CSG-20-100-2A")
    assert "20 minutes" in notes("CSG-20-100-2A", "4B")["Run-in"]


def test_every_gear_has_notes_in_full_sentences_with_one_to_a_topic_and_every_note_is_used():
    texts = set()
    for model in {
        (m.series, m.form, m.version, m.size): m for m in CATALOG.models.values()
    }.values():
        order = CATALOG.resolve(model.code)
        for name, output in (("SK-2", ""), ("4B", "J2"), ("oil", ""), ("Flexolub", "")):
            found = CATALOG.assembly_notes(order._replace(output=output), CATALOG.lubricant(name))
            assert bool(found) == (model.family != "hyponic"), model.code
            assert len({note.topic for note in found}) == len(found), model.code
            assert all(note.text.endswith(".") and note.source for note in found)
            texts.update(note.text for note in found)
    for path in (Path(__file__).parents[2] / "catalog").rglob("assembly-notes.csv"):
        rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
        assert {row["text"] for row in rows} <= texts
