"""Server reflection. Versions v1 and v1alpha have the same messages, so one servicer does both."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from google.protobuf import descriptor_pb2, descriptor_pool
from google.protobuf.message import DecodeError
from grpc import StatusCode
from grpc_reflection.v1alpha import reflection, reflection_pb2

from geargate.server import status
from geargate.server.security import Tokens
from geargate.server.transport import Call, Routes

_SERVICES = "grpc.reflection.v1.ServerReflection", "grpc.reflection.v1alpha.ServerReflection"
_MOST_STREAMS = 32


def _describe_v1() -> None:
    """Let clients look up v1 itself, of which grpcio ships no descriptor."""
    file = descriptor_pb2.FileDescriptorProto.FromString(reflection_pb2.DESCRIPTOR.serialized_pb)
    pool = descriptor_pool.Default()
    try:
        pool.FindServiceByName(_SERVICES[0])
    except KeyError:
        old, file.package = file.package, _SERVICES[0].rpartition(".")[0]
        file.name = "grpc/reflection/v1/reflection.proto"
        file.ClearField("options")
        for message in file.message_type:
            for field in message.field:
                if field.type_name:
                    field.type_name = field.type_name.replace(old, file.package)
        for method in file.service[0].method:
            method.input_type = method.input_type.replace(old, file.package)
            method.output_type = method.output_type.replace(old, file.package)
        pool.Add(file)


class Reflection:
    """Describes the API to callers that may use it."""

    def __init__(self, services: Iterable[str], tokens: Tokens | None) -> None:
        _describe_v1()
        self._servicer: Any = reflection.ReflectionServicer([*services, *_SERVICES])
        self._tokens = tokens
        self._streams: set[Call] = set()
        self.routes: Routes = {f"/{name}/ServerReflectionInfo": self._open for name in _SERVICES}

    def close(self) -> None:
        """End the streams, which would otherwise hold up the shutdown."""
        for call in self._streams:
            if not call.finished:
                call.finish(None, StatusCode.UNAVAILABLE, "The server is shutting down.")

    def _open(self, call: Call) -> None:
        if self._tokens and not self._tokens.accept(call.metadata):
            status.unauthenticated().send(call)
        elif len(self._streams) >= _MOST_STREAMS:
            status.busy("TOO_MANY_CALLS", "Too many reflection streams are open.").send(call)
        else:
            self._streams.add(call)
            call.watch(self._streams.discard)
            self._listen(call)

    def _listen(self, call: Call) -> None:
        if not (call.closed or call.finished):
            call.read(self._answer)

    def _answer(self, call: Call, message: bytes | None) -> None:
        if call.finished:
            return
        if message is None:
            call.finish()
            return
        try:
            request = reflection_pb2.ServerReflectionRequest.FromString(message)
        except DecodeError:
            call.finish(None, StatusCode.INVALID_ARGUMENT, "That is no reflection request.")
            return
        (response,) = self._servicer.ServerReflectionInfo([request], None)
        call.send(response.SerializeToString(), self._listen)
