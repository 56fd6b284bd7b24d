"""A family of gears has only its own formulas, and no rule drops out of its reports unseen."""

import pytest

from geargate.catalog.families import FAMILIES
from geargate.facts.derivation import Derivation, lack_of
from geargate.facts.method_files import method_file

GEAR = [
    "motion",
    "life_exponent",
    "rated_life_h",
    "rated_torque_nm",
    "rated_speed_rpm",
    "average_output_speed_rpm",
    "ratio",
    "output_member",
]


@pytest.mark.parametrize("family", ["planetary", "strain_wave"])
def test_a_family_has_the_life_that_its_record_lists(family):
    assert "gear_life_h" in Derivation(family, GEAR).present


def test_a_new_family_borrows_no_formula(monkeypatch):
    monkeypatch.setitem(FAMILIES, "cycloidal", FAMILIES["planetary"]._replace(formulas=()))
    derivation = Derivation("cycloidal", GEAR)
    assert "average_input_speed_rpm" in derivation.present
    assert lack_of([derivation.origin("gear_life_h")]).figures == ("gear_life_h",)


def test_every_built_in_rule_fits_some_model_and_has_a_case_for_each_that_it_applies_to(gate):
    models = list(gate.catalog.models.values())
    for rule in gate.book.rules.values():
        assert any(map(rule.cases_for, models)), rule.id
        assert not any(map(rule.lacks_case_for, models)), rule.id


# For each family, the rules of both planetary and strain-wave gears that do not hold for it.
LEFT_OUT: dict[str, set[str]] = {}


@pytest.mark.parametrize("family", [name for name in FAMILIES if FAMILIES[name].has_gear_ratings])
def test_a_family_has_each_common_rule_unless_it_is_left_out_on_purpose(gate, family):
    def rules_of(name):
        models = [model for model in gate.catalog.models.values() if model.family == name]
        return {rule.id for rule in gate.book.rules.values() if any(map(rule.cases_for, models))}

    common = rules_of("planetary") & rules_of("strain_wave")
    assert common - rules_of(family) == LEFT_OUT.get(family, set())


@pytest.mark.parametrize("family", FAMILIES)
def test_a_reviewer_is_shown_a_familys_own_formulas(family):
    for formula in FAMILIES[family].formulas:
        entries = [e for e in method_file("calculations.yaml") if e["quantity"] == formula.name]
        assert all("families" in entry for entry in entries), formula.name
        assert not entries or any(family in entry["families"] for entry in entries), formula.name
