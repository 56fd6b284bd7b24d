"""Generate the files that come from protos/, or with --check fail if the committed ones differ.

They are the Python stubs, and the descriptors with their comments from which the server writes its
OpenAPI document.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "service" / "geargate"
DESCRIPTORS = Path("web", "protos.binpb")


def generated_files(package: Path) -> dict[Path, bytes]:
    """Read the generated files in a package's folder, keyed by their paths within it."""
    paths = [*package.glob("v1/*_pb2*"), package / DESCRIPTORS]
    return {path.relative_to(package): path.read_bytes() for path in paths if path.is_file()}


def generate() -> dict[Path, bytes]:
    """Run protoc in a temporary folder, and return what it wrote."""
    protos = sorted(str(path.relative_to(ROOT)) for path in ROOT.glob("protos/geargate/v1/*.proto"))
    services = [name for name in protos if name.endswith("_service.proto")]
    with tempfile.TemporaryDirectory() as out:
        package = Path(out, PACKAGE.name)
        (package / DESCRIPTORS).parent.mkdir(parents=True)
        protoc = [sys.executable, "-m", "grpc_tools.protoc", "-Iprotos"]
        for flags, files in (
            ([f"--python_out={out}", f"--mypy_out=quiet:{out}"], protos),
            ([f"--grpc_python_out={out}", f"--mypy_grpc_out=quiet:{out}"], services),
            ([f"--descriptor_set_out={package / DESCRIPTORS}", "--include_source_info"], protos),
        ):
            subprocess.run([*protoc, *flags, *files], cwd=ROOT, check=True)
        return generated_files(package)


def main() -> int:
    fresh, committed = generate(), generated_files(PACKAGE)
    stale = sorted(path for path in fresh | committed if fresh.get(path) != committed.get(path))
    if stale and "--check" in sys.argv:
        print(f"Out of date: {', '.join(map(str, stale))}. Run `make stubs`.", file=sys.stderr)
        return 1
    for path in stale:
        if path in fresh:
            (PACKAGE / path).parent.mkdir(exist_ok=True)
            (PACKAGE / path).write_bytes(fresh[path])
        else:
            (PACKAGE / path).unlink()
    return 0


if __name__ == "__main__":
    sys.exit(main())
