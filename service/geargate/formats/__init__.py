"""The output formats of `geargate check`. Each is imported only when it is asked for."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module

from geargate.common.wording import listing, quoted
from geargate.errors import InputError, Problem
from geargate.formats.outcome import Outcome
from geargate.formats.terminal import Terminal

__all__ = ["FORMATS", "Outcome", "render"]

FORMATS = ("text", "json", "sarif", "junit", "github", "markdown", "html")


def render(
    format: str,
    outcomes: Sequence[Outcome],
    *,
    color: bool = False,
    width: int = 100,
    unicode: bool = True,
) -> str:
    """Write the outcomes of one run, ending with a newline.

    Args:
        format: One of `FORMATS`. Any other name raises InputError.
        outcomes: Each design's report or problems. HTML and Markdown show the most where the
            reports are in the worked view, and HTML needs `Outcome.design` for its plots.
        color: Whether the text format uses a terminal's colours.
        width: The number of columns at which the text format wraps.
        unicode: If this is false, every format is written in plain ASCII.
    """
    if format not in FORMATS:
        known = listing(FORMATS, "or")
        raise InputError(Problem("format", f"{quoted(format)} is not a format. Use {known}."))
    if not outcomes:  # an empty file of results would read as a pass
        outcomes = [Outcome("", problems=(Problem("", "There is no design to check."),))]
    module = import_module(f"{__name__}.{format}")
    written: str = module.render(outcomes, Terminal(color=color, width=width, unicode=unicode))
    return written
