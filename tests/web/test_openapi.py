"""The OpenAPI document describes what the server really takes and sends."""

import jsonschema
import pytest

from geargate.server.methods import REQUESTS, SERVICE

RUN = {"torqueNm": 120, "durationS": 1, "speedRpm": 10}
REQUEST = {
    "design": {"model": "HPG-20A-33", "dutyCycle": {"segments": [RUN]}},
    "suggest": True,
    "view": "REPORT_VIEW_WORKED",
}


@pytest.fixture
def document(http_client):
    return http_client.get("openapi.json").json()


def check(document, body, instance):
    """Validate against a body's schema, and accept no key that the document leaves out."""
    schemas = {
        name: {"additionalProperties": False, **schema}
        for name, schema in document["components"]["schemas"].items()
    }
    schema = body["content"]["application/json"]["schema"] | {"components": {"schemas": schemas}}
    jsonschema.Draft202012Validator(schema).validate(instance)


def test_it_lists_every_method(document):
    assert document["paths"].keys() == {f"/{SERVICE}/{name}" for name in REQUESTS}


def test_a_real_request_its_answer_and_an_error_fit_it(document, http_client):
    path = f"/{SERVICE}/ValidateDesign"
    operation = document["paths"][path]["post"]
    check(document, operation["requestBody"], REQUEST)
    check(document, operation["responses"]["200"], http_client.post(path, json=REQUEST).json())
    check(document, operation["responses"]["default"], http_client.post(path, json={}).json())
    with pytest.raises(jsonschema.ValidationError):
        check(document, operation["requestBody"], REQUEST | {"view": "everything"})


def test_the_protos_comments_describe_every_message_and_field(document):
    schemas = document["components"]["schemas"]
    assert "Required" in schemas["ValidateDesignRequest"]["properties"]["design"]["description"]
    assert "`VERDICT_FAIL`: " in schemas["Verdict"]["description"]
    for name, schema in schemas.items():
        jsonschema.Draft202012Validator.check_schema(schema)
        parts = {name: schema, **schema.get("properties", {})}
        assert [key for key, part in parts.items() if not part.get("description")] == [], name


def test_a_browser_that_has_it_is_not_sent_it_again(http_client):
    etag = http_client.get("openapi.json").headers["etag"]
    assert http_client.get("openapi.json", headers={"if-none-match": etag}).status_code == 304
