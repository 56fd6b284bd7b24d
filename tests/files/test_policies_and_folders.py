import datetime

import pytest

from geargate.errors import PolicyError, Problem
from geargate.files import find_design_files, load_policy, locate_policy_problems

POLICY = """\
failOn: SEVERITY_CAUTION
severity:
  torque.average: Violation
require:
  - "output_bearing.*"
maxUtilization:
  torque: 0.9
  "torque.*": 8e-1
waivers:
  - reason: 114
    rule: temperature.ambient_high
    expires: 2027-06-30
    upTo: 55
"""


def test_a_policy_is_read_with_the_tolerance_of_a_design(folder):
    policy = load_policy(folder.write(POLICY.replace("\n", "\r\n").encode("utf-16")))
    assert (policy.fail_on, policy.severity) == ("caution", {"torque.average": "violation"})
    assert policy.max_utilization == {"torque": 0.9, "torque.*": 0.8}
    (waiver,) = policy.waivers
    assert (waiver.reason, waiver.expires, waiver.up_to) == ("114", datetime.date(2027, 6, 30), 55)


def test_later_problems_find_their_lines_although_keys_hold_dots(folder):
    fields = [
        "severity.torque.average",
        "require[0]",
        "max_utilization.torque.*",
        "waivers[0].rule",
    ]
    found = locate_policy_problems(folder.write(POLICY), [Problem(field, "") for field in fields])
    assert [problem.line for problem in found] == [3, 5, 8, 11]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (POLICY.replace("upTo: 55", "upTo:"), [("waivers[0].up_to", 13)]),
        (POLICY + "fail_on: violation", [("fail_on", 14)]),
        (
            POLICY.replace("0.9", "2").replace("require", "requires"),
            [("requires", 4), ("max_utilization.torque", 7)],
        ),
        (POLICY + "---\nfail_on: violation", [("", 15)]),
        ("", [("", 1)]),
        ("- a", [("", 1)]),
        ("a: [", [("", 1)]),
    ],
)
def test_a_bad_policy_is_refused_with_its_lines(folder, text, expected):
    with pytest.raises(PolicyError) as caught:
        load_policy(folder.write(text))
    assert [(problem.field, problem.line) for problem in caught.value.problems] == expected


def test_folders_are_searched_in_order_without_repeats_or_loops(folder):
    root = folder.path
    for name in [
        "b.yml",
        "a/z.JSON",
        "a/c/d.yaml",
        ".git/x.yaml",
        ".e.yaml",
        "f.csv",
        "rules/r.yaml",
        "p.yaml",
    ]:
        folder.write("", name)
    (root / "a/loop").symlink_to(root)
    (root / "same.yml").symlink_to(root / "b.yml")
    (root / "gone.yaml").symlink_to(root / "nothing")
    files, problems = find_design_files(
        [root, root / "a/../b.yml"], skip=[root / "rules", root / "a/../p.yaml"]
    )
    names = [path.relative_to(root).as_posix() for path in files]
    assert (names, problems) == (["a/c/d.yaml", "a/z.JSON", "b.yml", "gone.yaml"], [])


def test_a_file_that_is_named_is_never_left_out(folder):
    paths = [folder.write("", name) for name in ("z.txt", ".hidden.yaml", "rules/a.yaml")]
    assert find_design_files(paths, skip=[folder.path / "rules"]) == (paths, [])


def test_a_missing_path_and_a_folder_without_designs_are_problems(folder):
    empty = folder.write("", "empty/notes.txt").parent
    files, problems = find_design_files([folder.path / "none", empty])
    assert files == []
    assert [problem.message[:15] for problem in problems] == ["does not exist.", "holds no design"]


def test_a_waivers_bound_may_not_have_a_point_between_thousands(folder):
    text = "waivers: [{rule: life.gear, reason: r, expires: 2999-01-01, up_to: 15.000}]"
    with pytest.raises(PolicyError, match="15 or 15000"):
        load_policy(folder.write(text))


def test_a_design_that_notepad_has_named_txt_is_pointed_out(folder):
    folder.write("", "arm.yaml.txt")
    _, problems = find_design_files([folder.path / "arm.yaml", folder.path])
    assert ["arm.yaml.txt" in problem.message for problem in problems] == [True, True]
