"""Expands wildcards in path arguments, which the Windows shells leave to the program.

Only ``*``, ``?`` and ``**`` are wildcards. Square brackets always stand for themselves, because
names such as ``arm [rev B].yaml`` are common. The rules are the same on every system.
"""

from __future__ import annotations

import argparse
import glob
import os
from pathlib import Path

from geargate.errors import InputError, Problem

_COMMANDS_THAT_WRITE_THEIR_FILE = ("init",)


def expand(path: Path) -> list[Path]:
    """Return the paths that a pattern matches, in order of name.

    A path that exists is never taken as a pattern. A pattern that matches nothing is returned as
    it is, so that the command reports it as missing and cannot pass without having checked it.
    """
    text = str(path)
    if not ("*" in text or "?" in text) or os.path.lexists(path):
        return [path]
    # Unlike Path.glob, this takes absolute patterns and leaves hidden files out, as a shell does.
    matches = glob.glob(text.replace("[", "[[]"), recursive=True)  # noqa: PTH207
    return sorted(map(Path, matches)) or [path]


def expand_arguments(args: argparse.Namespace) -> None:
    """Expand, in place, the files that a command reads: its ``paths``, or its one ``file``.

    Raises:
        InputError: The command reads one file, and the pattern matches several.
    """
    if paths := getattr(args, "paths", None):
        args.paths = [match for path in paths for match in expand(path)]
    file = getattr(args, "file", None)
    if file and args.command not in _COMMANDS_THAT_WRITE_THEIR_FILE:
        args.file, *others = expand(file)
        if others:
            message = f"matches {len(others) + 1} files, but {args.command} reads one. Name it."
            raise InputError(Problem("", message, file.as_posix()))
