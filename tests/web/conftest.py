import httpx
import pytest

from support import calls
from support.server import running_server


@pytest.fixture(scope="session")
def http_server(tmp_path_factory):
    """A server on both ports, under a floor that holds the peak torque to 90 % of its rating."""
    floor = tmp_path_factory.mktemp("floor") / "floor.yaml"
    floor.write_text("max_utilization: {torque.peak: 0.9}")
    with running_server(
        *("--http-listen", "127.0.0.1:0", "--metrics-listen", "127.0.0.1:0", "--policy", floor),
        *("--allow-origin", "https://plm.example.com", "--allow-host", "gears.example.com"),
        *("--max-concurrent-calls", 3),
        command=calls.RIGGED,
    ) as server:
        yield server
        assert not server.events("library_error")


@pytest.fixture
def http_client(http_server):
    with httpx.Client(base_url=http_server.url, trust_env=False, timeout=60) as client:
        yield client
