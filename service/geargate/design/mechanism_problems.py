"""Moves and mechanisms that are impossible or incomplete.

Like the other checks between fields, these work on a valid design and on raw data alike. They pass
over a value of the wrong type, which the model reports by itself.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from geargate.common.limits import LARGEST
from geargate.common.wording import number, numbers_apart, quoted
from geargate.design.mechanism import MAX_BODIES, MAX_MOVES
from geargate.design.move_path import MovePath, depends_on_angle, path_of
from geargate.errors import Problem

Fields = Mapping[str, Any]

MAX_TURNS = 5_000
"""In one cycle on a horizontal axis, where gravity is followed through every turn."""

_MOVE_KEYS = ("to_deg", "by_deg", "duration_s", "profile", "ramp_s")
_TOP_SPEED_RATIOS = {"minimum_jerk": 1.875, "cycloidal": 2.0, "modified_sine": 1.7596033859537705}
_ROUNDING = 1 + 1e-9
_MOST_UNKNOWN_NAMES = 5  # reported for one move


def mechanism_problems(design: Fields) -> Iterator[Problem]:
    """Find what is impossible in a design's mechanism and moves, or missing from them.

    Args:
        design: The fields of a design, which may be raw and partly invalid.
    """
    cycle, mechanism = _fields(design.get("duty_cycle")), design.get("mechanism")
    if not cycle.get("moves"):
        if mechanism is not None:
            message = "needs duty_cycle.moves. Segments or a trace already give the torque."
            yield Problem("mechanism", f"{message} Give moves, or leave the mechanism out.")
        if cycle.get("start_deg") is not None:
            yield Problem("duty_cycle.start_deg", "is only used with moves. Leave it out.")
        return
    if mechanism is None:
        yield Problem("mechanism", "is missing, and the moves need it. List the bodies that turn.")
    if design.get("orientation") is None:
        yield Problem(
            "orientation",
            "is missing, and a mechanism's loads depend on it. Give horizontal if the axis is "
            "level, or else output_up or output_down.",
        )
    bodies = _entries(_fields(mechanism).get("bodies"), MAX_BODIES)
    moves = _entries(cycle["moves"], MAX_MOVES)
    yield from _repeated_names(bodies)
    names = {name for body in bodies if isinstance(name := body.get("name"), str)}
    sound = True
    for index, move in enumerate(moves):
        found = list(_move_problems(move))
        sound = sound and not found and _has_numbers(move)
        if bodies and move.get("without"):
            found += _unknown_bodies(move["without"], names)
        for key, text in found:
            yield Problem(f"duty_cycle.moves[{index}]{key}", text)
    start = cycle.get("start_deg") or 0.0
    if moves and sound and _is_number(start):
        path = path_of(start, moves)
        yield from _path_problems(path, moves, cycle.get("max_speed_rpm"))
        turns = sum(map(abs, path.turns_deg)) / 360
        if turns > MAX_TURNS and depends_on_angle(design.get("orientation"), bodies):
            yield Problem(
                "duty_cycle.moves",
                f"make {number(turns)} turns, over the limit of {MAX_TURNS:,} on a horizontal "
                "axis. Give a shorter cycle with the same speeds and ramps.",
            )


def _fields(value: Any) -> Fields:
    return value if isinstance(value, dict) else getattr(value, "__dict__", {})


def _entries(value: Any, most: int) -> list[Fields]:
    return list(map(_fields, value[:most])) if isinstance(value, list | tuple) else []


def _is_number(value: Any) -> bool:
    return isinstance(value, (float, int)) and type(value) is not bool and abs(value) <= LARGEST


def _has_numbers(move: Fields) -> bool:
    """Whether the angles and times that a move gives can be calculated with."""
    for key in ("to_deg", "by_deg", "duration_s", "ramp_s"):
        value = move.get(key)
        if value is not None and not (_is_number(value) and (value > 0 or key.endswith("_deg"))):
            return False
    return True


def _repeated_names(bodies: Sequence[Fields]) -> Iterator[Problem]:
    first: dict[str, int] = {}
    for index, body in enumerate(bodies):
        name = body.get("name")
        if isinstance(name, str) and first.setdefault(name, index) != index:
            yield Problem(
                f"mechanism.bodies[{index}].name",
                f"is {quoted(name)}, like that of bodies[{first[name]}]. Give each body its own.",
            )


def _move_problems(move: Fields) -> Iterator[tuple[str, str]]:
    """The problems of one move, each as the end of a field's path and a message."""
    given = [key for key in _MOVE_KEYS if move.get(key) is not None]
    if move.get("dwell_s") is not None:
        for key in given:
            yield f".{key}", "does not belong in a dwell. Give a move and a dwell an entry each."
        return
    if "to_deg" in given and "by_deg" in given:
        yield "", "has both to_deg and by_deg. Give one of them."
    elif "to_deg" not in given and "by_deg" not in given:
        yield "", "has no angle. Give to_deg or by_deg for a move, or dwell_s alone for a rest."
        return
    if "duration_s" not in given:
        yield ".duration_s", "is missing. Give the time that the move takes."
    if "ramp_s" not in given:
        return
    duration, ramp = move.get("duration_s", 0), move["ramp_s"]
    if str(move.get("profile")) in _TOP_SPEED_RATIOS:
        yield ".ramp_s", f"belongs to a trapezoid, not to {move['profile']}. Leave it out."
    elif _is_number(ramp) and _is_number(duration) and 2 * ramp > duration * _ROUNDING > 0:
        both, whole = numbers_apart(2 * ramp, duration)
        message = f"gives two ramps of {both} s in all, but the move takes only {whole} s."
        yield ".ramp_s", f"{message} Shorten the ramps, or lengthen duration_s."


def _unknown_bodies(without: Any, names: set[str]) -> list[tuple[str, str]]:
    listed = without[:MAX_BODIES] if isinstance(without, list | tuple) else ()
    cure = "Use a name from mechanism.bodies."
    unknown = [(i, n) for i, n in enumerate(listed) if isinstance(n, str) and n not in names]
    return [
        (f".without[{index}]", f"is {quoted(name)}, but no body has that name. {cure}")
        for index, name in unknown[:_MOST_UNKNOWN_NAMES]
    ]


def _path_problems(path: MovePath, moves: Sequence[Fields], stated: Any) -> Iterator[Problem]:
    fastest = 0.0
    for index, (move, turn) in enumerate(zip(moves, path.turns_deg, strict=True)):
        if move.get("dwell_s") is not None:
            continue
        speed = _top_speed_rpm(move, turn)
        fastest = max(fastest, speed)
        if not turn:
            cure = "" if index else ", or give the angle that it starts from as start_deg"
            yield Problem(
                f"duty_cycle.moves[{index}].{'by' if move.get('to_deg') is None else 'to'}_deg",
                f"leaves the output where it is, at {number(path.angles_deg[index])}°. "
                f"Correct the angle, or use dwell_s for a rest{cure}.",
            )
        elif speed > LARGEST:
            message = f"needs a speed above {LARGEST:g} r/min. Correct its angle or its time."
            yield Problem(f"duty_cycle.moves[{index}]", message)
    if _is_number(stated) and fastest > abs(stated) * _ROUNDING:
        yield Problem(
            "duty_cycle.max_speed_rpm",
            "is {} r/min, below the {} r/min that the moves reach. Leave it out.".format(
                *numbers_apart(abs(stated), fastest)
            ),
        )


def _top_speed_rpm(move: Fields, turn_deg: float) -> float:
    duration = move["duration_s"]
    trapezoid = duration / (duration - (move.get("ramp_s") or duration / 3))
    ratio = _TOP_SPEED_RATIOS.get(str(move.get("profile")), trapezoid)
    return float(ratio * abs(turn_deg) / duration / 6)
