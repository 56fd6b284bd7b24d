"""Mechanisms, robots, workbooks and bags, each at a size that the caller chooses."""

from __future__ import annotations

import json
import random
import shutil
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from numpy.typing import NDArray

from benchmarks import designs

ROBOT = Path(__file__).resolve().parents[1] / "examples" / "robot"
_JOINT_RATES = (1, 1.3, 1.7, 2, 2.2, 2.9)  # rad/s
_MODEL = "CSG-45-100-GH"


def with_moves(design: dict[str, Any], moves: int, chance: random.Random) -> dict[str, Any]:
    """The same design, with an arm that swings to and fro in place of its segments."""
    profiles = "trapezoid", "minimum_jerk", "cycloidal", "modified_sine"
    path = [
        {
            "to_deg": 0 if number % 2 else chance.uniform(30, 90),
            "duration_s": chance.uniform(1, 2),
            "profile": profiles[number % 4],
        }
        for number in range(moves)
    ]
    mass = abs(design["duty_cycle"]["segments"][0]["torque_nm"]) / 10
    bodies = [
        {"mass_kg": mass, "radius_m": 0.2, "offset_m": 0.05, "inertia_kgm2": mass / 100},
        {"mass_kg": mass / 2, "radius_m": 0.45, "offset_m": 0.08, "angle_deg": 10},
    ]
    return design | {"duty_cycle": {"moves": path}, "mechanism": {"bodies": bodies}}


def robot(folder: Path, samples: int) -> tuple[Path, NDArray[np.float64]]:
    """The example robot with a noisy log of positions: its file, and the positions in rad."""
    folder.mkdir()
    shutil.copy(ROBOT / "arm.urdf", folder)
    shutil.copy(ROBOT / "arm.yaml", folder)
    time = np.arange(samples) / 1000
    noise = np.random.default_rng(samples).normal(0, 3e-5, (samples, len(_JOINT_RATES)))
    positions = np.sin(np.outer(time, _JOINT_RATES)) + noise
    header = ",".join(["time_s", *yaml.safe_load((ROBOT / "arm.yaml").read_text("utf-8"))["axes"]])
    table = np.column_stack([time, np.degrees(positions)])
    np.savetxt(folder / "cycle.csv", table, "%.4f", ",", header=header, comments="")
    return folder / "arm.yaml", positions


def workbook(path: Path, rows: int) -> Path:
    """Write a log as an xlsx workbook, and return a design that names it."""
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Log")
    sheet.append(["time (s)", "torque (Nm)", "speed (rpm)"])
    for row in np.column_stack(list(designs.trace(rows).values())).round(6).tolist():
        sheet.append(row)
    book.save(path)
    return _design_for(path, {})


def bag(path: Path, messages: int) -> Path:
    """Write a ROS 2 bag of six joints' states, and return a design that names one joint."""
    from rosbags.rosbag2 import Writer
    from rosbags.typesys import Stores, get_typestore

    store, kind = get_typestore(Stores.ROS2_HUMBLE), "sensor_msgs/msg/JointState"
    types: Any = store.types
    names, ones = [f"joint_{number}" for number in range(1, 7)], np.ones(6)
    with Writer(path, version=9) as writer:
        connection = writer.add_connection("/joint_states", kind, typestore=store)
        for time, torque, speed in zip(*designs.trace(messages).values(), strict=True):
            stamp = 1_700_000_000 * 10**9 + int(time * 1e9)
            moment = types["builtin_interfaces/msg/Time"](*divmod(stamp, 10**9))
            rate = 14 * np.pi / 30
            lists = ones * rate * np.sin(time), ones * speed * np.pi / 30, ones * torque
            message = types[kind](types["std_msgs/msg/Header"](moment, ""), names, *lists)
            writer.write(connection, stamp, store.serialize_cdr(message, kind))
    return _design_for(path, {"joint": "joint_2", "torque": {"unit": "N·m"}})


def _design_for(log: Path, keys: dict[str, Any]) -> Path:
    file = log.with_suffix(".json")
    trace = {"file": log.name, **keys}
    file.write_text(json.dumps({"model": _MODEL, "duty_cycle": {"trace": trace}}))
    return file
