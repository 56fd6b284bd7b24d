"""Varied designs that give every input that their model can take."""

from __future__ import annotations

import random
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geargate.catalog import Catalog, Model
from geargate.common import wire
from geargate.design import parse_design
from geargate.v1 import design_pb2

# The three forms with the most rules.
_FORMS = {("strain_wave", "gearhead"), ("strain_wave", "housed_unit"), ("planetary", "input_shaft")}


def full_design(model: Model, chance: random.Random, segments: int = 4) -> dict[str, Any]:
    """A design near the model's ratings, so that some rules fire and most do not."""

    def near(figure: str, low: float, high: float) -> float:
        return model.figures[figure].value * chance.uniform(low, high)

    speed = near("average_input_speed_rating_rpm", 0.3, 0.9) / (model.ratio or 1)
    force = near("output_bearing_dynamic_rating_n", 0.01, 0.05)
    cycle = [
        {
            "torque_nm": near("rated_torque_nm", 0.4, 1.3),
            "duration_s": chance.uniform(0.2, 3),
            "speed_rpm": speed * chance.uniform(0.5, 1),
        }
        for _ in range(segments - 1)
    ]
    design: dict[str, Any] = {
        "name": f"Axis {chance.randrange(10**6)}",
        "model": model.code,
        "duty_cycle": {
            "segments": [*cycle, {"torque_nm": 0, "duration_s": 1, "speed_rpm": 0}],
            "max_speed_rpm": speed,
        },
        "required_life_h": chance.uniform(5_000, 20_000),
        "impact": {
            "torque_nm": near("momentary_torque_rating_nm", 0.4, 1.05),
            "duration_s": 0.1,
            "speed_rpm": speed,
            "count": chance.randrange(1_200),
        },
        "motor": {
            "max_speed_rpm": 4_000,
            "peak_torque_nm": near("momentary_torque_rating_nm", 0.5, 1.1) / (model.ratio or 1),
            "rated_torque_nm": near("rated_torque_nm", 1.5, 2.5) / (model.ratio or 1),
            "inertia_kgm2": 1e-4,
            "brake_torque_nm": 1,
        },
        "output_load": {
            "radial_n": force,
            "axial_n": force / 3,
            "radial_arm_m": 0.02,
            "axial_arm_m": 0.01,
            "operation": "normal",
            "high_precision": False,
            "load_factor": 1.5,
        },
        "oscillation": {"swing_deg": chance.uniform(20, 180), "cycles_per_min": 10},
        "temperature": {
            "ambient_min_c": 10,
            "ambient_max_c": chance.uniform(25, 41),
            "surface_c": 55,
            "lubricant_c": 60,
        },
        "lubricant": model.lubricant,
        "grease_life_revolutions": 4e9,
        "load_inertia_kgm2": near("rated_torque_nm", 0.01, 0.2),
        "precision": {
            "max_backlash_arcmin": 3,
            "max_windup_arcmin": 20,
            "max_transmission_error_arcmin": 5,
            "max_repeatability_arcsec": 30,
            "max_hysteresis_arcmin": 3,
            "max_tilt_arcmin": 5,
        },
        "orientation": "horizontal",
        "application": "industrial",
        "surroundings": "clean",
        "frequent_starts": True,
    }
    if model.family == "strain_wave":
        design["output_member"] = "flexspline"
    if "standard_bore_mm" in model.figures and not model.has_input_bearings:
        bore = model.figures["standard_bore_mm"].value
        design["wave_generator"] = {"bore_mm": bore, "coupling": "oldham", "thrust_capacity_n": 3e3}
    if model.form == "input_shaft":
        design["input_load"] = {
            "radial_n": near("input_radial_rating_n", 0.05, 0.3),
            "axial_n": near("input_axial_rating_n", 0.01, 0.1),
            "radial_arm_m": 0.01,
            "axial_arm_m": 0,
        }
    return design


def full_designs(catalog: Catalog, count: int, segments: int = 4) -> list[dict[str, Any]]:
    """No two are alike, and they are the same in every run."""
    chance = random.Random(count)
    models = [
        model
        for model in catalog.models.values()
        if (model.family, model.form) in _FORMS and "output_bearing_offset_m" in model.figures
    ]
    return [full_design(chance.choice(models), chance, segments) for _ in range(count)]


def message(design: dict[str, Any]) -> design_pb2.Design:
    """A design as it goes over the wire."""
    return wire.to_message(parse_design(design), design_pb2.Design())


def trace(samples: int) -> dict[str, NDArray[np.float64]]:
    """A noisy joint log with uneven time stamps."""
    chance = np.random.default_rng(samples)
    time = np.cumsum(chance.uniform(0.0009, 0.0011, samples))
    return {
        "time_s": time,
        "torque_nm": 300 * np.sin(time) + chance.normal(0, 5, samples),
        "speed_rpm": 14 * np.cos(time),
    }
