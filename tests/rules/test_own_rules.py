"""A company's own rules: how they are read, and how they decide."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from geargate.errors import RuleError
from geargate.gate import Gate
from support.designs import design, find, ids

RULE = {
    "id": "acme.margin",
    "title": "Margin",
    "require": "peak_torque_nm <= 0.8 * peak_torque_rating_nm",
    "severity": "violation",
    "message": "{actual} is over {limit} on {model}.",
    "advice": "Go up a size.",
    "source": "ACME 12",
}


@pytest.fixture
def load(tmp_path):
    def loaded(*changes):
        rules = [{k: v for k, v in (RULE | change).items() if v is not None} for change in changes]
        text = yaml.safe_dump({"rules": rules}, sort_keys=False, allow_unicode=True)
        (tmp_path / "acme.yaml").write_text(text, "utf-8")
        return Gate(rules=[tmp_path])

    return loaded


def test_an_own_rule_decides_beside_the_built_in_ones(load, gate, tmp_path):
    own = load({})
    assert find(own.validate(design(80)), "acme.margin")[0] == "passed"
    report = own.validate(design(81))
    where, check = find(report, "acme.margin")
    assert (where, check.message) == ("violations", "81 N·m is over 80 N·m on HPG-20A-33.")
    assert check.utilization == pytest.approx(81 / 80)
    assert check.field == "duty_cycle.segments[0].torque_nm"
    assert list(report.rule_overlays) == [tmp_path.name]
    assert report.rules_digest != gate.rules_digest


@pytest.mark.parametrize(
    ("change", "line", "says"),
    [
        ({"require": "peak_torqe_nm <= 5 N·m"}, 4, "Did you mean peak_torque_nm?"),
        ({"require": "peak_torque_nm <= max_input_speed_rpm"}, 4, "units do not match"),
        ({"require": "peak_torque_nm <= 5 r/min"}, 4, "units do not match"),
        ({"require": "peak_torque_nm <= 1e999"}, 4, "too large"),
        ({"require": "peak_torque_nm <= 1,5"}, 4, "is not a limit"),
        ({"require": "peak_torque_nm <= rated_torque_nm / 0"}, 4, "is not a limit"),
        ({"require": "ambient_max_c <= 0.8 * surface_c"}, 4, "cannot scale a temperature"),
        ({"require": "__import__('os').system('true')"}, 4, "is not a condition"),
        ({"require": "operation is rough"}, 4, "smooth, normal or shock"),
        ({"require": "peak_torque_nm"}, 4, "is not true or false"),
        ({"require": "peak_torque_nm <= 10 N·m and moves"}, 4, "write a list"),
        ({"field": "impact.torque"}, 9, "must be a design's field"),
        ({"require": "gear_life_h >= 20.000 h"}, 4, "20 or 20000"),
        ({"require": None}, 2, "is missing"),
        ({"id": "torque.peak"}, 2, "already defined at"),
        ({"id": "Margin"}, 2, "lower-case words"),
        ({"severity": "fatal"}, 5, "violation or caution"),
        ({"message": "{torque.__class__}"}, 6, "is not a known fact"),
        ({"requires": "moves"}, 9, "Did you mean require?"),
        ({"applies_to": {"series": "HGP"}}, 9, "is not a known series"),
        ({"applies_to": {"series": "HPG", "form": "component_set"}}, 9, "fits no model"),
        ({"instead": "torque.paek"}, 9, "Did you mean torque.peak?"),
        ({"cases": [{}, {"when": "moves"}]}, 11, "is never reached"),
    ],
)
def test_a_broken_rule_stops_the_start_with_its_file_and_line(load, change, line, says):
    with pytest.raises(RuleError) as raised:
        load(change)
    (problem,) = raised.value.problems
    assert problem.file.endswith("acme.yaml")
    assert (problem.line, says in problem.message) == (line, True), problem


@pytest.mark.parametrize(
    "text",
    ["", "rules: []", "- id: a.b", "rules: !!python/object/apply:os.system ['touch ran']", "a: ["],
)
def test_a_file_that_holds_no_rules_is_refused(tmp_path, monkeypatch, text):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "acme.yaml").write_text(text)
    with pytest.raises(RuleError, match=r"acme\.yaml"):
        Gate(rules=[tmp_path])
    assert not (tmp_path / "ran").exists()


def test_a_folder_without_rules_is_refused_and_its_python_is_not_run(tmp_path):
    (tmp_path / "rules.py").write_text("raise SystemExit")
    with pytest.raises(RuleError, match="holds no rule file"):
        Gate(rules=[tmp_path])
    with pytest.raises(RuleError, match="cannot be read"):
        Gate(rules=[tmp_path / "absent"])


def test_hundreds_of_rules_can_fire_at_once(load):
    own = load(
        *({"id": f"acme.r{n}", "require": f"peak_torque_nm <= {n / 10}"} for n in range(600))
    )
    assert set(ids(own.validate(design(50)).violations)) == {f"acme.r{n}" for n in range(500)}


@pytest.mark.parametrize(
    ("given", "where", "missing"),
    [
        ({}, "unchecked", ["orientation"]),
        ({"orientation": "horizontal"}, "passed", []),
        ({"orientation": "output_up"}, "violations", []),
    ],
)
def test_a_rule_whose_guard_cannot_be_decided_is_unchecked(load, given, where, missing):
    own = load({"when": "orientation is output_up"})
    found, check = find(own.validate(design(90, **given)), "acme.margin")
    assert (found, list(check.missing_inputs)) == (where, missing)


def test_a_guard_that_is_partly_false_needs_nothing_more(load):
    own = load({"when": ["orientation is output_up", "size > 20"]})
    assert find(own.validate(design(90)), "acme.margin")[0] == "passed"


def test_one_broken_line_is_a_finding_though_another_cannot_be_decided(load):
    own = load({"require": ["surface_c <= 50 °C", RULE["require"]]})
    assert find(own.validate(design(90)), "acme.margin")[0] == "violations"
    assert find(own.validate(design(20)), "acme.margin")[0] == "unchecked"


def test_a_figure_that_only_an_own_rule_lacks_raises_the_caution(load):
    own = load({"require": "repeatability_arcsec <= 30 arcsec"})
    for model, lacks in (("SHD-25-100-2SH", True), ("CSF-20-100-GH", False)) * 2:
        report = own.validate(design(5, model))
        assert ("catalog.figure_missing" in ids(report.cautions)) == lacks
        assert (
            list(find(report, "acme.margin")[1].missing_figures) == ["repeatability_arcsec"] * lacks
        )


def test_a_lacking_figure_counts_only_where_the_guard_holds(load):
    own = load({"when": "peak_torque_nm > 10", "require": "repeatability_arcsec <= 30 arcsec"})
    for torque in (5, 15, 15, 5):
        cautions = ids(own.validate(design(torque, "SHD-25-100-2SH")).cautions)
        assert cautions == ["catalog.figure_missing"] * (torque > 10)


def test_a_rule_without_a_case_for_a_model_that_it_applies_to_stops_the_load(tmp_path):
    rule = RULE | {"cases": [{"applies_to": {"family": "planetary"}}]}

    def load(**version):
        (tmp_path / "acme.yaml").write_text(yaml.safe_dump({"rules": [rule], **version}), "utf-8")
        return Gate(rules=[tmp_path])

    with pytest.raises(RuleError, match=r"cases: has no case for CS.-.*narrow"):
        load(version=2)
    with pytest.raises(RuleError, match="version: must be 2"):
        load(version=3)
    # A file of the first release keeps its meaning: the rule applies where it has a case.
    assert "acme.margin" in ids(load().validate(design(90)).violations)
    rule["applies_to"] = {"family": "planetary"}
    assert "acme.margin" in ids(load(version=2).validate(design(90)).violations)


@pytest.fixture(scope="module")
def on_missing_figures(tmp_path_factory):
    """A rule that lacks a figure only while a figure is lacking, and so can keep itself alive."""
    folder = tmp_path_factory.mktemp("rules")
    lacking = RULE | {"require": "repeatability_arcsec <= 30 arcsec"}
    rules = [
        lacking | {"when": "peak_torque_nm > 50 N·m"},
        lacking | {"id": "acme.more", "when": "figure_is_missing"},
    ]
    (folder / "acme.yaml").write_text(yaml.safe_dump({"rules": rules}), "utf-8")
    return Gate(rules=[folder])


@given(data=st.data())
def test_the_order_of_designs_never_matters(on_missing_figures, data):
    models = st.sampled_from(["SHD-25-100-2SH", "SHD-32-100-2SH", "HPG-20A-33"])
    designs = data.draw(st.lists(st.builds(design, st.sampled_from([10, 55]), models), max_size=5))
    order = data.draw(st.permutations(range(len(designs))))
    first = [on_missing_figures.validate(one) for one in designs]
    assert [on_missing_figures.validate(designs[index]) for index in order] == [
        first[i] for i in order
    ]
    for one, report in zip(designs, first, strict=True):
        lacks = (
            one["model"].startswith("SHD") and one["duty_cycle"]["segments"][0]["torque_nm"] > 50
        )
        assert ("catalog.figure_missing" in ids(report.cautions)) == lacks
