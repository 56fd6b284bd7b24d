import json

import pytest

from geargate.gate import Gate
from geargate.v1 import report_pb2 as pb


@pytest.fixture
def under(gate):
    """Check a design under a policy. The short view must have the same findings."""

    def report(given, **policy):
        full = gate.validate(given, gate.terms(policy))
        short = gate.validate(given, gate.terms(policy), view=pb.REPORT_VIEW_FINDINGS)
        for name in ("verdict", "governing_rule", "violations", "cautions", "waived"):
            assert getattr(short, name) == getattr(full, name)
        assert full.unchecked
        assert not short.unchecked
        return full

    return report


@pytest.fixture
def gate_with(tmp_path):
    """A gate with rules of a team's own, each given by the keys that matter to the test."""

    def make(*rules, **options):
        usual = {
            "title": "t",
            "severity": "violation",
            "message": "m",
            "advice": "a",
            "source": "s",
        }
        (tmp_path / "own.json").write_text(json.dumps({"rules": [usual | rule for rule in rules]}))
        return Gate(rules=[tmp_path], **options)

    return make
