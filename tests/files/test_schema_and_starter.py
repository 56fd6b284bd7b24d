import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

import geargate
from geargate.files import STARTER, design_schema, policy_schema
from geargate.parsing.documents import read_documents
from geargate.v1.report_pb2 import VERDICT_PASS
from support.files import SEGMENTS

EXAMPLES = Path(__file__).parents[2] / "examples"
DESIGN, POLICY = Draft7Validator(design_schema()), Draft7Validator(policy_schema())
# Below the opening remarks, "# " marks a section that is commented out, and "##" a remark.
_REST = STARTER.partition("\n\nname:")[2]
_REMARK = "# One period"
UNCOMMENTED = "name:" + re.sub(rf"(?m)^(?!{_REMARK})# ", "", _REST)


@pytest.mark.parametrize("validator", [DESIGN, POLICY])
def test_a_schema_is_valid_and_describes_every_key(validator):
    schema = validator.schema
    Draft7Validator.check_schema(schema)
    groups = [schema, *schema["definitions"].values()]
    keys = [item for group in groups for item in group.get("properties", {}).items()]
    assert len(keys) > 5
    assert [name for name, key in keys if not key["description"][:1].strip()] == []


@pytest.mark.parametrize(
    "text",
    [
        STARTER,
        UNCOMMENTED,
        SEGMENTS + "requiredLife: 7000 h\nimpact: {torqueNm: 5, count: '10'}",
        SEGMENTS + "orientation: ORIENTATION_OUTPUT_UP\n$schema: a.json\nmotor:",
        "duty_cycle: {file: a.csv, decimal: comma, torque: {column: 2}, max_speed: 1 rps}",
        "duty_cycle: {trace: {file: a.xlsx, sheet: Run 1, time: t, speed: {file: b, time: 1}}}",
        "duty_cycle: {trace: {time_s: [0, 1], torque_nm: [1, 2], speedRpm: [3, 4]}}",
        "- duty_cycle: {file: a.csv}",
        "designs: [duty_cycle: {file: a.csv}]",
    ],
)
def test_good_files_validate(text):
    DESIGN.validate(yaml.safe_load(text))


def test_the_example_designs_validate():
    documents = [item.data for path in EXAMPLES.glob("*.yaml") for item in read_documents(path)]
    designs = [data for data in documents if "duty_cycle" in data]
    assert designs
    for data in designs:
        DESIGN.validate(data)


@pytest.mark.parametrize(
    "text",
    [
        "model: X",
        "- model: X",
        SEGMENTS + "required_live_h: 5",
        SEGMENTS + "required_life: '70'",
        SEGMENTS + "required_life_h: -5",
        SEGMENTS + "orientation: sideways",
        SEGMENTS.replace("torque_nm", "torqe_nm"),
        SEGMENTS.replace("torque_nm: 400, ", ""),
        "duty_cycle: {trace: {file: a.csv, torque: {colum: 2}}}",
        "duty_cycle: {trace: {file: a.csv, torque: 0}}",
    ],
)
def test_bad_files_do_not_validate(text):
    assert not DESIGN.is_valid(yaml.safe_load(text))


def test_the_policy_schema_tells_good_from_bad():
    waiver = {"rule": "a", "reason": "b", "expires": "2027-06-30"}
    POLICY.validate({"failOn": "Caution", "max_utilization": {"a.*": 0.8}, "waivers": [waiver]})
    for bad in ({"fail": "caution"}, {"severity": {"a": "grave"}}, {"waivers": [{"rule": "a"}]}):
        assert not POLICY.is_valid(bad)


def test_the_starter_passes_as_it_is_and_with_every_section(folder):
    plain, full = folder.design(STARTER), folder.design(UNCOMMENTED)
    assert plain.impact is None
    assert all((full.impact, full.output_load, full.precision, full.surroundings))
    assert [geargate.validate(design).verdict for design in (plain, full)] == [VERDICT_PASS] * 2


def test_the_example_log_passes():
    design = geargate.load_design(EXAMPLES / "trace.yaml")
    assert len(design.duty_cycle.trace.time_s) == 401
    assert geargate.validate(design).verdict == VERDICT_PASS
