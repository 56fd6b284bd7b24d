"""``geargate inspect``: show what a log holds, and a ``trace:`` block to paste into a design."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from geargate.cli import console, options
from geargate.common.wording import number

if TYPE_CHECKING:
    from geargate.files.inspection import LogSummary
    from geargate.formats.terminal import Terminal

_SETTINGS = {
    "sheet": "a workbook's sheet, or a TDMS file's group",
    "topic": "a ROS bag's topic",
    "joint": "the joint to show",
    "separator": "comma, semicolon, tab, space, pipe or one other sign",
    "decimal": "point or comma",
    "encoding": "such as utf-8, cp1252 or shift-jis",
    "header_row": "the line of the column names, or 0 for none",
    "data_row": "the first line of data",
}
_MAY_BE_NUMBERS = ("sheet", "header_row", "data_row")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the file, and the settings that a trace has for its form."""
    parser.add_argument("file", metavar="FILE", type=Path, help="a log, or a ROS 2 bag's folder")
    for key, text in _SETTINGS.items():
        parser.add_argument(f"--{key.replace('_', '-')}", metavar="VALUE", help=text)
    options.add_format_argument(parser)


def run(args: argparse.Namespace) -> int:
    """Describe the log."""
    from geargate.files.inspection import inspect_log
    from geargate.formats.json import dumps

    trace = {
        key: int(value) if key in _MAY_BE_NUMBERS and value.isdecimal() else value
        for key in _SETTINGS
        if (value := getattr(args, key)) is not None
    }
    summary, screen = inspect_log(args.file, trace), console.terminal()
    if args.format == "json":
        data = asdict(summary) | {"trace": summary.trace(summary.file)}
        console.show(dumps(data, unicode=screen.unicode))
    else:
        console.show(screen.join([*_description(summary, screen), *_block(summary, screen)]))
    return console.PASSED


def _description(summary: LogSummary, screen: Terminal) -> Iterator[str]:
    from geargate.formats.terminal import columns

    yield from screen.wrap(f"{summary.file} ({summary.format})", "bold")
    for label, names, chosen in (
        (f"{summary.part_key.title()}s", summary.parts, summary.part),
        ("Joints", summary.joints, summary.joint),
    ):
        if names:
            listed = (f"{name} (shown)" if name == chosen else name for name in names)
            yield from screen.wrap(", ".join(listed), lead=f"{label:9}")
    if not summary.columns:
        yield from screen.wrap(f"To see the columns, run this again with --{summary.part_key}.")
        return
    yield from screen.wrap(_sampling(summary), lead="Samples  ")
    rows = [
        [str(c.number), c.short_name, c.unit, *map(_figure, (c.minimum, c.maximum))]
        for c in summary.columns
    ]
    table = [["Column", "Name", "Unit", "Least", "Greatest"], *rows]
    head, *lines = columns([list(map(screen.clean, row)) for row in table], right={0, 3, 4})
    yield from ("", screen.paint(head, "bold"), *lines)
    for note in summary.notes:
        yield from ("", *screen.wrap(note))


def _sampling(summary: LogSummary) -> str:
    if summary.duration_s is None or summary.sample_rate_hz is None:
        return f"{summary.samples:,}. The rate is not known until the time is settled."
    rate = number(summary.sample_rate_hz, 4)
    return f"{summary.samples:,} over {number(summary.duration_s)} s, at {rate} Hz on average"


def _figure(value: float | None) -> str:
    return "" if value is None else number(value)


def _block(summary: LogSummary, screen: Terminal) -> Iterator[str]:
    from geargate.files.inspection import PLACEHOLDER

    and_then = "" if summary.settled else f", and replace each {PLACEHOLDER}"
    yield ""
    yield from screen.wrap(
        f"Paste this under duty_cycle{and_then}. The path is relative to the design."
    )
    yield ""
    for line in summary.trace_block(summary.file, unicode=screen.unicode).splitlines():
        yield "  " + screen.clean(line)
