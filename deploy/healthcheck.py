"""The image's HEALTHCHECK: exits 0 if the server in this container says SERVING, and else 1."""

import os
import sys

import grpc
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse
from grpc_health.v1.health_pb2_grpc import HealthStub

port = os.environ["GEARGATE_HEALTH_LISTEN"].rpartition(":")[2]
with grpc.insecure_channel(f"127.0.0.1:{port}", [("grpc.enable_http_proxy", 0)]) as channel:
    try:
        status = HealthStub(channel).Check(HealthCheckRequest(), timeout=5).status
    except grpc.RpcError as error:
        sys.exit(f"No answer on port {port}: {error.code().name}")
print(HealthCheckResponse.ServingStatus.Name(status))
sys.exit(status != HealthCheckResponse.SERVING)
