"""The words for a check, which all formats share. Each format must escape them itself."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from geargate.common.wording import listing, measure, number, numbers_apart
from geargate.v1.policy_pb2 import Waiver
from geargate.v1.report_pb2 import LIMIT_KIND_MAXIMUM, LIMIT_KIND_MINIMUM, Check, Report

_MOST_NAMED = 3
_MOST_RULES_NAMED = 2
_RELATIONS = {LIMIT_KIND_MAXIMUM: "max ", LIMIT_KIND_MINIMUM: "min "}


def counted(count: int, noun: str) -> str:
    """Count things.

    >>> counted(1, "rule"), counted(2, "rule")
    ('1 rule', '2 rules')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def percent(utilization: float) -> str:
    """Write a utilization, never rounding it onto the limit or down to nothing.

    >>> [percent(u) for u in (0, 0.001, 0.486, 0.9996, 1, 1.0004, 1.12)]
    ['0 %', '<1 %', '49 %', '99.96 %', '100 %', '100.04 %', '112 %']
    """
    value = 100 * utilization
    if 0 < value < 1:
        return "<1 %"
    if value >= 1e6:
        return f"{number(value, 3)} %"
    places = 0 if abs(value - 100) <= 1e-7 else next(p for p in range(9) if round(value, p) != 100)
    return f"{value:.{places}f} %"


def value_and_limit(check: Check) -> tuple[str, str]:
    """The design's value and its limit, such as "900 N·m" and "max 823 N·m"; empty if absent."""
    if not check.HasField("limit"):
        return (measure(number(check.actual), check.unit) if check.HasField("actual") else ""), ""
    if check.HasField("actual"):
        actual, limit = numbers_apart(check.actual, check.limit)
    else:
        actual, limit = "unlimited", number(check.limit)
    relation = _RELATIONS.get(check.limit_kind, "")
    return measure(actual, check.unit), relation + measure(limit, check.unit)


def utilization(check: Check) -> str:
    """A check's utilization; empty if it has none."""
    return percent(check.utilization) if check.HasField("utilization") else ""


def most_used_first(checks: Iterable[Check]) -> list[Check]:
    """Sort by utilization; then come the checks with only a limit, and last those without."""
    return sorted(
        checks,
        key=lambda c: (not c.HasField("utilization"), -c.utilization, not c.HasField("limit")),
    )


def comparison(check: Check) -> str:
    """Value, limit and utilization in a phrase; empty where no numbers were compared."""
    value, limit = value_and_limit(check)
    used = utilization(check)
    return (f"{value} against {limit}" if limit else value) + (f" ({used})" if used else "")


def field(check: Check) -> str:
    """The design path to look at, with the time within a trace or a cycle of moves."""
    path = check.field or next(iter(check.missing_inputs), "")
    if not check.HasField("time_s"):
        return path
    # A trace's stamp is written in full, so that it can be found in the log.
    digits = 5 if path.startswith("duty_cycle.moves") else 15
    return f"{path} at {number(check.time_s, digits)} s".strip()


def waiver_bound(waiver: Waiver, check: Check | None = None) -> str:
    """The worst value that a waiver accepts, in the terms of its check; empty if any."""
    if not waiver.HasField("up_to"):
        return ""
    way = "down" if check and check.limit_kind == LIMIT_KIND_MINIMUM else "up"
    return f"{way} to {measure(number(waiver.up_to, 12), check.unit if check else '')}"


def waiver_terms(waiver: Waiver, check: Check | None = None) -> str:
    """How long, how far and on which model a waiver holds, and why."""
    only = f"on {waiver.model} only" if waiver.model else ""
    terms = filter(None, (f"until {waiver.expires}", waiver_bound(waiver, check), only))
    return f"{', '.join(terms)}: {waiver.reason}"


def unused_waiver(waiver: Waiver) -> str:
    """Say that a waiver matched no finding."""
    return f"No finding matches the waiver of {waiver.rule}, {waiver_terms(waiver)}"


def notes(check: Check) -> Iterator[tuple[str, str]]:
    """All that is said of a finding beyond its message and numbers, as pairs of label and text."""
    if check.HasField("waiver"):
        yield "Waived", waiver_terms(check.waiver, check)
    yield from (("Policy", note) for note in check.policy_notes)
    if check.source:
        yield "Source", check.source
    yield from (("Basis", note) for note in check.basis_notes)
    if check.advice:
        yield "Advice", check.advice
    yield from (("Try", suggestion.message) for suggestion in check.suggestions)


def account(check: Check) -> list[str]:
    """A whole finding as plain lines, for the formats that hold one block of text."""
    labelled = [("Value", comparison(check)), ("Field", field(check)), *notes(check)]
    return [check.message, *(f"{label}: {text}" for label, text in labelled if text)]


def suggested_model(report: Report) -> str:
    """Name the model that would not fail; empty if the report has none."""
    if report.suggested_model_message or not report.suggested_model:
        return report.suggested_model_message
    # An older server sends only the code, and this is how it chose.
    return f"{report.suggested_model} is the smallest model of this series that would not fail."


def lacks(check: Check) -> str:
    """Why a rule was not checked."""
    if check.covered_by:
        return f"Left to {check.covered_by}."
    reasons = []
    if check.missing_inputs:
        reasons.append(f"Needs {listing(check.missing_inputs)}.")
    if check.missing_figures:
        reasons.append(f"The catalog data lacks {listing(check.missing_figures)}.")
    return " ".join(reasons) or check.message or "It could not be checked."


def passed(report: Report) -> list[Check]:
    """The passed checks, without the rules that do not bear on the design."""
    return [check for check in report.passed if not check.not_applicable]


def open_checks(report: Report) -> list[Check]:
    """The unchecked rules that no other rule stood in for."""
    return [check for check in report.unchecked if not check.covered_by]


def gaps(report: Report) -> list[str]:
    """What was not checked and what would check it, in a few sentences."""
    checks = open_checks(report)
    if not checks:
        return []
    topics = _by_section(check.rule_id for check in checks)
    named = []
    for topic, rules in topics.items():
        if len(rules) > _MOST_RULES_NAMED:
            named.append(f"{topic}.* ({len(rules)} rules)")
        else:
            named += (".".join(filter(None, (topic, rule))) for rule in rules)
    sentences = [", ".join(named) + "."]
    checkable = [check for check in checks if not check.missing_figures]
    if inputs := _by_section(path for check in checkable for path in check.missing_inputs):
        wanted = (
            section
            if len(keys) > _MOST_NAMED
            else f"{section} ({', '.join(filter(None, keys))})"
            if len(keys) > 1
            else ".".join(filter(None, (section, *keys)))
            for section, keys in inputs.items()
        )
        sentences.append(f"To check more, give {listing(wanted)}.")
    if figures := dict.fromkeys(name for check in checks for name in check.missing_figures):
        lacking = listing(figures) if len(figures) <= _MOST_NAMED else f"{len(figures)} figures"
        sentences.append(f"The catalog data lacks {lacking}.")
    return sentences


def _by_section(paths: Iterable[str]) -> dict[str, list[str]]:
    sections: dict[str, list[str]] = {}
    for path in dict.fromkeys(paths):
        section, _, rest = path.partition(".")
        sections.setdefault(section, []).append(rest)
    return sections


def tally(report: Report) -> str:
    """Count a report's checks, such as "1 violation, 12 passed, 3 not checked"."""
    unchecked = len(open_checks(report))
    parts = [
        counted(len(report.violations), "violation") if report.violations else "",
        counted(len(report.cautions), "caution") if report.cautions else "",
        f"{len(report.waived)} waived" if report.waived else "",
        f"{len(passed(report))} passed",
        f"{unchecked} not checked" if unchecked else "",
    ]
    return ", ".join(filter(None, parts))


def governing(report: Report) -> str:
    """The governing rule with its utilization; empty if there is none."""
    if report.HasField("governing_utilization"):
        return f"{report.governing_rule} at {percent(report.governing_utilization)}"
    return report.governing_rule


def model(report: Report) -> str:
    """The model with the options that were ordered."""
    return f"{report.model} with {listing(report.options)}" if report.options else report.model


def overlays(report: Report) -> list[str]:
    """The user's own data that went into a report."""
    return [
        *(f"catalog from {folder}" for folder in report.catalog_overlays),
        *(f"rules from {folder}" for folder in report.rule_overlays),
    ]


def digests(report: Report) -> dict[str, str]:
    """The digests that identify a report's design, rules, catalog and policy, where it has them."""
    known = {
        "design": report.design_digest,
        "rules": report.rules_digest,
        "catalog": report.catalog_digest,
        "policy": report.policy_digest,
    }
    return {name: digest for name, digest in known.items() if digest}


def checked_with(report: Report) -> str:
    """The release and the rule engine that wrote a report."""
    release = f"geargate {report.geargate_version}".rstrip()
    return f"{release}, with the {report.engine} rule engine" if report.engine else release
