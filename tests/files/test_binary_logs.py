"""Each binary format, written by its own library, against the same motion as text."""

import gzip
import io
import pickle
import sqlite3
import sys

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from nptdms import ChannelObject, TdmsWriter
from rosbags.highlevel import AnyReader
from scipy.io import savemat

import geargate
from geargate.files import read_designs
from support.logs import (
    RAD_S,
    SPEED,
    STAMPS,
    TIME,
    TORQUE,
    joint_states,
    same_motion,
    table,
    write_bag,
)

COLUMNS = {"time_s": TIME, "torque_Nm": TORQUE, "speed_rpm": SPEED}
NM = {"unit": "Nm"}


def saved(write):
    stream = io.BytesIO()
    write(stream)
    return stream.getvalue()


def parquet(columns, **options):
    return saved(lambda stream: pq.write_table(pa.table(columns, **options), stream))


def npz(**arrays):
    return saved(lambda stream: np.savez_compressed(stream, **arrays))


def mat(variables, **options):
    return saved(lambda stream: savemat(stream, variables, **options))


def tdms(*groups, **properties):
    def write(stream):
        with TdmsWriter(stream) as writer:
            for group in groups:
                for name, values, unit in (("Torque", TORQUE, "Nm"), ("Speed", SPEED, "rpm")):
                    about = {"unit_string": unit, "wf_increment": 0.2, **properties}
                    writer.write_segment(
                        [ChannelObject(group, name, np.array(values, float), about)]
                    )

    return saved(write)


def numbered(**columns):
    units = {"time": "s", "torque": "Nm", "speed": "rpm"}
    return {key: {"column": column, "unit": units[key]} for key, column in columns.items()}


MATRIX = np.array([TIME, TORQUE, SPEED])
SIGNALS = np.array(
    [(MATRIX[1], "torque_Nm"), (MATRIX[2], "speed_rpm")], [("values", "O"), ("label", "O")]
)
UNITS = [("t", "s"), ("tau", "N·m"), ("w", "rad/s")]
LOGS = {
    "parquet": (parquet(COLUMNS), {}),
    "parquet with units as metadata": (
        parquet(
            [TIME, TORQUE, RAD_S],
            schema=pa.schema([pa.field(n, pa.float64(), metadata={"unit": u}) for n, u in UNITS]),
        ),
        {},
    ),
    "parquet with dates and lists": (
        parquet(
            {"at": pa.array(STAMPS, pa.timestamp("ns", "UTC")), "state": MATRIX[1:].T.tolist()}
        ),
        numbered(torque="state[0]", speed="state[1]"),
    ),
    "parquet in the long form": (
        parquet(
            {
                name: np.repeat(values, 2) * np.tile([1, 1 if name == "time_s" else 9], 6)
                for name, values in COLUMNS.items()
            }
            | {"joint": pa.array(["lift", "swing"] * 6).dictionary_encode()}
        ),
        {"joint": "lift"},
    ),
    "parquet with another topic": (
        parquet(
            {
                name: [x for each in values for x in (each, each if name == "time_s" else None)]
                for name, values in COLUMNS.items()
            }
        ),
        {},
    ),
    "npz": (npz(**COLUMNS, gains=[1, 2], rate=5), {}),
    "npz with whole nanoseconds": (npz(stamp=STAMPS, torque_Nm=TORQUE, speed_rpm=SPEED), {}),
    "npy": (saved(lambda stream: np.save(stream, MATRIX.T)), numbered(time=1, torque=2, speed=3)),
    "mat": (mat(COLUMNS, do_compression=True), {}),
    "mat with a row for each signal": (mat({"ans": MATRIX}), numbered(time=1, torque=2, speed=3)),
    "mat from simulink": (mat({"out": {"time": MATRIX[0], "signals": SIGNALS}}), {}),
    "tdms": (tdms("Run"), {}),
    "tdms with groups": (tdms("Idle", "Run"), {"sheet": "Run"}),
}


def quantities(folder, **trace):
    design = folder.design(folder.design_text({"trace": trace}, model="CSG-25-100-2UH"))
    return dict(geargate.validate(design).quantities)


@pytest.fixture
def from_text(folder):
    folder.write(table(",".join(COLUMNS), *COLUMNS.values()), "log.csv")
    found = quantities(folder, file="log.csv")
    # Σ n·|T|³ over Σ n, by the trapezoid rule
    assert found["average_torque_nm"] == pytest.approx((18_828_750 / 90) ** (1 / 3))
    return pytest.approx(found)


@pytest.mark.parametrize("form", LOGS)
def test_each_format_gives_the_same_report_as_text(folder, from_text, form):
    content, keys = LOGS[form]
    folder.write(content, "log.bin")
    assert quantities(folder, file="log.bin", **keys) == from_text


@pytest.mark.parametrize(
    ("kind", "written", "named"),
    [
        ("ros1", "run.bag", "run.bag"),
        ("sqlite", "run", "run"),
        ("sqlite", "run", "run/run.db3"),
        ("mcap", "run", "run"),
        ("mcap", "run", "run/run.mcap"),
    ],
)
def test_each_kind_of_bag_gives_the_same_report_as_text(folder, from_text, kind, written, named):
    others = [("/volts", STAMPS[0], 48.0), *joint_states("/joint_commands")]
    write_bag(folder.path / written, [*others, *joint_states()], kind)
    assert quantities(folder, file=named, joint="lift", torque=NM) == from_text
    (found,) = read_designs(folder.path / "design.yaml")
    assert f"{named}, topic '/joint_states', joint 'lift': time from" in found.notes[0]


def test_a_bag_asks_for_its_topic_its_joint_and_the_efforts_unit_at_once(folder):
    write_bag(folder.path / "run", [*joint_states("/left"), *joint_states("/right")])
    messages = " ".join(p.message for p in folder.problems("duty_cycle: {trace: {file: run}}"))
    for choice in (
        "topic to '/left' or '/right'",
        "joint to 'lift' or 'swing'",
        "an effort may be",
    ):
        assert choice in messages


def test_a_bag_may_have_each_signal_on_a_topic_of_its_own(folder, from_text):
    signals = {"/torque": TORQUE, "/speed": SPEED}
    messages = [(t, STAMPS[at], float(signals[t][at])) for at in range(6) for t in signals]
    write_bag(folder.path / "run", messages)
    keys = {
        key: {"topic": key, **spec} for key, spec in numbered(torque="data", speed="data").items()
    }
    assert quantities(folder, file="run", **keys) == from_text


def test_a_bag_without_stamps_goes_by_when_it_was_recorded(folder, from_text):
    write_bag(folder.path / "run", [(t, at, {**m, "at": 0}) for t, at, m in joint_states()])
    assert quantities(folder, file="run", joint="lift", torque=NM) == from_text


def test_a_message_without_efforts_is_a_lost_sample(folder):
    messages = list(joint_states())
    del messages[1][2]["effort"]
    write_bag(folder.path / "run", messages)
    text = "duty_cycle: {trace: {file: run, joint: lift, torque: {unit: Nm}}}"
    assert "at sample 4, column 6 ('effort') has no finite" in folder.problems(text)[0].message


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"torque_Nm": [1, np.nan, 1, 1, 1, 1]}, "at sample 2, column 2"),
        ({"time_s": [0, 1, 2, 1, 4, 5]}, "at sample 4, time runs backwards"),
        ({"speed_rpm": [1, 2, 3]}, "has 3 samples"),
        ({"torque_Nm": list("abcdef")}, "holds text"),
    ],
)
def test_a_binary_log_is_checked_as_text_is(folder, change, cause):
    assert cause in folder.trace_refusal(npz(**COLUMNS | change)).message


class Trap:
    def __reduce__(self):
        return pytest.fail, ("A log was unpickled.",)


def test_nothing_is_unpickled(folder):
    trap = np.array([Trap()], object)
    for content in (npz(log=trap), pickle.dumps(Trap()), saved(lambda s: np.save(s, trap))):
        assert "never opened" in folder.trace_refusal(content).message
    same_motion(folder.trace(npz(**COLUMNS, settings=trap)))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"MATLAB 7.3 MAT-file" + bytes(200), "-v7"),
        (b"\x89HDF\r\n\x1a\n" + bytes(200), "HDF5"),
        (b"MDF     4.10" + bytes(200), "MDF"),
        (gzip.compress(b"1,2,3"), "Unpack"),
        (tdms("Idle", "Run"), "Set sheet to 'Idle' or 'Run'"),
        (tdms("Run")[:-8], "cut off"),
        (tdms("Run", wf_xunit_string="Hz"), "sample_interval"),
        (b"#ROSBAG V2.0\n", "ends in .bag"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_not_read_is_named_with_the_cure(folder, content, cause):
    assert cause in folder.trace_refusal(content).message


def test_a_database_that_is_no_bag_is_called_so(folder):
    database = sqlite3.connect(folder.path / "run.db3")
    database.execute("create table notes (text)")
    database.close()
    (problem,) = folder.problems("duty_cycle: {trace: {file: run.db3}}")
    assert problem.message.startswith("is an SQLite file, but not a readable ROS 2 bag")


def test_a_matlab_file_that_would_crash_its_library_is_refused(folder):
    content = bytearray(mat({"a": MATRIX}))
    content[-MATRIX.nbytes - 8] = 200  # the type of the numbers
    assert "MATLAB file that cannot be read" in folder.trace_refusal(bytes(content)).message


@pytest.mark.parametrize("form", ["parquet", "npz", "npy", "tdms"])
def test_a_file_that_is_cut_short_is_refused(folder, form):
    content, keys = LOGS[form]
    for size in range(20, len(content) - 8, len(content) // 12):
        assert folder.trace_refusal(content[:size], **keys).message


@pytest.mark.parametrize(
    ("form", "module", "library"),
    [("parquet", "parquet", "pyarrow"), ("mat", "matlab", "scipy"), ("tdms", "tdms", "nptdms")],
)
def test_without_the_extra_the_refusal_names_it(folder, monkeypatch, form, module, library):
    monkeypatch.delitem(sys.modules, f"geargate.parsing.logs.{module}", raising=False)
    monkeypatch.setitem(sys.modules, library, None)
    message = folder.trace_refusal(LOGS[form][0]).message
    assert (module in message.lower(), "geargate[logs]" in message) == (True, True)


@pytest.mark.parametrize(("kind", "name"), [("ros1", "run.bag"), ("mcap", "run")])
def test_like_messages_are_read_at_once_as_the_library_reads_each(folder, monkeypatch, kind, name):
    chance = np.random.default_rng(4)
    messages = []
    for at in range(300):
        names = [["a", "bb", "ccc"], ["bb", "a", "ccc"], ["a"], ["a", "肩"]][chance.integers(4)]
        fields = ["position", "velocity", "effort"][chance.integers(2) :]
        lists = {field: chance.normal(size=len(names)) for field in fields}
        messages.append(("/joint_states", STAMPS[0] + at * 10**7, {"name": names, **lists}))
    write_bag(folder.path / name, messages, kind)
    decoded, decode = [], AnyReader.deserialize
    monkeypatch.setattr(
        AnyReader, "deserialize", lambda *a, **k: decoded.append(1) or decode(*a, **k)
    )
    _, torque, speed = folder.trace("", file=name, joint="a", torque=NM)
    assert len(decoded) == 8
    own = [(message, message["name"].index("a")) for _, _, message in messages]
    assert torque == [message["effort"][at] for message, at in own]
    assert speed == pytest.approx([message["velocity"][at] * 30 / np.pi for message, at in own])
