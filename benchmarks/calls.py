"""Calls to a real server on loopback, with its log and its metrics on."""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import grpc
import psutil

from benchmarks import designs
from benchmarks.timing import Row, at_most, faster, medians
from geargate.gate import Gate
from geargate.limits import MAX_TRACE_SAMPLES
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.validation_service_pb2_grpc import ValidationServiceStub

CALLS, BATCH, SELECTIONS = 4_000, 200, 40
_SERVE = ("geargate", "serve", "--listen", "127.0.0.1:0", "--metrics-listen", "127.0.0.1:0")


@contextmanager
def _running(*command: str) -> Iterator[tuple[grpc.Channel, psutil.Process]]:
    with tempfile.TemporaryDirectory() as folder, Path(folder, "log").open("w") as log:
        process = subprocess.Popen([sys.executable, "-m", *command], stdout=log, stderr=log)
        try:
            with grpc.insecure_channel(_address(Path(log.name))) as channel:
                yield channel, psutil.Process(process.pid)
        finally:
            process.terminate()
            process.wait()


def _address(log: Path) -> str:
    for _ in range(600):
        for line in log.read_text().split("\n")[:-1]:
            if '"listening"' in line:
                return str(json.loads(line)["address"])
        time.sleep(0.05)
    raise SystemExit(f"The server did not start:\n{log.read_text()}")


def _peak_megabytes(process: psutil.Process) -> float:
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def measure(gate: Gate) -> Iterator[Row]:
    """Latency, batches, selection and a worker's memory."""
    messages = list(map(designs.message, designs.full_designs(gate.catalog, 3 * CALLS)))
    warm_up, alone, together = (messages[n * CALLS : (n + 1) * CALLS] for n in range(3))
    with _running(*_SERVE) as (channel, supervisor), _running("benchmarks.echo") as (bare, _):
        stub, (worker,) = ValidationServiceStub(channel), supervisor.children()
        echo = bare.unary_unary(
            "/bench.Echo/Echo",
            api.ValidateDesignRequest.SerializeToString,
            api.ValidateDesignRequest.FromString,
        )
        medians([api.ValidateDesignRequest(design=d) for d in warm_up], stub.ValidateDesign, echo)

        requests = [api.ValidateDesignRequest(design=design) for design in alone]
        ours, theirs = medians(requests, stub.ValidateDesign, echo)
        yield at_most("ValidateDesign, median latency", ours, "bare grpcio echo", theirs, 1.5)

        groups = [
            (api.BatchValidateDesignsRequest(designs=together[at : at + BATCH]), at)
            for at in range(0, CALLS, BATCH)
        ]
        batched, unary = medians(
            groups,
            lambda group: stub.BatchValidateDesigns(group[0]),
            lambda group: [stub.ValidateDesign(r) for r in requests[group[1] : group[1] + BATCH]],
        )
        yield faster(f"a design in batches of {BATCH}", batched / BATCH, "unary", unary / BATCH, 3)

        selections = [_for_any_model(request) for request in requests[: 2 * SELECTIONS]]
        medians(selections[SELECTIONS:], stub.SelectModels)
        (selection,) = medians(selections[:SELECTIONS], stub.SelectModels)
        (one,) = medians(requests[:1_000], stub.ValidateDesign)
        yield at_most("SelectModels over the catalog", selection, "ValidateDesign", one, 60)

        idle = worker.memory_info().rss / 1e6
        yield Row(
            "an idle worker, after all that", f"{idle:.0f} MB", "", "", "< 120 MB", idle < 120
        )
        if sys.platform == "linux":
            cycle = {"trace": designs.trace(MAX_TRACE_SAMPLES)}
            largest = designs.message(
                designs.full_designs(gate.catalog, 1)[0] | {"duty_cycle": cycle}
            )
            stub.ValidateDesign(api.ValidateDesignRequest(design=largest))
            peak = _peak_megabytes(worker)
            yield Row(
                "its peak on the largest trace", f"{peak:.0f} MB", "", "", "< 600 MB", peak < 600
            )


def _for_any_model(request: api.ValidateDesignRequest) -> api.SelectModelsRequest:
    """Without the inputs that would have most models rejected before any rule is run."""
    selection = api.SelectModelsRequest(design=request.design)
    for name in ("model", "input_load", "wave_generator", "output_member", "lubricant"):
        selection.design.ClearField(name)
    return selection
