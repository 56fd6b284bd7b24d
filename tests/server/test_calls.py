"""The API as any gRPC client meets it."""

import json

import pytest
from google.rpc.error_details_pb2 import BadRequest, ErrorInfo
from grpc import StatusCode
from grpc_reflection.v1alpha import reflection_pb2, reflection_pb2_grpc
from grpc_status import rpc_status

from geargate.v1 import validation_service_pb2 as api
from geargate.v1.report_pb2 import VERDICT_FAIL
from support.calls import SERVING, batch, buf_curl, design, failure, health, message, single
from support.server import eventually

SERVICE = "geargate.v1.ValidationService"


def detail(error, kind):
    found = kind()
    assert any(packed.Unpack(found) for packed in rpc_status.from_call(error).details)
    return found


def test_a_failing_design_is_an_ok_response(stub, local_gate):
    report = stub.ValidateDesign(single(120)).report
    assert report.verdict == VERDICT_FAIL
    assert report == local_gate.validate(design(120))


def test_a_bad_design_names_every_bad_field(stub):
    error = failure(stub.ValidateDesign, single(required_life_h=-1, model="HPG-20A-34"))
    assert error.code() is StatusCode.INVALID_ARGUMENT
    fields = {violation.field for violation in detail(error, BadRequest).field_violations}
    assert fields == {"design.required_life_h", "design.model"}


@pytest.mark.parametrize("model", ["HPG-20A-33", "減速機" * 300], ids=["ascii", "wide"])
def test_thousands_of_problems_fit_the_status_of_a_default_client(stub, model):
    request = single(model=model, duty_cycle={"segments": [{}] * 1000})
    error = failure(stub.ValidateDesign, request)
    assert error.code() is StatusCode.INVALID_ARGUMENT
    named = len(detail(error, BadRequest).field_violations)
    omitted = int(detail(error, ErrorInfo).metadata["omittedProblems"])
    assert named > 20
    assert named + omitted == 3000 + (model != "HPG-20A-33")
    assert f"{omitted:,} more" in error.details()
    packed = dict(error.trailing_metadata())["grpc-status-details-bin"]
    assert len(packed) * 4 / 3 + 3 * len(error.details().encode()) < 7800


def test_an_unknown_model_is_not_found(stub):
    error = failure(stub.GetModel, api.GetModelRequest(model="HPG-20A-34"))
    assert error.code() is StatusCode.NOT_FOUND
    assert "HPG-20A-33" in error.details()


@pytest.mark.parametrize("size", [10, 20_000, 2**21])
def test_bytes_that_are_no_request_are_refused(connection, size):
    error = failure(connection.unary_unary(f"/{SERVICE}/ValidateDesign"), b"\xff" * size)
    assert error.code() is StatusCode.INVALID_ARGUMENT
    assert "ValidateDesignRequest" in error.details()


def test_a_call_without_a_request_is_refused(connection):
    error = failure(connection.stream_unary(f"/{SERVICE}/ValidateDesign"), iter(()))
    assert error.code() is StatusCode.INVALID_ARGUMENT


def test_an_unknown_method_is_unimplemented(connection):
    error = failure(connection.unary_unary(f"/{SERVICE}/ApproveDesign"), b"")
    assert error.code() is StatusCode.UNIMPLEMENTED


@pytest.mark.parametrize("batched", [False, True])
def test_a_fault_is_internal_with_a_request_id_and_the_next_call_is_right(server, stub, batched):
    if batched:
        error = failure(stub.BatchValidateDesigns, batch("fine", "fault Nightjar"))
    else:
        error = failure(stub.ValidateDesign, single(name="fault Nightjar"))
    request_id = dict(error.trailing_metadata())["x-request-id"]
    assert error.code() is StatusCode.INTERNAL
    assert request_id in error.details()
    (entry,) = eventually(lambda: server.events("call", request_id=request_id))
    assert (entry["level"], entry["error"]) == ("error", "ZeroDivisionError")
    assert "rigged_validate" in entry["stack"][-1]
    assert "Nightjar" not in error.details() + server.log_text()
    assert stub.ValidateDesign(single(120)).report.verdict == VERDICT_FAIL


def test_health_knows_the_server_and_its_service_and_no_other(server):
    assert health(server.address) == health(server.address, SERVICE) == SERVING
    error = failure(lambda name, timeout: health(server.address, name), "other")
    assert error.code() is StatusCode.NOT_FOUND


@pytest.mark.parametrize("version", ["grpc-v1", "grpc-v1alpha"])
def test_buf_curl_gets_a_verdict_by_reflection_alone(server, version):
    url, data = f"http://{server.address}/{SERVICE}/ValidateDesign", {"design": design(120)}
    answer = buf_curl("grpc", "--reflect-protocol", version, "--data", json.dumps(data), url)
    assert json.loads(answer)["report"]["verdict"] == "VERDICT_FAIL"


def test_reflection_describes_every_service_that_it_lists(server, connection):
    methods = buf_curl("grpc", "--list-methods", f"http://{server.address}").split()
    assert {f"{SERVICE}/SelectModels", "grpc.health.v1.Health/Check"} <= set(methods)
    ask = reflection_pb2_grpc.ServerReflectionStub(connection).ServerReflectionInfo
    (answer,) = ask(iter([reflection_pb2.ServerReflectionRequest(file_containing_symbol="no.No")]))
    assert answer.error_response.error_code == StatusCode.NOT_FOUND.value[0]


def test_a_call_is_one_log_line_without_the_designs_content(server, stub):
    request = api.ValidateDesignRequest(design=message(123.456, name="Kestrel", model="hpg-20a-33"))
    response, call = stub.ValidateDesign.with_call(request)
    request_id = dict(call.trailing_metadata())["x-request-id"]
    failure(stub.ValidateDesign, single(model="Kestrel"))
    error = failure(stub.GetModel, api.GetModelRequest(model="Kestrel"))
    last_id = dict(error.trailing_metadata())["x-request-id"]
    eventually(lambda: server.events("call", request_id=last_id, code="NOT_FOUND"))
    (entry,) = server.events("call", request_id=request_id)
    assert (entry["model"], entry["verdict"], entry["code"]) == ("HPG-20A-33", "fail", "OK")
    for digest in ("design_digest", "rules_digest", "catalog_digest"):
        assert entry[digest] == getattr(response.report, digest) != ""
    assert entry["duration_ms"] > 0
    assert "Kestrel" not in server.log_text()
    assert "123.456" not in json.dumps({**entry, "duration_ms": 0})
