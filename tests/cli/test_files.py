"""What the commands say of the files that they read, and what they may write over."""

import json
from pathlib import Path

import pytest

LOG = "time (s),iq (Nm),speed (rpm),tool force (kN)\n0,1,10,90\n1,2,50,90\n2,1,0,90\n"
RULE = {"id": "own.r", "title": "t", "severity": "caution", "require": "peak_torque_nm <= 900"}
INPUTS = {
    "log.csv": LOG,
    "logged.yaml": "model: HPG-20A-33\nduty_cycle: {trace: {file: log.csv, motor_side_ratio: 11}}",
    "broken.yaml": "model: HPG-20A-33\nduty_cycle: {trace: {torque: {file: log.csv, column: 9}}}",
    "typo.yaml": "model: HPG-20A-33\nduty_cyle: {trace: {file: log.csv}",
    "own/r.json": json.dumps({"rules": [RULE | {"message": "m", "advice": "a", "source": "s"}]}),
    "data/a.csv": "model,mass_kg,source\nHPG-20A-33,2,weighed\n",
}


@pytest.fixture(autouse=True)
def inputs(run):
    for name, text in INPUTS.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text)


@pytest.mark.parametrize("format", ["text", "markdown", "html"])
def test_a_reviewer_is_told_which_columns_were_read(run, format):
    status, out, _ = run(f"check logged.yaml --format {format}")
    words = " ".join(out.split())
    assert status == 0
    for phrase in ("torque from column 2", "torque times 11", "log.csv"):
        assert phrase in words


@pytest.mark.parametrize(
    "line",
    [
        "check logged.yaml --format text=log.csv",
        "check logged.yaml --policy bad-policy.yaml --format text=log.csv",
        "check typo.yaml --format text=log.csv",
        "select typo.yaml --format text --output log.csv",
        "check broken.yaml --format text=log.csv",
        "check good.yaml --rules own --format json=own/r.json",
        "check good.yaml --catalog data --format text=data/a.csv",
        "select logged.yaml --format text --output log.csv",
        "select good.yaml --rules own --output own/r.json",
    ],
)
def test_no_input_is_written_over(run, line):
    status, _, err = run(line)
    assert (status, "would be overwritten" in err) == (2, True)
    assert {name: Path(name).read_text() for name in INPUTS} == INPUTS


@pytest.mark.parametrize(
    "line", ["check good.yaml --output r.pdf", "select good.yaml --output r.html", "init r.json"]
)
def test_a_file_is_not_given_another_content_than_its_ending_promises(run, line):
    assert run(line).status == 2
    assert not list(Path().glob("r.*"))


def test_select_writes_json_by_the_ending_and_an_error_leaves_no_old_selection(run):
    assert run("select good.yaml --series HPF --output s.json").status == 0
    assert json.loads(Path("s.json").read_text())["candidates"]
    assert run("select unreadable.yaml --output s.json").status == 2
    assert Path("s.json").read_text() == ""


@pytest.mark.parametrize("line", ["check good.yaml --rules", "models --catalog", "serve --rules"])
def test_an_empty_folder_name_is_not_the_current_folder(run, line):
    status, _, err = run(line, "")
    assert (status, "is empty" in err) == (2, True)


def test_a_report_may_be_written_again_in_a_folder_of_own_data(run):
    line = "check good.yaml --catalog data --output data/report.md"
    assert [run(line).status, run(line).status] == [0, 0]


def test_select_prints_to_a_dash(run):
    assert "would pass" in run("select good.yaml --series HPF --output -").out
