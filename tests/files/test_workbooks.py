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


def test_a_percent_sign_that_is_only_a_label_multiplies_nothing(folder):
    book = edited(PLAIN, lambda opened: _dress(opened, '0.0" %"'))
    torque = {"unit": "%", "rated_torque": "100 Nm"}
    same_motion(folder.trace(book, sheet="Percent", torque=torque)[1], SHARES)


def formatted(number_format, name="torque", cells="B2:B7"):
    def change(opened):
        for (cell,) in opened["Run"][cells]:
            cell.number_format = number_format

    return edited(workbook(Run=rows(name=name)), change)


def ods_formatted(label, factor=1):
    style = (
        f'<number:number-style xmlns:number="n" style:name="N"><number:number '
        f'number:display-factor="{factor}"/><number:text> {label}</number:text>'
        '</number:number-style><style:style style:name="c" style:data-style-name="N"/>'
    )
    cells = [f'[table:style-name="c" office:value-type="float" office:value="{t}"]' for t in TORQUE]
    start = b"<office:automatic-styles>"
    book = ods(Run=rows(cells, "torque"))
    return repacked(book, "content.xml", lambda xml: xml.replace(start, start + style.encode()))


SHOWN_OTHERWISE = {
    "quoted": formatted('0.0" kNm"'),
    "escaped": formatted(r"#,##0\ \k\N\m;[Red]-0"),
    "against the header": formatted('General "in-lb"', HEAD[1]),
    "unknown unit": formatted('0 "daNm"'),
    "percent label": formatted('0" %"'),
    "one cell": formatted('0" kNm"', cells="B4:B4"),
    "parsed by cell": repacked(
        formatted('0" kNm"'), SHEET, lambda xml: xml.replace(b'"n"', b"'n'")
    ),
    "ods": ods_formatted("kNm"),
}
SHOWN_ALIKE = {
    "same unit": formatted('0.0" N·m"'),
    "thousands": formatted('0.0," kNm"'),
    "no unit": formatted('0.0" (peak)"'),
    "header only": formatted('0" kNm"', cells="B1:B1"),
    "copied from the speed": formatted('0" rpm"', HEAD[1]),
    "ods": ods_formatted("Nm"),
    "ods thousands": ods_formatted("kNm", 1000),
}


@pytest.mark.parametrize("case", SHOWN_OTHERWISE)
def test_a_unit_that_the_cells_show_is_not_overruled_without_a_scale(folder, case):
    book = SHOWN_OTHERWISE[case]
    assert "formatted to show" in folder.trace_refusal(book, torque={"unit": "Nm"}).message
    assert folder.trace(book, torque={"unit": "Nm", "scale": 2})[1][0] == 40


@pytest.mark.parametrize("case", SHOWN_ALIKE)
def test_a_format_that_shows_no_other_unit_changes_nothing(folder, case):
    assert folder.trace(SHOWN_ALIKE[case], torque={"unit": "Nm"}) == MOTION


def test_the_unit_that_cells_show_holds_for_segments_and_currents_too(folder):
    book = SHOWN_OTHERWISE["quoted"]
    assert "show 'kNm'" in folder.segment_problems(book, torque={"unit": "Nm"})[0].message
    amperes = {"unit": "A", "torque_constant_nm_per_a": 1}
    assert "show 'kNm'" in folder.trace_refusal(book, torque=amperes).message
    assert folder.trace(book, torque={"unit": "kNm"})[1][0] == 20_000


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
    monkeypatch.delattr("geargate.parsing.workbooks.xlsx.CellWalk")
    assert folder.trace(workbook(Run=rows())) == MOTION


def test_a_refusal_for_the_sheet_names_what_else_is_missing(folder):
    folder.write(workbook(A=rows(name="torque"), B=rows(name="torque")), "log.xlsx")
    problems = folder.problems("duty_cycle: {trace: {file: log.xlsx}}")
    assert sorted(problem.field for problem in problems) == [
        "duty_cycle.trace",
        "duty_cycle.trace.torque",
    ]
