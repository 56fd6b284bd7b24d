"""Which topics of a design review were checked. rules/method/coverage.yaml names their rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from geargate.evaluation import Result
from geargate.facts.method_files import method_file
from geargate.v1.report_pb2 import (
    COVERAGE_STATE_CHECKED,
    COVERAGE_STATE_NOT_CHECKED,
    COVERAGE_STATE_PARTLY_CHECKED,
    Coverage,
)


def coverage(results: Sequence[Result]) -> Iterator[Coverage]:
    """One entry for each topic, whether or not the model has rules on it."""
    bearing = {r.rule.id: r for r in results if not (r.not_applicable or r.covered_by)}
    for topic, rule_ids in method_file("coverage.yaml").items():
        own = [bearing[rule_id] for rule_id in rule_ids if rule_id in bearing]
        lacks = [lack for result in own if (lack := result.lack or result.undecided)]
        if all(result.lack for result in own):
            state = COVERAGE_STATE_NOT_CHECKED
        else:
            state = COVERAGE_STATE_PARTLY_CHECKED if lacks else COVERAGE_STATE_CHECKED
        inputs = dict.fromkeys(path for lack in lacks for path in lack.inputs)
        yield Coverage(topic=topic, state=state, missing_inputs=inputs)
