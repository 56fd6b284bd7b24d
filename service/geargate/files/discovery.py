"""From the paths on a command line to the files that hold designs."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from geargate.common.wording import printable
from geargate.errors import Problem

_SUFFIXES = (".yaml", ".yml", ".json")
_NOTEPAD = "Notepad adds the ending .txt, and Windows hides it."


def find_design_files(
    paths: Sequence[Path], skip: Collection[Path] = ()
) -> tuple[list[Path], list[Problem]]:
    """The files that are named, and the YAML and JSON files in the folders, each once.

    Within a folder, hidden names and the ``skip`` files and folders are left out. A path that is
    named outright is never left out.

    Args:
        paths: Files and folders.
        skip: The files and folders to leave out, such as the policy.

    Returns:
        The files, and a problem for each path that gives none.
    """
    skipped = {os.path.realpath(path) for path in skip}
    files: dict[tuple[str, str], Path] = {}
    problems: list[Problem] = []
    for path in map(Path, paths):
        try:
            path.stat()
        except (OSError, ValueError) as error:
            problems.append(_not_found(path, error))
            continue
        found = list(_search(path, skipped)) if path.is_dir() else [path]
        if not found:
            message = "holds no design: no .yaml, .yml or .json file to check. Check the path."
            if misnamed := [each.name for end in _SUFFIXES for each in path.glob(f"*{end}.txt")]:
                message += f" If {printable(min(misnamed))} is meant, rename it. {_NOTEPAD}"
            problems.append(Problem("", message, path.as_posix()))
        for item in found:
            if isinstance(item, Problem):
                problems.append(item)
            else:
                # A link in another folder reads the logs there, so it is a design of its own.
                files.setdefault((os.path.realpath(item.parent), os.path.realpath(item)), item)
    return list(files.values()), list(dict.fromkeys(problems))


def _search(root: Path, skipped: set[str]) -> Iterator[Path | Problem]:
    seen, waiting = set(skipped), [(root, True)]
    seen.discard(os.path.realpath(root))
    while waiting:
        path, is_folder = waiting.pop()
        if (real := os.path.realpath(path)) in seen:
            continue
        if not is_folder:
            yield path
            continue
        seen.add(real)
        try:
            entries = sorted(path.iterdir(), key=lambda entry: entry.name, reverse=True)
        except OSError as error:
            yield _unreadable(path, error)
            continue
        for entry in entries:
            is_folder = os.path.isdir(entry)  # noqa: PTH112 (Path.is_dir may raise)
            if not entry.name.startswith(".") and (is_folder or entry.suffix.lower() in _SUFFIXES):
                waiting.append((entry, is_folder))


def _not_found(path: Path, error: OSError | ValueError) -> Problem:
    if any(sign in str(path) for sign in "*?"):  # Windows calls such a name invalid
        return Problem("", "matches no file. Check the pattern.", path.as_posix())
    if isinstance(error, FileNotFoundError | NotADirectoryError | ValueError):
        cure = "Check the path."
        if os.path.isfile(f"{path}.txt"):  # noqa: PTH113 (Path.is_file may raise)
            cure = f"There is a file {printable(path.name)}.txt: rename it. {_NOTEPAD}"
        return Problem("", f"does not exist. {cure}", path.as_posix())
    return _unreadable(path, error)


def _unreadable(path: Path, error: OSError) -> Problem:
    return Problem("", f"cannot be read: {error.strerror or error}.", path.as_posix())
