"""The page's routes, without a browser."""

import copy
import json
import re
import tempfile
from pathlib import Path

import pytest

from geargate import load_designs
from geargate.design import Design
from geargate.design.fields import declared_fields
from geargate.errors import InputError, Problem
from geargate.web.page import STATIC, labels, motor_side
from geargate.web.page.uploads import UploadCache, UploadExpiredError
from support.page import WRIST, Routes, upload
from support.robots import joint, link, urdf

LOG = "time (s),torque (Nm),speed (rpm)\n" + "".join(f"{t},{41 - t},10\n" for t in range(20))
EXAMPLES = sorted((Path(__file__).parents[3] / "examples").rglob("*.yaml"))


def logged(name):
    return {"model": "CSF-20-100-GH", "duty_cycle": {"trace": {"file": name}}}


def peak(answer):
    return next(c["percent"] for c in answer["result"]["checks"] if c["rule"] == "torque.peak")


@pytest.mark.parametrize(
    "naming",
    [
        logged,
        lambda name: {"duty_cycle": {"file": name}},
        lambda name: {"dutyCycle": {"TRACE": {" File ": name}}},
        lambda name: {"duty_cycle": {"trace": {"torque": {"file": name}}}},
        lambda name: {"axes": {"a": logged(name)}},
        lambda name: {"designs": [logged(name)]},
        lambda name: {"robot": {"urdf": name}, "axes": {"a": {}}},
        lambda name: {"robot": {"trajectory": {"file": name}}, "axes": {"a": {}}},
    ],
)
def test_a_design_cannot_name_a_file_on_the_server(routes, tmp_path, naming):
    (tmp_path / "there.csv").write_text(LOG)
    answers = set()
    for name in ("there.csv", "absent.csv"):
        answer = routes("check", designs=[naming(str(tmp_path / name))])
        [problem] = answer["problems"]
        assert answer["result"] is None
        assert problem["message"].endswith("which the page does not have. Add that file.")
        answers.add(problem["field"])
    assert len(answers) == 1


def test_no_other_route_reads_a_file_on_the_server(routes, tmp_path):
    (tmp_path / "there.csv").write_text(LOG)
    (tmp_path / "there.yaml").write_text(json.dumps(WRIST))
    there = str(tmp_path / "there.csv")
    opened = routes("open", **upload("a.yaml", json.dumps(logged(there))))
    assert opened["files"] == {}
    assert "does not have" in routes("report", designs=[logged(there)])["text"]
    for route, body, why in [
        ("log", {"trace": {"file": there}}, "does not have"),
        ("find", {"designs": [logged(there)]}, "does not have"),
        ("compare", {"designs": [logged(there)], "models": ["CSF-20-100-GH"]}, "does not have"),
        ("example", {"file": str(tmp_path / "there.yaml")}, "not one of the examples"),
        ("open-given", {}, "without a design file"),
    ]:
        with pytest.raises(InputError, match=why):
            routes(route, **body)


def test_the_name_of_an_upload_is_only_a_label(routes, tmp_path, monkeypatch):
    (folder := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    for name in ("../up.csv", str(tmp_path / "abs.csv"), r"C:\logs\run.csv", "design.yaml", "走行"):
        answer = routes("check", designs=[logged(name)], uploads=[upload(name, LOG)])
        assert peak(answer) == "50 %"
        assert name in answer["result"]["notes"][0]
        assert not re.search("temporary|upload-", json.dumps(answer).replace(tmp_path.name, ""))
    assert list(tmp_path.rglob("*")) == [folder]


def test_a_fault_in_a_log_names_the_users_file_and_its_line(routes):
    broken = upload("run.csv", LOG.replace("\n3,38,", "\n3,lost,"))
    [problem] = routes("check", designs=[logged("run.csv")], uploads=[broken])["problems"]
    assert problem["message"].startswith("run.csv:5: ")


MOTORS_LOG = [upload("run.csv", LOG.replace("torque", "motor torque"))]
MOTORS_TRACE = {"file": "run.csv", "torque": {"column": 2}}


def traced(**trace):
    return {"model": "CSF-20-100-GH", "duty_cycle": {"trace": trace}}


def test_no_route_judges_an_added_log_that_may_be_the_motors_without_its_ratio(routes):
    body = {"designs": [traced(**MOTORS_TRACE)], "uploads": MOTORS_LOG}
    assert peak(routes("check", **body)) == "50 %"  # a design file that names it is believed
    body["added_logs"] = ["run.csv"]
    answer = routes("check", **body)
    assert (answer["result"], answer["summaries"][0]["verdict"]) == (None, None)
    assert [p["field"] for p in answer["problems"]] == ["duty_cycle.trace.motor_side_ratio"]
    assert "taken at the motor" in routes("report", **body)["text"]
    for route, more in [("find", {}), ("compare", {"models": ["CSF-20-100-GH"]})]:
        with pytest.raises(InputError, match="taken at the motor"):
            routes(route, **body, **more)


def test_each_axis_that_shares_an_added_log_needs_the_ratio(routes):
    axes = {"open": {}, "answered": traced(motor_side_ratio=1)}
    designs = [traced(**MOTORS_TRACE) | {"axes": axes}]
    answer = routes("check", designs=designs, uploads=MOTORS_LOG, added_logs=["run.csv"])
    assert [bool(summary["verdict"]) for summary in answer["summaries"]] == [False, True]


def test_an_added_log_of_the_output_needs_no_ratio_unless_it_cannot_be_inspected(
    routes, monkeypatch
):
    def check(log):
        uploads = [upload("run.csv", log)]
        return routes("check", designs=[logged("run.csv")], uploads=uploads, added_logs=["run.csv"])

    def refuse(path, trace):
        raise InputError(Problem("", "cannot be inspected."))

    assert peak(check(LOG)) == "50 %"
    monkeypatch.setattr(motor_side, "inspect_log", refuse)
    assert check(LOG + "20,0,0\n")["result"] is None


def test_a_log_is_sent_once_and_again_only_to_a_server_that_lacks_it(routes, gate):
    designs = [logged("run.csv")]
    key = routes("check", designs=designs, uploads=[upload("run.csv", LOG)])["upload_keys"]
    again = [{"name": "run.csv", "key": key["run.csv"]}]
    assert peak(routes("check", designs=designs, uploads=again)) == "50 %"
    assert Routes(gate)("check", designs=designs, uploads=again) == {"send_files_again": True}


@pytest.mark.parametrize(
    ("changes", "rule", "edits"),
    [
        # Only the torque above the rating of 82 N·m changes, and it keeps its sign.
        ({2: -95}, "torque.peak", [{"field": "duty_cycle.segments[2].torque_nm", "value": -82}]),
        # The cubic mean of 70 and 70 N·m must come down to the rating of 49 N·m.
        (
            {0: 70, 2: -70},
            "torque.average",
            [
                {"field": "duty_cycle.segments[0].torque_nm", "value": pytest.approx(49, 1e-3)},
                {"field": "duty_cycle.segments[2].torque_nm", "value": pytest.approx(-49, 1e-3)},
            ],
        ),
    ],
)
def test_a_suggestion_comes_as_the_inputs_that_it_changes(routes, changes, rule, edits):
    design = copy.deepcopy(WRIST)
    for row, torque in changes.items():
        design["duty_cycle"]["segments"][row]["torque_nm"] = torque
    checks = routes("check", designs=[design])["result"]["checks"]
    [finding] = (check for check in checks if check["rule"] == rule)
    assert finding["suggestions"][0]["edits"] == edits


def test_the_cache_forgets_the_upload_that_has_gone_unused_longest():
    cache = UploadCache(capacity=4)
    first, second = cache.add(b"11"), cache.add(b"22")
    cache.get(first)
    cache.add(b"3")
    assert cache.get(first) == b"11"
    with pytest.raises(UploadExpiredError):
        cache.get(second)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_opening_and_downloading_leave_a_design_as_it_was(gate, example, tmp_path):
    routes = Routes(gate, example)
    opened = routes("open-given")
    for name in opened["files"]:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes((example.parent / name).read_bytes())
    text = routes("yaml", designs=opened["designs"], comments=opened["comments"])["text"]
    (tmp_path / "again.yaml").write_text(text, "utf-8")
    before, after = load_designs(example), load_designs(tmp_path / "again.yaml")
    assert [design.digest() for design in after] == [design.digest() for design in before]


def test_an_opened_file_is_spelt_as_the_form_spells_it_and_keeps_its_doubts(routes):
    text = (
        "name: 007\nRequiredLife: 20.000 h\norientation: ORIENTATION_OUTPUT_UP\n"
        "frequentStarts: yes\nimpact: {torqueNm: 1.200, count: 5}\n"
        "duty_cycle: {trace: {file: a.csv, torque: 3, speed: '3'}}\n"
    )
    assert routes("open", **upload("a.yaml", text))["designs"] == [
        {
            "name": "007",
            "required_life": "20.000 h",
            "orientation": "output_up",
            "frequent_starts": True,
            "impact": {"torque_nm": "1.200", "count": 5},
            "duty_cycle": {
                "trace": {"file": "a.csv", "torque": {"column": 3}, "speed": {"column": "3"}}
            },
        }
    ]


@pytest.mark.parametrize(
    ("route", "body", "why"),
    [
        ("check", {"designs": []}, "designs"),
        ("check", {"designs": [WRIST], "policy": {}}, "policy"),
        ("find", {"designs": [WRIST], "document": 1}, "Choose one"),
        ("find", {"designs": [WRIST], "filter": {"min_ratio": "many"}}, "min_ratio"),
        ("compare", {"designs": [WRIST], "models": ["CSF-21-100-GH"]}, "CSF-21-100-GH"),
        ("open", upload("empty.yaml", ""), "^empty.yaml: holds no design"),
        ("open", upload("a.yaml", "- 1\n"), "^a.yaml:1: is not a design"),
        ("open", upload("a.yaml", "- {name: a}\n" * 51), "more than the 50 designs"),
        ("open-robot", upload("a.urdf", "<sdf/>"), "^a.urdf:1: is not a URDF file"),
        ("open-robot", upload("a.urdf", urdf()), "^a.urdf: describes a robot without a turning"),
    ],
)
def test_a_bad_request_is_refused_with_a_reason(routes, route, body, why):
    with pytest.raises(InputError, match=why):
        routes(route, **body)


def test_a_urdf_starts_a_machine_with_an_axis_for_each_driven_turning_joint(routes):
    text = urdf(
        *(link(name, 1, inertia=(1, 1, 1)) for name in "abcd"),
        joint("turn", "base", "a"),
        joint("slide", "a", "b", kind="prismatic"),
        joint("follower", "b", "c", more='<mimic joint="turn"/>'),
        joint("bolted", "c", "d", kind="fixed"),
    )
    opened = routes("open-robot", **upload("a.urdf", text))
    assert opened["designs"] == [{"robot": {"urdf": "a.urdf"}, "axes": {"turn": {}}}]
    assert opened["joints"] == ["turn", "slide"]


def test_the_shared_inputs_show_their_own_problems_and_not_those_of_an_axis(routes):
    axes = {"a": {"efficiency": "high"}, "b": {}}
    answer = routes("check", designs=[WRIST | {"required_life_h": "long", "axes": axes}])
    assert [problem["field"] for problem in answer["problems"]] == ["required_life_h"]


def test_every_input_of_a_design_is_on_the_form(routes):
    def paths(fields, prefix=""):
        for field in fields:
            yield prefix + field["key"]
            yield from paths(field.get("fields", ()), f"{prefix}{field['key']}.")

    setup = routes("setup")
    declared = {field.path.replace("[]", "") for field in declared_fields(Design)}
    assert {p for p in declared if not p.startswith("duty_cycle.trace.")} <= {
        *paths(setup["fields"])
    }
    placed = [key for section in setup["sections"] for key in section["keys"]]
    on_top = ["name", "model", "duty_cycle", "mechanism", "required_life_h"]
    assert sorted(placed + on_top) == sorted(Design.model_fields)


def test_every_label_and_every_table_of_the_form_finds_its_input(routes):
    def every(fields):
        for field in fields:
            yield field
            yield from every(field.get("fields", ()))

    fields = list(every(routes("setup")["fields"]))
    assert set(labels.LABELS.values()) <= {field["label"] for field in fields}
    assert set(labels.HELP.values()) <= {field["help"] for field in fields}
    tables = [field for field in fields if field["type"] == "table"]
    assert [t["key"] for t in tables if not any(column["main"] for column in t["fields"])] == []


def test_each_example_gives_the_verdicts_that_it_promises(routes):
    verdicts = {}
    for example in routes("setup")["examples"]:
        opened = routes("example", file=example["file"])
        uploads = [{"name": name, "content": text} for name, text in opened["files"].items()]
        summaries = routes("check", designs=opened["designs"], uploads=uploads)["summaries"]
        verdicts[example["name"]] = [summary["verdict"] for summary in summaries]
    assert verdicts == {
        "Turntable": ["pass"],
        "Press-fit wrist": ["fail"],
        "Lifting arm": ["pass"],
        "Index table": ["pass"],
        "Joint from a log": ["pass"],
        "Three-axis head": ["pass", "pass", "fail"],
    }


def test_no_script_makes_markup_from_text():
    scripts = list(STATIC.rglob("*.js"))
    unsafe = re.compile(r"innerHTML|outerHTML|insertAdjacentHTML|DOMParser|document\.write")
    assert scripts
    assert [script.name for script in scripts if unsafe.search(script.read_text("utf-8"))] == []
