"""The process of the ``geargate`` command, and of ``python -m geargate``."""

import gc
import os
import sys


def run() -> int:
    """Run the command, with settings that are right only for a process of our own."""
    # Looking for pydantic's plugins and starting NumPy's threads only slow the start.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly all that the start allocates is there to stay, so a short command need not look for
    # garbage in it. A server runs for weeks, and keeps Python's setting.
    if sys.argv[1:2] not in (["serve"], ["ui"]):
        gc.set_threshold(250_000)
    from geargate.cli import console, main

    console.enable_color()
    status = main()
    gc.freeze()  # spares the collections at exit
    return status


if __name__ == "__main__":
    sys.exit(run())
