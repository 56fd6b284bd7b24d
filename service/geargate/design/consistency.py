"""Checks between the fields of a design.

They work on a valid design and on raw data alike, so that a user hears of them together with the
errors in single fields.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from geargate.common.limits import LARGEST, MAX_SEGMENTS
from geargate.common.wording import listing, numbers_apart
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
    if design.get("mechanism") is not None or _has_moves(fields_of(design.get("duty_cycle"))):
        from geargate.design.mechanism_problems import mechanism_problems

        yield from mechanism_problems(design)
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
    forms = {"segments": segments, "a trace": trace is not None, "moves": cycle.get("moves")}
    given = [form for form, present in forms.items() if present]
    if len(given) > 1:
        both = "both " if len(given) == 2 else ""
        yield Problem("duty_cycle", f"has {both}{listing(given)}. Give one of them.")
    elif not given:
        cure = "Give at least one segment, a trace, or the moves of a mechanism."
        yield Problem("duty_cycle.segments", f"is empty. {cure}")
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


def _has_moves(cycle: Fields) -> bool:
    return cycle.get("moves") is not None or cycle.get("start_deg") is not None


def _is_loaded(value: Any) -> bool:
    """Whether a force, or a trace's list of them, is given and is not zero throughout."""
    if value is None:
        return False
    if hasattr(value, "any"):
        return bool(value.any())
    return any(value) if isinstance(value, list | tuple) else value != 0


def _arms(design: Fields, segments: Sequence[Fields]) -> Iterator[Problem]:
    """A force needs its arm, unless the tilting moment is given in place of the arms."""
    output = fields_of(design.get("output_load"))
    trace = fields_of(fields_of(design.get("duty_cycle")).get("trace"))
    has_moment = any(part.get("moment_nm") is not None for part in (output, trace, *segments))
    for own_key, (section, key) in SEGMENT_FORCES.items():
        load, arm = fields_of(design.get(section)), _ARMS[key]
        if has_moment and section == "output_load":
            if load.get(arm) is not None:
                cure = "The moment takes the place of the arms, so give either it or them."
                yield Problem(f"{section}.{arm}", f"cannot stand beside moment_nm. {cure}")
        elif load.get(arm) is None:
            forces = [segment.get(own_key) for segment in segments]
            in_segments = forces.count(None) + forces.count(0) < len(forces)
            if in_segments or _is_loaded(load.get(key)) or _is_loaded(trace.get(own_key)):
                message = f"is missing, and the {key[:-2]} force needs its arm. Give it"
                other = ", or give moment_nm" if section == "output_load" else ""
                yield Problem(f"{section}.{arm}", f"{message}{other}; 0 is allowed.")
    if has_moment and output.get("moment_nm") is None:
        yield from _segments_without_moment(output, segments)


def _segments_without_moment(output: Fields, segments: Sequence[Fields]) -> Iterator[Problem]:
    for index, segment in enumerate(segments):
        forces = (output.get(key) if segment.get(key) is None else segment[key] for key in _ARMS)
        if segment.get("moment_nm") is None and any(map(_is_loaded, forces)):
            yield Problem(
                f"duty_cycle.segments[{index}].moment_nm",
                "is missing, though this segment has a force and others have a moment. Give it, "
                "or give output_load.moment_nm for all segments without their own.",
            )
            return
