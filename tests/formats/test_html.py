import html
import re

import pytest
from pydantic import BaseModel

from geargate.design import Design
from geargate.formats import render
from geargate.v1.catalog_pb2 import Figure
from support.reports import (
    PENDULUM,
    SEGMENTS,
    cautioned,
    check,
    failing,
    mixed,
    outcome,
    passing,
    worked,
)


def words_of(*outcomes):
    body = render("html", outcomes).partition("<body>")[2]
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())


def test_the_page_opens_with_the_verdict_and_the_governing_limit():
    assert words_of(worked()).startswith(
        "Gearbox design review Shoulder CSF-45-120-GH · designs/arm.yaml:2 ✕ FAIL "
        "The design breaks 1 rule. "
        "Governing limit: Peak torque . 1000 N·m against max 800 N·m (125 %)"
    )


@pytest.mark.parametrize(
    ("report", "words"),
    [
        (passing(), "✓ PASS The design keeps to every rule that was checked."),
        (passing(waived=failing().waived), "✓ PASS It passes with 1 waived finding."),
        (cautioned(), "! CAUTION No violation, but 1 caution to review."),
    ],
)
def test_a_verdict_claims_no_more_than_is_so(report, words):
    assert words in words_of(outcome(report))


def test_every_decided_rule_has_a_row_with_its_result_in_words():
    rows = re.findall(r'data-rule="(.*?)">\s*<td><span.*?>(.*?)<', render("html", [worked()]))
    assert rows == [
        ("torque.peak", "✕ Violation"),
        ("temperature.cold", "! Caution"),
        ("temperature.ambient_high", "~ Waived"),
        ("torque.average", "✓ Passed"),
        ("torque.momentary", "✓ Passed"),
        ("life.gear", "✓ Passed"),
        ("duty.no_motion", "✓ Passed"),
    ]


def test_a_bar_is_as_long_as_its_utilization_and_runs_past_the_limit():
    report = failing(violations=[check("a", 110, 100)], passed=[check("b", 37, 100)])
    widths = re.findall(r'<rect class="fill.*? width="(.*?)"', render("html", [outcome(report)]))
    assert list(map(float, widths)) == [100, 10, 37]


@pytest.mark.parametrize(
    "words",
    [
        "Gear life L = a·b = 2·3 6 h",
        "Segment Torque (N·m) Duration (s) Speed (r/min) 1 · start 1000 1 6 2 300 3 15",
        "Not checked: Title of impact.count · Title of impact.flex_cycles",
        "Required life 7000 h",
        "Output load radial 2000 N, radial arm 0.05 m, high precision no",
        "Orientation output up",
        "impact.flex_cycles Needs impact.count and impact.duration_s.",
        "output_bearing.life . Left to output_bearing.oscillating_life.",
        "The catalog data lacks backlash_arcmin.",
        "The rating is a bound.",
        "temperature.ambient_high Maker's letter 114 None named 2027-06-30 In use Up to 55 °C",
        "speed.motor Old motor None named 2028-01-31 Unused",
        "Mass 13 kg Our test Bound. Of the next size. From the overlay ours.",
        "Checked with geargate 1.2.3",
    ],
)
def test_a_reviewer_needs_no_other_file(words):
    mass = Figure(
        description="mass", value=13, unit="kg", source="Our test", basis="BASIS_BOUND",
        note="Of the next size.", overlay="ours",
    )  # fmt: skip
    load = {"radial_n": 2000, "radial_arm_m": 0.05, "high_precision": False}
    given = worked(
        failing(figures=[mass]), required_life_h=7000, output_load=load, orientation="output_up"
    )
    assert words in words_of(given)


@pytest.mark.parametrize(
    "words",
    [
        "Body Mass (kg) Radius (m) Offset (m) 1 · left_arm 2 0.5 0.04",
        "Move To (deg) Duration (s) Profile Ramp (s) Dwell (s) Torque (N·m) Without",
        "1 · lift 90 1.5 0.5 2 0.5 -3 3 0 2 minimum jerk left_arm",
        "Move 1 is moves[0] in the findings.",
        "Mechanism friction 1 N·m",
    ],
)
def test_the_inputs_list_a_mechanisms_bodies_and_moves(words):
    assert words in words_of(worked(**PENDULUM))


def test_the_inputs_give_the_range_of_each_column_of_a_trace():
    columns = {"time_s": [1, 2, 4], "torque_nm": [5, -7, 0], "speed_rpm": [1, 1, 1]}
    columns |= {"radial_n": [0, 900, 10], "moment_nm": [30, 20, 45.5]}
    assert (
        "Trace 3 samples, time from 1 to 4 s, torque from -7 to 5 N·m, speed from 1 to 1 r/min, "
        "radial from 0 to 900 N, moment from 20 to 45.5 N·m"
    ) in words_of(worked(duty_cycle={"trace": columns}))


def test_an_input_that_a_later_release_adds_is_listed_too():
    class Spring(BaseModel):
        preload_n: float

    class Counterweight(BaseModel):
        reach_mm: float
        springs: tuple[Spring, ...]

    class Later(Design):
        counterweight: Counterweight

    added = {"reach_mm": 80, "springs": [{"preload_n": 12}]}
    design = Later.model_validate({"duty_cycle": {"segments": SEGMENTS}, "counterweight": added})
    shown = words_of(outcome(passing(), design=design))
    assert "Counterweight reach 80 mm" in shown
    assert "Spring Preload (N) 1 12" in shown


def test_a_long_table_of_segments_says_what_it_leaves_out():
    assert "the last 260 of the segments" in words_of(
        worked(duty_cycle={"segments": SEGMENTS * 100})
    )


def test_several_designs_get_a_summary_that_links_to_each_the_worst_first():
    page = render("html", mixed())
    assert re.findall(r'<a href="#(.*?)">(.*?)<', page) == [
        ("design-3", "designs/broken.yaml"),
        ("design-2", "Shoulder"),
        ("design-1", "Wrist"),
    ]
    assert re.findall(r'<article id="(.*?)"', page) == ["summary", *(f"design-{n}" for n in "123")]
    assert 'id="summary"' not in render("html", [worked()])


def test_whoever_signs_is_told_that_no_person_has_checked_the_catalog():
    sign_off = render("html", [worked()]).partition('class="signatures"')[2]
    assert "no person has checked them" in sign_off.partition("</section>")[0]
