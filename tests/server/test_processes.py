"""Workers, ports and shutdown."""

import queue
import signal
from concurrent.futures import ThreadPoolExecutor

import grpc
import httpx
import psutil
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection_pb2, reflection_pb2_grpc

from geargate.client import Client
from geargate.errors import InputError
from geargate.server import ports
from geargate.server.settings import Address
from geargate.v1.report_pb2 import VERDICT_FAIL
from support import calls
from support.calls import NOT_SERVING, SERVING, batch, design, failed_start, health, metric
from support.server import eventually, running_server

METRICS = "--metrics-listen", "127.0.0.1:0"


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_workers_share_the_port_and_their_metrics_outlive_them():
    with running_server("--workers", 2, *METRICS) as server:
        for _ in range(30):
            with Client(server.address) as client:
                client.validate(design(120))
        with Client(server.address) as client:
            client.validate_many([design(120), design(model="none"), design(120)])
        eventually(lambda: len(server.events("call")) == 31)
        assert {entry["pid"] for entry in server.events("call")} == set(server.listening["workers"])
        assert len({entry["request_id"] for entry in server.events("call")}) == 31

        server.workers()[0].kill()
        eventually(lambda: server.events("worker_replaced"))
        assert len(server.workers()) == 2
        for _ in range(4):  # Any worker may answer a scrape.
            assert metric(server, "geargate_calls_total", method="ValidateDesign", code="OK") == 30
            assert metric(server, "geargate_call_duration_seconds_count") == 31
            assert metric(server, "geargate_call_duration_seconds_bucket", le="60.0") == 31
            assert metric(server, "geargate_verdicts_total", verdict="fail") == 32
            assert metric(server, "geargate_findings_total", rule="torque.peak") == 32
            assert metric(server, "geargate_worker_restarts_total") == 1

        for _ in range(30):  # The replacement goes on counting where the dead worker stopped.
            with Client(server.address) as client:
                client.validate(design(120))
        assert eventually(lambda: metric(server, "geargate_verdicts_total", verdict="fail") == 62)


def test_a_client_rides_out_the_death_of_every_worker():
    with running_server("--workers", 2) as server, Client(server.address, retries=30) as client:
        before, workers = client.validate(design(120)), server.workers()
        # A supervisor without other threads may fork at any time.
        eventually(lambda: psutil.Process(server.process.pid).num_threads() == 1)
        for worker in workers:
            worker.kill()
        assert client.validate(design(120)) == before
        assert eventually(
            lambda: server.events("worker_died", worker=workers[0].pid, status=-signal.SIGKILL)
        )

        eventually(lambda: len(server.events("worker_replaced")) == 2)
        workers = server.workers()
        server.process.kill()
        assert eventually(lambda: all(map(is_gone, workers)))


@pytest.mark.parametrize(
    "flags", [["--listen"], ["--workers", 2, "--listen"], ["--health-listen"], ["--http-listen"]]
)
def test_a_second_server_cannot_share_a_port(server, flags):
    said = failed_start(*flags, server.address)
    assert flags[-1] in said
    assert "already in use" in said


def test_a_port_stays_reserved_while_no_worker_listens():
    with ports.reserve(Address("127.0.0.1", 0), "listen") as holder:
        address = Address(*holder.getsockname())
        with pytest.raises(InputError, match="already in use"):
            ports.reserve(address, "listen")
    ports.reserve(address, "listen").close()


@pytest.mark.parametrize("workers", [1, 2])
def test_sigterm_turns_health_finishes_calls_and_frees_the_port(tmp_path, workers):
    flags = "--workers", workers, "--drain-delay", 2, "--health-listen", "127.0.0.1:0"
    with (
        running_server(*flags, command=calls.RIGGED) as server,
        calls.channel(server.address) as connection,
    ):
        latch, stub = tmp_path / "latch", calls.stub(connection)
        watch = health_pb2_grpc.HealthStub(connection).Watch(health_pb2.HealthCheckRequest(), 60)
        assert next(watch).status == SERVING
        under_way = stub.BatchValidateDesigns.future(batch(f"hold {latch}"), timeout=60)
        eventually(latch.exists)

        server.process.terminate()
        assert next(watch).status == NOT_SERVING
        assert stub.ValidateDesign(calls.single(120)).report.verdict == VERDICT_FAIL
        with pytest.raises(grpc.RpcError, match="shutting down"):
            next(watch)
        assert health(server.listening["health_address"]) == NOT_SERVING
        assert server.process.poll() is None

        latch.unlink()
        assert under_way.result().results[0].report.verdict
        assert server.process.wait(30) == 0
        assert not server.events("library_error")
    with running_server("--listen", server.address) as successor:
        assert health(successor.address) == SERVING


@pytest.mark.parametrize("ending", ["answered", "killed"])
def test_an_idle_worker_answers_probes_until_the_busy_one_has_ended(tmp_path, ending):
    flags = "--workers", 2, "--health-listen", "127.0.0.1:0", "--log-level", "debug"
    with (
        running_server(*flags, "--shutdown-grace", 60, command=calls.RIGGED) as server,
        calls.channel(server.address) as connection,
    ):
        latch = tmp_path / "latch"
        under_way = calls.stub(connection).BatchValidateDesigns.future(batch(f"hold {latch}"), 60)
        eventually(latch.exists)
        workers = {worker.pid: worker for worker in server.workers()}

        server.process.terminate()
        idle = workers.pop(eventually(lambda: server.events("drained"))[0]["pid"])
        assert {health(server.listening["health_address"]) for _ in range(50)} == {NOT_SERVING}
        assert not is_gone(idle)

        if ending == "answered":
            latch.unlink()
            assert under_way.result().results[0].report.verdict
        else:
            workers.popitem()[1].kill()
        assert server.process.wait(30) == 0


def test_sigterm_finishes_calls_over_http_and_ends_reflection_streams(tmp_path):
    flags = "--http-listen", "127.0.0.1:0", "--drain-delay", 2
    with (
        running_server(*flags, command=calls.RIGGED) as server,
        calls.channel(server.address) as connection,
        httpx.Client(base_url=server.url, trust_env=False, timeout=60) as client,
        ThreadPoolExecutor(1) as background,
    ):
        latch, questions = tmp_path / "latch", queue.Queue()
        ask = reflection_pb2_grpc.ServerReflectionStub(connection).ServerReflectionInfo
        stream = ask(iter(lambda: questions.get(timeout=60), None), timeout=60)
        questions.put(reflection_pb2.ServerReflectionRequest(list_services=""))
        assert next(stream).list_services_response.service
        path = "geargate.v1.ValidationService/BatchValidateDesigns"
        request = {"designs": [design(120, name=f"hold {latch}")]}
        under_way = background.submit(client.post, path, json=request)
        eventually(latch.exists)

        server.process.terminate()
        eventually(lambda: client.get("healthz").status_code == 503)
        with pytest.raises(grpc.RpcError, match="shutting down"):
            next(stream)
        questions.put(None)
        latch.unlink()
        assert under_way.result().json()["results"][0]["report"]["verdict"] == "VERDICT_FAIL"
        assert server.process.wait(30) == 0
        assert not server.events("library_error") + server.events("calls_abandoned")


def test_a_call_that_outlasts_the_grace_is_given_up(tmp_path):
    with (
        running_server("--shutdown-grace", 0.1, command=calls.RIGGED) as server,
        calls.channel(server.address) as connection,
    ):
        latch = tmp_path / "latch"
        stuck = calls.stub(connection).BatchValidateDesigns.future(batch(f"hold {latch}"))
        eventually(latch.exists)
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(30) == 0
        assert stuck.code() is grpc.StatusCode.UNAVAILABLE
        assert server.events("calls_abandoned", calls=1)


@pytest.mark.parametrize("where", ["supervisor", "worker"])
def test_a_server_that_fails_its_self_check_never_listens(where):
    said = failed_start("--workers", 2, env={"BREAK_SELF_CHECK": where}, command=calls.RIGGED)
    assert {"supervisor": "self-check failed", "worker": "EngineError"}[where] in said


def test_an_old_connection_is_renewed_and_so_reaches_other_workers():
    def called_both():
        client.validate(design())
        return len({entry["pid"] for entry in server.events("call")}) == 2

    with (
        running_server("--workers", 2, "--max-connection-age", 0.1) as server,
        Client(server.address) as client,
    ):
        assert eventually(called_both)
