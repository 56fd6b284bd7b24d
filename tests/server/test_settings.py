"""Flags and the environment. Addresses beyond loopback are only read here, never listened on."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

import pytest

from geargate.cli import serve
from geargate.client import Client
from geargate.errors import InputError, PolicyError
from geargate.server.settings import Settings, misspelt_variables, read_settings
from geargate.v1.report_pb2 import VERDICT_FAIL
from support.calls import design, failed_start
from support.server import running_server

TLS = "--tls-cert", "cert", "--tls-key", "key"
HTTP = "--http-listen", "127.0.0.1:8080"
ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def _no_settings_from_outside(monkeypatch):
    for name in [name for name in os.environ if name.startswith("GEARGATE_")]:
        monkeypatch.delenv(name)


def parsed(*flags):
    parser = argparse.ArgumentParser()
    serve.add_arguments(parser)
    return vars(parser.parse_args(flags))


def settings(*flags):
    return read_settings(parsed(*flags))


def test_every_setting_is_a_flag_and_is_documented():
    assert set(parsed()) == set(Settings.model_fields)
    manual = (ROOT / "docs/operators/server.md").read_text()
    assert [name for name in parsed() if f"`--{name.replace('_', '-')}" not in manual] == []


def test_the_default_is_loopback():
    assert str(settings().listen) == "127.0.0.1:50051"


def test_a_flag_outranks_the_environment(monkeypatch):
    monkeypatch.setenv("GEARGATE_WORKERS", "3")
    monkeypatch.setenv("GEARGATE_LISTEN", "[::1]:7")
    monkeypatch.setenv("GEARGATE_ALLOW_WAIVERS", "true")
    monkeypatch.setenv("GEARGATE_LOG_LEVEL", "WARNING")
    monkeypatch.setenv("GEARGATE_RULES", os.pathsep.join("ab"))
    monkeypatch.setenv("GEARGATE_CATALOG", "unused")
    found = settings("--workers", "5", "--catalog", "c", "--catalog", "d")
    assert (found.workers, str(found.listen), found.allow_waivers) == (5, "[::1]:7", True)
    assert (found.rules, found.catalog) == ((Path("a"), Path("b")), (Path("c"), Path("d")))
    assert found.log_level == "warning"


@pytest.mark.parametrize(
    "flags",
    [
        ("--listen", "50051"),
        ("--listen", ":50051"),
        ("--listen", "127.0.0.1:65536"),
        ("--metrics-listen", "127.0.0.1:http"),
        ("--workers", "0"),
        ("--workers", "many"),
        ("--max-concurrent-calls", "0"),
        ("--drain-delay", "nan"),
        ("--shutdown-grace", "-1"),
        ("--log-level", "loud"),
        ("--tls-cert", "cert"),
        ("--tls-key", "key"),
        ("--tls-client-ca", "ca"),
        ("--worker-timeout", "-1"),
        ("--allow-origin", "https://plm.example.com"),
        ("--allow-origin", "*", *HTTP),
        ("--allow-origin", "null", *HTTP),
        ("--allow-origin", "https://plm.example.com/parts", *HTTP),
        ("--allow-host", "gears.example.com:8080", *HTTP),
        ("--http-listen", "0.0.0.0:8080"),
    ],
)
def test_a_bad_setting_is_named_as_flag_and_variable(flags):
    with pytest.raises(InputError, match=rf"^{flags[0]} \(GEARGATE_"):
        settings(*flags)


@pytest.mark.parametrize("address", ["0.0.0.0:1", "[::]:1", "0:1"])
@pytest.mark.parametrize("flags", [(), TLS, ("--token-file", "tokens")])
def test_beyond_loopback_needs_both_tls_and_authentication(address, flags):
    with pytest.raises(InputError, match="--allow-insecure"):
        settings("--listen", address, *flags)


@pytest.mark.parametrize(
    "flags", [(*TLS, "--token-file", "t"), (*TLS, "--tls-client-ca", "ca"), ("--allow-insecure",)]
)
def test_protection_or_the_explicit_flag_satisfies_the_guard(flags):
    assert settings("--listen", "0.0.0.0:1", *flags).listen.host == "0.0.0.0"


def test_origins_are_kept_as_a_browser_writes_them(monkeypatch):
    monkeypatch.setenv("GEARGATE_ALLOW_ORIGIN", "HTTPS://PLM.example.com:443/, http://cad:3000")
    assert settings(*HTTP).allow_origin == ("https://plm.example.com", "http://cad:3000")


def test_a_misspelt_variable_is_pointed_out_but_not_those_of_kubernetes(monkeypatch):
    for name in (
        "TOKEN_FLE",
        "PORT",
        "SERVICE_HOST",
        "SERVICE_PORT_GRPC",
        "PORT_50051_TCP",
        "ENGINE",
    ):
        monkeypatch.setenv(f"GEARGATE_{name}", "x")
    assert list(misspelt_variables()) == [
        "GEARGATE_TOKEN_FLE is not a setting. Did you mean GEARGATE_TOKEN_FILE?"
    ]


@pytest.mark.parametrize("flag", ["--policy", "--rules", "--token-file"])
def test_a_file_that_is_missing_stops_the_start(flag, tmp_path):
    assert "absent" in failed_start(flag, tmp_path / "absent")


@pytest.mark.parametrize("allowed", [False, True])
def test_the_floor_holds_and_waivers_need_the_operators_leave(tmp_path, allowed):
    (tmp_path / "floor.yaml").write_text("max_utilization: {torque.peak: 0.2}")
    waiver = {"rule": "torque.peak", "reason": "Tested", "expires": "2999-01-01"}
    flags = ["--policy", tmp_path / "floor.yaml", "--catalog", ROOT / "examples/overlay"]
    flags += ["--log-level", "warning", *["--allow-waivers"] * allowed]
    with running_server(*flags) as server, Client(server.address) as client:
        report = client.validate(design(25))
        assert report.verdict == VERDICT_FAIL
        assert report.catalog_overlays
        if allowed:
            assert client.validate(design(25), {"waivers": [waiver]}).waived
        else:
            with pytest.raises(PolicyError, match="waivers"):
                client.validate(design(25), {"waivers": [waiver]})
        assert not server.events("call")


def test_the_command_line_modules_import_nothing_heavy():
    program = "import sys, geargate.cli.serve, geargate.cli.connection; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert {"grpc", "pydantic_settings", "numpy"}.isdisjoint(loaded)
