"""``geargate init`` and ``geargate schema``: help with writing files."""

from __future__ import annotations

import argparse
from pathlib import Path

from geargate.cli import console
from geargate.common.wording import printable
from geargate.errors import InputError, Problem


def add_init_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the file."""
    parser.add_argument(
        "file",
        metavar="FILE",
        type=Path,
        nargs="?",
        default=Path("design.yaml"),
        help="default: design.yaml; - prints it",
    )


def init(args: argparse.Namespace) -> int:
    """Write the starter design, but never over a file."""
    from geargate.files import STARTER

    path: Path = args.file / "design.yaml" if args.file.is_dir() else args.file
    if path == Path("-"):
        console.show(console.terminal().join(map(console.terminal().clean, STARTER.splitlines())))
    elif path.suffix.lower() == ".json":
        raise InputError(Problem("", "would hold YAML. Give a name in .yaml.", path.as_posix()))
    elif path.exists():
        raise InputError(Problem("", "exists already. Give another name.", path.as_posix()))
    else:
        console.save(path, STARTER)
        name = printable(path.as_posix())
        console.show(
            console.terminal().join([f"Wrote {name}. Edit it, then: geargate check {name}"])
        )
    return console.PASSED


def add_schema_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the kind of file."""
    parser.add_argument(
        "kind", choices=("design", "policy"), nargs="?", default="design", help="default: design"
    )


def schema(args: argparse.Namespace) -> int:
    """Print a JSON Schema."""
    from geargate import files
    from geargate.formats.json import dumps

    described = files.design_schema() if args.kind == "design" else files.policy_schema()
    console.show(dumps(described, unicode=False))
    return console.PASSED
