"""How time and memory grow from the usual size to ten times that."""

from __future__ import annotations

import json
import tempfile
import tracemalloc
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random

from google.protobuf.message import Message

from benchmarks import designs, inputs
from benchmarks.timing import duration, medians
from geargate.files import load_designs
from geargate.gate import Gate
from geargate.handlers import Handlers
from geargate.v1 import validation_service_pb2 as api

Job = Callable[[], Message]
MakeJob = Callable[[Gate, int], Job]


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


def _moves(gate: Gate, count: int) -> Job:
    design = inputs.with_moves(designs.full_designs(gate.catalog, 1)[0], count, Random(0))
    request = api.ValidateDesignRequest(design=designs.message(design))
    return lambda: Handlers(gate).validate_design(request)


def _from_file(write: Callable[[Path, int], Path], folder: str, suffix: str = "") -> MakeJob:
    def make(gate: Gate, count: int) -> Job:
        file = write(Path(folder, f"{write.__name__}-{count}{suffix}"), count)
        return lambda: [gate.validate(design) for design in load_designs(file)][-1]

    return make


def _robot(folder: Path, samples: int) -> Path:
    return inputs.robot(folder, samples)[0]


def _bytes(job: Job) -> int:
    """Those of the response, and of Python's and NumPy's peak allocations."""
    job()
    tracemalloc.start()
    size = job().ByteSize() + tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return size


def _growth(gate: Gate, what: str, job: MakeJob, usual: int, runs: int = 25) -> list[str]:
    small, large = job(gate, usual), job(gate, 10 * usual)
    size, more_size = _bytes(small), _bytes(large)
    time, more_time = medians(range(runs), lambda _: small(), lambda _: large(), turn=5)
    return [
        f"{usual:,} → {10 * usual:,} {what}",
        f"{duration(time)} → {duration(more_time)}",
        f"{more_time / time:.1f}×",
        f"{size / 1e6:.3g} → {more_size / 1e6:.3g} MB",
        f"{more_size / size:.1f}×",
    ]


def measure(gate: Gate) -> Iterator[list[str]]:
    """A check in process, without the transport."""
    yield _growth(gate, "segments", _segments, 1_000)
    yield _growth(gate, "trace samples", _samples, 200_000)
    yield _growth(gate, "designs a batch", _batch, 100)
    yield _growth(gate, "rules", _rules, len(gate.book.rules))
    yield _growth(gate, "moves", _moves, 10)
    with tempfile.TemporaryDirectory() as folder:
        for what, job in (
            ("samples of a six-axis robot", _from_file(_robot, folder)),
            ("workbook rows", _from_file(inputs.workbook, folder, ".xlsx")),
            ("bag messages", _from_file(inputs.bag, folder)),
        ):
            yield _growth(gate, what, job, 100_000, runs=1)
