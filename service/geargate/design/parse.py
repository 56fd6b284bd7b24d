"""The one way in for a design, from a file, a message or Python."""

from __future__ import annotations

from typing import Any

from pydantic import ValidationError

from geargate.common.limits import MAX_TEXT_LENGTH
from geargate.common.schema import problems_of
from geargate.design.consistency import SEGMENT_FORCES, fields_of, inconsistencies, segments_of
from geargate.design.model import Design
from geargate.errors import DesignError


def parse_design(data: object) -> Design:
    """Validate a mapping of the design's fields, or a design, naming every bad field at once."""
    try:
        design = Design.model_validate(data)
    except ValidationError as error:
        problems = problems_of(error, Design)
        named = {problem.field for problem in problems}
        problems += (
            problem
            for problem in inconsistencies(fields_of(data))
            if named.isdisjoint((problem.field, problem.field.partition(".")[0]))
        )
        raise DesignError(problems) from None
    if problems := list(inconsistencies(design.__dict__)):
        raise DesignError(problems)
    return design


def skeleton(data: object) -> Design:
    """A valid design with the model, the lubricant and the parts that refused data names.

    Checking it finds the problems that only the catalog can show, so that they too are reported
    along with the others.
    """
    given = fields_of(data)
    kept: dict[str, Any] = {
        key: given[key].encode(errors="replace").decode()[:MAX_TEXT_LENGTH]
        for key in ("model", "lubricant")
        if isinstance(given.get(key), str)
    }
    for section in ("output_load", "input_load", "torque_arm", "wave_generator"):
        if given.get(section) is not None:
            kept[section] = {}
    if given.get("output_member") is not None:
        kept["output_member"] = "flexspline"
    segments = [
        {"torque_nm": 0, "duration_s": 1, "speed_rpm": 0}
        | {key: 0 for key in SEGMENT_FORCES if segment.get(key) is not None}
        for segment in segments_of(given) or [{}]
    ]
    return parse_design(kept | {"duty_cycle": {"segments": segments}})
