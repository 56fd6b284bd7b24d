"""The folders of the built-in catalog, and what became of the first release's models."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields
from pathlib import Path

import pytest

from geargate.catalog import Model, load_catalog, loading
from support.overlays import EXAMPLE, overlay

RELEASED = Path(__file__).parents[1] / "released" / "version-1" / "overlays" / "whole-catalog"
BUILT_IN = load_catalog()


@pytest.fixture
def built(monkeypatch):
    """The folders whose models have been built, in order."""
    folders, build = [], loading._build

    def record(files, names, *rest):
        folders.extend(names)
        return build(files, names, *rest)

    monkeypatch.setattr(loading, "_build", record)
    return folders


def content(model):
    return {field.name: getattr(model, field.name) for field in fields(Model)}


def test_the_folders_built_one_by_one_equal_the_whole_catalog_validated_at_once():
    whole = load_catalog(at_once=True)
    assert list(BUILT_IN.models) == list(whole.models)
    assert (BUILT_IN.digest, BUILT_IN.series) == (whole.digest, whole.series)
    for code, model in whole.models.items():
        assert content(BUILT_IN.models[code]) == content(model)


@pytest.mark.parametrize(
    ("code", "folder"),
    [
        ("HPG-20A-33-J6GCJ", "harmonic-drive/hpgp-hpg"),
        ("CSF-25-100-2UH", "harmonic-drive/csf-csg"),
        ("shg 20 100 2a gr", "harmonic-drive/shg-hfus-2a"),
        ("RNYM1-1320-B-60", "sumitomo/rnym"),
    ],
)
def test_a_code_builds_only_the_folder_of_its_product_line(built, code, folder):
    catalog = load_catalog()
    catalog.assembly_notes(catalog.resolve(code), None)
    assert built == [folder]


def test_an_overlay_builds_only_the_folders_that_it_speaks_of(built, tmp_path):
    table = "model,series,mass_kg,source\nhpf 25a 11,,3,S\n,cpu,4,S"
    folders = [overlay(tmp_path, a=table), EXAMPLE]
    catalog = load_catalog(folders)
    assert built == ["harmonic-drive/hpf", "harmonic-drive/cpu"]
    whole = load_catalog(folders, at_once=True)
    assert list(map(content, catalog.models.values())) == list(map(content, whole.models.values()))


def test_every_code_is_found_in_a_fresh_catalog():
    catalog = load_catalog()
    assert [catalog.resolve(code).model.code for code in BUILT_IN.models] == list(BUILT_IN.models)


def test_threads_get_the_same_model(built):
    catalog = load_catalog()
    with ThreadPoolExecutor(4) as pool:
        models = set(pool.map(catalog.models.get, ["CPU-25-100-M"] * 8))
    assert (len(models), built) == (1, ["harmonic-drive/cpu"])


def test_the_released_models_keep_their_figures_but_for_the_corrected_ones():
    released = load_catalog([RELEASED])
    codes = [code for code, model in released.models.items() if model.overlay]
    assert (len(codes), codes) == (460, list(BUILT_IN.models)[:460])
    changed, bores = set(), set()
    for code in codes:
        then, today = released.models[code], BUILT_IN.models[code]
        for name in ("lubricant", "options", "listed_greases"):
            assert getattr(today, name) == getattr(then, name)
        for name, figure in then.figures.items():
            value = today.figures[name].value
            if value == figure.value:
                continue
            if name == "standard_bore_mm":
                bores.add((today.version, today.size, value))
            else:
                assert today.figures[f"oil_{name}"].value == figure.value
                changed.add(code)
    assert bores == {("2UH", 20, 12), ("2UH", 25, 14)}  # SE tables 2.1.5 and 2.1.6
    assert changed == {
        *(f"CSF-{size}-50-2A" for size in (50, 58, 65, 80, 90, 100)),
        *(f"CSF-{size}-50-2UH" for size in (50, 58, 65)),
    }
