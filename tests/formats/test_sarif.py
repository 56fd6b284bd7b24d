import json
from dataclasses import replace
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from geargate.errors import Problem
from geargate.formats import Outcome, render
from support.reports import failing, mixed, outcome, passing, peak, saying, unreadable

SCHEMA = yaml.safe_load(Path(__file__).with_name("sarif-subset.yaml").read_text("utf-8"))


def run_of(outcomes):
    log = json.loads(render("sarif", outcomes))
    Draft202012Validator(SCHEMA).validate(log)
    (run,) = log["runs"]
    return run


def place(result):
    where = result["locations"][0]["physicalLocation"]
    return where["artifactLocation"]["uri"], where["region"]["startLine"]


def fingerprints(outcomes):
    results = run_of(outcomes)["results"]
    return [result["partialFingerprints"]["primaryLocationLineHash"] for result in results]


def test_findings_and_errors_are_results_on_their_lines():
    assert [(r["ruleId"], r["level"], *place(r)) for r in run_of(mixed())["results"]] == [
        ("torque.peak", "error", "designs/arm.yaml", 6),
        ("temperature.cold", "warning", "designs/arm.yaml", 2),
        ("temperature.ambient_high", "note", "designs/arm.yaml", 14),
        ("geargate.error", "error", "designs/broken.yaml", 9),
    ]


def test_each_result_has_a_rule_with_the_help_that_code_scanning_requires():
    run = run_of(mixed())
    rules = run["tool"]["driver"]["rules"]
    for result in run["results"]:
        rule = rules[result["ruleIndex"]]
        assert rule["id"] == result["ruleId"]
        assert all(rule[key]["text"] for key in ("shortDescription", "fullDescription", "help"))
    assert "Accelerate more gently.\nSource: Gearhead catalog, table 1" in rules[-1]["help"]["text"]


def test_advice_for_one_design_is_not_given_as_the_rules():
    run = run_of([outcome(failing()), outcome(failing(violations=[peak(advice="Use oil.")]))])
    assert "gently" not in json.dumps(run["tool"])


def test_only_a_waived_finding_is_suppressed():
    why = "Waived until 2027-06-30, up to 55 °C: Maker's letter 114"
    assert [result["suppressions"] for result in run_of([outcome(failing())])["results"]] == [
        [],
        [],
        [{"kind": "external", "status": "accepted", "justification": why}],
    ]


def test_a_pass_has_no_results_but_tells_what_was_not_checked():
    run = run_of([outcome(passing())])
    (invocation,) = run["invocations"]
    assert (run["results"], invocation["executionSuccessful"]) == ([], True)
    assert "give impact (count" in invocation["toolExecutionNotifications"][0]["message"]["text"]


def test_a_problem_of_the_whole_run_fails_it_without_a_placeless_result():
    run = run_of([Outcome("", problems=(Problem("", "No server."),))])
    assert run["results"] == []
    assert run["invocations"] == [
        {
            "executionSuccessful": False,
            "toolExecutionNotifications": [{"level": "error", "message": {"text": "No server."}}],
        }
    ]


@pytest.mark.parametrize(
    ("outcomes", "successful"),
    [(mixed(), True), ([unreadable(), outcome(passing())], True), ([unreadable()] * 2, False)],
)
def test_a_run_is_unsuccessful_only_if_nothing_was_checked(outcomes, successful):
    run = run_of(outcomes)
    assert run["invocations"][0]["executionSuccessful"] is successful
    assert "geargate.error" in [result["ruleId"] for result in run["results"]]


def test_fingerprints_outlast_new_values_lines_and_neighbours():
    edited = failing(violations=[peak(message="Now worse.", field="duty_cycle.segments[3]")])
    moved = replace(outcome(edited), index=1, line_of=lambda field: 70)
    assert fingerprints([outcome(passing()), moved]) == fingerprints([outcome(failing())])


def test_fingerprints_differ_by_rule_file_and_design_even_of_one_name():
    twice = replace(unreadable(), problems=unreadable().problems * 2)
    found = fingerprints([*[outcome(failing())] * 2, outcome(failing(), "b.yaml"), twice])
    assert len(set(found)) == len(found) == 11


@pytest.mark.parametrize(
    ("file", "uri"),
    [
        ("./designs/a b#1%.yaml", "designs/a%20b%231%25.yaml"),
        ("a:b.yaml", "a%3Ab.yaml"),
        ("é.yaml", "%C3%A9.yaml"),
        ("/srv/a.yaml", "file:///srv/a.yaml"),
        ("D:/cad/a.yaml", "file:///D:/cad/a.yaml"),
        ("//plm/cad/a.yaml", "file://plm/cad/a.yaml"),
    ],
)
def test_a_path_becomes_a_uri(file, uri):
    assert place(run_of([unreadable(file)])["results"][0]) == (uri, 9)


def test_odd_text_leaves_the_log_valid():
    assert len(run_of(saying("\x00<{[\n"))["results"]) == 4
