"""Finds the joint in a column's name, such as ``elbow`` in ``/arm/elbow/effort``."""

from __future__ import annotations

import re
from collections import Counter, defaultdict

from geargate.files.column_hints import (
    has_tilt_axis,
    is_set_point_or_part,
    names_a_moment,
    on_other_side,
)
from geargate.parsing.tables.cells import name_key
from geargate.parsing.tables.columns import Columns
from geargate.parsing.tables.headings import heading_of
from geargate.parsing.tables.roles import CURRENT, POSITION, SPEED, TORQUE

_TOKEN = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\W\d_a-zA-Z]+")
_TOOL = re.compile(r"(?i)tcp(?![a-z])")  # a robot's tool centre point
_ROLES = (TORQUE, SPEED, POSITION, CURRENT)
_LOADS = frozenset({"radial", "axial", "tilt", "tilting", "bending", "overturning", "force"})
_QUANTITIES = _LOADS.union(*(role.words for role in _ROLES))
_QUALIFIERS = frozenset(
    [
        "actual",
        "act",
        "measured",
        "meas",
        "fb",
        "fbk",
        "feedback",
        "est",
        "estimated",
        "ist",
        "angular",
        "raw",
        "filtered",
        "present",
        "max",
        "min",
        "mean",
        "avg",
        "rms",
        "limit",
        "error",
        "err",
    ]
)


def joint_in(name: str, *, tilt_axis: bool = False) -> str:
    """What is left of a name without its quantity and its unit; empty if it names no quantity.

    Args:
        name: The column's name.
        tilt_axis: Whether the log has an axis called tilt, so that the word is no quantity.

    >>> [joint_in(n) for n in ("/arm/elbow/effort", "vel_axis_4_degps", "target_qd_1", "Torque")]
    ['elbow', 'axis_4', '1', '']
    """
    *folders, last = heading_of(name).stem.split("/")
    tokens = list(_TOKEN.finditer(last))
    quantities = _QUANTITIES - {"tilt"} if tilt_axis and not names_a_moment(name) else _QUANTITIES
    if not any(token[0].casefold() in quantities for token in tokens):
        return ""
    rest = last
    for token, following in reversed(list(zip(tokens, [*tokens[1:], None], strict=True))):
        word = token[0].casefold()
        side = on_other_side(word, motor_side=False) or on_other_side(word, motor_side=True)
        numbered = following is not None and following[0].isdigit()  # motor 2 is a joint's name
        qualifies = word in _QUALIFIERS or is_set_point_or_part(word) or (side and not numbered)
        if qualifies or word in quantities:
            rest = rest[: token.start()] + rest[token.end() :]
    rest = re.sub(r"([\W_])[\W_]+", r"\1", re.sub(r"\A[\W_]+|[\W_]+\Z", "", rest))
    return rest or (folders[-1] if folders else "")


def has_name(joint: str, name: str) -> bool:
    """Whether a joint's name has all the words and numbers of a shorter name.

    >>> has_name("elbow_joint", "Elbow"), has_name("wrist_10", "wrist_1")
    (True, False)
    """
    words, wanted = (set(map(str.casefold, _TOKEN.findall(each[:200]))) for each in (joint, name))
    return bool(wanted) and wanted <= words


def joints_in_names(columns: Columns, wanted: str | None) -> dict[int, str]:
    """The joint of each column that has one.

    What is left of a name counts as a joint where several such columns hold the same quantity, or
    where it is the ``wanted`` joint. So ``shaft torque`` alone names no joint.
    """
    tilt_axis = has_tilt_axis(columns)
    found = {i: joint_in(name, tilt_axis=tilt_axis) for i, name in enumerate(columns.names)}
    found = {index: joint for index, joint in found.items() if joint and not _TOOL.match(joint)}
    by_role = defaultdict(set)
    for index, joint in found.items():
        if role := next((role for role in _ROLES if role.is_named(columns.names[index])), None):
            by_role[role].add(name_key(joint))
    quantities = Counter(key for keys in by_role.values() for key in keys)
    known = {key for keys in by_role.values() if len(keys) > 1 for key in keys}
    if sum(quantities[key] > 1 for key in known) > 1:
        known = {key for key in known if quantities[key] > 1}  # so speed_scaling is no joint
    known.add(name_key(wanted or ""))
    paths = {name_key(j) for i, j in found.items() if f"joint_states/{j}/" in columns.names[i]}
    return {index: joint for index, joint in found.items() if name_key(joint) in known | paths}
