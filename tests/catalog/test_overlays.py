"""What an overlay can add and override, and the forms in which it may be saved."""

import csv
import re
import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest

from geargate.catalog import load_catalog
from geargate.errors import CatalogError, DesignError
from support.overlays import EXAMPLE, RATINGS, overlay

BUILT_IN = load_catalog()


def test_the_worked_overlay_adds_a_series_with_its_own_constants_and_grease():
    catalog = load_catalog([EXAMPLE])
    model = catalog.resolve("demo 16 100 hu").model
    values = {name: figure.value for name, figure in model.figures.items()}
    assert (model.family, model.form, model.size, model.ratio) == (
        "strain_wave",
        "housed_unit",
        16,
        100,
    )
    assert (values["output_bearing_exponent"], values["rated_life_h"]) == (3, 8000)
    assert (values["peak_torque_rating_nm"], values["output_moment_rating_nm"]) == (45, 20)
    assert model.figures["stiffness_k1_nm_per_rad"].basis == "bound"
    assert catalog.overlays == (model.overlay,) == ("overlay",)
    assert all(f.overlay == "overlay" and "Made up" in f.source for f in model.figures.values())
    assert catalog.grease_listed(catalog.lubricant("dg1"), model)
    assert not catalog.grease_listed(catalog.lubricant("SK-1A"), model)
    assert len(catalog.models) == len(BUILT_IN.models) + 4
    assert catalog.digest != BUILT_IN.digest


def test_one_figure_can_be_overridden_and_nothing_else_changes(tmp_path):
    folder = overlay(tmp_path, a="model,peak_torque_rating_nm,source\nhpg 20a 5,90,Letter 7")
    catalog = load_catalog([folder])
    for code, model in catalog.models.items():
        expected = dict(BUILT_IN.models[code].figures)
        if code == "HPG-20A-05":
            expected["peak_torque_rating_nm"] = (90, "Letter 7", "printed", "", "mine")
        assert model.figures == expected
        assert model.overlay == ("mine" if code == "HPG-20A-05" else "")
    assert load_catalog().models["HPG-20A-05"].figures["peak_torque_rating_nm"].value == 100


def test_a_later_overlay_overrides_an_earlier_one(tmp_path):
    table = "series,form,family,rated_life_h,source\nCSF,Housed unit,strain wave,{},Ours"
    first = overlay(tmp_path, "first", a=table.format(5000))
    second = overlay(tmp_path, "second", a=table.format(6000))
    for folders, life in (([first, second], 6000), ([second, first], 5000)):
        catalog = load_catalog(folders)
        assert catalog.overlays == tuple(folder.name for folder in folders)
        assert catalog.models["CSF-25-100-2UH"].figures["rated_life_h"].value == life
        assert catalog.models["CSF-25-100-2A"].figures["rated_life_h"].value == 7000
    assert load_catalog([first, second]).digest != catalog.digest


@pytest.mark.parametrize(("code", "capacity"), [("HPG-14R-10", 5110), ("HPG-20R-10", 10600)])
def test_supplying_the_ratings_makes_an_unrated_model_usable(tmp_path, code, capacity):
    catalog = load_catalog([overlay(tmp_path, a=f"model,{RATINGS},source\n{code},5,10,10,40,Fax")])
    figures = catalog.resolve(f"{code}-F0ABC-BL1").model.figures
    assert code in catalog.models
    assert figures["max_input_speed_rating_rpm"].value == 6000
    load = capacity / 1.5 / (20_000 * 60 * 300 / 1e6) ** 0.3
    assert figures["output_radial_rating_n"].value == pytest.approx(load, rel=0.04)
    assert figures["output_axial_rating_n"].value == pytest.approx(load / 0.67, rel=0.04)


@pytest.mark.parametrize("ending", ["SP", "ACME", "SP12"])
def test_a_special_order_part_takes_its_sizes_figures_and_wins_its_order_code(tmp_path, ending):
    speeds = "average_input_speed_rating_rpm,max_input_speed_rating_rpm"
    table = (
        f"model,series,form,size,ratio,{RATINGS},{speeds},source\n"
        f"HPG-20A-33-{ending},HPG,gearhead,20,33,20,40,80,150,2500,5000,Drawing 1"
    )
    catalog = load_catalog([overlay(tmp_path, a=table)])
    for written in (f"HPG-20A-33-J6GCJ-{ending}-BL1", f"HPG-20A-33-J6-{ending}"):
        model = catalog.resolve(written).model
        assert model.code == f"HPG-20A-33-{ending}"
    assert model.figures["output_moment_rating_nm"].value == 183
    assert model.figures["rated_speed_rpm"].value == 2500
    assert "mass_kg" not in model.figures
    assert catalog.resolve("HPG-20A-33-J6GCJ").model.code == "HPG-20A-33"


def test_another_makers_gear_has_its_own_code_exponent_speed_and_suffixes(tmp_path):
    speeds = "average_input_speed_rating_rpm,max_input_speed_rating_rpm"
    folder = overlay(
        tmp_path,
        a="series,form,family,maker,rated_life_h,life_exponent,rated_speed_rpm,lubricant,suffixes,"
        "source\nQX,gearhead,planetary,Acme,30000,10/3,1000,sk2,K1/K2,Sheet",
        b=f"model,series,form,size,ratio,{RATINGS},{speeds},source\n"
        "QX060/7.5,qx,gearhead,60,7.5,10,20,30,40,3000,6000,Sheet",
    )
    catalog = load_catalog([folder])
    model = catalog.resolve("qx 60/7.5-K2").model
    assert (model.maker, model.series, model.lubricant, model.ratio) == ("Acme", "QX", "SK-2", 7.5)
    assert model.figures["life_exponent"].value == 10 / 3
    assert model.figures["rated_speed_rpm"].value == 1000
    with pytest.raises(DesignError):
        catalog.resolve("QX060/7.5-K1-K2")


def test_lubricants_listings_and_load_factors_can_be_overridden(tmp_path):
    folder = overlay(
        tmp_path,
        a="lubricant,lubricant_ambient_max_c,source\nharmonic grease sk-1a,50,Letter",
        b="lubricant,series,size,listed,source\nHFL-1,CSF,25,Yes,Letter\n4B,CSF,25,no,Letter",
        c="operation,least_load_factor,greatest_load_factor,source\nNormal,1.5,2,Handbook",
    )
    catalog = load_catalog([folder])
    grease, model = catalog.lubricants["SK-1A"], catalog.models["CSF-25-100-2A"]
    assert (grease.figures["lubricant_ambient_max_c"].value, grease.overlay) == (50, "mine")
    assert grease.figures["lubricant_ambient_min_c"].value == 0
    assert catalog.grease_listed(catalog.lubricants["HFL-1"], model)
    assert not catalog.grease_listed(catalog.lubricants["4B No.2"], model)
    assert [figure.value for figure in catalog.load_factors["normal"]] == [1.5, 2]


def resave(path, rows, *, encoding="utf-8", separator=",", title=(), comma=False):
    if comma:
        rows = [[c.replace(".", ",") if c[:1].isdigit() else c for c in row] for row in rows]
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator).writerows([*title, *rows, []])


def as_workbook(path, rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([float(c) if c.replace(".", "").isdigit() else c for c in row])
    book.save(path.with_suffix(".xlsx"))


SAVERS = {
    "bom": lambda path, rows: resave(path, rows, encoding="utf-8-sig"),
    "utf-16": lambda p, rows: resave(
        p.with_suffix(".txt"), rows, encoding="utf-16", separator="\t"
    ),
    "decimal commas": lambda path, rows: resave(path, rows, separator=";", comma=True),
    "title": lambda path, rows: resave(path, rows, title=[["Our gears"], []]),
    "headings": lambda p, r: resave(p, [[f" {c.replace('_', ' ').title()}" for c in r[0]], *r[1:]]),
    "xlsx": as_workbook,
}


@pytest.mark.parametrize("saver", SAVERS)
def test_the_digest_is_the_same_however_and_wherever_the_files_are_saved(tmp_path, saver):
    for index, path in enumerate(sorted(EXAMPLE.glob("*.csv"), reverse=True)):
        rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
        SAVERS[saver](tmp_path / f"{index}.csv", rows)
    assert load_catalog([tmp_path]).digest == load_catalog([EXAMPLE]).digest


@pytest.mark.parametrize(("old", "new"), [(",45,", ",46,"), ("Made up", "Invented"), ("-HU", "-H")])
def test_the_digest_changes_with_a_figure_a_source_or_a_code(tmp_path, old, new):
    table = Path(shutil.copytree(EXAMPLE, tmp_path / "overlay")) / "models.csv"
    table.write_text(table.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert load_catalog([table.parent]).digest != load_catalog([EXAMPLE]).digest


def test_settings_say_how_an_ambiguous_file_is_written(tmp_path):
    folder = overlay(tmp_path)
    text = "model;peak_torque_rating_nm;source\nHPG-65A-04;2.100;Письмо\n"
    (folder / "a.csv").write_bytes(text.encode("cp1251"))
    with pytest.raises(CatalogError, match=r"tables\.yaml"):
        load_catalog([folder])
    (folder / "tables.yaml").write_text('a.csv: {encoding: cp1251, decimal: ","}')
    figure = load_catalog([folder]).models["HPG-65A-04"].figures["peak_torque_rating_nm"]
    assert figure[:2] == (2100, "Письмо")


def test_documents_and_hidden_files_may_lie_beside_the_tables(tmp_path, monkeypatch):
    folder = Path(shutil.copytree(EXAMPLE, tmp_path / "ours"))
    for name in ("datasheet.pdf", "README.txt", ".gitkeep", "~$models.xlsx", "Thumbs.db"):
        (folder / name).write_bytes(b"\0")
    (folder / "..data").mkdir()
    monkeypatch.chdir(folder)
    assert load_catalog([Path()]).overlays == ("ours",)


def test_a_mounted_config_map_is_read_once_through_its_links(tmp_path):
    folder = overlay(tmp_path)
    shutil.copytree(EXAMPLE, folder / "..2026_01_01")
    (folder / "..data").symlink_to("..2026_01_01")
    for table in EXAMPLE.glob("*.csv"):
        (folder / table.name).symlink_to(f"..data/{table.name}")
    assert load_catalog([folder]).digest == load_catalog([EXAMPLE]).digest


def test_every_sheet_of_a_workbook_is_a_table(tmp_path):
    book = openpyxl.Workbook()
    for table in EXAMPLE.glob("*.csv"):
        sheet = book.create_sheet(table.stem)
        for row in csv.reader(table.read_text(encoding="utf-8").splitlines()):
            sheet.append(row)
    book.save(tmp_path / "all.xlsx")
    assert load_catalog([tmp_path]).digest == load_catalog([EXAMPLE]).digest


def test_every_sheet_of_an_open_document_workbook_is_a_table(tmp_path):
    def sheet(name, *rows):
        cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
        lines = (
            f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in rows
        )
        return f'<table:table table:name="{name}">{"".join(lines)}</table:table>'

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    header = ("model", "mass_kg", "source")
    sheets = sheet("a", header, ("HPF-25A-11", 4, "S")) + sheet("b", header, ("HPF-32A-11", 8, "S"))
    with zipfile.ZipFile(overlay(tmp_path) / "gears.ods", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest/>")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>{sheets}"
            "</office:spreadsheet></office:body></office:document-content>",
        )
    models = load_catalog([tmp_path / "mine"]).models
    assert [models[f"HPF-{size}A-11"].figures["mass_kg"].value for size in (25, 32)] == [4, 8]


def test_a_workbooks_ratio_with_three_decimals_is_not_ambiguous(tmp_path):
    speeds = ["average_input_speed_rating_rpm", "max_input_speed_rating_rpm"]
    header = ["model", "series", "form", "size", "ratio", *RATINGS.split(","), *speeds, "source"]
    row = ["HPG-20A-12", "HPG", "gearhead", *map(str, (20, 12.125, 20, 40, 80, 150, 25, 50)), "S"]
    as_workbook(tmp_path / "a.xlsx", [header, row])
    assert load_catalog([tmp_path]).models["HPG-20A-12"].ratio == 12.125


def test_full_width_letters_name_the_same_series_and_model(tmp_path):
    folder = overlay(tmp_path, a="model,series,mass_kg,source\n,ＨＰＦ,9,S\nＨＰＧ－20A－05,,8,S")
    models = load_catalog([folder]).models
    assert [models[c].figures["mass_kg"].value for c in ("HPF-25A-11", "HPG-20A-05")] == [9, 8]


def test_the_tables_in_the_manual_are_valid_overlays(tmp_path):
    manual = (EXAMPLE.parents[1] / "docs" / "designers" / "own-catalog.md").read_text(
        encoding="utf-8"
    )
    tables = re.findall(r"```csv\n(.*?)```", manual, re.DOTALL)
    catalog = load_catalog([overlay(tmp_path, **{f"t{n}": text for n, text in enumerate(tables)})])
    changed = {code for code, model in catalog.models.items() if model.overlay}
    assert {"HPG-20A-33", "HPG-14R-10", "HPG-20A-33-SP", "QX-60-10", "CSF-25-50-2UH"} <= changed
