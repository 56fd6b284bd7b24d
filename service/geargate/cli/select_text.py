"""The text that ``geargate select`` prints."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping

from geargate.common.wording import listing, number
from geargate.formats import check_text
from geargate.formats.terminal import Terminal, columns
from geargate.v1.report_pb2 import VERDICT_FAIL
from geargate.v1.validation_service_pb2 import Candidate, SelectModelsResponse

_HEADINGS = (
    "Model", "Mass", "Motor speed", "Motor torque", "Life", "Used", "Closest limit", "Cautions"
)  # fmt: skip
_LONGEST_LIFE_H = 1e6  # over a century of running, beyond which the digits mean nothing
_LOGGED_RATIO = "duty.logged_ratio"
_LEGEND = (
    "Motor speed and torque are the peaks that the motor must give. Life is the shortest of the "
    "gear's and its bearings'. Used is how much of the closest limit the design uses."
)


def one_design(response: SelectModelsResponse, screen: Terminal) -> Iterator[str]:
    """The lines for a lone design."""
    yield from _selection(response, screen)
    if response.candidates:
        yield from screen.wrap(_LEGEND, "dim")


def machine(name: str, axes: Mapping[str, SelectModelsResponse], screen: Terminal) -> Iterator[str]:
    """The lines for a machine: the first model of each axis, and then each axis's own list."""
    yield screen.paint(
        screen.clean(f"The first choice for each axis of {name or 'the machine'}"), "bold"
    )
    yield ""
    none = ["none would pass", *[""] * (len(_HEADINGS) - 1)]
    rows = [
        [axis, *(_cells(response.candidates[0]) if response.candidates else none)]
        for axis, response in axes.items()
    ]
    yield from _table([["Axis", *_HEADINGS], *rows], screen, first_number=2)
    for axis, response in axes.items():
        yield ""
        yield screen.paint(screen.clean(f"{name} / {axis}" if name else axis), "bold")
        yield from _selection(response, screen)
    yield ""
    yield from screen.wrap(_LEGEND, "dim")


def _selection(response: SelectModelsResponse, screen: Terminal) -> Iterator[str]:
    return _candidates(response, screen) if response.candidates else _misses(response, screen)


def _candidates(response: SelectModelsResponse, screen: Terminal) -> Iterator[str]:
    passing = response.total_size + response.omitted_size
    heading = f"{passing} of {passing + len(response.rejected)} models would pass."
    grouped = " This is the best of each series and version." if response.omitted_size else ""
    yield screen.paint(heading, "bold", "green") + grouped
    yield ""
    yield from _table([list(_HEADINGS), *map(_cells, response.candidates)], screen, first_number=1)
    yield ""
    if more := passing - len(response.candidates):
        ways = ["add --all"] if response.omitted_size else []
        ways += ["raise --limit"] if response.total_size > len(response.candidates) else []
        yield f"{more} more would pass. To list them, {listing(ways)}."
    if any(
        c.rule_id == _LOGGED_RATIO for each in response.candidates for c in each.report.cautions
    ):
        yield from screen.wrap(
            "The log was taken with another ratio than some of these models have. That does not "
            f"count against them here, but `geargate check` will point it out ({_LOGGED_RATIO})."
        )
    if response.rejected:
        causes = Counter((r.rule_ids or ["not fitting the design"])[0] for r in response.rejected)
        counts = (f"{count} for {cause}" for cause, count in causes.most_common())
        yield from screen.wrap(f"Rejected: {listing(counts)}.")
    if gaps := check_text.gaps(response.candidates[0].report):
        yield from screen.wrap(f"Not checked on {response.candidates[0].model}: {' '.join(gaps)}")


def _table(rows: list[list[str]], screen: Terminal, first_number: int) -> Iterator[str]:
    cleaned = [list(map(screen.clean, row)) for row in rows]
    header, *lines = columns(cleaned, right=range(first_number, first_number + 5))
    yield screen.paint(header, "bold")
    yield from lines


def _cells(candidate: Candidate) -> list[str]:
    def shown(name: str, unit: str, digits: int) -> str:
        value = getattr(candidate, name)
        return f"{number(value, digits)} {unit}" if candidate.HasField(name) else "-"  # type: ignore[arg-type]

    report, is_long = candidate.report, candidate.shortest_life_h > _LONGEST_LIFE_H
    waived = [f"{check.rule_id} (waived)" for check in report.waived]
    cautions = [check.rule_id for check in report.cautions if check.rule_id != _LOGGED_RATIO]
    measured = candidate.HasField("greatest_utilization")
    return [
        candidate.model,
        shown("mass_kg", "kg", 3),
        shown("required_motor_speed_rpm", "r/min", 4),
        shown("required_motor_peak_torque_nm", "N·m", 3),
        f">{_LONGEST_LIFE_H:.0f} h" if is_long else shown("shortest_life_h", "h", 3),
        check_text.percent(candidate.greatest_utilization) if measured else "-",
        candidate.greatest_utilization_rule,
        ", ".join([*waived, *cautions]) or "none",
    ]


def _misses(response: SelectModelsResponse, screen: Terminal) -> Iterator[str]:
    if not response.rejected:
        yield screen.paint("No model meets the filter. Widen it.", "bold", "red")
        return
    yield screen.paint(f"None of {len(response.rejected)} models would pass.", "bold", "red")
    yield "The nearest misses:"
    nearest = [r for r in response.rejected if r.report.verdict == VERDICT_FAIL]
    for rejection in nearest or response.rejected[:5]:
        yield ""
        yield screen.paint(screen.clean(rejection.model), "bold")
        stops = rejection.report.violations or rejection.report.cautions
        for reason in [f"{check.rule_id}: {check.message}" for check in stops] or [
            rejection.reason
        ]:
            yield from screen.wrap(reason, lead="  ")
