"""Limits, deadlines and fairness. Calls are held by files, so that no test depends on speed."""

from contextlib import ExitStack, contextmanager
from pathlib import Path

import psutil
import pytest
from grpc import StatusCode

from geargate.client import Client, ServerError
from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, VERDICT_FAIL
from support import calls
from support.calls import SERVING, batch, design, failure, health, message, single, traced
from support.server import eventually, running_server


@contextmanager
def held(method, request, latch):
    future = method.future(request, timeout=60)
    eventually(latch.exists)
    try:
        yield future
    finally:
        latch.unlink()
        future.result()


def test_calls_beyond_the_cap_are_refused_while_health_answers(tmp_path):
    with (
        running_server("--max-concurrent-calls", 1, command=calls.RIGGED) as server,
        calls.channel(server.address) as connection,
    ):
        stub, latch = calls.stub(connection), tmp_path / "latch"
        with held(stub.BatchValidateDesigns, batch(f"hold {latch}"), latch):
            error = failure(stub.ValidateDesign, single())
            assert error.code() is StatusCode.RESOURCE_EXHAUSTED
            assert "limit of 1 calls" in error.details()
            assert health(server.address) == SERVING
            with Client(server.address, deadline=1) as client, pytest.raises(ServerError):
                client.validate(design())
            # The client has retried.
            assert eventually(lambda: len(server.events("call", reason="TOO_MANY_CALLS")) > 2)
        for _ in range(20):
            failure(stub.ValidateDesign, single(model="none"))
            assert stub.ValidateDesign(single(120)).report.verdict == VERDICT_FAIL


def test_small_calls_and_health_pass_large_traces_and_batches(server, stub, tmp_path):
    with ExitStack() as holds:
        latch = tmp_path / "trace"
        request = api.ValidateDesignRequest(design=traced(100_000, name=f"hold {latch}"))
        holds.enter_context(held(stub.ValidateDesign, request, latch))
        for latch in tmp_path / "a", tmp_path / "b":
            request = batch(f"hold {latch}", *range(300))
            request.view = REPORT_VIEW_FINDINGS
            holds.enter_context(held(stub.BatchValidateDesigns, request, latch))
        assert stub.ValidateDesign(single(120), timeout=20).report.verdict == VERDICT_FAIL
        assert len(stub.BatchValidateDesigns(batch(1, 2), timeout=20).results) == 2
        short_trace = api.ValidateDesignRequest(design=traced(1000))
        assert stub.ValidateDesign(short_trace, timeout=20).report.verdict == VERDICT_FAIL
        assert stub.SelectModels(api.SelectModelsRequest(design=message()), timeout=20).candidates
        assert stub.GetModel(api.GetModelRequest(model="HPG-20A-33"), timeout=20).model
        assert health(server.address) == SERVING


def test_suggestions_and_a_long_trace_do_not_wait_behind_batches_of_any_size(stub, tmp_path):
    def sized(name, samples):
        request = batch(name)
        request.designs.append(traced(samples))
        return request

    send, queued = stub.BatchValidateDesigns, []
    with ExitStack() as holds:
        for samples in 10, 100_000:
            latch = tmp_path / str(samples)
            holds.enter_context(held(send, sized(f"hold {latch}", samples), latch))
            queued += [send.future(sized(f"wait {latch}", samples), timeout=60) for _ in range(3)]
        suggest = api.ValidateDesignRequest(design=message(120), suggest=True)
        assert stub.ValidateDesign(suggest, timeout=20).report.violations[0].suggestions
        trace = api.ValidateDesignRequest(design=traced(50_000))
        assert stub.ValidateDesign(trace, timeout=20).report.verdict == VERDICT_FAIL
        assert not any(future.done() for future in queued)
    assert [len(future.result().results) for future in queued] == [2] * 6


@pytest.mark.parametrize("ending", ["deadline", "cancel"])
def test_a_batch_stops_when_nobody_waits_for_it(server, stub, tmp_path, ending):
    def ended():
        return server.events("call", method="BatchValidateDesigns", code=code)

    code = {"deadline": "DEADLINE_EXCEEDED", "cancel": "CANCELLED"}[ending]
    tally, before = tmp_path / "tally", len(ended())
    request = batch(*[f"tally {tally}"] * 1000)
    future = stub.BatchValidateDesigns.future(request, timeout=2 if ending == "deadline" else 60)
    eventually(tally.exists)
    if ending == "cancel":
        future.cancel()
    eventually(lambda: ended()[before:])
    assert tally.stat().st_size < 500


def test_a_full_batch_of_findings_fits_a_default_client(stub):
    designs = [message(500 + n) for n in range(1000)]
    request = api.BatchValidateDesignsRequest(designs=designs, view=REPORT_VIEW_FINDINGS)
    results = stub.BatchValidateDesigns(request).results
    assert [result.report.verdict for result in results] == [VERDICT_FAIL] * 1000


def test_a_message_over_the_limit_is_refused(connection, stub):
    send = connection.unary_unary("/geargate.v1.ValidationService/ValidateDesign")
    error = failure(send, bytes(MAX_MESSAGE_BYTES + 1))
    assert error.code() is StatusCode.RESOURCE_EXHAUSTED
    assert str(MAX_MESSAGE_BYTES) in error.details()
    assert stub.ValidateDesign(single(120)).report.verdict == VERDICT_FAIL


def nested(number, content):
    header, length = bytearray([number << 3 | 2]), len(content)
    while length > 127:
        length, low = divmod(length, 128)
        header.append(low | 128)
    return bytes([*header, length]) + content


@pytest.mark.parametrize(
    ("method", "designs", "segments", "limit"),
    [
        ("ValidateDesign", 1, 20_000_000, "10,000"),
        ("SelectModels", 1, 20_000_000, "10,000"),
        ("BatchValidateDesigns", 5_000_000, 0, "1,000"),
        ("BatchValidateDesigns", 1_000, 10_000, "1,000,000"),
    ],
)
def test_too_many_entries_are_refused_before_they_take_memory(
    server, connection, method, designs, segments, limit
):
    payload = nested(1, nested(3, nested(1, b"") * segments)) * designs
    error = failure(connection.unary_unary(f"/geargate.v1.ValidationService/{method}"), payload)
    assert error.code() is StatusCode.INVALID_ARGUMENT
    assert f"limit of {limit}" in error.details()
    assert peak_megabytes(server) < 600


def peak_megabytes(server):
    if not psutil.LINUX:
        pytest.skip("Only Linux tells a process's peak memory.")
    (worker,) = server.workers()
    with Path(f"/proc/{worker.pid}/status").open() as status:
        return next(int(line.split()[1]) for line in status if "VmHWM" in line) * 1024 / 1e6


def test_many_of_the_largest_traces_at_once_stay_within_memory():
    request = api.ValidateDesignRequest(design=traced(2_000_000)).SerializeToString()
    with running_server() as server, ExitStack() as connections:
        assert peak_megabytes(server) < 120
        path = "/geargate.v1.ValidationService/ValidateDesign"
        sends = [
            connections.enter_context(calls.channel(server.address)).unary_unary(path)
            for _ in range(12)
        ]
        futures = [send.future(request, timeout=60) for send in sends]
        assert {f.code() for f in futures} <= {StatusCode.OK, StatusCode.RESOURCE_EXHAUSTED}
        answers = [f.result() for f in futures if f.code() is StatusCode.OK]
        assert {api.ValidateDesignResponse.FromString(a).report.verdict for a in answers} == {
            VERDICT_FAIL
        }
        assert peak_megabytes(server) < 600
