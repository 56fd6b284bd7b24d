"""Standard output, standard error and output files."""

from __future__ import annotations

import errno
import os
import shutil
import sys
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from geargate.errors import GeargateError, InputError, Problem

if TYPE_CHECKING:
    from geargate.formats.terminal import Terminal

PASSED, FAILED, COULD_NOT_CHECK = 0, 1, 2
_WIDEST = 120


def enable_color() -> None:
    """Have the Windows console obey color codes, which it otherwise prints as text."""
    if sys.platform == "win32":
        import colorama

        colorama.just_fix_windows_console()


def terminal(stream: TextIO | None = None) -> Terminal:
    """Find out what a stream can show. The default stream is standard output."""
    from geargate.formats.terminal import Terminal

    stream = stream or sys.stdout
    interactive = stream.isatty() and os.environ.get("TERM") != "dumb"
    return Terminal(
        color=not os.environ.get("NO_COLOR")
        and (interactive or bool(os.environ.get("FORCE_COLOR"))),
        width=min(shutil.get_terminal_size().columns, _WIDEST) if interactive else Terminal().width,
        unicode=(stream.encoding or "").lower().startswith("utf"),
    )


def show(text: str) -> None:
    """Write to standard output. A reader that stops early does not change the exit status."""
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except OSError as error:
        if not _is_closed_pipe(error):
            raise GeargateError(f"Standard output cannot be written: {error.strerror}.") from None
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _is_closed_pipe(error: OSError) -> bool:
    """Windows reports a pipe that its reader has closed as an invalid argument."""
    on_windows = sys.platform == "win32"
    return isinstance(error, BrokenPipeError) or (on_windows and error.errno == errno.EINVAL)


def save(path: Path, text: str) -> None:
    """Write a file, and the folders above it."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", errors="backslashreplace", newline="\n")
    except OSError as error:
        message = f"cannot be written: {error.strerror}. Choose another place."
        raise InputError(Problem("", message, path.as_posix())) from None


def problems_of(error: GeargateError) -> tuple[Problem, ...]:
    """Turn any of our errors into problems, with one problem for each line of its message."""
    if isinstance(error, InputError):
        return error.problems
    return tuple(Problem("", line) for line in str(error).splitlines())


def tell(label: str, text: str) -> None:
    """Write one labelled line to standard error, with its control characters made harmless."""
    screen = terminal(sys.stderr)
    lead = screen.paint(f"{label}:", "bold", "red" if label == "error" else "yellow")
    sys.stderr.write(screen.join([f"{lead} {screen.clean(text)}"]))


def complain(error: GeargateError) -> None:
    """Say what went wrong."""
    for problem in problems_of(error):
        tell("error", str(problem))
