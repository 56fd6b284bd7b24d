"""Long traces, and whole processes of `geargate check`."""

from __future__ import annotations

import compileall
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random

import numpy as np
import yaml

import geargate
from benchmarks import designs, inputs
from benchmarks.timing import Row, at_most, medians
from geargate.design import parse_design
from geargate.evaluation import Evaluator
from geargate.facts.cycle import reduce_cycle
from geargate.gate import Gate

SAMPLES, ROWS = 1_000_000, 100_000
_IMPORTS = "import grpc, google.protobuf.json_format; from pydantic import BaseModel"


def _python(*arguments: str) -> None:
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=False)
    if done.returncode > 1 or done.stderr:
        raise SystemExit(f"{arguments} went wrong:\n{done.stdout}{done.stderr}")


def measure(gate: Gate) -> Iterator[Row]:
    """Reducing a trace in this process, then the command on long logs and on a small design."""
    arrays = designs.trace(SAMPLES)
    time, torque, speed = arrays.values()
    design = parse_design({"model": "CSG-45-100-GH", "duty_cycle": {"trace": arrays}})
    evaluator = Evaluator(gate.catalog, gate.book)
    gearbox = evaluator.gearbox_of(design)

    def bare_mean(_: int) -> float:
        weights = np.abs(speed) * np.gradient(time)
        return float((np.sum(weights * np.abs(torque) ** (10 / 3)) / np.sum(weights)) ** 0.3)

    reducing, evaluating, bare = medians(
        range(15),
        lambda _: reduce_cycle(design).average_torque(10 / 3),
        lambda _: evaluator.evaluate(evaluator.read(design), gearbox),
        bare_mean,
    )
    baseline = "NumPy weighted power mean"
    yield at_most(f"reducing {SAMPLES:,} samples", reducing, baseline, bare, 4)
    yield at_most("the same, with all formulas and rules", evaluating, baseline, bare, 4)

    compileall.compile_dir(Path(geargate.__file__).parent, quiet=1)  # as an installer does
    with tempfile.TemporaryDirectory() as folder:
        for style, numbers in (("decimals", "%.6f"), ("exponents", "%.18e")):
            log = Path(folder, "log.csv")
            header = "time (s),torque (Nm),speed (rpm)"
            table = np.column_stack([time, torque, speed])
            np.savetxt(log, table, numbers, ",", header=header, comments="")
            yield from _long_log(gate, log, f"`geargate check`, {SAMPLES:,} CSV rows of {style}")
        yield _workbook(Path(folder, "log.xlsx"))
        yield _bag(Path(folder, "bag"))
        yield _small_design(gate, Path(folder))


def _long_log(gate: Gate, log: Path, what: str) -> Iterator[Row]:
    """The baseline is the call alone, without the start of a process."""
    cycle = {"duty_cycle": {"trace": {"file": log.name}}}
    model = gate.catalog.models["CSG-45-100-GH"]
    plain, full = log.with_name("plain.json"), log.with_name("full.json")
    plain.write_text(json.dumps({"model": model.code} | cycle))
    full.write_text(json.dumps(designs.full_design(model, Random(0)) | cycle))
    alone, with_suggestions, theirs = medians(
        range(5),
        lambda _: _python("-m", "geargate", "check", str(plain)),
        lambda _: _python("-m", "geargate", "check", str(full)),
        lambda _: np.loadtxt(log, delimiter=",", skiprows=1),
    )
    yield at_most(what, alone, "numpy.loadtxt", theirs, 2)
    yield at_most(
        "the same, every input, suggestions", with_suggestions, "numpy.loadtxt", theirs, 2
    )


_READ_WORKBOOK = """
import sys, python_calamine
python_calamine.CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_index(0).to_python()
"""
_READ_BAG = """
import sys, pathlib, rosbags.highlevel
with rosbags.highlevel.AnyReader([pathlib.Path(sys.argv[1])]) as reader:
    for connection, _, raw in reader.messages():
        reader.deserialize(raw, connection.msgtype)
"""


def _against_reader(design: Path, reader: str, log: Path) -> list[float]:
    """Both are whole processes."""
    return medians(
        range(7),
        lambda _: _python("-m", "geargate", "check", str(design)),
        lambda _: _python("-c", reader, str(log)),
    )


def _workbook(log: Path) -> Row:
    ours, theirs = _against_reader(inputs.workbook(log, ROWS), _READ_WORKBOOK, log)
    what = f"`geargate check`, a workbook of {ROWS:,} rows"
    return at_most(what, ours, "python-calamine", theirs, 2.5)


def _bag(log: Path) -> Row:
    ours, theirs = _against_reader(inputs.bag(log, ROWS), _READ_BAG, log)
    return at_most(f"`geargate check`, a bag of {ROWS:,} messages", ours, "rosbags", theirs, 1.5)


def _small_design(gate: Gate, folder: Path) -> Row:
    files = []
    for number, design in enumerate(designs.full_designs(gate.catalog, 21)):
        files.append(folder / f"{number}.yaml")
        files[-1].write_text(yaml.safe_dump(design))
    ours, theirs = medians(
        files,
        lambda file: _python("-m", "geargate", "check", str(file)),
        lambda _: _python("-c", _IMPORTS),
    )
    baseline = "importing grpc, protobuf and pydantic"
    return at_most("`geargate check`, one small design", ours, baseline, theirs, 2)
