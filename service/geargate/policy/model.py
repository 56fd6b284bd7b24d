"""The fields of a policy. protos/geargate/v1/policy.proto has the same ones."""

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


class Waiver(Strict):
    """Accepts a finding until a date."""

    rule: Words = Field(description="The rule's id, or a pattern with *.")
    design: Words | None = Field(
        default=None, description="The name of the design that it is for. Default: every design."
    )
    reason: Words = Field(description="Why the finding is acceptable.")
    expires: Annotated[datetime.date, BeforeValidator(_date)] = Field(
        description="The last day on which the waiver holds, as YYYY-MM-DD in UTC."
    )
    up_to: Signed | None = Field(
        default=None,
        description="The worst value that is accepted: the highest against a maximum, and the "
        "lowest against a minimum.",
    )
    model: Words | None = Field(
        default=None,
        description="The one model that the waiver holds for. Default: only the model that the "
        "design itself names.",
    )


class Policy(Strict):
    """A team's own standard for which findings fail a design."""

    fail_on: Severity | None = Field(
        default=None, description="The mildest finding that fails a design. Default: violation."
    )
    severity: dict[Text, Severity] = Field(
        default_factory=dict,
        max_length=MAX_ENTRIES,
        description="For a rule's id or a pattern, the severity to use in place of the rule's own.",
    )
    require: tuple[Words, ...] = Field(
        default=(),
        max_length=MAX_ENTRIES,
        description="Rules that fail a design where they apply to its model and cannot be checked.",
    )
    require_inputs: tuple[Words, ...] = Field(
        default=(),
        max_length=MAX_ENTRIES,
        description="Rules that fail a design where it lacks an input for them. Unlike those in "
        "require, they do not fail it where only the catalog lacks a figure.",
    )
    max_utilization: dict[Text, Margin] = Field(
        default_factory=dict,
        max_length=MAX_ENTRIES,
        description="For a rule's id or a pattern, the share of the limit that a design may use.",
    )
    waivers: tuple[Waiver, ...] = Field(
        default=(), max_length=MAX_ENTRIES, description="Findings that are accepted until a date."
    )

    def digest(self) -> str:
        """A hash of the policy's values, which is the same whatever file or message held them."""
        values = json.dumps(self.model_dump(mode="json", exclude_defaults=True), sort_keys=True)
        return "sha256:" + hashlib.sha256(values.encode()).hexdigest()


def parse_policy(data: object) -> Policy:
    """Validate a mapping of the policy's fields, naming every bad field at once."""
    try:
        return Policy.model_validate(data)
    except ValidationError as error:
        raise PolicyError(problems_of(error, Policy)) from None
