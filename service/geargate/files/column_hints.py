"""Signs in a column's name that it may not hold what its unit suggests.

German, Chinese and Japanese join their words, so most signs are looked for within a word.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from difflib import get_close_matches

from geargate.parsing.tables.cells import Row
from geargate.parsing.tables.columns import Columns
from geargate.parsing.tables.headings import heading_of
from geargate.parsing.tables.roles import POSITION, RARE_WORDS, SPEED, role
from geargate.parsing.units import split_quantity, units_spelt

FORCE = role(
    "force", "force", "radial axial thrust force fr fa ラジアル アキシアル 徑向 軸向 径向 轴向"
)
RADIAL = role("radial", "force", "radial fr ラジアル 徑向 径向")
AXIAL = role("axial", "force", "axial thrust fa アキシアル 軸向 轴向")
MOMENT = role("moment", "torque", "moment tilting bending overturning kippmoment biegemoment")

ONLY_THE_TORQUE = (
    "If only the torque was taken at the motor, remove motor_side_ratio, name the torque's "
    "column, and give the gear's ratio as its scale."
)
"""The cure for a log that has the motor's torque beside the joint's own speed."""

_AT_THE_MOTOR = re.compile(
    r"motor|moteur|rotor|servo|input|eingang|antrieb|entrée|^mot$|^mtr$|"
    r"モータ|サーボ|入力|馬達|马达|電機|电机|電動機|电动机|伺服|輸入|输入|"
    r"모터|서보|전동기|입력"
)
_AT_THE_OUTPUT = re.compile(
    r"output|^load|abtrieb|ausgang|^last(moment|dreh)|sortie|出力|負荷|輸出|输出|負載|负载|"
    r"출력|부하"
)
_NOT_THE_VALUE = re.compile(
    r"^(lim|max|err|rms|rated|ff)$|limit|error|offset|nominal|friction|brake|"
    r"^std$|torque_d(?![a-z])|ripple|cogging|damping|residual|deviation|threshold|"
    r"grenz|^nenn|fehler|reib|brems|erreur|制限|限制|定格|額定|额定|誤差|误差|摩擦|"
    r"제한|정격|오차|마찰"
)
_SET_POINT = re.compile(
    r"^(cmd|ref|des|set|sp|goal|tgt|dem|req|plan|planned)$|cmd|command|target|reference|desired|"
    r"demand|request|setpoint|^set(torque|vel|speed|pos)|soll|consigne|指令|目標|目标|給定|给定|"
    r"設定|设定|지령|명령|목표|설정"
)
_A_PART = re.compile(
    r"^(ext|comp|grav|ff|bias|qfrc)$|extern|gravity|compensat|feed_?forward|coriolis|"
    r"inertia|disturbance|actuator.?f(orce|rc)|外力|外乱|重力|외력|외란|중력"
)
_OTHER_CURRENT = re.compile(
    r"^(i?s?d|i[abcuvw]|i?dc|i?bus)$|^i_[abcuvw](?![a-z])|current[ _][uvw](?![a-z])|"
    r"phase|supply|batt|mains|dc.?link|flux|magneti[sz]"
)
_AT_THE_JOINT = re.compile(r"^(joint|jnt|link)$|gelenk|関節|關節|关节|관절")
_IN = re.compile(r"(?i:^|_)(?i:in)(?![a-z])|(?<=[a-z])In(?![a-z])")  # radial_in, but not Fr in N
_TILTING = re.compile(r"tilt|bending|overturn|kipp|biege|モーメント荷重|傾覆|倾覆|彎矩|弯矩")


def _has(signs: re.Pattern[str], name: str) -> bool:
    return bool(signs.search(heading_of(name).stem.casefold())) or any(
        map(signs.search, heading_of(name).words)
    )


def on_other_side(name: str, *, motor_side: bool) -> bool:
    """Whether a name points to the motor where the output is wanted, or the other way round.

    >>> [on_other_side(name, motor_side=False) for name in ("Motordrehmoment (Nm)", "Moment (Nm)")]
    [True, False]
    """
    return _has(_AT_THE_OUTPUT if motor_side else _AT_THE_MOTOR, name)


def is_other_current(name: str) -> bool:
    """Whether a name is that of a current that is not in proportion to the torque.

    >>> [is_other_current(name) for name in ("id (A)", "DC bus current (A)", "iq (A)")]
    [True, True, False]
    """
    return _has(_OTHER_CURRENT, name)


def may_hide_peaks(name: str) -> bool:
    """Whether a log's torque is named as a mean, a least value or a spring's.

    >>> [may_hide_peaks(name) for name in ("torque_avg (Nm)", "torque (Nm)")]
    [True, False]
    """
    return not heading_of(name).words.isdisjoint({"min", "avg", "mean", "average", "spring"})


def is_of_the_joint(name: str, torque: str, *, is_current: bool = False) -> bool:
    """Whether a name points to the joint, while the torque beside it is the motor's.

    Args:
        name: The name of a speed or a position.
        torque: The name of the torque, in a log that is said to be taken at the motor.
        is_current: Whether the torque is read from a current.

    >>> [is_of_the_joint("joint speed", torque) for torque in ("motor torque", "joint torque")]
    [True, False]
    """
    if not _has(_AT_THE_JOINT, name) or _has(_AT_THE_MOTOR, name):
        return False
    return is_current or _has(_AT_THE_MOTOR, torque) or not _has(_AT_THE_JOINT, torque)


def is_joint_coordinate(name: str) -> bool:
    """Whether a speed or a position is named as robots name those of a joint.

    >>> [is_joint_coordinate(name) for name in ("actual_qd_1", "/joint_states/a/velocity", "speed")]
    [True, True, False]
    """
    symbols = {"q", "qd", "dq", "qvel", "qpos"}
    return "joint_states" in name or not heading_of(name).words.isdisjoint(symbols)


def names_a_moment(name: str) -> bool:
    """Whether a name says moment or load, so that "tilt" in it is no axis."""
    return any("moment" in word or word == "load" for word in heading_of(name).words)


def has_tilt_axis(columns: Columns) -> bool:
    """Whether "tilt" names an axis, as in a pan-and-tilt head, and not a tilting moment.

    It does where it has a motion of its own or stands beside "pan", unless there is a plain torque.
    """
    words = [heading_of(name).words for name in columns.names]
    moves = any("tilt" in each and each & (SPEED.words | POSITION.words) for each in words)
    return (moves or any("pan" in each for each in words)) and not _has_plain_torque(columns)


def _has_plain_torque(columns: Columns) -> bool:
    words = (heading_of(name).words for name in columns.names if not is_not_measured(name))
    return any(each == {"torque"} or each == {"output", "torque"} for each in words)


def is_set_point_or_part(name: str) -> bool:
    """Whether a name is that of a value that was asked for, or of one part of the real value.

    >>> [is_set_point_or_part(name) for name in ("tau_J_d", "SetVelo", "tau_ext", "tau_J")]
    [True, True, True, False]
    """
    desired = re.search(r"(?i)(tau|q|tau_j|theta)_d(?![a-z])", name[:200])  # as Franka writes it
    return bool(desired) or _has(_SET_POINT, name) or _has(_A_PART, name)


def is_not_measured(name: str) -> bool:
    """Whether a name is that of a set-point, a part, a limit or an error, and not of the value."""
    return is_set_point_or_part(name) or _has(_NOT_THE_VALUE, name)


def measured_among(columns: Columns, found: Sequence[int]) -> list[int]:
    """Some columns without the set-points and the parts, unless there is nothing else.

    A column that has no unit, and only a rare spelling such as ``velo``, also gives way.
    """
    measured = [i for i in found if not is_set_point_or_part(columns.names[i])] or list(found)
    rare = {i for i in measured if heading_of(columns.names[i]).words & RARE_WORDS}
    return [i for i in measured if i not in rare or columns.stated_units(i, "")] or measured


def tilting_moments(columns: Columns, among: Collection[int]) -> list[int]:
    """The columns that hold a tilting moment, which has the same units as a torque.

    A column that is called only "moment" is one where another is called "torque". Alone, it is the
    torque, as it is in much of the world.
    """
    fitting = [index for index in columns.fitting(MOMENT) if index in among]
    if has_tilt_axis(columns):
        fitting = [index for index in fitting if not _is_of_the_tilt_axis(columns.names[index])]
    beside_torque = _has_plain_torque(columns)
    return [
        index
        for index in fitting
        if _has(_TILTING, columns.names[index])
        or (beside_torque and heading_of(columns.names[index]).words == {"moment"})
    ]


def _is_of_the_tilt_axis(name: str) -> bool:
    return "tilt" in heading_of(name).words and not names_a_moment(name)


def is_on_input(name: str) -> bool | None:
    """Whether a force is the input shaft's; None if its name only hints at that."""
    if "input" in heading_of(name).words:
        return True
    return None if on_other_side(name, motor_side=False) or _IN.search(name) else False


def names_a_bearing_force(name: str) -> bool:
    """Whether a name says radial or axial, if only misspelt or within a longer word."""
    return any(
        known in word or (word[0] == known[0] and get_close_matches(word, [known], cutoff=0.8))
        for word in heading_of(name).words - {"radian"}
        for known in ("radial", "axial", "ラジアル", "アキシアル", "徑向", "軸向", "径向", "轴向")
    )


def is_plainly_a_force(columns: Columns, index: int) -> bool:
    """Among a log's many channels, `axial position` is none, but `axial` or `axial (N)` is."""
    words = heading_of(columns.names[index]).words
    return (
        columns.has_unit_of(index, "force")
        or words <= {"radial", "axial", "input", "output"}
        or any(word.endswith(("force", "kraft", "load", "last", "荷重")) for word in words)
    )


def like_forces(columns: Columns, rows: Sequence[Row] = ()) -> list[int]:
    """The columns that look like a force, by their names or by the units in their cells."""
    forces = set(columns.fitting(FORCE))
    for index, name in enumerate(columns.names):
        words = heading_of(name).words
        weighs = words >= {"load", "kg"} or any(word.endswith("kraft") for word in words)
        if weighs or names_a_bearing_force(name):
            forces.add(index)
    for _, cells in rows:
        for index, cell in enumerate(cells[: columns.width]):
            spelling = (split_quantity(cell) or ("", ""))[1]
            if spelling and any(unit.kind == "force" for unit in units_spelt(spelling)):
                forces.add(index)
    return sorted(forces)
