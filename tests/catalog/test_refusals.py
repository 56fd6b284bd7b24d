"""A faulty overlay is refused with the file, line and column of each fault."""

import openpyxl
import pytest

from geargate.catalog import load_catalog
from geargate.errors import CatalogError
from support.overlays import RATINGS, overlay

PEAK = "peak_torque_rating_nm"
SPEEDS = "average_input_speed_rating_rpm,max_input_speed_rating_rpm"
MODEL = f"model,series,form,size,ratio,{RATINGS},{SPEEDS},source"
GOOD = "20,40,80,150,2500,5000,S"
SERIES = "series,form,family,maker,source"
GREASE = "lubricant,kind,grade,aliases,lubricant_ambient_min_c,lubricant_ambient_max_c,source"
FACTORS = "operation,least_load_factor,greatest_load_factor,source"


def problems(folder):
    with pytest.raises(CatalogError) as refusal:
        load_catalog([folder])
    return refusal.value.problems


def figure(column, cell, model="HPG-20A-33"):
    return f"model,{column},source\n{model},{cell},S", 2, column


CASES = {
    "misspelt column": ("model,peak_torque_nm,source\nHPG-20A-33,9,S", 1, "'peak_torque_nm'", PEAK),
    "column twice": (f"model,{PEAK},{PEAK},source\nHPG-20A-33,90,80,S", 1, PEAK, "twice"),
    "column of another kind": (f"model,{PEAK},grade,source\nA,1,food,S", 1, "grade", "its own"),
    "order code": (f"model,{PEAK},source\nHPG-20A-33-J2-BL1,90,S", 2, "model", "of HPG-20A-33,"),
    "no source column": (f"model,{PEAK}\nHPG-20A-33,90", 1, "source", "missing"),
    "no source": (f"model,{PEAK},source\nHPG-20A-33,90,", 2, "source", "document"),
    "cell without a column": (f"model,{PEAK},source,\nHPG-20A-33,90,S,5", 2, "", "column"),
    "unknown basis": (f"model,{PEAK},source,basis\nHPG-20A-33,90,S,guess", 2, "basis", "bound"),
    "bound without a note": (f"model,{PEAK},source,basis\nHPG-20A-33,90,S,bound", 2, "note", ""),
    **{
        f"figure {cell}": (*figure(PEAK, cell), "")
        for cell in ("nan", "inf", "1e999", "1e300", "0", "-5", "ninety", "90 Nm", "90/2", "-")
    },
    "exponent over zero": (*figure("life_exponent", "10/0"), "10/3"),
    "exponent made a date": (*figure("life_exponent", "46298"), "10/3"),
    "millimetres for metres": (*figure("output_bearing_pitch_diameter_m", "64"), "metres"),
    "factor per N·mm": (*figure("input_bearing_moment_factor", "0.109", "HPF-25A-11"), "N·m"),
    "peak above momentary": (*figure(PEAK, "218"), "above momentary_torque_rating_nm 217"),
    "peak below average": (*figure(PEAK, "59"), "average_torque_rating_nm 60 above"),
    "top speed below average": (*figure("max_input_speed_rating_rpm", "2999"), "above"),
    "ambient upside down": (*figure("ambient_min_rating_c", "41"), "above"),
    "figure of another family": (*figure("ratcheting_torque_nm", "500"), "no use"),
    "part that the form lacks": (*figure("output_moment_rating_nm", "9", "CSF-8-30-2A"), "no use"),
    "gear rating on a frame": (*figure(PEAK, "9", "RNYM-1320"), "no use"),
    "unknown lubricant": (*figure("lubricant", "SK-3"), "SK-2"),
    "lubricant on a frame": (*figure("lubricant", "SK-2", "RNYM-03"), "none"),
    "unknown option": (*figure("options", "BL2"), "BL1"),
    "option as a suffix": (*figure("suffixes", "F0/BL1"), "options"),
    "NR6 without its backlash": (
        figure("options", "NR6", "HPG-20R-04")[0],
        2,
        "nr6_backlash_arcmin",
        "NR6",
    ),
    "unknown model": (f"model,{PEAK},source\nHPG-20A-34,90,S", 2, "model", "HPG-20A-"),
    "no model or series": (f"model,size,{PEAK},source\n,20,90,S", 2, "model", "series"),
    "no figure": (f"model,{PEAK},source\nHPG-20A-33,,S", 2, "", "no figure"),
    "unknown series": ("series,mass_kg,source\nHGP,1,S", 2, "series", "HPG"),
    "unknown size": ("series,size,mass_kg,source\nHPG,21,1,S", 2, "size", "no model"),
    "one unknown size": ("series,size,mass_kg,source\nHPG,20 21,1,S", 2, "size", "none"),
    "one unknown ratio": ("series,ratio,mass_kg,source\nHPG,5 99+,1,S", 2, "ratio", "none"),
    "one unknown form": ("series,form,mass_kg,source\nHPG,helical spur,1,S", 2, "form", "none"),
    "figure twice": (
        "model,series,mass_kg,source\nHPG-20A-33,,1,S\n,HPG,2,S",
        3,
        "mass_kg",
        "a.csv:2",
    ),
    "model twice": (
        f"{MODEL}\nHPG-20A-07,HPG,gearhead,20,7,{GOOD}\nhpg-20a-7,HPG,gearhead,20,7,{GOOD}",
        3,
        "model",
        "a.csv:2",
    ),
    "another size of a model": (f"{MODEL}\nHPG-20A-33,HPG,gearhead,32,33,{GOOD}", 2, "size", "own"),
    "ratio not the code's": (f"{MODEL}\nHPG-20A-40,HPG,gearhead,20,33,{GOOD}", 2, "ratio", "-40"),
    "no ratio": (f"{MODEL}\nHPG-20A-40,HPG,gearhead,20,,{GOOD}", 2, "ratio", "one ratio"),
    "no size": (f"{MODEL}\nHPG-20A-40,HPG,gearhead,,40,{GOOD}", 2, "size", "one size"),
    "undeclared series": (f"{MODEL}\nQX-20-50,QX,gearhead,20,50,{GOOD}", 2, "series", "declare"),
    "undeclared form": (f"{MODEL}\nHPF-20A-40,HPF,helical,20,40,{GOOD}", 2, "form", "hollow_shaft"),
    "no version": (f"{MODEL}\nSHG-20-60-2UH,SHG,housed_unit,20,60,{GOOD}", 2, "version", "2SO"),
    "unknown version": ("series,version,mass_kg,source\nSHG,2UJ,1,S", 2, "version", "no model"),
    "one unknown version": ("series,version,mass_kg,source\nSHG,2A 2UJ,1,S", 2, "version", "none"),
    "another version": (
        "model,version,mass_kg,source\nSHG-20-50-2A,2UH,1,S",
        2,
        "version",
        "another",
    ),
    "flag neither way": (*figure("has_shaft_output", "perhaps"), "yes or no"),
    "two size letters": (*figure("size_letter", "AB"), "one letter"),
    "flanges with commas": (*figure("flanges_not_made", '"CB, CG"'), "spaces"),
    "negative backlash": (*figure("backlash_arcmin", "-1"), "from 0"),
    "input load without bearings": (
        *figure("input_radial_rating_n", "90", "SHG-20-50-2SO"),
        "no use",
    ),
    "input load without its life": (
        figure("input_radial_rating_n", "90", "FBS-25-50-2UH")[0],
        2,
        "input_axial_rating_n",
        "needs",
    ),
    "one torque on oil": (
        figure("oil_rated_torque_nm", "90", "CSF-25-50-2A")[0],
        2,
        "oil_average_torque_rating_nm",
        "needs",
    ),
    "markup in a code": (f"{MODEL}\n<b>,HPG,gearhead,20,40,{GOOD}", 2, "model", "letters"),
    "rating missing": (
        f"{MODEL}\nHPG-20A-40,HPG,gearhead,20,40,20,40,,150,2500,5000,S",
        2,
        PEAK,
        "needs",
    ),
    "size without a lubricant": (
        f"{MODEL}\nHPG-25A-40,HPG,gearhead,25,40,{GOOD}",
        2,
        "lubricant",
        "needs",
    ),
    "unrated model half rated": (figure("rated_torque_nm", "5", "HPG-14R-10")[0], 2, PEAK, "needs"),
    "half a bearing": (
        f"{MODEL},output_moment_rating_nm\nHPG-25A-40,HPG,gearhead,25,40,{GOOD},200",
        2,
        "output_bearing_dynamic_rating_n",
        "output_bearing_static_rating_n",
    ),
    "half a stiffness": (
        f"{MODEL},stiffness_k1_nm_per_rad\nCSF-9-50-2A,CSF,component_set,9,50,{GOOD},200",
        2,
        "stiffness_k2_nm_per_rad",
        "stiffness_t2_nm",
    ),
    "unknown family": (f"{SERIES}\nRV,gearhead,cycloid,M,S", 2, "family", "strain_wave"),
    "unknown form": (f"{SERIES}\nRV,unit,planetary,M,S", 2, "form", "housed_unit"),
    "form of another family": (f"{SERIES}\nRV,torque_arm,planetary,M,S", 2, "family", "hyponic"),
    "family changed": (f"{SERIES}\nHPG,gearhead,strain_wave,M,S", 2, "family", "own name"),
    "no maker": (f"{SERIES}\nRV,gearhead,planetary,,S", 2, "maker", "name"),
    "series without models": (f"{SERIES}\nRV,gearhead,planetary,M,S", 2, "form", "no model"),
    "lubricant of no kind": (f"{GREASE}\nX,,standard,,0,40,S", 2, "kind", "grease or oil"),
    "lubricant without a range": (f"{GREASE}\nX,oil,food,,0,,S", 2, "lubricant_ambient_max_c", ""),
    "range upside down": (f"{GREASE}\nX,oil,food,,9,8,S", 2, "lubricant_ambient_min_c", "above"),
    "alias taken": (f"{GREASE}\nX,oil,food,Y / sk2,0,40,S", 2, "aliases", "SK-2"),
    "lubricant twice": (f"{GREASE}\nX,oil,food,,0,9,S\nx,oil,food,,0,9,S", 3, "kind", "a.csv:2"),
    "listed neither way": ("lubricant,series,listed,source\nSK-2,CSF,maybe,S", 2, "listed", "yes"),
    "unknown operation": (f"{FACTORS}\nrough,1,2,S", 2, "operation", "shock"),
    "load factors upside down": (f"{FACTORS}\nshock,3,2,S", 2, "least_load_factor", "above"),
}


@pytest.mark.parametrize("case", CASES)
def test_a_fault_is_named_by_file_line_and_column(tmp_path, case):
    table, line, column, said = CASES[case]
    folder = overlay(tmp_path, a=table)
    found = {(each.file, each.line, each.field): each.message for each in problems(folder)}
    assert said in found[str(folder / "a.csv"), line, column]
    assert {file for file, _, _ in found} == {str(folder / "a.csv")}


def test_the_faults_of_all_files_and_rows_are_named_at_once(tmp_path):
    table = f"model,{PEAK},source\nHPG-20A-33,0,S\nHPG-20A-21,x,"
    found = problems(overlay(tmp_path, a=table, b="model,colour,source\nHPG-20A-33,red,S"))
    assert [(each.file[-5:], each.line, each.field) for each in found] == [
        ("a.csv", 2, PEAK),
        ("a.csv", 3, "source"),
        ("a.csv", 3, PEAK),
        ("b.csv", 1, "'colour'"),
    ]


def test_a_fault_in_a_row_about_many_models_is_named_once(tmp_path):
    assert len(problems(overlay(tmp_path, a=f"series,{PEAK},source\nHPGP,1e6,S"))) == 1


def test_a_folder_that_is_missing_empty_or_a_file_is_refused(tmp_path):
    table = overlay(tmp_path, "one", a=figure(PEAK, "90")[0]) / "a.csv"
    for path, said in (
        (tmp_path / "no", "no such"),
        (overlay(tmp_path), "no table"),
        (table, "folder"),
    ):
        (problem,) = problems(path)
        assert problem.file == str(path)
        assert said in problem.message


@pytest.mark.parametrize("name", ["more.json", "more.csv.bak", "more.numbers", "more", "more/"])
def test_a_file_that_would_not_be_read_is_refused(tmp_path, name):
    folder = overlay(tmp_path, a=figure(PEAK, "90")[0])
    (folder / name).mkdir() if name.endswith("/") else (folder / name).write_text("x")
    assert [each.file for each in problems(folder)] == [str(folder / name)]


@pytest.mark.parametrize("content", [b"", b"model,mass_kg,source\n", b"\0\1\2\3" * 9])
def test_a_table_without_rows_is_refused(tmp_path, content):
    folder = overlay(tmp_path)
    (folder / "a.csv").write_bytes(content)
    assert {each.file for each in problems(folder)} == {str(folder / "a.csv")}


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("b.csv: {encoding: cp1252}", "a.csv"),
        ("a.csv: {encodng: cp1252}", "encoding"),
        ("a.csv: {header_row: first}", "header_row"),
        ("a.csv: cp1252", "encoding"),
        ("- a.csv", "encoding"),
    ],
)
def test_faulty_settings_are_refused(tmp_path, settings, said):
    folder = overlay(tmp_path, a=figure(PEAK, "90")[0])
    (folder / "tables.yaml").write_text(settings)
    (problem,) = problems(folder)
    assert problem.file == str(folder / "tables.yaml")
    assert said in str(problem)


def test_no_sheet_of_a_workbook_is_passed_over_in_silence(tmp_path):
    folder, book = overlay(tmp_path), openpyxl.Workbook()
    for sheet, cell in ((book.active, 90), (book.create_sheet("More"), 0)):
        sheet.append(["model", PEAK, "source"])
        sheet.append(["HPG-20A-33", cell, "S"])
    book.save(folder / "a.xlsx")
    assert "More" in str(problems(folder)[0])


def test_an_empty_sheet_and_one_of_notes_are_passed_over_but_no_other(tmp_path):
    folder, book = overlay(tmp_path), openpyxl.Workbook()
    book.create_sheet("Notes").append(["From the letter of 3 May"])
    book.save(folder / "a.xlsx")
    assert "no sheet with a table" in problems(folder)[0].message
    book.create_sheet("Limits").append(["HPG-20A-33", 90])
    book.save(folder / "a.xlsx")
    (problem,) = problems(folder)
    assert problem.file.endswith("a.xlsx[Limits]")
    assert "no header" in problem.message


def test_a_table_above_another_is_not_taken_for_a_title(tmp_path):
    text = f"{figure(PEAK, '90')[0]}\n\nmodel,mass_kg,source,basis,note\nHPG-20A-33,2,S,,"
    (problem,) = problems(overlay(tmp_path, a=text))
    assert (problem.line, "line 4" in problem.message) == (1, True)


def test_a_damaged_workbook_and_a_dead_link_are_refused(tmp_path):
    folder = overlay(tmp_path)
    (folder / "a.xlsx").write_bytes(b"PK\x03\x04 cut short")
    (folder / "b.csv").symlink_to("gone.csv")
    damaged, dead = problems(folder)
    assert "damaged" in damaged.message
    assert "does not exist" in dead.message
