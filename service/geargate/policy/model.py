"""The fields of a policy. protos/geargate/v1/policy.proto has the same ones, and describes each."""

import datetime
import hashlib
import json
import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, ValidationError

from geargate.common.schema import Positive, Signed, Strict, Text, problems_of
from geargate.common.wording import quoted
from geargate.errors import PolicyError

MAX_ENTRIES = 1_000


def _date(given: Any) -> datetime.date:
    if type(given) is datetime.date:
        return given
    try:
        if isinstance(given, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", given):
            return datetime.date.fromisoformat(given)
    except ValueError:
        pass
    raise ValueError(f"must be a date written as YYYY-MM-DD, not {quoted(given)}.")


def _not_blank(text: str) -> str:
    if not text.strip():
        raise ValueError("must not be empty.")
    return text


def _not_percent(given: Any) -> Any:
    if type(given) in (int, float) and 2 <= given <= 100:
        raise ValueError(f"must be at most 1. For {given:g} %, write {given / 100:g}.")
    return given


Severity = Literal["violation", "caution"]
Words = Annotated[Text, AfterValidator(_not_blank)]
Margin = Annotated[Positive, Field(le=1), BeforeValidator(_not_percent)]
_Bounded = Field(max_length=MAX_ENTRIES)


class Waiver(Strict):
    """Accepts a finding until a date."""

    rule: Words
    design: Words | None = None
    reason: Words
    expires: Annotated[datetime.date, BeforeValidator(_date)]
    up_to: Signed | None = None
    model: Words | None = None


class Policy(Strict):
    """What a team makes of the findings."""

    fail_on: Severity | None = None
    severity: dict[Text, Severity] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    require: Annotated[tuple[Words, ...], _Bounded] = ()
    max_utilization: dict[Text, Margin] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    waivers: Annotated[tuple[Waiver, ...], _Bounded] = ()

    def digest(self) -> str:
        """Identify the values, whatever file or message they came in."""
        values = json.dumps(self.model_dump(mode="json", exclude_defaults=True), sort_keys=True)
        return "sha256:" + hashlib.sha256(values.encode()).hexdigest()


def parse_policy(data: object) -> Policy:
    """Validate a mapping of the policy's fields, naming every bad field at once."""
    try:
        return Policy.model_validate(data)
    except ValidationError as error:
        raise PolicyError(problems_of(error, Policy)) from None
