import subprocess
import sys

from support.designs import ROOT


def test_the_short_soak_gets_every_answer_right_through_a_kill_and_a_sigterm():
    soak = [sys.executable, "-m", "benchmarks.soak", "--calls", "2000"]
    done = subprocess.run(soak, cwd=ROOT, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "wrong answers  0" in done.stdout
