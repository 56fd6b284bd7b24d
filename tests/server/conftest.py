import pytest

from geargate.client import Client
from geargate.gate import Gate
from support import calls
from support.server import running_server


@pytest.fixture(scope="session")
def local_gate():
    return Gate()


@pytest.fixture(scope="session")
def server():
    with running_server("--metrics-listen", "127.0.0.1:0", command=calls.RIGGED) as running:
        yield running
        assert not running.events("library_error")


@pytest.fixture
def connection(server):
    with calls.channel(server.address) as channel:
        yield channel


@pytest.fixture
def stub(connection):
    return calls.stub(connection)


@pytest.fixture
def client(server):
    with Client(server.address) as connected:
        yield connected
