"""A report says what was checked, what was read, and the results that matter on any verdict."""

import html
import json
import re
from xml.etree import ElementTree

import pytest

from geargate.formats import FORMATS, key_results, render
from geargate.v1.catalog_pb2 import Figure
from geargate.v1.report_pb2 import AssemblyNote, Coverage
from support.reports import check, coverage, failing, hot, outcome, passing

WORDED = [format for format in FORMATS if format != "json"]
QUANTITIES = {
    "gear_life_h": 1893.2,
    "output_bearing_life_h": 218,
    "input_bearing_life_h": 1662,
    "permitted_impacts": 50.9,
    "required_motor_speed_rpm": 1680,
    "required_motor_peak_torque_nm": 5.5556,
    "required_motor_rms_torque_nm": 4.25,
}


def words(format, report, **fields):
    """The output as a reader sees it, without tags, and on one line."""
    written = render(format, [outcome(report, **fields)], width=200)
    if format == "html":
        written = html.unescape(re.sub(r"<[^>]*>", " ", written.partition("<body>")[2]))
    return " ".join(written.split())


@pytest.mark.parametrize("format", WORDED)
def test_lives_impacts_and_motor_needs_are_shown_on_a_bare_pass(format):
    shown = words(format, passing(quantities=QUANTITIES)).lower()
    for result in (
        "gear 1893 h",
        "output bearing 218 h",
        "input bearing 1662 h",
        "at most 50",  # not 51: part of an impact is not permitted
        "speed 1680 r/min",
        "peak torque 5.556 n·m",
        "rms torque 4.25 n·m",
    ):
        assert result in shown


@pytest.mark.parametrize("format", WORDED)
def test_a_result_that_was_not_calculated_is_not_shown(format):
    assert not re.search(r"Life \(L10\)|Impacts|Motor needs", words(format, passing()))


@pytest.mark.parametrize(
    ("rotating", "shown", "shortest"),
    [
        (2456, ", output bearing in rotation 2456 h", 2456),
        (4999, "", 5000),
        (7000, "", 5000),
    ],
)
def test_a_swinging_bearings_life_in_rotation_counts_where_it_is_shorter(rotating, shown, shortest):
    lives = {"gear_life_h": 2.5e7, "output_bearing_life_h": rotating, "oscillating_life_h": 5000}
    report = passing(quantities=lives)
    line = f"gear 25 million h, output bearing in oscillation 5000 h{shown} Passed"
    assert line in words("text", report)
    assert key_results.shortest_life_text(report) == f"{shortest} h (output bearing)"


@pytest.mark.parametrize("list_name", ["passed", "violations", "cautions", "waived"])
def test_no_number_of_impacts_is_permitted_above_the_momentary_rating(list_name):
    report = passing(quantities=QUANTITIES, **{list_name: [check("torque.momentary")]})
    assert ("at most 50" in words("text", report)) == (list_name == "passed")


def test_a_life_of_zero_is_the_shortest_and_no_life_is_none():
    report = passing(quantities={"gear_life_h": 5, "input_bearing_life_h": 0})
    assert key_results.shortest_life_text(report) == "0 h (input bearing)"
    assert key_results.shortest_life(passing()) is None


@pytest.mark.parametrize("format", WORDED)
def test_one_line_says_which_topics_were_checked(format):
    topics = coverage(
        torque="CHECKED", life="NOT_CHECKED", speed="CHECKED", bearings="PARTLY_CHECKED"
    )
    report = passing(coverage=[*topics, Coverage(topic="motor", state=17)])
    line = "Checked: torque, speed. Partly checked: bearings. Not checked: life, motor."
    assert line in words(format, report)


def test_that_line_is_under_the_verdict_in_the_terminal():
    report = passing(coverage=coverage(torque="CHECKED"), quantities={"gear_life_h": 1893})
    assert render("text", [outcome(report)]).splitlines()[3:6] == [
        "  Checked: torque.",
        "",
        "  Life (L10)   gear 1893 h",
    ]


@pytest.mark.parametrize("format", ["text", "markdown", "html", "github"])
def test_a_rule_that_does_not_apply_is_neither_counted_nor_listed(format):
    report = passing()
    assert len(report.passed) == 5
    shown = words(format, report)
    assert "4 passed" in shown
    assert not re.search("duty.clipped|A note on no log", shown)


def test_junit_names_a_rule_that_does_not_apply_but_gives_it_no_case():
    root = ElementTree.fromstring(render("junit", [outcome(passing())]))
    assert root.find(".//property[@name='not_applicable']").get("value") == "duty.clipped"
    assert root.find(".//testcase[@name='duty.clipped']") is None


def test_json_keeps_a_rule_that_does_not_apply_among_the_passed():
    last = json.loads(render("json", [outcome(passing())]))["reports"][0]["passed"][-1]
    assert (last["rule_id"], last["not_applicable"]) == ("duty.clipped", True)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(("report", "others"), [(passing(), 0), (failing(), 5)])
def test_every_format_names_what_was_read(format, report, others):
    note = "run.xlsx, sheet Axis 2: torque from column 4 in kN·m."
    assert note in words(format, report, notes=(*["Another."] * others, note))


@pytest.mark.parametrize("format", ["markdown", "html"])
def test_the_notes_for_assembly_come_with_their_source(format):
    note = AssemblyNote(topic="Output bolts", text="Tighten them to 37.2 N·m.", source="Table 9")
    shown = words(format, passing(assembly=[note]))
    assert re.search("Before assembly.*Output bolts.*Tighten them to 37.2 N·m.*Table 9", shown)
    assert "Before assembly" not in words(format, passing())


@pytest.mark.parametrize("format", ["markdown", "html"])
def test_the_back_driving_torque_is_never_offered_as_a_brake(format):
    figure = Figure(name="back_driving_torque_nm", value=29, unit="N·m")
    shown = words(format, passing(figures=[figure]))
    assert re.search("at most 29 N·m.{,100}do not rely on it to hold a load", shown)


@pytest.mark.parametrize("format", FORMATS)
def test_a_suggested_model_is_described_in_the_reports_own_words(format):
    message = "CSF-65-80-GH would not fail, but it has another ratio."
    assert message in words(format, failing(suggested_model_message=message))


@pytest.mark.parametrize("format", FORMATS)
def test_a_waiver_shows_the_model_that_it_names(format):
    assert "HPG-11B-05" in words(format, passing(waived=[hot(model="HPG-11B-05")]))


@pytest.mark.parametrize("format", ["json", "sarif", "junit", "markdown", "html"])
def test_formats_that_are_kept_name_the_engine(format):
    assert "durable-rules" in words(format, passing(engine="durable-rules"))
