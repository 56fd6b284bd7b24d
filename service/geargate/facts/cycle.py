"""The facts of a duty cycle, whichever way it is given."""

from __future__ import annotations

from typing import Any

from geargate.design import Design
from geargate.facts.kinds import FLAG, Fact
from geargate.facts.method_files import THRESHOLDS
from geargate.facts.motion import Motion
from geargate.facts.segment_motion import SegmentMotion

# fmt: off
CYCLE_FACTS = (
    Fact("peak_torque_nm", "N·m", "peak torque", "duty_cycle"),
    Fact("driving_torque_nm", "N·m", "greatest torque that drives the load", "duty_cycle"),
    Fact("max_output_speed_rpm", "r/min", "top output speed", "duty_cycle"),
    Fact("average_output_speed_rpm", "r/min", "average output speed", "duty_cycle"),
    Fact("cycle_time_s", "s", "cycle time", "duty_cycle"),
    Fact("rest_time_s", "s", "time at rest in a cycle", "duty_cycle"),
    Fact("longest_run_s", "s", "longest run between rests", "duty_cycle"),
    Fact("torque_variation_pct", "%", "spread of the torque below its peak", "duty_cycle"),
    Fact("running_torque_variation_pct", "%", "variation of the torque in continuous running",
         "duty_cycle"),
    Fact("reverse_travel_pct", "%", "share of the travel that goes backwards", "duty_cycle",
         is_reported=False),
    Fact("slow_stretch_s", "s", "longest time at a very low speed", "duty_cycle"),
    Fact("slow_stretch_speed_rpm", "r/min", "output speed in that time", "duty_cycle"),
    Fact("moves", "", "whether the output turns at all", "duty_cycle", FLAG),
    Fact("reverses", "", "whether the output turns both ways", "duty_cycle", FLAG),
    Fact("swings", "", "whether the output goes to and fro", "duty_cycle", FLAG),
    Fact("swept_angle_deg", "deg", "whole angle of that swing", "duty_cycle"),
    Fact("continuous", "", "whether the cycle seldom rests or has long runs", "duty_cycle", FLAG),
    Fact("seldom_rests", "", "whether the cycle has next to no rest", "duty_cycle", FLAG),
    Fact("torques_are_as_given", "", "whether the torques were neither converted nor calculated",
         "duty_cycle", FLAG),
    Fact("only_holds", "", "whether a log's speed is only the jitter of a drive that holds still",
         "duty_cycle", FLAG),
    Fact("least_ramp_torque_nm", "N·m", "least torque of a ramp that the cycle understates, or 0",
         "duty_cycle", is_reported=False),
    Fact("given_ramp_torque_nm", "N·m", "torque that the cycle gives for that ramp", "duty_cycle",
         is_reported=False),
    # Only segments have this one.
    Fact("fastest_segment_is_a_ramp", "", "whether the fastest segment is named as a ramp",
         "duty_cycle.max_speed_rpm", FLAG),
    # Only a trace has these.
    Fact("flat_peak_pct", "%", "share of the trace that is flat at the peak torque",
         "peak_torque_nm"),
    Fact("plateau_is_planned", "", "whether that flat part is exact and free of noise",
         "duty_cycle.trace", FLAG),
    Fact("is_saturated", "", "whether a noisy torque sticks at its highest or lowest value",
         "duty_cycle.trace.torque_nm", FLAG),
    Fact("gap_pct", "%", "share of the trace's span that lies in gaps", "duty_cycle.trace.time_s"),
    Fact("speed_step_pct", "%", "greatest step in speed between samples, against the top speed",
         "duty_cycle.trace.speed_rpm"),
    # Only the moves of a mechanism have these.
    Fact("moves_repeat", "", "whether the next cycle loads the gear as this one does",
         "duty_cycle.moves", FLAG),
    Fact("has_point_mass_on_axis", "", "whether a body on the axis is given without its inertia",
         "mechanism.bodies", FLAG),
    Fact("end_gap_deg", "deg", "angle from the cycle's start to its end", "duty_cycle.moves"),
    Fact("least_load_inertia_kgm2", "kg·m²", "least load inertia in any move", "duty_cycle.moves"),
)
# fmt: on


def reduce_cycle(design: Design, earlier: Motion | None = None) -> Motion:
    """Reduce a valid design's cycle. NumPy is imported only for a trace or a mechanism.

    Args:
        design: The design.
        earlier: The reduced cycle of a design from which this one was made by a change. If both
            are traces that share their times and speeds, those are not reduced again.
    """
    cycle = design.duty_cycle
    if cycle.moves:
        from geargate.facts.mechanism_motion import MechanismMotion

        return MechanismMotion(design)
    if cycle.trace is not None:
        from geargate.facts.trace_motion import TraceMotion

        return TraceMotion(cycle.trace, earlier)
    has_rotor = design.motor is not None and design.motor.inertia_kgm2 is not None
    return SegmentMotion(cycle.segments, estimate_ramps=has_rotor)


def cycle_values(design: Design, motion: Motion) -> dict[str, Any]:
    """The `CYCLE_FACTS` that a cycle has.

    Formulas also take the reduced cycle itself: as ``cycle``, and if it moves as ``motion`` too.
    """
    cycle, peak, moves = design.duty_cycle, motion.peak_torque, motion.average_speed > 0
    facts: dict[str, Any] = motion.own_facts | {
        "cycle": motion,
        "peak_torque_nm": peak,
        "driving_torque_nm": motion.driving_torque,
        "max_output_speed_rpm": max(motion.top_speed, abs(cycle.max_speed_rpm or 0.0)),
        "cycle_time_s": motion.duration,
        "rest_time_s": motion.rest_time,
        "longest_run_s": motion.longest_run,
        "torque_variation_pct": 100 * (1 - motion.least_torque / peak) if peak else 0.0,
        "moves": moves,
        "only_holds": motion.only_holds,
        "reverses": motion.reverses,
        "continuous": moves and motion.longest_run > THRESHOLDS.long_run_s,
        "seldom_rests": moves and motion.longest_run == float("inf"),
        "torques_are_as_given": not (cycle.moves or cycle.calculated or cycle.logged_ratio),
    }
    if abs(cycle.max_speed_rpm or 0.0) > motion.top_speed:
        facts.pop("fastest_segment_is_a_ramp", None)
    if cycle.calculated and cycle.trace:
        facts["plateau_is_planned"], facts["is_saturated"] = True, False
    if moves:
        facts["motion"], facts["average_output_speed_rpm"] = motion, motion.average_speed
        facts["reverse_travel_pct"] = max(
            50 * (1 - abs(motion.net_speed) / motion.average_speed), 0.0
        )
    if facts.setdefault("swings", facts.get("reverse_travel_pct", 0) > THRESHOLDS.swing_return_pct):
        facts["swept_angle_deg"] = motion.swept_angle()
    if facts["continuous"]:
        # For a torque that steps between two levels, this is their difference over the higher one.
        mean, deviation = motion.torque_spread
        variation = 200 * deviation / (abs(mean) + deviation) if deviation else 0.0
        facts["running_torque_variation_pct"] = min(variation, 100.0)
    if motion.slow_stretch:
        facts["slow_stretch_s"], facts["slow_stretch_speed_rpm"] = motion.slow_stretch
    return facts
