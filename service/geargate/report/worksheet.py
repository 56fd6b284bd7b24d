"""Each calculation with its numbers put in, so that a reviewer can redo it by hand."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from importlib import resources
from typing import Any

from geargate.common.wording import number
from geargate.evaluation import Evaluation
from geargate.facts.calculated import BALL_BEARING_EXPONENT
from geargate.facts.kinds import Fact
from geargate.facts.motion import SegmentMotion
from geargate.formulas import bearing, torque_arm
from geargate.parsing.documents import read_documents
from geargate.report.figures import describe_figures
from geargate.rules.rule import PLACEHOLDER
from geargate.v1.report_pb2 import Report

_MOST_TERMS = 8  # a longer sum is shown as its total


@cache
def _entries() -> list[dict[str, str]]:
    file = resources.files("geargate_rules") / "method" / "calculations.yaml"
    with resources.as_file(file) as path:
        entries: Any = read_documents(path)[0].data
    return list(entries)


def add_working(report: Report, evaluation: Evaluation, known: Mapping[str, Fact]) -> None:
    """Make a full report a worked one."""
    facts, done = evaluation.facts, set()
    shown = {name: _term(value) for name, value in facts.items() if type(value) in (int, float)}
    shown |= _sums(evaluation)
    shown |= {name: _term(value) for name, value in _steps(facts)}
    for entry in _entries():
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
            for which in ("radial", "axial", "moment"):
                if values := forces.series(which):
                    total = weight * forces.mean(which, exponent) ** exponent
                    sums[f"{side}_sum_of_{which}"] = _sum(weights, values, exponent, total)
    return sums


def _steps(facts: Mapping[str, Any]) -> Iterator[tuple[str, float]]:
    """The values within formulas that are no facts."""
    for side in ("output", "input"):
        if forces := facts.get(f"{side}_forces"):
            for which in ("radial", "axial"):
                yield f"{side}_{which}", getattr(forces, which).greatest
                yield f"{side}_{which}_arm", getattr(forces, f"{which}_arm")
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
        arm = "greatest_torque_nm", "gearmotor_weight_n", "gravity_offset_m", "arm_length_m"
        reactions = torque_arm.reactions(*(facts[name] for name in arm))
        yield from zip(("forward", "backward"), reactions, strict=True)
