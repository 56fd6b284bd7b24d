"""The server's surroundings go wrong, or a worker does."""

import json
import re
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import grpc
import httpx
import pytest

import geargate.server
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.report_pb2 import VERDICT_FAIL
from support import calls
from support.calls import SERVING, WITHOUT_UNIX, batch, design, health, metric, single, traced
from support.proxy import proxy
from support.server import SERVE, environment, eventually, running_server

ANY_PORT = "127.0.0.1:0"


def verdict(address):
    with calls.channel(address) as connection:
        return calls.stub(connection).ValidateDesign(single(120), timeout=20).report.verdict


@pytest.mark.parametrize("workers", ["1", "2"])
def test_the_server_answers_and_stops_although_nobody_reads_its_log(workers):
    command = [*SERVE, "--listen", ANY_PORT, "--workers", workers]
    with subprocess.Popen(command, env=environment(), stderr=subprocess.PIPE) as process:
        try:
            address = json.loads(process.stderr.readline())["address"]
            with calls.channel(address) as connection:
                validate, request = calls.stub(connection).ValidateDesign, single(120)
                for _ in range(400):  # A pipe holds the lines of about 130 calls.
                    assert validate(request, timeout=20).report.verdict == VERDICT_FAIL
            assert health(address) == SERVING
            process.terminate()
            assert process.wait(30) == 0
        finally:
            process.kill()


def test_the_log_says_how_many_lines_it_dropped_while_nobody_read():
    program = (
        "from geargate.server.log import ServerLog\n"
        "log = ServerLog('info')\n"
        "for n in range(10_000): log.write('info', 'call', padding='x' * 400)\n"
        "print(flush=True)\n"
        "log.flush(30)"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", program], **pipes) as process:
        process.stdout.readline()
        entries = list(map(json.loads, process.stderr))
    dropped = sum(entry.get("lines", 0) for entry in entries)
    assert dropped > 0
    assert dropped + sum(entry["event"] == "call" for entry in entries) == 10_000


def test_metrics_need_no_folder_that_could_be_cleaned_away(tmp_path):
    folder = tmp_path / "temporary"
    folder.mkdir()
    flags = "--workers", 2, "--metrics-listen", ANY_PORT
    with running_server(*flags, env={"TMPDIR": folder}) as server:
        folder.rmdir()  # This fails unless the folder is empty.
        assert [verdict(server.address) for _ in range(5)] == [VERDICT_FAIL] * 5
        assert eventually(lambda: metric(server, "geargate_verdicts_total") == 5)
        assert not server.events("worker_died")


def test_an_idle_server_takes_many_small_uploads_on_a_slow_link(server):
    request = api.ValidateDesignRequest(design=traced(2_000))
    assert 48_000 < request.ByteSize() < 49_000
    with proxy(lambda: server.address, upload_bits_per_s=2e6) as address, ExitStack() as stack:
        stubs = [calls.stub(stack.enter_context(calls.channel(address))) for _ in range(10)]
        futures = [stub.ValidateDesign.future(request, timeout=60) for stub in stubs]
        assert [future.code() for future in futures] == [grpc.StatusCode.OK] * 10


def test_a_frozen_worker_is_replaced():
    with running_server("--workers", 2, "--worker-timeout", 2) as server:
        frozen = server.workers()[0]
        frozen.suspend()
        eventually(lambda: server.events("worker_replaced"))
        assert server.events("worker_frozen", worker=frozen.pid)
        assert not frozen.is_running()
        assert len(server.workers()) == 2


@pytest.mark.parametrize("stuck", ["the interpreter", "one thread"])
def test_a_lone_worker_that_freezes_exits_for_its_service_manager_to_restart(stuck, tmp_path):
    name, timeout = ("freeze", 2) if stuck == "the interpreter" else (f"hold {tmp_path}/x", 1)
    with (
        running_server("--worker-timeout", timeout, command=calls.RIGGED) as server,
        calls.channel(server.address) as connection,
    ):
        call = calls.stub(connection).BatchValidateDesigns.future(batch(name), timeout=60)
        assert server.process.wait(50) == 1
        assert call.code() is grpc.StatusCode.UNAVAILABLE
        assert "rigged_validate" in server.log_text()


def test_one_worker_needs_nothing_that_windows_lacks():
    ports = "--http-listen", ANY_PORT, "--health-listen", ANY_PORT, "--metrics-listen", ANY_PORT
    with running_server(*ports, command=(*WITHOUT_UNIX, "serve")) as server:
        assert server.listening["workers"] == [server.process.pid]
        assert verdict(server.address) == VERDICT_FAIL
        url = f"{server.url}geargate.v1.ValidationService/ValidateDesign"
        answer = httpx.post(url, json={"design": design(120)}, trust_env=False)
        assert answer.json()["report"]["verdict"] == "VERDICT_FAIL"
        assert health(server.listening["health_address"]) == SERVING
        assert eventually(lambda: metric(server, "geargate_calls_total", code="OK") == 2)

        with socket.socket() as rival, pytest.raises(OSError, match="in use"):  # noqa: PT012
            rival.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
            rival.bind(("127.0.0.1", int(server.address.rpartition(":")[2])))

        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(30) == 0
        assert server.events("stopped")
        assert not server.events("library_error")


def test_several_workers_are_refused_where_the_system_cannot_fork():
    said = calls.failed_start("--workers", 2, command=(*WITHOUT_UNIX, "serve"))
    assert "must be 1 on this system" in said


def test_the_server_uses_no_private_part_of_grpcio():
    sources = Path(geargate.server.__file__).parent.glob("*.py")
    private = re.compile(r"grpc(\.aio)?\._|cygrpc|\._credentials")
    assert [path.name for path in sources if private.search(path.read_text("utf-8"))] == []
