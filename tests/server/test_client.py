"""The Python client: the same answers and the same errors as in process."""

import math
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import grpc
import numpy as np
import pytest
from grpc import StatusCode

from geargate.client import Client, ServerError
from geargate.design import parse_design
from geargate.errors import DesignError, InputError, NotFoundError, PolicyError
from geargate.server import ports
from geargate.server.settings import Address
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.report_pb2 import REPORT_VIEW_WORKED, VERDICT_FAIL
from support.calls import design, message
from support.server import eventually


def problems(kind, call, *args):
    with pytest.raises(kind) as raised:
        call(*args)
    return raised.value.problems


def trace(samples):
    ramp = np.linspace(1, 20, samples)
    return design(duty_cycle={"trace": {"time_s": ramp, "torque_nm": ramp, "speed_rpm": ramp}})


@contextmanager
def scripted(*codes):
    """A server that gives these statuses in turn; OK is an empty response."""
    left = list(codes)

    def answer(_, context):
        context.set_code(left.pop(0))
        return b""

    server = grpc.server(ThreadPoolExecutor(1))
    names = "ListModels", "ValidateDesign", "BatchValidateDesigns"
    methods = dict.fromkeys(names, grpc.unary_unary_rpc_method_handler(answer))
    server.add_registered_method_handlers("geargate.v1.ValidationService", methods)
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    try:
        with Client(f"127.0.0.1:{port}", retries=2) as client:
            yield client
    finally:
        server.stop(None)
    assert not left


@pytest.mark.parametrize("given", [design(120), parse_design(design(120)), message(120)])
def test_any_form_of_design_gets_the_in_process_report(client, local_gate, given):
    policy, options = {"fail_on": "caution"}, {"suggest": True, "view": REPORT_VIEW_WORKED}
    expected = local_gate.validate(design(120), local_gate.terms(policy), **options)
    assert client.validate(given, policy, **options) == expected


@pytest.mark.parametrize(
    "bad",
    [
        design(model="HPG-20A-34"),
        design(math.nan, model="HPG-20A-34", colour="red"),
        design("much", lubricant="butter", input_load={"radial_n": 5}),
        design(model=None, required_life_h=0),
        {},
    ],
)
def test_a_bad_design_has_the_in_process_problems(client, local_gate, bad):
    expected = problems(DesignError, local_gate.validate, bad)
    assert problems(DesignError, client.validate, bad) == expected
    assert client.validate_many([bad])[0].problems == expected


def test_a_bad_design_to_select_for_has_the_in_process_problems(client, local_gate):
    bad = design("much", model="none", lubricant="butter")
    assert problems(DesignError, client.select, bad) == problems(
        DesignError, local_gate.select, bad
    )


def test_problems_that_do_not_fit_a_status_are_fetched(client, local_gate):
    cycle = {"duty_cycle": {"segments": [{}] * 33}}
    expected = problems(DesignError, local_gate.validate, design(**cycle))
    assert len(expected) == 99
    assert problems(DesignError, client.validate, message(**cycle)) == expected


def test_a_bad_policy_has_the_in_process_problems(client, local_gate):
    for policy in {"require": ["torque.peek"]}, {"fail_on": "anything"}:
        expected = problems(PolicyError, local_gate.terms, policy)
        assert problems(PolicyError, client.validate, design(), policy) == expected
        assert problems(PolicyError, client.validate_many, [design()], policy) == expected


def test_many_designs_are_split_by_count_and_size_and_keep_their_order(client, local_gate):
    designs = [design(n / 5, name=str(n)) for n in range(1100)]
    designs[3:3] = [trace(10_000)] * 5 + [trace(50_000)]
    bad = {7: design(model="none"), 500: design("much"), 1000: trace(50_000) | {"model": "none"}}
    outcomes = client.validate_many(bad.get(n, given) for n, given in enumerate(designs))
    assert len(outcomes) == len(designs)
    for n, outcome in enumerate(outcomes):
        if n in bad:
            assert outcome.problems == problems(DesignError, local_gate.validate, bad[n])
        else:
            assert outcome == local_gate.validate(designs[n])
    assert client.validate_many([]) == []


def test_a_message_that_is_filled_again_is_checked_each_time(client):
    def variants(reused):
        for torque in 120, 10:
            reused.duty_cycle.segments[0].torque_nm = torque
            yield reused

    outcomes = client.validate_many(variants(message()))
    assert [report.verdict == VERDICT_FAIL for report in outcomes] == [True, False]


def test_a_design_over_the_message_limit_fails_alone(client):
    huge = message(name="x" * 2**26)
    refused, checked = client.validate_many([huge, design(120)])
    assert "64 MiB" in str(refused)
    assert checked.verdict == VERDICT_FAIL


@pytest.mark.parametrize("limit", [None, 3, 130])
def test_select_follows_the_pages(client, local_gate, limit):
    expected = local_gate.select(design(2), page=slice(0, limit))
    assert expected.total_size > 130
    assert client.select(design(2), limit=limit) == expected


def test_the_catalog_and_the_rules_can_be_read(client, local_gate):
    assert len(client.list_models()) == len(local_gate.catalog.models)
    assert {m.series for m in client.list_models(api.ModelFilter(series=["HPF"]))} == {"HPF"}
    assert client.get_model("hpg-20a-33").figures
    assert "HPG-20A-33" in problems(NotFoundError, client.get_model, "HPG-20A-34")[0].message
    assert 0 < len(client.list_rules("HPG-20A-33").rules) < len(client.list_rules().rules)
    (problem,) = problems(InputError, client.list_models, api.ModelFilter(series=["none"]))
    assert problem.field.startswith("filter.series")


def test_a_fault_is_a_server_error_with_its_request_id(client, server):
    with pytest.raises(ServerError, match="internal fault") as raised:
        client.validate(design(name="fault"))
    assert eventually(lambda: server.events("call", request_id=raised.value.request_id))


def test_a_passed_deadline_names_the_cure(server, tmp_path):
    with (
        Client(server.address, deadline=0.2) as client,
        pytest.raises(ServerError, match="--deadline"),
    ):
        client.validate_many([design(name=f"tally {tmp_path}/tally")] * 50)


def test_no_server_names_the_address_and_the_cure():
    with ports.reserve(Address("127.0.0.1", 0), "listen") as silent:
        address = str(Address(*silent.getsockname()))
        with Client(address, retries=1) as client, pytest.raises(ServerError) as raised:
            client.list_models()
    assert address in str(raised.value)
    assert "geargate serve" in str(raised.value)


def test_only_passing_failures_are_retried_and_not_for_ever():
    with scripted(StatusCode.UNAVAILABLE, StatusCode.CANCELLED, StatusCode.OK) as client:
        assert client.list_models() == []
    for codes in [StatusCode.UNAVAILABLE] * 3, [StatusCode.RESOURCE_EXHAUSTED]:
        with scripted(*codes) as client, pytest.raises(ServerError) as raised:
            client.list_models()
        assert raised.value.code is codes[0]


def test_an_empty_answer_is_never_taken_for_a_pass():
    with scripted(StatusCode.OK, StatusCode.OK) as client:
        with pytest.raises(ServerError, match="no verdict"):
            client.validate(design())
        with pytest.raises(ServerError, match="0 results"):
            client.validate_many([design()])


@pytest.mark.parametrize("target", ["", "localhost", "http://localhost:1", "localhost:0", "a b:1"])
def test_a_target_must_be_host_and_port(target):
    assert "HOST:PORT" in problems(InputError, Client, target)[0].message


@pytest.mark.parametrize("deadline", [0, -1, math.nan, math.inf])
def test_a_deadline_must_be_a_positive_time(deadline):
    with pytest.raises(InputError, match="deadline"):
        Client("127.0.0.1:1", deadline=deadline)


def test_the_client_loads_no_engine_rules_or_catalog(server):
    program = (
        "import sys; from geargate.client import Client\n"
        f"Client({server.address!r}).validate({design()!r}, {{'fail_on': 'caution'}})\n"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    core = "durable", "geargate_", "geargate.engine", "geargate.rules", "geargate.catalog", "numpy"
    assert "geargate.client" in loaded
    assert [name for name in loaded if name.startswith(core)] == []
