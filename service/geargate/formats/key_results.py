"""The results that a designer wants whatever the verdict: lives, impacts and the motor's needs."""

from __future__ import annotations

from typing import NamedTuple

from geargate.common.wording import measure, number
from geargate.v1.report_pb2 import Report

_ALIKE = 0.99  # a life that is at least this share of another adds nothing to it


class KeyResult(NamedTuple):
    """One calculated value."""

    label: str
    """What it is within its group, such as "output bearing"."""
    value: float
    unit: str
    short_label: str = ""
    """What a narrow table says in place of a long label."""

    @property
    def amount(self) -> str:
        """The value with its unit, rounded for display."""
        if 1e6 <= self.value < 1e9:
            return measure(f"{number(self.value / 1e6, 3)} million", self.unit)
        return measure(number(self.value, 4), self.unit)

    @property
    def text(self) -> str:
        """The label and the amount, such as "gear 23634 h"."""
        return f"{self.label} {self.amount}"


class Group(NamedTuple):
    """Results that are shown on one line."""

    title: str
    results: list[KeyResult]

    @property
    def text(self) -> str:
        """All the results in one phrase."""
        return ", ".join(result.text for result in self.results)


def key_results(report: Report) -> list[Group]:
    """The lives, the permitted impacts and the motor's needs, as far as they were calculated.

    Args:
        report: A report in the full or the worked view. It holds no unlimited value, so an
            unlimited life is left out here too.
    """
    motor = _results(
        report,
        ("required_motor_speed_rpm", "speed", "r/min"),
        ("required_motor_peak_torque_nm", "peak torque", "N·m"),
        ("required_motor_rms_torque_nm", "RMS torque", "N·m"),
    )
    groups = (
        Group("Life (L10)", lives(report)),
        Group("Impacts", _permitted_impacts(report)),
        Group("Motor needs", motor),
        Group("Inertia", _results(report, ("inertia_ratio", "ratio of load to rotor", ""))),
    )
    return [group for group in groups if group.results]


def _permitted_impacts(report: Report) -> list[KeyResult]:
    """Give the whole number of impacts, unless they are above the gear's momentary rating.

    The catalog's formula holds only within that rating, so its result would mislead.
    """
    findings = (*report.violations, *report.cautions, *report.waived)
    if any(check.rule_id == "torque.momentary" for check in findings):
        return []
    found = _results(report, ("permitted_impacts", "at most", ""))
    return [result._replace(value=result.value // 1) for result in found]


def lives(report: Report) -> list[KeyResult]:
    """The L10 life of the gear and of each bearing, where the report has it."""
    return [
        *_results(report, ("gear_life_h", "gear", "h")),
        *_output_bearing_lives(report),
        *_results(report, ("input_bearing_life_h", "input bearing", "h")),
    ]


def _output_bearing_lives(report: Report) -> list[KeyResult]:
    """Give the life in oscillation, and the life in rotation too where that is shorter.

    It is shorter where the cycle turns the output further than the stated swings do.
    """
    rotating = _results(report, ("output_bearing_life_h", "output bearing", "h"))
    if (hours := report.quantities.get("oscillating_life_h")) is None:
        return rotating
    shorter = (life for life in rotating if life.value < _ALIKE * hours)
    return [
        KeyResult("output bearing in oscillation", hours, "h", "output bearing"),
        *(KeyResult("output bearing in rotation", life.value, "h", life.label) for life in shorter),
    ]


def shortest_life(report: Report) -> KeyResult | None:
    """The life of the part that wears out first, or None if the report has no life."""
    return min(lives(report), key=lambda life: life.value, default=None)


def shortest_life_text(report: Report) -> str:
    """The shortest life as a table shows it, such as "2762 h (output bearing)"; or nothing."""
    life = shortest_life(report)
    return f"{life.amount} ({life.short_label or life.label})" if life else ""


def back_driving(report: Report) -> str:
    """Give the catalog's back-driving torque with its warning. Only the worked view has it."""
    figure = next((f for f in report.figures if f.name == "back_driving_torque_nm"), None)
    if figure is None:
        return ""
    return (
        f"at most {measure(number(figure.value), figure.unit)} at the output. This is for "
        "information only: the gear may turn under far less, so do not rely on it to hold a load."
    )


def _results(report: Report, *wanted: tuple[str, str, str]) -> list[KeyResult]:
    """Look up quantities, each given as its name, its label and its unit."""
    known = report.quantities
    return [KeyResult(label, known[name], unit) for name, label, unit in wanted if name in known]
