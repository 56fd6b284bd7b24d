"""Input past a limit is refused by a process that has little memory and processor time."""

import io
import json
import os
import subprocess
import sys
import zipfile

import pytest

from support.files import SEGMENTS, workbook

pytest.importorskip("resource")

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (600 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from geargate.files import read_designs
for found in read_designs(sys.argv[1]):
    print(*found.problems[-3:] or ["accepted"], sep="\\n")
"""
LOG = "duty_cycle: {trace: {file: log}}"
HEAD = "time (s),torque (Nm),speed (rpm)\n"


def capped(path):
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONUTF8": "1"}
    command = [sys.executable, "-c", CAPPED, path]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def segments(count):
    segment = {"torque_nm": 1, "duration_s": 1, "speed_rpm": 1}
    return json.dumps({"duty_cycle": {"segments": [segment] * count}})


def alias_bomb(key):
    lines = (f"a{n}: &a{n} {key % ', '.join([f'*a{n - 1}'] * 9)}\n" for n in range(1, 20))
    return "a0: &a0 {x: 1}\n" + "".join(lines)


@pytest.mark.parametrize(
    ("make", "expected"),
    [
        (lambda: segments(10_000), "accepted"),
        (lambda: segments(10_001), "limit of 10,000"),
        (lambda: SEGMENTS + "#" * 2**23, "limit of 8 MiB"),
        (lambda: "[" * 2**22, "limit of 32 levels"),
        (lambda: "a: " + "{a: " * 32 + "}" * 32, "limit of 32 levels"),
        (lambda: alias_bomb("[%s]"), "limit of 1,000,000 values"),
        (lambda: alias_bomb("{<<: [%s]}"), "limit of 1,000,000 values"),
        (lambda: "a: 1\n---\n" * 10_001, "limit of 10,000 documents"),
        (lambda: "[" + "1," * 2**20 + "1]", "limit of 10,000 designs"),
        (lambda: "a: 1\n" * 2**20, "over 10,000 times"),
        (lambda: "".join(f"k{n}: 1\n" for n in range(50_000)), "first 1,000 are listed"),
    ],
)
def test_a_design_file_is_held_to_its_limits(folder, make, expected):
    assert expected in capped(folder.write(make()))


def test_a_table_of_too_many_segments_is_refused(folder):
    folder.write(HEAD + "1,1,1\n" * 2_000_000, "cycle.csv")
    assert "limit of 10,000 segments" in capped(folder.write("duty_cycle: {file: cycle.csv}"))


@pytest.mark.parametrize(
    ("count", "expected"), [(2_000_000, "accepted"), (2_000_001, "limit of 2,000,000 samples")]
)
def test_a_log_is_held_to_the_limit_on_samples(folder, count, expected):
    folder.write(HEAD + "0,1,1\n" + "1,1,1\n" * (count - 1), "log")
    assert expected in capped(folder.write(LOG))


@pytest.mark.parametrize(
    ("size", "expected"), [(2**30 + 1, "limit of 1 GiB"), (2**30, "limit of 1,000,000 characters")]
)
def test_a_huge_log_is_refused_unread(folder, size, expected):
    os.truncate(folder.write(HEAD + "0,1,1\n" * 1000, "log"), size)
    assert expected in capped(folder.write(LOG))


@pytest.mark.parametrize("part", ["xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/media/a"])
def test_a_workbook_that_unpacks_hugely_is_refused(folder, part):
    sound = zipfile.ZipFile(io.BytesIO(workbook(A=[[1]])))
    with zipfile.ZipFile(folder.path / "log", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as bomb:
        for name in set(sound.namelist()) - {part}:
            bomb.writestr(name, sound.read(name))
        with bomb.open(part, "w") as stream:
            for _ in range(600 if "sheet" in part else 30):
                stream.write(b"<a/>" * 2**18)
    assert "unpacks to more than the limit" in capped(folder.write(LOG))
