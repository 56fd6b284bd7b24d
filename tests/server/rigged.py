"""`geargate serve` with a gate that misbehaves as a design's name tells it to.

fault ...    raise an error that quotes the name
hold FILE    make FILE, and wait until it is removed
wait FILE    wait until FILE is removed
tally FILE   add a byte to FILE, slowly
freeze       hold the interpreter for two minutes

BREAK_SELF_CHECK=supervisor or =worker makes the self-check fail there.
SKIP_A_DAY=FILE puts the clock forward by a day once FILE exists.
"""

import ctypes
import os
import runpy
import sys
import time
from pathlib import Path


def main():
    from geargate.errors import EngineError
    from geargate.gate import Gate

    validate, self_check, supervisor = Gate.validate, Gate.self_check, os.getpid()

    def rigged_validate(gate, design, *args, **options):
        word, _, rest = design.get("name", "").partition(" ")
        if word == "fault":
            raise ZeroDivisionError(design["name"])
        if word == "hold":
            Path(rest).touch()
        if word in ("hold", "wait"):
            end = time.monotonic() + 60
            while Path(rest).exists() and time.monotonic() < end:
                time.sleep(0.01)
        if word == "freeze":
            ctypes.PyDLL(None).sleep(120)
        if word == "tally":
            with Path(rest).open("ab") as tally:
                tally.write(b".")
            time.sleep(0.05)
        return validate(gate, design, *args, **options)

    def rigged_self_check(gate):
        here = "supervisor" if os.getpid() == supervisor else "worker"
        if os.environ.get("BREAK_SELF_CHECK") == here:
            raise EngineError("The self-check failed.")
        self_check(gate)

    if tomorrow := os.environ.get("SKIP_A_DAY"):
        now = time.time
        time.time = lambda: now() + 24 * 3600 * Path(tomorrow).exists()

    Gate.validate, Gate.self_check = rigged_validate, rigged_self_check
    sys.argv.insert(1, "serve")
    runpy.run_module("geargate", run_name="__main__")


if __name__ == "__main__":
    main()
