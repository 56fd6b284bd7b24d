"""Keeps what the shared fields say of one log or table from being applied to another."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Any

from geargate.common.wording import listing, printable, quoted
from geargate.files.keys import SIGNAL_KEYS, snake_case
from geargate.files.shared_fields import is_constant_speed

_COLUMNS = (
    *SIGNAL_KEYS,
    "column",
    "duration",
    "name",
    "input_radial",
    "input_axial",
    "joint_column",
)
_MOST_LISTED = 12

Keys = dict[tuple[str, ...], Any]


def keys_of_another_file(shared: Any, own: Any) -> tuple[str, str] | None:
    """The design path and the message, if an axis would inherit keys that are for another file.

    To drop such a key would be as wrong as to keep it, since both files may need the same scale.

    Args:
        shared: The shared fields, as they were written.
        own: The axis's own fields.
    """
    below, above = dict(_keys(shared)), dict(_keys(own))
    for section in (("duty_cycle", "trace"), ("duty_cycle",)):
        mine, common = _within(above, section), _within(below, section)
        files = {}
        for signal in SIGNAL_KEYS:
            old, new = _file(common, signal), _file(common | mine, signal)
            if old and new and old != new:
                files[signal] = old, new
        inherited = [
            printable(".".join(key))
            for key, value in common.items()
            if (key[0] in files or key[0] not in SIGNAL_KEYS)
            and not _is_replaced(key, mine)
            and not _suits_any_file(key, value)
        ]
        if files and inherited:
            theirs, ours = (quoted(str(path), 200) for path in next(iter(files.values())))
            return ".".join(section), (
                f"reads {ours}, but would take {listing(inherited[:_MOST_LISTED])} from the shared "
                f"keys, which are for {theirs}. Give each here too, or null for none. If they suit "
                "every file, move the shared file to the axes that read it."
            )
    return None


def _keys(value: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    """The values under ``duty_cycle`` by their paths, with a column's short form spelt out."""
    if isinstance(value, dict) and len(path) < 5:
        for key, inner in value.items():
            if (name := snake_case(key[:200])) == "duty_cycle" or path:
                yield from _keys(inner, (*path, _without_unit(name)))
    elif path and path[-1] in SIGNAL_KEYS and isinstance(value, str | int):
        constant = path[-1] == "speed" and is_constant_speed(value)
        yield (*path, "constant" if constant else "column"), value
    else:
        yield path, value


def _without_unit(key: str) -> str:
    """One name for the keys that may be written with their unit or without it."""
    stems = "sample_interval", "rated_torque", "torque_constant", "constant", "max_speed"
    return next((stem for stem in stems if key.startswith(stem)), key)


def _within(keys: Keys, section: tuple[str, ...]) -> Keys:
    size = len(section)
    return {
        key[size:]: value for key, value in keys.items() if key[:size] == section and key[size:]
    }


def _file(keys: Keys, signal: str) -> PurePosixPath | None:
    name = keys.get((signal, "file")) or keys.get(("file",))
    return PurePosixPath(name.replace("\\", "/")) if isinstance(name, str) else None


def _is_replaced(key: tuple[str, ...], own: Keys) -> bool:
    if key == ("speed", "constant") and ("speed", "column") in own:
        return True
    return any(key[:size] in own for size in range(1, len(key) + 1))


def _suits_any_file(key: tuple[str, ...], value: Any) -> bool:
    """A column's name does, because a file that lacks the column is refused."""
    by_name = key[-1] in _COLUMNS and isinstance(value, str)
    return value is None or by_name or key[-1] in ("file", "max_speed")
