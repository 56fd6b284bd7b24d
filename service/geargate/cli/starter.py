"""``geargate init`` and ``geargate schema``: help with writing files."""

from __future__ import annotations

import argparse
from pathlib import Path

from geargate.cli import console
from geargate.common.wording import printable
from geargate.errors import InputError, Problem


def add_init_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the file, and the flag that asks for a policy."""
    add = parser.add_argument
    add(
        "file",
        metavar="FILE",
        type=Path,
        nargs="?",
        default=Path(),
        help="default: design.yaml, or policy.yaml with --policy; - prints it",
    )
    add("--policy", action="store_true", help="write a strict policy in place of a design")


def init(args: argparse.Namespace) -> int:
    """Write the starter design or the starter policy, but never over a file."""
    from geargate.files import STARTER
    from geargate.policy.starter import STARTER_POLICY

    text, usual = (STARTER_POLICY, "policy.yaml") if args.policy else (STARTER, "design.yaml")
    path: Path = args.file / usual if args.file.is_dir() else args.file
    screen = console.terminal()
    if path == Path("-"):
        console.show(screen.join(map(screen.clean, text.splitlines())))
    elif path.suffix.lower() == ".json":
        raise InputError(Problem("", "would hold YAML. Give a name in .yaml.", path.as_posix()))
    elif path.exists():
        raise InputError(Problem("", "exists already. Give another name.", path.as_posix()))
    else:
        console.save(path, text)
        name = printable(path.as_posix())
        arguments = f"DESIGN --policy {name}" if args.policy else name
        console.show(screen.join([f"Wrote {name}. Edit it, then: geargate check {arguments}"]))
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
