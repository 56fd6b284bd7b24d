"""Generate the Python stubs from protos/, or with --check fail if the committed ones differ."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
STUBS = ROOT / "service" / "geargate" / "v1"


def generate() -> dict[str, bytes]:
    """The stubs by file name."""
    protos = sorted(str(path.relative_to(ROOT)) for path in ROOT.glob("protos/geargate/v1/*.proto"))
    services = [name for name in protos if name.endswith("_service.proto")]
    with tempfile.TemporaryDirectory() as out:
        protoc = [sys.executable, "-m", "grpc_tools.protoc", "-Iprotos"]
        for flags, files in (
            ([f"--python_out={out}", f"--mypy_out=quiet:{out}"], protos),
            ([f"--grpc_python_out={out}", f"--mypy_grpc_out=quiet:{out}"], services),
        ):
            subprocess.run([*protoc, *flags, *files], cwd=ROOT, check=True)
        return {path.name: path.read_bytes() for path in Path(out).rglob("*_pb2*")}


def main() -> int:
    fresh = generate()
    committed = {path.name: path.read_bytes() for path in STUBS.glob("*_pb2*")}
    stale = sorted(name for name in fresh | committed if fresh.get(name) != committed.get(name))
    if stale and "--check" in sys.argv:
        print(f"Stale stubs: {', '.join(stale)}. Run `make stubs`.", file=sys.stderr)
        return 1
    for name in stale:
        if name in fresh:
            (STUBS / name).write_bytes(fresh[name])
        else:
            (STUBS / name).unlink()
    return 0


if __name__ == "__main__":
    sys.exit(main())
