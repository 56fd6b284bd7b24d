"""Which topics of a design review were checked. rules/method/coverage.yaml names their rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain

from geargate.evaluation import Result
from geargate.facts.method_files import method_file
from geargate.v1.report_pb2 import (
    COVERAGE_STATE_CHECKED,
    COVERAGE_STATE_NOT_CHECKED,
    COVERAGE_STATE_PARTLY_CHECKED,
    Coverage,
    Report,
)

_TOPICS: dict[str, list[str]] = method_file("coverage.yaml")
_MAIN_RULES = frozenset(chain(*_TOPICS.values()))


def add_coverage(report: Report, results: Sequence[Result]) -> None:
    """Add one entry for each topic, whether or not the model has rules on it."""
    report.MergeFrom(_as_report(tuple([r for r in results if r.rule.id in _MAIN_RULES])))


@lru_cache(maxsize=1024)  # a result holds no numbers, so few combinations of them occur
def _as_report(results: tuple[Result, ...]) -> Report:
    return Report(coverage=_entries(results))


def _entries(results: Sequence[Result]) -> Iterator[Coverage]:
    bearing = {r.rule.id: r for r in results if not (r.not_applicable or r.covered_by)}
    for topic, rule_ids in _TOPICS.items():
        own = [bearing[rule_id] for rule_id in rule_ids if rule_id in bearing]
        lacks = [lack for result in own if (lack := result.lack or result.undecided)]
        if all(result.lack for result in own):
            state = COVERAGE_STATE_NOT_CHECKED
        else:
            state = COVERAGE_STATE_PARTLY_CHECKED if lacks else COVERAGE_STATE_CHECKED
        inputs = dict.fromkeys(path for lack in lacks for path in lack.inputs)
        yield Coverage(topic=topic, state=state, missing_inputs=inputs)
