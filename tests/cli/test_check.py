"""geargate check."""

import json
import os
import pty
import socket
import subprocess
import sys
import termios
from pathlib import Path

import pytest

from support.designs import EXAMPLES
from support.server import running_server


@pytest.mark.parametrize(
    ("arguments", "status", "says"),
    [
        ("good.yaml", 0, "PASS"),
        ("caution.yaml", 0, "CAUTION"),
        ("failing.yaml --policy waiver.yaml", 0, "Waived"),
        ("failing.yaml --model HPG-32A-33", 0, "HPG-32A-33"),
        ("no-model.yaml --model HPG-32A-33", 0, "HPG-32A-33"),
        ("kept --policy kept/policy.yaml", 0, "PASS"),
        ("failing.yaml", 1, "HPG-32A-33 would pass"),
        ("failing.yaml --policy waiver.yaml --model HPG-14A-33", 1, "names no model"),
        ("good.yaml failing.yaml", 1, "torque.peak"),
        ("caution.yaml --fail-on caution", 1, "FAIL"),
        ("good.yaml --policy margin.yaml", 1, "margin of 10 %"),
        ("good.yaml --model HPG-11B-21", 1, "torque.peak"),
        ("mixed", 2, "mixed/unreadable.yml:1"),
        ("failing.yaml absent.yaml", 2, "absent.yaml: does not exist"),
        ("unreadable.yaml", 2, "unreadable.yaml:1"),
        ("empty.yaml", 2, "holds no design"),
        ("nothing", 2, "holds no design"),
        ("kept", 2, "kept/policy.yaml"),
        ("unknown-model.yaml", 2, "unknown-model.yaml:1: model"),
        ("no-model.yaml", 2, "model: is missing"),
        ("good.yaml --model HPG", 2, "--model"),
        ("good.yaml --policy absent.yaml", 2, "absent.yaml"),
        ("good.yaml --policy bad-policy.yaml", 2, "bad-policy.yaml:3"),
        ("good.yaml --policy margin.yaml --policy waiver.yaml", 2, "only once"),
        ("good.yaml --rules nothing", 2, "holds no rule file"),
        ("good.yaml --catalog absent", 2, "absent"),
        ("good.yaml --server 127.0.0.1:1 --rules nothing", 2, "does not go with --server"),
        ("good.yaml --tls", 2, "Add --server"),
        ("good.yaml --format pdf", 2, "is not a format"),
        ("good.yaml --format json --format sarif", 2, "only one format"),
        ("good.yaml --format json=a --format sarif=./a", 2, "one file"),
        ("good.yaml --output good.yaml/report.json", 2, "cannot be written"),
        ("", 2, "required"),
    ],
)
def test_the_exit_status(run, arguments, status, says):
    done = run(f"check {arguments}")
    assert done.status == status
    assert says in " ".join((done.out + done.err).split())


def test_an_unreadable_design_does_not_hide_the_others(run):
    done = run("check mixed --format json")
    data = json.loads(done.out)
    assert [report["verdict"] for report in data["reports"]] == ["VERDICT_FAIL", "VERDICT_PASS"]
    assert [error["file"] for error in data["errors"]] == ["mixed/unreadable.yml"]
    assert "mixed/unreadable.yml" in done.err


def test_a_files_errors_and_the_catalogs_come_together_with_their_lines(run):
    Path("two.yaml").write_text("model: HPG-20A-34\nduty_cycle:\n  segments: []\nimpcat: {}\n")
    errors = json.loads(run("check two.yaml --format json").out)["errors"]
    assert {(e["field"], e["line"]) for e in errors} == {
        ("model", 1),
        ("duty_cycle.segments", 3),
        ("impcat", 4),
    }


def test_an_internal_fault_is_neither_a_pass_nor_a_failed_design(run, monkeypatch):
    monkeypatch.setattr("geargate.gate.Gate.validate", lambda *_, **__: 1 / 0)
    done = run("check good.yaml")
    assert (done.status, "internal error" in done.err, "PASS" in done.out) == (2, True, False)


@pytest.mark.parametrize(
    "flags",
    [
        "--format json --output a.out --format junit --output sub/b.xml",
        "--format json=a.out --format junit=sub/b.xml --format text",
        "--output a.out --format json --output sub/b.xml",
    ],
)
def test_one_run_writes_several_formats_and_still_prints_text(run, flags):
    assert run(f"check failing.yaml {flags}").out.startswith("FAIL")
    assert json.loads(Path("a.out").read_text("utf-8"))["reports"][0]["name"] == "Failing"
    assert "<testsuites" in Path("sub/b.xml").read_text("utf-8")


def test_an_old_report_is_replaced_even_where_nothing_could_be_checked(run):
    assert run("check kept --policy kept/policy.yaml --output kept/report.json").status == 0
    assert run("check kept --policy bad-policy.yaml --output kept/report.json").status == 2
    data = json.loads(Path("kept/report.json").read_text("utf-8"))
    assert (data["reports"], data["errors"][0]["file"]) == ([], "bad-policy.yaml")


@pytest.mark.parametrize(
    "line",
    [
        "check mixed --output mixed/deeper/failing.json",
        "check good.yaml --policy margin.yaml --output margin.yaml",
        "select good.yaml --output good.yaml",
    ],
)
def test_a_report_is_never_written_over_an_input(run, line):
    before = Path(line.split()[-1]).read_text()
    assert run(line).status == 2
    assert Path(line.split()[-1]).read_text() == before


def test_a_waiver_for_a_design_that_is_not_there_is_reported(run):
    assert "no design named 'Failing'" in run("check good.yaml --policy waiver.yaml").err
    assert not run("check good.yaml failing.yaml --policy waiver.yaml").err


def test_a_server_gives_the_same_output_as_this_process(run):
    with running_server() as server:
        for line in (
            f"check {EXAMPLES} mixed unknown-model.yaml --policy margin.yaml --format json",
            f"check {EXAMPLES} --format html",
            "check failing.yaml --policy waiver.yaml",
            "check failing.yaml --policy waiver.yaml --model HPG-14A-33",
            "check good.yaml --policy bad-policy.yaml",
            "select failing.yaml --series HPG --sort mass --policy waiver.yaml",
            "select failing.yaml --series HPG --format json",
            "select good.yaml --series HGP",
            "models",
            "models CSF-20-100-GH",
            "models CSF-20",
            "rules --facts",
            "rules --model RNYM-1320",
        ):
            assert run(line, "--server", server.address) == run(line), line


def test_no_server_is_status_2(run):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{unused.getsockname()[1]}"
        done = run(f"check good.yaml --deadline 0.5 --server {address}")
    assert (done.status, address in done.out) == (2, True)


def python(code, **options):
    return subprocess.run([sys.executable, "-c", code], timeout=60, check=False, **options)


def test_a_small_check_loads_nothing_heavy(run):
    heavy = {"numpy", "grpc", "jinja2", "openpyxl", "tqdm", "pydantic_settings"}
    code = "import sys, geargate.cli as c; c.main(['check', 'failing.yaml']); print(*sys.modules)"
    loaded = set(python(code, capture_output=True, text=True).stdout.split())
    assert "durable_rules_engine" in loaded
    assert not heavy & loaded


def test_a_terminal_without_unicode_and_a_closed_pipe_keep_the_exit_status(run):
    code = "import geargate.cli as c; raise SystemExit(c.main(['check', 'failing.yaml']))"
    plain = python(code, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert (plain.returncode, b"120 N*m" in plain.stdout) == (1, True)
    reader, writer = os.pipe()
    os.close(reader)
    closed = python(code, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (closed.returncode, closed.stderr) == (1, b"")


def test_slow_work_shows_progress_on_a_terminal_and_nowhere_else(run):
    code = (
        "from geargate.cli import main, progress; assert progress._DELAY_S; "
        "progress._DELAY_S = 0; main(['check', 'mixed'])"
    )
    assert python(code, capture_output=True).stderr == b""
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    python(code, stdout=subprocess.DEVNULL, stderr=terminal)
    os.write(terminal, b"end")
    shown = b""
    while not shown.endswith(b"end"):  # a terminal may hand its text over in pieces
        shown += os.read(screen, 10_000)
    assert b"Checking" in shown
    os.close(screen), os.close(terminal)
