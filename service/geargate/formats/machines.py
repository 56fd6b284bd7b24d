"""The axes of a machine, which the formats for people show together in one table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from geargate.formats import check_text, key_results, run_summary
from geargate.formats.outcome import Outcome

COLUMNS = ("Axis", "Model", "Verdict", "Governing check", "Shortest life")


class MachineOutcomes(NamedTuple):
    """The axes that one file gives under one name, in the file's order."""

    name: str
    axes: list[Outcome]


class AxisRow(NamedTuple):
    """One axis under `COLUMNS`. Nothing here is escaped."""

    axis: str
    model: str
    status: run_summary.Status
    governing: str
    shortest_life: str


def machines(outcomes: Sequence[Outcome]) -> list[MachineOutcomes]:
    """Group the axes of a run by machine. A machine without a name takes that of its file."""
    found: dict[tuple[str, str], MachineOutcomes] = {}
    for outcome in outcomes:
        if outcome.axis:
            name = outcome.machine or outcome.file or "Machine"
            found.setdefault((outcome.file, name), MachineOutcomes(name, [])).axes.append(outcome)
    return list(found.values())


def only_machine(outcomes: Sequence[Outcome]) -> MachineOutcomes | None:
    """The machine, if the run holds its axes and nothing else."""
    found = machines(outcomes)
    return found[0] if found and len(found[0].axes) == len(outcomes) else None


def common_remarks(machine: MachineOutcomes) -> tuple[list[str], list[str]]:
    """The notes on what was read, and the assumptions, that hold for each of several axes."""
    checked = list(run_summary.checked(machine.axes))
    if len(checked) < max(len(machine.axes), 2):
        return [], []
    notes = _in_all([outcome.notes for outcome, _ in checked])
    return notes, _in_all([report.assumptions for _, report in checked])


def _in_all(lists: Sequence[Sequence[str]]) -> list[str]:
    return [text for text in lists[0] if all(text in other for other in lists[1:])]


def axis_row(outcome: Outcome) -> AxisRow:
    """Describe one axis for its machine's table."""
    report, status = outcome.report, run_summary.status(outcome)
    if report is None:
        return AxisRow(outcome.axis, "", status, "could not be checked", "")
    life = key_results.shortest_life_text(report)
    return AxisRow(
        outcome.axis, check_text.model(report), status, check_text.governing(report), life
    )
