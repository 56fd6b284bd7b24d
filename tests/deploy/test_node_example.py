"""integrations/node, installed into a copy and run against real servers."""

import json
import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import grpc
import pytest

from geargate.server.methods import SERVICE
from geargate.v1.report_pb2 import Report
from geargate.v1.validation_service_pb2 import ValidateDesignResponse
from support.deployment import documented
from support.designs import ROOT, design, segment
from support.server import running_server

pytestmark = pytest.mark.skipif(
    not shutil.which("node") and "CI" not in os.environ, reason="Node.js is not installed"
)


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    root = tmp_path_factory.mktemp("with space")
    for name in ("protos", "integrations/node"):
        shutil.copytree(ROOT / name, root / name, ignore=shutil.ignore_patterns("node_modules"))
    install = ["npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"]
    subprocess.run(install, cwd=root / "integrations/node", check=True, timeout=300)
    return root / "integrations/node"


@pytest.fixture(scope="module")
def server():
    with running_server() as running:
        yield running


@pytest.fixture
def check(example, server, tmp_path):
    def run(given, *flags, address=server.address):
        file = tmp_path / "design.json"
        file.write_text(given if isinstance(given, str) else json.dumps(given))
        command = ["node", example / "check.js", file, "--server", address, *flags]
        env = os.environ | {"no_grpc_proxy": "127.0.0.1,localhost"}
        done = subprocess.run(command, env=env, capture_output=True, text=True, timeout=60)
        assert "    at " not in done.stderr
        return done.returncode, done.stdout + done.stderr

    return run


def test_the_shipped_design_fails_at_its_peak_torque(check, example):
    status, output = check((example / "design.json").read_text())
    assert (status, output.splitlines()[0]) == (1, "FAIL HPG-20A-33")
    assert "violations: torque.peak at duty_cycle.segments[0].torque_nm" in output
    assert "120" in output


@pytest.mark.parametrize(("torque", "verdict"), [(20, "PASS"), (70, "CAUTION")])
def test_a_pass_or_a_caution_exits_0_and_says_what_was_not_checked(check, torque, verdict):
    status, output = check(design(torque, impact={"torque_nm": 100, "count": 5}))
    assert (status, output.splitlines()[0]) == (0, f"{verdict} HPG-20A-33")
    assert "output_bearing.moment" in output.partition("not checked: ")[2]


def test_the_servers_refusal_names_every_bad_field(check):
    status, output = check({"model": "HPG-20A-34", "duty_cycle": {"segments": [segment(5, 1, -1)]}})
    assert status == 2
    assert "\n  design.duty_cycle.segments[0].duration_s: " in output
    assert "HPG-20A-33" in output.partition("\n  design.model: ")[2]


@pytest.mark.parametrize(
    ("more", "field"),
    [
        ({"requiredLifeH": 1e9}, "requiredLifeH"),
        ({"output_load": {"radail_n": 1e6}}, "output_load.radail_n"),
        ({"application": "space"}, "application"),
        ({"impact": {"torque_nm": ""}}, "impact.torque_nm"),
        ({"impact": [{"torque_nm": 1e6}]}, "impact"),
        ({"duty_cycle": {"segments": [segment(1, radial=1e6)]}}, "duty_cycle.segments[0].radial"),
    ],
)
def test_what_the_encoder_would_lose_is_refused(check, more, field):
    status, output = check(design() | more)
    assert status == 2
    assert f"\n  design.{field}: is not a field" in output


def test_a_file_that_is_not_json_is_named(check):
    status, output = check("model: \x1b[2J")
    assert status == 2
    assert "design.json cannot be read as JSON" in output
    assert "\x1b" not in output


@pytest.mark.parametrize("report", [Report(verdict=4), Report(model="\x1b[2J"), None])
def test_an_unknown_verdict_or_none_is_a_failure(check, report):
    answer = ValidateDesignResponse(report=report).SerializeToString()
    methods = {"ValidateDesign": grpc.unary_unary_rpc_method_handler(lambda *_: answer)}
    handler = grpc.method_handlers_generic_handler(SERVICE, methods)
    with ThreadPoolExecutor(1) as pool:
        future_server = grpc.server(pool, [handler])
        port = future_server.add_insecure_port("127.0.0.1:0")
        future_server.start()
        try:
            status, output = check(design(), address=f"127.0.0.1:{port}")
        finally:
            future_server.stop(0).wait()
    assert (status, output[:4]) == (1, "FAIL")
    assert "\x1b" not in output


def test_it_calls_a_pod_with_tls_and_a_token_and_passes_nothing_without(check, deploy, pod):
    tls = "--tls-ca", deploy / "secrets/tls.crt"
    token = "--token-file", deploy / "secrets/tokens"
    with pod.start(drain_delay=0) as secure:
        address = secure.address.replace("127.0.0.1", "localhost")
        assert check(design(), *tls, *token, address=address)[0] == 0
        for flags, why in ((tls, "UNAUTHENTICATED"), (token, "only over TLS"), ((), "UNAVAILABLE")):
            status, output = check(design(), *flags, address=address)
            assert status == 2
            assert why in output


def test_the_guides_function_finds_the_nearest_control():
    cases = {
        "duty_cycle.segments[1].torque_nm": "duty_cycle.segments[1]",
        "duty_cycle.segments[12].torque_nm": "duty_cycle",
        "duty_cycle.trace.torque_nm[30]": "duty_cycle.trace.torque_nm",
        "duty_cycle": "duty_cycle",
        "impact.count": None,
        "": None,
    }
    script = f"""{documented("plugins.md", "function controlFor")}
        const cases = {json.dumps(cases)};
        const controls = new Map(Object.values(cases).map((path) => [path, path]));
        const found = Object.keys(cases).map((path) => controlFor(path, controls));
        console.log(JSON.stringify(found));"""
    found = subprocess.check_output(["node", "-e", script], timeout=30)
    assert json.loads(found) == list(cases.values())
