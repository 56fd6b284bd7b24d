import json
import random
import subprocess
import sys

import pytest
from google.protobuf import json_format

from geargate.common.wire import to_message
from geargate.errors import DesignError, Problem
from geargate.files import STARTER, load_design, load_designs, read_designs
from geargate.v1 import design_pb2
from support.files import SEGMENTS

ONE = {"duty_cycle": {"segments": [{"torque_nm": 400, "duration_s": 0.3, "speed_rpm": 7}]}}


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("codec", "name"),
    [
        ("utf-8", "Épaule 肩"),
        ("utf-8-sig", "Épaule"),
        ("utf-16", "Épaule"),
        ("utf-16-be", "Épaule"),
        ("cp1252", "Épaule à 25 °C"),
        ("shift_jis", "ロボットの肩"),
        ("big5", "機械手臂肩部"),
    ],
)
def test_encodings_and_line_ends_give_the_same_design(folder, codec, name, ending):
    text = f"name: {name}\n{SEGMENTS}".replace("\n", ending)
    (found,) = read_designs(folder.write(text.encode(codec)))
    assert found.design.model_dump(exclude_none=True, mode="json") == ONE | {"name": name}
    assert found.line_of("duty_cycle.segments[0]") == 4


def test_what_protobuf_writes_as_json_is_read_back(folder):
    design = folder.design(
        SEGMENTS + "impact: {torque_nm: 500, count: 1000}\nload_inertia_kgm2: 12\n"
        "orientation: output_up\noutput_member: circular_spline\nfrequent_starts: false\n"
        "output_load: {operation: shock}\nwave_generator: {coupling: rigid, bore_mm: 14}\n"
    )
    text = json_format.MessageToJson(to_message(design, design_pb2.Design()))
    assert all(part in text for part in ("torqueNm", "ORIENTATION_OUTPUT_UP", '"1000"'))
    assert load_design(folder.write(text, "design.json")) == design


@pytest.mark.parametrize(
    ("line", "field", "expected"),
    [
        ("required_life_h: 1e4", "required_life_h", 10_000),
        ("Required Life H: '1E+4'", "required_life_h", 10_000),
        ("required_life_h: 010", "required_life_h", 10),
        ("orientation: Output Down", "orientation", "output_down"),
        ("orientation: outputDown", "orientation", "output_down"),
        ("orientation: ORIENTATION_UNSPECIFIED", "orientation", None),
        ("frequent_starts: Yes", "frequent_starts", True),
        ("frequent_starts: off", "frequent_starts", False),
        ("name: 1.10", "name", "1.10"),
        ("name: no", "name", "no"),
        ("$schema: design.schema.json", "name", None),
        ("motor:", "motor", None),
    ],
)
def test_values_are_read_as_people_mean_them(folder, line, field, expected):
    assert getattr(folder.design(f"{SEGMENTS}{line}\n"), field) == expected


def test_every_bad_field_is_named_at_once_with_its_line(folder):
    problems = folder.problems(
        "duty_cycle:\n  segments:\n    - torque: 5 rpm\n      duration: -1 s\n      sped_rpm: 7\n"
        "requiredLifeH: .nan\norientation: sideways\nload_inertia_kgm2:\n"
    )
    assert [(p.line, p.field.removeprefix("duty_cycle.segments[0].")) for p in problems] == [
        (3, "torque_nm"),
        (3, "speed_rpm"),
        (4, "duration_s"),
        (5, "sped_rpm"),
        (6, "required_life_h"),
        (7, "orientation"),
        (8, "load_inertia_kgm2"),
    ]
    assert "Did you mean speed_rpm?" in problems[3].message
    assert {p.file for p in problems} == {(folder.path / "design.yaml").as_posix()}


@pytest.mark.parametrize("again", ["torque_nm: 5", "torque: 5 Nm", "torqueNm: 5"])
def test_a_repeated_key_is_refused_under_any_spelling(folder, again):
    (found,) = read_designs(folder.write(f"{SEGMENTS}impact:\n  torque_nm: 900\n  {again}\n"))
    (problem,) = found.problems
    assert (found.design, problem.field, problem.line) == (None, "impact.torque_nm", 6)
    assert "repeated" in problem.message


def test_a_comma_in_a_number_within_braces_is_not_taken_for_a_smaller_number(folder):
    (problem,) = folder.problems(SEGMENTS.replace("400", "1,400"))
    assert "without commas" in problem.message


@pytest.mark.parametrize(
    "text",
    [
        f"name: a\n{SEGMENTS}---\nname: b\n{SEGMENTS}---\n",
        json.dumps([ONE | {"name": name} for name in "ab"]),
        json.dumps({"designs": [ONE | {"name": name} for name in "ab"]}),
        "\n".join(json.dumps(ONE | {"name": name}) for name in "ab"),
        f"- &a {json.dumps(ONE | {'name': 'a'})}\n- {{<<: *a, name: b}}",
    ],
)
def test_a_file_may_hold_several_designs(folder, text):
    path = folder.write(text)
    assert [design.name for design in load_designs(path)] == ["a", "b"]
    with pytest.raises(DesignError, match="holds 2 designs"):
        load_design(path)


def test_a_bad_design_fails_alone(folder):
    found = read_designs(folder.write(f"{SEGMENTS}---\nname: [\n---\n{SEGMENTS}"))
    assert [(item.index, bool(item.design)) for item in found] == [(0, True), (1, False), (2, True)]
    one = json.dumps(ONE)
    twice = one.replace('"speed_rpm": 7', '"speed_rpm": 7, "speed_rpm": 1')
    good, bad = read_designs(folder.write(f"[{one},\n{twice}]", "list.json"))
    assert good.design
    assert [(p.field, p.line) for p in bad.problems] == [("duty_cycle.segments[0].speed_rpm", 2)]


def test_a_key_beside_the_list_of_designs_is_not_ignored(folder):
    (problem,) = folder.problems(json.dumps({"designs": [ONE], "required_life_h": 5}))
    assert problem.field == "required_life_h"


def test_later_problems_are_located_under_the_spelling_of_the_file(folder):
    text = (
        "\nmodel: X\ndutyCycle:\n  segments:\n  - speedRpm: 7\n    duration_s: 1\n    torque: 2 Nm"
    )
    (found,) = read_designs(folder.write(text))
    fields = ["duty_cycle.segments[0].torque_nm", "duty_cycle.max_speed_rpm", "motor.x", ""]
    assert list(map(found.line_of, fields)) == [7, 3, 2, 2]
    assert found.locate([Problem("model", "is unknown.")]) == (
        Problem("model", "is unknown.", found.file, 2),
    )


def test_a_refused_design_keeps_its_data(folder):
    (found,) = read_designs(folder.write("model: X\nrequiredLife: 60 min\n"))
    assert (found.design, found.data) == (None, {"model": "X", "required_life_h": 1})


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "holds no design"),
        (b"# only a comment", "holds no design"),
        (b"[]", "empty list"),
        (b"time,torque\n0,1", "is not a design"),
        (b"a:\n\tb: 1", "not with tabs"),
        ("a:\xa01\nb: 2".encode(), "no-break"),
        (b"a: !!python/object/apply:print [1]", "is not allowed"),
        (b"a: &a [*a]", "inside its own anchor"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "binary"),
    ],
)
def test_a_file_that_is_no_design_is_refused_with_the_cause(folder, content, cause):
    (problem,) = folder.problems(content)
    assert cause in problem.message


def test_a_missing_file_and_a_folder_are_problems(tmp_path):
    assert "does not exist" in read_designs(tmp_path / "none.yaml")[0].problems[0].message
    assert "is a folder" in read_designs(tmp_path)[0].problems[0].message


def test_damaged_files_give_a_design_or_located_problems(folder):
    chance = random.Random(1)
    folder.write("t (s),torque (Nm),speed (rpm)\n0,1,2\n1,2,3\n", "a.csv")
    texts = [
        STARTER.replace("\n# ", "\n").split("them")[1],
        "duty_cycle:\n  trace: {file: a.csv, time: {column: t, scale: 2}, torque: 2, joint: '*'}",
        "duty_cycle: {file: a.csv, duration: 2, torque: {column: 1, unit: Nm}, ignore: [3]}",
    ]
    pieces = [*"{}[]:,-&*!|>'\"#\n\t 0", "null", '"\\ud800"', '"\\0"', "1e999", "file", "<<: ", "é"]
    for _ in range(400):
        text = chance.choice(texts)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(text))
            text = text[:at] + chance.choice(pieces) + text[at + chance.randrange(6) :]
        for found in read_designs(folder.write(text)):
            assert (found.design is None) == bool(found.problems)
            assert all(problem.file and problem.message for problem in found.problems)


def test_a_small_design_imports_nothing_heavy(folder):
    code = "import sys, geargate.files as f; f.load_design(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", code, folder.write(STARTER)]
    modules = set(
        subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    )
    assert "yaml" in modules
    assert modules.isdisjoint({"numpy", "openpyxl", "charset_normalizer", "grpc"})


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("required_life_h: 20.000", "20 or 20000"),
        ("required_life: 7.500 h", "7.5 or 7500"),
        ("output_load: {radial_n: 5.000, radial_arm_m: 0}", "5 or 5000"),
        ("output_load: {radial: 2.500 kgf, radial_arm_m: 0}", "2.5 or 2500"),
        ("required_life_h: 20.000\nimpact: {torque: 8.000 kN·m}", "20 or 20000"),
        ("required_life_h: 20.000\noutput_load: {radial_arm_m: 0.050}", "20 or 20000"),
        ("output_load: {radial_n: 5.000, radial_arm_m: 0.050}", "5 or 5000"),
        ("impact: {torque_nm: 1.200}", "1.2 or 1200"),
        ("impact: {torque_nm: 9, count: 1.000}", "1 or 1000"),
    ],
)
def test_a_point_that_may_part_thousands_is_refused(folder, line, says):
    (problem,) = folder.problems(f"{SEGMENTS}{line}\n")
    assert (problem.line, says in problem.message) == (4, True)


@pytest.mark.parametrize(
    ("impact", "torque"),
    [
        ("torque_nm: 1.234", 1.234),
        ("torque_nm: 12.500", 12.5),
        ("torque: 1.500 kN·m", 1500),
        ("torque_nm: 2.150", 2.15),
    ],
)
def test_three_decimals_are_decimals_where_thousands_are_unlikely(folder, impact, torque):
    assert folder.design(f"{SEGMENTS}impact: {{{impact}}}\n").impact.torque_nm == torque


def test_an_old_report_among_the_designs_is_one_problem(folder):
    (problem,) = folder.problems('{"reports": [], "errors": []}', "old.json")
    assert "is not a design" in problem.message


def test_a_design_with_three_decimals_throughout_is_read_as_it_is(folder):
    text = "duty_cycle: {segments: [{torque_nm: 1.200, duration_s: 0.300, speed_rpm: 7.000}]}"
    assert folder.design(text).duty_cycle.segments[0].torque_nm == 1.2
