"""Each calculation with its numbers put in, so that a reviewer can redo it by hand."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from geargate.catalog import Catalog
from geargate.common.wording import number
from geargate.evaluation import Evaluation
from geargate.facts.bearing_formulas import BALL_BEARING_EXPONENT
from geargate.facts.kinds import Fact
from geargate.facts.method_files import method_file
from geargate.facts.segment_motion import SegmentMotion
from geargate.formulas import bearing, torque_arm
from geargate.report.figures import describe_figures
from geargate.rules.rule import PLACEHOLDER
from geargate.v1.report_pb2 import Report

_MOST_TERMS = 8  # a longer sum is shown as its total


def add_working(
    report: Report, evaluation: Evaluation, known: Mapping[str, Fact], catalog: Catalog
) -> None:
    """Make a full report a worked one."""
    facts, done = evaluation.facts, set()
    shown = {name: _term(value) for name, value in facts.items() if type(value) in (int, float)}
    shown |= _sums(evaluation)
    shown |= {name: _term(value) for name, value in _steps(facts)}
    for entry in method_file("calculations.yaml"):
        if "families" in entry and facts["family"] not in entry["families"]:
            continue
        name = entry["quantity"]
        names = [name, *PLACEHOLDER.findall(entry["working"])]
        if name not in done and all(needed in shown for needed in names):
            done.add(name)
            report.calculations.add(
                quantity=name,
                title=known[name].about[0].upper() + known[name].about[1:],
                formula=entry["formula"],
                working=entry["working"].format_map(shown),
                value=facts[name] if math.isfinite(facts[name]) else None,
                unit=known[name].unit,
                source=entry["source"],
            )
    report.figures.extend(describe_figures(evaluation.gearbox.figures))
    for note in catalog.assembly_notes(evaluation.gearbox.order, evaluation.gearbox.lubricant):
        report.assembly.add(**note._asdict())


def _term(value: float) -> str:
    if math.isclose(value, 10 / 3, rel_tol=1e-12):
        return "(10/3)"
    return f"({number(value, 6)})" if value < 0 else number(value, 6)


def _sum(weights: Sequence[str], values: Sequence[float], exponent: float, total: float) -> str:
    if not weights:
        return _term(total)
    pairs = zip(weights, values, strict=True)
    return " + ".join(f"{w} × {_term(value)}^{_term(exponent)}" for w, value in pairs if w)


def _sums(evaluation: Evaluation) -> dict[str, str]:
    """The weighted sums of a cycle that moves, term by term where they are short."""
    facts, motion = evaluation.facts, evaluation.inputs.motion
    if not facts["moves"]:
        return {}
    weight, weights, torques = motion.average_speed * motion.duration, [], []
    if isinstance(motion, SegmentMotion) and len(motion.segments) <= _MOST_TERMS:
        torques = motion.torques
        weights = [
            f"{_term(speed)} × {_term(segment.duration_s)}" if speed else ""
            for speed, segment in zip(motion.speeds, motion.segments, strict=True)
        ]
    sums = {"sum_of_weights": " + ".join(filter(None, weights)) or _term(weight)}
    if exponent := facts.get("life_exponent"):
        total = weight * motion.average_torque(exponent) ** exponent
        sums["sum_of_torques"] = _sum(weights, torques, exponent, total)
    exponents = {"output": facts.get("output_bearing_exponent"), "input": BALL_BEARING_EXPONENT}
    for side, exponent in exponents.items():
        if exponent and (forces := facts.get(f"{side}_forces")):
            for which in ("radial", "axial"):
                if (load := getattr(forces, which)).values is not None:
                    total = weight * forces.mean(which, exponent) ** exponent
                    sums[f"{side}_sum_of_{which}"] = _sum(weights, load.values, exponent, total)
    if "average_input_moment_nm" in facts and (
        moments := facts["input_forces"].moments(facts["input_radial_arm_m"])
    ):
        total = weight * facts["average_input_moment_nm"] ** BALL_BEARING_EXPONENT
        sums["input_sum_of_moment"] = _sum(weights, moments, BALL_BEARING_EXPONENT, total)
    return sums


def _steps(facts: Mapping[str, Any]) -> Iterator[tuple[str, float]]:
    """The values within formulas that are no facts."""
    for side in ("output", "input"):
        if forces := facts.get(f"{side}_forces"):
            for which in ("radial", "axial"):
                yield f"{side}_{which}", getattr(forces, which).greatest
                if not forces.tilting:
                    yield f"{side}_{which}_arm", getattr(forces, f"{which}_arm")
    if (forces := facts.get("output_forces")) and forces.tilting:
        yield "output_tilting", forces.tilting.greatest
        if "average_output_moment_nm" in facts:
            yield "average_tilting", forces.mean("tilting", facts["output_bearing_exponent"])
    yield from _motor_steps(facts)
    if "dynamic_equivalent_load_n" in facts:
        loads = "average_radial_load_n", "average_axial_load_n", "average_output_moment_nm"
        arguments = [facts[name] for name in (*loads, "output_bearing_pitch_diameter_m")]
        yield from zip("xy", bearing.load_shares(*arguments), strict=True)
    if "stiffness_t1_nm" in facts and "stiffness_t2_nm" in facts:
        peak = facts["peak_torque_nm"]
        first, second = min(peak, facts["stiffness_t1_nm"]), min(peak, facts["stiffness_t2_nm"])
        yield "first_range", first
        yield "second_range", second - first
        yield "third_range", peak - second
    if "torque_arm_load_n" in facts:
        arm = "greatest_torque_nm", "gearmotor_weight_n", "gravity_offset_m", "used_arm_length_m"
        reactions = torque_arm.reactions(*(facts[name] for name in arm))
        yield from zip(("forward", "backward"), reactions, strict=True)


def _motor_steps(facts: Mapping[str, Any]) -> Iterator[tuple[str, float]]:
    """The motor's torques without the gear's starting torque, and referred to the output."""
    if "required_motor_peak_torque_nm" in facts:
        ratio, inertia = facts["effective_ratio"], facts["input_inertia_kgm2"]
        demand = facts["cycle"].motor_demand(facts["gear_efficiency"])
        yield "motor_peak_load", ratio * demand.peak(ratio, 0, inertia)
    for name in ("required", "lossless"):
        if (rms := facts.get(f"{name}_motor_rms_torque_nm")) is not None:
            yield f"{name}_squares", rms**2 * facts["cycle_time_s"]
