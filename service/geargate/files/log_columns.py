"""Chooses the columns of a log, whatever its format, and collects all that is not settled."""

from __future__ import annotations

from collections.abc import Sequence

from geargate.files.column_hints import (
    FORCE,
    ONLY_THE_TORQUE,
    is_not_measured,
    is_of_the_joint,
    is_on_input,
    is_other_current,
    is_plainly_a_force,
    like_forces,
    may_hide_peaks,
    measured_among,
    names_a_bearing_force,
    on_other_side,
    tilting_moments,
)
from geargate.files.joint_names import joint_in
from geargate.files.log_joints import find_joints
from geargate.files.log_plan import LOADS, ROLES, Gap, LogPlan, Request
from geargate.files.log_time import choose_clocks, time_columns
from geargate.files.log_units import header_share_or_current, reading_of
from geargate.files.sources import LogColumn, PositionColumn, TorqueColumn
from geargate.parsing.logs import Log
from geargate.parsing.tables.cells import is_value, name_key
from geargate.parsing.tables.columns import UnsettledError
from geargate.parsing.tables.headings import heading_of
from geargate.parsing.tables.roles import CURRENT, POSITION, SPEED, TORQUE

_NO_POSITIONS = (TORQUE, SPEED, CURRENT, FORCE)
_WITHOUT_SPEED = " For a log without speeds, name its position, or give the speed as a constant."
_WITHOUT_TORQUE = " A current will do, with torque_constant_nm_per_a."


def plan_log(log: Log, request: Request) -> LogPlan:
    """Choose the joint, the columns and their units. Raises InputError for a wrong joint_column."""
    return _Chooser(log, request).plan


def _is_current(spec: LogColumn | None) -> bool:
    return isinstance(spec, TorqueColumn) and spec.torque_constant_nm_per_a is not None


class _Chooser:
    def __init__(self, log: Log, request: Request) -> None:
        self._log, self._request, self._columns = log, request, log.columns
        signals, ignore = dict(request.signals), request.settings.ignore or ()
        self._ignored = {index for given in ignore for index in log.columns.matches(given)}
        named = {key: self._match(spec.column) for key, spec in signals.items()}
        times = time_columns(log, request, self._ignored)
        self._taken = {*times, *(index for index in named.values() if index is not None)}
        joints = find_joints(
            log,
            request.settings,
            request.default_joint,
            named=[named[key] for key in signals if key not in LOADS] or [None],
            time=times[0] if times else None,
            samples={*self._taken, *log.columns.fitting(TORQUE), *log.columns.fitting(SPEED)},
        )
        self.plan = plan = LogPlan(log, request, joints)
        if joints.unsettled:
            plan.gaps.append(Gap("joint", joints.unsettled, ("joint",)))
        if "position" in request.unasked and not self._found("speed") and self._found("position"):
            del signals["speed"]
            signals["position"] = PositionColumn.model_construct()
        loads = [key for key in LOADS if key in request.unasked and self._unasked_load(key)]
        signals |= dict.fromkeys(loads, LogColumn.model_construct())
        for key, spec in signals.items():
            self._choose(key, spec)
        choose_clocks(plan, signals, self._ignored)
        if request.checks_loads:
            self._check_unread_loads()
        if "speed" in plan.columns:
            speed = self._columns.names[plan.columns["speed"]]
            found = self._found("position")
            found = [i for i in found if joints.are_of_one_joint(speed, self._columns.names[i])]
            plan.position = found[0] if len(found) == 1 else None
        if plan.gaps and (doubt := log.decimal_doubt(list(plan.columns.values()))):
            plan.gaps.append(Gap("decimal", f"in {log.file}, {doubt}", ("decimal",)))

    def _match(self, given: str | int | None) -> int | None:
        found = [] if given is None else self._columns.matches(given)
        return found[0] if len(found) == 1 else None

    def _free(self, among: Sequence[int] | None = None) -> list[int]:
        """The joint's columns that have no other use."""
        taken = self._taken | self._ignored | set(self.plan.columns.values())
        among = range(self._columns.width) if among is None else among
        return self.plan.joints.own([index for index in among if index not in taken])

    def _found(self, key: str, spec: LogColumn | None = None) -> list[int]:
        """The columns that could be a signal, going by their names and units."""
        columns, role = self._columns, ROLES[key]
        if key == "moment":
            return self._free(tilting_moments(columns, range(columns.width)))
        fitting = columns.fitting(role)
        if _is_current(spec):
            units = {index: header_share_or_current(columns, index) for index in self._free()}
            fitting = [i for i, unit in units.items() if unit and unit.kind == "current"]
            fitting = fitting or columns.fitting(CURRENT) or columns.fitting(role)
        elif role is TORQUE:
            tilting = tilting_moments(columns, fitting)
            fitting = [index for index in fitting if index not in tilting]
        elif role is not SPEED:  # an angle or a force is too common for its unit to tell
            fitting = [index for index in fitting if role.is_named(columns.names[index])]
            if role is POSITION:  # but not a knee_angle_moment, or a q-axis current
                fitting = [
                    index
                    for index in fitting
                    if columns.has_unit_of(index, "angle")
                    or not any(each.is_named(columns.names[index]) for each in _NO_POSITIONS)
                ]
            else:
                fitting = [index for index in fitting if is_plainly_a_force(columns, index)]
                fitting = [i for i in fitting if is_on_input(columns.names[i]) is False]
        return measured_among(columns, self._free(fitting))

    def _unasked_load(self, key: str) -> bool:
        names = [self._columns.names[index] for index in self._found(key)]
        if key == "moment":  # a pelvis_tilt_moment is another joint's torque
            own = "", "bearing", "flange", name_key(self.plan.joints.name or "")
            return any(name_key(joint_in(name)) in own for name in names)
        return any(map(names_a_bearing_force, names))

    def _choose(self, key: str, spec: LogColumn) -> None:
        plan, columns = self.plan, self._columns
        try:
            if spec.column is None:
                index = self._only(key, spec)
            else:
                index = plan.joints.named(columns.named(spec.column))
            if other := [name for name, taken in plan.columns.items() if taken == index]:
                message = f"{columns.title(index)} is the {other[0]} already. Name another."
                raise UnsettledError(message, "column")
            plan.columns[key] = index
            plan.readings[key] = reading_of(columns, index, ROLES[key].kind, spec)
        except ValueError as error:
            plan.gaps.append(self._completed(Gap.of(key, error), spec))

    def _only(self, key: str, spec: LogColumn) -> int:
        columns, found = self._columns, self._found(key, spec)
        others = {i for role in (TORQUE, SPEED, POSITION) for i in columns.fitting(role)}
        free = [i for i in self._free() if i not in others and is_value(self._log.first_cell(i))]
        try:
            index = columns.only(ROLES[key], found, free)
        except UnsettledError as error:
            without = {"speed": _WITHOUT_SPEED, "torque": _WITHOUT_TORQUE}.get(key, "")
            self.plan.joint_would_choose |= bool(found and self.plan.joints.cure)
            cure = self.plan.joints.cure if found else without * columns.has_header
            raise UnsettledError(f"{error}{cure}", "column", candidates=error.candidates) from None
        if why := self._doubt(key, spec, columns.names[index]):
            side = "motor" if self._request.motor_side_ratio else "output"
            raise UnsettledError(
                f"{columns.title(index)} of {columns.file} may not be the {key} at the {side}. "
                f"{why} If it is the right column, name it under {key}.",
                "column",
                candidates=[index],
            )
        return index

    def _doubt(self, key: str, spec: LogColumn, name: str) -> str:
        """Why the only column that fits is not taken unasked; empty if it is."""
        ratio, torque = self._request.motor_side_ratio, self.plan.columns.get("torque")
        if key not in LOADS and ratio != 1 and on_other_side(name, motor_side=bool(ratio)):
            return "Set motor_side_ratio for a log that was taken at the motor, and no other."
        if key in ("speed", "position") and ratio not in (None, 1) and torque is not None:
            is_current = _is_current(self._request.signals["torque"])
            if is_of_the_joint(name, self._columns.names[torque], is_current=is_current):
                return ONLY_THE_TORQUE
        if _is_current(spec) and is_other_current(name):
            return "Its name suggests a current that is not in proportion to the torque."
        if is_not_measured(name) or (key == "torque" and may_hide_peaks(name)):
            return "Its name suggests a set-point, a limit or only a part of it."
        return ""

    def _completed(self, gap: Gap, spec: LogColumn) -> Gap:
        """Where the column is open, say at once that its unit will be needed too."""
        if gap.keys != ("column",) or not gap.candidates:
            return gap
        needs = []
        for index in gap.candidates[:50]:
            try:
                reading_of(self._columns, index, ROLES[gap.field].kind, spec)
            except ValueError as error:
                needs.append(Gap.of(gap.field, error))
        if len(gap.candidates) == len(needs) == 1:
            return gap._replace(
                message=f"{gap.message} Also, {needs[0].message}", keys=("column", *needs[0].keys)
            )
        if needs and spec.unit is None and not self._columns.has_header:
            return gap._replace(keys=("column", "unit"))
        if needs and spec.unit is None:
            where = "" if len(needs) == len(gap.candidates[:50]) else " if the header has none"
            message = f"{gap.message} The column will need its unit too{where}."
            return gap._replace(message=message, keys=("column", "unit"))
        return gap

    def _check_unread_loads(self) -> None:
        plan, columns = self.plan, self._columns
        free = self._free(like_forces(columns))
        forces = [index for index in free if is_plainly_a_force(columns, index)]
        plain = [index for index in forces if names_a_bearing_force(columns.names[index])]
        if plain and not any(gap.field in LOADS for gap in plan.gaps):
            message = (
                f"{columns.titles(plain, 'and')} of {columns.file} would go unchecked. Name a "
                "force on the output under radial or axial. Give any other under input_load "
                "or output_load, and list its column here."
            )
            plan.gaps.append(Gap("ignore", message, ("ignore",), tuple(plain)))
        moments = [i for i in self._free() if heading_of(columns.names[i]).words == {"moment"}]
        plan.unread = sorted({*forces, *moments, *self._found("moment")})
