"""The ``geargate`` command. A subcommand imports what it needs only when it runs."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NamedTuple

from geargate import __version__
from geargate.cli.console import COULD_NOT_CHECK, complain, show
from geargate.cli.wildcards import expand_arguments
from geargate.errors import GeargateError

_INTERRUPTED = 130


class _Command(NamedTuple):
    """A subcommand, and the names of its module and of that module's two functions."""

    name: str
    summary: str
    module: str
    add_arguments: str = "add_arguments"
    run: str = "run"


_COMMANDS = (
    _Command("check", "check designs against every catalog limit", "check"),
    _Command("select", "rank the models that would pass a design", "select"),
    _Command("inspect", "show what a log holds, and how to name it", "inspect"),
    _Command("models", "list the catalog, or every figure of a model", "models"),
    _Command("rules", "list the rules, or explain one", "rules"),
    _Command("init", "write a commented starter design", "starter", "add_init_arguments", "init"),
    _Command(
        "schema", "print the JSON Schema for editors", "starter", "add_schema_arguments", "schema"
    ),
    _Command("ui", "open the page in a browser", "ui"),
    _Command("serve", "run the server, for gRPC and HTTP", "serve"),
)


class _ShowVersion(argparse.Action):
    """Unlike argparse's own action, this one loads the engine only when the flag is given."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from geargate.engine import engine_name

        show(f"geargate {__version__} (engine: {engine_name()})\n")
        parser.exit()


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    """The parser, with only the command that the arguments start with, or else with all."""
    parser = argparse.ArgumentParser(
        prog="geargate",
        description="Checks precision gearbox designs against the makers' catalog limits.",
        epilog="Exit status: 0 passed, 1 failed, 2 could not check.",
    )
    parser.add_argument(
        "--version", action=_ShowVersion, nargs=0, help="show the version and the rule engine"
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    named = [command for command in _COMMANDS if command.name in arguments[:1]]
    for name, summary, module_name, add_arguments, run in named or _COMMANDS:
        # Without abbreviations, a new flag cannot break a script that shortened an old one.
        command = commands.add_parser(
            name,
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}.",
            allow_abbrev=False,
        )
        module = import_module(f"{__name__}.{module_name}")
        getattr(module, add_arguments)(command)
        command.set_defaults(run=getattr(module, run), command=name)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    try:
        args = _parser(arguments).parse_args(arguments)
        expand_arguments(args)
        status: int = args.run(args)
    except GeargateError as error:
        complain(error)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:  # Python's own status for this, 1, would read as a failed design
        if os.environ.get("GEARGATE_DEBUG"):
            sys.excepthook(type(error), error, error.__traceback__)
        complain(
            GeargateError(
                f"An internal error stopped the command: {error!r}. Nothing was checked. "
                "Please report it, with the traceback that GEARGATE_DEBUG=1 prints."
            )
        )
    else:
        return status
    return COULD_NOT_CHECK
