import json
from typing import NamedTuple

import pytest
import yaml

from geargate.cli import main
from support.designs import design

FILES = {
    "good.yaml": design(name="Good"),
    "caution.yaml": design(70),
    "failing.yaml": design(120, name="Failing"),
    "unknown-model.yaml": design(model="HPG-20A-34"),
    "no-model.yaml": design(model=None),
    "unreadable.yaml": "model: [",
    "empty.yaml": "",
    "mixed/good.yaml": design(),
    "mixed/deeper/failing.json": design(120),
    "mixed/unreadable.yml": "model: [",
    "kept/good.yaml": design(),
    "kept/policy.yaml": {"fail_on": "violation"},
    "nothing/notes.txt": "",
    "margin.yaml": {"max_utilization": {"torque.*": 0.1}},
    "waiver.yaml": "waivers: [{rule: torque.*, design: Failing, reason: r, expires: 2999-01-01}]",
    "bad-policy.yaml": "fail_on: caution\nrequire:\n  - torque.paek\n",
}  # fmt: skip


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run a command line in a folder that holds FILES."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    for name, content in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content if isinstance(content, str) else dumped(name, content))

    def ran(line, *more):
        try:
            status = main([*line.split(), *map(str, more)])
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        assert "Traceback" not in out + err
        return Run(status, out, err)

    return ran


def dumped(name, content):
    return (
        json.dumps(content) if name.endswith(".json") else yaml.safe_dump(content, sort_keys=False)
    )
