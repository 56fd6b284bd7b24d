"""The path that every call takes, over gRPC or HTTP: token, limits, work, log and metrics."""

from __future__ import annotations

import asyncio
import itertools
import os
from typing import Any

from geargate.errors import InputError
from geargate.server import status
from geargate.server.admission import Admission
from geargate.server.call import Answer, Call, Method
from geargate.server.lanes import SHORT_BYTES, Lanes
from geargate.server.security import Tokens
from geargate.server.status import Refusal
from geargate.server.telemetry import Recorder


class Service:
    """Answers the calls of one worker. Create it and use it on the event loop."""

    def __init__(self, tokens: Tokens | None, most_calls: int, recorder: Recorder) -> None:
        self.admission = Admission(most_calls)
        self.lanes = Lanes()
        self.recorder = recorder
        self.request_ids = map(f"{os.urandom(6).hex()}-{{}}".format, itertools.count(1))
        self._tokens = tokens
        self._loop = asyncio.get_running_loop()

    def authenticate(self, call: Call) -> None:
        """Raise a Refusal if the server demands a token and the call has no valid one."""
        if self._tokens and not self._tokens.accept(call.authorization):
            raise status.unauthenticated()

    async def answer(self, call: Call, method: Method[Answer]) -> Answer:
        """Read a call's request and return its answer. Every failure is raised as a Refusal."""
        try:
            self.authenticate(call)
            self.admission.enter(call)
            response, answer = await self._work(call, method, [await call.read()])
        except asyncio.CancelledError:
            call.caller_left = True
            refusal = call.abandoned()
        except Exception as error:
            refusal = _refusal_for(call, error)
            error.__traceback__ = None  # Its frames hold the request, in a reference cycle.
        else:
            # The port sends the answer first, so the caller does not wait for the log.
            self._loop.call_soon(self.recorder.answered, call, response)
            return answer
        finally:
            self.admission.leave(call)
        self.recorder.refused(call, refusal)
        raise refusal

    async def _work(
        self, call: Call, method: Method[Answer], payloads: list[bytes]
    ) -> tuple[Any, Answer]:
        """The bytes come in a list so that they can be freed as soon as they are parsed."""
        size = len(payloads[0])
        if size <= SHORT_BYTES and method.is_quick:
            request = method.parse(payloads[0])
            if method.is_quick(request):  # Handing it to a thread would take longer than this.
                return _respond(call, method, request)

        def work() -> tuple[Any, Answer]:
            call.checkpoint()
            return _respond(call, method, method.parse(payloads.pop()))

        self.admission.hold(call, size)
        job = self.lanes.submit(call, method.lane, size, work)
        result = asyncio.wrap_future(job)
        try:
            with call.watching():
                await asyncio.wait([result])
        except asyncio.CancelledError:
            call.caller_left = True
            if job.cancel():
                payloads.clear()
        # Work that has begun holds memory, so its call counts until it reaches a checkpoint.
        return await result


def _respond(call: Call, method: Method[Answer], request: Any) -> tuple[Any, Answer]:
    response = method.handle(request, call.checkpoint)
    call.checkpoint()
    return response, method.encode(response)


def _refusal_for(call: Call, error: Exception) -> Refusal:
    if isinstance(error, Refusal):
        return error
    if isinstance(error, InputError) and error.problems:
        return status.bad_input(error)
    return status.internal_fault(call.id, error)
