"""Which topics of a design review were checked, and which were not."""

from __future__ import annotations

from typing import Literal

from geargate.v1.report_pb2 import COVERAGE_STATE_CHECKED, COVERAGE_STATE_PARTLY_CHECKED, Report

State = Literal["Checked", "Partly checked", "Not checked"]

_STATES: dict[int, State] = {
    COVERAGE_STATE_CHECKED: "Checked",
    COVERAGE_STATE_PARTLY_CHECKED: "Partly checked",
}


def topics(report: Report) -> dict[State, list[str]]:
    """Sort the report's topics by how far they were checked, and leave out empty states.

    A state that this release does not know counts as not checked.
    """
    found: dict[State, list[str]] = {"Checked": [], "Partly checked": [], "Not checked": []}
    for coverage in report.coverage:
        found[_STATES.get(coverage.state, "Not checked")].append(coverage.topic)
    return {state: names for state, names in found.items() if names}


def sentences(report: Report) -> list[str]:
    """Give one sentence for each state, such as "Checked: torque, speed."."""
    return [f"{state}: {', '.join(names)}." for state, names in topics(report).items()]


def coverage_line(report: Report) -> str:
    """Say it in one line, such as "Checked: torque, speed. Not checked: motor."."""
    return " ".join(sentences(report))
