"""``geargate ui``: open the page in a browser, served from this machine."""

from __future__ import annotations

import argparse
import threading
from pathlib import Path
from typing import TYPE_CHECKING

from geargate.cli import options
from geargate.cli.console import show
from geargate.errors import InputError, Problem

if TYPE_CHECKING:
    from geargate.server.settings import Address


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the command's flags to its ``parser``."""
    add = parser.add_argument
    add("file", metavar="FILE", nargs="?", type=Path, help="a design file to open")
    add("--listen", metavar="HOST:PORT", help="default: 127.0.0.1:8451, or a free port")
    add("--no-browser", action="store_true", help="only print the page's address")
    add("--policy", metavar="FILE", type=Path, help="hold every design to this policy")
    options.add_own_data_arguments(parser)


def run(args: argparse.Namespace) -> int:
    """Serve the page until Ctrl-C."""
    from geargate.server.settings import Settings

    address = None if args.listen is None else _loopback_address(args.listen)
    if args.file and not args.file.is_file():
        what = "is a folder" if args.file.is_dir() else "does not exist"
        why = f"{what}. Give a design file, or leave it out to start from an example."
        raise InputError(Problem("", why, args.file.as_posix()))

    from geargate.web.local_site import serve_locally

    def ready(url: str) -> None:
        show(f"geargate is at {url}\nKeep this window open while you work. Ctrl-C stops it.\n")
        if not args.no_browser:
            import webbrowser

            # Opening some browsers returns only when they are closed.
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()

    # The variables that configure `geargate serve` are not read.
    own_data = Settings.model_construct(rules=args.rules, catalog=args.catalog, policy=args.policy)
    serve_locally(address, args.file, own_data, ready)
    return 0


def _loopback_address(text: str) -> Address:
    from geargate.client.credentials import is_loopback
    from geargate.server.settings import parse_address

    try:
        address = parse_address(text)
    except ValueError as error:
        raise InputError(Problem("--listen", str(error))) from None
    if not is_loopback(address.host):
        why = (
            f"{address} could be reached from other machines, and this command has no TLS or "
            "tokens. Use 127.0.0.1. To share the page, run `geargate serve --http-listen`."
        )
        raise InputError(Problem("--listen", why))
    return address
