"""Requests, and plain gRPC calls that go round geargate's own client."""

import shutil
import subprocess
import sys
import urllib.request
from pathlib import Path

import grpc
import numpy as np
import pytest
from google.protobuf.json_format import ParseDict
from grpc_health.v1 import health_pb2, health_pb2_grpc
from prometheus_client.parser import text_string_to_metric_families

from geargate.client.messages import design_message
from geargate.v1 import design_pb2, validation_service_pb2_grpc
from geargate.v1 import validation_service_pb2 as api
from support.server import SERVE, environment

RIGGED = (sys.executable, str(Path(__file__).parents[1] / "server" / "rigged.py"))
WITHOUT_UNIX = (sys.executable, str(Path(__file__).parents[1] / "server" / "without_unix.py"))
SERVING = health_pb2.HealthCheckResponse.SERVING
NOT_SERVING = health_pb2.HealthCheckResponse.NOT_SERVING


def design(torque_nm=10, **fields):
    """The HPG-20A-33 takes a peak of 100 N·m."""
    run = {"torque_nm": torque_nm, "duration_s": 1, "speed_rpm": 10}
    return {"model": "HPG-20A-33", "duty_cycle": {"segments": [run]}, **fields}


def message(*args, **fields):
    return ParseDict(design(*args, **fields), design_pb2.Design())


def single(*args, **fields):
    return api.ValidateDesignRequest(design=message(*args, **fields))


def traced(samples, **fields):
    torque = np.full(samples, 10.0)
    torque[samples // 2] = 120
    trace = {"time_s": np.arange(samples) / 1e3, "torque_nm": torque, "speed_rpm": torque / 10}
    return design_message(design(duty_cycle={"trace": trace}, **fields))


def batch(*names):
    return api.BatchValidateDesignsRequest(designs=[message(name=str(name)) for name in names])


def channel(address):
    """A connection of its own, which the kernel may give to any worker."""
    options = [("grpc.use_local_subchannel_pool", 1), ("grpc.enable_http_proxy", 0)]
    return grpc.insecure_channel(address, options)


def stub(connection):
    return validation_service_pb2_grpc.ValidationServiceStub(connection)


def health(address, service=""):
    with channel(address) as connection:
        request = health_pb2.HealthCheckRequest(service=service)
        return health_pb2_grpc.HealthStub(connection).Check(request, timeout=20).status


def buf_curl(protocol, *arguments):
    """What ``buf curl`` prints. ``protocol`` is grpc or connect."""
    buf = shutil.which("buf", path=Path(sys.executable).parent) or "buf"
    http2 = ["--http2-prior-knowledge"] if protocol == "grpc" else []
    command = [buf, "curl", "--protocol", protocol, *http2, *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=60).stdout


def failure(method, request, **options):
    with pytest.raises(grpc.RpcError) as raised:
        method(request, timeout=options.pop("timeout", 30), **options)
    return raised.value


def failed_start(*flags, env=None, command=SERVE):
    """What a server that refuses to start says."""
    done = subprocess.run(
        [*command, *map(str, flags)],
        env=environment({"GEARGATE_LISTEN": "127.0.0.1:0", **(env or {})}),
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert done.returncode == 2, done.stderr
    assert "Traceback" not in done.stderr
    assert '"listening"' not in done.stderr
    return done.stderr


def metric(server, name, **labels):
    """The sum of a metric's series that have these labels."""
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(f"http://{server.listening['metrics_address']}/metrics", timeout=20) as page:
        families = text_string_to_metric_families(page.read().decode())
    samples = (sample for family in families for sample in family.samples)
    return sum(s.value for s in samples if s.name == name and s.labels.items() >= labels.items())
