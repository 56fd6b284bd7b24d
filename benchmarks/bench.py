"""`make bench`: each pair side by side in one run. It prints the performance page's tables."""

from __future__ import annotations

import os
import platform
import sys
from collections.abc import Iterable, Sequence

from benchmarks import calls, commands, deciding, machines, scaling, steps
from geargate.gate import Gate


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print()
    for cells in (header, ["---"] * len(header)):
        print(f"| {' | '.join(cells)} |")
    for cells in rows:
        print(f"| {' | '.join(cells)} |", flush=True)


def main(only: Sequence[str]) -> None:
    """Run the parts that are named, or all: calls, machines, deciding, commands, scaling, steps."""
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    gate = Gate()
    parts = {"calls": calls, "machines": machines, "deciding": deciding, "commands": commands}
    _table(
        ["what", "geargate", "against", "result", "target", "met"],
        (
            [*row[:-1], {True: "yes", False: "**no**", None: ""}[row.met]]
            for name, part in parts.items()
            if name in only or not only
            for row in part.measure(gate)
        ),
    )
    if "scaling" in only or not only:
        _table(["size", "time", "growth", "memory", "growth"], scaling.measure(gate))
    if "steps" in only or not only:
        _table(["step", "back to back", "after a pause"], steps.measure(gate))


if __name__ == "__main__":
    main(sys.argv[1:])
