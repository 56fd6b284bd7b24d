"""A policy resolved against the rules, and combined with a server's floor."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import lru_cache

from geargate.common.wording import did_you_mean, listing, quoted
from geargate.errors import PolicyError, Problem
from geargate.policy.model import Policy, Waiver
from geargate.rules import Rule


@dataclass(frozen=True)
class ResolvedPolicy:
    """What a policy says of each rule, by the rule's id."""

    digest: str = ""
    fail_on_caution: bool = False
    severity: Mapping[str, str] = field(default_factory=dict)
    required: Mapping[str, bool] = field(default_factory=dict)
    """True where the rule is required by its very id, and not only by a pattern."""
    margins: Mapping[str, float] = field(default_factory=dict)
    waivers: tuple[tuple[Collection[str], Waiver], ...] = ()
    """Each waiver after the rules that it is for."""
    on_their_own: frozenset[str] = frozenset()
    """The required rules for which a policy does not also require the rule that stands in."""


@lru_cache(maxsize=256)
def _matching(pattern: str, ids: tuple[str, ...]) -> tuple[str, ...]:
    if "*" not in pattern:
        return (pattern,) if pattern in ids else ()
    literal = pattern.replace("[", "[[]").replace("?", "[?]")
    return tuple(rule_id for rule_id in ids if fnmatchcase(rule_id, literal))


class _Resolver:
    def __init__(self, rules: Mapping[str, Rule]) -> None:
        self._ids = tuple(rules)
        self.problems: list[Problem] = []

    def matching(self, pattern: str, at: str) -> tuple[str, ...]:
        if not (found := _matching(pattern, self._ids)):
            topics = (f"{rule_id.partition('.')[0]}.*" for rule_id in self._ids)
            hint = did_you_mean(pattern, [*self._ids, *topics]) if len(self.problems) < 20 else ""
            message = f"{quoted(pattern)} matches no rule.{hint} `geargate rules` lists them."
            self.problems.append(Problem(at, message))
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


def resolve(policy: Policy, rules: Mapping[str, Rule]) -> ResolvedPolicy:
    """Resolve a policy's patterns. Raises PolicyError for each one that matches no rule."""
    resolver = _Resolver(rules)
    severity: dict[str, str] = {}
    # An id outranks a pattern, and among patterns the stricter wins.
    for pattern, level in sorted(policy.severity.items(), key=lambda e: ("*" not in e[0], e[1])):
        severity |= dict.fromkeys(resolver.matching(pattern, f"severity.{pattern}"), level)
    required: dict[str, bool] = {}
    for index, pattern in enumerate(policy.require):
        for rule_id in resolver.matching(pattern, f"require[{index}]"):
            required[rule_id] = required.get(rule_id, False) or pattern == rule_id
    margins: dict[str, float] = {}
    for pattern, margin in sorted(policy.max_utilization.items(), key=lambda entry: -entry[1]):
        at = f"max_utilization.{pattern}"
        found = resolver.matching(pattern, at)
        if found and not any(rules[rule_id].has_utilization for rule_id in found):
            message = f"{quoted(pattern)} has no utilization to hold to a margin. Remove it."
            resolver.problems.append(Problem(at, message))
        margins |= dict.fromkeys(found, margin)
    waivers = tuple(
        (resolver.matching(waiver.rule, f"waivers[{index}].rule"), waiver)
        for index, waiver in enumerate(policy.waivers)
    )
    for index, (ids, waiver) in enumerate(waivers):
        if waiver.up_to is not None and not _are_alike(rules[rule_id] for rule_id in ids):
            message = (
                f"cannot bound all of {quoted(waiver.rule)}, whose limits differ in unit or "
                "direction. Write a waiver for each rule, or leave up_to out."
            )
            resolver.problems.append(Problem(f"waivers[{index}].up_to", message))
    if resolver.problems:
        raise PolicyError(resolver.problems)
    alone = frozenset(
        rule_id for rule_id in required if rules[rule_id].spec.instead not in required
    )
    strict = policy.fail_on == "caution"
    return ResolvedPolicy(policy.digest(), strict, severity, required, margins, waivers, alone)


def tighten(
    floor: ResolvedPolicy, asked: ResolvedPolicy, rules: Mapping[str, Rule], allow_waivers: bool
) -> ResolvedPolicy:
    """Lay a request's terms over a server's. The stricter holds; what only loosens is refused."""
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
    return ResolvedPolicy(
        "sha256:" + hashlib.sha256((floor.digest + asked.digest).encode()).hexdigest(),
        floor.fail_on_caution or asked.fail_on_caution,
        {**floor.severity, **asked.severity},
        {
            rule_id: floor.required.get(rule_id, False) or by_id
            for rule_id, by_id in {**floor.required, **asked.required}.items()
        },
        {
            rule_id: min(margin, floor.margins.get(rule_id, margin))
            for rule_id, margin in {**floor.margins, **asked.margins}.items()
        },
        floor.waivers + asked.waivers,
        floor.on_their_own | asked.on_their_own,
    )
