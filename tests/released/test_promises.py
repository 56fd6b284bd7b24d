"""Programs and files that were written for a release keep working.

Each version-N folder holds files as users wrote them for that release, and names.json records what
that release made of them. Never edit those folders: a failure here means that a promise is broken.
Verdicts are not recorded, because correcting a wrong result breaks no promise.
"""

import json
from pathlib import Path

import pytest

import geargate
from geargate.cli import main
from released import describe
from support.designs import design, find, ids


@pytest.fixture(
    scope="module", params=sorted(Path(__file__).parent.glob("version-*")), ids=lambda p: p.name
)
def folder(request):
    return request.param


@pytest.fixture(scope="module")
def then(folder):
    return json.loads((folder / "names.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def now(folder):
    return describe.describe(folder)


def assert_holds_all_of(new, old):
    """Later releases may add keys, but every old value is still there."""
    if isinstance(old, dict):
        for key, value in old.items():
            assert_holds_all_of(new[key], value)
    elif isinstance(old, list):
        for one, other in zip(new, old, strict=True):
            assert_holds_all_of(one, other)
    else:
        assert new == (pytest.approx(old, rel=1e-12) if isinstance(old, float) else old)


@pytest.mark.parametrize("part", ["rule_ids", "models"])
def test_no_rule_or_model_is_renamed_or_removed(then, now, part):
    assert set(then[part]) - set(now[part]) == set()


def test_facts_keep_their_units_and_choices(then, now):
    for name, (unit, values) in then["facts"].items():
        assert now["facts"][name][0] == unit, name
        assert set(values) <= set(now["facts"][name][1]), name


def test_reports_keep_their_quantities(then, now):
    for name, reports in then["quantities"].items():
        for old, new in zip(reports, now["quantities"][name], strict=True):
            assert set(old) - set(new) == set(), name


def test_commands_keep_their_flags(then, now):
    for command, flags in then["flags"].items():
        assert set(flags) - set(now["flags"][command]) == set(), command


def test_python_calls_take_the_same_arguments(then, now):
    def positional(parameters):
        return [name for name, kind, _ in parameters if kind.startswith("POSITIONAL")]

    def required(parameters):
        return {name for name, _, is_required in parameters if is_required}

    for name, old in then["python"].items():
        new = now["python"][name]
        assert {p[0] for p in old} <= {p[0] for p in new}, name
        assert positional(new)[: len(positional(old))] == positional(old), name
        assert required(new) <= required(old), name


@pytest.mark.parametrize("part", ["designs", "policies"])
def test_files_open_with_all_their_values(then, now, part):
    assert_holds_all_of(now[part], then[part])


def test_policies_still_apply(folder, gate):
    for path in (folder / "policies").iterdir():
        assert gate.validate(design(), geargate.load_policy(path)).policy_digest


def test_rules_still_load_and_decide(folder):
    gate = geargate.Gate(rules=[folder / "rules"])
    # 40 % of the peak rating of CSG-40-120, 802 N·m, is 320.8 N·m.
    for torque, expected in ((320, "passed"), (321, "violations")):
        report = gate.validate(design(torque, "CSG-40-120-2UH", orientation="horizontal"))
        assert find(report, "acme.horizontal_axis")[0] == expected
    shock = design(output_load={"operation": "shock"})
    assert "acme.cases" in ids(gate.validate(shock).violations)


@pytest.mark.parametrize(
    ("overlay", "model", "rating"),
    [
        ("corrections", "HPG-20A-33", 95),
        ("whole-catalog", "HPG-20A-33", 100),
        ("demo", "DEMO-16-100-HU", 45),
    ],
)
def test_overlays_still_load_and_set_the_limit(folder, overlay, model, rating):
    gate = geargate.Gate(catalog=[folder / "overlays" / overlay])
    assert find(gate.validate(design(model=model)), "torque.peak")[1].limit == rating


@pytest.mark.parametrize(
    ("file", "status"), [("hpg-20a-33.yaml", 0), ("failing-wrist.yaml", 1), ("absent.yaml", 2)]
)
def test_exit_statuses_keep_their_meaning(folder, file, status):
    assert main(["check", str(folder / "designs" / file)]) == status


def test_json_keeps_its_shape(folder):
    file = folder / "designs" / "failing-wrist.yaml"
    now = json.loads(describe.output_of("check", file, "--format", "json"))
    then = json.loads((folder / "report.json").read_text("utf-8"))

    def paths(value, prefix=""):
        if isinstance(value, dict):
            return {p for key, item in value.items() for p in paths(item, f"{prefix}.{key}")}
        if isinstance(value, list):
            return {p for item in value for p in paths(item, f"{prefix}[]")}
        return {(prefix, "number" if type(value) in (int, float) else type(value).__name__)}

    assert paths(then) - paths(now) == set()
