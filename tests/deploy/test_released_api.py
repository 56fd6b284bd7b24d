"""`buf breaking` against the committed image of the released API."""

import shutil
import subprocess

import pytest
from google.protobuf.descriptor_pb2 import FileDescriptorSet

from support.deployment import TOOLS
from support.designs import ROOT

RELEASED = ROOT / "protos" / "released.binpb"
LUBRICANT = "optional string lubricant = 11;"


def breaking(folder):
    command = [TOOLS / "buf", "breaking", "--against", RELEASED]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=60)


def edited(folder, file, old, new):
    shutil.copy(ROOT / "buf.yaml", folder)
    path = shutil.copytree(ROOT / "protos", folder / "protos") / "geargate" / "v1" / file
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))
    return folder


def test_the_protos_keep_the_released_api():
    done = breaking(ROOT)
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_image_has_the_service_and_no_comments():
    files = FileDescriptorSet.FromString(RELEASED.read_bytes()).file
    assert [service.name for file in files for service in file.service] == ["ValidationService"]
    assert not any(file.HasField("source_code_info") for file in files)


@pytest.mark.parametrize(
    ("file", "old", "new", "complaint"),
    [
        ("design.proto", LUBRICANT, "optional string grease = 11;", '"lubricant" to "grease"'),
        ("design.proto", LUBRICANT, "optional string lubricant = 99;", "was deleted"),
        ("design.proto", LUBRICANT, "optional bytes lubricant = 11;", "changed type"),
        ("design.proto", LUBRICANT, "string lubricant = 11;", "changed cardinality"),
        ("report.proto", "VERDICT_FAIL = 3", "VERDICT_FAILED = 3", "changed name"),
        ("report.proto", '"Geargate.V1"', '"GearGate.V1"', "csharp_namespace"),
        ("validation_service.proto", "rpc GetModel(", "rpc ReadModel(", '"GetModel"'),
    ],
)
def test_a_breaking_change_fails(tmp_path, file, old, new, complaint):
    done = breaking(edited(tmp_path, file, old, new))
    assert done.returncode == 100, done.stderr
    assert complaint in done.stdout


def test_a_new_field_is_allowed(tmp_path):
    added = f"{LUBRICANT} optional string paint = 99;"
    assert breaking(edited(tmp_path, "design.proto", LUBRICANT, added)).returncode == 0
