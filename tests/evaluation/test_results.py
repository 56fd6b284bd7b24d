"""How a rule ends for every mix of true, false and missing conditions, and what it shows."""

import json
from itertools import product

import pytest

from geargate.design import parse_design
from geargate.evaluation import Evaluator
from geargate.evaluation.plan import missing_figures
from geargate.rules import load_rules
from support.designs import design

A, B, C = "required_life_h <= 10 h", "load_inertia_kgm2 <= 10", "grease_life_revolutions <= 10"
INPUTS = "required_life_h", "load_inertia_kgm2", "grease_life_revolutions"
RULES = {
    "plain": {"require": [A, B]},
    "guarded": {"when": [A, B], "require": C},
    "also": {"require": A, "also": [B, C]},
    "cases": {"cases": [{"when": A, "require": B}, {"require": C, "severity": "caution"}]},
    "given": {"when": "given required_life_h", "require": ["not given load_inertia_kgm2", C]},
    "instead": {"when": ["given required_life_h", "not given load_inertia_kgm2"], "require": A}
    | {"instead": "torque.peak"},
    "mixed": {"require": [A, "not given load_inertia_kgm2"]},
    "unmeasured": {"require": "peak_torque_nm <= 5 N·m", "utilization": False, "field": "impact"},
    "not_replaced": {"when": "given required_life_h", "require": A, "instead": "acme.for_hpf"},
    "for_hpf": {"applies_to": {"series": "HPF"}, "require": A},
    "minimum": {"require": "required_life_h >= 0.5 * rated_life_h"},
    "cold": {"require": ["ambient_min_c >= -10 °C", "ambient_max_c <= 40 °C"]},
    "uncalculated": {"require": "output_moment_nm <= 10 N·m"},
    "figure": {"require": "peak_torque_nm <= ratcheting_torque_nm"},
    "figure_and_input": {"require": "impact_torque_nm <= ratcheting_torque_nm"},
    "complete": {"require": "not figure_is_missing"},
}
USUAL = {"title": "T", "severity": "violation", "message": "M.", "advice": "A.", "source": "S"}


@pytest.fixture(scope="session")
def own_book(gate, tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    rules = [USUAL | rule | {"id": f"acme.{name}"} for name, rule in RULES.items()]
    (folder / "acme.json").write_text(json.dumps({"version": 2, "rules": rules}), "utf-8")
    return load_rules(gate.catalog, [folder])


@pytest.fixture
def evaluate(gate, own_book):
    evaluator = Evaluator(gate.catalog, own_book)

    def evaluated(shared=None, **inputs):
        valid = parse_design(design(**{k: v for k, v in inputs.items() if v is not None}))
        return evaluator.evaluate(evaluator.read(valid), evaluator.gearbox_of(valid), shared)

    return evaluated


def required(*lines, severity="violation"):
    return severity if False in lines else "unchecked" if None in lines else "passed"


def expected_statuses(a, b, c):
    """The table in docs/pipelines/own-rules.md. A condition is True, False, or None if unknown."""
    fallback = required(c, severity="caution")
    unsure = "caution" if fallback == "caution" else "unchecked"
    return {
        "plain": required(a, b),
        "guarded": "passed" if False in (a, b) else required(c if a and b else None),
        "also": required(a, b is not False, c is not False),
        "cases": {True: required(b), False: fallback, None: unsure}[a],
        "given": "passed" if a is None else required(b is None, c),
        "instead": required(a if b is None else None),
    }


@pytest.mark.parametrize("in_a_search", [False, True])
def test_a_rule_passes_only_if_nothing_that_it_needs_is_false_or_missing(evaluate, in_a_search):
    shared = {} if in_a_search else None
    for truths in product([True, False, None], repeat=3):
        values = [{True: 10, False: 11, None: None}[truth] for truth in truths]
        evaluation = evaluate(shared, **dict(zip(INPUTS, values, strict=True)))
        expected = expected_statuses(*truths)
        results = {name: evaluation.result_of(f"acme.{name}") for name in expected}
        assert {name: result.status for name, result in results.items()} == expected, truths
        for result in results.values():
            assert result.is_finding == (result.status in ("violation", "caution"))
            assert (result.lack is not None) == (result.status == "unchecked")
        assert results["guarded"].not_applicable == (False in truths[:2])
        assert not results["plain"].not_applicable


def test_a_value_that_could_not_be_calculated_is_not_read_as_zero(evaluate):
    evaluation = evaluate()
    result = evaluation.result_of("acme.uncalculated")
    assert "output_moment_nm" not in evaluation.facts
    assert "output_moment_nm" not in evaluation.plan.quantities
    assert (result.status, result.lack.inputs[0]) == ("unchecked", "output_load.radial_n")


def test_an_undecided_rule_names_all_that_it_lacks(evaluate):
    evaluation = evaluate()
    assert evaluation.result_of("acme.guarded").lack.inputs == INPUTS
    assert evaluation.result_of("acme.cases").lack.inputs == INPUTS
    replaced = evaluation.result_of("acme.instead")
    assert (replaced.lack.inputs, replaced.covered_by) == (INPUTS[:1], "torque.peak")
    alone = evaluation.result_of("acme.not_replaced")  # the other rule is not for this model
    assert (alone.status, alone.covered_by) == ("unchecked", "")


def test_a_finding_keeps_what_a_waiver_must_know(evaluate):
    """A waiver up to some value must not cover what the value does not measure."""
    partial = evaluate(required_life_h=11).result_of("acme.plain")
    assert (partial.undecided.inputs, partial.only_numbers) == (("load_inertia_kgm2",), True)
    evaluation = evaluate(required_life_h=11, load_inertia_kgm2=30, grease_life_revolutions=5)
    assert evaluation.result_of("acme.plain").undecided is None
    assert not evaluation.result_of("acme.given").only_numbers
    assert not evaluation.result_of("acme.mixed").only_numbers
    result = evaluation.result_of("acme.also")
    assert [[g.left for g in gauges] for gauges in (result.gauges, result.further_gauges)] == [
        ["required_life_h"],
        ["load_inertia_kgm2"],
    ]


def test_the_worst_condition_is_shown_and_a_margin_sees_those_of_also(evaluate):
    evaluation = evaluate(required_life_h=4, load_inertia_kgm2=9)
    plain, also = (evaluation.result_of(f"acme.{name}") for name in ("plain", "also"))
    assert (plain.utilization(evaluation.facts), also.utilization(evaluation.facts)) == (0.9, 0.4)
    gauge, share = also.tightest(evaluation.facts)
    assert (gauge.left, share) == ("load_inertia_kgm2", 0.9)
    assert also.only_numbers
    unchecked = evaluation.result_of("acme.guarded")
    assert (unchecked.utilization({}), unchecked.tightest({})) == (-1, (None, -1))
    assert unchecked.undecided is None


@pytest.mark.parametrize(
    ("actual", "rating", "reading", "excess"),
    [
        (40, 20, (40, 10, 0.25), -0.75),
        (0.25, 1, (0.25, 0.5, 2), 1),
        (40, 0, (40, 0, 0), -1),
        (0, 20, (0, 10, None), 10),
        (4, -20, (4, -10, None), -14),
        (1e-300, 2e12, (1e-300, 1e12, None), 1e12),
    ],
)
def test_a_minimum_is_used_by_the_limit_over_the_value(evaluate, actual, rating, reading, excess):
    (gauge,) = evaluate(required_life_h=1).result_of("acme.minimum").gauges
    facts = {"required_life_h": actual, "rated_life_h": rating}
    assert (gauge.read(facts), gauge.excess(facts)) == (reading, excess)


@pytest.mark.parametrize(("low", "high", "worst"), [(-15, 44, (-15, -10)), (-15, 46, (46, 40))])
def test_temperatures_are_ranked_by_their_distance_from_the_limit(evaluate, low, high, worst):
    evaluation = evaluate(temperature={"ambient_min_c": low, "ambient_max_c": high})
    result = evaluation.result_of("acme.cold")
    assert result.gauge(evaluation.facts).read(evaluation.facts) == (*worst, None)
    assert result.utilization(evaluation.facts) == -1


def test_a_figure_is_missing_only_where_no_input_is_missing_too(evaluate):
    evaluation = evaluate()
    assert missing_figures(evaluation.results) == ["ratcheting_torque_nm"]
    assert evaluation.result_of("acme.figure_and_input").lacked_figures == ()
    assert evaluation.result_of("acme.complete").status == "violation"
    assert evaluate(model="CSF-25-100-2UH").result_of("acme.complete").status == "passed"


def test_a_rule_may_choose_its_field_and_do_without_a_utilization(evaluate):
    evaluation = evaluate(required_life_h=1)
    (gauge,) = evaluation.result_of("acme.unmeasured").gauges
    assert (gauge.place, gauge.field, gauge.read(evaluation.facts)) == ("", "impact", (20, 5, None))
    (gauge,) = evaluation.result_of("acme.minimum").gauges
    assert (gauge.place, gauge.field) == ("", "required_life_h")
