"""How time and memory grow from the usual size to ten times that."""

from __future__ import annotations

import json
import tempfile
import tracemalloc
from collections.abc import Callable, Iterator
from pathlib import Path

from google.protobuf.message import Message

from benchmarks import designs
from benchmarks.timing import duration, medians
from geargate.gate import Gate
from geargate.handlers import Handlers
from geargate.v1 import validation_service_pb2 as api

Job = Callable[[], Message]


def _segments(gate: Gate, count: int) -> Job:
    design = designs.message(designs.full_designs(gate.catalog, 1, count)[0])
    request = api.ValidateDesignRequest(design=design)
    return lambda: Handlers(gate).validate_design(request)


def _samples(gate: Gate, count: int) -> Job:
    cycle = {"duty_cycle": {"trace": designs.trace(count)}}
    design = designs.message(designs.full_designs(gate.catalog, 1)[0] | cycle)
    request = api.ValidateDesignRequest(design=design)
    return lambda: Handlers(gate).validate_design(request)


def _batch(gate: Gate, count: int) -> Job:
    messages = map(designs.message, designs.full_designs(gate.catalog, count))
    request = api.BatchValidateDesignsRequest(designs=messages)
    return lambda: Handlers(gate).batch_validate_designs(request)


def _rules(gate: Gate, count: int) -> Job:
    rule = {"title": "Margin", "severity": "caution", "message": "m", "advice": "a", "source": "s"}
    added = [
        rule | {"id": f"own.r{n}", "require": f"peak_torque_nm <= {2 + n / 1e3} * rated_torque_nm"}
        for n in range(count - len(gate.book.rules))
    ]
    if added:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "own.json").write_text(json.dumps({"rules": added}))
            gate = Gate(rules=[folder])
    return _segments(gate, 4)


def _bytes(job: Job) -> int:
    """Those of the response, and of Python's and NumPy's peak allocations."""
    job()
    tracemalloc.start()
    size = job().ByteSize() + tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return size


def _seconds(small: Job, large: Job) -> list[float]:
    return medians(range(25), lambda _: small(), lambda _: large(), turn=5)


def measure(gate: Gate) -> Iterator[list[str]]:
    """A call in process, without the transport."""
    for what, job, usual in (
        ("segments", _segments, 1_000),
        ("trace samples", _samples, 200_000),
        ("designs a batch", _batch, 100),
        ("rules", _rules, len(gate.book.rules)),
    ):
        small, large = job(gate, usual), job(gate, 10 * usual)
        size, more_size = _bytes(small), _bytes(large)
        time, more_time = _seconds(small, large)
        yield [
            f"{usual:,} → {10 * usual:,} {what}",
            f"{duration(time)} → {duration(more_time)}",
            f"{more_time / time:.1f}×",
            f"{size / 1e6:.3g} → {more_size / 1e6:.3g} MB",
            f"{more_size / size:.1f}×",
        ]
