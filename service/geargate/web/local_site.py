"""Serves the page and the HTTP API to one user, from one process on their own machine."""

from __future__ import annotations

import functools
import socket
from collections.abc import Callable
from pathlib import Path

from geargate.errors import InputError, Problem
from geargate.server import ports
from geargate.server.log import ServerLog
from geargate.server.settings import Address, Settings
from geargate.server.single_process import run_in_this_process
from geargate.server.startup import load_gate
from geargate.server.worker_setup import WorkerSetup
from geargate.web.http_port import HttpPort

# A browser keeps the page's unsaved work for one address, so the same port is used each time.
USUAL_ADDRESS = Address("127.0.0.1", 8451)


def serve_locally(
    address: Address | None, file: Path | None, own_data: Settings, ready: Callable[[str], None]
) -> None:
    """Serve until Ctrl-C.

    Args:
        address: Where to listen. None means the usual port, or a free one if that is taken.
        file: The design file that the page opens, if any.
        own_data: Settings that name the user's own rules, catalog and policy.
        ready: Called with the page's URL once the port listens.
    """
    gate, log = load_gate(own_data), ServerLog("error")
    with _listen(address) as listener:
        bound = Address((address or USUAL_ADDRESS).host, listener.getsockname()[1])
        # There is no watchdog, since a laptop that has slept would look frozen.
        changes = {"http_listen": bound, "worker_timeout": 0, "shutdown_grace": 1}
        port = functools.partial(HttpPort, file=file)
        setup = WorkerSetup(own_data.model_copy(update=changes), gate, [port], http_socket=listener)
        run_in_this_process(setup, log, lambda _: ready(f"http://{bound}/"))
    log.flush()


def _listen(address: Address | None) -> socket.socket:
    try:
        return ports.listen(address or USUAL_ADDRESS, "listen")
    except InputError as error:
        if address:
            raise InputError(Problem("--listen", error.problems[0].message)) from None
    return ports.listen(USUAL_ADDRESS._replace(port=0), "listen")
