"""Signs in a column's name that it may not hold what its unit suggests.

German, Chinese and Japanese join their words, so most signs are looked for within a word.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from difflib import get_close_matches

from geargate.parsing.tables.cells import Row
from geargate.parsing.tables.columns import Columns, role
from geargate.parsing.tables.headings import heading_of
from geargate.parsing.units import split_quantity, units_spelt

FORCE = role("force", "force", "radial axial thrust force fr fa ラジアル アキシアル 徑向 軸向")

_AT_THE_MOTOR = re.compile(
    r"motor|moteur|rotor|servo|input|eingang|antrieb|entrée|^mot$|^mtr$|"
    r"モータ|サーボ|入力|馬達|马达|電機|电机|電動機|电动机|伺服|輸入|输入"
)
_AT_THE_OUTPUT = re.compile(
    r"output|^load|abtrieb|ausgang|^last(moment|dreh)|sortie|出力|負荷|輸出|输出|負載|负载"
)
_NOT_MEASURED = re.compile(
    r"^(lim|max|err|rms|rated|ff)$|limit|error|offset|nominal|friction|brake|"
    r"grenz|^nenn|fehler|reib|brems|erreur|制限|限制|定格|額定|额定|誤差|误差|摩擦"
)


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


def is_not_measured(name: str) -> bool:
    """Whether a name is that of a limit, an error or a part, and not of the value itself."""
    return _has(_NOT_MEASURED, name)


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
