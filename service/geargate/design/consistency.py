"""Checks between the fields of a design.

They work on a valid design and on raw data alike, so that a user hears of them together with the
errors in single fields.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from geargate.common.limits import LARGEST, MAX_SEGMENTS
from geargate.common.wording import numbers_apart
from geargate.errors import Problem

Fields = Mapping[str, Any]

# A segment's own force, and the section and key that it replaces.
SEGMENT_FORCES = {
    "radial_n": ("output_load", "radial_n"),
    "axial_n": ("output_load", "axial_n"),
    "input_radial_n": ("input_load", "radial_n"),
    "input_axial_n": ("input_load", "axial_n"),
}
_ARMS = {"radial_n": "radial_arm_m", "axial_n": "axial_arm_m"}
_ROUNDING = 1 + 1e-9


def fields_of(value: Any) -> Fields:
    """The fields of a model or of raw data; none for anything else."""
    return value if isinstance(value, dict) else getattr(value, "__dict__", {})


def segments_of(design: Fields) -> list[Fields]:
    """The fields of each segment."""
    segments = fields_of(design.get("duty_cycle")).get("segments")
    if isinstance(segments, list | tuple):
        return list(map(fields_of, segments[:MAX_SEGMENTS]))
    return []


def inconsistencies(design: Fields) -> Iterator[Problem]:
    """Find the fields that contradict or lack each other."""
    segments = segments_of(design)
    if design.get("duty_cycle") is not None:
        yield from _cycle(fields_of(design["duty_cycle"]), segments)
    yield from _arms(design, segments)
    temperature = fields_of(design.get("temperature"))
    low, high = temperature.get("ambient_min_c"), temperature.get("ambient_max_c")
    if _is_number(low) and _is_number(high) and low > high:  # type: ignore[operator]
        yield Problem(
            "temperature.ambient_min_c",
            f"is {low:g}, above ambient_max_c, {high:g}. Swap or correct them.",
        )


def _is_number(value: Any) -> bool:
    return type(value) in (float, int) and -LARGEST <= value <= LARGEST


def _cycle(cycle: Fields, segments: Sequence[Fields]) -> Iterator[Problem]:
    trace = cycle.get("trace")
    if trace is not None and segments:
        yield Problem("duty_cycle", "has both segments and a trace. Give one of them.")
    elif trace is None and not segments:
        yield Problem("duty_cycle.segments", "is empty. Give at least one segment, or a trace.")
    stated: Any = cycle.get("max_speed_rpm")
    if not _is_number(stated):
        return
    speeds = [segment.get("speed_rpm") for segment in segments]
    samples: Any = fields_of(trace).get("speed_rpm")
    if isinstance(samples, list):
        speeds += samples
    elif getattr(samples, "size", 0) and samples.dtype.kind == "f":
        speeds += float(samples.min()), float(samples.max())
    fastest = max(map(abs, filter(_is_number, speeds)), default=0)  # type: ignore[arg-type]
    if fastest > abs(stated) * _ROUNDING:
        yield Problem(
            "duty_cycle.max_speed_rpm",
            "is {} r/min, below the {} r/min in the cycle. Raise it, or leave it out.".format(
                *numbers_apart(abs(stated), fastest)
            ),
        )


def _arms(design: Fields, segments: Sequence[Fields]) -> Iterator[Problem]:
    for own_key, (section, key) in SEGMENT_FORCES.items():
        load = fields_of(design.get(section))
        if load.get(_ARMS[key]) is not None:
            continue
        forces = [load.get(key), *[segment.get(own_key) for segment in segments]]
        if forces.count(None) + forces.count(0) < len(forces):
            yield Problem(
                f"{section}.{_ARMS[key]}",
                f"is missing, and the {key[:-2]} force needs its arm. Give it; 0 is allowed.",
            )
