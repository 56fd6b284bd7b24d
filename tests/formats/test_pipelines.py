"""The files in integrations/pipelines, and the commands in their guide, run as they are written."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]
PIPELINES = ROOT / "integrations" / "pipelines"

DESIGN = """model: HPG-20A-33
duty_cycle:
  segments:
    - {torque_nm: %s, duration_s: 1, speed_rpm: 9}
"""
each_case = pytest.mark.parametrize(
    ("torque", "status", "word"), [(10, 0, "PASS"), (900, 1, "FAIL"), ("lots", 2, "ERROR")]
)


def loaded(path):
    return yaml.safe_load(path.read_text("utf-8"))


@pytest.fixture
def run(tmp_path, torque):
    """Run shell commands in a repository that has one design."""
    (tmp_path / "designs").mkdir()
    (tmp_path / "designs" / "axis.yaml").write_text(DESIGN % torque)
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "GITHUB_STEP_SUMMARY": str(tmp_path / "step-summary"),
    }
    return lambda script: subprocess.run(
        ["sh", "-ec", script], cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
    )


@each_case
def test_the_github_job_gates_annotates_and_keeps_the_report(run, tmp_path, status, word):
    workflow = loaded(PIPELINES / "github-actions.yml")
    *_, check, show, keep, upload = workflow["jobs"]["geargate"]["steps"]
    checked, shown = run(check["run"]), run(show["run"])
    assert (checked.returncode, shown.returncode) == (status, 0)
    assert checked.stdout.startswith(word)
    assert ("::error file=designs/axis.yaml,line=4," in shown.stdout) == bool(status)
    assert word in (tmp_path / "step-summary").read_text("utf-8")
    assert f"<title>{word}" in (tmp_path / keep["with"]["path"]).read_text("utf-8")
    assert ('"level": "error"' in (tmp_path / upload["with"]["sarif_file"]).read_text("utf-8")) == (
        bool(status)
    )
    # GitHub asks these three of a private repository that uploads SARIF.
    needed = {"contents": "read", "actions": "read", "security-events": "write"}
    assert workflow["permissions"] == needed


@each_case
def test_the_gitlab_job_gates_and_writes_its_artifacts(run, tmp_path, status, word):
    job = loaded(PIPELINES / "gitlab-ci.yml")["geargate"]
    assert run("\n".join(job["script"])).returncode == status
    assert "<testcase " in (tmp_path / job["artifacts"]["reports"]["junit"]).read_text("utf-8")
    assert f"<title>{word}" in (tmp_path / job["artifacts"]["paths"][0]).read_text("utf-8")


@each_case
def test_the_hook_gates(run, status, word):
    (offered,) = loaded(ROOT / ".pre-commit-hooks.yaml")
    (chosen,) = loaded(PIPELINES / "pre-commit-config.yaml")["repos"][0]["hooks"]
    assert {key: offered[key] for key in chosen} == chosen
    assert re.search(chosen["files"], "designs/logs/run.csv")
    done = run(f"{offered['entry']} {shlex.join(chosen['args'])}")
    assert (done.returncode, done.stdout.split()[0]) == (status, word)


@pytest.mark.parametrize("torque", [900])
@pytest.mark.parametrize("page", ["pipelines.md", "formats.md"])
def test_the_commands_in_the_docs_give_a_verdict(run, tmp_path, page):
    text = (ROOT / "docs" / "pipelines" / page).read_text("utf-8")
    if policy := re.search(r"```yaml\n(require.*?)```", text, re.S):
        (tmp_path / "policy.yaml").write_text(policy[1])
    commands = re.findall(r"(?m)^geargate check .*", text)
    assert len(commands) == 3
    for done in map(run, commands):
        assert (done.returncode, done.stderr) == (1, "")


@pytest.mark.parametrize(
    ("name", "schema"), [("github-actions.yml", "github-workflows"), ("gitlab-ci.yml", "gitlab-ci")]
)
def test_a_job_is_valid_against_its_schema(name, schema):
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", schema]
    done = subprocess.run([*command, PIPELINES / name], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
