"""Real files reach the formats with their axes, their logs and the model that was asked for."""

import json
import re
from xml.etree import ElementTree

import pytest
import yaml

from geargate.cli import main
from geargate.formats import FORMATS
from support.designs import design


@pytest.fixture
def check(tmp_path, monkeypatch, capsys):
    """Write a design file, check it, and return the exit status and what was printed."""
    monkeypatch.chdir(tmp_path)

    def checked(content, *arguments):
        (tmp_path / "arm.yaml").write_text(yaml.safe_dump(content, sort_keys=False))
        return main(["check", "arm.yaml", *arguments]), capsys.readouterr().out

    return checked


def arm(**shared):
    return {"name": "Arm", **shared, "axes": {"base": design(20), "elbow": design(150)}}


def test_a_file_with_axes_leads_with_the_machines_table(check):
    status, text = check(arm())
    title, _, base, elbow = text.splitlines()[:4]
    assert (status, title) == (1, "FAIL  Arm")
    assert re.fullmatch(r"  base +HPG-20A-33 +(PASS|CAUTION) .* h \(gear\)", base)
    assert re.fullmatch(r"  elbow +HPG-20A-33 +FAIL .* h \(gear\)", elbow)


@pytest.mark.parametrize("format", ["text", "markdown", "json", "github"])
def test_a_mistake_in_a_shared_field_is_shown_once(check, format):
    status, written = check(arm(required_life_h=-1), "--format", format)
    assert (status, written.count("required_life_h")) == (2, 1)


def test_the_text_gives_that_mistake_one_block_and_marks_every_axis(check):
    _, text = check(arm(required_life_h=-1))
    assert re.findall(r"(?m)^  (\w+) +ERROR +could not be checked$", text) == ["base", "elbow"]
    assert re.findall(r"(?m)^ERROR  (.*) could not be checked$", text) == ["Arm / base"]


def test_that_mistake_is_one_alert_but_fails_the_test_of_each_axis(check):
    _, sarif = check(arm(required_life_h=-1), "--format", "sarif")
    _, junit = check(arm(required_life_h=-1), "--format", "junit")
    assert len(json.loads(sarif)["runs"][0]["results"]) == 1
    assert [suite.get("errors") for suite in ElementTree.fromstring(junit)] == ["1", "1"]


def test_a_problem_of_one_axis_is_shown_once_under_its_own_path(check):
    content = arm()
    content["axes"]["elbow"] |= {"model": ["HPG"]}
    data = json.loads(check(content, "--format", "json")[1])
    assert [error["field"] for error in data["errors"]] == ["axes.elbow.model"]
    assert [place["axis"] for place in data["locations"]] == ["base"]


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_names_the_log_and_its_columns(check, tmp_path, format):
    rows = (f"{n / 10},{5 + n % 7},{1 + n % 5 / 10}" for n in range(50))
    (tmp_path / "run7.csv").write_text("\n".join(["time (s),torque (Nm),speed (rad/s)", *rows]))
    content = {"model": "HPG-20A-33", "duty_cycle": {"trace": {"file": "run7.csv"}}}
    _, written = check(content, "--format", format)
    assert re.search(r"run7\.csv.*torque \(Nm\).*in rad/s", " ".join(written.split()))


@pytest.mark.parametrize(("model", "list_name"), [(None, "waived"), ("HPG-14A-33", "violations")])
def test_a_waiver_without_a_model_does_not_follow_the_design_to_another(
    check, tmp_path, model, list_name
):
    waiver = {"rule": "torque.peak", "reason": "Tested", "expires": "2999-01-01"}
    (tmp_path / "policy.yaml").write_text(yaml.safe_dump({"waivers": [waiver]}))
    other = ["--model", model] if model else []
    _, written = check(design(110), "--policy", "policy.yaml", "--format", "json", *other)
    (report,) = json.loads(written)["reports"]
    assert "torque.peak" in [found["rule_id"] for found in report[list_name]]


def test_the_html_inputs_name_the_model_that_was_checked(check):
    _, page = check(design(), "--model", "HPG-32A-33", "--format", "html")
    assert "<dt>Model</dt><dd>HPG-32A-33</dd>" in page
