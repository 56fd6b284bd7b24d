"""The flags that several commands share, and what they stand for."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from geargate.cli import connection
from geargate.errors import InputError, PolicyError, Problem

if TYPE_CHECKING:
    from geargate.cli.local import Local
    from geargate.client import Client
    from geargate.policy import Policy
    from geargate.v1.validation_service_pb2 import ModelFilter

    Backend = Client | Local

_NEED_A_SERVER = ("tls", "tls_ca", "tls_cert", "tls_key", "tls_server_name", "token_file")
_FILTER_FLAGS = {"forms": "--form", "max_mass_kg": "--max-mass"}


def folder(text: str) -> Path:
    """A folder's path. An empty one, as an unset variable leaves, is not the current folder."""
    if not text.strip():
        raise argparse.ArgumentTypeError("is empty. Give a folder, or leave the flag out")
    return Path(text)


def own_files(args: argparse.Namespace) -> list[Path]:
    """The policy, and the folders of rules and catalog data."""
    return [*args.rules, *args.catalog, *filter(None, [args.policy])]


def add_own_data_arguments(parser: argparse.ArgumentParser) -> None:
    """Add ``--rules`` and ``--catalog``."""
    add = parser.add_argument_group("your own data").add_argument
    for flag, meaning in (("--rules", "add rules"), ("--catalog", "add or override models")):
        add(flag, metavar="DIR", type=folder, action="append", default=[], help=meaning)


def add_backend_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the flags that say whose rules and catalog are used: the user's own, or a server's."""
    add_own_data_arguments(parser)
    connection.add_arguments(parser)


@contextmanager
def backend(args: argparse.Namespace) -> Iterator[Backend]:
    """The server that the flags name, or else this process. Both have the same methods."""
    remote = args.server is not None
    for name in ("rules", "catalog") if remote else _NEED_A_SERVER:
        if getattr(args, name):
            message = (
                "does not go with --server, which uses its own. Give it to `geargate serve`."
                if remote
                else "is for a server. Add --server HOST:PORT, or leave it out."
            )
            raise InputError(Problem(f"--{name.replace('_', '-')}", message))
    if remote:
        with connection.connect(args) as client:
            yield client
    else:
        from geargate.cli.local import Local

        yield Local(args.rules, args.catalog)


class Once(argparse.Action):
    """Refuses a second value, where argparse would drop the first in silence."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        values: object,
        option_string: str | None = None,
    ) -> None:
        if getattr(namespace, self.dest) is not None:
            parser.error(f"{option_string} may be given only once")
        setattr(namespace, self.dest, values)


def add_policy_arguments(parser: argparse.ArgumentParser) -> None:
    """Add ``--policy`` and ``--fail-on``."""
    add = parser.add_argument
    add("--policy", metavar="FILE", type=Path, action=Once, help="margins, severities and waivers")
    add(
        "--fail-on",
        choices=("violation", "caution"),
        action=Once,
        help="the mildest finding that fails a design (default: the policy's, or violation)",
    )


@contextmanager
def policy(args: argparse.Namespace) -> Iterator[Policy | None]:
    """Load the policy that the flags give.

    A `PolicyError` that is raised within the context gets the policy's file and line.
    """
    if args.policy is None and args.fail_on is None:
        yield None
        return
    from geargate.files import load_policy, locate_policy_problems
    from geargate.policy import Policy

    given = Policy() if args.policy is None else load_policy(args.policy)
    try:
        yield given.model_copy(update={"fail_on": args.fail_on}) if args.fail_on else given
    except PolicyError as error:
        if args.policy is None:
            raise
        raise PolicyError(locate_policy_problems(args.policy, error.problems)) from None


def add_filter_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the flags that narrow the catalog."""
    add = parser.add_argument_group("narrowing the catalog").add_argument
    for flag, example in (("--series", "CSG,CSF"), ("--form", "gearhead,housed_unit")):
        add(flag, metavar="NAMES", action="append", default=[], help=f"such as {example}")
    add("--min-ratio", metavar="R", type=float, help="the lowest ratio")
    add("--max-ratio", metavar="R", type=float, help="the highest ratio")
    add("--max-mass", metavar="KG", type=float, help="leaves out models whose mass is not known")


@contextmanager
def model_filter(args: argparse.Namespace) -> Iterator[ModelFilter]:
    """Make the filter that the flags give.

    An error about the filter that is raised within the context names the flag, and not the field.
    """
    from geargate.common.wording import printable
    from geargate.v1.validation_service_pb2 import ModelFilter

    try:
        yield ModelFilter(
            series=[printable(name) for names in args.series for name in names.split(",")],
            forms=[printable(name) for names in args.form for name in names.split(",")],
            min_ratio=args.min_ratio,
            max_ratio=args.max_ratio,
            max_mass_kg=args.max_mass,
        )
    except InputError as error:
        raise type(error)(map(_by_flag, error.problems)) from None


def _by_flag(problem: Problem) -> Problem:
    if not problem.field.startswith("filter."):
        return problem
    key = problem.field.removeprefix("filter.").partition("[")[0]
    return Problem(_FILTER_FLAGS.get(key, f"--{key.replace('_', '-')}"), problem.message)


def add_format_argument(parser: argparse.ArgumentParser) -> None:
    """Add ``--format`` to a command that prints text or JSON."""
    parser.add_argument("--format", choices=("text", "json"), default="text", help="default: text")
