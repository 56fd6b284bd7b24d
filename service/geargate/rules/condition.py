"""Reads the conditions under a rule's `when`, `require` and `also`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from geargate.common.limits import SMALLEST_POSITIVE
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.engine import Comparison, Term
from geargate.facts.kinds import FLAG, Fact
from geargate.parsing.documents.numbers import point_may_group_thousands

_NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_NAME = r"[A-Za-z_]\w*"
_NUMERIC = re.compile(rf"({_NAME}) ?(<=|>=|<|>) ?(.+)")
_SCALED = re.compile(rf"(?:({_NUMBER}) ?[*×] ?)?({_NAME})")
_CONSTANT = re.compile(rf"({_NUMBER}) ?(.*)")
_FLAG = re.compile(rf"(not )?(given )?({_NAME})")
_CHOICE = re.compile(rf"({_NAME}) (?:is (not )?(.+)|(not )?in \[(.+)\])")
_SPELLINGS = {"Nm": "N·m", "N.m": "N·m", "rpm": "r/min", "C": "°C", "degC": "°C", "°": "deg"}
_LARGEST_CONSTANT = 1e30
_OFTEN_THOUSANDS = ("h", "N", "N·m", "r/min", "rev", "")


@dataclass(frozen=True, eq=False)
class Condition:
    """One condition, as it was written and as the engine takes it."""

    text: str
    comparison: Comparison
    subject: Fact
    """The fact on the left."""
    numeric: bool
    facts: tuple[str, ...]
    """The facts without which it cannot be decided."""
    tests_presence: bool = False
    """True for `given` and `not given`, which ask only whether the subject is at hand."""

    @property
    def wants_true(self) -> bool:
        """For a flag, a choice or `given`: whether it is written without `not`."""
        return self.comparison.operator == ">"

    @property
    def is_maximum(self) -> bool:
        """Whether the left side has to stay under the right."""
        return self.comparison.operator[0] == "<"

    @property
    def is_ratio(self) -> bool:
        """Whether one side over the other means something, which in °C it does not."""
        return self.numeric and self.subject.unit != "°C"


def parse_condition(text: str, facts: Mapping[str, Fact]) -> Condition:
    """Read a condition, raising ValueError with the cure."""
    text = " ".join(text.replace("≤", "<=").replace("≥", ">=").replace("−", "-").split())
    if re.search(r" (and|or|&&|\|\|) ", text):
        raise ValueError(
            f"{quoted(text)} joins conditions. For 'and' write a list of them, and for 'or' cases."
        )
    if match := _NUMERIC.fullmatch(text):
        left = _number_fact(match[1], facts)
        right = _right_side(match[3], left, facts)
        names = tuple(filter(None, (left.name, right.fact)))
        return Condition(text, Comparison(Term(left.name), match[2], right), left, True, names)
    if match := _FLAG.fullmatch(text):
        fact = _fact(match[3], facts)
        if not match[2] and fact.values != FLAG:
            raise ValueError(f"{fact.name} is not true or false. Compare it with something.")
        condition = _truth(text, fact, Term(fact.name), not match[1])
        return replace(condition, facts=(), tests_presence=True) if match[2] else condition
    if match := _CHOICE.fullmatch(text):
        fact = _fact(match[1], facts)
        values = [match[3]] if match[3] else [value.strip() for value in match[5].split(",")]
        _check_choices(fact, values)
        term = Term(fact.name, among=frozenset(values))
        return _truth(text, fact, term, not (match[2] or match[4]))
    raise ValueError(
        f"{quoted(text)} is not a condition. Write one such as 'a <= b', 'a > 0.8 * b', "
        "'a >= 5 N·m', 'a is x', 'a in [x, y]', 'not a' or 'given a'."
    )


def _truth(text: str, fact: Fact, term: Term, wanted: bool) -> Condition:
    comparison = Comparison(term, ">" if wanted else "<", Term(scale=0.5))
    return Condition(text, comparison, fact, False, (term.fact,))


def _fact(name: str, facts: Mapping[str, Fact]) -> Fact:
    if name not in facts:
        raise ValueError(
            f"{quoted(name)} is not a known fact.{did_you_mean(name, facts)} "
            "`geargate rules --facts` lists them."
        )
    if facts[name].for_messages_only:
        raise ValueError(f"{name} can stand only in a message. Narrow the rule with applies_to.")
    return facts[name]


def _number_fact(name: str, facts: Mapping[str, Fact]) -> Fact:
    fact = _fact(name, facts)
    if fact.values:
        example = name if fact.values == FLAG else f"{name} is {fact.values[0]}"
        raise ValueError(f"{name} is not a number. Write, for example, '{example}'.")
    return fact


def _right_side(text: str, left: Fact, facts: Mapping[str, Fact]) -> Term:
    if match := _SCALED.fullmatch(text):
        right = _number_fact(match[2], facts)
        _check_units(left, right.name, right.unit)
        term = Term(right.name, float(match[1] or 1))
        if term.scale < SMALLEST_POSITIVE or (match[1] and left.unit == "°C"):
            raise ValueError("a factor must be above zero, and cannot scale a temperature in °C.")
    elif (match := _CONSTANT.fullmatch(text)) and not re.match(r"[-+*/,.\d]", match[2]):
        if left.unit in _OFTEN_THOUSANDS and point_may_group_thousands(number := match[1]):
            grouped = number.replace(".", "")
            raise ValueError(f"{number} could be {float(number):g} or {grouped}. Write one.")
        if match[2]:
            _check_units(left, quoted(text), _SPELLINGS.get(match[2], match[2]))
        term = Term(scale=float(match[1]))
    else:
        raise ValueError(
            f"{quoted(text)} is not a limit. Write a number with its unit, a fact, or a number "
            "times a fact."
        )
    if abs(term.scale) > _LARGEST_CONSTANT:
        raise ValueError(f"{quoted(text)} is too large. Keep within ±{_LARGEST_CONSTANT:g}.")
    return term


def _check_units(left: Fact, right: str, unit: str) -> None:
    if unit != left.unit:
        first, second = (f"is in {quoted(u)}" if u else "has no unit" for u in (left.unit, unit))
        raise ValueError(
            f"the units do not match: {left.name} {first}, but {right} {second}. "
            "Give both sides the same unit."
        )


def _check_choices(fact: Fact, values: list[str]) -> None:
    if fact.values in ((), FLAG):
        example = f"not {fact.name}" if fact.values else f"{fact.name} <= 1"
        raise ValueError(f"{fact.name} is not a choice. Write, for example, '{example}'.")
    for value in values:
        if value not in fact.values:
            raise ValueError(
                f"{quoted(value)} is not a value of {fact.name}. Use {listing(fact.values, 'or')}."
            )
