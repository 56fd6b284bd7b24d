"""Turns a plan into the keys of a trace: settled ones with their values, and open ones."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from geargate.common.wording import listing
from geargate.files.column_hints import on_other_side
from geargate.files.inspection.given import Given
from geargate.files.inspection.numbers import LogNumbers
from geargate.files.inspection.summary import Choice, Option
from geargate.files.log_plan import ROLES, Gap, LogPlan
from geargate.files.log_units import Reading
from geargate.parsing.tables.cells import STAMP
from geargate.parsing.units import units_of_kind

_ORDER = ("sheet", "topic", "joint", "time", "sample_interval", *ROLES, "motor_side_ratio")
_AT_THE_MOTOR = (
    "The log may have been taken at the motor. If so, give the ratio of the gear behind which it "
    "was logged. If it was taken at the output, give 1."
)


def options(values: Iterable[str]) -> tuple[Option, ...]:
    """Options that are their own labels."""
    return tuple(Option(value, value) for value in values)


class Choices:
    """Collects the choices for one log.

    Args:
        plan: The plan for the keys that the user has given.
        trial: While the joint is open, the plan for one of the joints; or else the same plan.
        numbers: The log's numbers.
    """

    def __init__(self, plan: LogPlan, trial: LogPlan, numbers: LogNumbers) -> None:
        self._plan, self._trial, self._numbers = plan, trial, numbers
        self._columns = plan.log.columns

    def all(self, given: Given) -> tuple[Choice, ...]:
        """Every key that the trace needs, in the order in which a design has them."""
        found = {choice.key: choice for choice in self._settled()}
        for key, value in given.values.items():
            found[key] = Choice(key, value, self._options(key))
        for gap in self._trial.gaps:
            found |= {choice.key: choice for choice in self._open(gap)}
        for key, reason in given.open.items():
            if key not in found or found[key].value is not None:
                found[key] = Choice(key, None, self._options(key), reason)
        if self._trial is not self._plan:
            reason = f"The joint is {listing(self._plan.joints.names[:20], 'or')}."
            found["joint"] = Choice("joint", None, self._options("joint"), reason)
        if "motor_side_ratio" not in found and self._may_be_at_the_motor():
            found["motor_side_ratio"] = Choice("motor_side_ratio", None, (), _AT_THE_MOTOR)
        for signal, replacement in (("speed", "speed.constant"), ("time", "sample_interval")):
            for key in ("column", "unit") if replacement in found else ():
                found.pop(f"{signal}.{key}", None)
        return tuple(sorted(found.values(), key=_place))

    def _settled(self) -> Iterator[Choice]:
        plan, part = self._trial, self._plan.log.part
        if len(part.choices) > 1:
            yield Choice(part.key, part.name, options(part.choices))
        if plan.joints.name is not None and not plan.joints.unsettled:
            yield Choice("joint", plan.joints.name, self._options("joint"))
        clocks = (clock for clock in plan.clocks.values() if isinstance(clock, Reading))
        readings = {"time": next(clocks, None), **plan.readings}
        for key, index in plan.columns.items():
            # Which column a joint has is left to its name, so that choosing the joint is enough.
            if "." in key or (plan.joints.name and key != "time" and plan.joints.picks_columns):
                continue
            if key == "time" and readings[key] and plan.log.timing(index).column is not None:
                continue  # each signal has time stamps of its own
            yield Choice(f"{key}.column", self._column(index), self._options(f"{key}.column"))
            reading = readings.get(key)
            if reading and reading.scale == 1 and not STAMP.fullmatch(plan.log.first_cell(index)):
                yield Choice(f"{key}.unit", reading.unit.name, self._options(f"{key}.unit"))

    def _open(self, gap: Gap) -> Iterator[Choice]:
        reason = gap.message.replace(f" of {self._columns.file}", "")
        reason = reason.replace(self._columns.file, "the log")
        reason = reason[0].upper() + reason[1:]
        if gap.field in gap.keys or "sample_interval" in gap.keys:
            yield Choice(gap.keys[0], None, self._options(gap.keys[0]), reason)
            return
        wider = [each for each in self._plan.gaps if each.field == gap.field and each.candidates]
        candidates = (wider or [gap])[0].candidates
        stand_in = {"time": "sample_interval", "speed": "speed.constant"}.get(gap.field)
        unnamed = (
            self._trial.request.signals.get(gap.field, self._trial.request.time).column is None
        )
        if "column" in gap.keys and not candidates and stand_in and unnamed:
            yield Choice(
                stand_in, None, (), f"The log has no {gap.field}. Give a number and its unit."
            )
            return
        for key in gap.keys:
            path = f"{gap.field}.{key}"
            offered = self._options(path, candidates)
            if path == "speed.unit" and gap.keys == ("unit",) and len(offered) == 1:
                yield Choice(path, offered[0].value, offered)
            elif path == "speed.unit" and len(offered) < len(units_of_kind("speed")):
                units = listing((option.label for option in offered), "or")
                why = f"The speed is the slope of the position, so it is in {units}."
                yield Choice(path, None, offered, why)
            else:
                yield Choice(path, None, offered, reason)

    def _options(self, path: str, candidates: Iterable[int] = ()) -> tuple[Option, ...]:
        signal, _, key = path.rpartition(".")
        if key == "column":
            numeric = [i for i in range(self._columns.width) if self._numbers.has_numbers(i)]
            times = () if signal == "time" else (self._plan.columns.get("time"),)
            ordered = [i for i in dict.fromkeys([*candidates, *numeric]) if i not in times]
            return tuple(
                Option(self._column(i), self._columns.title(i, short=True)) for i in ordered[:500]
            )
        if path == "speed.unit" and "speed" in self._plan.columns:
            return options(unit.name for unit in self._numbers.speed_units())
        if key == "unit" and (signal == "time" or signal in ROLES):
            units = units_of_kind("time" if signal == "time" else ROLES[signal].kind)
            return options([*units, *(("%", "‰", "A", "mA") if signal == "torque" else ())])
        known = {"joint": self._plan.joints.names, "decimal": ("point", "comma")}
        return options(
            known.get(path, self._plan.log.part.choices * (path == self._plan.log.part.key))
        )

    def _column(self, index: int) -> str | int:
        """A column's name where that is enough to find it, or else its number."""
        name = self._columns.names[index]
        usable = (
            0 < len(name) <= 200 and not name[0].isdigit() and self._columns.names.count(name) == 1
        )
        return name if usable else index + 1

    def _may_be_at_the_motor(self) -> bool:
        plan, names = self._trial, self._columns.names
        for key in ("torque", "speed", "position"):
            gaps = [gap for gap in plan.gaps if gap.field == key]
            found = (
                [plan.columns[key]]
                if key in plan.columns
                else [i for g in gaps for i in g.candidates]
            )
            if found and all(on_other_side(names[index], motor_side=False) for index in found):
                return True
        drive = {"rated_torque", "torque_constant_nm_per_a"}
        reading = plan.readings.get("torque")
        return any(drive.intersection(gap.keys) for gap in plan.gaps) or bool(
            reading and reading.unit.kind != "torque"
        )


def _place(choice: Choice) -> tuple[int, bool]:
    signal, _, key = choice.key.partition(".")
    return _ORDER.index(signal) if signal in _ORDER else -1, key != "column"
