import subprocess
import sys
from pathlib import Path


def test_the_short_soak_gets_every_answer_right_through_a_kill_and_a_sigterm():
    soak = Path(__file__).parents[2] / "benchmarks" / "soak.py"
    done = subprocess.run(
        [sys.executable, soak, "--calls", "2000"], capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert "wrong answers  0" in done.stdout
