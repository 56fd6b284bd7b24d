"""A real server, in processes of its own, on loopback. The benchmarks use it too."""

import json
import os
import re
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
UI = (sys.executable, "-m", "geargate", "ui")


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


class Process:
    """A running command, whose standard output and standard error go to one file."""

    def __init__(self, process: subprocess.Popen[bytes], log: Path) -> None:
        self.process = process
        self._log = log

    def started(self, probe: Callable[[], T]) -> T:
        """Wait for the first true value of ``probe``, unless the process ends first."""

        def checked() -> T:
            assert self.process.poll() is None, f"The server did not start:\n{self.log_text()}"
            return probe()

        return eventually(checked, 60)

    def log_text(self) -> str:
        return self._log.read_text()

    def events(self, event: str, **fields: object) -> list[dict[str, Any]]:
        """The log entries of one kind that have these fields."""
        lines = self.log_text().split("\n")[:-1]
        entries = (json.loads(line) for line in lines if line.startswith("{"))
        return [e for e in entries if e.items() >= {"event": event, **fields}.items()]


class Server(Process):
    """``geargate serve``. ``listening`` is the log entry that has every address."""

    def __init__(self, process: subprocess.Popen[bytes], log: Path) -> None:
        super().__init__(process, log)
        self.listening = self.started(lambda: self.events("listening"))[0]
        self.address = self.listening["address"]
        scheme = "https" if self.listening.get("tls") else "http"
        self.url = f"{scheme}://{self.listening.get('http_address')}/"

    def workers(self) -> list[psutil.Process]:
        """The supervisor's children, or the process itself if it has only one worker."""
        process = psutil.Process(self.process.pid)
        return [process] if self.listening["workers"] == [process.pid] else process.children()


class Ui(Process):
    """``geargate ui``. ``url`` is the page's address."""

    def __init__(self, process: subprocess.Popen[bytes], log: Path) -> None:
        super().__init__(process, log)
        self.url = self.started(lambda: re.findall(r"http://\S+/", self.log_text()))[0]


@contextmanager
def running_server(
    *flags: object, env: Mapping[str, object] | None = None, command: Sequence[str] = SERVE
) -> Iterator[Server]:
    """Start ``geargate serve`` on a free port, wait until it listens, and stop it afterwards."""
    with _running([*command, *flags], {"GEARGATE_LISTEN": "127.0.0.1:0", **(env or {})}) as started:
        yield Server(*started)


@contextmanager
def running_ui(
    *arguments: object, env: Mapping[str, object] | None = None, command: Sequence[str] = UI
) -> Iterator[Ui]:
    """Start ``geargate ui`` on a free port and without a browser, and stop it afterwards."""
    with _running(
        [*command, "--no-browser", "--listen", "127.0.0.1:0", *arguments], env
    ) as started:
        yield Ui(*started)


@contextmanager
def _running(
    command: Sequence[object], env: Mapping[str, object] | None
) -> Iterator[tuple[subprocess.Popen[bytes], Path]]:
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "server.log")
        with log.open("wb") as output:
            process = subprocess.Popen(
                list(map(str, command)),
                env=environment(env),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        try:
            yield process, log
        finally:
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()
