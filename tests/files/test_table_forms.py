"""One table, saved in many ways, read as a trace, as segments and as records."""

import pytest

from geargate.errors import InputError
from geargate.parsing.tables import TableSettings, read_records
from support.files import NUMBERED, workbook

HEAD = "time (s),torque (Nm),speed (rpm)\n"
ROWS = "2,1234,7.5\n2.5,-1400.25,14\n2.5,0,0\n"
CLEAN = HEAD + ROWS
EXPECTED = [[2, 2.5, 2.5], [1234, -1400.25, 0], [7.5, 14, 0]]
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
CELLS = [HEAD.strip().split(","), *map(list, zip(*EXPECTED, strict=True))]

FORMS = {
    "clean": CLEAN,
    "no last line end": CLEAN.strip(),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "cp1252": CLEAN.replace("Nm", "N·m").encode("cp1252"),
    "shift-jis": ("時間(s),トルク(N・m),回転数(r/min)\n" + ROWS).encode("shift_jis"),
    "big5": ("時間(s),轉矩(Nm),轉速(rpm)\n" + ROWS).encode("big5"),
    "spaces": CLEAN.replace(",", "   "),
    "padded": CLEAN.replace(",", " , "),
    "pipes": CLEAN.replace(",", "|"),
    "decimal commas": GERMAN,
    "decimal commas and spaces": GERMAN.replace(";", " "),
    "declared separator": "sep=;\n" + GERMAN,
    "thousands points": GERMAN.replace("1234", "1.234").replace("1400", "1.400"),
    "thousands spaces": GERMAN.replace("1234", "1\xa0234"),
    "thousands commas": CLEAN.replace("1234", '"1,234"').replace("-1400.25", '"-1,400.25"'),
    "typographic minus": CLEAN.replace("-", "−"),
    "title and preamble": "Joint 2\nSample time,0.5\nMax torque,2000\n\n" + CLEAN,
    "hash header": "# Run 3\n# " + CLEAN + "# end\n",
    "empty rows": CLEAN.replace("\n", "\n\n,,\n"),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "trailing separators below the header": HEAD + ROWS.replace("\n", ",\n"),
    "letter case": " TIME_S , Torque_NM,speedRpm\n" + ROWS,
    "units row": "Time,Torque,Speed\n[s],[N·m],[1/min]\n" + ROWS,
    "symbols over units": "t,M,n\ns,Nm,rpm\n" + ROWS,
    "xlsx": workbook(Run=CELLS),
    "xlsx with a cover": workbook(Cover=[["Joint 2"]], Run=[["Log"], [], *CELLS]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_trace(folder, form):
    assert folder.trace(FORMS[form]) == EXPECTED


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_segments(folder, form):
    segments = folder.segments(FORMS[form])
    keys = "duration_s", "torque_nm", "speed_rpm"
    assert [[segment[key] for segment in segments] for key in keys] == EXPECTED


@pytest.mark.parametrize(
    "form", sorted(FORMS.keys() - {"shift-jis", "big5", "units row", "symbols over units"})
)
def test_every_form_gives_the_same_records(folder, form):
    records = read_records(folder.write(FORMS[form], "a.csv"), ["time_s", "torque_nm", "speed_rpm"])
    assert [[records.number(row[at]) for _, row in records.rows] for at in range(3)] == EXPECTED


@pytest.mark.parametrize(
    "table", [ROWS, "Joint 2\n" + ROWS, GERMAN.partition("\n")[2], ROWS.replace(",", " ")]
)
def test_a_table_without_a_header_loses_no_row(folder, table):
    assert folder.trace(table, **NUMBERED) == EXPECTED


def test_words_in_a_first_row_of_data_do_not_make_it_a_header(folder):
    table = "0,900,1,speed up,peak torque\n1,2,3,run,a\n2,2,3,run,b\n"
    assert folder.trace(table, **NUMBERED)[1] == [900, 2, 2]


@pytest.mark.parametrize("separator", [";", "\t", "|"])
@pytest.mark.parametrize(
    ("cell", "as_point", "as_comma"), [("1,234", 1234, 1.234), ("1.234", 1.234, 1234)]
)
def test_an_ambiguous_number_is_refused_until_the_decimal_mark_is_set(
    folder, separator, cell, as_point, as_comma
):
    head = HEAD.replace(",", separator).replace("\n", f"{separator}version\n")
    table = head + f"1;5;7;1,5\n1;{cell};7;1,5\n2;5;7;1,5\n".replace(";", separator)
    for problem in (folder.trace_refusal(table), *folder.segment_problems(table)):
        assert (problem.line, "Set decimal" in problem.message) == (3, True)
    assert folder.trace(table, decimal="point")[1][1] == as_point
    assert folder.trace(table, decimal="comma")[1][1] == as_comma


@pytest.mark.parametrize(
    ("table", "line", "cause"),
    [
        (CLEAN.replace("1400", "1,400"), 3, "beyond the table's 3 columns"),
        (CLEAN.replace("1400", "1,400").replace("\n", ",\n"), 3, "beyond"),
        (HEAD[:-1] + ",note\n1,5,7,\n2,5,7,\n3,1,400,7,\n4,5,7,\n", 4, "beyond"),
        (HEAD[:-1] + ",mode\n1,1,400,7,run\n2,1,500,7,run\n", 2, "5 cells where 4"),
        (HEAD[:-1] + ",note\n1,1,400,7,\n2,1,500,7,\n", 2, "5 cells where 4"),
        (CLEAN.replace(".", ","), 2, "beyond"),
        (GERMAN.replace("7,5", "7.5"), 2, "decimal comma"),
        (HEAD[:-1] + ",amps\n1,5,7,1\n2,7,1\n3,5,7,1\n", 3, "3 cells where 4"),
        (CLEAN.replace(",", " ").replace("1400", "1 400"), 3, "4 cells where 3"),
        (HEAD[:-1] + ',note\n1,5,7,"a\n2,900,7,b\n3,5,7,c"\n4,5,7,d\n', 2, "quote"),
        ("1,900,7\n" + CLEAN, 1, "header_row"),
        (workbook(Run=[CELLS[0], [1, "=5*2", 7], [2, 5, 7]]), 2, "no saved result"),
    ],
)
def test_cells_that_may_be_misplaced_are_refused_with_their_row(folder, table, line, cause):
    for problem in (folder.trace_refusal(table), folder.segment_problems(table)[0]):
        assert (problem.line, problem.file.endswith(".csv")) == (line, True)
        assert cause in problem.message


@pytest.mark.parametrize(
    ("table", "setting"),
    [
        (("Испытание привода\n" + CLEAN).encode("cp1251"), {"encoding": "cp1251"}),
        (CLEAN.replace(",", "~"), {"separator": "~"}),
        ("1,900,7\n" + CLEAN, {"header_row": 2}),
        (HEAD + "f64,f32,f32\n" + ROWS, {"data_row": 3}),
        (workbook(A=[*CELLS, [3, 9, 9]], B=CELLS), {"sheet": "b"}),
        (workbook(A=[*CELLS, [3, 9, 9]], B=CELLS), {"sheet": 2}),
    ],
)
def test_a_setting_settles_what_the_file_cannot(folder, table, setting):
    assert next(iter(setting)) in folder.trace_refusal(table).message
    assert folder.trace(table, **setting) == EXPECTED


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (HEAD, "no rows of data"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"\xd0\xcf\x11\xe0", "damaged or password-protected"),
    ],
)
def test_a_file_that_holds_no_table_is_refused(folder, content, cause):
    assert cause in folder.trace_refusal(content).message


def test_records_keep_their_lines_and_need_a_header(folder):
    path = folder.write("Parts\n\ncode;mass\nA;1,5\n\nB\n", "a.csv")
    assert read_records(path, ["code", "mass"]).rows == [(4, ["A", "1,5"]), (6, ["B", ""])]
    with pytest.raises(InputError, match="no header row"):
        read_records(path, ["size"], TableSettings(separator="semicolon"))
