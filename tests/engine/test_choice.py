"""Which engine a process uses, with and without durable-rules and GEARGATE_ENGINE."""

import json
import os
import subprocess
import sys

import pytest

from geargate import __version__
from geargate.cli import main
from geargate.engine import Comparison, Matcher, Term, engine_name
from geargate.errors import EngineError
from support.designs import EXAMPLES


@pytest.fixture
def machine(monkeypatch):
    def set_up(setting, installed):
        monkeypatch.setenv("GEARGATE_ENGINE", setting)
        if not installed:
            monkeypatch.setitem(sys.modules, "durable_rules_engine", None)
        engine_name.cache_clear()

    yield set_up
    engine_name.cache_clear()


@pytest.mark.parametrize(
    ("setting", "installed", "engine"),
    [
        ("", True, "durable-rules"),
        ("", False, "python"),
        ("durable-rules", True, "durable-rules"),
        ("python", True, "python"),
        ("python", False, "python"),
    ],
)
def test_the_version_names_the_engine_in_use(machine, capsys, setting, installed, engine):
    machine(setting, installed)
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"geargate {__version__} (engine: {engine})\n"


@pytest.mark.parametrize(("setting", "calls"), [("", 1), ("durable-rules", 1), ("python", 0)])
def test_the_engine_that_is_named_is_the_one_that_decides(machine, monkeypatch, setting, calls):
    import durable_rules_engine

    machine(setting, installed=True)
    seen, real = [], durable_rules_engine.assert_fact
    monkeypatch.setattr(durable_rules_engine, "assert_fact", lambda *a: seen.append(a) or real(*a))
    matcher = Matcher([[Comparison(Term("a"), ">", Term(scale=1))]]).bind(["a"])
    assert matcher.fired({"a": 2}) == [0]
    assert len(seen) == calls


def test_a_demanded_engine_that_is_missing_is_an_error_with_the_cure(machine):
    machine("durable-rules", installed=False)
    with pytest.raises(EngineError, match=r"(?s)GEARGATE_ENGINE.*CPPFLAGS=.*pip install"):
        Matcher([[Comparison(Term("a"), ">", Term("b"))]])


def test_a_misspelt_setting_is_never_ignored(machine, capsys):
    machine("durable_rules", installed=True)
    assert main(["--version"]) == 2
    assert "GEARGATE_ENGINE must be durable-rules or python" in capsys.readouterr().err


def check_examples(setting, installed):
    hide = "" if installed else "sys.modules['durable_rules_engine'] = None"
    code = f"import sys\n{hide}\nfrom geargate.cli import main\nsys.exit(main())"
    files = [EXAMPLES / "every-input.yaml", EXAMPLES / "failing-wrist.yaml"]
    command = [sys.executable, "-c", code, "check", "--format", "json", *files]
    env = os.environ | {"GEARGATE_ENGINE": setting}
    return subprocess.run(command, env=env, capture_output=True, text=True, timeout=120)


def test_whole_reports_are_the_same_without_durable_rules():
    runs = check_examples("durable-rules", installed=True), check_examples("", installed=False)
    assert [run.returncode for run in runs] == [1, 1]
    native, plain = (json.loads(run.stdout)["reports"] for run in runs)
    assert [report.pop("engine") for report in native] == ["durable-rules"] * 2
    assert [report.pop("engine") for report in plain] == ["python"] * 2
    assert native == plain


def test_nothing_is_checked_when_the_demanded_engine_is_missing():
    run = check_examples("durable-rules", installed=False)
    assert (run.returncode, json.loads(run.stdout)["reports"]) == (2, [])
    assert "GEARGATE_ENGINE" in run.stderr
