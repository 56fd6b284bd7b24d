"""Where the time of one ValidateDesign goes, in process and without the transport."""

from __future__ import annotations

import statistics
import time
from collections import defaultdict
from collections.abc import Iterator

from benchmarks import designs
from benchmarks.timing import duration
from geargate.common import wire
from geargate.design import parse_design
from geargate.gate import Gate
from geargate.policy.checker import Checker
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.report_pb2 import REPORT_VIEW_FULL

DESIGNS = 2_000
_IDLE_S = 0.0005  # about what a worker waits for a client's next call


def _steps(checker: Checker, payload: bytes) -> Iterator[str]:
    """Check a design, naming each step as it ends."""
    data = wire.to_data(api.ValidateDesignRequest.FromString(payload).design)
    yield "from protobuf to plain data"
    design = parse_design(data)
    gearbox = checker.gearbox_of(design)
    yield "validating it, and finding the model"
    inputs = checker.read(design)
    yield "reducing the cycle and the loads"
    evaluation = checker.evaluate(inputs, gearbox)
    yield "the formulas and durable-rules"
    response = api.ValidateDesignResponse()
    checker.write(response.report, evaluation, None, REPORT_VIEW_FULL)
    yield "writing the checks"
    response.report.design_digest = design.digest()
    response.SerializeToString()
    yield "the digest, and serializing"


def measure(gate: Gate) -> Iterator[list[str]]:
    """Median times, one design straight after another and with a worker's pause before each."""
    checker = Checker(gate.catalog, gate.book)
    payloads = [
        api.ValidateDesignRequest(design=designs.message(design)).SerializeToString()
        for design in designs.full_designs(gate.catalog, DESIGNS)
    ]
    seconds: defaultdict[str, tuple[list[float], list[float]]] = defaultdict(lambda: ([], []))
    for number, payload in enumerate(payloads * 3):
        paused = number // 100 % 2
        if paused:
            time.sleep(_IDLE_S)
        start = time.perf_counter()
        for step in _steps(checker, payload):
            seconds[step][paused].append(time.perf_counter() - start)
            start = time.perf_counter()
    rows = {step: list(map(statistics.median, taken)) for step, taken in seconds.items()}
    rows["in all"] = list(map(sum, zip(*rows.values(), strict=True)))
    for step, medians in rows.items():
        yield [step, *map(duration, medians)]
