"""The commands beside check and serve."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from support.designs import EXAMPLES


@pytest.mark.parametrize(
    ("line", "status", "says"),
    [
        ("select failing.yaml --series HPG --form gearhead --min-ratio 33 --all", 0, "HPG-32A-33"),
        ("select no-model.yaml --series HPF --all --limit 1", 0, "more would pass"),
        ("select failing.yaml --series HPG,HPGP --max-mass 0.6", 1, "torque.peak: The peak torque"),
        ("select good.yaml --max-ratio 1", 1, "No model meets the filter"),
        ("select good.yaml --form unit", 2, "--form: 'unit' is unknown"),
        ("select good.yaml --limit 0", 2, "--limit"),
        ("select unreadable.yaml", 2, "unreadable.yaml:1"),
        ("select absent.yaml", 2, "absent.yaml"),
        ("select good.yaml --policy bad-policy.yaml", 2, "bad-policy.yaml:3"),
        ("models", 0, " models"),
        ("models --series hpf", 0, "HPF-25A-11 hollow_shaft 21 48 100 170"),
        ("models hpg-14a-33", 0, "average torque rating 13 N·m bound"),
        ("models RNYM1-1320-B-60", 0, "table J14"),
        ("models HPG-14A-34", 2, "HPG-14A-33"),
        (f"models DEMO-16-100-HU --catalog {EXAMPLES / 'overlay'}", 0, "(overlay overlay)"),
        ("rules", 0, "torque.average violation or caution Average torque"),
        (
            "rules torque.peak",
            0,
            "peak_torque_nm <= peak_torque_rating_nm; where given, also "
            "weight_torque_nm <= peak_torque_rating_nm (violation)",
        ),
        ("rules torque.paek", 2, "Did you mean torque.peak"),
        ("rules torque.ratcheting --model HPG-20A-33", 2, "is not a rule of HPG-20A-33"),
        ("rules --facts", 0, "average_torque_nm N·m average torque"),
        ("init good.yaml", 2, "exists already"),
        ("init -", 0, "duty_cycle:"),
        ("--version", 0, "geargate 0."),
        ("", 2, "COMMAND"),
    ],
)
def test_a_command_says_and_exits(run, line, status, says):
    done = run(line)
    assert done.status == status
    assert says in " ".join((done.out + done.err).split())


def test_select_prints_every_candidate_in_json(run):
    data = json.loads(run("select good.yaml --series HPGP --format json").out)
    assert len(data["candidates"]) == data["total_size"] > 20  # more than one page of the API
    assert data["candidates"][0]["report"]["violations"] == []
    assert data["rejected"][0]["reason"]


def test_the_lists_have_a_json_form(run):
    assert len(json.loads(run("models --series HPF --format json").out)["models"]) == 2
    assert json.loads(run("models HPF-25A-11 --format json").out)["model"]["ratio"] == 11
    assert json.loads(run("rules life.gear --format json").out)["rule"]["title"] == "Gear life"
    facts = json.loads(run("rules --facts --format json").out)["facts"]
    assert {fact["name"]: fact["unit"] for fact in facts}["gear_life_h"] == "h"


def test_the_starter_passes_and_meets_the_schema(run):
    assert run("init").status == 0
    assert run("check design.yaml").status == 0
    starter = yaml.safe_load(Path("design.yaml").read_text("utf-8"))
    jsonschema.validate(starter, json.loads(run("schema").out))
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(starter, json.loads(run("schema policy").out))


def test_the_starter_policy_meets_the_schema_and_fails_a_design_that_says_little(run):
    assert "--policy policy.yaml" in run("init --policy").out
    assert run("init --policy").status == 2
    policy = yaml.safe_load(Path("policy.yaml").read_text("utf-8"))
    jsonschema.validate(policy, json.loads(run("schema policy").out))
    done = run("check good.yaml --policy policy.yaml")
    assert done.status == 1
    assert "Give required_life_h." in done.out
