"""Chooses a binary log's topic or group of channels."""

from __future__ import annotations

from collections.abc import Sequence

from geargate.common.wording import listing, quoted
from geargate.errors import InputError, Problem
from geargate.parsing.errors import PartError
from geargate.parsing.logs.log import Part


def choose_part(
    file: str,
    key: str,
    given: str | int | None,
    names: Sequence[str],
    likely: Sequence[str] | None = None,
) -> Part:
    """The part that the user names, or else the only likely one. Raises PartError.

    Args:
        file: The log.
        key: The setting that names a part.
        given: That setting's value: a name, or a number from 1.
        names: The parts that the file has.
        likely: Those that may be taken unasked. By default, any.
    """
    if not names:
        raise InputError(Problem("", "holds no samples. Save the log again.", file))
    if given is None:
        found = list(names if likely is None else likely)
        why = f"does not show which {key} is meant."
    else:
        found = [name for name in names if name.lstrip("/") == str(given).lstrip("/")]
        found = found or (list(names[given - 1 : given]) if isinstance(given, int) else [])
        why = f"has no {key} {quoted(given)} with samples."
    if len(found) == 1:
        return Part(key, found[0], tuple(names))
    offered = found or names
    message = f"{why} Set {key} to {listing((quoted(n, 200) for n in offered[:30]), 'or')}."
    raise PartError(Problem("", message, file), key, offered)
