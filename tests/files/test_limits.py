"""Input past a limit is refused by a process that has little memory and processor time."""

import io
import json
import os
import subprocess
import sys
import zipfile

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from scipy.io import savemat

from support.files import SEGMENTS, workbook
from support.logs import joint_states, ods, repacked, write_bag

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
        (lambda: "a: [" + "1," * (2**22 - 9), "is not valid YAML"),
        (lambda: "a: [" + "b," * (2**22 - 9) + "]", "limit of 2,500,000 keys and values"),
        (lambda: ("".join(f"k{n}: 1\n" for n in range(9)) + "---\n") * 9_999, "2,000 problems"),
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
            for _ in range(30):
                stream.write(b"<a/>" * 2**18)
    assert "unpacks to more than the limit" in capped(folder.write(LOG))


def test_a_workbook_is_held_to_the_limit_on_its_unpacked_size(folder, monkeypatch):
    book = workbook(A=[HEAD.strip().split(","), [1, 2, 3], [2, 2, 3]])
    size = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(book)).infolist())
    monkeypatch.setattr("geargate.parsing.workbooks.marks.MAX_UNPACKED_BYTES", size)
    assert folder.trace(book)
    monkeypatch.setattr("geargate.parsing.workbooks.marks.MAX_UNPACKED_BYTES", size - 1)
    assert "unpacks to more than the limit" in folder.trace_refusal(book).message


@pytest.mark.parametrize("stamp", ["2026-01-31T12:00:00Z", "2026/01/31 12:00:00"])
def test_too_many_dates_are_refused_without_reading_row_by_row(folder, monkeypatch, stamp):
    monkeypatch.delattr("geargate.parsing.logs.table_samples.SampleReader._row_by_row")
    log = HEAD + f"{stamp},1,1\n" * 2_000_001
    assert "limit of 2,000,000 samples" in folder.trace_refusal(log).message


def test_only_the_wanted_samples_count_towards_the_limit(folder, monkeypatch):
    for module in ("sample_count", "table_samples"):
        monkeypatch.setattr(f"geargate.parsing.logs.{module}.MAX_TRACE_SAMPLES", 4)
    joints = "".join(f"{at},1,,a\n{at},1,1,aa\n# lap 1\n" for at in range(4))
    topics = "".join(f"{at},1,1,\n{at},,,48\n" for at in range(4))
    for rows, keys in ((joints, {"joint": "aa"}), (topics, {})):
        log = f"{HEAD[:-1]},{'name' if keys else 'volts'}\n{rows}"
        assert len(folder.trace(log, **keys)[0]) == 4
        assert "limit" in folder.trace_refusal(log + "9,1,1,aa\n", **keys).message


@pytest.mark.parametrize(
    ("cell", "expected"), [(b"C1048577", "1,048,576 rows"), (b"XFD1048576", "20,000,000 cells")]
)
@pytest.mark.parametrize("quote", [b'"', b"'"])
def test_a_far_cell_is_refused_before_memory_is_set_aside_for_it(folder, cell, expected, quote):
    book = workbook(A=[HEAD.strip().split(","), [1, 2, 3]])
    far = quote + cell + quote
    book = repacked(book, "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b'"C2"', far))
    assert expected in folder.trace_refusal(book).message


def test_an_ods_file_cannot_repeat_a_cell_past_the_limit(folder):
    row = b'<table:table-row table:number-rows-repeated="1000000">'
    cell = '[table:number-columns-repeated="16000" office:value-type="float" office:value="1"]'
    book = repacked(
        ods(A=[[cell]]), "content.xml", lambda xml: xml.replace(b"<table:table-row>", row)
    )
    assert "20,000,000 cells" in folder.trace_refusal(book).message


@pytest.mark.parametrize(
    "write",
    [
        lambda stream, values: np.savez_compressed(stream, a=values),
        lambda stream, values: savemat(stream, {"s": {"a": values}}, do_compression=True),
        lambda stream, values: pq.write_table(pa.table({"a": values}), stream),
    ],
)
def test_a_binary_log_is_held_to_the_limit_on_values(folder, monkeypatch, write):
    monkeypatch.setattr("geargate.parsing.logs.log.MAX_LOG_VALUES", 1000)
    for count, refused in ((900, False), (1001, True)):
        write(stream := io.BytesIO(), np.zeros(count))
        assert ("1,000 values" in folder.trace_refusal(stream.getvalue()).message) is refused


def test_binary_logs_are_held_to_the_limit_on_samples(folder, monkeypatch):
    np.savez_compressed(
        stream := io.BytesIO(),
        **dict.fromkeys(("t_s", "tau_Nm", "vel_rpm"), np.zeros(2_000_001, np.int8)),
    )
    assert "limit of 2,000,000 samples" in folder.trace_refusal(stream.getvalue()).message
    monkeypatch.setattr("geargate.parsing.logs.bags.MAX_TRACE_SAMPLES", 5)
    write_bag(folder.path / "run", joint_states())
    assert "limit" in folder.trace_refusal("", file="run").message
