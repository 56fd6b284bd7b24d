"""``geargate serve``: run the server, for gRPC and HTTP."""

from __future__ import annotations

import argparse
import os
import signal
import sys
from typing import Any

from geargate.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the flags. None has a default here, since that would outrank the environment."""
    parser.epilog = (
        "Each flag can be set in the environment instead: --tls-cert is GEARGATE_TLS_CERT."
    )
    address, file, seconds = {"metavar": "HOST:PORT"}, {"metavar": "FILE"}, {"metavar": "SECONDS"}
    count, switch = {"metavar": "N"}, {"action": "store_true", "default": None}
    folder = {"metavar": "DIR", "action": "append", "type": options.folder}
    origin, host = {"metavar": "URL", "action": "append"}, {"metavar": "NAME", "action": "append"}
    groups: dict[str, list[tuple[str, dict[str, Any], str]]] = {
        "what is served": [
            ("--listen", address, "for gRPC (default: 127.0.0.1:50051); port 0 picks a free one"),
            ("--http-listen", address, "also serve the page and the API over HTTP"),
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
            ("--allow-origin", origin, "let web pages of this origin call; may be repeated"),
            ("--allow-host", host, "a name by which HTTP clients may call; may be repeated"),
        ],
        "operation": [
            ("--workers", count, "processes behind the port (default: 1)"),
            ("--max-concurrent-calls", count, "the most calls in one worker (default: 64)"),
            ("--max-connection-age", seconds, "then clients reconnect (default: 300; 0: never)"),
            ("--drain-delay", seconds, "keep taking calls this long after SIGTERM (default: 0)"),
            ("--shutdown-grace", seconds, "then wait this long for calls to end (default: 20)"),
            ("--worker-timeout", seconds, "end a worker frozen this long (default: 30; 0: never)"),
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
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # until there are workers to drain
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Each worker is to use one core.
    # gRPC's own threads write straight to standard error, and would hang if nobody read it.
    os.environ.setdefault("GRPC_VERBOSITY", "NONE")

    from geargate.server.settings import read_settings

    settings = read_settings(vars(args))

    from geargate.server.grpc_port import GrpcPort
    from geargate.server.startup import serve
    from geargate.server.worker_setup import PortMaker

    port_makers: list[PortMaker] = [GrpcPort]
    if settings.http_listen:
        from geargate.web.http_port import HttpPort

        port_makers.append(HttpPort)
    serve(settings, port_makers)
    return 0
