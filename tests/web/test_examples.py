"""The examples for plugin authors, run as they are written."""

import json
import os
import re
import shutil
import socket
import subprocess
import sys

import pytest

from support.designs import ROOT
from support.server import running_server

EXAMPLES = ROOT / "integrations" / "http"
PAGE = (ROOT / "docs" / "plugins" / "http.md").read_text("utf-8")
TOKEN = "macro-5d1e"


@pytest.fixture(scope="module")
def guarded_server(tmp_path_factory):
    tokens = tmp_path_factory.mktemp("tokens") / "tokens"
    tokens.write_text(TOKEN)
    with running_server("--http-listen", "127.0.0.1:0", "--token-file", tokens) as server:
        yield server


@pytest.fixture(scope="module", params=["Python", "C#"])
def program(request, tmp_path_factory):
    if request.param == "Python":
        return [sys.executable, "-I", "-S", EXAMPLES / "check.py"]  # without any installed package
    if not (shutil.which("mcs") and shutil.which("mono")):
        pytest.skip("Mono is not installed.")
    built = tmp_path_factory.mktemp("csharp") / "Check.exe"
    references = "-r:System.Net.Http", "-r:System.Runtime.Serialization"
    subprocess.run(["mcs", *references, f"-out:{built}", EXAMPLES / "Check.cs"], check=True)
    return [shutil.which("mono"), built]


def run(*command, token=TOKEN):
    env = {"PATH": os.defpath, "LANG": "C.UTF-8", "GEARGATE_TOKEN": token}  # without any proxy
    return subprocess.run(command, env=env, capture_output=True, encoding="utf-8", timeout=60)


def test_an_example_tells_a_pass_from_a_failure(program, guarded_server):
    good, bad = (run(*program, guarded_server.url, torque) for torque in ("10.5", "120"))
    assert (good.returncode, bad.returncode) == (0, 1), good.stderr
    assert re.match(r"VERDICT_FAIL, with [1-9]\d* rules unchecked\n", bad.stdout)
    assert re.search(r"torque\.peak: .*120 N·m", bad.stdout)


def test_an_example_says_not_checked_when_it_gets_no_verdict(program, guarded_server):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        for done, said in (
            (run(*program, guarded_server.url, "1e300"), "segments[0].torque_nm"),
            (run(*program, guarded_server.url, "10", token="wrong"), "Send a token"),
            (run(*program, f"http://127.0.0.1:{closed.getsockname()[1]}", "10"), ""),
        ):
            assert (done.returncode, done.stdout) == (2, "")
            assert done.stderr.startswith("Not checked.")
            assert said in done.stderr


@pytest.mark.skipif(not shutil.which("curl", path=os.defpath), reason="curl is not installed.")
def test_the_curl_command_gets_the_answer_that_the_page_shows(http_server):
    command, shown = re.findall(r"^```\w+\n(.*?)^```", PAGE, re.M | re.S)[:2]
    done = run("sh", "-ec", command.replace("http://127.0.0.1:8451/", http_server.url))
    report, expected = json.loads(done.stdout)["report"], json.loads(shown)["report"]
    assert report["verdict"] == expected["verdict"]
    (peak,) = (check for check in report["violations"] if check["ruleId"] == "torque.peak")
    assert peak.items() >= expected["violations"][0].items()
