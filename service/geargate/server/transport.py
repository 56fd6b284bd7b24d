"""An event loop on grpcio's completion queue. No other module touches that layer of grpcio.

``grpc.server`` is built on the same few calls, but it passes each request from one thread to
another three times, which takes about as long as checking a design. It also cannot end a call whose
request is still arriving. Here a small request is answered on the thread that received it.
"""

from __future__ import annotations

import importlib
import itertools
import os
import time
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import grpc

_core: Any = importlib.import_module("grpc._cython.cygrpc")

_TIMED_OUT = _core.CompletionType.queue_timeout
_TICK_S = 0.02
_LONGEST_BACKLOG = 100
_CALLS_AWAITED = 16  # The core cancels a call that nobody awaits when its server shuts down.


class Call:
    """One call. Its callbacks run on the loop's thread; any thread may finish it."""

    def __init__(self, loop: Loop, event: Any, method: str, request_id: str) -> None:
        self.arrived = time.monotonic()
        self.id = request_id
        self.method = method
        self.metadata: Iterable[tuple[str, str]] = event.invocation_metadata
        self.deadline: float = event.call_details.deadline
        """On the clock of ``time.time``."""
        self.finished = False
        self.closed = False
        """Whether the call is over. Before it is finished, only a watched call learns of that."""
        self._core = event.call
        self._loop = loop
        self._headed = self._watched = False
        loop.open_calls.add(self)

    def read(self, then: Receiver) -> None:
        """Receive the next message, or None if there will be none."""
        self._core.start_server_batch(
            (_core.ReceiveMessageOperation(0),),
            lambda event: then(self, event.batch_operations[0].message()),
        )

    def watch(self, then: Callable[[Call], None] | None = None) -> None:
        """Set ``closed`` as soon as the caller cancels, hangs up or runs out of time."""

        def on_close(event: Any) -> None:
            self._on_close(event)
            if then:
                then(self)

        self._watched = True
        self._core.start_server_batch((_core.ReceiveCloseOnServerOperation(0),), on_close)

    def send(self, message: bytes, then: Callable[[Call], None]) -> None:
        """Send one message of a stream. Nothing more may be sent until ``then`` is called."""
        operations = [*self._head(), _core.SendMessageOperation(message, 0)]
        self._core.start_server_batch(operations, lambda _: then(self))

    def finish(
        self,
        message: bytes | None = None,
        code: grpc.StatusCode = grpc.StatusCode.OK,
        text: str = "",
        details: bytes = b"",
    ) -> None:
        """Send the last message, if any, and the status. ``details`` is a google.rpc.Status."""
        self.finished = True
        trailers: list[tuple[str, str | bytes]] = [("x-request-id", self.id)]
        if details:
            trailers.append(("grpc-status-details-bin", details))
        operations = self._head()
        if message is not None:
            operations.append(_core.SendMessageOperation(message, 0))
        operations.append(
            _core.SendStatusFromServerOperation(tuple(trailers), code.value[0], text.encode(), 0)
        )
        if not self._watched:
            operations.append(_core.ReceiveCloseOnServerOperation(0))
        self._core.start_server_batch(operations, self._on_close)

    def _head(self) -> list[Any]:
        headed, self._headed = self._headed, True
        return [] if headed else [_core.SendInitialMetadataOperation(None, 0)]

    def _on_close(self, _: Any) -> None:
        self.closed = True
        self._loop.open_calls.discard(self)


Receiver = Callable[[Call, bytes | None], None]
Routes = Mapping[str, Callable[[Call], None]]
"""What takes a new call, by its path: ``/package.Service/Method``."""


class Loop:
    """The completion queue that a worker's ports share."""

    def __init__(self) -> None:
        self.queue = _core.CompletionQueue()
        self.open_calls: set[Call] = set()
        self.request_ids = map(f"{os.urandom(6).hex()}-{{}}".format, itertools.count(1))

    def run(self, tick: Callable[[float], bool]) -> None:
        """Handle events until ``tick`` returns False.

        It is called many times a second, with a time up to which the events have been handled.
        """
        due = 0.0
        while True:
            self._handle_one(_TICK_S if self.open_calls else 5 * _TICK_S)
            if (now := time.monotonic()) >= due:
                for _ in range(_LONGEST_BACKLOG):
                    if not self._handle_one(0):
                        break
                if not tick(now):
                    return
                due = now + _TICK_S

    def _handle_one(self, wait_s: float) -> bool:
        event = self.queue.poll(time.time() + wait_s if wait_s else 0)
        if event.completion_type == _TIMED_OUT:
            return False
        event.tag(event)
        return True


class Port:
    """A listening address and the methods that it serves."""

    def __init__(
        self,
        loop: Loop,
        address: str,
        routes: Routes,
        options: Mapping[str, int],
        credentials: Any = None,
    ) -> None:
        self.stopped = False
        self._loop = loop
        self._routes = {path.encode(): (path.split("/")[-1], to) for path, to in routes.items()}
        self._accepting = True
        self._server = _core.Server(tuple(options.items()), False)
        self._server.register_completion_queue(loop.queue)
        secure = [credentials._credentials] if credentials else []
        if not self._server.add_http2_port(address.encode(), *secure):
            raise OSError(f"gRPC cannot listen on {address}")
        self._server.start()
        for _ in range(_CALLS_AWAITED):
            self._await_call()

    def stop(self) -> None:
        """Ask clients to go elsewhere; ``stopped`` is set once their calls have ended."""
        self._accepting = False
        self._server.shutdown(self._loop.queue, self._on_stopped)

    def _on_stopped(self, _: Any) -> None:
        self.stopped = True

    def _await_call(self) -> None:
        self._server.request_call(self._loop.queue, self._loop.queue, self._on_call)

    def _on_call(self, event: Any) -> None:
        if not event.success:
            return
        method, route = self._routes.get(event.call_details.method, ("", _unimplemented))
        route(Call(self._loop, event, method, next(self._loop.request_ids)))
        if self._accepting:
            self._await_call()


def _unimplemented(call: Call) -> None:
    call.finish(None, grpc.StatusCode.UNIMPLEMENTED, "This port does not serve that method.")
