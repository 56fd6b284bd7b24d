"""Check that users can install geargate without a compiler.

For each system and version of Python, the dependencies must resolve from wheels alone. Then the
wheel is installed here without durable-rules or any extra, and must give the examples' verdicts.
Nothing is run on Windows or macOS.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# Resolving for a version of Python needs no copy of it, but uv would try to download one.
UV = [sys.executable, "-m", "uv", "--quiet", "--no-python-downloads"]
WHEELS_ONLY = ["--only-binary", ":all:"]
PYTHONS = ("3.11", "3.12", "3.13", "3.14")
EXTRAS = ["--extra", "logs", "--extra", "robot"]
SYSTEMS = (
    ("Windows", "x86_64-pc-windows-msvc", PYTHONS),
    ("macOS on Apple silicon", "aarch64-apple-darwin", PYTHONS),
    ("macOS on Intel", "x86_64-apple-darwin", PYTHONS),
    # With an older Python, Linux builds durable-rules from source.
    ("Linux", "x86_64-manylinux_2_28", ("3.13", "3.14")),
)
"""Each system's name, uv's name for it, and the versions of Python that the docs promise there."""


def run(*command: str | Path, status: int = 0) -> str:
    """Return a command's output. An exit status other than `status` ends the check."""
    env = {name: value for name, value in os.environ.items() if not name.startswith("GEARGATE_")}
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, env=env)
    if done.returncode != status:
        shown = " ".join(map(str, command))
        sys.exit(f"{done.stdout}{done.stderr}`{shown}` exited {done.returncode}, not {status}.")
    return done.stdout


def resolve_from_wheels(folder: Path, platform: str, python: str) -> None:
    """Choose versions as a user's installer does, and then demand a wheel of each.

    To ask for wheels from the start would prove too little. The resolver would step back to an old
    version that has one, where a plain `pip install` takes the newest and tries to compile it.
    """
    chosen = folder / f"{platform}-{python}.txt"
    resolve = [*UV, "pip", "compile", str(ROOT / "pyproject.toml"), *EXTRAS]
    resolve += ["--python-platform", platform, "--python-version", python]
    resolve += ["--python", sys.executable]
    run(*resolve, "--output-file", chosen)
    run(*resolve, *WHEELS_ONLY, "--constraints", chosen, "--offline")  # the index is cached by then


def check_wheels(folder: Path) -> None:
    """Resolve for every system. The time goes in waiting for the index, so threads share it."""
    with ThreadPoolExecutor(len(PYTHONS)) as pool:
        for name, platform, pythons in SYSTEMS:
            list(pool.map(partial(resolve_from_wheels, folder, platform), pythons))
            print(f"{name} has wheels for Python {', '.join(pythons)}, with extras.", flush=True)


def install_plainly(folder: Path) -> Path:
    """Install a wheel of this checkout without durable-rules, and return its command."""
    run(*UV, "build", ROOT, "--python", sys.executable, "--out-dir", folder)
    (wheel,) = folder.glob("*.whl")
    venv, left_out = folder / "venv", folder / "left-out.txt"
    left_out.write_text("durable-rules\n")
    run(*UV, "venv", "--python", sys.executable, venv)
    versions = ["--constraints", str(ROOT / "constraints.txt"), "--excludes", str(left_out)]
    run(*UV, "pip", "install", "--python", venv, *WHEELS_ONLY, *versions, wheel)
    return venv / "bin" / "geargate"


def check_verdicts(geargate: Path) -> None:
    """Run a design that passes, one that fails and one with a log through the command."""
    if "(engine: python)" not in (version := run(geargate, "--version")):
        sys.exit(f"Without durable-rules the engine should be python, but this is {version}")
    for example, status in (("hpg-20a-33", 0), ("failing-wrist", 1), ("trace", 0)):
        design, page = ROOT / "examples" / f"{example}.yaml", geargate.with_name("report.html")
        formats = ["--format", "json", "--format", f"html={page}"]
        (report,) = json.loads(run(geargate, "check", design, *formats, status=status))["reports"]
        if (report["verdict"] == "VERDICT_FAIL") != bool(status):
            sys.exit(f"{design.name} got {report['verdict']}, with exit status {status}.")
    print("An install from wheels alone, without durable-rules or extras, gives verdicts.")


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="geargate-install-") as folder:
        check_wheels(Path(folder))
        check_verdicts(install_plainly(Path(folder)))


if __name__ == "__main__":
    main()
