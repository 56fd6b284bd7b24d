import json

from google.protobuf.json_format import ParseDict

from geargate.errors import Problem
from geargate.formats import Outcome, render
from geargate.v1.report_pb2 import Report
from support.reports import failing, mixed, outcome, passing, worked


def test_a_report_reads_back_as_the_same_message():
    given = worked(failing(governing_utilization=1 / 3))
    (report,) = json.loads(render("json", [given]))["reports"]
    assert ParseDict(report, Report()) == given.report


def test_names_are_snake_case_empty_lists_stay_and_absent_numbers_do_not():
    data = json.loads(render("json", [outcome(passing())]))
    (report,) = data["reports"]
    assert (report["verdict"], report["violations"], data["errors"]) == ("VERDICT_PASS", [], [])
    assert report["passed"][2]["rule_id"] == "life.gear"
    assert "actual" not in report["passed"][2]
    assert list(report["quantities"]) == ["average_torque_nm", "effective_ratio", "peak_torque_nm"]


def test_errors_and_reports_say_where_they_are():
    data = json.loads(render("json", mixed()))
    assert data["errors"] == [
        {
            "file": "designs/broken.yaml",
            "line": 9,
            "field": "required_life_h",
            "message": "is not a number.",
        }
    ]
    assert [place["file"] for place in data["locations"]] == [
        "designs/wrist.yaml",
        "designs/arm.yaml",
    ]


def test_a_problem_from_a_server_gets_the_line_of_its_field():
    refused = Outcome("a.yaml", line_of={"model": 4}.get, problems=(Problem("model", "Unknown."),))
    (error,) = json.loads(render("json", [refused]))["errors"]
    assert (error["file"], error["line"]) == ("a.yaml", 4)
