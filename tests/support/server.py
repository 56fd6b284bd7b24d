"""A real server, in processes of its own, on loopback. The benchmarks use it too."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import psutil

T = TypeVar("T")
SERVE = (sys.executable, "-m", "geargate", "serve")


def eventually(probe: Callable[[], T], seconds: float = 30) -> T:
    """The first true value that ``probe`` gives."""
    end = time.monotonic() + seconds
    while not (value := probe()):
        assert time.monotonic() < end, f"{probe.__qualname__} stayed false for {seconds} s"
        time.sleep(0.02)
    return value


def environment(extra: Mapping[str, object] | None = None) -> dict[str, str]:
    """This process's environment, without any geargate settings that it happens to hold."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("GEARGATE_")}
    return kept | {name: str(value) for name, value in (extra or {}).items()}


class Server:
    """``process`` is the supervisor; ``listening`` is the log entry with every address."""

    def __init__(self, process: subprocess.Popen[bytes], log: Path) -> None:
        self.process = process
        self._log = log
        self.listening = eventually(self._started, 60)[0]
        self.address = self.listening["address"]

    def _started(self) -> list[dict[str, Any]]:
        assert self.process.poll() is None, f"The server did not start:\n{self.log_text()}"
        return self.events("listening")

    def log_text(self) -> str:
        return self._log.read_text()

    def events(self, event: str, **fields: object) -> list[dict[str, Any]]:
        """The log entries of one kind that have these fields."""
        lines = self.log_text().split("\n")[:-1]
        entries = (json.loads(line) for line in lines if line.startswith("{"))
        return [e for e in entries if e.items() >= {"event": event, **fields}.items()]

    def workers(self) -> list[psutil.Process]:
        return psutil.Process(self.process.pid).children()


@contextmanager
def running_server(
    *flags: object, env: Mapping[str, object] | None = None, command: Sequence[str] = SERVE
) -> Iterator[Server]:
    """Start ``geargate serve`` on a free port, wait until it listens, and stop it afterwards."""
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "server.log")
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, *map(str, flags)],
                env=environment({"GEARGATE_LISTEN": "127.0.0.1:0", **(env or {})}),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        try:
            yield Server(process, log)
        finally:
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()
