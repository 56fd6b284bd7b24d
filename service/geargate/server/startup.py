"""Starts the server: reads all that it needs, claims its ports, and hands over to the workers."""

from __future__ import annotations

import gc
import shutil
import tempfile
from contextlib import ExitStack

from geargate.client.credentials import read_tokens
from geargate.errors import GeargateError
from geargate.files import load_policy
from geargate.gate import Gate
from geargate.server import ports
from geargate.server.log import Log
from geargate.server.metrics import Metrics
from geargate.server.security import Tls, Tokens
from geargate.server.settings import Address, Settings, misspelt_variables
from geargate.server.supervisor import Supervisor
from geargate.server.worker import Plan


def serve(settings: Settings) -> None:
    """Run the server until SIGTERM or SIGINT. Call it on the only thread of its process."""
    log = Log(settings.log_level)
    for warning in misspelt_variables():
        log.write("warning", "unknown_setting", message=warning)
    tls = Tls.of(settings)
    tokens = Tokens(read_tokens(settings.token_file)) if settings.token_file else None
    gate = Gate(
        rules=settings.rules,
        catalog=settings.catalog,
        floor=load_policy(settings.policy) if settings.policy else None,
        allow_waivers=settings.allow_waivers,
    )
    gate.self_check()

    with ExitStack() as held:
        addresses, sockets = {}, {}
        for name in ("listen", "health_listen", "metrics_listen"):
            if address := getattr(settings, name):
                claim = ports.listen if name == "metrics_listen" else ports.reserve
                sockets[name] = held.enter_context(claim(address, name))
                addresses[name] = Address(address.host, sockets[name].getsockname()[1])
        folder = _metrics_folder() if settings.metrics_listen else None

        def clean_up() -> None:
            if folder:
                shutil.rmtree(folder, ignore_errors=True)

        held.callback(clean_up)
        metrics = Metrics(folder, sockets["metrics_listen"]) if folder else None
        plan = Plan(settings.model_copy(update=addresses), gate, tls, tokens, log, metrics)
        gc.freeze()  # Spares the workers from copying, and from scanning, what they inherit.
        Supervisor(plan, clean_up).run(lambda workers: _announce(plan, workers))


def _metrics_folder() -> str:
    try:
        return tempfile.mkdtemp(prefix="geargate-metrics-")
    except OSError:
        raise GeargateError(
            "Metrics need a writable temporary folder. Set TMPDIR to one."
        ) from None


def _announce(plan: Plan, workers: list[int]) -> None:
    settings = plan.settings
    if settings.is_exposed:
        message = "Other machines can connect without TLS or without authentication."
        plan.log.write("warning", "insecure", message=message)
    others = {"health_address": settings.health_listen, "metrics_address": settings.metrics_listen}
    fields = {
        "address": str(settings.listen),
        **{name: str(address) for name, address in others.items() if address},
        "workers": workers,
        "tls": plan.tls is not None,
        "mutual_tls": settings.tls_client_ca is not None,
        "tokens": plan.tokens is not None,
        "policy": settings.policy is not None,
        **plan.digests,
    }
    plan.log.announce("info", "listening", fields)
