"""Runs the table in cases/: each rule on both sides of its limit.

A file maps rule ids to cases. A case has:

- ``why``: the printed figure, its table and the arithmetic. G is the gearhead catalog, E the
  engineering data, C the CSF & CSG catalog, SE the gears catalog of Harmonic Drive SE, and J the
  Hyponic pages.
- ``design``: a design in which ``X`` stands for the value that varies; null leaves the key out.
  ``cycle`` is short for the segments, each ``[torque, duration, speed, {other keys}]``. The
  default is a second at 1 N·m and 10 r/min, and a second of rest. ``log`` is short for a trace:
  straight lines between ``corners`` of ``[time, torque, speed]``, sampled at ``rate`` Hz, with
  seeded ``noise`` of ``[torque, speed]`` standard deviations, and a torque cut off at ``clip``.
- ``passed``, ``cautions``, ``violations``, ``unchecked``: the values of X that put the rule in that
  list. ``absent`` puts it in none, and ``refused`` gets an error and no report.
  ``not_applicable`` puts it among the passed, marked as not bearing on the design.
- ``says``, ``never_says``: words that a finding's message and advice have, or do not have.
- ``limit``, ``actual``: what each decided check reports, to 0.1 %. X is the value's magnitude.
- ``field``: where a finding or an error points.
- ``missing``: an input that the unchecked rule names. ``covered_by``: the rule in its place.
"""

from pathlib import Path

import numpy as np
import pytest
import yaml

import geargate

LISTS = ("violations", "cautions", "passed", "unchecked", "waived")
OUTCOMES = ("passed", "cautions", "violations", "unchecked", "absent", "refused", "not_applicable")
KEYS = {
    "why",
    "design",
    "limit",
    "actual",
    "field",
    "missing",
    "covered_by",
    "says",
    "never_says",
    *OUTCOMES,
}
CASES = [
    (rule, number, case)
    for path in sorted(Path(__file__).with_name("cases").glob("*.yaml"))
    for rule, cases in yaml.safe_load(path.read_text(encoding="utf-8")).items()
    for number, case in enumerate(cases, 1)
]
RUNS = [
    pytest.param(rule, case, outcome, value, id=f"{rule}-{number}-{outcome}-{index}")
    for rule, number, case in CASES
    for outcome in OUTCOMES
    for index, value in enumerate(case.get(outcome, ()))
]


def fill(node, value):
    if isinstance(node, dict):
        filled = {key: fill(item, value) for key, item in node.items()}
        return {key: item for key, item in filled.items() if item is not None}
    if isinstance(node, list):
        return [fill(item, value) for item in node]
    return value if node == "X" else node


def segment(torque, duration, speed, more=()):
    return {"torque_nm": torque, "duration_s": duration, "speed_rpm": speed, **dict(more)}


def sampled(corners, rate=200, noise=(0, 0), clip=np.inf):
    times, torques, speeds = np.array(corners, float).T
    time = times[0] + np.arange(round((times[-1] - times[0]) * rate) + 1) / rate
    random = np.random.default_rng(1)
    torque = np.interp(time, times, torques) + random.normal(0, noise[0], len(time))
    speed = np.interp(time, times, speeds) + random.normal(0, noise[1], len(time))
    return {"time_s": time, "torque_nm": torque.clip(-clip, clip), "speed_rpm": speed}


def design_of(case, value):
    design = fill(case["design"], value)
    if "log" in design:
        design["duty_cycle"] = {"trace": sampled(**design.pop("log"))} | design.get(
            "duty_cycle", {}
        )
    rows = design.pop("cycle", [[1, 1, 10], [0, 1, 0]])
    cycle = design.get("duty_cycle", {})
    if "trace" not in cycle and "moves" not in cycle:
        design["duty_cycle"] = {"segments": [segment(*row) for row in rows], **cycle}
    return design


def assert_details(check, case, outcome, value):
    if outcome == "not_applicable":
        assert check.not_applicable
        return
    if outcome == "unchecked":
        assert check.covered_by == case.get("covered_by", "")
        if "missing" in case:
            assert case["missing"] in check.missing_inputs
        return
    for name in ("limit", "actual"):
        if name in case:
            expected = abs(value) if case[name] == "X" else case[name]
            assert check.HasField(name)
            assert getattr(check, name) == pytest.approx(expected, rel=1e-3), name
    if outcome != "passed" and "field" in case:
        assert check.field == case["field"]
    if outcome != "passed":
        words = f"{check.message} {check.advice}"
        assert all(phrase in words for phrase in case.get("says", ())), words
        assert not any(phrase in words for phrase in case.get("never_says", ())), words


@pytest.mark.parametrize(("rule", "case", "outcome", "value"), RUNS)
def test_a_rule_lands_in_the_list_that_the_catalog_calls_for(rule, case, outcome, value):
    design = design_of(case, value)
    if outcome == "refused":
        with pytest.raises(geargate.DesignError) as refusal:
            geargate.validate(design)
        assert case["field"] in [problem.field for problem in refusal.value.problems]
        return
    report = geargate.validate(design)
    found = [(name, c) for name in LISTS for c in getattr(report, name) if c.rule_id == rule]
    lists = {"absent": [], "not_applicable": ["passed"]}.get(outcome, [outcome])
    assert [name for name, _ in found] == lists, case["why"]
    for _, check in found:
        assert_details(check, case, outcome, value)
    verdict = "FAIL" if report.violations else "CAUTION" if report.cautions else "PASS"
    assert geargate.Verdict.Name(report.verdict) == f"VERDICT_{verdict}"


def test_the_one_direction_caution_is_stronger_with_the_output_down():
    case = {"design": {"model": "CSF-20-100-GH", "cycle": [[30, 1, 10]], "orientation": "X"}}
    for orientation in ("output_down", "horizontal"):
        (caution,) = geargate.validate(design_of(case, orientation)).cautions
        assert caution.rule_id == "lubricant.one_direction"
        assert ("down" in caution.message) == (orientation == "output_down")


def test_every_rule_has_a_case_on_each_side_of_its_limit():
    rules = set(geargate.Gate().book.rules)
    assert {rule for rule, _, _ in CASES} == rules
    holding = {r for r, _, case in CASES if case.get("passed") or case.get("not_applicable")}
    assert rules - holding == {"catalog.inferred"}  # every built-in SHF is inferred
    assert {r for r, _, case in CASES if case.get("cautions") or case.get("violations")} == rules


def test_every_case_is_explained_and_has_no_misspelt_key():
    for rule, number, case in CASES:
        assert {"why", "design"} <= case.keys() <= KEYS, (rule, number)
        assert any(case.get(outcome) for outcome in OUTCOMES), (rule, number)
