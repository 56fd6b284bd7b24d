"""Prometheus metrics. Each process has its own counters, and any worker adds them all up."""

from __future__ import annotations

import bisect
import itertools
import socket
import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from socketserver import ThreadingMixIn
from typing import TYPE_CHECKING, Any
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from geargate.server.counters import Counters, Key

if TYPE_CHECKING:
    from prometheus_client import Metric

CALLS, VERDICTS, FINDINGS = "geargate_calls", "geargate_verdicts", "geargate_findings"
RESTARTS = "geargate_worker_restarts"
_DURATION = "geargate_call_duration_seconds"
_EXPIRY = "geargate_certificate_expiry_timestamp_seconds"
_COUNTERS = {
    CALLS: ("Calls that have ended.", ["method", "code"]),
    VERDICTS: ("Designs that were checked.", ["verdict"]),
    FINDINGS: ("Findings in reports.", ["rule", "kind"]),
    RESTARTS: ("Workers replaced.", []),
}
_LIMITS = (0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 60)
_BUCKETS = (*(str(float(limit)) for limit in _LIMITS), "+Inf")


class Metrics:
    """The metrics of a server with ``workers`` workers, served on ``listener``.

    ``expiry`` is the Unix time at which a certificate expires, or None without TLS.
    """

    def __init__(self, workers: int, listener: socket.socket, expiry: float | None) -> None:
        self._all = [Counters() for _ in range(workers + 1)]
        self._own = self._all[-1]  # the supervisor's, or those of a worker that has none
        self._listener = listener
        self._expiry = expiry
        self.add(RESTARTS, amount=0)

    def count_as(self, worker: int) -> None:
        """Have this process use the counters of the worker with this number, from 0."""
        self._own = self._all[worker]

    def add(self, name: str, *labels: str, amount: float = 1) -> None:
        """Add to a counter. Only one thread of a process may do so."""
        self._own.add((name, *labels), amount)

    def add_call(self, method: str, code: str, seconds: float) -> None:
        """Count a call that has ended with the status ``code``, and its duration."""
        self.add(CALLS, method, code)
        self.add(_DURATION, method, _BUCKETS[bisect.bisect_left(_LIMITS, seconds)])
        self.add(_DURATION, method, "sum", amount=seconds)

    def collect(self) -> Iterator[Metric]:
        """The totals over all processes, as the Prometheus library asks for them."""
        from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily

        totals: dict[str, dict[Key, float]] = defaultdict(lambda: defaultdict(float))
        for counters in self._all:
            for key, value in counters.read().items():
                totals[key[0]][key[1:]] += value
        for name, (meaning, label_names) in _COUNTERS.items():
            family = CounterMetricFamily(name, meaning, labels=label_names)
            for labels, value in sorted(totals[name].items()):
                family.add_metric(labels, value)
            yield family
        yield _durations(totals[_DURATION])
        if self._expiry:
            yield GaugeMetricFamily(_EXPIRY, "When TLS stops working.", self._expiry)

    @contextmanager
    def served(self) -> Iterator[None]:
        """Answer scrapes in the background. All workers do so, on the same socket."""
        from prometheus_client import CollectorRegistry, make_wsgi_app

        registry = CollectorRegistry()
        registry.register(self)
        server = _Server(("", 0), _Handler, bind_and_activate=False)
        server.socket.close()
        server.socket = self._listener
        server.socket.setblocking(False)  # Another worker may take the connection first.
        server.server_name, server.server_port = self._listener.getsockname()[:2]
        server.setup_environ()
        server.set_app(make_wsgi_app(registry))
        threading.Thread(target=server.serve_forever, args=(0.25,), daemon=True).start()
        try:
            yield
        finally:
            server.shutdown()


def _durations(totals: Mapping[Key, float]) -> Metric:
    from prometheus_client.core import HistogramMetricFamily

    meaning = "From a call's arrival to its answer."
    family = HistogramMetricFamily(_DURATION, meaning, labels=["method"])
    for method in sorted({key[0] for key in totals}):
        counts = itertools.accumulate(totals.get((method, bucket), 0) for bucket in _BUCKETS)
        buckets = list(zip(_BUCKETS, counts, strict=True))
        family.add_metric([method], buckets, totals.get((method, "sum"), 0))
    return family


class _Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A scraper that hangs up or stalls is not worth a traceback among the JSON lines."""


class _Handler(WSGIRequestHandler):
    timeout = 10

    def log_message(self, format: str, *args: Any) -> None:
        """Scrapes are not logged."""
