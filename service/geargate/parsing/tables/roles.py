"""What a column may be for, and the words by which each use is known."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from geargate.parsing.tables.cells import Recogniser, name_key
from geargate.parsing.tables.headings import heading_of


class Role(NamedTuple):
    """What a column may be for, and the words by which it is known."""

    label: str
    kind: str
    """The kind of its unit."""
    words: frozenset[str]

    def is_named(self, name: str) -> bool:
        """Whether the name has one of the words."""
        words = heading_of(name).words
        return not self.words.isdisjoint(words) or any(
            known in word
            for word in words
            if not word.isascii()
            for known in self.words
            if known >= "\u3000"
        )


def role(label: str, kind: str, words: str) -> Role:
    """A role whose words are given in one string."""
    return Role(label, kind, frozenset(words.split()))


TIME = role("time", "time", "time t timestamp stamp datetime zeit temps 時間 時刻 时间 시간 시각")
TORQUE = role(
    "torque",
    "torque",
    "torque torques torq trq tau moment effort drehmoment couple トルク 轉矩 扭矩 转矩 扭力 "
    "力矩 토크",
)
SPEED = role(
    "speed",
    "speed",
    "speed spd velocity velocities velo vel qvel qd dq omega drehzahl geschwindigkeit vitesse "
    "速度 回転数 轉速 转速 속도 회전수",
)
POSITION = role(
    "position",
    "angle",
    "position positions pos qpos q angle theta encoder winkel 位置 角度 위치 각도",
)

CURRENT = role("torque", "current", "current cur curr iq strom courant 電流 电流 전류")
RARE_WORDS = frozenset({"torques", "torq", "spd", "velocities", "velo", "qvel", "geschwindigkeit"})
"""Those of the words above that count for less than the others."""


def recogniser(roles: Sequence[Role], given: Iterable[object]) -> Recogniser:
    """Knows the names that suit these roles, and those that a design gives."""
    keys = {name_key(name) for name in given if isinstance(name, str)}

    def recognise(name: str) -> bool:
        if name[:1] in "-+.":
            return False
        heading = heading_of(name)
        return (
            bool(heading.stem and heading.explicit)
            or any(each.is_named(name) for each in roles)
            or (bool(keys) and not keys.isdisjoint((name_key(name), name_key(heading.stem))))
        )

    return recognise
