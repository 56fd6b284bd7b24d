"""Matches a policy's patterns to the rules, and combines a request's policy with a server's."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import lru_cache

from geargate.catalog import Catalog, Order
from geargate.common.wording import did_you_mean, listing, quoted
from geargate.errors import DesignError, PolicyError, Problem
from geargate.facts.derivation import Lack
from geargate.policy.model import Policy, Waiver
from geargate.policy.waivers import ResolvedWaiver
from geargate.rules import Rule

_MOST_HINTS = 20


@dataclass(frozen=True)
class ResolvedPolicy:
    """What a policy says of each rule, by the rule's id."""

    digest: str = ""
    fail_on_caution: bool = False
    severity: Mapping[str, str] = field(default_factory=dict)
    required: Mapping[str, bool] = field(default_factory=dict)
    """True where the rule is required by its very id, and not only by a pattern."""
    inputs_only: frozenset[str] = frozenset()
    """The required rules that may go unchecked where only a catalog figure is missing."""
    margins: Mapping[str, float] = field(default_factory=dict)
    waivers: tuple[ResolvedWaiver, ...] = ()
    required_alone: frozenset[str] = frozenset()
    """The rules that a policy requires without also requiring the rule that stands in for them."""

    def demands(self, rule_id: str, lack: Lack | None) -> bool:
        """Whether the policy requires a rule, and does not excuse what the rule lacks."""
        only_figures = bool(lack and lack.figures and not (lack.inputs or lack.motion))
        return rule_id in self.required and not (only_figures and rule_id in self.inputs_only)

    def waivers_for(self, design_name: str | None) -> list[ResolvedWaiver]:
        """The waivers that name this design, or name none."""
        return [each for each in self.waivers if each.waiver.design in (None, design_name)]


NO_POLICY = ResolvedPolicy()
"""Leaves every rule as it is."""


@lru_cache(maxsize=256)
def _matching(pattern: str, ids: tuple[str, ...]) -> tuple[str, ...]:
    if "*" not in pattern:
        return (pattern,) if pattern in ids else ()
    literal = pattern.replace("[", "[[]").replace("?", "[?]")
    return tuple(rule_id for rule_id in ids if fnmatchcase(rule_id, literal))


class _Resolver:
    """Reads each part of a policy, and gathers all that is wrong with it."""

    def __init__(self, rules: Mapping[str, Rule], catalog: Catalog) -> None:
        self._rules, self._ids, self._catalog = rules, tuple(rules), catalog
        self.problems: list[Problem] = []

    def severities(self, given: Mapping[str, str]) -> dict[str, str]:
        """An id outranks a pattern, and among patterns the stricter wins."""
        severity: dict[str, str] = {}
        for pattern in sorted(given, key=lambda p: ("*" not in p, given[p] == "violation")):
            rule_ids = self._match(pattern, f"severity.{pattern}")
            severity |= dict.fromkeys(rule_ids, given[pattern])
        return severity

    def required(self, given: Iterable[str], key: str) -> dict[str, bool]:
        required: dict[str, bool] = {}
        for index, pattern in enumerate(given):
            for rule_id in self._match(pattern, f"{key}[{index}]"):
                required[rule_id] = required.get(rule_id, False) or pattern == rule_id
        return required

    def margins(self, given: Mapping[str, float]) -> dict[str, float]:
        """The lowest margin that matches a rule holds."""
        margins: dict[str, float] = {}
        for pattern in sorted(given, key=lambda p: -given[p]):
            path = f"max_utilization.{pattern}"
            rule_ids = self._match(pattern, path)
            if rule_ids and not any(self._rules[rule_id].has_utilization for rule_id in rule_ids):
                message = f"{quoted(pattern)} has no utilization to hold to a margin. Remove it."
                self.problems.append(Problem(path, message))
            margins |= dict.fromkeys(rule_ids, given[pattern])
        return margins

    def waiver(self, waiver: Waiver, path: str) -> ResolvedWaiver:
        rule_ids = self._match(waiver.rule, f"{path}.rule")
        if waiver.up_to is not None and not _are_alike(map(self._rules.__getitem__, rule_ids)):
            message = (
                f"cannot bound all of {quoted(waiver.rule)}, whose limits differ in unit or "
                "direction. Write a waiver for each rule, or leave up_to out."
            )
            self.problems.append(Problem(f"{path}.up_to", message))
        return ResolvedWaiver(waiver, rule_ids, self._order(waiver.model, f"{path}.model"))

    def _order(self, code: str | None, path: str) -> Order | None:
        # The nearest codes are costly to find, and a request may hold a thousand wrong ones.
        if code is None or len(self.problems) >= _MOST_HINTS:
            return None
        try:
            return self._catalog.resolve(code)
        except DesignError as error:
            self.problems += (Problem(path, problem.message) for problem in error.problems)
            return None

    def _match(self, pattern: str, path: str) -> tuple[str, ...]:
        if not (found := _matching(pattern, self._ids)):
            topics = (f"{rule_id.partition('.')[0]}.*" for rule_id in self._ids)
            with_hint = len(self.problems) < _MOST_HINTS
            hint = did_you_mean(pattern, [*self._ids, *topics]) if with_hint else ""
            message = f"{quoted(pattern)} matches no rule.{hint} `geargate rules` lists them."
            self.problems.append(Problem(path, message))
        return found


def _are_alike(rules: Iterable[Rule]) -> bool:
    """Whether one number can bound all their values. A single rule may have a range."""
    kinds = {
        frozenset(
            (line.subject.unit, line.is_maximum)
            for case in rule.cases
            for line in case.require
            if line.numeric
        )
        for rule in rules
    } - {frozenset()}
    return len(kinds) <= 1 and len({unit for kind in kinds for unit, _ in kind}) <= 1


def _either(one: Mapping[str, bool], other: Mapping[str, bool]) -> dict[str, bool]:
    """The rules that either requires, each by its id where either names it so."""
    return {
        rule_id: by_id or one.get(rule_id, False) for rule_id, by_id in {**one, **other}.items()
    }


def resolve(policy: Policy, rules: Mapping[str, Rule], catalog: Catalog) -> ResolvedPolicy:
    """Work out what a policy says of each rule.

    Args:
        policy: A valid policy.
        rules: The rules in use, by their ids.
        catalog: The catalog in use, to read the model codes of waivers.

    Raises:
        PolicyError: Names each pattern that matches no rule, and each unknown model.
    """
    resolver = _Resolver(rules, catalog)
    severity = resolver.severities(policy.severity)
    wholly = resolver.required(policy.require, "require")
    required = _either(wholly, resolver.required(policy.require_inputs, "require_inputs"))
    margins = resolver.margins(policy.max_utilization)
    waivers = tuple(resolver.waiver(each, f"waivers[{n}]") for n, each in enumerate(policy.waivers))
    if resolver.problems:
        raise PolicyError(resolver.problems)
    return ResolvedPolicy(
        digest=policy.digest(),
        fail_on_caution=policy.fail_on == "caution",
        severity=severity,
        required=required,
        inputs_only=frozenset(required.keys() - wholly),
        margins=margins,
        waivers=waivers,
        required_alone=frozenset(
            rule_id for rule_id in required if rules[rule_id].spec.instead not in required
        ),
    )


def tighten(
    floor: ResolvedPolicy, asked: ResolvedPolicy, rules: Mapping[str, Rule], allow_waivers: bool
) -> ResolvedPolicy:
    """Combine a request's policy with a server's, so that the stricter of the two holds.

    Args:
        floor: The server's policy.
        asked: The request's policy.
        rules: The rules in use, by their ids.
        allow_waivers: Whether a request may bring waivers of its own.

    Raises:
        PolicyError: The request lowers a severity, or brings waivers that are not allowed.
    """
    problems = []
    lowered = [
        rule_id
        for rule_id, level in asked.severity.items()
        if level == "caution"
        and floor.severity.get(rule_id, max(case.severity for case in rules[rule_id].cases))
        == "violation"
    ]
    if lowered:
        message = (
            f"would lower {listing(lowered)} to a caution, but a request may only tighten this "
            "server's policy. Remove it, or ask the server's operator."
        )
        problems.append(Problem("severity", message))
    if asked.waivers and not allow_waivers:
        message = (
            "are not accepted in requests by this server. Have its operator add them to the "
            "server's policy, or start it with --allow-waivers."
        )
        problems.append(Problem("waivers", message))
    if problems:
        raise PolicyError(problems)
    wholly = {rule for each in (floor, asked) for rule in each.required.keys() - each.inputs_only}
    return ResolvedPolicy(
        digest="sha256:" + hashlib.sha256((floor.digest + asked.digest).encode()).hexdigest(),
        fail_on_caution=floor.fail_on_caution or asked.fail_on_caution,
        severity={**floor.severity, **asked.severity},
        required=_either(floor.required, asked.required),
        inputs_only=(floor.inputs_only | asked.inputs_only) - wholly,
        margins={
            rule_id: min(margin, floor.margins.get(rule_id, margin))
            for rule_id, margin in {**floor.margins, **asked.margins}.items()
        },
        waivers=floor.waivers + asked.waivers,
        required_alone=floor.required_alone | asked.required_alone,
    )
