"""Prometheus metrics. Workers count in files of a shared folder, and any of them adds those up."""

from __future__ import annotations

import functools
import os
import socket
import threading
from collections.abc import Callable
from socketserver import ThreadingMixIn
from typing import Any
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

_BUCKETS = (0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 60)


class Metrics:
    """Each of ``calls``, ``seconds``, ``verdicts`` and ``findings`` maps labels to a series."""

    def __init__(self, folder: str, listener: socket.socket) -> None:
        # The library chooses how to store values when it is first imported.
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = folder
        from prometheus_client import CollectorRegistry, Counter, Histogram, make_wsgi_app
        from prometheus_client.multiprocess import MultiProcessCollector

        def counter(name: str, meaning: str, *labels: str) -> Callable[..., Counter]:
            return functools.cache(Counter(name, meaning, labels, registry=None).labels)

        self.calls = counter("geargate_calls", "Calls that have ended.", "method", "code")
        self.verdicts = counter("geargate_verdicts", "Designs that were checked.", "verdict")
        self.findings = counter("geargate_findings", "Findings in reports.", "rule", "kind")
        self.restarts = Counter("geargate_worker_restarts", "Workers replaced.", registry=None)
        latency = Histogram(
            "geargate_call_duration_seconds",
            "From a call's arrival to its answer.",
            ["method"],
            registry=None,
            buckets=_BUCKETS,
        )
        self.seconds: Callable[[str], Histogram] = functools.cache(latency.labels)
        registry = CollectorRegistry()
        MultiProcessCollector(registry, folder)  # type: ignore[no-untyped-call]
        self._app = make_wsgi_app(registry)
        self._listener = listener

    def serve(self) -> None:
        """Answer scrapes in the background, on the socket that all workers have inherited."""
        server = _Server(("", 0), _Handler, bind_and_activate=False)
        server.socket.close()
        server.socket = self._listener
        server.server_name, server.server_port = self._listener.getsockname()[:2]
        server.setup_environ()
        server.set_app(self._app)
        threading.Thread(target=server.serve_forever, args=(3600,), daemon=True).start()


class _Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A scraper that hangs up or stalls is not worth a traceback among the JSON lines."""


class _Handler(WSGIRequestHandler):
    timeout = 10

    def log_message(self, format: str, *args: Any) -> None:
        """Scrapes are not logged."""
