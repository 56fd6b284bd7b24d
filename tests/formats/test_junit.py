from xml.etree import ElementTree

import pytest

from geargate.formats import render
from support.reports import failing, mixed, outcome, passing, unreadable


def root_of(outcomes):
    return ElementTree.fromstring(render("junit", outcomes))


def identities(outcomes):
    return [(c.get("classname"), c.get("name")) for c in root_of(outcomes).iter("testcase")]


def test_each_rule_is_one_case_with_its_result():
    cases = root_of([outcome(failing())]).iter("testcase")
    assert [(case.get("name"), case[0].tag, case[0].get("message")) for case in cases] == [
        ("duty.no_motion", "system-out", None),
        ("impact.count", "skipped", "Needs impact.count."),
        ("impact.flex_cycles", "skipped", "Needs impact.count and impact.duration_s."),
        ("life.gear", "system-out", None),
        ("output_bearing.life", "skipped", "Left to output_bearing.oscillating_life."),
        ("precision.backlash", "skipped", "The catalog data lacks backlash_arcmin."),
        ("temperature.ambient_high", "system-out", None),
        ("temperature.cold", "system-out", None),
        ("torque.average", "system-out", None),
        ("torque.momentary", "system-out", None),
        ("torque.peak", "failure", "The peak is over the rating."),
    ]


def test_the_counts_add_up():
    root = root_of(mixed())
    keys = ("tests", "failures", "errors", "skipped")
    counts = [[int(element.get(key)) for key in keys] for element in (root, *root)]
    assert counts == [[20, 1, 1, 8], [8, 0, 0, 4], [11, 1, 0, 4], [1, 0, 1, 0]]


def test_a_failure_names_its_file_and_line():
    case = root_of([outcome(failing())]).find(".//testcase[failure]")
    assert (case.get("file"), case.get("line")) == ("designs/arm.yaml", "6")


@pytest.mark.parametrize(
    ("file", "name", "package", "simple_name"),
    [
        ("designs/arm.yaml", "Wrist", "designs/arm.yaml", "Wrist"),
        ("rev1.2/arm.yaml", "Axis 2.5 kg", "rev1.2/arm.yaml", "Axis 2_5 kg"),
        ("arm.yaml", "", "arm.yaml", "design"),
        ("", "Wrist", "geargate", "Wrist"),
    ],
)
def test_jenkins_takes_the_file_for_the_package_and_the_design_for_the_class(
    file, name, package, simple_name
):
    """Its JUnit plugin splits a classname at the last dot."""
    (classname,) = {found for found, _ in identities([outcome(passing(name=name), file)])}
    assert classname.rsplit(".", 1) == [package, simple_name]


def test_cases_are_unique_however_alike_the_names():
    names = ["Arm", "Arm", "Arm (2)", "Arm ", "", "", "a\n", "a\\n", "a.b", "a_b", "design"]
    found = identities([*(outcome(passing(name=name)) for name in names), *[unreadable()] * 2])
    assert len(set(found)) == len(found) == len(names) * 8 + 2


def test_a_case_keeps_its_identity_when_it_is_mended_and_a_design_is_put_before_it():
    mended = failing(violations=[], verdict="VERDICT_CAUTION", model="CSF-65-120-GH")
    mended.passed.append(failing().violations[0])
    later = identities([outcome(passing()), outcome(mended, index=1)])
    assert later[8:] == identities([outcome(failing())])
