"""grpcio's standard reflection service. Versions v1 and v1alpha have the same messages."""

from __future__ import annotations

from collections.abc import AsyncIterator, Callable, Iterable
from typing import Any

from google.protobuf import descriptor_pb2, descriptor_pool
from google.protobuf.message import DecodeError
from grpc import StatusCode
from grpc_reflection.v1alpha import reflection, reflection_pb2

from geargate.server.grpc_call import GrpcCall, Streams
from geargate.server.status import Refusal

SERVICES = "grpc.reflection.v1.ServerReflection", "grpc.reflection.v1alpha.ServerReflection"
_MOST_STREAMS = 32


def _describe_v1() -> None:
    """Let clients look up v1 itself, of which grpcio ships no descriptor."""
    file = descriptor_pb2.FileDescriptorProto.FromString(reflection_pb2.DESCRIPTOR.serialized_pb)
    pool = descriptor_pool.Default()
    try:
        pool.FindServiceByName(SERVICES[0])
    except KeyError:
        old, file.package = file.package, SERVICES[0].rpartition(".")[0]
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
    """Describes ``services`` to the callers that ``authenticate`` does not refuse."""

    def __init__(self, services: Iterable[str], authenticate: Callable[[GrpcCall], None]) -> None:
        _describe_v1()
        self._servicer: Any = reflection.aio.ReflectionServicer([*services, *SERVICES])
        self._authenticate = authenticate
        self.streams = Streams(_MOST_STREAMS)

    async def describe(self, call: GrpcCall) -> None:
        """Answer the method ServerReflectionInfo."""
        self._authenticate(call)
        with self.streams.holding(call):
            call.context.set_trailing_metadata(call.trailers)
            async for response in self._servicer.ServerReflectionInfo(_requests(call), None):
                await call.context.write(response)


async def _requests(call: GrpcCall) -> AsyncIterator[reflection_pb2.ServerReflectionRequest]:
    while isinstance(payload := await call.context.read(), bytes):
        try:
            yield reflection_pb2.ServerReflectionRequest.FromString(payload)
        except DecodeError:
            text = "That is not a reflection request."
            raise Refusal(StatusCode.INVALID_ARGUMENT, "BAD_INPUT", text) from None
