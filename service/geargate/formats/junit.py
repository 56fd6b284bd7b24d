"""JUnit XML: a suite for each design, and in it a case for each rule."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from geargate.common.wording import printable
from geargate.formats import check_text, run_summary
from geargate.formats.outcome import Outcome
from geargate.formats.terminal import Terminal, inert_markup
from geargate.v1.report_pb2 import Check, Report

_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def render(outcomes: Sequence[Outcome], terminal: Terminal) -> str:
    """Write the run. A case fails only for a finding that fails its design.

    A rule that does not bear on the design gets no case. As a pass it would swell the count, and
    as a skipped case it would hide the rules that still need an input.
    """
    root = Element("testsuites", name="geargate")
    for outcome, (name, classname) in zip(outcomes, _names(outcomes), strict=True):
        suite = SubElement(root, "testsuite", name=name)
        if outcome.report is not None:
            suite.append(_properties(outcome, outcome.report))
        for case in sorted(_cases(outcome), key=lambda case: case.attrib["name"]):
            case.set("classname", classname)
            suite.append(case)
        if outcome.report is not None and (remarks := run_summary.remarks(outcome, outcome.report)):
            _add(suite, "system-out", remarks)
        _count(suite)
    _count(root)
    indent(root)
    document = f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'
    return inert_markup(document, unicode=terminal.unicode)


def _names(outcomes: Sequence[Outcome]) -> Iterator[tuple[str, str]]:
    """Give each design a suite name and a `classname`, numbered where they would be alike.

    Jenkins splits a `classname` at its last dot into a package and a class. The file is the
    package and the design is the class, so the design's name must not contain a dot.
    """
    taken: set[tuple[str, str]] = set()
    for file, name, count in run_summary.identities(outcomes):
        suite = printable(": ".join(filter(None, (file, name.strip()))) or "geargate")
        classname = printable(f"{file or 'geargate'}.{name.strip().replace('.', '_') or 'design'}")
        while True:
            ending = "" if count == 1 else f" ({count})"
            keys = {("suite", suite + ending), ("class", classname + ending)}
            if taken.isdisjoint(keys):
                break
            count += 1
        taken |= keys
        yield suite + ending, classname + ending


def _properties(outcome: Outcome, report: Report) -> Element:
    values = {
        "verdict": run_summary.status(outcome),
        "model": check_text.model(report),
        "governing": check_text.governing(report),
        **{f"{name}_digest": digest for name, digest in check_text.digests(report).items()},
        "geargate_version": report.geargate_version,
        "engine": report.engine,
        "not_applicable": " ".join(c.rule_id for c in report.passed if c.not_applicable),
    }
    properties = Element("properties")
    for name, value in values.items():
        SubElement(properties, "property", name=name, value=printable(value))
    return properties


def _cases(outcome: Outcome) -> Iterator[Element]:
    if problems := run_summary.problems(outcome):
        case = _case(run_summary.ERROR_ID, problems[0].file, problems[0].line)
        _add(case, "error", map(str, problems), message=str(problems[0]), type="error")
        yield case
    if (report := outcome.report) is None:
        return

    def case_for(check: Check) -> Element:
        return _case(check.rule_id, outcome.file, run_summary.line(outcome, check))

    for finding in run_summary.findings(report):
        case, (message, *details) = case_for(finding.check), finding.account(outcome, report)
        if finding.fails:
            _add(case, "failure", [message, *details], message=message, type=finding.kind)
        else:
            _add(case, "system-out", [f"{finding.kind.capitalize()}: {message}", *details])
        yield case
    for check in check_text.passed(report):
        _add(case := case_for(check), "system-out", check_text.account(check))
        yield case
    for check in report.unchecked:
        _add(case := case_for(check), "skipped", (), message=check_text.lacks(check))
        yield case


def _case(rule_id: str, file: str, line: int) -> Element:
    place = {"file": printable(file), "line": str(max(line, 1))} if file else {}
    return Element("testcase", {"name": printable(rule_id), **place})


def _add(parent: Element, tag: str, lines: Iterable[str], **attributes: str) -> None:
    """Add a child. Spelling out control characters is what keeps any text legal XML."""
    child = SubElement(parent, tag, {key: printable(text) for key, text in attributes.items()})
    child.text = "\n".join(map(printable, lines))


def _count(element: Element) -> None:
    for name, tag in _COUNTS.items():
        element.set(name, str(sum(1 for _ in element.iter(tag))))
