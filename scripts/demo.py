"""Start a server on a free loopback port, send it the examples over gRPC, and stop it."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
GEARGATE = [sys.executable, "-m", "geargate"]


def check(address: str, files: list[Path], expected: int) -> bool:
    """Show the command and its reports, and say whether it ended as it should."""
    arguments = ["check", "--server", address, *(f"examples/{file.name}" for file in files)]
    print(f"\n$ geargate {' '.join(arguments)}\n", flush=True)
    status = subprocess.run([*GEARGATE, *arguments], cwd=ROOT, check=False).returncode
    print(f"\nExit status {status}" + (", as it should be." if status == expected else "."))
    return status == expected


def address_in(log: Iterable[str]) -> str | None:
    """Wait until the server listens. If it fails to, its complaint is passed on."""
    for line in log:
        if not line.startswith("{"):
            print(line, end="", file=sys.stderr)
        elif (entry := json.loads(line))["event"] == "listening":
            return str(entry["address"])
    return None


def main() -> int:
    examples = sorted(ROOT.glob("examples/*.yaml"))
    failing = [file for file in examples if file.name.startswith("failing")]
    passing = [file for file in examples if file not in failing]
    # The user's own server settings, such as a token file, must not reach the demo's server.
    env = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("GEARGATE_") or name == "GEARGATE_ENGINE"
    }
    with subprocess.Popen(
        [*GEARGATE, "serve", "--listen", "127.0.0.1:0"],
        env=env,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as server:
        assert server.stdout is not None
        try:
            as_expected = (address := address_in(server.stdout)) is not None and all(
                [check(address, passing, 0), check(address, failing, 1)]
            )
        finally:
            server.terminate()
            server.communicate()  # the log of these few calls fits in the pipe until now
    return 0 if as_expected and server.returncode == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
