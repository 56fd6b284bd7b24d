"""Calls to a real server on loopback, with its log and its metrics on."""

from __future__ import annotations

import sys
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import closing
from http import HTTPStatus
from http.client import HTTPConnection
from pathlib import Path

import grpc
import psutil
from google.protobuf.json_format import MessageToJson
from tests.support.server import running_server

from benchmarks import designs
from benchmarks.timing import Row, at_most, faster, medians
from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.gate import Gate
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, REPORT_VIEW_FULL
from geargate.v1.validation_service_pb2_grpc import ValidationServiceStub

Requests = Sequence[api.ValidateDesignRequest]

CALLS, BATCH, SELECTIONS = 4_000, 200, 10
_METRICS = ("--metrics-listen", "127.0.0.1:0")


def _peak_megabytes(process: psutil.Process) -> float:
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def measure(gate: Gate) -> Iterator[Row]:
    """Latency over gRPC and HTTP, batches, and a worker's memory."""
    requests = [
        api.ValidateDesignRequest(design=designs.message(design))
        for design in designs.full_designs(gate.catalog, 3 * CALLS)
    ]
    warm_up, alone, together = (requests[n * CALLS : (n + 1) * CALLS] for n in range(3))
    with (
        running_server(*_METRICS) as server,
        running_server(command=(sys.executable, "-m", "benchmarks.echo")) as baseline,
        grpc.insecure_channel(server.address) as channel,
        grpc.insecure_channel(baseline.address) as bare,
    ):
        stub, (worker,) = ValidationServiceStub(channel), server.workers()
        echo = bare.unary_unary(
            "/bench.Echo/Echo",
            api.ValidateDesignRequest.SerializeToString,
            api.ValidateDesignRequest.FromString,
        )
        medians(warm_up, stub.ValidateDesign, echo)
        for view, label in ((REPORT_VIEW_FULL, ""), (REPORT_VIEW_FINDINGS, ", findings view")):
            for request in (*alone, *together):
                request.view = view
            # In long turns, so that our log line, written after an answer, delays us and not it.
            ours, theirs = medians(alone, stub.ValidateDesign, echo, turn=100)
            yield at_most(f"ValidateDesign{label}", ours, "bare grpcio echo", theirs, 2.5)
            yield _batches(stub, together, label)
        for request in warm_up[:SELECTIONS]:
            stub.SelectModels(_for_any_model(request))
        yield _memory(
            "an idle worker, after those calls and ten searches",
            worker.memory_info().rss / 1e6,
            120,
        )
        if sys.platform == "linux":
            cycle = {"duty_cycle": {"trace": designs.trace(MAX_TRACE_SAMPLES)}}
            largest = designs.message(designs.full_designs(gate.catalog, 1)[0] | cycle)
            stub.ValidateDesign(api.ValidateDesignRequest(design=largest))
            yield _memory("its peak on the largest trace", _peak_megabytes(worker), 600)
    yield from _http(warm_up)


def _batches(stub: ValidationServiceStub, requests: Requests, label: str) -> Row:
    groups = [requests[at : at + BATCH] for at in range(0, len(requests), BATCH)]
    pairs = [
        (api.BatchValidateDesignsRequest(designs=[r.design for r in of], view=of[0].view), of)
        for of in groups
    ]
    batched, unary = medians(
        pairs,
        lambda pair: stub.BatchValidateDesigns(pair[0]),
        lambda pair: deque(map(stub.ValidateDesign, pair[1]), 0),
    )
    what = f"a design in batches of {BATCH}{label}"
    return faster(what, batched / BATCH, "in unary calls", unary / BATCH, None)


def _http(requests: Requests) -> Iterator[Row]:
    """Each answer is read whole, and not parsed. The echo parses the JSON and writes it back."""

    def post(connection: HTTPConnection, path: str, body: bytes, kind: str = "json") -> None:
        connection.request("POST", path, body, {"Content-Type": f"application/{kind}"})
        response = connection.getresponse()
        if not response.read() or response.status != HTTPStatus.OK:
            raise SystemExit(f"{path} answered with status {response.status}.")

    bodies = [
        (MessageToJson(request, indent=None).encode(), request.SerializeToString())
        for request in requests
    ]
    path = "/geargate.v1.ValidationService/ValidateDesign"
    with (
        running_server(*_METRICS, "--http-listen", "127.0.0.1:0") as server,
        running_server(command=(sys.executable, "-m", "benchmarks.echo", "http")) as baseline,
        closing(HTTPConnection(server.listening["http_address"])) as ours,
        closing(HTTPConnection(baseline.address)) as bare,
    ):
        as_json, as_protobuf, echo = medians(
            bodies,
            lambda body: post(ours, path, body[0]),
            lambda body: post(ours, path, body[1], "proto"),
            lambda body: post(bare, "/echo", body[0]),
            turn=100,
        )
        (worker,) = server.workers()
        megabytes = worker.memory_info().rss / 1e6
    for label, seconds in (("JSON", as_json), ("binary", as_protobuf)):
        yield at_most(f"ValidateDesign over HTTP, {label}", seconds, "bare Starlette echo", echo, 3)
    yield _memory("an idle worker with the HTTP port, after those calls", megabytes, 120)


def _memory(what: str, megabytes: float, target: int) -> Row:
    return Row(what, f"{megabytes:.0f} MB", "", "", f"< {target} MB", megabytes < target)


def _for_any_model(request: api.ValidateDesignRequest) -> api.SelectModelsRequest:
    """Without the inputs that would have most models rejected before any rule is run."""
    selection = api.SelectModelsRequest(design=request.design)
    for name in ("model", "input_load", "wave_generator", "output_member", "lubricant"):
        selection.design.ClearField(name)
    return selection
