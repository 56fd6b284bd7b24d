"""The design file that the page writes: its open questions and its comments. No browser is used."""

import pytest
import yaml

from geargate import load_designs
from geargate.errors import InputError, Problem
from geargate.files import read_designs
from geargate.web.page import motor_side
from support.page import WRIST, upload

OUTPUTS_LOG = "time (s),torque (Nm),speed (rpm)\n" + "".join(f"{t},0.41,10\n" for t in range(20))
MOTORS_LOG = OUTPUTS_LOG.replace("torque", "motor torque")
MODEL = {"model": "CSF-20-100-GH"}


def traced(**trace):
    return {"duty_cycle": {"trace": trace}}


LOGGED = traced(file="run.csv", torque={"column": 2})


def refused_fields(folder, text, log):
    """For each design in a downloaded `text`, the keys that `geargate check` refuses."""
    (folder / "run.csv").write_text(log)
    (folder / "design.yaml").write_text(text, "utf-8")
    found = read_designs(folder / "design.yaml")
    return [[problem.field.rpartition(".")[2] for problem in one.problems] for one in found]


@pytest.mark.parametrize(
    ("design", "log", "are_open"),
    [
        (LOGGED, OUTPUTS_LOG, [False]),
        (LOGGED, MOTORS_LOG, [True]),
        (traced(file="run.csv", torque={"column": 2}, motor_side_ratio=1), MOTORS_LOG, [False]),
        ({"axes": {"a": LOGGED, "b": WRIST}}, MOTORS_LOG, [True, False]),
        (
            LOGGED | {"axes": {"a": None, "b": traced(motor_side_ratio=50), "c": WRIST}},
            MOTORS_LOG,
            [True, False, False],
        ),
        (
            traced(file="run.csv", torque={"column": 2}, motor_side_ratio=50)
            | {"axes": {"a": {}, "b": traced(motor_side_ratio=None)}},
            MOTORS_LOG,
            [False, True],
        ),
    ],
)
def test_the_file_asks_for_the_ratio_wherever_the_page_does(
    routes, tmp_path, design, log, are_open
):
    body = {
        "designs": [MODEL | design],
        "uploads": [upload("run.csv", log)],
        "added_logs": ["run.csv"],
    }
    assert [not summary["verdict"] for summary in routes("check", **body)["summaries"]] == are_open
    written = routes("yaml", **body)
    assert written["asks_for_ratio"] == any(are_open)
    expected = [["motor_side_ratio"] if is_open else [] for is_open in are_open]
    assert refused_fields(tmp_path, written["text"], log) == expected


@pytest.mark.parametrize("uploads", [[], [upload("run.csv", OUTPUTS_LOG + "20,0,0\n")]])
def test_it_asks_where_the_log_is_lost_or_cannot_be_inspected(
    routes, tmp_path, monkeypatch, uploads
):
    def refuse(path, trace):
        raise InputError(Problem("", "cannot be inspected."))

    monkeypatch.setattr(motor_side, "inspect_log", refuse)
    motor_side._question.cache_clear()
    text = routes("yaml", designs=[MODEL | LOGGED], uploads=uploads, added_logs=["run.csv"])["text"]
    motor_side._question.cache_clear()
    assert refused_fields(tmp_path, text, OUTPUTS_LOG) == [["motor_side_ratio"]]


def test_a_log_that_a_design_file_named_is_written_as_it_was(routes):
    text = routes("yaml", designs=[LOGGED], uploads=[upload("run.csv", MOTORS_LOG)])["text"]
    assert yaml.safe_load(text) == LOGGED


def opened_and_written(routes, content, name="a.yaml"):
    opened = routes("open", **upload(name, content))
    return routes("yaml", designs=opened["designs"], comments=opened["comments"])["text"]


COMMENTED = """\
# Wrist, revision B
---
name: "手首 #1"  # as on the drawing
axes:
  # The old axis.
  pan:
    model: CSF-20-100-GH\t# 在庫あり
    assumptions:
      - |  # from the test
        # is text here
      - a#b
---
name: other
# The last word.
"""


@pytest.mark.parametrize(
    "content",
    [COMMENTED, COMMENTED.replace("\n", "\r\n").encode("utf-16")],
    ids=["plain", "Windows"],
)
def test_every_comment_is_kept_with_the_line_that_it_was_about(routes, content):
    text = opened_and_written(routes, content)
    assert text.splitlines()[:6] == [
        "# Wrist, revision B",
        '# Beside "name: "手首 #1"": as on the drawing',
        '# Above "pan:" in axes: The old axis.',
        '# Beside "model: CSF-20-100-GH" in axes.pan: 在庫あり',
        '# Beside "- |" in axes.pan.assumptions: from the test',
        "# At the end: The last word.",
    ]
    assert list(yaml.safe_load_all(text)) == list(yaml.safe_load_all(COMMENTED.replace("\t", " ")))
    assert opened_and_written(routes, text) == text


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.yaml", "name: 'a # b'"), ("a.json", '{\n\t"name": "a # \\ud83d\\ude00"\n}')],
)
def test_a_hash_in_a_value_is_no_comment(routes, name, content):
    assert routes("open", **upload(name, content))["comments"] == ""


@pytest.mark.parametrize("line_break", ["\n", "\r", "\x85", "\u2028", "\x00\n"])
def test_a_comment_cannot_add_to_the_design(routes, line_break):
    text = routes("yaml", designs=[WRIST], comments=f"# a{line_break}efficiency: 1")["text"]
    assert yaml.safe_load(text) == WRIST


def test_a_section_that_an_axis_leaves_blank_still_takes_the_shared_one(routes, tmp_path):
    shared = yaml.safe_dump(WRIST | {"motor": {"max_speed_rpm": 1000}})
    text = f"{shared}axes:\n  blank:\n    motor:\n  removed:\n    motor: null\n"
    (tmp_path / "before.yaml").write_text(text)
    (tmp_path / "after.yaml").write_text(opened_and_written(routes, text))
    before, after = (load_designs(tmp_path / name) for name in ("before.yaml", "after.yaml"))
    assert after[0].motor.max_speed_rpm == 1000
    assert [design.digest() for design in after] == [design.digest() for design in before]
