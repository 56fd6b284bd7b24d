import pytest

from geargate.formats import render
from geargate.formats.terminal import display_width
from geargate.v1.policy_pb2 import Waiver
from support.reports import check, failing, mixed, outcome, passing, peak


def lines_of(report, **options):
    return [
        " ".join(line.split()) for line in render("text", [outcome(report)], **options).split("\n")
    ]


def test_the_verdict_and_governing_rule_lead():
    assert lines_of(failing())[:3] == [
        "FAIL Shoulder (CSF-45-120-GH)",
        "designs/arm.yaml:2",
        "1 violation, 1 caution, 1 waived, 4 passed, 3 not checked. "
        "Governed by torque.peak at 125 %.",
    ]


def test_a_finding_shows_its_numbers_and_line():
    lines = lines_of(failing())
    assert "Value ██████████▶ 1000 N·m against max 800 N·m (125 %)" in lines
    assert "At designs/arm.yaml:6 duty_cycle.segments[0].torque_nm" in lines


def test_a_finding_on_a_trace_names_its_moment_in_full():
    report = failing(violations=[peak(field="duty_cycle.trace", time_s=1700000000.125)])
    assert "At designs/arm.yaml:2 duty_cycle.trace at 1700000000.125 s" in lines_of(report)


def test_a_finding_on_a_move_rounds_its_calculated_time():
    report = failing(violations=[peak(field="duty_cycle.moves[2]", time_s=4 / 3)])
    assert "At designs/arm.yaml:2 duty_cycle.moves[2] at 1.3333 s" in lines_of(report)


def test_a_value_just_past_its_limit_is_not_rounded_onto_it():
    lines = lines_of(failing(violations=[check("torque.peak", 800.008, 800)]))
    assert "Value ██████████▶ 800.01 N·m against max 800 N·m (100.001 %)" in lines


def test_passed_checks_take_a_line_each_the_most_used_first():
    report = passing()
    report.passed.reverse()
    lines = lines_of(report)
    assert lines[lines.index("Passed") + 1 :][:5] == [
        "torque.average █████░░░░░ 50 % 300 N·m max 600 N·m",
        "torque.momentary* █░░░░░░░░░ 10 % 100 N·m max 1000 N·m",
        "life.gear unlimited min 7000 h",
        "Also passed: duty.no_motion",
        "* torque.momentary: The rating is a bound.",
    ]


@pytest.mark.parametrize(("step", "rows"), [(1, 10), (5, 11)])
def test_only_the_checks_nearest_their_limits_get_a_row_and_the_others_are_named(step, rows):
    report = passing(passed=[check(f"rule.{n}", n * step, 100) for n in range(1, 21)])
    lines = lines_of(report, width=200)[lines_of(report).index("Passed") + 1 :]
    assert [line.split()[0] for line in lines[:rows]] == [f"rule.{20 - n}" for n in range(rows)]
    assert lines[rows] == "Also passed: " + ", ".join(f"rule.{n}" for n in range(1, 21 - rows))


def test_a_long_name_is_shortened_so_that_the_summary_fits():
    run = [outcome(passing(name="a" * 70 + end)) for end in "12"]
    first, second, _ = render("text", run, width=80).splitlines()[-3:]
    assert len(first) <= 80
    assert "a1  CSF" in first
    assert "a2  CSF" in second


def test_unchecked_rules_name_what_would_check_them_and_covered_ones_are_no_gap():
    lines = lines_of(passing())
    assert lines[lines.index("Not checked: 3 rules") + 1 :][:3] == [
        "impact.count, impact.flex_cycles, precision.backlash.",
        "To check more, give impact (count, duration_s).",
        "The catalog data lacks backlash_arcmin.",
    ]


def test_more_than_two_unchecked_rules_on_one_subject_are_counted():
    unchecked = [check(f"precision.{name}", missing_inputs=["precision"]) for name in "abc"]
    assert "precision.* (3 rules)." in lines_of(passing(unchecked=unchecked))


def test_a_waiver_on_a_minimum_reaches_down():
    waiver = Waiver(reason="Trial", expires="2027-01-01", up_to=5000)
    short = check("life.gear", 6000, 7000, unit="h", limit_kind="LIMIT_KIND_MINIMUM", waiver=waiver)
    assert "Waived until 2027-01-01, down to 5000 h: Trial" in lines_of(passing(waived=[short]))


def test_several_designs_end_with_the_worst_status():
    last = render("text", mixed()).splitlines()[-1]
    assert last == "ERROR  2 designs checked: 1 failed, 1 passed. 1 could not be checked."


@pytest.mark.parametrize("width", [60, 80])
def test_lines_keep_to_the_width(width):
    written = render("text", [outcome(failing(name="肩関節 " * 30))], width=width, color=True)
    assert max(map(display_width, written.splitlines())) <= width
