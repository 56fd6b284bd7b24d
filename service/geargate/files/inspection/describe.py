"""Looks at a log as a check would, and describes it."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from geargate.errors import InputError, Problem
from geargate.files.inspection.choices import Choices, options
from geargate.files.inspection.given import Given, read_given
from geargate.files.inspection.numbers import LogNumbers
from geargate.files.inspection.summary import Choice, LogSummary
from geargate.files.log_columns import plan_log
from geargate.files.log_files import LogFiles
from geargate.files.log_plan import LogPlan
from geargate.files.log_requests import requests_of
from geargate.files.log_signals import read_plan
from geargate.parsing.errors import PartError
from geargate.parsing.file_formats import format_of
from geargate.parsing.logs.opening import MAX_BAG_BYTES


def inspect_log(path: Path, trace: Mapping[str, Any] | None = None) -> LogSummary:
    """Describe a log. Raises InputError for a file that cannot be read at all.

    Args:
        path: The log.
        trace: The keys that the user has chosen so far, as a design has them under ``trace``. One
            that is wrong, or that is the placeholder, comes back as an open choice.
    """
    file, kind = path.as_posix(), format_of(path, MAX_BAG_BYTES).value
    given = read_given(path.name or ".", trace or {})
    (_, request), *others = requests_of(given.source)
    if others:
        raise InputError(Problem("", "is inspected one sheet or topic at a time.", file))
    try:
        log = LogFiles(path.parent).open(request.settings, request.column_names, keep=True)
    except PartError as error:
        return _without_part(file, kind, error, given)
    plan = trial = plan_log(log, request)
    if _needs_joint(plan):
        settings = request.settings.model_copy(update={"joint": plan.joints.names[0]})
        trial = plan_log(log, request._replace(settings=settings))
    numbers = LogNumbers(plan)
    samples, duration = numbers.sampling()
    notes = [] if numbers.complete else ["The log is so large that only its start was looked at."]
    if not plan.gaps:
        try:
            notes.append(read_plan(plan, None)[1])
        except InputError as error:
            notes += [f"A check would refuse it: {problem}" for problem in error.problems]
    return LogSummary(
        file,
        kind,
        log.part.key,
        log.part.choices,
        log.part.name,
        plan.joints.names,
        "" if plan.joints.unsettled else plan.joints.name or "",
        samples,
        duration,
        (samples - 1) / duration if duration and duration > 1e-12 else None,
        numbers.summaries(),
        Choices(plan, trial, numbers).all(given),
        tuple(notes),
    )


def _needs_joint(plan: LogPlan) -> bool:
    return bool(plan.joints.names and (plan.joints.unsettled or plan.joint_would_choose))


def _without_part(file: str, kind: str, error: PartError, given: Given) -> LogSummary:
    reason = f"The file {error.problems[0].message}"
    kept = [Choice(key, value) for key, value in given.values.items() if key != error.key]
    choice = Choice(error.key, None, options(error.parts), reason)
    return LogSummary(file, kind, error.key, error.parts, choices=(choice, *kept))
