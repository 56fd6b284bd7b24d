"""The flags with which a command uses a server, in place of checking in its own process."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from geargate.client import Client


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add ``--server`` and the flags that go with it."""
    add = parser.add_argument_group("using a server").add_argument
    add("--server", metavar="HOST:PORT", help="ask this server, with its rules and catalog")
    add("--tls", action="store_true", help="connect with TLS; any other --tls flag implies it")
    add("--tls-ca", metavar="FILE", help="trust these authorities in place of the public ones")
    add("--tls-cert", metavar="FILE", help="your certificate, for mutual TLS")
    add("--tls-key", metavar="FILE", help="its private key")
    add("--tls-server-name", metavar="NAME", help="the name in the server's certificate")
    add("--token-file", metavar="FILE", help="send the first bearer token in this file")
    add(
        "--deadline",
        metavar="SECONDS",
        type=float,
        default=60.0,
        help="the longest that one request may take (default: 60)",
    )


def connect(args: argparse.Namespace) -> Client:
    """A client of the server that the flags name."""
    from geargate.client import Client
    from geargate.client.credentials import read_tokens

    return Client(
        args.server,
        deadline=args.deadline,
        tls=args.tls,
        tls_ca=args.tls_ca,
        tls_cert=args.tls_cert,
        tls_key=args.tls_key,
        tls_server_name=args.tls_server_name,
        token=None if args.token_file is None else read_tokens(args.token_file)[0],
    )
