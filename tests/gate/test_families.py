"""A family of gears has only its own formulas, and no rule drops out of its reports unseen."""

import pytest

from geargate.catalog.families import FAMILIES
from geargate.facts.derivation import Derivation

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
    assert derivation.lack(["gear_life_h"]).figures == ("gear_life_h",)


def test_every_built_in_rule_fits_some_model_and_has_a_case_for_each_that_it_applies_to(gate):
    models = list(gate.catalog.models.values())
    for rule in gate.book.rules.values():
        assert any(map(rule.cases_for, models)), rule.id
        assert not any(map(rule.lacks_case_for, models)), rule.id
