"""Starts the server: reads all that it needs, claims its ports, and hands over to the workers."""

from __future__ import annotations

import gc
import time
from collections.abc import Sequence
from contextlib import ExitStack

from geargate.client.credentials import read_tokens
from geargate.files import load_policy
from geargate.gate import Gate
from geargate.server import ports
from geargate.server.log import ServerLog
from geargate.server.metrics import Metrics
from geargate.server.security import Tls, Tokens
from geargate.server.settings import Address, Settings, misspelt_variables
from geargate.server.single_process import run_in_this_process
from geargate.server.worker_setup import PortMaker, WorkerSetup

_EXPIRY_NOTICE_S = 14 * 24 * 3600


def serve(settings: Settings, port_makers: Sequence[PortMaker]) -> None:
    """Run the server until it is told to stop. Call this on the only thread of its process.

    Each worker calls each of the ``port_makers`` to get a port, such as the gRPC port.
    """
    log = ServerLog(settings.log_level)
    with ExitStack() as held:
        held.callback(log.flush)
        for warning in misspelt_variables():
            log.write("warning", "unknown_setting", message=warning)
        setup = _prepare(settings, port_makers, held)
        gc.freeze()  # This spares the workers from copying, and from scanning, what they inherit.
        if settings.workers == 1:
            run_in_this_process(setup, log, lambda workers: _announce(setup, log, workers))
        else:
            from geargate.server.supervisor import Supervisor

            Supervisor(setup, log).run(lambda workers: _announce(setup, log, workers))


def load_gate(settings: Settings) -> Gate:
    """Load the rules, the catalog and the policy floor that the settings name, and test them."""
    gate = Gate(
        rules=settings.rules,
        catalog=settings.catalog,
        floor=load_policy(settings.policy) if settings.policy else None,
        allow_waivers=settings.allow_waivers,
    )
    gate.self_check()
    return gate


def _prepare(settings: Settings, port_makers: Sequence[PortMaker], held: ExitStack) -> WorkerSetup:
    tls = metrics = None
    if settings.tls_cert and settings.tls_key:
        tls = Tls(settings.tls_cert, settings.tls_key, settings.tls_client_ca)
    tokens = Tokens(read_tokens(settings.token_file)) if settings.token_file else None
    gate = load_gate(settings)

    addresses, sockets = {}, {}
    for name in ("listen", "health_listen", "http_listen", "metrics_listen"):
        if address := getattr(settings, name):
            shared = name in ("listen", "health_listen") and settings.workers > 1
            sockets[name] = held.enter_context(
                (ports.reserve if shared else ports.listen)(address, name)
            )
            addresses[name] = Address(address.host, sockets[name].getsockname()[1])
    for name in ("listen", "health_listen"):
        if name in sockets and settings.workers == 1:
            sockets[name].close()  # The port was free. gRPC can only bind a socket of its own.
    if settings.metrics_listen:
        expiry = tls.expiry.time.timestamp() if tls else None
        metrics = Metrics(settings.workers, sockets["metrics_listen"], expiry)
    bound = settings.model_copy(update=addresses)
    return WorkerSetup(bound, gate, port_makers, tls, tokens, metrics, sockets.get("http_listen"))


def _announce(setup: WorkerSetup, log: ServerLog, workers: list[int]) -> None:
    settings, tls = setup.settings, setup.tls
    if settings.exposed:
        message = "Other machines can connect without TLS or without authentication."
        log.write("warning", "insecure", message=message)
    if tls and tls.expiry.time.timestamp() < time.time() + _EXPIRY_NOTICE_S:
        message = f"{tls.expiry.file} expires on {tls.expiry}. Renew it and restart the server."
        log.write("warning", "certificate_expires_soon", message=message)
    addresses = {
        "address": settings.listen,
        "http_address": settings.http_listen,
        "health_address": settings.health_listen,
        "metrics_address": settings.metrics_listen,
    }
    fields = {
        **{name: str(address) for name, address in addresses.items() if address},
        "workers": workers,
        "tls": tls is not None,
        "mutual_tls": settings.tls_client_ca is not None,
        "tokens": setup.tokens is not None,
        "policy": settings.policy is not None,
        **setup.digests,
    }
    log.announce("info", "listening", fields)
