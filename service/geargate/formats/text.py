"""The report for a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from geargate.formats import check_text, machines, run_summary, text_design
from geargate.formats.machines import MachineOutcomes
from geargate.formats.outcome import Outcome
from geargate.formats.terminal import Terminal, columns, display_width
from geargate.formats.text_design import STYLES, badge, section

_SHORTEST_NAME = 24


def render(outcomes: Sequence[Outcome], terminal: Terminal) -> str:
    """Write a table for each machine, then each design in turn, then a summary of several.

    What was read or assumed for all the axes of a machine is given once, after the designs.
    """
    found = machines.machines(outcomes)
    blocks = [list(_machine(machine, terminal)) for machine in found]
    closing: list[list[str]] = []
    common: dict[int, frozenset[str]] = {}
    for machine in found:
        notes, assumptions = machines.common_remarks(machine)
        closing.append(section(f"Read for every axis of {machine.name}", notes, terminal))
        closing.append(section(f"Assumed for every axis of {machine.name}", assumptions, terminal))
        common |= dict.fromkeys(map(id, machine.axes), frozenset(notes + assumptions))
    for outcome, problems in run_summary.with_new_problems(outcomes):
        blocks += text_design.blocks(outcome, problems, common.get(id(outcome), ()), terminal)
    blocks += closing
    if len(outcomes) != 1:
        blocks.append(list(_summary(outcomes, terminal)))
    return "\n".join(terminal.join(block) for block in blocks if block)


def _machine(machine: MachineOutcomes, terminal: Terminal) -> Iterator[str]:
    lead = badge(run_summary.run_status(machine.axes), terminal)
    yield from terminal.wrap(machine.name, "bold", lead=lead)
    rows = [[terminal.paint(title, "dim") for title in machines.COLUMNS]]
    for row in map(machines.axis_row, machine.axes):
        axis, model, status, governing, life = map(terminal.clean, row)
        rows.append([axis, model, terminal.paint(status, STYLES[row.status]), governing, life])
    yield from _table(rows, 0, terminal)


def _summary(outcomes: Sequence[Outcome], terminal: Terminal) -> Iterator[str]:
    yield terminal.paint("Summary", "bold")
    rows = []
    for outcome in outcomes:
        status, report = run_summary.status(outcome), outcome.report
        cells = ("", "") if report is None else (report.model, check_text.governing(report))
        name, model, governing = map(terminal.clean, (run_summary.label(outcome), *cells))
        rows.append([terminal.paint(status, STYLES[status]), name, model, governing])
    yield from _table(rows, 1, terminal)
    lead = badge(run_summary.run_status(outcomes), terminal)
    yield from terminal.wrap(run_summary.run_tally(outcomes), lead=lead)


def _table(rows: list[list[str]], names: int, terminal: Terminal) -> list[str]:
    """Line up cells, and shorten the column with the index `names` if the table is too wide."""
    widths = [max(map(display_width, column)) for column in zip(*rows, strict=True)]
    room = max(terminal.width - 2 * len(widths) - sum(widths) + widths[names], _SHORTEST_NAME)
    for row in rows:
        row[names] = _shortened(row[names], room)
    return ["  " + line for line in columns(rows)]


def _shortened(text: str, most: int) -> str:
    """Cut the middle out, as names and paths differ most at their ends."""
    keep = (most - 3) // 2
    return text if len(text) <= most else f"{text[:keep]}...{text[-keep:]}"
