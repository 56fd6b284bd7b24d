"""A certificate that is out of date keeps every client out, so the server must not look well."""

from datetime import UTC, datetime, timedelta

import pytest

from geargate.errors import InputError
from geargate.server.certificates import first_expiry
from support.calls import NOT_SERVING, RIGGED, SERVING, failed_start, health, metric
from support.certificates import DAY, issue
from support.server import eventually, running_server

EXPIRED = {"starts": -9 * DAY, "ends": -DAY}


def tls_flags(folder):
    return "--tls-cert", folder / "server.pem", "--tls-key", folder / "server.key"


def joined(folder, *names):
    file = folder / "joined.pem"
    file.write_bytes(b"".join((folder / f"{name}.pem").read_bytes() for name in names))
    return file


def test_an_expired_certificate_stops_the_start(tmp_path):
    issue(tmp_path, "server", "server", **EXPIRED)
    assert "server.pem: expired on" in failed_start(*tls_flags(tmp_path))


def test_health_turns_when_the_certificate_expires_under_a_running_server(tmp_path):
    issue(tmp_path, "server", "server", ends=DAY)
    ports = "--health-listen", "127.0.0.1:0", "--metrics-listen", "127.0.0.1:0"
    env = {"SKIP_A_DAY": tmp_path / "tomorrow"}
    with running_server(*tls_flags(tmp_path), *ports, env=env, command=RIGGED) as server:
        assert health(server.listening["health_address"]) == SERVING
        assert server.events("certificate_expires_soon")
        expiry = metric(server, "geargate_certificate_expiry_timestamp_seconds")
        assert expiry == pytest.approx((datetime.now(UTC) + DAY).timestamp(), abs=120)

        (tmp_path / "tomorrow").touch()
        eventually(lambda: health(server.listening["health_address"]) == NOT_SERVING)
        assert len(eventually(lambda: server.events("certificate_expired"))) == 1


def test_a_certificate_that_is_not_yet_valid_is_refused(tmp_path):
    issue(tmp_path, "server", "server", starts=DAY)
    with pytest.raises(InputError, match="is not valid until"):
        first_expiry(tmp_path / "server.pem", None)


def test_an_expired_issuer_counts_but_not_a_root_that_clients_have_their_own_copy_of(tmp_path):
    issue(tmp_path, "root", "root", **EXPIRED)
    issue(tmp_path, "issuer", "root", authority=True, **EXPIRED)
    issue(tmp_path, "server", "issuer")
    with pytest.raises(InputError, match="expired on"):
        first_expiry(joined(tmp_path, "server", "issuer"), None)
    left = first_expiry(joined(tmp_path, "server", "root"), None).time - datetime.now(UTC)
    assert abs(left - 90 * DAY) < timedelta(minutes=2)


def test_one_valid_authority_for_clients_is_enough(tmp_path):
    issue(tmp_path, "server", "server")
    issue(tmp_path, "old", "old", **EXPIRED)
    issue(tmp_path, "new", "new", ends=5 * DAY)
    with pytest.raises(InputError, match=r"old\.pem: expired on"):
        first_expiry(tmp_path / "server.pem", tmp_path / "old.pem")
    assert (
        first_expiry(tmp_path / "server.pem", joined(tmp_path, "old", "new")).file.stem == "joined"
    )
