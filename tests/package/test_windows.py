"""What the command does for Windows, as far as another system can show it."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from geargate.cli import console, main
from geargate.cli.wildcards import expand
from geargate.errors import GeargateError
from support.designs import EXAMPLES

PASSING, FAILING = EXAMPLES / "hpg-20a-33.yaml", EXAMPLES / "failing-wrist.yaml"


@pytest.fixture(autouse=True)
def designs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("rev [B]/old").mkdir(parents=True)
    for name in ("a1.yaml", "a2.yaml", ".hidden.yaml", "rev [B]/arm.yaml"):
        shutil.copy(PASSING, name)
    for name in ("a[1].yaml", "rev [B]/old/wrist.yaml"):
        shutil.copy(FAILING, name)


@pytest.mark.parametrize(
    ("pattern", "matches"),
    [
        ("*.yaml", ["a1.yaml", "a2.yaml", "a[1].yaml"]),
        ("a?.yaml", ["a1.yaml", "a2.yaml"]),
        ("a[1].yaml", ["a[1].yaml"]),
        ("a[2].yaml", ["a[2].yaml"]),  # it is missing, and must not become a2.yaml
        ("a[1].*", ["a[1].yaml"]),
        ("rev [B]/*.yaml", ["rev [B]/arm.yaml"]),
        ("rev*/**/*.yaml", ["rev [B]/arm.yaml", "rev [B]/old/wrist.yaml"]),
        ("*.json", ["*.json"]),
    ],
)
def test_a_pattern_gives_its_matches_in_order(pattern, matches, tmp_path):
    assert expand(Path(pattern)) == [Path(match) for match in matches]
    assert expand(tmp_path / pattern) == [tmp_path / match for match in matches]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows allows no such name")
def test_a_file_that_is_named_like_a_pattern_is_that_file():
    shutil.copy(FAILING, "a?.yaml")
    assert expand(Path("a?.yaml")) == [Path("a?.yaml")]


@pytest.mark.parametrize(
    ("paths", "status"),
    [(["a?.yaml"], 0), (["a*.yaml"], 1), (["a[1].yaml"], 1), (["a1.yaml", "b*.yaml"], 2)],
)
def test_check_judges_every_match_and_refuses_a_pattern_without_one(paths, status):
    assert main(["check", *paths]) == status


def test_a_command_that_reads_one_file_takes_a_pattern_with_one_match(capsys):
    assert main(["select", "*2.yaml"]) == 0
    assert main(["select", "a?.yaml"]) == 2
    assert "a?.yaml: matches 2 files" in capsys.readouterr().err


def test_other_arguments_are_not_expanded(capsys):
    Path("torque.txt").touch()
    main(["rules", "torque.*"])
    assert "torque.txt" not in "".join(capsys.readouterr())
    main(["init", "*1.yaml"])
    assert "a1.yaml" not in "".join(capsys.readouterr())


@pytest.mark.parametrize(("platform", "calls"), [("win32", 1), ("linux", 0)])
def test_color_is_turned_on_in_the_windows_console(monkeypatch, platform, calls):
    colorama = Mock(spec=["just_fix_windows_console"])
    monkeypatch.setitem(sys.modules, "colorama", colorama)
    monkeypatch.setattr(console, "sys", SimpleNamespace(platform=platform))
    console.enable_color()
    assert colorama.just_fix_windows_console.call_count == calls


def test_a_closed_pipe_is_no_error_on_windows_either(monkeypatch):
    with Path("out").open("w") as file:
        closed = Mock(fileno=file.fileno, **{"write.side_effect": OSError(errno.EINVAL, "Invalid")})
        monkeypatch.setattr(console, "sys", SimpleNamespace(platform="win32", stdout=closed))
        console.show("PASS")
        console.sys.platform = "linux"
        with pytest.raises(GeargateError, match="Standard output cannot be written"):
            console.show("PASS")


def test_a_check_needs_nothing_of_unix_and_survives_a_legacy_code_page():
    code = """
import os, signal, sys
sys.modules.update(dict.fromkeys(["fcntl", "grp", "pwd", "resource", "termios", "uvloop"]))
del os.fork, os.sched_getaffinity, signal.SIGHUP, signal.SIGKILL, signal.SIGPIPE
from geargate.__main__ import run
sys.exit(run())
"""
    shutil.copy(FAILING, "手首.yaml")
    command = [sys.executable, "-c", code, "check", "手首.yaml", "--output", "report.html"]
    env = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(command, env=env, capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (1, b"")
    assert done.stdout.startswith(b"FAIL")
