"""`make demo`, which is the first thing that a new user runs."""

import subprocess
import sys

from support.designs import EXAMPLES, ROOT


def test_the_demo_reports_on_every_example_and_ends_without_a_complaint():
    command = [sys.executable, ROOT / "scripts" / "demo.py"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    assert [f.name for f in EXAMPLES.glob("*.yaml") if f"{f.name}:" not in done.stdout] == []
