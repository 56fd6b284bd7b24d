"""The keys of a rule file."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from geargate.catalog import Model
from geargate.common.schema import Flag, Positive, Strict, Text
from geargate.common.wording import listing, number

MAX_CONDITIONS = 12


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


_OneOrMore = BeforeValidator(_listed)
Words = Annotated[Text, Field(min_length=1)]
Names = Annotated[tuple[Words, ...], Field(min_length=1), _OneOrMore]
Conditions = Annotated[
    tuple[Words, ...], Field(min_length=1, max_length=MAX_CONDITIONS), _OneOrMore
]


class Scope(Strict):
    """The models that meet every key."""

    family: Names = ()
    series: Names = ()
    form: Names = ()
    version: Names = ()
    min_size: Positive | None = None
    max_size: Positive | None = None
    ratio: Annotated[tuple[Positive, ...], Field(min_length=1), _OneOrMore] = ()
    has_figure: Names = ()
    has_input_bearings: Flag | None = None

    def covers(self, model: Model) -> bool:
        """Whether the model is among them."""
        return (
            (not self.family or model.family in self.family)
            and (not self.series or model.series in self.series)
            and (not self.form or model.form in self.form)
            and (not self.version or model.version in self.version)
            and self.has_input_bearings in (None, model.has_input_bearings)
            and (not self.ratio or model.ratio in self.ratio)
            and (self.min_size is None or model.size >= self.min_size)
            and (self.max_size is None or model.size <= self.max_size)
            and all(name in model.figures for name in self.has_figure)
        )

    def __str__(self) -> str:
        parts = []
        for key, value in self:
            if isinstance(value, bool):
                parts.append(f"{'with' if value else 'without'} input bearings")
            elif isinstance(value, float):
                parts.append(f"size {number(value)} and {'up' if key == 'min_size' else 'under'}")
            elif value:
                names = (number(item) if isinstance(item, float) else item for item in value)
                parts.append(f"{key.replace('has_', 'with the ')} {listing(names, 'or')}")
        return ", ".join(parts)


class CaseSpec(Strict):
    """The keys that a case may set in place of its rule's."""

    applies_to: Annotated[tuple[Scope, ...], Field(min_length=1), _OneOrMore] = ()
    when: Conditions = ()
    require: Conditions = ()
    also: Conditions = ()
    severity: Literal["violation", "caution"] | None = None
    message: Words | None = None
    advice: Words | None = None
    source: Words | None = None


class RuleSpec(CaseSpec):
    """A rule as it is written."""

    id: Words
    title: Words
    cases: Annotated[tuple[CaseSpec, ...], Field(min_length=1)] = ()
    holds: Words | None = None
    otherwise: Words | None = None
    instead: Words | None = None
    field: Words | None = None
    utilization: Flag = True
