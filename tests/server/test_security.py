"""TLS, mutual TLS and tokens, over real sockets."""

import argparse
import ssl

import httpx
import pytest
from cryptography.hazmat.primitives import serialization
from grpc import StatusCode
from grpc_reflection.v1alpha import reflection_pb2, reflection_pb2_grpc

from geargate.cli import connection as flags
from geargate.client import Client, ServerError
from geargate.client.credentials import read_authorities, read_identity, read_tokens
from geargate.errors import InputError
from geargate.v1.report_pb2 import VERDICT_FAIL
from support import calls
from support.calls import SERVING, design, failure, health
from support.certificates import PEM, PKCS8, issue
from support.server import eventually, running_server

HTTP = "--http-listen", "127.0.0.1:0"
TOKENS = "first-3f9a1c", "second-77be02"


@pytest.fixture(scope="module")
def pki(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pki")
    issuers = {"ca": "ca", "other": "other", "server": "ca", "client": "ca", "stranger": "other"}
    keys = {name: issue(folder, name, issuer) for name, issuer in issuers.items()}
    lock = serialization.BestAvailableEncryption(b"passphrase")
    (folder / "locked.key").write_bytes(keys["server"].private_bytes(PEM, PKCS8, lock))
    (folder / "tokens").write_text("# CAD\n{}\n\n# PLM\n{}\n".format(*TOKENS))
    return folder


@pytest.fixture(scope="module")
def tls_server(pki):
    env = {"GEARGATE_TLS_CERT": pki / "server.pem", "GEARGATE_TLS_KEY": pki / "server.key"}
    flags = "--token-file", pki / "tokens", "--log-level", "debug", *HTTP
    with running_server(*flags, env=env) as server:
        yield server


@pytest.fixture(scope="module")
def mutual_server(pki):
    with running_server(
        *("--tls-cert", pki / "server.pem", "--tls-key", pki / "server.key"),
        *("--tls-client-ca", pki / "ca.pem", "--health-listen", "127.0.0.1:0", *HTTP),
    ) as server:
        yield server


def verdict(server, **options):
    with Client(server.address.replace("127.0.0.1", "localhost"), retries=0, **options) as client:
        return client.validate(design(120)).verdict


def refusal(server, **options):
    with pytest.raises(ServerError) as raised:
        verdict(server, **options)
    return raised.value


@pytest.mark.parametrize("token", TOKENS)
def test_tls_with_any_of_the_tokens_succeeds(tls_server, pki, token):
    assert verdict(tls_server, tls_ca=pki / "ca.pem", token=token) == VERDICT_FAIL
    assert token not in tls_server.log_text()


@pytest.mark.parametrize("token", [None, "wrong-5d1e", TOKENS[0][:-1], TOKENS[0] + "x", "#"])
def test_no_token_or_a_wrong_one_is_refused_and_not_logged(tls_server, pki, token):
    error = refusal(tls_server, tls_ca=pki / "ca.pem", token=token)
    assert error.code is StatusCode.UNAUTHENTICATED
    assert "--token-file" in str(error)
    eventually(lambda: tls_server.events("call", request_id=error.request_id))
    assert not token or token not in tls_server.log_text() + str(error)


def test_the_client_refuses_a_server_that_it_cannot_trust(tls_server, pki):
    for options in (
        {},
        {"tls": True},
        {"tls_ca": pki / "other.pem"},
        {"tls_ca": pki / "ca.pem", "tls_server_name": "other.invalid"},
    ):
        error = refusal(tls_server, token=TOKENS[0], **options)
        assert error.code is StatusCode.UNAVAILABLE
        assert "--tls-ca" in str(error)


def test_mutual_tls_accepts_only_certificates_of_its_authority(mutual_server, pki):
    def identity(name):
        return {"tls_cert": pki / f"{name}.pem", "tls_key": pki / f"{name}.key"}

    assert verdict(mutual_server, tls_ca=pki / "ca.pem", **identity("client")) == VERDICT_FAIL
    for options in {}, identity("stranger"):
        error = refusal(mutual_server, tls_ca=pki / "ca.pem", **options)
        assert error.code is StatusCode.UNAVAILABLE
        assert "--tls-cert" in str(error)


def https(server, pki, identity=None):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_verify_locations(pki / "ca.pem")
    if identity:
        context.load_cert_chain(pki / f"{identity}.pem", pki / f"{identity}.key")
    url = server.url.replace("127.0.0.1", "localhost")
    return httpx.Client(base_url=url, verify=context, trust_env=False, timeout=30)


def post(client, **options):
    path = "geargate.v1.ValidationService/ValidateDesign"
    return client.post(path, json={"design": design(120)}, **options)


def test_the_http_port_has_the_same_tls_and_tokens(tls_server, pki):
    with https(tls_server, pki) as client:
        answer = post(client, headers={"Authorization": f"Bearer {TOKENS[1]}"})
        assert answer.json()["report"]["verdict"] == "VERDICT_FAIL"
        for headers in {}, {"Authorization": "Bearer wrong-5d1e"}, {"Authorization": TOKENS[1]}:
            answer = post(client, headers=headers)
            assert (answer.status_code, answer.json()["code"]) == (401, "unauthenticated")
            assert answer.headers["www-authenticate"] == "Bearer"
        assert client.post("page/status", json={}).status_code == 401
        assert [client.get(path).status_code for path in ("", "healthz")] == [200, 200]
        assert client.get("openapi.json").json()["security"] == [{"token": []}]
    with pytest.raises(httpx.TransportError):
        httpx.get(tls_server.url.replace("https", "http"), trust_env=False)
    assert TOKENS[1] not in tls_server.log_text()


def test_the_http_port_demands_the_same_client_certificates(mutual_server, pki):
    with https(mutual_server, pki, "client") as client:
        assert post(client).json()["report"]["verdict"] == "VERDICT_FAIL"
    for identity in None, "stranger":
        with (
            https(mutual_server, pki, identity) as client,
            pytest.raises((httpx.TransportError, ssl.SSLError)),
        ):
            post(client)


def test_the_health_port_needs_no_tls_and_serves_nothing_else(mutual_server):
    address = mutual_server.listening["health_address"]
    assert health(address) == SERVING
    with calls.channel(address) as channel:
        error = failure(calls.stub(channel).ValidateDesign, calls.single())
    assert error.code() is StatusCode.UNIMPLEMENTED


def test_health_needs_no_token_but_reflection_does(pki):
    with (
        running_server("--token-file", pki / "tokens") as server,
        calls.channel(server.address) as channel,
    ):
        assert health(server.address) == SERVING
        ask = reflection_pb2_grpc.ServerReflectionStub(channel).ServerReflectionInfo
        request = reflection_pb2.ServerReflectionRequest(list_services="")
        assert ask(iter([request])).code() is StatusCode.UNAUTHENTICATED
        basic = [("authorization", f"Basic {TOKENS[0]}")]
        assert ask(iter([request]), metadata=basic).code() is StatusCode.UNAUTHENTICATED
        (answer,) = ask(iter([request]), metadata=[("authorization", f"bearer {TOKENS[0]}")])
        assert answer.list_services_response.service


def test_the_command_line_flags_reach_the_client(tls_server, mutual_server, pki):
    parser = argparse.ArgumentParser()
    flags.add_arguments(parser)
    common = ["--tls-ca", pki / "ca.pem", "--tls-server-name", "localhost", "--deadline", 30]
    for server, own in (
        (tls_server, ["--token-file", pki / "tokens"]),
        (mutual_server, ["--tls-cert", pki / "client.pem", "--tls-key", pki / "client.key"]),
    ):
        args = parser.parse_args(map(str, ["--server", server.address, *common, *own]))
        with flags.connect(args) as client:
            assert client.validate(design(120)).verdict == VERDICT_FAIL


@pytest.mark.parametrize("host", ["gate.invalid", "localhost.invalid", "127.0.0.1.invalid"])
def test_a_token_is_not_sent_in_clear_beyond_loopback(host, monkeypatch):
    monkeypatch.delattr("grpc.insecure_channel")
    with pytest.raises(InputError, match="in clear"):
        Client(f"{host}:50051", token=TOKENS[0])


@pytest.mark.parametrize(
    ("certificate", "key", "said"),
    [
        ("server.pem", "client.key", "not the private key"),
        ("server.pem", "server.pem", "not the private key"),
        ("server.pem", "locked.key", "passphrase"),
        ("server.key", "server.pem", "no certificate"),
        ("absent.pem", "server.key", "cannot be read"),
    ],
)
def test_unusable_tls_files_are_named(pki, certificate, key, said):
    with pytest.raises(InputError, match=said):
        read_identity(pki / certificate, pki / key)


def test_an_empty_file_of_authorities_is_refused(tmp_path):
    (tmp_path / "ca.pem").touch()
    with pytest.raises(InputError, match="no certificate"):
        read_authorities(tmp_path / "ca.pem")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_token_file_is_read_as_editors_save_it(tmp_path, encoding):
    (tmp_path / "tokens").write_bytes("abc \r\n# Büro\r\n\r\ndef".encode(encoding))
    assert read_tokens(tmp_path / "tokens") == ["abc", "def"]


@pytest.mark.parametrize(("text", "said"), [("# none\n", "no token"), ("ok\nBearer s3", ":2: ")])
def test_a_bad_token_file_is_refused_without_being_quoted(tmp_path, text, said):
    (tmp_path / "tokens").write_text(text)
    with pytest.raises(InputError, match=said) as raised:
        read_tokens(tmp_path / "tokens")
    assert "s3" not in raised.value.problems[0].message
