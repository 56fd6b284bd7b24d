"""Searches, mechanisms and robots, in this process."""

from __future__ import annotations

import random
import tempfile
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks import designs, inputs
from benchmarks.timing import Row, at_most, medians
from geargate.files import load_designs
from geargate.gate import Gate

MOVES, ROBOT_SAMPLES = 10, 100_000
_PAGE = slice(0, 20)  # as many reports as SelectModels sends by default
# With these inputs, most models would be rejected before any rule is run.
_FOR_FEW_MODELS = ("model", "input_load", "wave_generator", "output_member", "lubricant")


def measure(gate: Gate) -> Iterator[Row]:
    """Each against the simpler work that it replaces."""
    full = [
        {key: value for key, value in design.items() if key not in _FOR_FEW_MODELS}
        for design in designs.full_designs(gate.catalog, 15)
    ]
    yield _search(gate, full, "every input")
    yield _search(gate, [{"duty_cycle": d["duty_cycle"]} for d in full], "a duty cycle alone")
    yield _mechanism(gate)
    yield _robot(gate)


def _search(gate: Gate, unplaced: list[dict[str, Any]], label: str) -> Row:
    models = list(gate.catalog.models.values())
    some = [model.code for model in models[::20] if model.form != "torque_arm"]
    search, checks = medians(
        unplaced,
        lambda design: gate.select(design, page=_PAGE),
        lambda design: deque((gate.validate(design | {"model": code}) for code in some), 0),
    )
    what = f"a search with {label}, for each of {len(models):,} models"
    return at_most(what, search / len(models), "one full check", checks / len(some), 0.3)


def _mechanism(gate: Gate) -> Row:
    chance = random.Random(0)
    pairs = [
        (inputs.with_moves(design, MOVES, chance), design)
        for design in designs.full_designs(gate.catalog, 300, MOVES) * 3
    ]
    moves, segments = medians(
        pairs, lambda pair: gate.validate(pair[0]), lambda pair: gate.validate(pair[1]), turn=50
    )
    return at_most(f"a mechanism with {MOVES} moves", moves, f"{MOVES} segments", segments, 3)


def _robot(gate: Gate) -> Row:
    """Ours reads the files, smooths, runs MuJoCo and checks all six axes."""
    import mujoco

    with tempfile.TemporaryDirectory() as folder:
        file, positions = inputs.robot(Path(folder, "robot"), ROBOT_SAMPLES)
        model = mujoco.MjModel.from_xml_string(file.with_suffix(".urdf").read_text("utf-8"))
        model.opt.disableflags = mujoco.mjtDisableBit.mjDSBL_CONSTRAINT
        data, torques = mujoco.MjData(model), np.empty_like(positions)
        position, speed, acceleration, torque = data.qpos, data.qvel, data.qacc, data.qfrc_inverse

        def bare(_: int) -> None:
            for row, result in zip(positions, torques, strict=True):
                position[:], speed[:], acceleration[:] = row, row, row
                mujoco.mj_inverse(model, data)
                result[:] = torque

        ours, theirs = medians(
            range(7), lambda _: list(map(gate.validate, load_designs(file))), bare
        )
    what = f"a six-axis robot, {ROBOT_SAMPLES:,} samples"
    return at_most(what, ours, "MuJoCo's inverse dynamics", theirs, 2)
