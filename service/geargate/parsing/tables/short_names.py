"""Shortens long column names where they agree, so that what tells them apart stays."""

from __future__ import annotations

import re
from collections.abc import Iterable

_PART = re.compile(r"[^\W_]+[\W_]*|[\W_]+")
_USUAL = 40
_LONGEST = 120


def short_name(name: str, others: Iterable[str]) -> str:
    """A name without the parts that all the names like it have too.

    Args:
        name: The name to shorten. One of up to 40 characters is left whole.
        others: The names that it stands among.

    >>> names = [f"/robot/arm/joint_states/left_shoulder_{j}_joint/effort" for j in ("lift", "pan")]
    >>> [short_name(name, names) for name in names]
    ['…states/left_shoulder_lift_joint/effort', '…states/left_shoulder_pan_joint/effort']
    """
    if len(name) <= _USUAL:
        return name
    parts = _PART.findall(name[:1000])
    own = set(parts)
    shared = (own.intersection(_PART.findall(other[:1000])) for other in others if other != name)
    alike = [common for common in shared if 2 * len(common) >= len(own)]
    agreed = set.intersection(*alike) if alike else set()
    short = name
    for place, part in enumerate(parts[:-1]):
        if part in agreed and len(short) > _USUAL:
            parts[place] = "…"
            short = re.sub("…+", "…", "".join(parts))
    half = _LONGEST // 2
    return short if len(short) <= _LONGEST else f"{short[:half]}…{short[-half:]}"
