"""Host and Origin. The foreign names here appear only in headers sent to our own server."""

import pytest

from geargate.web.guard import accepts_host
from support.calls import design, metric
from support.server import eventually

VALIDATE = "geargate.v1.ValidationService/ValidateDesign"
ALLOWED, FOREIGN = "https://plm.example.com", "https://other.example"


def post(client, **headers):
    named = {name.replace("_", "-"): value for name, value in headers.items()}
    return client.post(VALIDATE, json={"design": design()}, headers=named)


@pytest.mark.parametrize("host", ["localhost:1", "LOCALHOST", "[::1]:80", "gears.example.com:443"])
def test_a_loopback_name_or_an_allowed_one_is_answered(http_client, host):
    assert post(http_client, host=host).status_code == 200


@pytest.mark.parametrize("host", ["other.example", "localhost.other.example", "localhost:1@a", ""])
def test_a_foreign_host_is_refused_on_every_route(http_server, http_client, host):
    answer = post(http_client, host=host, origin=f"http://{host}")
    assert (answer.status_code, answer.json()["code"]) == (403, "permission_denied")
    logged = {"request_id": answer.headers["x-request-id"], "reason": "HOST_REFUSED"}
    assert eventually(lambda: http_server.events("call", **logged))
    for path in "", "openapi.json", "healthz":
        assert http_client.get(path, headers={"host": host}).status_code == 403


@pytest.mark.parametrize(
    ("host", "allowed", "on_loopback", "accepted"),
    [
        ("192.0.2.1:8080", (), True, False),
        ("any.example:8080", (), False, True),
        ("any.example:8080", ("gears.example",), False, False),
        ("gears.example:8080", ("gears.example",), False, True),
        ("192.0.2.1:8080", ("gears.example",), False, True),
    ],
)
def test_beyond_loopback_names_are_checked_once_some_are_listed(
    host, allowed, on_loopback, accepted
):
    assert accepts_host(host, allowed, on_loopback) is accepted


def test_the_servers_own_page_may_call_also_through_a_proxy(http_server, http_client):
    assert post(http_client, origin=http_server.url.rstrip("/")).status_code == 200
    assert post(
        http_client, origin="https://proxy.example", sec_fetch_site="same-origin"
    ).is_success


@pytest.mark.parametrize("origin", [FOREIGN, "null", "http://127.0.0.1:1", f"{ALLOWED}.example"])
@pytest.mark.parametrize("browser_says", [{}, {"sec_fetch_site": "same-site"}])
def test_another_origin_is_refused(http_client, origin, browser_says):
    answer = post(http_client, origin=origin, **browser_says)
    assert answer.status_code == 403
    assert "--allow-origin" in answer.json()["message"]
    assert "access-control-allow-origin" not in answer.headers


def test_another_site_may_link_to_the_server_but_not_embed_its_files(http_client):
    for mode, status in ("navigate", 200), ("no-cors", 403):
        headers = {"sec-fetch-site": "cross-site", "sec-fetch-mode": mode}
        assert http_client.get("openapi.json", headers=headers).status_code == status


def test_only_an_allowed_origin_passes_the_browsers_preflight(http_client):
    asked = {
        "access-control-request-method": "POST",
        "access-control-request-headers": "authorization,content-type,connect-protocol-version",
    }
    assert http_client.options(VALIDATE, headers={"origin": ALLOWED, **asked}).is_success
    assert http_client.options(VALIDATE, headers={"origin": FOREIGN, **asked}).status_code == 403
    answer = post(http_client, origin=ALLOWED, sec_fetch_site="cross-site")
    assert (answer.status_code, answer.headers["access-control-allow-origin"]) == (200, ALLOWED)


@pytest.mark.parametrize("path", ["openapi.json", "no-such-page"])
def test_every_response_has_the_security_headers(http_client, path):
    headers = http_client.get(path).headers
    assert headers["content-security-policy"].startswith("default-src 'none'")
    assert "unsafe" not in headers["content-security-policy"]
    assert headers["x-content-type-options"] == "nosniff"


@pytest.mark.parametrize("path", ["static/..%2Froutes.py", "static/%2e%2e/routes.py", "static/"])
def test_only_the_pages_own_files_are_served(http_client, path):
    assert http_client.get("").headers["content-type"] == "text/html; charset=utf-8"
    assert http_client.get(path).status_code == 404


def test_the_pages_routes_are_guarded_logged_and_counted_as_calls(http_server, http_client):
    assert http_client.post("page/status", json={}, headers={"origin": FOREIGN}).status_code == 403
    request_id = http_client.post("page/status", json={}).headers["x-request-id"]
    assert eventually(lambda: http_server.events("call", request_id=request_id, code="OK"))
    assert metric(http_server, "geargate_calls_total", method="PageStatus") >= 1
