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
from benchmarks import designs
from benchmarks.timing import Row, at_most, medians
from geargate.design import DutyCycle, Trace
from geargate.facts.motion import reduce_cycle
from geargate.gate import Gate

SAMPLES = 1_000_000
_IMPORTS = "import grpc, google.protobuf.json_format; from pydantic import BaseModel"


def _python(*arguments: str) -> None:
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=False)
    if done.returncode > 1 or done.stderr:
        raise SystemExit(f"{arguments} went wrong:\n{done.stdout}{done.stderr}")


def measure(gate: Gate) -> Iterator[Row]:
    """The baselines of the whole processes are whole processes too, unless a row says otherwise."""
    arrays = designs.trace(SAMPLES)
    time, torque, speed = arrays.values()
    cycle = DutyCycle(trace=Trace(**arrays))

    def bare_mean(_: int) -> float:
        weights = np.abs(speed) * np.gradient(time)
        return float((np.sum(weights * np.abs(torque) ** (10 / 3)) / np.sum(weights)) ** 0.3)

    ours, bare = medians(range(15), lambda _: reduce_cycle(cycle).average_torque(10 / 3), bare_mean)
    yield at_most(f"reducing {SAMPLES:,} samples", ours, "NumPy weighted power mean", bare, 4)

    compileall.compile_dir(Path(geargate.__file__).parent, quiet=1)  # as an installer does
    small = designs.full_designs(gate.catalog, 21)
    with tempfile.TemporaryDirectory() as name:
        log, logged = Path(name, "log.csv"), Path(name, "logged.yaml")
        header = "time (s),torque (Nm),speed (rpm)"
        np.savetxt(log, np.column_stack([time, torque, speed]), "%.6f", ",", "\n", header, "", "")
        design = designs.full_design(gate.catalog.models["CSG-45-100-GH"], Random(0))
        logged.write_text(json.dumps(design | {"duty_cycle": {"trace": {"file": log.name}}}))
        loadtxt = f"import numpy; numpy.loadtxt({str(log)!r}, delimiter=',', skiprows=1)"
        ours, process, call = medians(
            range(9),
            lambda _: _python("-m", "geargate", "check", str(logged)),
            lambda _: _python("-c", loadtxt),
            lambda _: np.loadtxt(log, delimiter=",", skiprows=1),
        )
        what = f"`geargate check`, a CSV of {SAMPLES:,} rows"
        yield at_most(what, ours, "a process that calls numpy.loadtxt", process, 2)
        yield at_most(what, ours, "the numpy.loadtxt call alone", call, 2)

        files = [Path(name, f"{number}.yaml") for number in range(len(small))]
        for file, design in zip(files, small, strict=True):
            file.write_text(yaml.safe_dump(design))
        ours, imports = medians(
            files,
            lambda file: _python("-m", "geargate", "check", str(file)),
            lambda _: _python("-c", _IMPORTS),
        )
        what = "`geargate check`, one small design"
        yield at_most(what, ours, "importing grpc, protobuf and pydantic", imports, 2)
