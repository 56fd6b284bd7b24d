"""``geargate serve``: run the gRPC server."""

from __future__ import annotations

import argparse
import os
import signal
import sys
from typing import Any

from geargate.cli import options
from geargate.errors import GeargateError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the flags. None has a default here, so that the environment shows through."""
    parser.epilog = (
        "Each flag can be set in the environment instead: --tls-cert is GEARGATE_TLS_CERT."
    )
    address, file, seconds = {"metavar": "HOST:PORT"}, {"metavar": "FILE"}, {"metavar": "SECONDS"}
    count, switch = {"metavar": "N"}, {"action": "store_true", "default": None}
    folder = {"metavar": "DIR", "action": "append", "type": options.folder}
    groups: dict[str, list[tuple[str, dict[str, Any], str]]] = {
        "what is served": [
            ("--listen", address, "default: 127.0.0.1:50051; port 0 picks a free one"),
            ("--rules", folder, "add your own rules; may be repeated"),
            ("--catalog", folder, "add or override models and lubricants; may be repeated"),
            ("--policy", file, "a policy that a request may tighten but not loosen"),
            ("--allow-waivers", switch, "accept waivers in requests although --policy is set"),
        ],
        "security": [
            ("--tls-cert", file, "the server's certificate chain, PEM"),
            ("--tls-key", file, "its private key, PEM"),
            ("--tls-client-ca", file, "demand client certificates from these authorities"),
            ("--token-file", file, "demand one of these bearer tokens, one a line"),
            ("--allow-insecure", switch, "listen beyond loopback without TLS or authentication"),
        ],
        "operation": [
            ("--workers", count, "processes behind the port (default: 1)"),
            ("--max-concurrent-calls", count, "the most calls in one worker (default: 64)"),
            ("--max-connection-age", seconds, "then clients reconnect (default: 300; 0: never)"),
            ("--drain-delay", seconds, "keep taking calls this long after SIGTERM (default: 0)"),
            ("--shutdown-grace", seconds, "then wait this long for calls to end (default: 20)"),
            ("--health-listen", address, "a second port with only health, and no TLS"),
            ("--metrics-listen", address, "serve Prometheus metrics over HTTP"),
            ("--log-level", {"metavar": "LEVEL"}, "debug, info (the default), warning or error"),
        ],
    }
    for title, flags in groups.items():
        group = parser.add_argument_group(title)
        for flag, form, meaning in flags:
            group.add_argument(flag, help=meaning, **form)


def run(args: argparse.Namespace) -> int:
    """Serve until SIGTERM or Ctrl-C."""
    if not hasattr(os, "fork"):
        raise GeargateError("The server does not run on Windows. Use WSL or the container image.")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # until there are workers to drain
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # The workers are the parallelism.

    from geargate.server.settings import read_settings

    settings = read_settings(vars(args))

    from geargate.server.startup import serve

    serve(settings)
    return 0
