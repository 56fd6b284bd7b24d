"""A rule, checked against the known facts and ready to use."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pydantic import BaseModel

from geargate.catalog import FIGURES, Model
from geargate.common.schema import model_in
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.design import Design
from geargate.errors import Problem
from geargate.facts.kinds import Fact
from geargate.rules.condition import Condition, parse_condition
from geargate.rules.spec import CaseSpec, RuleSpec, Scope

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_ID = re.compile(r"[a-z][a-z0-9_]*(\.[a-z0-9_]+)+")
_NO_KEYS = CaseSpec.model_construct()  # this spares building a validator for it


@dataclass(frozen=True, eq=False)
class Case:
    """One form of a rule, with the rule's own keys filled in."""

    scopes: Sequence[Scope]
    when: Sequence[Condition]
    require: Sequence[Condition]
    also: Sequence[Condition]
    severity: str
    message: str
    advice: str
    source: str


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule. Of its cases for a model, the first whose `when` holds decides."""

    id: str
    spec: RuleSpec
    cases: Sequence[Case]
    overlay: str
    file: str

    @property
    def has_utilization(self) -> bool:
        """Whether any of its checks can have a utilization."""
        lines = (line for case in self.cases for line in case.require)
        return self.spec.utilization and any(line.is_ratio for line in lines)

    def cases_for(self, model: Model) -> tuple[Case, ...]:
        """The cases for a model; none if the rule does not apply to it."""
        if not _covers(self.spec.applies_to, model):
            return ()
        return tuple(case for case in self.cases if _covers(case.scopes, model))

    def lacks_case_for(self, model: Model) -> bool:
        """Whether the rule applies to a model, but none of its cases does."""
        return _covers(self.spec.applies_to, model) and not self.cases_for(model)


def _covers(scopes: Sequence[Scope], model: Model) -> bool:
    return not scopes or any(scope.covers(model) for scope in scopes)


def _is_design_path(path: str) -> bool:
    owner: type[BaseModel] | None = Design
    for key in re.sub(r"\[\d+\]", "", path).split("."):
        if owner is None or key not in owner.model_fields:
            return False
        owner = model_in(owner.model_fields[key].annotation)
    return True


def compile_rule(
    spec: RuleSpec, facts: Mapping[str, Fact], overlay: str, file: str
) -> tuple[Rule, list[Problem]]:
    """Read a rule's conditions and messages. The rule is of no use if there are problems."""
    reader = _Reader(facts)
    if not _ID.fullmatch(spec.id):
        reader.refuse("id", "must be lower-case words joined by dots, such as acme.torque_margin.")
    if spec.field and not _is_design_path(spec.field):
        reader.refuse("field", "must be a design's field, such as output_load.radial_n.")
    shared = reader.conditions(spec, "")
    cases = []
    for index, case in enumerate(spec.cases or [_NO_KEYS]):
        at = f"cases[{index}]." if spec.cases else ""
        own = reader.conditions(case, at)
        texts = {}
        for key in ("require", "severity", "message", "advice", "source"):
            texts[key] = getattr(case, key) or getattr(spec, key)
            if not texts[key]:
                reader.refuse(at + key, "is missing. Add it.")
        del texts["require"]
        cases.append(
            Case(
                case.applies_to,
                (*shared["when"], *own["when"]),
                own["require"] or shared["require"],
                own["also"] or shared["also"],
                **texts,
            )
        )
        if index and not (spec.cases[index - 1].when or spec.cases[index - 1].applies_to):
            reader.refuse(at[:-1], "is never reached, as the case before it always fits. Move it.")
    return Rule(spec.id, spec, cases, overlay, file), reader.problems


class _Reader:
    def __init__(self, facts: Mapping[str, Fact]) -> None:
        self._facts = facts
        self.problems: list[Problem] = []

    def refuse(self, field: str, message: str) -> None:
        self.problems.append(Problem(field, message))

    def conditions(self, spec: CaseSpec, at: str) -> dict[str, list[Condition]]:
        """Check the keys that rules and cases share, and return the conditions by key."""
        for index, scope in enumerate(spec.applies_to):
            self._check_scope(scope, f"{at}applies_to[{index}]")
        for name in PLACEHOLDER.findall(spec.message or ""):
            if name not in self._facts and name not in ("actual", "limit"):
                hint = did_you_mean(name, [*self._facts, "actual", "limit"])
                self.refuse(f"{at}message", f"{quoted(name)} is not a known fact.{hint}")
        parsed: dict[str, list[Condition]] = {"when": [], "require": [], "also": []}
        for key, conditions in parsed.items():
            for index, text in enumerate(getattr(spec, key)):
                try:
                    conditions.append(parse_condition(text, self._facts))
                except ValueError as error:
                    self.refuse(f"{at}{key}[{index}]", str(error))
        return parsed

    def _check_scope(self, scope: Scope, at: str) -> None:
        for key in ("family", "series", "form", "version", "has_figure"):
            known = list(FIGURES) if key == "has_figure" else self._facts[key].values
            for name in getattr(scope, key):
                if name not in known:
                    cure = did_you_mean(name, known) or f" Use {listing(known, 'or')}."
                    self.refuse(at, f"{quoted(name)} is not a known {key.split('_')[-1]}.{cure}")
