"""Workbooks of each kind, and the cells whose stored value is not what the user sees."""

import datetime
import io
import re
from pathlib import Path

import openpyxl
import pytest

from geargate.files import read_designs
from geargate.parsing.logs.table_samples import SampleReader
from geargate.parsing.tables import sheet_names
from support.files import workbook
from support.logs import MOTION, SPEED, TIME, TORQUE, ods, repacked, same_motion

HEAD = ["time (s)", "torque (Nm)", "speed (rpm)"]
SHEET = "xl/worksheets/sheet1.xml"


def rows(torques=TORQUE, name=HEAD[1]):
    return [[HEAD[0], name, HEAD[2]], *map(list, zip(TIME, torques, SPEED, strict=True))]


def edited(book, change):
    opened, stream = openpyxl.load_workbook(io.BytesIO(book)), io.BytesIO()
    change(opened)
    opened.save(stream)
    return stream.getvalue()


def _dress(book, number_format="0%"):
    book["Old"].sheet_state, book.active = "hidden", 1
    for cell in book["Percent"]["B"]:
        cell.number_format = number_format


SHARES = [torque / 50 for torque in TORQUE]
PLAIN = workbook(
    Old=rows([1] * 6),
    Run=rows(),
    Percent=rows(SHARES, "torque"),
    Formula=rows([20, "=45*2", *TORQUE[2:]]),
)
# Each has the same four sheets. xlwt wrote the xls file, with the format 0% on the third sheet.
BOOKS = {
    "xlsx": edited(PLAIN, _dress),
    "xls": (Path(__file__).parent / "sheets.xls").read_bytes(),
    "ods": ods(
        hidden=["Old"],
        Old=rows([1] * 6),
        Run=rows(),
        Percent=rows(
            [f'[office:value-type="percentage" office:value="{s}"]' for s in SHARES], "torque"
        ),
        Formula=rows([20, '[table:formula="of:=45*2"]', *TORQUE[2:]]),
    ),
}
each_kind = pytest.mark.parametrize("book", BOOKS.values(), ids=list(BOOKS))


@each_kind
def test_a_sheet_gives_the_same_motion_as_text_and_is_named(folder, book):
    assert folder.trace(book, sheet="Run") == MOTION
    (found,) = read_designs(folder.path / "design.yaml")
    assert "log.csv, sheet 'Run': time from column 1" in found.notes[0]
    assert sheet_names(folder.path / "log.csv") == ["Old", "Run", "Percent", "Formula"]


@each_kind
def test_a_hidden_sheet_is_read_only_by_its_name(folder, book):
    for number in (1, 2):
        assert "'Old' (hidden), 'Run'" in folder.trace_refusal(book, sheet=number).message
    assert "'Old'" not in folder.trace_refusal(book).message
    assert folder.trace(book, sheet="Old")[1] == [1] * 6


@each_kind
def test_a_cell_shown_as_a_percentage_is_read_as_shown_or_not_at_all(folder, book):
    for torque in ({"unit": "Nm"}, {"unit": "Nm", "scale": 0.5}):
        assert "%" in folder.trace_refusal(book, sheet="Percent", torque=torque).message
    same_motion(folder.trace(book, sheet="Percent", torque={"rated_torque": "50 Nm"}))
    keys = {"speed": {"column": 1, "unit": "rpm", "scale": 1}, "sheet": "Percent"}
    keys |= {
        "torque": {"unit": "Nm", "scale": 1},
        "duration": {"column": 3, "unit": "s", "scale": 1},
    }
    assert any("percentage" in each.message for each in folder.segment_problems(book, **keys))


@each_kind
def test_a_formula_without_a_result_is_refused(folder, book):
    problem = folder.trace_refusal(book, sheet="Formula")
    assert (problem.line, "no saved result" in problem.message) == (3, True)


def test_a_percent_sign_that_is_only_a_label_changes_nothing(folder):
    book = edited(PLAIN, lambda opened: _dress(opened, '0.0" %"'))
    assert folder.trace(book, sheet="Percent", torque={"unit": "Nm"})[1] == SHARES


@pytest.mark.parametrize(("flag", "stale"), [("1", True), ("true", True), ("false", False)])
def test_a_zero_that_was_never_worked_out_is_refused(folder, flag, stale):
    book = workbook(Run=rows([20, "=45*2", *TORQUE[2:]]))
    book = repacked(book, SHEET, lambda xml: re.sub(rb"</f>(<v ?/>|<v></v>)", b"</f><v>0</v>", xml))
    setting = f'<calcPr fullCalcOnLoad = "{flag}"/>'.encode()
    book = repacked(book, "xl/workbook.xml", lambda xml: re.sub(rb"<calcPr[^>]*>", setting, xml))
    if stale:
        assert "no saved result" in folder.trace_refusal(book).message
    else:
        assert folder.trace(book)[1][1] == 0


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(rb'r="([A-C]?)4"', rb'r="\g<1>3"', xml),
        lambda xml: re.sub(rb' r="[A-C]\d"', b"", xml).replace(b'r="4"', b'r="3"'),
        lambda xml: xml.replace(b'r="B4"', b"r='B3'"),
    ],
)
def test_a_repeated_row_number_does_not_drop_a_row(folder, change):
    problem = folder.trace_refusal(repacked(workbook(Run=rows()), SHEET, change))
    assert (problem.line, "stored twice" in problem.message) == (3, True)


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(rb' r="[A-C]?\d"', b"", xml),
        lambda xml: re.sub(rb"<(/?)(?=[a-z])", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
        lambda xml: xml.replace(b'ref="A1:C7"', b'ref="A1:B2"'),
    ],
)
def test_a_sheet_may_be_written_in_an_unusual_way(folder, change):
    assert folder.trace(repacked(workbook(Run=rows()), SHEET, change)) == MOTION


def test_an_error_is_no_empty_cell(folder):
    table = [["duration (s)", *HEAD[1:], "radial (N)"], [1, 2, 3, "#DIV/0!"]]
    assert folder.segment_problems(workbook(Run=table))[0].line == 2
    assert folder.trace_refusal(workbook(Run=[*rows(), ["#N/A"] * 3])).line == 8


def test_a_table_may_start_anywhere_and_have_dates(folder):
    start = datetime.datetime(2026, 1, 31, 23, 59, 59, 600_000)
    stamps = [start + datetime.timedelta(seconds=time) for time in TIME]
    table = [[None, "time", *HEAD[1:]], *zip([None] * 6, stamps, TORQUE, SPEED, strict=True)]
    same_motion(folder.trace(workbook(Run=[[], [], *table]), torque=3))


def test_a_clean_sheet_is_neither_parsed_twice_nor_read_row_by_row(folder, monkeypatch):
    monkeypatch.delattr(SampleReader, "_row_by_row")
    monkeypatch.delattr("geargate.parsing.workbooks.xlsx._CellWalk")
    assert folder.trace(workbook(Run=rows())) == MOTION


def test_a_refusal_for_the_sheet_names_what_else_is_missing(folder):
    folder.write(workbook(A=rows(name="torque"), B=rows(name="torque")), "log.xlsx")
    problems = folder.problems("duty_cycle: {trace: {file: log.xlsx}}")
    assert sorted(problem.field for problem in problems) == [
        "duty_cycle.trace",
        "duty_cycle.trace.torque",
    ]
