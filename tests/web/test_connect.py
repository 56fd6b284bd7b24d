"""The API over HTTP gives the same answers as over gRPC, under the same limits."""

import base64
import json
import socket
from contextlib import ExitStack

import pytest
from google.protobuf.json_format import MessageToDict, ParseDict
from google.rpc.error_details_pb2 import BadRequest
from grpc import StatusCode

from geargate import load_design
from geargate.client.messages import design_message
from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.server.methods import REQUESTS, SERVICE
from geargate.v1 import validation_service_pb2 as api
from support import calls
from support.calls import batch, buf_curl, design, failure, metric, single
from support.designs import EXAMPLES
from support.server import eventually

VALIDATE, BATCH = f"{SERVICE}/ValidateDesign", f"{SERVICE}/BatchValidateDesigns"
JSON, PROTO = {"Content-Type": "application/json"}, {"Content-Type": "application/proto"}
SAMPLES = {
    "ValidateDesign": {"design": design(120), "suggest": True, "view": "REPORT_VIEW_WORKED"},
    "BatchValidateDesigns": {"designs": [design(name="減速機"), design(model="none")]},
    "SelectModels": {"design": design(), "filter": {"series": ["HPG"]}, "pageSize": 3},
    "ListModels": {"page_size": 5},
    "GetModel": {"model": "CSF-45-120-GH"},
    "ListRules": {},
}


@pytest.fixture
def stub(http_server):
    with calls.channel(http_server.address) as connection:
        yield calls.stub(connection)


def detail(answer, name):
    (found,) = (d for d in answer.json()["details"] if d["type"] == f"google.rpc.{name}")
    return found


def reason(answer):
    return answer.status_code, detail(answer, "ErrorInfo")["debug"]["reason"]


def begin_post(server, path, length, body=b"", headers=""):
    """A connection on which a request has been sent as far as ``body``."""
    host, _, port = server.listening["http_address"].rpartition(":")
    connection = socket.create_connection((host, int(port)), timeout=30)
    head = f"POST /{path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    connection.sendall(f"{head}{headers}Content-Length: {length}\r\n\r\n".encode() + body)
    return connection


def admitted_upload(server, length):
    """A connection whose request the server has let in, and whose body it is waiting for."""
    connection = begin_post(server, VALIDATE, length, headers="Expect: 100-continue\r\n")
    if connection.recv(12) == b"HTTP/1.1 100":
        return connection
    connection.close()  # The server is still busy with an earlier test's calls.
    return None


@pytest.mark.parametrize("method", REQUESTS)
def test_each_method_answers_as_over_grpc_in_json_and_in_binary(http_client, stub, method):
    request = ParseDict(SAMPLES[method], REQUESTS[method]())
    expected = getattr(stub, method)(request)
    assert expected.ByteSize() > 100
    path = f"{SERVICE}/{method}"
    assert http_client.post(path, json=SAMPLES[method]).json() == MessageToDict(expected)
    binary = http_client.post(path, content=request.SerializeToString(), headers=PROTO)
    assert binary.headers["content-type"] == "application/proto"
    assert type(expected).FromString(binary.content) == expected


def test_buf_curl_gets_the_same_report_by_connect_as_by_grpc(http_server):
    wrist = design_message(load_design(EXAMPLES / "failing-wrist.yaml"))
    options = "--schema", EXAMPLES.parent, "--data", json.dumps({"design": MessageToDict(wrist)})
    connect = buf_curl("connect", *options, f"{http_server.url}{VALIDATE}")
    grpc = buf_curl("grpc", *options, f"http://{http_server.address}/{VALIDATE}")
    assert json.loads(connect)["report"]["verdict"] == "VERDICT_FAIL"
    assert json.loads(connect) == json.loads(grpc)


def test_the_policy_floor_holds(http_client):
    def verdict(torque_nm):
        answer = http_client.post(VALIDATE, json={"design": design(torque_nm)})
        return "torque.peak" in {c["ruleId"] for c in answer.json()["report"].get("violations", [])}

    assert (verdict(89), verdict(91)) == (False, True)
    looser = {"design": design(91), "policy": {"severity": {"torque.*": "SEVERITY_CAUTION"}}}
    assert reason(http_client.post(VALIDATE, json=looser)) == (400, "BAD_INPUT")


def test_a_bad_design_is_refused_as_over_grpc(http_client, stub):
    fields = {"required_life_h": -1, "model": "HPG-20A-34"}
    answer = http_client.post(VALIDATE, json={"design": design(**fields)})
    assert (answer.status_code, answer.json()["code"]) == (400, "invalid_argument")
    assert answer.json()["message"] == failure(stub.ValidateDesign, single(**fields)).details()
    bad = detail(answer, "BadRequest")
    decoded = BadRequest.FromString(base64.b64decode(bad["value"] + "=="))
    assert MessageToDict(decoded) == bad["debug"]
    assert {v.field for v in decoded.field_violations} == {f"design.{name}" for name in fields}


def test_an_unknown_model_is_not_found(http_client):
    answer = http_client.post(f"{SERVICE}/GetModel", json={"model": "HPG-20A-34"})
    assert (*reason(answer), answer.json()["code"]) == (404, "MODEL_NOT_FOUND", "not_found")


@pytest.mark.parametrize(
    ("body", "said"),
    [
        (json.dumps({"design": design(required_life=1)}), "design.required_life: is not a field"),
        ('{"design": {"duty_cycle": {"trace": {"file": "log.csv"}}}}', "trace.file: is not a"),
        ('{"design": {"model": "a", "model": "b"}}', "'model' occurs twice"),
        ('{"design": {"required_life_h": NaN}}', "NaN is not a number"),
        ('{"design": {"required_life_h": 1,5}}', "line 1, column 34"),
        ('{"design": {"required_life_h": ' + "9" * 5000 + "}}", "too many digits"),
        (json.dumps({"design": design(1)}).replace(" 1,", " 1e999,", 1), "torque_nm"),
        ("", "not valid JSON"),
        ("[]", "must be a JSON object"),
        ("[" * 100_000, "nested too deeply"),
        ('{"design": {"name": "Prüfung"}}'.encode("cp1252"), "not in UTF-8"),
        ('{"designs": [' + "{}," * 1_000_000 + "{}]}", "limit of 1,000,000"),
        ("[" + "0," * 6_500_001 + "0]", "6,500,000 values"),
    ],
    ids=lambda value: ascii(value[:24]),
)
def test_bad_json_is_refused_with_the_reason(http_client, body, said):
    answer = http_client.post(VALIDATE, content=body, headers=JSON)
    assert reason(answer) == (400, "BAD_INPUT")
    assert said in answer.json()["message"]


def test_a_byte_order_mark_a_charset_and_chunks_are_accepted(http_client):
    body = json.dumps({"design": design(name="Prüfung")}, ensure_ascii=False).encode("utf-8-sig")
    headers = {"Content-Type": "Application/JSON; Charset=UTF-8"}
    answer = http_client.post(VALIDATE, content=iter([body[:9], body[9:]]), headers=headers)
    assert answer.json()["report"]["name"] == "Prüfung"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Content-Type": "text/plain"}, 415),
        ({"Content-Encoding": "gzip"}, 501),
        ({"Connect-Protocol-Version": "2"}, 400),
        ({"Connect-Timeout-Ms": "soon"}, 400),
    ],
)
def test_a_header_that_cannot_be_honoured_is_refused(http_client, headers, status):
    answer = http_client.post(VALIDATE, json={"design": design()}, headers=headers)
    assert reason(answer) == (status, "BAD_HEADER")


def test_a_wrong_route_is_an_error_in_json(http_client):
    assert http_client.post(f"{SERVICE}/ApproveDesign", json={}).status_code == 404
    answer = http_client.get(VALIDATE)
    assert (answer.status_code, answer.json()["code"]) == (405, "unimplemented")


def test_a_fault_is_internal_and_quotes_nothing(http_server, http_client):
    answer = http_client.post(VALIDATE, json={"design": design(name="fault Nightjar")})
    assert reason(answer) == (500, "INTERNAL_FAULT")
    request_id = answer.headers["x-request-id"]
    assert eventually(lambda: http_server.events("call", request_id=request_id, level="error"))
    assert "Nightjar" not in answer.text + http_server.log_text()


def test_a_call_is_logged_and_counted_with_those_over_grpc(http_server, http_client, stub):
    def failures():
        return metric(http_server, "geargate_verdicts_total", verdict="fail")

    before = failures()
    stub.ValidateDesign(single(120))
    request_id = http_client.post(VALIDATE, json={"design": design(120)}).headers["x-request-id"]
    (entry,) = eventually(lambda: http_server.events("call", request_id=request_id))
    assert (entry["protocol"], entry["model"], entry["verdict"]) == ("http", "HPG-20A-33", "fail")
    assert failures() == before + 2


def test_both_ports_count_against_one_limit_on_calls(http_server, http_client, stub):
    with ExitStack() as uploads:
        for _ in range(3):
            uploads.enter_context(eventually(lambda: admitted_upload(http_server, 10)))
        answer = http_client.post(VALIDATE, json={})
        assert (*reason(answer), answer.headers["retry-after"]) == (429, "TOO_MANY_CALLS", "1")
        assert failure(stub.ValidateDesign, single()).code() is StatusCode.RESOURCE_EXHAUSTED
        assert http_client.get("healthz").json() == {"status": "SERVING"}
    assert eventually(lambda: http_client.post(VALIDATE, json={"design": design()}).is_success)


def test_both_ports_count_against_one_limit_on_bytes(http_server, http_client, stub):
    request = api.ValidateDesignRequest(design=calls.traced(50_000))

    def send():
        return http_client.post(VALIDATE, content=request.SerializeToString(), headers=PROTO)

    with (
        eventually(lambda: admitted_upload(http_server, MAX_MESSAGE_BYTES)),
        eventually(lambda: admitted_upload(http_server, MAX_MESSAGE_BYTES)),
    ):
        assert reason(send()) == (429, "TOO_MANY_BYTES")
        assert "large requests" in failure(stub.ValidateDesign, request).details()
        assert http_client.post(VALIDATE, json={"design": design()}).is_success
    assert eventually(lambda: send().is_success)


def test_a_body_over_the_limit_is_refused_whether_or_not_it_gives_its_size(
    http_server, http_client
):
    with begin_post(http_server, VALIDATE, MAX_MESSAGE_BYTES + 1) as connection:
        assert connection.recv(12) == b"HTTP/1.1 429"
    answer = http_client.post(VALIDATE, content=iter([bytes(2**20)] * 65), headers=PROTO)
    assert reason(answer) == (429, "TOO_LARGE")
    assert "retry-after" not in answer.headers


@pytest.mark.parametrize("ending", ["DEADLINE_EXCEEDED", "CANCELLED"])
def test_a_batch_stops_when_nobody_waits_for_it(http_server, http_client, tmp_path, ending):
    tally = tmp_path / "tally"
    request = MessageToDict(batch(*[f"tally {tally}"] * 1000))
    if ending == "CANCELLED":
        body = json.dumps(request).encode()
        with begin_post(http_server, BATCH, len(body), body):
            eventually(tally.exists)
    else:
        answer = http_client.post(BATCH, json=request, headers={"Connect-Timeout-Ms": "1000"})
        assert reason(answer) == (504, "DEADLINE_PASSED")
    assert eventually(
        lambda: http_server.events("call", method="BatchValidateDesigns", code=ending)
    )
    assert not tally.exists() or tally.stat().st_size < 500
