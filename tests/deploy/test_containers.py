"""Servers started as the Deployment and the Compose file start them."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from grpc import StatusCode

from geargate.client import Client, ServerError
from geargate.errors import PolicyError
from geargate.v1.report_pb2 import VERDICT_FAIL, VERDICT_PASS
from support import calls
from support.deployment import DEPLOY, documented, kustomize, pod_container, pod_of
from support.designs import design
from support.proxy import proxy
from support.server import eventually

RULE = """\
rules:
  - {id: acme.half, title: Half, require: peak_torque_nm <= 0.1 * peak_torque_rating_nm,
     severity: caution, message: Too much., advice: Go up a size., source: A test}
"""
OWN_FILES = {
    "policy.yaml": "severity: {acme.half: violation}\n",
    "our-rules/acme.yaml": RULE,
    # As a spreadsheet saves it. Not being UTF-8, it goes into the ConfigMap's binaryData.
    "our-gears/models.csv": "model,peak_torque_rating_nm,source\r\nHPG-20A-33,90,Prüfung\r\n",
}


@pytest.fixture
def connect(deploy):
    token = (deploy / "secrets/tokens").read_text().strip()
    defaults = {"tls_ca": deploy / "secrets/tls.crt", "token": token, "retries": 0}
    return lambda address, **options: Client(address, **defaults | options)


@pytest.fixture
def with_own_files(deploy, tmp_path):
    """Builds the guide's kustomization with its three ConfigMaps."""
    copy = shutil.copytree(deploy, tmp_path / "deploy")
    with (copy / "kustomization.yaml").open("a") as file:
        file.write(documented("deploy.md", "configMapGenerator"))

    def build(changes=()):
        for name, text in (OWN_FILES | dict(changes)).items():
            (copy / name).parent.mkdir(exist_ok=True)
            (copy / name).write_bytes(text.encode("cp1252"))
        return kustomize(copy)

    return build


def healthcheck(server):
    env = os.environ | {"GEARGATE_HEALTH_LISTEN": server.listening["health_address"]}
    command = [sys.executable, DEPLOY / "healthcheck.py"]
    return subprocess.run(command, env=env, capture_output=True, timeout=30).returncode


def curl(server, deploy):
    """Run the guide's curl command against this server."""
    command = documented("deploy.md", "curl").replace("https://localhost:8080/", server.url)
    env = {"PATH": os.defpath}  # without any proxy
    output = subprocess.check_output(["sh", "-ec", command], cwd=deploy.parent, env=env, timeout=30)
    return json.loads(output)


def test_as_shipped_it_gives_the_built_in_verdicts_to_callers_with_a_token(
    container, connect, gate, deploy
):
    with container.start(drain_delay=0) as server, connect(server.address) as client:
        for torque, verdict in ((20, VERDICT_PASS), (120, VERDICT_FAIL)):
            report = client.validate(design(torque))
            assert report.verdict == verdict
            report.ClearField("policy_digest")
            assert report == gate.validate(design(torque))
        with pytest.raises(PolicyError, match="only tighten"):
            client.validate(design(120), {"severity": {"torque.*": "caution"}})
        with connect(server.address, token=None) as stranger, pytest.raises(ServerError) as refusal:
            stranger.validate(design())
        assert refusal.value.code is StatusCode.UNAUTHENTICATED
        assert healthcheck(server) == 0
        assert calls.metric(server, "geargate_verdicts_total") == 2
        assert curl(server, deploy)["report"]["verdict"] == "VERDICT_FAIL"
        assert not server.events("unknown_setting")
    assert server.process.returncode == 0
    assert healthcheck(server) == 1


def test_a_pod_passes_its_probes_and_when_told_to_stop_fails_them_but_answers(
    resources, pod, connect
):
    (spec,) = pod_of(resources)["containers"]
    probes = [spec[f"{kind}Probe"]["grpc"] for kind in ("startup", "readiness", "liveness")]
    with pod.start(drain_delay=600) as server, connect(server.address) as client:

        def answers():
            address = server.listening["health_address"]
            return {calls.health(address, probe.get("service", "")) for probe in probes}

        assert answers() == {calls.SERVING}
        server.process.terminate()  # It reaches the server only if the shell has made way for it.
        eventually(lambda: answers() == {calls.NOT_SERVING})
        assert healthcheck(server) == 1
        assert client.validate(design(120)).verdict == VERDICT_FAIL
        server.process.kill()


def test_a_pod_starts_among_the_variables_that_services_inject(pod):
    for name in ("GEARGATE", "GEARGATE_HEADLESS"):
        pod.env |= {f"{name}_{key}": "tcp://127.0.0.1:1" for key in ("PORT", "PORT_50051_TCP")}
        pod.env |= {f"{name}_SERVICE_HOST": "127.0.0.1", f"{name}_SERVICE_PORT_GRPC": "1"}
    with pod.start(drain_delay=0) as server:
        assert not server.events("unknown_setting")


def test_files_in_the_config_maps_are_in_force(with_own_files, connect, tmp_path):
    pod = pod_container(with_own_files(), tmp_path / "pod")
    with pod.start(drain_delay=0) as server, connect(server.address) as client:
        report = client.validate(design(9.5))  # over a tenth of 90 N·m, but not of the maker's 100
    assert [(check.rule_id, check.limit) for check in report.violations] == [("acme.half", 9)]
    assert (report.rule_overlays, report.catalog_overlays) == (["rules"], ["catalog"])


@pytest.mark.parametrize("name", OWN_FILES)
def test_a_changed_file_rolls_the_pods(with_own_files, name):
    assert pod_of(with_own_files()) != pod_of(with_own_files({name: OWN_FILES[name] + "\n"}))


def test_a_bad_rule_stops_a_pod_with_its_file_and_line(with_own_files, tmp_path):
    broken = with_own_files({"our-rules/acme.yaml": RULE.replace("peak_torque_nm", "peek")})
    with (
        pytest.raises(AssertionError, match=r"did not start:\n.*acme\.yaml:2"),
        pod_container(broken, tmp_path / "pod").start(),
    ):
        pass


@pytest.mark.parametrize("kind", ["rules", "catalog"])
def test_a_folder_that_is_not_mounted_is_not_taken_for_an_empty_one(pod, kind):
    shutil.rmtree(pod.root / "etc/geargate" / kind)
    with pytest.raises(AssertionError, match=rf"did not start:\n.*geargate/{kind}"), pod.start():
        pass


def test_a_long_lived_client_moves_to_a_new_pod_without_a_failed_call(pod, connect):
    quick = {"drain_delay": 0, "max_connection_age": 0.5}
    with pod.start(**quick) as old, pod.start(**quick) as new:
        pods = [old.address]
        with proxy(lambda: pods[-1]) as address, connect(address, retries=5) as client:

            def call_reaches(server):
                assert client.validate(design(120)).verdict == VERDICT_FAIL
                return server.events("call")

            eventually(lambda: call_reaches(old))
            pods.append(new.address)
            eventually(lambda: call_reaches(new))
