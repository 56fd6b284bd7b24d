"""Check deploy/ without a container engine.

Lints the Dockerfile, validates the built manifests, and acts the Dockerfile out in a temporary
folder: only what it copies is there, and its own commands install and start the server.
"""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Sequence
from pathlib import Path
from string import Template
from typing import Any

from e2b_dockerfile_utils import DockerfileInstruction, PatternMatcher, parse_dockerfile_ast

ROOT = Path(__file__).resolve().parents[1]
DOCKERFILE = ROOT / "deploy" / "Dockerfile"
TOOLS = Path(sys.executable).parent
OLDEST_KUBERNETES = "1.27"  # gRPC probes are stable from here on
_HOST_SETTINGS = re.compile(r"HOME|PIP_.*|SSL_CERT_.*|.*_CA_BUNDLE|.*_PROXY", re.IGNORECASE)
"""What pip may need in order to reach its index."""


def run(*command: str | Path, status: int = 0, **options: Any) -> str:
    """A command's output. Any other exit status ends the check."""
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    if done.returncode != status:
        shown = " ".join(map(str, command))
        sys.exit(f"{done.stdout}{done.stderr}`{shown}` exited {done.returncode}, not {status}.")
    return str(done.stdout)


def validate_manifests(folder: Path) -> None:
    built = run(TOOLS / "kubectl", "kustomize", folder)
    for version in ([], ["-k", OLDEST_KUBERNETES]):
        command = ["--strict", "--quiet", *version, "-"]
        # A kind that has no schema is only a warning, with exit status 0.
        if warnings := run(TOOLS / "kubernetes-validate", *command, input=built):
            sys.exit(warnings)


def interpreter(image: str) -> str:
    """The base image's version of Python where it is installed, and else the one that runs this."""
    if named := shutil.which("python" + image.removeprefix("python:").partition("-")[0]):
        ask = [named, "-c", "import sys; print(sys.executable)"]
        found = subprocess.run(ask, capture_output=True)  # A version manager's shim may fail.
        if found.returncode == 0:
            return os.fsdecode(found.stdout.strip())
    return sys.executable


class Image:
    """The Dockerfile's last stage, with ``root`` for its file system."""

    def __init__(self, folder: Path) -> None:
        self._folder, self.root = folder, folder / "root"
        self._stage = ""
        self.env: dict[str, str] = {}
        self.commands: dict[str, list[str]] = {}
        lines = (ROOT / ".dockerignore").read_text().splitlines()
        self._ignored = PatternMatcher([line for line in lines if line and line[0] != "#"])
        for step in parse_dockerfile_ast(DOCKERFILE.read_text()).instructions:
            self._act(step)

    def _moved(self, text: str) -> str:
        """The text with its absolute paths under ``root``."""
        return re.sub(r"(?<![^\s=:\"'])/(?=\w)", f"{self.root}/", text)

    def _act(self, step: DockerfileInstruction) -> None:
        args = [self._moved(arg) for arg in step.args]
        match step.name:
            case "FROM":
                self._begin(args[0], args[-1])
            case "WORKDIR":
                self._cwd /= args[0]
                self._cwd.mkdir(parents=True, exist_ok=True)
            case "COPY":
                flags = dict(flag.partition("=")[::2] for flag in step.flags)
                self._copy(step.args[:-1], args[-1], flags.get("--from"))
            case "RUN":
                run(*(args if step.json else ["sh", "-c", *args]), cwd=self._cwd, env=self.env)
            case "ENV":
                for name, value in zip(args[::3], args[1::3], strict=True):
                    self.env[name] = Template(value).substitute(self.env)
            case "ENTRYPOINT" | "CMD" | "HEALTHCHECK":
                self.commands[step.name] = args[1:] if step.name == "HEALTHCHECK" else args
            case "USER" | "EXPOSE":
                pass  # tests/deploy holds these against the manifests
            case _:
                sys.exit(f"{DOCKERFILE}:{step.start_line}: this check cannot act out {step.name}.")

    def _begin(self, image: str, stage: str) -> None:
        # Every stage is built at the same path, because a virtual environment cannot be moved.
        if self._stage:
            self.root.rename(self._folder / self._stage)
        self._stage, self._cwd = stage, self.root
        python = self.root / "bin" / "python"
        python.parent.mkdir(parents=True)
        python.write_text(f'#!/bin/sh\nexec "{interpreter(image)}" "$@"\n')
        python.chmod(0o755)
        self.env = {k: v for k, v in os.environ.items() if _HOST_SETTINGS.fullmatch(k)}
        self.env["PATH"] = os.pathsep.join([str(python.parent), os.defpath])

    def _copy(self, sources: Sequence[str], target: str, stage: str | None) -> None:
        context = self._folder / stage if stage else ROOT

        def ignored(folder: str | Path, names: list[str]) -> list[str]:
            within = Path(folder).relative_to(context)
            return [] if stage else [n for n in names if self._ignored.matches(str(within / n))]

        for source in (context / name.lstrip("/") for name in sources):
            if not source.exists() or ignored(source.parent, [source.name]):
                sys.exit(f"COPY cannot see {source}: it is missing, or .dockerignore hides it.")
            if source.is_dir():
                shutil.copytree(source, self._cwd / target, True, ignored, dirs_exist_ok=True)
            else:
                copy = self._cwd / target / (source.name if target.endswith("/") else "")
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(source, copy)

    def files(self) -> dict[Path, int]:
        """When each file was last written."""
        return {path: path.lstat().st_mtime_ns for path in self.root.rglob("*")}


def check_pins(image: Image) -> None:
    def canonical(line: str) -> str:
        return re.sub(r"[-_.]+", "-", line.partition(";")[0].strip().lower())

    pins = set(map(canonical, (ROOT / "constraints.txt").read_text().splitlines()))
    freeze = ["pip", "freeze", "--exclude", "geargate", "--exclude", "setuptools"]
    if loose := [pin for pin in run(*freeze, env=image.env).split() if canonical(pin) not in pins]:
        sys.exit(f"constraints.txt does not pin {', '.join(loose)}. Run `make constraints`.")


def check_engine(image: Image) -> None:
    """The image must demand durable-rules, so that a broken build of it cannot go unnoticed."""
    if image.env.get("GEARGATE_ENGINE") != "durable-rules":
        sys.exit("The Dockerfile must set GEARGATE_ENGINE=durable-rules.")
    run(*image.commands["ENTRYPOINT"], "--version", env=image.env)


def check_server(image: Image) -> None:
    """Start it on loopback. It must be healthy, judge two examples, write nothing and exit 0."""
    entrypoint, before = image.commands["ENTRYPOINT"], image.files()
    env = {k: "127.0.0.1:0" if k.endswith("_LISTEN") else v for k, v in image.env.items()}
    start = [*entrypoint, *image.commands["CMD"]]
    with subprocess.Popen(start, cwd=image.root, env=env, stderr=subprocess.PIPE) as server:
        watchdog = threading.Timer(60, server.kill)
        watchdog.start()
        try:
            for line in server.stderr or ():
                if b'"listening"' in line:
                    break
                sys.stderr.buffer.write(line)
            else:
                sys.exit("The server did not start.")
            listening = json.loads(line)
            env["GEARGATE_HEALTH_LISTEN"] = listening["health_address"]
            run(*image.commands["HEALTHCHECK"], env=env)
            check = [*entrypoint, "check", "--server", listening["address"], "--format", "json"]
            for example, status, verdict in (
                ("hpg-20a-33", 0, "PASS"),
                ("failing-wrist", 1, "FAIL"),
            ):
                output = run(*check, ROOT / "examples" / f"{example}.yaml", status=status, env=env)
                if json.loads(output)["reports"][0]["verdict"] != f"VERDICT_{verdict}":
                    sys.exit(f"{example} should be a {verdict}:\n{output}")
        finally:
            server.terminate()
            server.wait()
            watchdog.cancel()
    if server.returncode:
        sys.exit(f"After SIGTERM the server exited {server.returncode}, not 0.")
    if written := dict(image.files().items() - before.items()):
        sys.exit(f"The server wrote to {min(written)}, which a read-only root forbids.")


def main() -> None:
    run(TOOLS / "hadolint", DOCKERFILE)
    print("hadolint accepts the Dockerfile.", flush=True)
    validate_manifests(ROOT / "deploy" / "kubernetes")
    print("kubernetes-validate accepts the built manifests.", flush=True)
    with tempfile.TemporaryDirectory(prefix="geargate-image-") as folder:
        image = Image(Path(folder))
        check_pins(image)
        check_engine(image)
        check_server(image)
        version = run("python", "--version", env=image.env).strip()
    print(f"The Dockerfile's commands install a server that gives verdicts, on {version}.")


if __name__ == "__main__":
    main()
