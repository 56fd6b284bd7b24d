"""`geargate ui`, and the page's routes within the server."""

import re
import signal
import socket
import subprocess
import sys

import httpx
import psutil
import pytest

from geargate.cli import main
from geargate.server.settings import Address
from geargate.web import local_site
from support.calls import WITHOUT_UNIX, design
from support.server import UI, environment, eventually, running_ui

VALIDATE = "geargate.v1.ValidationService/ValidateDesign"


def test_it_serves_from_one_process_with_nothing_that_windows_lacks(tmp_path):
    (tmp_path / "policy.yaml").write_text("max_utilization: {torque.peak: 0.05}")
    servers_settings = {"GEARGATE_TOKEN_FILE": "absent", "GEARGATE_WORKERS": "many"}
    arguments = "--policy", tmp_path / "policy.yaml"
    with (
        running_ui(*arguments, env=servers_settings, command=(*WITHOUT_UNIX, "ui")) as ui,
        httpx.Client(base_url=ui.url, trust_env=False, timeout=30) as client,
    ):
        report = client.post(VALIDATE, json={"design": design(10)}).json()["report"]
        assert [check["ruleId"] for check in report["violations"]] == ["torque.peak"]
        assert client.get("", headers={"host": "other.example"}).status_code == 403
        process = psutil.Process(ui.process.pid)
        assert not process.children()
        listening = [c.laddr.ip for c in process.net_connections() if c.status == "LISTEN"]
        assert listening == ["127.0.0.1"]

        ui.process.send_signal(signal.SIGINT)  # The client's connection is still open.
        assert ui.process.wait(30) == 0
        assert len(ui.log_text().splitlines()) == 2


def test_it_opens_the_browser_at_an_address_that_answers(tmp_path):
    opened = tmp_path / "opened"
    script = tmp_path / "browser.py"
    script.write_text(f"import sys; print(sys.argv[1], file=open({str(opened)!r}, 'w'))")
    env = environment({"BROWSER": f"{sys.executable} {script} %s"})
    command = [*UI, "--listen", "127.0.0.1:0"]
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = eventually(lambda: opened.exists() and opened.read_text().strip(), 60)
            assert httpx.get(f"{url}healthz", trust_env=False).is_success
            assert url in process.stdout.readline()
        finally:
            process.terminate()


def test_another_port_is_taken_only_if_the_user_named_none(monkeypatch, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        address = Address(*taken.getsockname())
        monkeypatch.setattr(local_site, "USUAL_ADDRESS", address)
        served = []
        monkeypatch.setattr(local_site, "run_in_this_process", lambda *given: served.append(given))
        assert main(["ui"]) == 0
        assert served[0][0].settings.http_listen.port not in (0, address.port)
        assert main(["ui", "--listen", str(address)]) == 2
    assert "already in use" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--listen", "0.0.0.0:8451"], "--listen: .* other machines"),
        (["--listen", "8451"], "--listen: must be HOST:PORT"),
        (["absent.yaml"], "absent.yaml: does not exist"),
        (["."], "is a folder"),
    ],
)
def test_a_bad_argument_is_named_before_anything_listens(arguments, said, capsys, monkeypatch):
    monkeypatch.setattr(local_site, "serve_locally", None)
    assert main(["ui", *arguments]) == 2
    assert re.search(said, capsys.readouterr().err)
